import type { WidgetState } from '../../core/node.js';
import type { Insets } from '../../geometry/insets.js';
import type { Label } from '../text/label.js';
import type { Control } from './control.js';
import { controlParts } from './fittings.js';
import type { Surface } from './surface.js';

// What a subclass or a part can ask of a surface. As members, they could clash with those of a game's subclass.

/** The state that a surface is showing, after the rules of its looks. */
export const shownStateOf = (surface: Surface): WidgetState => surface.$shownState;

/** What lies between a surface's edge and its content: `contentPadding`, or the padding of its nine-slice. */
export const contentInsetsOf = (surface: Surface): Insets => surface.$paddingInsets;

/** What a control's label shows: its `text`, or what its Caption makes of that. */
export const captionTextOf = (control: Control): string => controlParts.get(control)?.caption?.text ?? control.text;

/** A control's label, or null where its foreground is a widget of another kind. */
export const captionLabelOf = (control: Control): Label | null => control.$captionLabel;

/** For `doDescribe`: a control's `text` where that is not shown, as beside a foreground of the user's, and is still a good name. */
export const unshownTextOf = (control: Control): string | undefined =>
  captionLabelOf(control) ? undefined : control.text || undefined;
