export type { KeyStroke } from '../core/keys.js';
export { without, withText } from '../core/options.js';
export { checkText, isReadable, textOf } from '../core/readable.js';
export { stopAll } from '../core/stops.js';
export type { AddedProperty } from '../core/style/added-property.js';
export { capitalize } from '../core/style/declaration.js';
export { sameValue } from '../core/style/plain-data.js';
export {
  type Check,
  checkBoolean,
  checkChoice,
  checkCount,
  checkFields,
  checkFraction,
  checkFunction,
  checkNumber,
  checkPositive,
  checkSize,
  checkString,
  demand,
  isPlainObject,
  isSize,
  show,
  suggest,
} from '../errors.js';
export { checkAlignment, checkAnchor, SHARES } from '../geometry/alignment.js';
export { type Beside, placeBeside, shiftInto, type Side } from '../geometry/anchoring.js';
export { OPPOSITE, pickInDirection } from '../geometry/directions.js';
export { checkPadding, inset, insetsOf } from '../geometry/insets.js';
export { clamp } from '../geometry/numbers.js';
export {
  boxOf,
  checkPoint,
  checkRect,
  checkSizeHint,
  type EdgeBox,
  EPSILON,
  growBox,
  holdsPoint,
  intersect,
  makeBox,
  moveBox,
  overlaps,
  rectOf,
  roundEdge,
  roundUp,
  unite,
} from '../geometry/rect.js';
export {
  checkGradient,
  checkRadius,
  checkShadow,
  claimAppearance,
  imagesOf,
  inkOf,
  isBlank,
  isFill,
} from '../paint/appearance.js';
export { checkBorder } from '../paint/borders.js';
export { checkColor } from '../paint/color.js';
export { checkMaskShape } from '../paint/mask-shape.js';
export { checkAnimation } from '../pictures/animation.js';
export { checkImage } from '../pictures/image.js';
export { imageInColor } from '../pictures/picture.js';
export { EditLayout, type EditRow } from '../text/edit-layout.js';
export { clustersOf } from '../text/graphemes.js';
export { isRtl } from '../text/paragraph.js';
export { ChoiceControl, type ChooserOptions } from '../widgets/choices/choice-control.js';
export { CellContainer, type CellStyles } from '../widgets/containers/cell-container.js';
export { LinearBox } from '../widgets/containers/linear-box.js';
export { WrappingRow } from '../widgets/containers/wrapping-row.js';
export { baselineInCell } from '../widgets/containers/baselines.js';
export { IconButton, iconButtonOf } from '../widgets/controls/icon-button.js';
export { APPEARANCE_STYLES } from '../widgets/display/background.js';
export { Rule } from '../widgets/display/rule.js';
export {
  CHECKED_STATES,
  type CheckedBackgroundStyles,
  type StandIns,
  standsOut,
  type StylesOfStates,
  WHILE_CHECKED,
} from '../widgets/foundation/alternate-looks.js';
export { Caption, type CaptionRules } from '../widgets/foundation/caption.js';
export { ControlParts, type PartPlace } from '../widgets/foundation/control-parts.js';
export { labelStylesOf } from '../widgets/foundation/control.js';
export { CAPTION_LOOK, FIELD_LOOK } from '../widgets/foundation/field-look.js';
export { Holder } from '../widgets/foundation/holder.js';
export { FALLBACK } from '../widgets/foundation/looks.js';
export { Mark, type MarkStyles } from '../widgets/foundation/mark.js';
export {
  captionLabelOf,
  captionTextOf,
  contentInsetsOf,
  shownStateOf,
  unshownTextOf,
} from '../widgets/foundation/readers.js';
export { type LookRules, StateLook } from '../widgets/foundation/state-look.js';
export { appearanceOf, contentOf, contentRoomOf } from '../widgets/foundation/surface-tools.js';
export { DIMMED } from '../widgets/foundation/surface.js';
export { BaseMenu, onMenuClick } from '../widgets/menus/base-menu.js';
export { lightMenuItem, type MenuEntryLook, showMenuEntry } from '../widgets/menus/menu-item.js';
export { MenuRows, type MenuRowsRules } from '../widgets/menus/menu-rows.js';
export { adaptPopup, type PopupRules } from '../widgets/popups/popup-rules.js';
export { FittedScrollBox } from '../widgets/scrolling/fitted-scroll-box.js';
export { ScrollBar } from '../widgets/scrolling/scroll-bar.js';
export { ScrollFrame, type ScrollFrameOptions } from '../widgets/scrolling/scroll-frame.js';
export type { WithNumber } from '../widgets/text/label.js';
export { captionStyles, TEXT_STYLES, type TextCustoms, type TextStyles } from '../widgets/text/text-styles.js';
export { RangeControl, type RangedOptions } from '../widgets/values/range-control.js';
export { AnchoredPresenter, type AnchoredRoom, type AnchoredRules } from './anchored-presenter.js';
export { offerBack } from './back-offers.js';
export { ownBaselineOf, rectInCell } from './baseline.js';
export { sourceOf } from './change.js';
export { CheckedModel, type ExclusiveGroup } from './checked-model.js';
export { type ChildPlace, ChildSlot, type ChildSlotOptions, demandHeld, type OneChild } from './child-slot.js';
export { ChoiceModel, type ChoiceModelOptions } from './choice-model.js';
export { demandAmong, readChoices } from './choice.js';
export { forwardSign, fromStart, onArrowsAlong, type Orientation, unmirrored } from './direction.js';
export { type DragHandlers, trackDrag } from './drag.js';
export {
  type CaretPlace,
  type ShownText,
  TEXT_EDITOR_EVENTS,
  TEXT_EDITOR_STYLES,
  type TextEditorEvents,
  type TextEditorOwner,
  type TextEditorStyles,
  type TextEditorView,
  type TextFilter,
  type TypingAid,
} from './editing/editor-types.js';
export { type InsertOptions, TextEditor } from './editing/text-editor.js';
export { Fling } from './fling.js';
export { Glide } from './glide.js';
export { setFallbackStyles } from './fallback-styles.js';
export {
  DIALOG_LAYER,
  type Floating,
  FloatingLayer,
  type FloatingLayerOptions,
  NOTICE_LAYER,
} from './floating-layer.js';
export { afterLayout, beforePaint, dependOn, refreshState } from './frames.js';
export { functionOption, type OptionAccess } from './function-option.js';
export { optInProperty } from './opt-in-property.js';
export { type HintRules, HintTrigger } from './hint-trigger.js';
export { onTouchHold, repeatOnHold } from './holds.js';
export { filterInput, type InputFilter, type PlayerEvent } from './input-filter.js';
export {
  consume,
  focusablesVersionOf,
  isByPointer,
  isPadButtonDown,
  isTakingInput,
  listensTo,
  mayBeSwipe,
  usesKeys,
} from './input.js';
export { KeyLayout } from './key-layout.js';
export { fitAlone, floatOverGui, layoutRectOf, lengthInRatio, ownSizeOf, rectIn, screenOf } from './layout.js';
export { type LibraryTextKey, liveWordsFor, wordsFor } from './library-texts.js';
export { childReaderOf, setTrustedGroup, takeChildChanges } from './many-children.js';
export { alignBy, setOwnerCollapsed } from './overrides.js';
export { type Presentation, Presenter, type PresenterRules } from './presenter.js';
export { RANGE_STYLES, RangeModel, type RangeStyles } from './range-model.js';
export { decimalsOf, fitToRange, type NumberRange, stepInRange } from './range.js';
export { leaveClicksToRow } from './row-clicks.js';
export type { RowPosition } from './row-window.js';
export { ScrollController } from './scroll-controller.js';
export { type Axis, SCROLL_STYLES, type Scrollable, type ScrollStyles } from './scroll-styles.js';
export { scrollControllerOf, scrollControllersAround } from './scrollers.js';
export { type PickOptions, SelectionModel, type SelectionModelOptions } from './selection-model.js';
export type { SelectionMode } from './selection.js';
export { settleLayout } from './settle.js';
export { SHOW_STYLES, type ShowStyles } from './showing.js';
export { ShapeMask } from './shape-mask.js';
export {
  layOutSpans,
  type LookOfPiece,
  type PieceLook,
  type SpanLayout,
  type StyledSpan,
  type TextPiece,
} from './span-layout.js';
export {
  isBuiltInStyle,
  liveStyle,
  setOwnerDefaults,
  sharedStyleOf,
  styleAlias,
  styleOf,
  styleValuesOf,
  watchStyles,
} from './styles.js';
export { type SharedTabStop, shareTabStop } from './tab-stops.js';
export { fadeText, type TextFade } from './text-fade.js';
export { firstBaselineOf, layOutText, type TextLayout, type TextOwner } from './text-layout.js';
export { toolsOf, type WidgetTools } from './tools.js';
export { ancestryOf, checkWidget, demandGui, descendantsOf, isSetAside, setEnabled } from './tree.js';
export { Typeahead } from './typeahead.js';
export { modelOf, ValueModel, type ValueModelOptions } from './value-model.js';
export { type CellSource, VirtualRows, type VirtualRowsOptions, type VirtualRowsStyles } from './virtual-rows.js';
