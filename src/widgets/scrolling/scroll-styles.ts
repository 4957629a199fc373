import type { GuiEvent, WidgetEvents } from '../../core/event-types.js';
import type { Styles } from '../../core/style/types.js';
import { checkPositive } from '../../errors.js';
import type { Padding } from '../../geometry/insets.js';
import type { ChangeSource } from '../../kit/change.js';

export interface ScrollStyles {
  scrollDirection: 'vertical' | 'horizontal' | 'both';
  /** Space around the content, which scrolls with it. It keeps focus rings and shadows from being clipped. */
  innerPadding: Padding;
  /** Which pointers scroll by dragging the content. A pen counts as touch. */
  dragScroll: 'always' | 'touch' | 'never';
  /** Whether a quick drag coasts on. It does not under reduced motion. */
  inertia: boolean;
  /** While it is at the bottom, it stays there as the content grows. */
  stickToBottom: boolean;
  /** How far an arrow scrolls. */
  scrollStep: number;
}

export const SCROLL_STYLES: Styles = {
  scrollDirection: { type: ['vertical', 'horizontal', 'both'], default: 'vertical' },
  innerPadding: { type: 'padding', default: 0 },
  dragScroll: { type: ['always', 'touch', 'never'], default: 'always', affects: 'group' },
  inertia: { type: 'boolean', default: true, affects: 'group' },
  stickToBottom: { type: 'boolean', default: false },
  scrollStep: { type: checkPositive, default: 40, affects: 'group' },
};

export interface ScrollEvent extends GuiEvent {
  readonly scrollX: number;
  readonly scrollY: number;
  readonly source: ChangeSource;
}

export interface ScrollEvents extends WidgetEvents {
  scroll: ScrollEvent;
}

/** 0 is across, and 1 is down. */
export type Axis = 0 | 1;
export type Pair = [x: number, y: number];
export const AXES: readonly Axis[] = [0, 1];
