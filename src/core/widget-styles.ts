import { type Check, checkFields, checkPositive } from '../errors.js';
import type { Alignment } from '../geometry/alignment.js';
import type { Direction } from '../geometry/directions.js';
import type { Padding } from '../geometry/insets.js';
import { checkSizeHint } from '../geometry/rect.js';
import { checkTransform, type Transform } from '../geometry/transform.js';
import type { Color } from '../paint/color.js';
import { checkCues, type Cues } from './cues.js';
import type { Handlers, WidgetEvents } from './event-types.js';
import { NODE } from './node.js';
import { checkMaxSize, type MaxSize } from './passes/limits.js';
import { checkWhen, type WhenRule } from './style/when-rules.js';
import type { Theme } from './style/theme.js';
import type { Styles, WithLiveText } from './style/types.js';
import type { Widget } from './widget.js';
import type { LayoutDirection } from './direction.js';
import type { TextSource } from './readable.js';

export interface WidgetStyles {
  /** Space outside the rect. */
  padding: Padding;
  /** Where the widget goes in the space that its parent assigns. */
  alignment: Alignment;
  /** A least `[width, height]` for the content. */
  sizeHint: readonly [width: number, height: number];
  /** The most that the rect grows to. An axis that would fill is centred, and a larger claim wins. */
  maxSize: MaxSize | null;
  /** The rect's width over its height. */
  aspectRatio: number | null;
  /** Styles that hold while the GUI's view matches. Later rules win. */
  when: readonly WhenRule[] | null;
  /** `'rtl'` mirrors the layout from here down. With null, the parent's applies. */
  layoutDirection: LayoutDirection | null;
  /** From 0 to 1. It applies to the widget and its descendants as one picture. */
  opacity: number;
  transform: Transform | null;
  /** Whether it and its descendants are drawn once and then copied. With null, they are while it is in motion. */
  cacheAsBitmap: boolean | null;
  /** A CSS cursor. With null, the parent's applies. */
  cursor: string | null;
  /** Whether the widget keeps input from the game. With null, it does if it has a background or listens for presses. */
  solid: boolean | null;
  /** Whether a press keeps the pointer's events coming to this widget until the release, wherever it goes. */
  grabMouseOnClick: boolean;
  /** Whether the children get mouse events. */
  propagateMouseEvents: boolean;
  /** `true` lets the widget take focus. `false` keeps it from the widget and all its descendants. */
  focusable: boolean | null;
  /** Whether a press focuses it, as a text field wants. Other presses leave the keys to the game. */
  focusOnClick: boolean;
  /** Whether a press here, or on a descendant, leaves focus where it is. */
  preserveFocus: boolean;
  /** Whether it is the first to be focused in its dialog or screen. */
  autofocus: boolean;
  /** Tab goes from low to high, and through equal values in tree order. */
  tabOrder: number;
  /** Where the arrows lead from here, in place of the nearest widget. Null leads nowhere. */
  neighbors: Readonly<Partial<Record<Direction, Widget | null>>> | null;
  /** Whether the arrows go round to the other side at the edge of this container. */
  wrapFocus: boolean;
  /** While it shows, all input and screen readers keep within it. */
  modal: boolean;
  focusRingColor: Color;
  /** What a screen reader calls it, in place of its text. */
  get accessibleName(): string | null;
  set accessibleName(name: TextSource | null);
  /** What a screen reader adds after the name. */
  get accessibleDescription(): string | null;
  set accessibleDescription(description: TextSource | null);
  /** An ARIA role, such as `'heading'`, in place of its own. `'none'` hides it and its descendants. */
  accessibleRole: string | null;
  /** Names it for help mode and tours. Dots make it more specific: `'audio.music'`. */
  helpId: string | null;
  /** Sounds and vibration, by the type of the event that sets them off. */
  cues: Cues | null;
  /** Picks the theme's entries `<Class>.<variant>`. */
  variant: string | null;
}

export interface WidgetOptions extends WithLiveText<WidgetStyles>, Handlers<WidgetEvents> {
  /** A theme for this widget and its descendants. With null, no padding, size or fill comes from a theme. */
  theme?: Theme | null;
  hidden?: boolean;
  disabled?: boolean;
  collapsed?: boolean;
}

export const checkNeighbors: Check = (value) => {
  const widget: Check = (given) =>
    given === null || (given as Widget)[NODE] ? undefined : 'is not a widget. Give one, or null.';
  return checkFields(value, { up: widget, down: widget, left: widget, right: widget });
};

export const WIDGET_STYLES: Styles = {
  padding: { type: 'padding', default: 0 },
  alignment: { type: 'alignment', default: 'fill' },
  sizeHint: { type: checkSizeHint, default: [0, 0] },
  maxSize: { type: checkMaxSize, default: null, yields: true },
  aspectRatio: { type: checkPositive, default: null, yields: true },
  when: { type: checkWhen, default: null, affects: 'group', yields: true },
  layoutDirection: { type: ['ltr', 'rtl'], default: null, affects: 'group' },
  opacity: { type: 'fraction', default: 1, affects: 'transform' },
  transform: { type: checkTransform, default: null, affects: 'transform' },
  cacheAsBitmap: { type: 'boolean', default: null, affects: 'group', yields: true },
  cursor: { type: 'string', default: null, affects: 'group' },
  solid: { type: 'boolean', default: null, affects: 'group' },
  grabMouseOnClick: { type: 'boolean', default: false, affects: 'group' },
  propagateMouseEvents: { type: 'boolean', default: true, affects: 'group' },
  focusable: { type: 'boolean', default: null, affects: 'group' },
  focusOnClick: { type: 'boolean', default: false, affects: 'group' },
  preserveFocus: { type: 'boolean', default: false, affects: 'group' },
  autofocus: { type: 'boolean', default: false, affects: 'group' },
  tabOrder: { type: 'number', default: 0, affects: 'group' },
  neighbors: { type: checkNeighbors, default: null, affects: 'group' },
  wrapFocus: { type: 'boolean', default: false, affects: 'group' },
  modal: { type: 'boolean', default: false, affects: 'group' },
  focusRingColor: { type: 'color', default: '#ffffff', affects: 'group' },
  accessibleName: { type: 'string', default: null, affects: 'group', live: true },
  accessibleDescription: { type: 'string', default: null, affects: 'group', live: true },
  accessibleRole: { type: 'string', default: null, affects: 'group' },
  helpId: { type: 'string', default: null, affects: 'group' },
  cues: { type: checkCues, default: null, affects: 'group' },
  variant: { type: 'string', default: null },
};
