import { inset, insetsOf } from '../../geometry/insets.js';
import type { Size } from '../../geometry/rect.js';
import type { Axis } from '../../kit/scroll-styles.js';
import type { ScrollPane } from './scroll-pane.js';

export function scrollsAlong(pane: ScrollPane, axis: Axis): boolean {
  return pane.scrollDirection !== (axis === 'y' ? 'horizontal' : 'vertical');
}

/** The height of a pane's child and its `innerPadding`, where those are this wide. */
export function contentHeightIn(pane: ScrollPane, width: number): number {
  const insets = insetsOf(pane.innerPadding);
  const childHeight = pane.child?.claimHeightAt(inset(width, 0, insets).width) ?? 0;
  return insets.top + childHeight + insets.bottom;
}

/** The size that a pane would give its content, were its own size `view`. */
export function contentSizeIn(pane: ScrollPane, view: Size): Size {
  const { left, right } = insetsOf(pane.innerPadding);
  let { width, height } = view;
  if (scrollsAlong(pane, 'x')) width = Math.max(width, Math.ceil(left + (pane.child?.claimedWidth ?? 0) + right));
  if (scrollsAlong(pane, 'y')) height = Math.max(height, Math.ceil(contentHeightIn(pane, width)));
  return { width, height };
}
