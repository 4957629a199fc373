import type { Group } from '../../core/node.js';
import type { Size } from '../../geometry/rect.js';

export type Transition = 'none' | 'fade' | 'slide' | 'zoom';

export const TRANSITIONS: readonly Transition[] = ['none', 'fade', 'slide', 'zoom'];

/** A moment in one screen's coming or going. */
export interface TransitionFrame extends Size {
  readonly transition: Transition;
  /** From 0, out of sight, to 1, in its place. */
  readonly presence: number;
  /** Whether it is the upper of the two, which is the one that is pushed or popped. */
  readonly isUpper: boolean;
  /** Whether another screen goes as it comes, or comes as it goes. */
  readonly isSwapped: boolean;
}

const ZOOM = 0.08;

export function groupAt({ transition, presence, isUpper, isSwapped, width, height }: TransitionFrame): Group {
  const away = (1 - presence) * (isUpper ? 1 : -1);
  if (transition === 'slide')
    return { clip: { x: 0, y: 0, width, height }, transform: { x: Math.round(away * width) } };
  // Two menus that show through each other are a muddle, so one is gone before the other comes.
  const opacity = isSwapped ? Math.max(0, 2 * presence - 1) : presence;
  return transition === 'zoom' ? { opacity, transform: { scale: 1 - away * ZOOM } } : { opacity };
}
