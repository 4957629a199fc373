// Written by "npm run schema". Do not edit.
import type { FrameAnimation } from '../pictures/animation.js';
import type { Alignment, Anchor } from '../geometry/alignment.js';
import type { Direction } from '../geometry/directions.js';
import type { Padding } from '../geometry/insets.js';
import type { Point } from '../geometry/rect.js';
import type { TrackSize } from '../widgets/containers/tracks.js';
import type { Transform } from '../geometry/transform.js';
import type { Gradient, Shadow } from '../paint/appearance.js';
import type { MaskShape } from '../paint/mask-shape.js';
import type { Color } from '../paint/color.js';
import type { ImageSource } from '../platform.js';
import type { ChildMotion } from '../widgets/containers/child-motion.js';
import type { WhenRule } from '../core/style/when-rules.js';
import type { TextTags } from '../widgets/text/text-tags.js';
import type { Cues } from '../core/cues.js';
import type { Entry, StateEntry } from '../core/style/types.js';

type WidgetEntry = Entry<{
  padding: Padding;
  alignment: Alignment;
  size_hint: readonly number[];
  max_size: readonly (number | null)[] | null;
  aspect_ratio: number | null;
  when: readonly WhenRule[] | null;
  layout_direction: 'ltr' | 'rtl' | null;
  opacity: number;
  transform: Transform | null;
  cache_as_bitmap: boolean | null;
  cursor: string | null;
  solid: boolean | null;
  grab_mouse_on_click: boolean;
  propagate_mouse_events: boolean;
  focusable: boolean | null;
  focus_on_click: boolean;
  preserve_focus: boolean;
  autofocus: boolean;
  tab_order: number;
  neighbors: Partial<Record<Direction, null>> | null;
  wrap_focus: boolean;
  modal: boolean;
  focus_ring_color: Color;
  accessible_name: string | null;
  accessible_description: string | null;
  accessible_role: string | null;
  help_id: string | null;
  cues: Cues | null;
  variant: string | null;
}>;
type StackEntry = WidgetEntry;
type GuiEntry = StackEntry;
type OverlayGuiEntry = GuiEntry;
type PanningGuiEntry = GuiEntry &
  Entry<{ cursor_image: ImageSource | null; cursor_hotspot: Partial<Point>; lock_on_click: boolean }>;
type SharedGuiEntry = GuiEntry;
type TextureGuiEntry = GuiEntry;
type WorkerGuiEntry = GuiEntry;
type CellContainerEntry = WidgetEntry &
  Entry<{ cell_padding: number; cell_alignment: Alignment; child_motion: ChildMotion | null }>;
type FlowEntry = CellContainerEntry &
  Entry<{
    row_gap: number | null;
    column_gap: number | null;
    align_baselines: boolean;
    row_alignment: 'left' | 'center' | 'right';
    justify: 'start' | 'center' | 'end' | 'between' | 'around' | 'evenly' | null;
  }>;
type ActionBarEntry = FlowEntry;
type SurfaceEntry = WidgetEntry &
  Entry<{ content_padding: Padding; background_layer: number; foreground_layer: number; fade_duration: number }> &
  StateEntry<
    'base' | 'over' | 'down' | 'off' | 'focus',
    {
      color: Color;
      gradient: Gradient | null;
      outline: Color;
      outline_width: number;
      border: string | null;
      border_width: number;
      border_state: 'base' | 'over' | 'down';
      radius: number | readonly number[];
      shadow: Shadow | null;
      image: ImageSource | null;
      center: ImageSource | null;
      top: ImageSource | null;
      bottom: ImageSource | null;
      left: ImageSource | null;
      right: ImageSource | null;
      top_left: ImageSource | null;
      top_right: ImageSource | null;
      bottom_left: ImageSource | null;
      bottom_right: ImageSource | null;
      htile: boolean | null;
      vtile: boolean | null;
      smooth: boolean;
    }
  >;
type ControlEntry = SurfaceEntry &
  Entry<{
    text: string;
    font_name: string;
    font_size: number;
    bold: boolean;
    italic: boolean;
    underline: boolean;
    letter_spacing: number;
    wrap: boolean | number;
    max_lines: number | null;
    ellipsis: boolean;
    min_font_size: number | null;
    direction: 'auto' | 'ltr' | 'rtl';
    text_outline: Color;
    text_outline_width: number;
    text_shadow: Shadow | null;
    text_alignment: Anchor;
    text_color: Color;
    base_text_color: Color;
    over_text_color: Color;
    down_text_color: Color;
    off_text_color: Color;
    focus_text_color: Color;
    image: ImageSource | null;
    icon_spacing: number;
    press_scale: number;
    press_offset: number;
  }>;
type ActionHintEntry = ControlEntry;
type ButtonEntry = ControlEntry;
type HoldButtonEntry = ButtonEntry & Entry<{ hold_duration: number }>;
type MarkEntry = WidgetEntry &
  Entry<{
    shape:
      | 'check'
      | 'dot'
      | 'up'
      | 'down'
      | 'left'
      | 'right'
      | 'plus'
      | 'minus'
      | 'cross'
      | 'corner'
      | 'shift'
      | 'erase'
      | 'enter'
      | 'space'
      | null;
    color: Color;
    size: number;
    thickness: number;
    blocky: boolean;
  }>;
type HoldRingEntry = MarkEntry & Entry<{ progress: number }>;
type PromptEntry = WidgetEntry & Entry<{ action: string | null; binding: string | null; size: number }>;
type FrameEntry = SurfaceEntry;
type DialogueBoxEntry = FrameEntry & Entry<{ lines: number; spacing: number }>;
type DialogueChoiceEntry = ButtonEntry;
type DialogueMoreEntry = MarkEntry;
type ImageEntry = WidgetEntry &
  Entry<{
    image: ImageSource | null;
    fit: 'natural' | 'contain' | 'cover' | 'stretch';
    smooth: boolean;
    icon_color: Color;
  }>;
type DialoguePortraitEntry = ImageEntry;
type LabelEntry = WidgetEntry &
  Entry<{
    text: string;
    font_name: string;
    font_size: number;
    bold: boolean;
    italic: boolean;
    underline: boolean;
    letter_spacing: number;
    wrap: boolean | number;
    max_lines: number | null;
    ellipsis: boolean;
    min_font_size: number | null;
    direction: 'auto' | 'ltr' | 'rtl';
    text_outline: Color;
    text_outline_width: number;
    text_shadow: Shadow | null;
    color: Color;
    background_color: Color;
    text_alignment: Anchor;
    line_spacing: number;
  }>;
type DialogueSpeakerEntry = LabelEntry;
type RichLabelEntry = LabelEntry &
  Entry<{
    text: string;
    text_alignment: Anchor;
    icons: Record<string, ImageSource> | null;
    link_color: Color;
    over_link_color: Color;
    reveal_speed: number;
    effects: TextTags | null;
  }>;
type DialogueTextEntry = RichLabelEntry;
type PopupEntry = SurfaceEntry &
  Entry<{
    show_duration: number;
    side: 'top' | 'bottom' | 'left' | 'right';
    anchor_alignment: 'start' | 'center' | 'end';
    gap: number;
    arrow_size: number;
    match_width: boolean;
    max_preferred_width: number;
    max_height: number | null;
    exclusive: boolean;
  }>;
type TooltipEntry = PopupEntry & Entry<{ text: string; delay: number }>;
type HelpTooltipEntry = TooltipEntry;
type TourButtonEntry = ButtonEntry;
type TourCardEntry = FrameEntry;
type PartEntry = SurfaceEntry &
  Entry<{ color: Color }> &
  StateEntry<
    'checked' | 'checked_over',
    {
      color: Color;
      gradient: Gradient | null;
      outline: Color;
      outline_width: number;
      border: string | null;
      border_width: number;
      border_state: 'base' | 'over' | 'down';
      radius: number | readonly number[];
      shadow: Shadow | null;
      image: ImageSource | null;
      center: ImageSource | null;
      top: ImageSource | null;
      bottom: ImageSource | null;
      left: ImageSource | null;
      right: ImageSource | null;
      top_left: ImageSource | null;
      top_right: ImageSource | null;
      bottom_left: ImageSource | null;
      bottom_right: ImageSource | null;
      htile: boolean | null;
      vtile: boolean | null;
      smooth: boolean;
    }
  >;
type TourFingerEntry = PartEntry;
type TourLayerEntry = WidgetEntry & Entry<{ backdrop_color: Color; ring_color: Color; hole_padding: number }>;
type ScreenStackEntry = WidgetEntry &
  Entry<{ transition: 'none' | 'fade' | 'slide' | 'zoom'; transition_duration: number }>;
type ScreenEntry = SurfaceEntry &
  Entry<{
    overlay: boolean;
    backdrop_color: Color;
    dismiss_on_back: boolean;
    transition: 'none' | 'fade' | 'slide' | 'zoom' | null;
  }>;
type SettingLabelEntry = LabelEntry;
type GridEntry = CellContainerEntry &
  Entry<{
    row_gap: number | null;
    column_gap: number | null;
    align_baselines: boolean;
    min_col_width: number | null;
    num_rows: number;
    num_cols: number;
    default_row_height: TrackSize;
    default_col_width: TrackSize;
  }>;
type SettingsGridEntry = GridEntry;
type SettingsPanelEntry = WidgetEntry;
type ChoiceControlEntry = ControlEntry & Entry<{ text: string }>;
type DropdownEntry = ChoiceControlEntry;
type BaseMenuEntry = PopupEntry;
type MenuEntry = BaseMenuEntry;
type DropdownListEntry = MenuEntry;
type KeyBinderEntry = ControlEntry &
  Entry<{
    text: string;
    value: string | null;
    device: 'any' | 'keyboard' | 'gamepad';
    allow_modifiers: boolean;
    allow_mouse: boolean;
    group: string;
    listening_text: string;
    timeout: number;
    conflict_text_color: Color;
  }>;
type SelectorEntry = ChoiceControlEntry & Entry<{ loop: boolean }>;
type ItemEntry = ControlEntry &
  Entry<{ checked: boolean; checked_text_color: Color }> &
  StateEntry<
    'checked' | 'checked_over',
    {
      color: Color;
      gradient: Gradient | null;
      outline: Color;
      outline_width: number;
      border: string | null;
      border_width: number;
      border_state: 'base' | 'over' | 'down';
      radius: number | readonly number[];
      shadow: Shadow | null;
      image: ImageSource | null;
      center: ImageSource | null;
      top: ImageSource | null;
      bottom: ImageSource | null;
      left: ImageSource | null;
      right: ImageSource | null;
      top_left: ImageSource | null;
      top_right: ImageSource | null;
      bottom_left: ImageSource | null;
      bottom_right: ImageSource | null;
      htile: boolean | null;
      vtile: boolean | null;
      smooth: boolean;
    }
  >;
type TabEntry = ItemEntry;
type TabBarEntry = FlowEntry;
type TabsEntry = WidgetEntry;
type ColorAreaEntry = WidgetEntry & Entry<{ radius: number }>;
type RangeControlEntry = ControlEntry &
  Entry<{ text: string; min: number; max: number; step: number | null; value: number }>;
type SliderEntry = RangeControlEntry &
  Entry<{
    orientation: 'horizontal' | 'vertical';
    length: number;
    track_color: Color;
    fill_color: Color;
    grip_color: Color;
  }>;
type ColorSliderEntry = SliderEntry;
type ColorStripEntry = PartEntry & Entry<{ radius: number }>;
type ColorSwatchEntry = ItemEntry;
type ColorPickerEntry = SurfaceEntry &
  Entry<{ value: string; with_alpha: boolean; swatches: readonly string[] | null; cell_padding: number }>;
type BinEntry = WidgetEntry;
type BoardEntry = WidgetEntry & Entry<{ child_motion: ChildMotion | null }>;
type LinearBoxEntry = CellContainerEntry &
  Entry<{ default_cell_size: TrackSize; justify: 'start' | 'center' | 'end' | 'between' | 'around' | 'evenly' | null }>;
type BoxEntry = LinearBoxEntry &
  Entry<{
    row_gap: number | null;
    column_gap: number | null;
    align_baselines: boolean;
    orientation: 'horizontal' | 'vertical';
    cell_padding: number;
    max_overlap: number;
  }>;
type DeckEntry = WidgetEntry & Entry<{ state: string | null }>;
type FirstFitEntry = WidgetEntry;
type HBoxEntry = LinearBoxEntry;
type LayeredWidgetEntry = StackEntry;
type MaskEntry = BinEntry & Entry<{ shape: MaskShape }>;
type PanelEntry = FrameEntry & Entry<{ title: string; spacing: number }>;
type RuleEntry = WidgetEntry & Entry<{ color: Color; thickness: number; image: ImageSource | null }>;
type HRuleEntry = RuleEntry;
type PanelRuleEntry = HRuleEntry;
type PanelTitleEntry = LabelEntry;
type VBoxEntry = LinearBoxEntry;
type IconButtonEntry = ControlEntry &
  Entry<{
    shape:
      | 'check'
      | 'dot'
      | 'up'
      | 'down'
      | 'left'
      | 'right'
      | 'plus'
      | 'minus'
      | 'cross'
      | 'corner'
      | 'shift'
      | 'erase'
      | 'enter'
      | 'space'
      | null;
  }>;
type RolloverEntry = DeckEntry;
type BackdropEntry = WidgetEntry & Entry<{ color: Color }>;
type DialogEntry = FrameEntry &
  Entry<{
    show_duration: number;
    text: string;
    title: string;
    backdrop_color: Color;
    dismiss_on_outside_click: boolean;
    dismiss_on_back: boolean;
    spacing: number;
    max_preferred_width: number;
  }>;
type ConfirmDialogEntry = DialogEntry & Entry<{ confirm_text: string; cancel_text: string; dangerous: boolean }>;
type DialogButtonEntry = ButtonEntry;
type DialogButtonsEntry = HBoxEntry;
type DialogTextEntry = LabelEntry;
type DialogTitleEntry = LabelEntry;
type PrimaryDialogButtonEntry = DialogButtonEntry;
type OkDialogEntry = DialogEntry;
type MessageDialogEntry = OkDialogEntry & Entry<{ timeout: number | null }>;
type ProgressDialogEntry = DialogEntry & Entry<{ close_at_max: boolean; cancelable: boolean; cancel_text: string }>;
type PromptDialogEntry = DialogEntry & Entry<{ confirm_text: string; cancel_text: string }>;
type YesNoDialogEntry = DialogEntry;
type AnimatedImageEntry = ImageEntry & Entry<{ animation: FrameAnimation | null; playing: boolean }>;
type BackgroundEntry = WidgetEntry &
  Entry<{
    color: Color;
    gradient: Gradient | null;
    outline: Color;
    outline_width: number;
    border: string | null;
    border_width: number;
    border_state: 'base' | 'over' | 'down';
    radius: number | readonly number[];
    shadow: Shadow | null;
    image: ImageSource | null;
    center: ImageSource | null;
    top: ImageSource | null;
    bottom: ImageSource | null;
    left: ImageSource | null;
    right: ImageSource | null;
    top_left: ImageSource | null;
    top_right: ImageSource | null;
    bottom_left: ImageSource | null;
    bottom_right: ImageSource | null;
    htile: boolean | null;
    vtile: boolean | null;
    smooth: boolean;
  }>;
type SpacerEntry = WidgetEntry & Entry<{ min_width: number; min_height: number }>;
type PlaceholderEntry = SpacerEntry & Entry<{ color: Color }>;
type EventLoggerEntry = PlaceholderEntry;
type VRuleEntry = RuleEntry;
type DragGhostEntry = SurfaceEntry;
type DraggableEntry = SurfaceEntry;
type DropTargetEntry = SurfaceEntry &
  StateEntry<
    'accept' | 'reject',
    {
      color: Color;
      gradient: Gradient | null;
      outline: Color;
      outline_width: number;
      border: string | null;
      border_width: number;
      border_state: 'base' | 'over' | 'down';
      radius: number | readonly number[];
      shadow: Shadow | null;
      image: ImageSource | null;
      center: ImageSource | null;
      top: ImageSource | null;
      bottom: ImageSource | null;
      left: ImageSource | null;
      right: ImageSource | null;
      top_left: ImageSource | null;
      top_right: ImageSource | null;
      bottom_left: ImageSource | null;
      bottom_right: ImageSource | null;
      htile: boolean | null;
      vtile: boolean | null;
      smooth: boolean;
    }
  >;
type ItemSlotEntry = DropTargetEntry;
type EditableLabelEntry = SurfaceEntry &
  Entry<{
    text: string;
    password: boolean;
    multiline: boolean;
    max_length: number | null;
    read_only: boolean;
    input_mode: 'text' | 'numeric' | 'decimal' | 'email' | 'url' | 'search' | 'tel';
    direction: 'auto' | 'ltr' | 'rtl';
    placeholder: string;
    rows: number;
    font_name: string;
    font_size: number;
    bold: boolean;
    italic: boolean;
    letter_spacing: number;
    text_alignment: 'left' | 'center' | 'right' | null;
    text_color: Color;
    off_text_color: Color;
    placeholder_color: Color;
    selection_color: Color;
    caret_color: Color;
  }>;
type FormEntry = EditableLabelEntry &
  StateEntry<
    'invalid',
    {
      color: Color;
      gradient: Gradient | null;
      outline: Color;
      outline_width: number;
      border: string | null;
      border_width: number;
      border_state: 'base' | 'over' | 'down';
      radius: number | readonly number[];
      shadow: Shadow | null;
      image: ImageSource | null;
      center: ImageSource | null;
      top: ImageSource | null;
      bottom: ImageSource | null;
      left: ImageSource | null;
      right: ImageSource | null;
      top_left: ImageSource | null;
      top_right: ImageSource | null;
      bottom_left: ImageSource | null;
      bottom_right: ImageSource | null;
      htile: boolean | null;
      vtile: boolean | null;
      smooth: boolean;
    }
  >;
type KeyboardKeyEntry = IconButtonEntry;
type OnScreenKeyboardEntry = PopupEntry;
type SuggestionListEntry = PopupEntry;
type ScrollFrameEntry = SurfaceEntry &
  Entry<{
    scroll_direction: 'vertical' | 'horizontal' | 'both';
    inner_padding: Padding;
    drag_scroll: 'always' | 'touch' | 'never';
    inertia: boolean;
    stick_to_bottom: boolean;
    scroll_step: number;
    scroll_bars: 'auto' | 'always' | 'never';
  }>;
type ListViewEntry = ScrollFrameEntry &
  Entry<{
    item_count: number;
    item_height: number | null;
    estimated_item_height: number;
    cell_padding: number;
    selection_mode: 'none' | 'single' | 'multiple';
  }>;
type GridViewEntry = ListViewEntry & Entry<{ item_width: number }>;
type ListItemEntry = ItemEntry;
type GridItemEntry = ListItemEntry;
type ScrollPaneEntry = BinEntry &
  Entry<{
    scroll_direction: 'vertical' | 'horizontal' | 'both';
    inner_padding: Padding;
    drag_scroll: 'always' | 'touch' | 'never';
    inertia: boolean;
    stick_to_bottom: boolean;
    scroll_step: number;
    scroll_snap: 'page' | 'children' | 'center' | null;
  }>;
type TableGripEntry = WidgetEntry & Entry<{ color: Color; over_color: Color }>;
type TableHeaderEntry = SurfaceEntry & Entry<{ line_color: Color }>;
type TableHeadingEntry = ControlEntry;
type TableCellEntry = LabelEntry;
type TableRowEntry = ListItemEntry;
type TableEntry = ListViewEntry;
type TreeItemEntry = ListItemEntry;
type TreeViewEntry = ListViewEntry & Entry<{ indent: number }>;
type MenuItemEntry = ControlEntry;
type RadialItemEntry = MenuItemEntry;
type RadialMenuEntry = BaseMenuEntry & Entry<{ radius_x: number; radius_y: number; spoke_color: Color }>;
type ToastEntry = SurfaceEntry &
  Entry<{ show_duration: number; text: string; duration: number | null; corner: Anchor }>;
type ToastTextEntry = LabelEntry;
type TooltipTextEntry = LabelEntry;
type WindowBarEntry = SurfaceEntry;
type WindowTitleEntry = LabelEntry;
type WindowEntry = FrameEntry &
  Entry<{
    title: string;
    position: Partial<Point> | null;
    size: readonly number[] | null;
    movable: boolean;
    resizable: boolean;
    closable: boolean;
  }>;
type ScrollBoxEntry = ScrollFrameEntry & Entry<{ scroll_snap: 'page' | 'children' | 'center' | null }>;
type FittedScrollBoxEntry = ScrollBoxEntry;
type MoverEntry = BinEntry & Entry<{ position: Partial<Point> }>;
type PageIndicatorEntry = WidgetEntry &
  Entry<{ color: Color; current_color: Color; dot_size: number; dot_radius: number; target_size: number }>;
type PagerEntry = ScrollPaneEntry;
type ScrollBarEntry = SurfaceEntry &
  Entry<{ scale_grip: boolean; min_grip_length: number; grip_color: Color; arrows: boolean | null }>;
type HScrollBarEntry = ScrollBarEntry;
type ScrollArrowEntry = IconButtonEntry;
type ScrollGripEntry = PartEntry;
type VScrollBarEntry = ScrollBarEntry;
type ViewportEntry = ScrollPaneEntry & Entry<{ pan_speed: number }>;
type LoremIpsumEntry = LabelEntry & Entry<{ num_sentences: number; num_paragraphs: number }>;
type RichLinkEntry = WidgetEntry;
type CheckboxEntry = ControlEntry &
  Entry<{
    checked: boolean;
    checked_base: ImageSource | null;
    checked_over: ImageSource | null;
    checked_down: ImageSource | null;
    checked_off: ImageSource | null;
    unchecked_base: ImageSource | null;
    unchecked_over: ImageSource | null;
    unchecked_down: ImageSource | null;
    unchecked_off: ImageSource | null;
  }>;
type CheckIndicatorEntry = PartEntry;
type CheckMarkEntry = MarkEntry;
type RadioIndicatorEntry = CheckIndicatorEntry;
type RadioMarkEntry = CheckMarkEntry;
type SwitchIndicatorEntry = PartEntry;
type SwitchKnobEntry = PartEntry;
type RadioButtonEntry = CheckboxEntry;
type RadioGroupEntry = BinEntry & Entry<{ orientation: 'horizontal' | 'vertical'; spacing: number }>;
type SwitchEntry = CheckboxEntry;
type ToggleButtonEntry = ButtonEntry &
  Entry<{ checked: boolean; checked_text_color: Color }> &
  StateEntry<
    'checked' | 'checked_over',
    {
      color: Color;
      gradient: Gradient | null;
      outline: Color;
      outline_width: number;
      border: string | null;
      border_width: number;
      border_state: 'base' | 'over' | 'down';
      radius: number | readonly number[];
      shadow: Shadow | null;
      image: ImageSource | null;
      center: ImageSource | null;
      top: ImageSource | null;
      bottom: ImageSource | null;
      left: ImageSource | null;
      right: ImageSource | null;
      top_left: ImageSource | null;
      top_right: ImageSource | null;
      bottom_left: ImageSource | null;
      bottom_right: ImageSource | null;
      htile: boolean | null;
      vtile: boolean | null;
      smooth: boolean;
    }
  >;
type BarFillEntry = PartEntry;
type FillBarEntry = RangeControlEntry &
  Entry<{
    fill_direction: 'right' | 'left' | 'up' | 'down' | 'clockwise' | 'counterclockwise';
    length: number;
    thickness: number;
    fill_color: Color;
    fill_text_color: Color;
    trail_color: Color;
    trail_delay: number;
    trail_duration: number;
    segment_count: number | null;
    segment_gap: number;
    segment_color: Color;
  }>;
type JoystickEntry = SurfaceEntry & Entry<{ dead_zone: number }>;
type JoystickKnobEntry = PartEntry;
type ProgressBarEntry = FillBarEntry & Entry<{ indeterminate: boolean }>;
type SliderFillEntry = PartEntry;
type SliderGripEntry = PartEntry;
type SliderTrackEntry = PartEntry;
type StepperEntry = RangeControlEntry;
type FloatingTextEntry = LabelEntry;
type WorldLayerEntry = WidgetEntry &
  Entry<{
    viewport: 'layer' | 'canvas';
    overlap: 'allow' | 'hide' | 'nudge';
    scale_depth: number | null;
    min_scale: number;
    max_scale: number;
    fade_start: number;
    fade_end: number | null;
    edge_padding: number;
    arrow_size: number;
    arrow_color: Color;
  }>;
type MapLinkEntry = WidgetEntry & Entry<{ color: Color; thickness: number; dash: number }>;
type ZoomPaneEntry = WidgetEntry &
  Entry<{ min_zoom: number; max_zoom: number; inner_padding: Padding; inertia: boolean; scroll_step: number }>;

/** A theme's entries. Those of the library's classes are typed. */
export interface ThemeEntries {
  readonly Widget?: WidgetEntry;
  readonly [variant: `Widget.${string}`]: WidgetEntry | undefined;
  readonly Stack?: StackEntry;
  readonly [variant: `Stack.${string}`]: StackEntry | undefined;
  readonly Gui?: GuiEntry;
  readonly [variant: `Gui.${string}`]: GuiEntry | undefined;
  readonly OverlayGui?: OverlayGuiEntry;
  readonly [variant: `OverlayGui.${string}`]: OverlayGuiEntry | undefined;
  readonly PanningGui?: PanningGuiEntry;
  readonly [variant: `PanningGui.${string}`]: PanningGuiEntry | undefined;
  readonly SharedGui?: SharedGuiEntry;
  readonly [variant: `SharedGui.${string}`]: SharedGuiEntry | undefined;
  readonly TextureGui?: TextureGuiEntry;
  readonly [variant: `TextureGui.${string}`]: TextureGuiEntry | undefined;
  readonly WorkerGui?: WorkerGuiEntry;
  readonly [variant: `WorkerGui.${string}`]: WorkerGuiEntry | undefined;
  readonly Flow?: FlowEntry;
  readonly [variant: `Flow.${string}`]: FlowEntry | undefined;
  readonly ActionBar?: ActionBarEntry;
  readonly [variant: `ActionBar.${string}`]: ActionBarEntry | undefined;
  readonly ActionHint?: ActionHintEntry;
  readonly [variant: `ActionHint.${string}`]: ActionHintEntry | undefined;
  readonly Button?: ButtonEntry;
  readonly [variant: `Button.${string}`]: ButtonEntry | undefined;
  readonly HoldButton?: HoldButtonEntry;
  readonly [variant: `HoldButton.${string}`]: HoldButtonEntry | undefined;
  readonly Mark?: MarkEntry;
  readonly [variant: `Mark.${string}`]: MarkEntry | undefined;
  readonly HoldRing?: HoldRingEntry;
  readonly [variant: `HoldRing.${string}`]: HoldRingEntry | undefined;
  readonly Prompt?: PromptEntry;
  readonly [variant: `Prompt.${string}`]: PromptEntry | undefined;
  readonly Frame?: FrameEntry;
  readonly [variant: `Frame.${string}`]: FrameEntry | undefined;
  readonly DialogueBox?: DialogueBoxEntry;
  readonly [variant: `DialogueBox.${string}`]: DialogueBoxEntry | undefined;
  readonly DialogueChoice?: DialogueChoiceEntry;
  readonly [variant: `DialogueChoice.${string}`]: DialogueChoiceEntry | undefined;
  readonly DialogueMore?: DialogueMoreEntry;
  readonly [variant: `DialogueMore.${string}`]: DialogueMoreEntry | undefined;
  readonly Image?: ImageEntry;
  readonly [variant: `Image.${string}`]: ImageEntry | undefined;
  readonly DialoguePortrait?: DialoguePortraitEntry;
  readonly [variant: `DialoguePortrait.${string}`]: DialoguePortraitEntry | undefined;
  readonly Label?: LabelEntry;
  readonly [variant: `Label.${string}`]: LabelEntry | undefined;
  readonly DialogueSpeaker?: DialogueSpeakerEntry;
  readonly [variant: `DialogueSpeaker.${string}`]: DialogueSpeakerEntry | undefined;
  readonly RichLabel?: RichLabelEntry;
  readonly [variant: `RichLabel.${string}`]: RichLabelEntry | undefined;
  readonly DialogueText?: DialogueTextEntry;
  readonly [variant: `DialogueText.${string}`]: DialogueTextEntry | undefined;
  readonly Popup?: PopupEntry;
  readonly [variant: `Popup.${string}`]: PopupEntry | undefined;
  readonly Tooltip?: TooltipEntry;
  readonly [variant: `Tooltip.${string}`]: TooltipEntry | undefined;
  readonly HelpTooltip?: HelpTooltipEntry;
  readonly [variant: `HelpTooltip.${string}`]: HelpTooltipEntry | undefined;
  readonly TourButton?: TourButtonEntry;
  readonly [variant: `TourButton.${string}`]: TourButtonEntry | undefined;
  readonly TourCard?: TourCardEntry;
  readonly [variant: `TourCard.${string}`]: TourCardEntry | undefined;
  readonly Part?: PartEntry;
  readonly [variant: `Part.${string}`]: PartEntry | undefined;
  readonly TourFinger?: TourFingerEntry;
  readonly [variant: `TourFinger.${string}`]: TourFingerEntry | undefined;
  readonly TourLayer?: TourLayerEntry;
  readonly [variant: `TourLayer.${string}`]: TourLayerEntry | undefined;
  readonly ScreenStack?: ScreenStackEntry;
  readonly [variant: `ScreenStack.${string}`]: ScreenStackEntry | undefined;
  readonly Screen?: ScreenEntry;
  readonly [variant: `Screen.${string}`]: ScreenEntry | undefined;
  readonly SettingLabel?: SettingLabelEntry;
  readonly [variant: `SettingLabel.${string}`]: SettingLabelEntry | undefined;
  readonly Grid?: GridEntry;
  readonly [variant: `Grid.${string}`]: GridEntry | undefined;
  readonly SettingsGrid?: SettingsGridEntry;
  readonly [variant: `SettingsGrid.${string}`]: SettingsGridEntry | undefined;
  readonly SettingsPanel?: SettingsPanelEntry;
  readonly [variant: `SettingsPanel.${string}`]: SettingsPanelEntry | undefined;
  readonly Dropdown?: DropdownEntry;
  readonly [variant: `Dropdown.${string}`]: DropdownEntry | undefined;
  readonly Menu?: MenuEntry;
  readonly [variant: `Menu.${string}`]: MenuEntry | undefined;
  readonly DropdownList?: DropdownListEntry;
  readonly [variant: `DropdownList.${string}`]: DropdownListEntry | undefined;
  readonly KeyBinder?: KeyBinderEntry;
  readonly [variant: `KeyBinder.${string}`]: KeyBinderEntry | undefined;
  readonly Selector?: SelectorEntry;
  readonly [variant: `Selector.${string}`]: SelectorEntry | undefined;
  readonly Item?: ItemEntry;
  readonly [variant: `Item.${string}`]: ItemEntry | undefined;
  readonly Tab?: TabEntry;
  readonly [variant: `Tab.${string}`]: TabEntry | undefined;
  readonly TabBar?: TabBarEntry;
  readonly [variant: `TabBar.${string}`]: TabBarEntry | undefined;
  readonly Tabs?: TabsEntry;
  readonly [variant: `Tabs.${string}`]: TabsEntry | undefined;
  readonly ColorArea?: ColorAreaEntry;
  readonly [variant: `ColorArea.${string}`]: ColorAreaEntry | undefined;
  readonly Slider?: SliderEntry;
  readonly [variant: `Slider.${string}`]: SliderEntry | undefined;
  readonly ColorSlider?: ColorSliderEntry;
  readonly [variant: `ColorSlider.${string}`]: ColorSliderEntry | undefined;
  readonly ColorStrip?: ColorStripEntry;
  readonly [variant: `ColorStrip.${string}`]: ColorStripEntry | undefined;
  readonly ColorSwatch?: ColorSwatchEntry;
  readonly [variant: `ColorSwatch.${string}`]: ColorSwatchEntry | undefined;
  readonly ColorPicker?: ColorPickerEntry;
  readonly [variant: `ColorPicker.${string}`]: ColorPickerEntry | undefined;
  readonly Bin?: BinEntry;
  readonly [variant: `Bin.${string}`]: BinEntry | undefined;
  readonly Board?: BoardEntry;
  readonly [variant: `Board.${string}`]: BoardEntry | undefined;
  readonly Box?: BoxEntry;
  readonly [variant: `Box.${string}`]: BoxEntry | undefined;
  readonly Deck?: DeckEntry;
  readonly [variant: `Deck.${string}`]: DeckEntry | undefined;
  readonly FirstFit?: FirstFitEntry;
  readonly [variant: `FirstFit.${string}`]: FirstFitEntry | undefined;
  readonly HBox?: HBoxEntry;
  readonly [variant: `HBox.${string}`]: HBoxEntry | undefined;
  readonly LayeredWidget?: LayeredWidgetEntry;
  readonly [variant: `LayeredWidget.${string}`]: LayeredWidgetEntry | undefined;
  readonly Mask?: MaskEntry;
  readonly [variant: `Mask.${string}`]: MaskEntry | undefined;
  readonly Panel?: PanelEntry;
  readonly [variant: `Panel.${string}`]: PanelEntry | undefined;
  readonly Rule?: RuleEntry;
  readonly [variant: `Rule.${string}`]: RuleEntry | undefined;
  readonly HRule?: HRuleEntry;
  readonly [variant: `HRule.${string}`]: HRuleEntry | undefined;
  readonly PanelRule?: PanelRuleEntry;
  readonly [variant: `PanelRule.${string}`]: PanelRuleEntry | undefined;
  readonly PanelTitle?: PanelTitleEntry;
  readonly [variant: `PanelTitle.${string}`]: PanelTitleEntry | undefined;
  readonly VBox?: VBoxEntry;
  readonly [variant: `VBox.${string}`]: VBoxEntry | undefined;
  readonly IconButton?: IconButtonEntry;
  readonly [variant: `IconButton.${string}`]: IconButtonEntry | undefined;
  readonly Rollover?: RolloverEntry;
  readonly [variant: `Rollover.${string}`]: RolloverEntry | undefined;
  readonly Backdrop?: BackdropEntry;
  readonly [variant: `Backdrop.${string}`]: BackdropEntry | undefined;
  readonly Dialog?: DialogEntry;
  readonly [variant: `Dialog.${string}`]: DialogEntry | undefined;
  readonly ConfirmDialog?: ConfirmDialogEntry;
  readonly [variant: `ConfirmDialog.${string}`]: ConfirmDialogEntry | undefined;
  readonly DialogButton?: DialogButtonEntry;
  readonly [variant: `DialogButton.${string}`]: DialogButtonEntry | undefined;
  readonly DialogButtons?: DialogButtonsEntry;
  readonly [variant: `DialogButtons.${string}`]: DialogButtonsEntry | undefined;
  readonly DialogText?: DialogTextEntry;
  readonly [variant: `DialogText.${string}`]: DialogTextEntry | undefined;
  readonly DialogTitle?: DialogTitleEntry;
  readonly [variant: `DialogTitle.${string}`]: DialogTitleEntry | undefined;
  readonly PrimaryDialogButton?: PrimaryDialogButtonEntry;
  readonly [variant: `PrimaryDialogButton.${string}`]: PrimaryDialogButtonEntry | undefined;
  readonly OkDialog?: OkDialogEntry;
  readonly [variant: `OkDialog.${string}`]: OkDialogEntry | undefined;
  readonly MessageDialog?: MessageDialogEntry;
  readonly [variant: `MessageDialog.${string}`]: MessageDialogEntry | undefined;
  readonly ProgressDialog?: ProgressDialogEntry;
  readonly [variant: `ProgressDialog.${string}`]: ProgressDialogEntry | undefined;
  readonly PromptDialog?: PromptDialogEntry;
  readonly [variant: `PromptDialog.${string}`]: PromptDialogEntry | undefined;
  readonly YesNoDialog?: YesNoDialogEntry;
  readonly [variant: `YesNoDialog.${string}`]: YesNoDialogEntry | undefined;
  readonly AnimatedImage?: AnimatedImageEntry;
  readonly [variant: `AnimatedImage.${string}`]: AnimatedImageEntry | undefined;
  readonly Background?: BackgroundEntry;
  readonly [variant: `Background.${string}`]: BackgroundEntry | undefined;
  readonly Spacer?: SpacerEntry;
  readonly [variant: `Spacer.${string}`]: SpacerEntry | undefined;
  readonly Placeholder?: PlaceholderEntry;
  readonly [variant: `Placeholder.${string}`]: PlaceholderEntry | undefined;
  readonly EventLogger?: EventLoggerEntry;
  readonly [variant: `EventLogger.${string}`]: EventLoggerEntry | undefined;
  readonly VRule?: VRuleEntry;
  readonly [variant: `VRule.${string}`]: VRuleEntry | undefined;
  readonly DragGhost?: DragGhostEntry;
  readonly [variant: `DragGhost.${string}`]: DragGhostEntry | undefined;
  readonly Draggable?: DraggableEntry;
  readonly [variant: `Draggable.${string}`]: DraggableEntry | undefined;
  readonly DropTarget?: DropTargetEntry;
  readonly [variant: `DropTarget.${string}`]: DropTargetEntry | undefined;
  readonly ItemSlot?: ItemSlotEntry;
  readonly [variant: `ItemSlot.${string}`]: ItemSlotEntry | undefined;
  readonly EditableLabel?: EditableLabelEntry;
  readonly [variant: `EditableLabel.${string}`]: EditableLabelEntry | undefined;
  readonly Form?: FormEntry;
  readonly [variant: `Form.${string}`]: FormEntry | undefined;
  readonly KeyboardKey?: KeyboardKeyEntry;
  readonly [variant: `KeyboardKey.${string}`]: KeyboardKeyEntry | undefined;
  readonly OnScreenKeyboard?: OnScreenKeyboardEntry;
  readonly [variant: `OnScreenKeyboard.${string}`]: OnScreenKeyboardEntry | undefined;
  readonly SuggestionList?: SuggestionListEntry;
  readonly [variant: `SuggestionList.${string}`]: SuggestionListEntry | undefined;
  readonly ListView?: ListViewEntry;
  readonly [variant: `ListView.${string}`]: ListViewEntry | undefined;
  readonly GridView?: GridViewEntry;
  readonly [variant: `GridView.${string}`]: GridViewEntry | undefined;
  readonly ListItem?: ListItemEntry;
  readonly [variant: `ListItem.${string}`]: ListItemEntry | undefined;
  readonly GridItem?: GridItemEntry;
  readonly [variant: `GridItem.${string}`]: GridItemEntry | undefined;
  readonly ScrollPane?: ScrollPaneEntry;
  readonly [variant: `ScrollPane.${string}`]: ScrollPaneEntry | undefined;
  readonly TableGrip?: TableGripEntry;
  readonly [variant: `TableGrip.${string}`]: TableGripEntry | undefined;
  readonly TableHeader?: TableHeaderEntry;
  readonly [variant: `TableHeader.${string}`]: TableHeaderEntry | undefined;
  readonly TableHeading?: TableHeadingEntry;
  readonly [variant: `TableHeading.${string}`]: TableHeadingEntry | undefined;
  readonly TableCell?: TableCellEntry;
  readonly [variant: `TableCell.${string}`]: TableCellEntry | undefined;
  readonly TableRow?: TableRowEntry;
  readonly [variant: `TableRow.${string}`]: TableRowEntry | undefined;
  readonly Table?: TableEntry;
  readonly [variant: `Table.${string}`]: TableEntry | undefined;
  readonly TreeItem?: TreeItemEntry;
  readonly [variant: `TreeItem.${string}`]: TreeItemEntry | undefined;
  readonly TreeView?: TreeViewEntry;
  readonly [variant: `TreeView.${string}`]: TreeViewEntry | undefined;
  readonly MenuItem?: MenuItemEntry;
  readonly [variant: `MenuItem.${string}`]: MenuItemEntry | undefined;
  readonly RadialItem?: RadialItemEntry;
  readonly [variant: `RadialItem.${string}`]: RadialItemEntry | undefined;
  readonly RadialMenu?: RadialMenuEntry;
  readonly [variant: `RadialMenu.${string}`]: RadialMenuEntry | undefined;
  readonly Toast?: ToastEntry;
  readonly [variant: `Toast.${string}`]: ToastEntry | undefined;
  readonly ToastText?: ToastTextEntry;
  readonly [variant: `ToastText.${string}`]: ToastTextEntry | undefined;
  readonly TooltipText?: TooltipTextEntry;
  readonly [variant: `TooltipText.${string}`]: TooltipTextEntry | undefined;
  readonly WindowBar?: WindowBarEntry;
  readonly [variant: `WindowBar.${string}`]: WindowBarEntry | undefined;
  readonly WindowTitle?: WindowTitleEntry;
  readonly [variant: `WindowTitle.${string}`]: WindowTitleEntry | undefined;
  readonly Window?: WindowEntry;
  readonly [variant: `Window.${string}`]: WindowEntry | undefined;
  readonly ScrollBox?: ScrollBoxEntry;
  readonly [variant: `ScrollBox.${string}`]: ScrollBoxEntry | undefined;
  readonly FittedScrollBox?: FittedScrollBoxEntry;
  readonly [variant: `FittedScrollBox.${string}`]: FittedScrollBoxEntry | undefined;
  readonly Mover?: MoverEntry;
  readonly [variant: `Mover.${string}`]: MoverEntry | undefined;
  readonly PageIndicator?: PageIndicatorEntry;
  readonly [variant: `PageIndicator.${string}`]: PageIndicatorEntry | undefined;
  readonly Pager?: PagerEntry;
  readonly [variant: `Pager.${string}`]: PagerEntry | undefined;
  readonly ScrollBar?: ScrollBarEntry;
  readonly [variant: `ScrollBar.${string}`]: ScrollBarEntry | undefined;
  readonly HScrollBar?: HScrollBarEntry;
  readonly [variant: `HScrollBar.${string}`]: HScrollBarEntry | undefined;
  readonly ScrollArrow?: ScrollArrowEntry;
  readonly [variant: `ScrollArrow.${string}`]: ScrollArrowEntry | undefined;
  readonly ScrollGrip?: ScrollGripEntry;
  readonly [variant: `ScrollGrip.${string}`]: ScrollGripEntry | undefined;
  readonly VScrollBar?: VScrollBarEntry;
  readonly [variant: `VScrollBar.${string}`]: VScrollBarEntry | undefined;
  readonly Viewport?: ViewportEntry;
  readonly [variant: `Viewport.${string}`]: ViewportEntry | undefined;
  readonly LoremIpsum?: LoremIpsumEntry;
  readonly [variant: `LoremIpsum.${string}`]: LoremIpsumEntry | undefined;
  readonly RichLink?: RichLinkEntry;
  readonly [variant: `RichLink.${string}`]: RichLinkEntry | undefined;
  readonly Checkbox?: CheckboxEntry;
  readonly [variant: `Checkbox.${string}`]: CheckboxEntry | undefined;
  readonly CheckIndicator?: CheckIndicatorEntry;
  readonly [variant: `CheckIndicator.${string}`]: CheckIndicatorEntry | undefined;
  readonly CheckMark?: CheckMarkEntry;
  readonly [variant: `CheckMark.${string}`]: CheckMarkEntry | undefined;
  readonly RadioIndicator?: RadioIndicatorEntry;
  readonly [variant: `RadioIndicator.${string}`]: RadioIndicatorEntry | undefined;
  readonly RadioMark?: RadioMarkEntry;
  readonly [variant: `RadioMark.${string}`]: RadioMarkEntry | undefined;
  readonly SwitchIndicator?: SwitchIndicatorEntry;
  readonly [variant: `SwitchIndicator.${string}`]: SwitchIndicatorEntry | undefined;
  readonly SwitchKnob?: SwitchKnobEntry;
  readonly [variant: `SwitchKnob.${string}`]: SwitchKnobEntry | undefined;
  readonly RadioButton?: RadioButtonEntry;
  readonly [variant: `RadioButton.${string}`]: RadioButtonEntry | undefined;
  readonly RadioGroup?: RadioGroupEntry;
  readonly [variant: `RadioGroup.${string}`]: RadioGroupEntry | undefined;
  readonly Switch?: SwitchEntry;
  readonly [variant: `Switch.${string}`]: SwitchEntry | undefined;
  readonly ToggleButton?: ToggleButtonEntry;
  readonly [variant: `ToggleButton.${string}`]: ToggleButtonEntry | undefined;
  readonly BarFill?: BarFillEntry;
  readonly [variant: `BarFill.${string}`]: BarFillEntry | undefined;
  readonly FillBar?: FillBarEntry;
  readonly [variant: `FillBar.${string}`]: FillBarEntry | undefined;
  readonly Joystick?: JoystickEntry;
  readonly [variant: `Joystick.${string}`]: JoystickEntry | undefined;
  readonly JoystickKnob?: JoystickKnobEntry;
  readonly [variant: `JoystickKnob.${string}`]: JoystickKnobEntry | undefined;
  readonly ProgressBar?: ProgressBarEntry;
  readonly [variant: `ProgressBar.${string}`]: ProgressBarEntry | undefined;
  readonly SliderFill?: SliderFillEntry;
  readonly [variant: `SliderFill.${string}`]: SliderFillEntry | undefined;
  readonly SliderGrip?: SliderGripEntry;
  readonly [variant: `SliderGrip.${string}`]: SliderGripEntry | undefined;
  readonly SliderTrack?: SliderTrackEntry;
  readonly [variant: `SliderTrack.${string}`]: SliderTrackEntry | undefined;
  readonly Stepper?: StepperEntry;
  readonly [variant: `Stepper.${string}`]: StepperEntry | undefined;
  readonly FloatingText?: FloatingTextEntry;
  readonly [variant: `FloatingText.${string}`]: FloatingTextEntry | undefined;
  readonly WorldLayer?: WorldLayerEntry;
  readonly [variant: `WorldLayer.${string}`]: WorldLayerEntry | undefined;
  readonly MapLink?: MapLinkEntry;
  readonly [variant: `MapLink.${string}`]: MapLinkEntry | undefined;
  readonly ZoomPane?: ZoomPaneEntry;
  readonly [variant: `ZoomPane.${string}`]: ZoomPaneEntry | undefined;
  readonly [key: string]: object | undefined;
}
