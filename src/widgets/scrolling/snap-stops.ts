import type { Widget } from '../../core/widget.js';
import { insetsOf } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { layoutRectOf } from '../../kit/layout.js';
import type { ScrollController } from '../../kit/scroll-controller.js';
import type { Axis } from '../../kit/scroll-styles.js';

/** Where a pane comes to rest: on whole views, or with a child of its content at the start or in the middle. */
export type ScrollSnap = 'page' | 'children' | 'center';

/** A child as long as the view, and the gap after it, are still one stop. */
const SLACK = 1.2;

function stopsAtChildren({ owner, view }: ScrollController, content: Widget, axis: Axis, snap: ScrollSnap): number[] {
  const origin = layoutRectOf(content);
  const padding = insetsOf(owner.innerPadding);
  const shown = content.children.filter(({ collapsed }) => !collapsed);
  return shown.map(layoutRectOf).map(({ x, y, width, height }) => {
    const left = owner.isRightToLeft ? view.width - origin.x - x - width : origin.x + x;
    if (snap === 'center')
      return axis === 'x' ? left + (width - view.width) / 2 : origin.y + y + (height - view.height) / 2;
    return axis === 'x' ? left - padding.left : origin.y + y - padding.top;
  });
}

/** The offsets that a pane may rest at, in order. A child that is longer than the view has several. */
export function snapStopsOf(scroller: ScrollController, axis: Axis, snap: ScrollSnap): number[] {
  const limit = scroller.limit[axis];
  const page = Math.max(1, axis === 'x' ? scroller.view.width : scroller.view.height);
  const content = scroller.owner.firstChild;
  const ofChildren = content && snap !== 'page' ? stopsAtChildren(scroller, content, axis, snap) : [];
  const wanted = ofChildren.map((offset) => clamp(Math.round(offset), 0, limit)).sort((a, b) => a - b);
  // Content that has room to centre its first and last children needs no stops beyond those.
  const startsCentred = snap === 'center' && wanted[0]! < page / 2;
  const endsCentred = snap === 'center' && limit - wanted.at(-1)! < page / 2;
  const stops = [startsCentred ? wanted[0]! : 0];
  for (const offset of endsCentred ? wanted : [...wanted, limit]) {
    while (offset - stops.at(-1)! > (snap === 'page' ? page : page * SLACK)) stops.push(stops.at(-1)! + page);
    if (offset > stops.at(-1)!) stops.push(offset);
  }
  return stops;
}
