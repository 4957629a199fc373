import { checkSize, demand, UsageError } from '../errors.js';
import { type Alignment, checkAlignment } from '../geometry/alignment.js';
import type { Padding } from '../geometry/insets.js';
import { checkRect, isEmpty, type Point, type Rect, rectOf, type Size } from '../geometry/rect.js';
import type { Transform } from '../geometry/transform.js';
import type { Color } from '../paint/color.js';
import type { Painter } from '../paint/painter.js';
import { naturalSize } from '../pictures/image.js';
import type { ImageSource } from '../platform.js';
import type { Font, FontSpec } from '../text/font.js';
import { activate } from './activation.js';
import { hasPlace, rectInGui, toLocal, visibleBox } from './coordinates.js';
import { findDrawingProblems } from './debug/drawing.js';
import { type PlacementColors, showPlacement } from './debug/placement.js';
import { claimLargestChild, claimTallestChild, fillWithChildren, settledHeight } from './default-layout.js';
import { pathOf } from './describe.js';
import type { Description } from './description.js';
import { isRightToLeft, type LayoutDirection } from './direction.js';
import { WIDGET_EVENTS } from './event-table.js';
import {
  addShortcut,
  popHandlers,
  pushHandlers,
  relayEvents,
  startEvent,
  startTimer,
  stopEvent,
  whileAttached,
} from './event-tools.js';
import type {
  EventDetail,
  GuiEvent,
  Handlers,
  KeyEvent,
  ListenOptions,
  WidgetEvents,
  WidgetMethods,
} from './event-types.js';
import { bubble, demandEvent, subscribe, unsubscribe } from './events.js';
import { flagProperty, tieFlag } from './flags.js';
import type { FocusShape } from './focus-ring.js';
import { setOwnState } from './inherited.js';
import { type Claim, type Group, NODE, Node, type RolloverState, type WidgetState } from './node.js';
import { storeOptions } from './options.js';
import { settleClaim } from './passes/claim.js';
import { assign, heightInCell } from './passes/resize.js';
import type { TextSource } from './readable.js';
import { sharedFonts } from './resources.js';
import { reveal } from './reveal.js';
import { CLAIM, mark, markClaimOf, REDRAW, REGROUP, RESTYLE } from './stale.js';
import { accessorFor, noteReading } from './style/accessor.js';
import type { AddedProperty } from './style/added-property.js';
import { classInfoOf } from './style/class-info.js';
import { resolveStateStyles, resolveStyle } from './style/read.js';
import type { Theme, ThemeDefaults } from './style/theme.js';
import { setTheme, themeOf } from './style/theming.js';
import type { Customization, Live, ResolvedStateStyle, ResolvedStyle, StateStyles, Styles } from './style/types.js';
import { demandStyle, forwardStyles, writeStyle, writeStyles } from './style/write.js';
import {
  attach,
  type AttachOptions,
  childrenOf,
  demandChild,
  demandWidget,
  detach,
  leaveParent,
  move,
  setGroup,
} from './tree.js';
import { WIDGET_STYLES, type WidgetOptions, type WidgetStyles } from './widget-styles.js';

/**
 * A widget with these events. `Widget & { eventTypes: Events }` would say the same, but TypeScript then compares all the
 * members of a widget again for each subclass, which makes checking a program seven times as slow.
 */
interface WithEvents<Events> {
  readonly eventTypes: Events;
  /** @internal */
  readonly [NODE]: Node;
}

export type { WidgetOptions };

/** An inner class, which its owner makes with no arguments. */
export type WidgetClass<Instance extends Widget = Widget> = new () => Instance;

export interface Widget extends WidgetStyles, WidgetMethods {
  /** Whether `hide()` is in force on this widget itself. `isHidden` also counts its ancestors, and `collapsed`. */
  hidden: boolean;
  /** Whether `disable()` is in force on this widget itself. `isEnabled` also counts its ancestors. */
  disabled: boolean;
}

/**
 * The base of everything in a GUI. By itself it draws nothing, claims its largest child and gives each its whole rect.
 *
 * @example
 * class Dot extends Widget {
 *   protected doClaim() {
 *     return { width: 16, height: 16 };
 *   }
 *   protected doDraw(painter: Painter) {
 *     painter.fillRect(0, 0, painter.width, painter.height, 'gold');
 *   }
 * }
 */
export class Widget {
  /** The name that themes know this class by. A subclass has one only if it declares its own. */
  static themeKey: string = 'Widget';
  /** This class's entries in the built-in theme, and so in every theme that extends it. They may use its tokens. */
  static themeDefaults: ThemeDefaults = { Widget: { focus_ring_color: '$focus' } };
  /** The styles that this class adds. */
  static styles: Styles = WIDGET_STYLES;
  /** The `<state>_<attribute>` styles that this class adds. */
  declare static stateStyles?: StateStyles;
  /** The events that this class adds. */
  static events: readonly string[] = WIDGET_EVENTS;
  /** The options that this class's constructor takes out before `super`, so that an error can suggest them. */
  declare static ownOptions?: readonly string[];
  /** Says that this class's `doClaimHeight` is needed only while it or a descendant has a preferred width. */
  static claimsHeightOnDemand: boolean = true;
  /** Whether a right-to-left layout turns round the places and groups that this class gives its children. */
  static mirrorsChildren: boolean = true;
  /** Properties that this class gained after its release, and that give way to a subclass's own of the same name. */
  static addedProperties: Readonly<Record<string, AddedProperty>> = {
    hidden: /*#__PURE__*/ flagProperty('hidden'),
    disabled: /*#__PURE__*/ flagProperty('disabled'),
  };

  declare static custom_padding?: Padding;
  declare static custom_alignment?: Alignment | (string & {});
  declare static custom_size_hint?: readonly number[];
  declare static custom_max_size?: readonly (number | null)[] | null;
  declare static custom_aspect_ratio?: number | null;
  declare static custom_when?: WidgetStyles['when'];
  declare static custom_layout_direction?: LayoutDirection | (string & {}) | null;
  declare static custom_opacity?: number;
  declare static custom_transform?: Transform | null;
  declare static custom_cache_as_bitmap?: boolean | null;
  declare static custom_cursor?: string | null;
  declare static custom_solid?: boolean | null;
  declare static custom_grab_mouse_on_click?: boolean;
  declare static custom_propagate_mouse_events?: boolean;
  declare static custom_focusable?: boolean | null;
  declare static custom_focus_on_click?: boolean;
  declare static custom_preserve_focus?: boolean;
  declare static custom_autofocus?: boolean;
  declare static custom_tab_order?: number;
  declare static custom_neighbors?: WidgetStyles['neighbors'];
  declare static custom_wrap_focus?: boolean;
  declare static custom_modal?: boolean;
  declare static custom_focus_ring_color?: Color;
  declare static custom_accessible_name?: TextSource | null;
  declare static custom_accessible_description?: TextSource | null;
  declare static custom_accessible_role?: string | null;
  declare static custom_help_id?: string | null;
  declare static custom_cues?: WidgetStyles['cues'];
  declare static custom_variant?: string | null;

  /** Returns a subclass with these statics. They are typed strictly here, and stay wide for further subclasses. */
  static styled<Class extends abstract new (...args: never[]) => Widget>(
    this: Class,
    statics: Customization<Class>,
  ): Class {
    const Styled = class extends (this as unknown as typeof Widget) {};
    // With no name of its own, it goes by that of its base.
    Object.defineProperty(Styled, 'name', { value: '' });
    return Object.assign(Styled, statics) as unknown as Class;
  }

  /** Gives `on` and `emit` their types, and has no value. A subclass with more events declares it again. */
  declare readonly eventTypes: WidgetEvents;
  /** @internal */
  readonly [NODE]: Node;

  constructor(options: Live<WidgetOptions> = {}) {
    this[NODE] = new Node(this, classInfoOf(new.target, accessorFor));
    storeOptions(this[NODE], options);
  }

  // The tree

  get parent(): Widget | null {
    return this[NODE].parent?.widget ?? null;
  }

  /** Whether `other` is this widget or one of its descendants. */
  contains(other: Widget | null): boolean {
    return !!other?.[NODE].isWithin(this[NODE]);
  }

  /** A snapshot, which later changes to the tree leave alone. */
  get children(): readonly Widget[] {
    return childrenOf(this[NODE]);
  }

  /** The same as `children[0]`, without making the snapshot. */
  get firstChild(): Widget | null {
    return this[NODE].first?.widget ?? null;
  }

  /** The same as `children.length`, without making the snapshot. */
  get childCount(): number {
    return this[NODE].childCount;
  }

  /** Whether the widget is in a GUI. */
  get isAttached(): boolean {
    return this[NODE].stage !== null;
  }

  /** Takes the widget out of whatever holds it. With no parent, it does nothing. */
  removeFromParent(): void {
    leaveParent(this);
  }

  /** The widget's path, as errors print it: `Gui > VBox > Button "Play"`. */
  toString(): string {
    return pathOf(this[NODE]);
  }

  // Geometry. Reading any of it settles layout first.

  /** In GUI coordinates, with transforms. It is all zeros for a widget that is collapsed or in no GUI. */
  get rect(): Rect {
    this[NODE].stage?.settle();
    return rectInGui(this[NODE]);
  }

  /** The part of `rect` that scrolling and the canvas leave, or null if none shows. */
  get visibleRect(): Rect | null {
    const node = this[NODE];
    node.stage?.settle();
    const box = !node.hidden && hasPlace(node) && visibleBox(node);
    return box && !isEmpty(box) ? rectOf(box) : null;
  }

  /** The least width that the widget needs, padding included. */
  get claimedWidth(): number {
    const node = this[NODE];
    settleClaim(node);
    return node.collapsed ? 0 : node.claimedWidth;
  }

  /** The least height at the settled width, padding included. During layout it is that of `doClaim`. */
  get claimedHeight(): number {
    settleClaim(this[NODE]);
    return settledHeight(this[NODE]);
  }

  /** The width that the widget would rather have, padding included. */
  get preferredWidth(): number {
    const node = this[NODE];
    return this.claimedWidth + (node.collapsed ? 0 : node.preferredWidth - node.leastWidth);
  }

  /** Whether `layoutDirection`, here or on an ancestor, is `'rtl'`. What a widget draws itself is not mirrored for it. */
  get isRightToLeft(): boolean {
    this[NODE].stage?.settle();
    return isRightToLeft(this[NODE]);
  }

  /** The height that the widget would claim in a cell of this width. */
  claimHeightAt(width: number, cellAlignment: Alignment = 'fill'): number {
    demand(this, 'width', width, checkSize);
    settleClaim(this[NODE]);
    return heightInCell(this[NODE], width, cellAlignment);
  }

  /** Maps a point in GUI coordinates to the widget's own. */
  toLocal(x: number, y: number): Point {
    this[NODE].stage?.settle();
    return toLocal(this[NODE], x, y);
  }

  /** Asks for a new claim, layout and drawing. */
  repack(): void {
    mark(this[NODE], CLAIM | REDRAW);
  }

  /** Asks for the widget to be drawn again. */
  redraw(): void {
    mark(this[NODE], REDRAW);
  }

  // State. Descendants inherit being hidden and being disabled.

  /** Stops drawing the widget and sending it input. It keeps its space. */
  hide(): void {
    setOwnState(this[NODE], 'selfHidden', true);
  }

  unhide(): void {
    setOwnState(this[NODE], 'selfHidden', false);
  }

  get isHidden(): boolean {
    return this[NODE].hidden;
  }

  /** A collapsed widget is hidden, and gives up its space. */
  get collapsed(): boolean {
    return this[NODE].collapsed;
  }

  set collapsed(collapsed: boolean) {
    setOwnState(this[NODE], 'collapsed', tieFlag(this[NODE], 'collapsed', collapsed));
  }

  enable(): void {
    setOwnState(this[NODE], 'selfDisabled', false);
  }

  /** Stops sending the widget input. If it is solid, it still keeps that input from the game. */
  disable(): void {
    setOwnState(this[NODE], 'selfDisabled', true);
  }

  get isEnabled(): boolean {
    return !this[NODE].disabled;
  }

  /** A widget that reads its own in `doDraw` is redrawn when it changes. */
  get rolloverState(): RolloverState {
    const node = this[NODE];
    if (node.stage?.drawing === node) node.ownExtras.drawsRollover = true;
    else if (node.stage?.input?.isRouting === false) node.stage.settle();
    return node.rollover;
  }

  // Focus

  /** Focuses the widget, or the first focusable one inside it, and scrolls it into view. Returns whether it could. */
  focus(): boolean {
    return this[NODE].stage?.input?.focus(this[NODE]) ?? false;
  }

  /** Gives the keys back to the game, if this widget or one inside it has focus and no dialog is open. */
  unfocus(): void {
    const input = this[NODE].stage?.input;
    if (input?.focusedNode?.isWithin(this[NODE])) input.focus(null);
  }

  get isFocused(): boolean {
    return this[NODE].stage?.input?.focusedNode === this[NODE];
  }

  scrollIntoView(): void {
    reveal(this[NODE]);
  }

  /**
   * Runs `handler`, or with none clicks the widget, on a key (`'Ctrl+S'`), a pad button (`'PadStart'`) or an action
   * (`'back'`). It rests while the widget is hidden, disabled or under a modal. Returns a function that removes it.
   */
  addShortcut(keys: string, handler?: (event: KeyEvent) => unknown): () => void {
    return addShortcut(this[NODE], keys, handler);
  }

  // Events

  /** Adds a handler, and returns a function that removes it. */
  on<Events, Type extends keyof Events & string>(
    this: WithEvents<Events>,
    type: Type,
    handler: (event: Events[Type]) => unknown,
    options?: ListenOptions,
  ): () => void {
    return subscribe(this[NODE], type, handler, options);
  }

  once<Events, Type extends keyof Events & string>(
    this: WithEvents<Events>,
    type: Type,
    handler: (event: Events[Type]) => unknown,
    options?: ListenOptions,
  ): () => void {
    return subscribe(this[NODE], type, handler, { ...options, once: true });
  }

  off<Events, Type extends keyof Events & string>(
    this: WithEvents<Events>,
    type: Type,
    handler: (event: Events[Type]) => unknown,
  ): void {
    unsubscribe(this[NODE], type, handler);
  }

  /** Adds a set of handlers that run before all earlier ones, until `popHandlers`. */
  pushHandlers(handlers: Handlers<WidgetEvents>): void;
  pushHandlers(handlers: Handlers<this['eventTypes']>): void;
  pushHandlers(handlers: object): void {
    pushHandlers(this[NODE], handlers);
  }

  popHandlers(): void {
    popHandlers(this[NODE]);
  }

  /** Emits another widget's events as this one's own, until the returned function is called. */
  relayEventsFrom<Events>(this: WithEvents<Events>, source: Widget, ...types: (keyof Events & string)[]): () => void {
    return relayEvents(this[NODE], demandWidget(this[NODE], source), types);
  }

  /** Emits an event, with `dt`, every `interval` milliseconds while in a GUI. The default is every frame. */
  startEvent<Events>(this: WithEvents<Events>, type: keyof Events & string, interval = 0): void {
    startEvent(this[NODE], type, interval);
  }

  stopEvent<Events>(this: WithEvents<Events>, type: keyof Events & string): void {
    stopEvent(this[NODE], type);
  }

  // Styles and debugging

  /**
   * The theme in force here. Setting it restyles this widget and its descendants, and `undefined` goes back to the
   * parent's. A theme with a mistake is refused, and the current one stays.
   */
  get theme(): Theme | null {
    return themeOf(this[NODE])?.source ?? null;
  }

  set theme(theme: Theme | null | undefined) {
    setTheme(this[NODE], theme);
  }

  /** Drops this instance's own value of a style, so that the class or the theme decides again. */
  resetStyle(name: string): void {
    writeStyle(this[NODE], name, undefined);
  }

  /** A style's value, and where it came from. */
  resolveStyle(name: string): ResolvedStyle {
    demandStyle(this[NODE], name);
    noteReading(this[NODE], name);
    return resolveStyle(this[NODE], name);
  }

  /** Draws the claimed, assigned and content rectangles above everything, until the returned function is called. */
  debugPlacementProblems(colors: PlacementColors = {}): () => void {
    return showPlacement(this[NODE], colors);
  }

  /** Logs and returns the reasons why the widget cannot be seen. */
  debugDrawingProblems(): string[] {
    const problems = findDrawingProblems(this[NODE]);
    console.log(problems.join('\n') || `${this}: no problems found.`);
    return problems;
  }

  // Hooks. Sizes and positions are in the widget's own coordinates.

  /**
   * Styles have changed, and layout is about to run. A new `opacity` or `transform` counts only once a hook has read
   * one of those. If the base class is not Widget, call `super`.
   */
  protected doRestyle(): void {}

  /** Hover, press, focus or being disabled has changed. If the base class is not Widget, call `super`. */
  protected doChangeState(_state: WidgetState): void {}

  /** The widget has been hidden or shown, by itself or with an ancestor. */
  protected doChangeVisibility(): void {}

  /**
   * The least space that the content needs, without padding and the size hint.
   *
   * @example
   * protected doClaim() {
   *   return { width: this.count * 20, height: 16 };
   * }
   */
  protected doClaim(): Claim {
    return claimLargestChild(this[NODE]);
  }

  /** The height that the content needs at this width. */
  protected doClaimHeight(width: number): number {
    return claimTallestChild(this[NODE], width);
  }

  /**
   * How far down the baseline of its first line of text lies at this size, or null with no text. Without this hook, the
   * library looks for a Label inside.
   */
  protected doFindBaseline?(width: number, height: number): number | null;

  /** The widget has been given this size, or has been repacked. */
  protected doResize(_width: number, _height: number): void {}

  /**
   * Gives each child a rectangle, by `placeChild`.
   *
   * @example
   * protected doResizeChildren(width: number, height: number) {
   *   for (const child of this.children) this.placeChild(child, { x: 0, y: 0, width, height });
   * }
   */
  protected doResizeChildren(_width: number, _height: number): void {
    fillWithChildren(this[NODE]);
  }

  protected doRegroup(): void {}

  /**
   * Gives children their groups, by `setGroup`. It runs after each resize, and after `regroup()`.
   *
   * @example
   * protected doRegroupChildren(width: number, height: number) {
   *   for (const child of this.children) this.setGroup(child, { clip: { x: 0, y: 0, width, height } });
   * }
   */
  protected doRegroupChildren(_width: number, _height: number): void {}

  /** The area that `doDraw` paints, which may pass the rect as a shadow does, or null if it paints nothing. */
  protected doMeasureInk(width: number, height: number): Rect | null {
    return { x: 0, y: 0, width, height };
  }

  /** Paints before `doDraw`, for a base class whose subclasses draw too. */
  protected doDrawBackground(_painter: Painter): void {}

  /**
   * Paints the widget, under its children. It may not change the tree.
   *
   * @example
   * protected doDraw(painter: Painter) {
   *   painter.fillRect(0, 0, painter.width, painter.height, 'gold');
   * }
   */
  protected doDraw(_painter: Painter): void {}

  /** Frees what `doDraw` cached. The widget has been hidden or detached. */
  protected doUndraw(): void {}

  protected doAttach(): void {}

  protected doDetach(): void {}

  /** The children to test for a pointer here. Without an override, the library finds them by bisection. */
  protected doFindChildrenNearMouse(_x: number, _y: number): Iterable<Widget> {
    return this.children;
  }

  /** Gives the widget, with its descendants, another shape than its rect. */
  protected isUnderMouse(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this[NODE].width && y < this[NODE].height;
  }

  /** Whether the widget paints a background, which makes it solid. */
  protected hasBackground(): boolean {
    return false;
  }

  /** The shape for the focus ring, or null if the widget shows focus in its own way. */
  protected doShapeFocus(width: number, height: number): FocusShape | null {
    return { x: 0, y: 0, width, height };
  }

  /** A descendant at `rect` should be seen. A container that scrolls brings it into view. */
  protected doReveal(_rect: Rect): void {}

  /**
   * What a screen reader should say, or null to leave it to the children. It is asked again after `redraw()`.
   *
   * @example
   * protected doDescribe(): Description {
   *   return { role: 'switch', name: 'Lamp', checked: this.lit };
   * }
   */
  protected doDescribe(): Description | null {
    return null;
  }

  // Tools for subclasses

  /** Sends `click` from code, unless the widget is disabled. */
  protected activate(): void {
    this[NODE].stage?.settle();
    activate(this[NODE], 'code');
  }

  protected attachChild<Child extends Widget>(child: Child, options: AttachOptions = {}): Child {
    attach(this[NODE], child, options);
    return child;
  }

  protected detachChild(child: Widget): void {
    detach(this[NODE], child);
  }

  /** Moves a child in front of another in `children`, or with null to the end. It stays attached and keeps focus. */
  protected moveChild(child: Widget, before: Widget | null): void {
    move(this[NODE], child, before);
  }

  /** What was attached with the child as its `slot`. */
  protected slotOf(child: Widget): unknown {
    return demandChild(this[NODE], child).slot;
  }

  /** Changes what `slotOf` returns, and lays the children out again. */
  protected setSlot(child: Widget, slot: unknown): void {
    demandChild(this[NODE], child).slot = slot;
    markClaimOf(this[NODE], child[NODE]);
  }

  /** Assigns a child a cell, or the part of it where `cellAlignment` puts the child's claim. */
  protected placeChild(child: Widget, cell: Rect, cellAlignment: Alignment = 'fill'): void {
    demand(this, 'cell', cell, checkRect);
    if (cellAlignment !== 'fill') demand(this, 'cellAlignment', cellAlignment, checkAlignment);
    assign(demandChild(this[NODE], child), cell.x, cell.y, cell.width, cell.height, cellAlignment);
  }

  /** Replaces a child's group. It holds until the next call, and may be called at any time. */
  protected setGroup(child: Widget, group: Group): void {
    setGroup(this[NODE], demandChild(this[NODE], child), group);
  }

  /** Asks for `doRestyle` to run again. */
  protected restyle(): void {
    mark(this[NODE], RESTYLE);
  }

  /** Asks for `doRegroupChildren` to run again, with no layout. */
  protected regroup(): void {
    mark(this[NODE], REGROUP);
  }

  /** Sends an event to this widget and, if it `bubbles`, on to its ancestors. */
  protected emit<Events, Type extends keyof Events & string>(
    this: WithEvents<Events>,
    type: Type,
    detail: EventDetail<NoInfer<Events>[Type]>,
    options?: { bubbles?: boolean },
  ): GuiEvent {
    const node = this[NODE];
    demandEvent(node, type);
    return bubble(options?.bubbles ? node.path() : [node], type, detail);
  }

  /** Runs `start` each time the widget joins a GUI, and what that returns when it leaves. Returns a way to end this. */
  protected whileAttached(start: () => () => void): () => void {
    return whileAttached(this[NODE], () => start());
  }

  /**
   * Calls `run` on the GUI's clock, at most once a frame, each time that `interval` milliseconds have passed in a GUI.
   * It goes on until the returned function is called.
   */
  protected startTimer(interval: number, run: (elapsed: number) => void): () => void {
    return startTimer(this[NODE], interval, run);
  }

  /** Sets styles by name: all of them or, if one is wrong, none. */
  protected setStyles(values: Readonly<Record<string, unknown>>): void {
    writeStyles(this[NODE], values);
  }

  /** Makes a descendant show some of this widget's styles. `names` maps its names to ours: `{ color: 'textColor' }`. */
  protected forwardStyles(descendant: Widget, names: Readonly<Record<string, string>>): void {
    const taker = demandWidget(this[NODE], descendant);
    if (!taker.parent?.isWithin(this[NODE]))
      throw new UsageError(this, `cannot forward styles to ${descendant}. Attach it first.`);
    forwardStyles(this[NODE], taker, names);
  }

  /** The `stateStyles` that have been given values. Widgets that are styled alike share one list. */
  protected resolveStateStyles(): readonly ResolvedStateStyle[] {
    return resolveStateStyles(this[NODE]);
  }

  /** A font to measure and draw with. Ask in `doClaim`, which runs again when a web font loads. */
  protected getFont(spec: FontSpec): Font {
    const fonts = this[NODE].stage?.resources.fonts ?? sharedFonts();
    if (!fonts) throw new UsageError(this, 'there is no canvas to measure its text with. Make a Gui first.');
    return fonts.get(spec);
  }

  /** An image's natural size, or null while it loads. Ask in `doClaim`, which runs again when it arrives. */
  protected measureImage(image: ImageSource): Size | null {
    const node = this[NODE];
    return node.stage ? node.stage.resources.measureImage(node, image) : naturalSize(image);
  }
}
