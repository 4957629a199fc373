import { setOwnState } from '../core/inherited.js';
import { NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import type { AlignmentFunction } from '../geometry/alignment.js';

/** For each widget that its owner has collapsed, what its user last asked for. */
const askedOf = /*#__PURE__*/ new WeakMap<Widget, boolean>();

/**
 * Collapses a widget on behalf of whatever owns it, or lets it go again. It then goes back to the `collapsed` that its
 * user gave it, before or meanwhile, and a live value stays tied.
 */
export function setOwnerCollapsed(widget: Widget, isCollapsed: boolean): void {
  if (isCollapsed === askedOf.has(widget)) return;
  const node = widget[NODE];
  const overrides = (node.ownExtras.overrides ??= {});
  if (isCollapsed) {
    overrides.collapse = (asked) => {
      askedOf.set(widget, asked);
      return true;
    };
    setOwnState(node, 'collapsed', node.collapsed);
  } else {
    const asked = askedOf.get(widget)!;
    askedOf.delete(widget);
    overrides.collapse = undefined;
    setOwnState(node, 'collapsed', asked);
  }
}

/** Makes a widget place itself in its cell by `align`, which may take its `alignment` as a wish. Call it in the constructor. */
export function alignBy(widget: Widget, align: AlignmentFunction): void {
  (widget[NODE].ownExtras.overrides ??= {}).alignment = align;
}
