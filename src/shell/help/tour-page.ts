import { checkText, type TextSource } from '../../core/readable.js';
import { Widget } from '../../core/widget.js';
import {
  type Check,
  checkChoice,
  checkFields,
  checkFunction,
  checkPositive,
  checkString,
  isPlainObject,
} from '../../errors.js';
import type { Side } from '../../geometry/anchoring.js';
import type { Gui } from '../../gui/gui.js';
import { descendantsOf } from '../../kit/tree.js';
import type { ScreenPlace } from '../screens/screen.js';

/** A widget, the `helpId` of one, or a function that finds one. The last two suit screens that are made later. */
export type TourTarget = Widget | string | (() => Widget | null | undefined);

export interface TourPage {
  /** What stays lit. With none, the text stands in the middle. */
  readonly target?: TourTarget | readonly TourTarget[];
  readonly title?: TextSource;
  readonly text: TextSource;
  /** The side of the targets that the text prefers. The default is `'bottom'`. */
  readonly side?: Side;
  /** Goes on by itself after this many milliseconds. */
  readonly duration?: number;
  /**
   * Lets the player use the targets, and goes on only once one sends this event, such as `'click'` or `'change'`.
   * A function is given what to call instead, and may return what ends its watch.
   */
  readonly waitFor?: string | ((done: () => void) => (() => void) | void);
  /** Shows a finger at the first target. `'tap'` really clicks it, and `{ type }` types into it until the page is left. */
  readonly demo?: 'point' | 'tap' | { readonly type: TextSource };
  /** The path of screens that the page belongs on. The tour needs `screens` for it. */
  readonly path?: readonly (ScreenPlace | string)[];
  /** Runs before the page shows, as for opening a tab. */
  readonly onShow?: () => unknown;
}

const checkTarget: Check = (value) =>
  [value].flat().every((each) => each instanceof Widget || typeof each === 'string' || typeof each === 'function')
    ? undefined
    : 'is not a target. Give a widget, a help id or a function, or a list of those.';

export const checkPage: Check = (page) =>
  checkFields(page, {
    target: checkTarget,
    title: checkText,
    text: checkText,
    side: (value) => checkChoice(value, ['top', 'bottom', 'left', 'right']),
    duration: checkPositive,
    waitFor: (value) => (typeof value === 'function' ? undefined : checkString(value)),
    demo: (value) =>
      isPlainObject(value)
        ? checkText(value.type) && 'has no text. Give { type: "words" }.'
        : checkChoice(value, ['point', 'tap']),
    path: (value) => (Array.isArray(value) ? undefined : 'is not a list of screens.'),
    onShow: checkFunction,
  }) ??
  ((page as TourPage).text === undefined ? 'has no text. Give one.' : undefined) ??
  (!(page as TourPage).target && ((page as TourPage).demo || typeof (page as TourPage).waitFor === 'string')
    ? 'has no target to use. Give one.'
    : undefined);

/** The widgets for a page's targets, with null for each that is not showing in this GUI. Of several with one id, all count. */
export function findTargets({ target = [] }: TourPage, gui: Gui): (Widget | null)[] {
  const shows = (widget: Widget | null | undefined): widget is Widget =>
    !!widget && gui.contains(widget) && !widget.isHidden;
  return ([target].flat() as TourTarget[]).flatMap((each) => {
    const named =
      typeof each === 'string'
        ? descendantsOf(gui).filter(({ helpId }) => helpId === each)
        : [typeof each === 'function' ? each() : each];
    const found: (Widget | null)[] = named.filter(shows);
    return found.length ? found : [null];
  });
}
