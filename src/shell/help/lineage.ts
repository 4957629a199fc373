import type { Widget } from '../../core/widget.js';
import { Popup } from '../../widgets/popups/popup.js';

/** A widget and all that it belongs to, the innermost first. A popup belongs to what it was opened from. */
export function ownersOf(widget: Widget | null): Widget[] {
  const owners: Widget[] = [];
  for (; widget; widget = (widget instanceof Popup && widget.anchor) || widget.parent) owners.push(widget);
  return owners;
}
