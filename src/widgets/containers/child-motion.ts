import type { Widget } from '../../core/widget.js';
import type { Check } from '../../errors.js';
import { styleOf } from '../../kit/styles.js';

/** A way to animate a container's children, which `glide()` makes. Only a game that uses one pays for its code. */
export interface ChildMotion {
  /** A container calls it whenever it is restyled with this as its `childMotion`. */
  readonly animateChildrenOf: (container: Widget) => void;
}

export type MotionOwner = Widget & { readonly childMotion: ChildMotion | null };

export const checkChildMotion: Check = (value) =>
  (value as Partial<ChildMotion>).animateChildrenOf ? undefined : 'is not a motion. Give glide(), or null.';

export const CHILD_MOTION_STYLE = { type: checkChildMotion, default: null, affects: 'group', yields: true };

export function startChildMotion(container: MotionOwner): void {
  styleOf(container, 'childMotion')?.animateChildrenOf(container);
}
