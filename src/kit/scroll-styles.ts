import type { GuiEvent, WidgetEvents } from '../core/event-types.js';
import type { Styles } from '../core/style/types.js';
import type { Widget } from '../core/widget.js';
import { checkPositive } from '../errors.js';
import type { Padding } from '../geometry/insets.js';
import type { ChangeSource } from './change.js';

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

/** The styles that a widget with a ScrollController declares. */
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
  /** Scrolling has come to rest: no pointer holds it, and any coasting or snapping is over. */
  scrollEnd: ScrollEvent;
}

/** A widget that can own a ScrollController. Its class declares `SCROLL_STYLES` and the `scroll` event. */
export interface Scrollable extends Widget, ScrollStyles {}

export type Axis = 'x' | 'y';
export const AXES: readonly Axis[] = ['x', 'y'];
