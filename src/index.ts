export type { AssetPaths, AssetVariants } from './asset-loading/asset-names.js';
export {
  type AssetOptions,
  AssetStore,
  type AssetStoreOptions,
  type LoadProgress,
  type PreloadOptions,
} from './asset-loading/asset-store.js';
export type { AnimationOptions, Atlas } from './asset-loading/atlas/atlas.js';
export {
  gridAtlas,
  type GridAtlasOptions,
  loadAtlas,
  type LoadAtlasOptions,
  parseAtlas,
  type ParseAtlasOptions,
} from './asset-loading/atlas/make-atlas.js';
export {
  loadBitmapFont,
  type LoadBitmapFontOptions,
  parseBitmapFont,
  type ParseBitmapFontOptions,
} from './asset-loading/bmfont/make-font.js';
export type { LoadOptions } from './asset-loading/shared-jobs.js';
export { Container } from './core/container.js';
export type { Cue, Cues, Sound } from './core/cues.js';
export type { PlacementColors } from './core/debug/placement.js';
export type { Description } from './core/description.js';
export type { LayoutDirection } from './core/direction.js';
export type {
  ActionEvent,
  ChildEvent,
  ClickEvent,
  Device,
  DragStartEvent,
  EventDetail,
  GuiEvent,
  GuiMouseEvent,
  Handlers,
  KeyEvent,
  ListenOptions,
  Modifiers,
  MouseHoldEvent,
  MouseScrollEvent,
  PinchEvent,
  PointerType,
  RepeatEvent,
  RolloverEvent,
  StickEvent,
  WidgetEvents,
} from './core/event-types.js';
export type { FocusShape } from './core/focus-ring.js';
export type { Action } from './core/keys.js';
export type { Claim, Group, RolloverState, WidgetState } from './core/node.js';
export type { LiveText, Readable, TextSource } from './core/readable.js';
export { Stack } from './core/stack.js';
export type { Locale } from './core/stage.js';
export type { ColorScheme, Theme, ThemeDefaults, ThemeScheme } from './core/style/theme.js';
export type {
  Customization,
  Customs,
  Live,
  ResolvedStateStyle,
  ResolvedStyle,
  StateStyles,
  StyleOrigin,
  Styles,
  StyleSpec,
  StyleType,
  WideCustoms,
  WithLiveText,
} from './core/style/types.js';
export type { WhenRule } from './core/style/when-rules.js';
export type { MaxSize } from './core/passes/limits.js';
export type { AttachOptions } from './core/tree.js';
export { Widget, type WidgetClass, type WidgetOptions } from './core/widget.js';
export { UsageError } from './errors.js';
export type { FileData } from './files/decode.js';
export { FileError } from './files/file-error.js';
export type { ThemeEntries } from './generated/theme-entries.js';
export type { Alignment, AlignmentFunction, Anchor } from './geometry/alignment.js';
export type { Direction } from './geometry/directions.js';
export type { Insets, Padding } from './geometry/insets.js';
export type { Point, Rect, Size } from './geometry/rect.js';
export type { Transform } from './geometry/transform.js';
export type { Scaling } from './geometry/view.js';
export { isFullscreen, setFullscreen } from './gui/fullscreen.js';
export type {
  AnyPressEvent,
  CueEvent,
  DeviceChangeEvent,
  GuiErrorEvent,
  GuiEvents,
  GuiOptions,
  MotionChangeEvent,
  OverflowEvent,
} from './gui/gui-types.js';
export { Gui } from './gui/gui.js';
export { OverlayGui } from './gui/overlay-gui.js';
export { type MousePanEvent, PanningGui, type PanningGuiEvents, type PanningGuiOptions } from './gui/panning-gui.js';
export { SharedGui } from './gui/shared-gui.js';
export { TextureGui, type TextureGuiOptions } from './gui/texture-gui.js';
export { type UnconsumedEvent, WorkerGui, type WorkerGuiEvents, type WorkerGuiOptions } from './gui/worker-gui.js';
export type { PageOptions } from './host/client.js';
export type { SettingsStore } from './host/dom-storage.js';
export { connectWorker, type WorkerHandle } from './host/worker-link.js';
export type { Bindings, GamepadInput, GuiInput, KeyInput, PointerInput, TextInput, WheelInput } from './input/input.js';
export type { ChangeEvent, ChangeEvents, ChangeSource } from './kit/change.js';
export type { Choice, FullChoice } from './kit/choice.js';
export type { EditTextEvent, TextInputEvent } from './kit/editing/editor-types.js';
export { libraryTexts } from './kit/library-texts.js';
export type { ScrollEvent, ScrollEvents } from './kit/scroll-styles.js';
export type { Appearance, AppearanceStyles, Gradient, Shadow } from './paint/appearance.js';
export { type BorderShape, type BorderStyle, registerBorder } from './paint/borders.js';
export type { Color } from './paint/color.js';
export { drawnImage, pixelArt } from './paint/drawn-pictures.js';
export type { MaskShape } from './paint/mask-shape.js';
export { nineSlice, type NineSliceOptions } from './paint/nine-slice.js';
export type { DrawImageOptions, Painter } from './paint/painter.js';
export type { TextEffect } from './paint/render-text.js';
export { tinted } from './paint/tint.js';
export type { AnimationFrame, FrameAnimation } from './pictures/animation.js';
export type { Picture } from './pictures/picture.js';
export type { CanvasLike, ImageSource, Platform } from './platform.js';
export { ActionBar, ActionHint } from './shell/actions/action-bar.js';
export { type ActionDeclaration, Actions, type BindingSlot } from './shell/actions/actions.js';
export { HoldButton, type HoldButtonOptions } from './shell/actions/hold-button.js';
export { padFamily, setPadFamily } from './shell/actions/input-hints.js';
export type { PadFamily } from './shell/actions/pad-family.js';
export { padFamilyOption, swapAcceptOption } from './shell/actions/pad-options.js';
export { Prompt, type PromptOptions, promptTag } from './shell/actions/prompt.js';
export { animate, type TweenOptions, type TweenValues } from './shell/animation/animate.js';
export type { Easing } from './shell/animation/easing.js';
export { glide, type GlideOptions } from './shell/animation/glide.js';
export { sequence, type SequenceStep } from './shell/animation/sequence.js';
export type { Tween } from './shell/animation/tween.js';
export { bind, type BindOptions } from './shell/bind.js';
export { themeFromAccent } from './shell/colors/accent-theme.js';
export { contrastOf, darken, lighten, mix } from './shell/colors/color-math.js';
export {
  DialogueBox,
  type DialogueBoxEvents,
  type DialogueBoxOptions,
  type Speaker,
} from './shell/dialogue/dialogue-box.js';
export { HelpMode, type HelpModeOptions } from './shell/help/help-mode.js';
export type { TourPage, TourTarget } from './shell/help/tour-page.js';
export { Tour, type TourOptions, type TourOutcome } from './shell/help/tour.js';
export { Observable } from './shell/observable.js';
export {
  type ScreenChangeEvent,
  ScreenStack,
  type ScreenStackEvents,
  type ScreenStackOptions,
  type ScreenTypes,
} from './shell/screens/screen-stack.js';
export {
  Screen,
  type ScreenChange,
  type ScreenEnterEvent,
  type ScreenEvents,
  type ScreenGuard,
  type ScreenOptions,
  type ScreenPlace,
  type ScreenResultEvent,
} from './shell/screens/screen.js';
export type { Transition, TransitionFrame } from './shell/screens/transitions.js';
export type {
  BooleanOption,
  ChoiceOption,
  DataOption,
  KeyOption,
  NumberOption,
  SettingOption,
  SettingValue,
  StringOption,
} from './shell/settings/option.js';
export type { Migration } from './shell/settings/saved-format.js';
export { SettingsError } from './shell/settings/settings-error.js';
export { exportSettings, importSettings, loadConfig } from './shell/settings/settings-files.js';
export { SettingsPanel, type SettingsPanelOptions } from './shell/settings/settings-panel.js';
export {
  type SettingDeclarations,
  type SettingOrigin,
  Settings,
  type SettingsOptions,
} from './shell/settings/settings.js';
export {
  fontScaleOption,
  languageOption,
  themeOption,
  vibrationOption,
  volumeOption,
} from './shell/settings/stock-options.js';
export { type Catalog, type Catalogs, type ParseCatalogOptions, parseCatalogs } from './shell/translation/catalog.js';
export { parseCsvCatalogs } from './shell/translation/formats/csv-catalogs.js';
export { parseIcuCatalogs } from './shell/translation/formats/icu-catalogs.js';
export { parsePoCatalogs } from './shell/translation/formats/po-catalogs.js';
export type { MessageSyntax } from './shell/translation/messages/message.js';
export type { Translation, TranslationArgs } from './shell/translation/translation.js';
export type { TranslationBackend, TranslatorOptions } from './shell/translation/translator-options.js';
export { Translator } from './shell/translation/translator.js';
export type { BitmapFont } from './text/bitmap-font.js';
export type { Font, FontSpec, TextRun } from './text/font.js';
export { escapeMarkup, markup } from './text/markup-tag.js';
export type { TextDirection } from './text/paragraph.js';
export { pixelFont, type PixelFontOptions } from './text/pixel-font.js';
export { loadTheme, type LoadThemeOptions, parseTheme, type ParseThemeOptions } from './theme-files/load-theme.js';
export { Dropdown, DropdownList, type DropdownOptions } from './widgets/choices/dropdown.js';
export {
  KeyBinder,
  type KeyBinderEvents,
  type KeyBinderOptions,
  type KeyConflictEvent,
} from './widgets/choices/key-binder.js';
export { Selector, type SelectorOptions } from './widgets/choices/selector.js';
export { Tab, Tabs, type TabsOptions } from './widgets/choices/tabs.js';
export { Bin } from './widgets/containers/bin.js';
export { Board, type BoardOptions } from './widgets/containers/board.js';
export { Box, type OrientedBoxOptions } from './widgets/containers/box.js';
export type { ChildMotion } from './widgets/containers/child-motion.js';
export { Deck, type DeckOptions } from './widgets/containers/deck.js';
export { FirstFit, type FirstFitEvents, type FirstFitOptions } from './widgets/containers/first-fit.js';
export { Flow, type FlowOptions } from './widgets/containers/flow.js';
export { Frame } from './widgets/containers/frame.js';
export { Grid, type GridOptions, type GridSpan } from './widgets/containers/grid.js';
export { HBox } from './widgets/containers/hbox.js';
export {
  type Layer,
  LayeredWidget,
  type LayeredWidgetOptions,
  type LayerPlace,
} from './widgets/containers/layered-widget.js';
export type { BoxOptions } from './widgets/containers/linear-box.js';
export { Mask, type MaskOptions } from './widgets/containers/mask.js';
export { Panel, type PanelOptions } from './widgets/containers/panel.js';
export type { Length, Pin } from './widgets/containers/pins.js';
export type { Justify, TrackSize } from './widgets/containers/tracks.js';
export { VBox } from './widgets/containers/vbox.js';
export { Button, type ButtonOptions } from './widgets/controls/button.js';
export { Item, type ItemOptions } from './widgets/controls/item.js';
export { Rollover, type RolloverOptions } from './widgets/controls/rollover.js';
export { ConfirmDialog, type ConfirmDialogOptions } from './widgets/dialogs/confirm-dialog.js';
export { Dialog, type DialogCloseEvent, type DialogEvents, type DialogOptions } from './widgets/dialogs/dialog.js';
export { MessageDialog, type MessageDialogOptions } from './widgets/dialogs/message-dialog.js';
export { OkDialog } from './widgets/dialogs/ok-dialog.js';
export { ProgressDialog, type ProgressDialogOptions } from './widgets/dialogs/progress-dialog.js';
export { PromptDialog, type PromptDialogOptions } from './widgets/dialogs/prompt-dialog.js';
export { YesNoDialog } from './widgets/dialogs/yes-no-dialog.js';
export {
  AnimatedImage,
  type AnimatedImageEvents,
  type AnimatedImageOptions,
} from './widgets/display/animated-image.js';
export { Background, type BackgroundOptions } from './widgets/display/background.js';
export { EventLogger, type EventLoggerOptions } from './widgets/display/event-logger.js';
export { Image, Image as ImageView, type ImageOptions } from './widgets/display/image.js';
export { Placeholder, type PlaceholderOptions } from './widgets/display/placeholder.js';
export { HRule, type RuleOptions, VRule } from './widgets/display/rule.js';
export { Spacer, type SpacerOptions } from './widgets/display/spacer.js';
export { DragGhost } from './widgets/dragging/drag-ghost.js';
export {
  Draggable,
  type DraggableEvents,
  type DraggableOptions,
  type PutDownEvent,
} from './widgets/dragging/draggable.js';
export {
  type DropEvent,
  DropTarget,
  type DropTargetEvents,
  type DropTargetOptions,
} from './widgets/dragging/drop-target.js';
export { ItemSlot } from './widgets/dragging/item-slot.js';
export { EditableLabel } from './widgets/editing/editable-label.js';
export type {
  EditableLabelEvents,
  EditableLabelOptions,
  FormEvents,
  ValidationErrorEvent,
} from './widgets/editing/field-types.js';
export { Form, Form as TextField, type FormOptions, type Validator } from './widgets/editing/form.js';
export { KeyboardKey, OnScreenKeyboard } from './widgets/editing/on-screen-keyboard.js';
export type { Suggestions } from './widgets/editing/suggestions.js';
export type { BackgroundWidget } from './widgets/foundation/background-widgets.js';
export { Control, type ControlOptions } from './widgets/foundation/control.js';
export { Part, type PartOptions } from './widgets/foundation/part.js';
export { type BackgroundStyles, Surface, type SurfaceOptions } from './widgets/foundation/surface.js';
export type { TableColumn } from './widgets/lists/table/columns.js';
export type { TableSort } from './widgets/lists/table/sorting.js';
export { TableHeading } from './widgets/lists/table/table-header.js';
export { TableCell, TableRow } from './widgets/lists/table/table-row.js';
export {
  type ColumnResizeEvent,
  type SortEvent,
  Table,
  type TableEvents,
  type TableOptions,
} from './widgets/lists/table/table.js';
export { TreeItem } from './widgets/lists/tree/tree-item.js';
export { type FoldEvent, TreeView, type TreeViewEvents, type TreeViewOptions } from './widgets/lists/tree/tree-view.js';
export { ColorPicker, type ColorPickerOptions } from './widgets/colors/color-picker.js';
export { GridView, type GridViewOptions } from './widgets/lists/grid-view.js';
export { GridItem, ListItem } from './widgets/lists/list-item.js';
export { type ActivateEvent, ListView, type ListViewEvents, type ListViewOptions } from './widgets/lists/list-view.js';
export type { MenuEvents, MenuOptions, SelectEvent } from './widgets/menus/base-menu.js';
export type { MenuEntry, MenuItems } from './widgets/menus/menu-entry.js';
export { MenuItem } from './widgets/menus/menu-item.js';
export { Menu } from './widgets/menus/menu.js';
export { RadialItem, RadialMenu, type RadialMenuOptions } from './widgets/menus/radial-menu.js';
export { Popup, type PopupCloseEvent, type PopupEvents, type PopupOptions } from './widgets/popups/popup.js';
export { Toast, type ToastEvents, type ToastOptions } from './widgets/popups/toast.js';
export { Tooltip, type TooltipOptions } from './widgets/popups/tooltip.js';
export { WindowBar } from './widgets/popups/window-parts.js';
export { Window, Window as FloatingWindow, type WindowEvents, type WindowOptions } from './widgets/popups/window.js';
export { Mover, type MoverOptions } from './widgets/scrolling/mover.js';
export { PageIndicator, type PageIndicatorOptions } from './widgets/scrolling/page-indicator.js';
export { Pager } from './widgets/scrolling/pager.js';
export type { ScrollSnap } from './widgets/scrolling/snap-stops.js';
export { HScrollBar, type ScrollBarOptions, ScrollGrip, VScrollBar } from './widgets/scrolling/scroll-bar.js';
export { ScrollBox, type ScrollBoxOptions } from './widgets/scrolling/scroll-box.js';
export { ScrollPane, type ScrollPaneOptions } from './widgets/scrolling/scroll-pane.js';
export { Viewport, type ViewportOptions } from './widgets/scrolling/viewport.js';
export { Label, type LabelOptions } from './widgets/text/label.js';
export { LoremIpsum, type LoremIpsumOptions } from './widgets/text/lorem-ipsum.js';
export type { TextSpan } from './widgets/text/markup.js';
export { textEffects } from './widgets/text/text-effects.js';
export type { Glyph, TextTag, TextTags } from './widgets/text/text-tags.js';
export {
  type LinkEvent,
  type RevealEvent,
  RichLabel,
  type RichLabelEvents,
  type RichLabelOptions,
} from './widgets/text/rich-label.js';
export { Checkbox, type CheckboxOptions } from './widgets/toggles/checkbox.js';
export { CheckIndicator, RadioIndicator, SwitchIndicator } from './widgets/toggles/indicators.js';
export { RadioButton, type RadioButtonOptions } from './widgets/toggles/radio-button.js';
export { RadioGroup, type RadioGroupOptions } from './widgets/toggles/radio-group.js';
export { Switch } from './widgets/toggles/switch.js';
export { ToggleButton, type ToggleButtonOptions } from './widgets/toggles/toggle-button.js';
export type { ToggleEvent, ToggleEvents } from './widgets/toggles/toggle-events.js';
export { BarFill } from './widgets/values/bar-parts.js';
export { FillBar, type FillBarOptions } from './widgets/values/fill-bar.js';
export { Joystick, JoystickKnob, type JoystickOptions } from './widgets/values/joystick.js';
export { ProgressBar, type ProgressBarOptions, type ProgressCategory } from './widgets/values/progress-bar.js';
export type { RangedOptions as StepperOptions } from './widgets/values/range-control.js';
export { SliderFill, SliderGrip, SliderTrack } from './widgets/values/slider-parts.js';
export { Slider, type SliderOptions } from './widgets/values/slider.js';
export { Stepper } from './widgets/values/stepper.js';
export { FloatingText, type FloatTextOptions } from './widgets/world/floating-text.js';
export type { ProjectedPoint, WorldCamera, WorldPoint, WorldView } from './widgets/world/projection.js';
export { WorldLayer, type WorldLayerOptions } from './widgets/world/world-layer.js';
export type { WorldPlace } from './widgets/world/world-place.js';
export { MapLink, type MapLinkOptions } from './widgets/zooming/map-link.js';
export {
  type ViewChangeEvent,
  ZoomPane,
  type ZoomPaneEvents,
  type ZoomPaneOptions,
} from './widgets/zooming/zoom-pane.js';
