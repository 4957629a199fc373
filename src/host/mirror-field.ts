import type { Mirror } from './mirror.js';

/** Makes `element`, which is in the page, the one that stands for a widget. */
function appoint(mirror: Mirror, id: number, element: HTMLElement, { takesFocus }: { takesFocus: boolean }): void {
  const entry = mirror.entries.get(mirror.elements.get(id)!)!;
  mirror.isApplying = true;
  mirror.elements.set(id, element);
  mirror.write(entry);
  if (takesFocus) element.focus({ preventScroll: true });
  mirror.isApplying = false;
}

/**
 * Puts a native field in the place of the focused widget's element. Returns what takes it out of the page again, or null
 * with no element.
 */
export function putInMirror(mirror: Mirror, field: HTMLElement): (() => void) | null {
  const id = mirror.focusedId;
  if (id === null) return null;
  const standing = mirror.elements.get(id)!;
  // When a field is removed from beside the focused one, Orca takes it for that one and loses its place.
  const holder = mirror.makeElement('position:absolute;left:0;top:0');
  holder.append(field);
  standing.after(holder);
  appoint(mirror, id, field, { takesFocus: true });
  standing.remove();

  const remove = () => [field, holder].forEach((element) => element.remove());
  return () => {
    if (mirror.elements.get(id) !== field) return remove();
    const plain = mirror.makeElement('position:absolute');
    (field.parentNode === holder ? holder : field).after(plain);
    appoint(mirror, id, plain, { takesFocus: field.matches(':focus') });
    if (mirror.focusedId === id || !mirror.hasFocus) return remove();
    // A caret that is left behind in the field would draw a screen reader back to it.
    field.ownerDocument.getSelection()?.removeAllRanges();
    mirror.tidyLater(field, holder);
  };
}
