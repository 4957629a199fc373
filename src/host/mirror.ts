import { type AccessEntry, type AccessPatch, MAIN, MODALS } from '../input/access-tree.js';
import { listen } from '../platform.js';
import type { Client, MirrorView } from './client.js';
import { ElementTracker } from './element-tracker.js';
import { contentSizeOf } from './measure.js';

/** A live region keeps its last few lines, so that one line does not cut off the one before. */
const MOST_ANNOUNCEMENTS = 4;

/** Roles that are named by their content. Text is the form that browser search and translation can read too. */
const NAMED_BY_TEXT = /^(text|button|link|heading|tab|tooltip|option|menuitem.*)$/;
/** Roles whose content is their value. */
const VALUED_BY_TEXT = /^(textbox|combobox)$/;
const TAG = 'gesso-mirror';

type Attribute = string | number | boolean | undefined;

function attributesOf({ description: said, parent, disabled, focusable }: AccessEntry): Record<string, Attribute> {
  const { role, name } = said;
  return {
    role: role === 'text' ? undefined : role,
    tabindex: focusable ? -1 : undefined,
    'aria-label': NAMED_BY_TEXT.test(role) || role === 'none' ? undefined : name || undefined,
    'aria-description': said.description,
    'aria-valuenow': said.value,
    'aria-valuemin': said.min,
    'aria-valuemax': said.max,
    'aria-valuetext': VALUED_BY_TEXT.test(role) ? undefined : said.valueText,
    'aria-checked': said.checked,
    'aria-pressed': said.pressed,
    'aria-selected': said.selected,
    'aria-expanded': said.expanded,
    'aria-orientation': said.orientation,
    'aria-haspopup': said.hasPopup,
    'aria-posinset': said.position,
    'aria-setsize': said.setSize,
    'aria-invalid': said.invalid,
    'aria-readonly': said.readOnly,
    'aria-multiline': said.multiline,
    'aria-multiselectable': said.multiselectable,
    'aria-level': said.level ?? (role === 'heading' ? 1 : undefined),
    'aria-disabled': (disabled && role !== 'text') || undefined,
    'aria-modal': (parent === MODALS && role.endsWith('dialog')) || undefined,
  };
}

const textOf = ({ description: { role, name, valueText } }: AccessEntry): string =>
  (NAMED_BY_TEXT.test(role) ? name : VALUED_BY_TEXT.test(role) ? valueText : '') ?? '';

export function setAttribute(element: Element, name: string, value: Attribute): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** Invisible elements over a canvas, one for each widget that a screen reader should meet. */
export class Mirror {
  readonly root: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #plane: HTMLElement;
  readonly #polite: HTMLElement;
  readonly #assertive: HTMLElement;
  readonly #elements = new Map<number, HTMLElement>();
  readonly #entries = new WeakMap<EventTarget, AccessEntry>();
  readonly #tracker: ElementTracker;
  readonly #stops: (() => void)[];
  #view: MirrorView | null = null;
  #focused: number | null = null;
  /** While true, DOM focus is following the GUI's, and must not be reported back. */
  #applying = false;

  constructor(surface: HTMLElement, client: Client) {
    this.#surface = surface;
    const root = (this.root = this.#make());
    this.#plane = root.appendChild(this.#make('position:relative;transform-origin:0 0'));
    for (const id of [MAIN, MODALS]) this.#elements.set(id, this.#plane.appendChild(this.#make()));
    this.#polite = root.appendChild(this.#make());
    this.#assertive = root.appendChild(this.#make());
    this.#polite.setAttribute('aria-live', 'polite');
    this.#assertive.setAttribute('aria-live', 'assertive');
    root.setAttribute('role', 'region');
    this.#name(null);
    this.#tracker = new ElementTracker(root, surface, false, () => this.#fit());
    root.style.cssText += 'opacity:0;overflow:clip;user-select:none;-webkit-user-select:none';

    // Focus rests on the surface while the keys are the game's. In an application, a screen reader passes them on.
    const borrowed = surface.hasAttribute('role')
      ? []
      : ['role', 'aria-label'].filter((name) => !surface.hasAttribute(name));
    for (const name of borrowed) surface.setAttribute(name, name === 'role' ? 'application' : root.getAttribute(name)!);

    const idOf = ({ target }: Event) => this.#entries.get(target!)?.id;
    const click = (event: Event) => {
      const id = idOf(event);
      if (id !== undefined) client.activate(id);
    };
    this.#stops = [
      () => borrowed.forEach((name) => surface.removeAttribute(name)),
      listen(root, 'click', click),
      listen(root, 'focusin', (event) => this.#applying || client.focus(idOf(event) ?? null)),
      listen(root, 'focusout', ({ relatedTarget }: FocusEvent) => {
        // When the whole window loses focus, the element keeps it.
        if (!this.#applying && !root.contains(relatedTarget as Element) && !this.hasFocus) client.focus(null);
      }),
      // A screen reader's click comes with a press and a release, which are not the game's either.
      ...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'].map((type) =>
        listen(root, type, (event) => event.stopPropagation()),
      ),
    ];
  }

  get hasFocus(): boolean {
    return this.root.contains((this.root.getRootNode() as Document).activeElement);
  }

  apply(patch: AccessPatch, view: MirrorView): void {
    const elements = this.#elements;
    const hadFocus = this.hasFocus;
    this.#applying = true;
    for (const id of patch.removed) {
      elements.get(id)?.remove();
      elements.delete(id);
    }
    for (const entry of patch.changed) this.#write(entry);
    for (const [id, children] of patch.orders) {
      const parent = elements.get(id);
      let next = parent?.firstElementChild ?? null;
      for (const child of children.map((childId) => elements.get(childId)!)) {
        if (child === next) next = next.nextElementSibling;
        else parent?.insertBefore(child, next);
      }
    }
    const modal = elements.get(patch.modal!);
    for (const layer of [elements.get(MAIN)!, ...elements.get(MODALS)!.children])
      layer.toggleAttribute('inert', !!modal && layer !== modal);
    this.#name(patch.name);
    setAttribute(this.root, 'lang', patch.language);
    if (JSON.stringify(view) !== JSON.stringify(this.#view)) {
      this.#view = view;
      this.#fit();
    }

    const focused = patch.focused ?? patch.modal;
    if (focused !== this.#focused || (hadFocus && !this.hasFocus)) {
      (elements.get(focused!) ?? (hadFocus ? this.#surface : null))?.focus({ preventScroll: true });
    }
    this.#focused = focused;
    this.#applying = false;
  }

  /** Puts a native field in the place of the focused widget's element. Returns what undoes it, or null with no element. */
  adopt(field: HTMLElement): (() => void) | null {
    const id = this.#focused;
    if (id === null) return null;
    this.#swap(id, field, true);
    return () => void (this.#elements.get(id) === field && this.#swap(id, this.#make('position:absolute')));
  }

  announce(text: string, interrupt: boolean): void {
    const region = interrupt ? this.#assertive : this.#polite;
    // A new element each time, so that the same words can be said twice.
    region.appendChild(this.#make()).textContent = text;
    if (region.children.length > MOST_ANNOUNCEMENTS) region.firstChild!.remove();
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
    this.#tracker.destroy();
  }

  #swap(id: number, element: HTMLElement, takesFocus = false): void {
    const old = this.#elements.get(id)!;
    this.#applying = true;
    this.#elements.set(id, element);
    this.#write(this.#entries.get(old)!);
    old.after(element);
    if (takesFocus || old.matches(':focus')) element.focus({ preventScroll: true });
    old.remove();
    this.#applying = false;
  }

  #make(style = ''): HTMLElement {
    // A name of our own keeps the page's rules for `div` off it.
    const element = this.#surface.ownerDocument.createElement(TAG);
    element.style.cssText = `display:block;${style}`;
    return element;
  }

  #name(name: string | null): void {
    setAttribute(this.root, 'aria-label', name ?? (this.#surface.ownerDocument.title || 'Game'));
  }

  #fit(): void {
    const size = contentSizeOf(this.#surface);
    if (!size || !this.#view) return;
    const { x, y, scaleX, scaleY } = this.#view;
    this.#plane.style.transform = `matrix(${scaleX * size.width},0,0,${scaleY * size.height},${x * size.width},${y * size.height})`;
  }

  #write(entry: AccessEntry): void {
    const element = this.#elements.get(entry.id) ?? this.#make('position:absolute');
    const old = this.#entries.get(element);
    this.#elements.set(entry.id, element);
    this.#entries.set(element, entry);
    const isOurs = element.localName === TAG;
    const attributes = attributesOf(entry);
    // A native field sets some of its own attributes, so only ours are known to be as they were left.
    const before: Record<string, Attribute> | null = isOurs ? (old ? attributesOf(old) : {}) : null;
    for (const name in attributes)
      if (!before || attributes[name] !== before[name]) setAttribute(element, name, attributes[name]);
    if (isOurs && textOf(entry) !== (old ? textOf(old) : '')) element.textContent = textOf(entry);
    const { style } = element;
    if (!old && entry.description.role === 'presentation') style.contain = 'size layout';
    if (entry.x !== old?.x) style.left = `${entry.x}px`;
    if (entry.y !== old?.y) style.top = `${entry.y}px`;
    if (entry.width !== old?.width) style.width = `${entry.width}px`;
    if (entry.height !== old?.height) style.height = `${entry.height}px`;
  }
}
