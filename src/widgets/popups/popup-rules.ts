import type { Widget } from '../../core/widget.js';
import { checkBoolean, checkFields, checkFunction, demand } from '../../errors.js';
import type { Rect } from '../../geometry/rect.js';
import type { AnchoredRoom } from '../../kit/anchored-presenter.js';
import type { Popup } from './popup.js';

/** How a subclass of Popup departs from the usual. */
export interface PopupRules {
  /** Runs before each opening, to fill the popup for its anchor. It may throw to refuse that. */
  prepare?(anchor: Widget): void;
  /** Gives the popup its rectangle. `usual` works out the one that it would have had. */
  place?(room: AnchoredRoom, usual: () => Rect): Rect;
  /** Another open popup that it is a part of, as a submenu is of its menu. */
  partOf?(): Widget | null;
  /** With false it only shows, above dialogs, and the pointer passes through it. */
  readonly takesInput?: boolean;
  /** Where no side has room for all its content, whether it covers the anchor before it scrolls. */
  readonly prefersCovering?: boolean;
}

const rulesByPopup = /*#__PURE__*/ new WeakMap<Widget, PopupRules>();

export const popupRulesOf = (popup: Widget): PopupRules => rulesByPopup.get(popup) ?? {};

/** Call it in a subclass's constructor. The rules add to those of its base classes: each `prepare` runs, the oldest first. */
export function adaptPopup<Response>(popup: Popup<Response>, rules: PopupRules): void {
  demand(popup, 'rules', rules, (value) =>
    checkFields(value, {
      prepare: checkFunction,
      place: checkFunction,
      partOf: checkFunction,
      takesInput: checkBoolean,
      prefersCovering: checkBoolean,
    }),
  );
  const earlier = popupRulesOf(popup);
  rulesByPopup.set(popup, {
    ...earlier,
    ...rules,
    prepare(anchor) {
      earlier.prepare?.(anchor);
      rules.prepare?.(anchor);
    },
    place(room, usual) {
      const placeAsEarlier = () => earlier.place?.(room, usual) ?? usual();
      return rules.place?.(room, placeAsEarlier) ?? placeAsEarlier();
    },
  });
}
