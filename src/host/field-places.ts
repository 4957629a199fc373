import { holdsPoint, type Point } from '../geometry/rect.js';
import type { AccessEntry } from '../input/access-tree.js';
import type { MirrorView, PageUpdate } from './client.js';

/** Where a worker's text fields are, as its descriptions for screen readers tell. The page cannot ask in time. */
export class FieldPlaces {
  readonly #entries = new Map<number, AccessEntry>();
  #view: MirrorView | null = null;
  #modal: number | null = null;

  update({ patch, view }: NonNullable<PageUpdate['mirror']>): void {
    for (const id of patch.removedIds) this.#entries.delete(id);
    for (const entry of patch.changedEntries) this.#entries.set(entry.id, entry);
    this.#modal = patch.modalId;
    this.#view = view;
  }

  /** Whether a field that can be typed into lies at a point, which is given as shares of the canvas's size. */
  hasFieldAt(across: number, down: number): boolean {
    const view = this.#view;
    if (!view) return false;
    const point = { x: (across - view.x) / view.scaleX, y: (down - view.y) / view.scaleY };
    return [...this.#entries.values()].some((entry) => isEditable(entry) && this.#holds(entry, point));
  }

  #holds(field: AccessEntry, point: Point): boolean {
    let { x, y } = point;
    let isInModal = this.#modal === null;
    for (let above = this.#entries.get(field.parent); above; above = this.#entries.get(above.parent)) {
      x -= above.x;
      y -= above.y;
      isInModal ||= above.id === this.#modal;
    }
    return isInModal && holdsPoint(field, x, y);
  }
}

function isEditable({ description: { role, autocomplete, readOnly }, disabled }: AccessEntry): boolean {
  return (role === 'textbox' || !!autocomplete) && !readOnly && !disabled;
}
