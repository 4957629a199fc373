import { Container } from '../../core/container.js';
import type { Description } from '../../core/description.js';
import type { ActionEvent, GuiEvent, GuiMouseEvent, Handlers } from '../../core/event-types.js';
import type { TextSource } from '../../core/readable.js';
import { Stack } from '../../core/stack.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Styles, WithLiveText } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { shiftInto } from '../../geometry/anchoring.js';
import { OPPOSITE } from '../../geometry/directions.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { checkPoint, checkSizeHint, type Point, type Rect, type Size } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { consume, isByPointer } from '../../kit/input.js';
import { rectIn } from '../../kit/layout.js';
import { liveWordsFor, wordsFor } from '../../kit/library-texts.js';
import { Frame } from '../containers/frame.js';
import { HBox } from '../containers/hbox.js';
import { VBox } from '../containers/vbox.js';
import { iconButtonOf } from '../controls/icon-button.js';
import type { Control } from '../foundation/control.js';
import type { Holder } from '../foundation/holder.js';
import { contentInsetsOf } from '../foundation/readers.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { FittedScrollBox } from '../scrolling/fitted-scroll-box.js';
import type { Label } from '../text/label.js';
import { EDGE_REACH, type Edges, WindowBar, WindowEdges, WindowTitle } from './window-parts.js';

export interface WindowStyles {
  get title(): string;
  set title(text: TextSource);
  /** Of its corner, in its parent. With null, it is centred. It is kept inside the parent. */
  position: Point | null;
  /** With null, or a height of 0, it is as large as its content asks. Content that is taller scrolls. */
  size: readonly number[] | null;
  movable: boolean;
  resizable: boolean;
  closable: boolean;
}

export interface WindowEvents extends ChangeEvents<Rect> {
  /** `preventDefault()` keeps it open. */
  close: GuiEvent;
}

export interface WindowOptions extends SurfaceOptions, WithLiveText<WindowStyles>, Handlers<WindowEvents> {}

const KEY_STEP = 16;
const LEAST_BODY_HEIGHT = 32;

export interface Window extends WindowStyles {}

/** A frame with a title that the player can move, resize and raise. Add it to the GUI, or to any Stack. */
export class Window extends (Frame as typeof Frame & Customs<WindowStyles>) {
  static override themeKey = 'Window';
  static override themeDefaults: ThemeDefaults = {
    Window: { content_padding: { all: 14, top: 8 }, base_outline: '$line' },
  };
  static override events: readonly string[] = ['change', 'close'];
  static override styles: Styles = {
    title: { type: 'string', default: '', affects: 'group', live: true },
    position: { type: checkPoint, default: null, affects: 'place' },
    size: { type: checkSizeHint, default: null },
    movable: { type: 'boolean', default: true, affects: 'group' },
    resizable: { type: 'boolean', default: true, affects: 'group' },
    closable: { type: 'boolean', default: true, affects: 'group' },
  };
  static override custom_solid: boolean | null = true;

  static Bar: WidgetClass<WindowBar> = WindowBar;
  static Title: WidgetClass<Label> = WindowTitle;
  static CloseButton: WidgetClass<Control> = /*#__PURE__*/ iconButtonOf('cross');

  declare readonly eventTypes: WindowEvents;
  onChange?(event: ChangeEvent<Rect>): unknown;
  onClose?(event: GuiEvent): unknown;

  readonly #body = Object.assign(new FittedScrollBox(), { sizeHint: [0, LEAST_BODY_HEIGHT] as const });
  readonly #bar: Holder;
  readonly #closeButton: Control;
  readonly #edges = this.attachChild(new WindowEdges(), { slot: 'part', silent: true, group: { layer: 1 } });
  /** What the arrows do while the bar has focus. */
  #keyMode: 'move' | 'resize' | null = null;

  constructor(options?: WindowOptions) {
    super(options);
    const content = super.child;
    const column = this.$hold(new VBox(), true);
    const bar = (this.#bar = column.pack(new new.target.Bar()));
    const row = bar.add(new HBox());
    this.forwardStyles(row.add(new new.target.Title()), { text: 'title' });
    this.#closeButton = row.pack(new new.target.CloseButton());
    column.add(this.#body);
    if (content) this.add(content);
    this.alignment = (claim, space) => this.#fit(claim, space);
    if (this.#closeButton.accessibleName === null && !this.#closeButton.text)
      this.#closeButton.accessibleName = liveWordsFor(this, 'close');
    this.#closeButton.on('click', () => this.close());
    this.#dragBy(bar, (event) => (this.movable && !this.#closeButton.contains(event.target) ? null : undefined));
    this.#dragBy(this.#edges, (event) => this.#edges.edgesAt(event));
    bar.on('click', (event) => event.target === bar && !isByPointer(event) && this.#nextKeyMode());
    bar.on('unfocus', () => (this.#keyMode = null));
    this.on('action', (event) => this.#takeAction(event));
    this.on('keyDown', () => this.raise());
    this.whileAttached(() => Gui.of(this)!.on('anyPress', ({ widget }) => this.contains(widget) && this.raise()));
  }

  override get child(): Widget | null {
    return this.#body.child;
  }

  /** Replaces the content. */
  override add<Child extends Widget>(child: Child): Child {
    return this.#body.add(child);
  }

  override clear(): void {
    this.#body.clear();
  }

  /** Puts it on top of the others in its layer. */
  raise(): void {
    if (this.parent instanceof Stack) this.parent.raise(this);
  }

  /** Removes it from its parent, unless a `close` handler vetoes that. Returns whether it did. */
  close(): boolean {
    if (!(this.parent instanceof Container) || this.emit('close', {}).defaultPrevented) return false;
    (this.parent as Container | null)?.remove(this);
    return true;
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const { movable, resizable, title } = this;
    this.#closeButton.collapsed = !this.closable;
    this.#edges.collapsed = !resizable;
    const focusable = movable || resizable || null;
    const accessibleName = focusable && (title || wordsFor(this, 'window'));
    Object.assign(this.#bar, {
      cursor: movable ? 'move' : null,
      focusable,
      accessibleName,
      accessibleRole: focusable && 'toolbar',
    });
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    this.#body.overhang = Math.max(0, contentInsetsOf(this).right - EDGE_REACH);
    this.placeChild(this.#edges, { x: 0, y: 0, width, height });
  }

  protected override doDescribe(): Description {
    return { role: 'dialog', name: this.title };
  }

  get #frame(): Rect {
    return rectIn(this.parent!, this.rect);
  }

  #fit(claim: Size, space: Rect): Rect {
    const { left, right } = insetsOf(this.padding);
    const [wantedWidth = claim.width, givenHeight] = this.size ?? [];
    const width = Math.max(this.claimedWidth - left - right, Math.min(wantedWidth, space.width));
    const content = this.child?.claimHeightAt(inset(width, 0, contentInsetsOf(this)).width) ?? 0;
    const wantedHeight = givenHeight || Math.ceil(claim.height - LEAST_BODY_HEIGHT + content);
    const height = Math.max(claim.height, Math.min(wantedHeight, space.height));
    const { x = space.x + (space.width - width) / 2, y = space.y + (space.height - height) / 2 } = this.position ?? {};
    return {
      x: Math.round(shiftInto(x, width, space.x, space.width)),
      y: Math.round(shiftInto(y, height, space.y, space.height)),
      width,
      height,
    };
  }

  /** `pick` gives the edges to move, null for the whole window, or undefined for nothing. */
  #dragBy(handle: Widget, pick: (event: GuiMouseEvent) => Edges | null | undefined): void {
    let drag: { from: Point; frame: Rect; edges: Edges | null } | null = null;
    handle.on('mousePress', (event) => {
      const edges = event.button === 0 && this.parent ? pick(event) : undefined;
      if (edges !== undefined) drag = { from: this.parent!.toLocal(event.x, event.y), frame: this.#frame, edges };
    });
    handle.on('mouseDrag', (event) => {
      const to = this.parent?.toLocal(event.x, event.y);
      if (drag && to) this.#adjust(drag.frame, drag.edges, to.x - drag.from.x, to.y - drag.from.y);
    });
    for (const type of ['mouseRelease', 'mouseCancel'] as const) handle.on(type, () => (drag = null));
  }

  #adjust(from: Rect, edges: Edges | null, dx: number, dy: number): void {
    const previous = this.#frame;
    let [x, y] = [from.x + dx, from.y + dy];
    if (edges) {
      const room = rectIn(this.parent!, this.parent!.rect);
      const grown = (edge: number, start: number, length: number, way: number, most: number) =>
        clamp(length + edge * way, 1, edge < 0 ? start + length : most - start);
      this.size = [
        grown(edges[0], from.x, from.width, dx, room.width),
        grown(edges[1], from.y, from.height, dy, room.height),
      ];
      // The far edge holds still, also where the claim stops the window from shrinking.
      const { width, height } = this.#frame;
      [x, y] = [from.x + (edges[0] < 0 ? from.width - width : 0), from.y + (edges[1] < 0 ? from.height - height : 0)];
    }
    this.position = { x, y };
    const value = this.#frame;
    this.position = { x: value.x, y: value.y };
    if (edges) this.size = [value.width, value.height];
    if (!sameValue(value, previous)) this.emit('change', { value, previous, source: 'player' });
  }

  #nextKeyMode(): void {
    const modes = [
      ...(this.movable ? (['move'] as const) : []),
      ...(this.resizable ? (['resize'] as const) : []),
      null,
    ];
    this.#keyMode = modes[(modes.indexOf(this.#keyMode) + 1) % modes.length]!;
    if (this.#keyMode) Gui.of(this)?.announce(wordsFor(this, `${this.#keyMode}Window`));
  }

  #takeAction(event: ActionEvent): void {
    const { action } = event;
    if (event.defaultPrevented) return;
    if (action === 'back' && (this.#keyMode || this.closable)) {
      consume(event);
      if (this.#keyMode) this.#keyMode = null;
      else if (!event.repeat) this.close();
    } else if (this.#keyMode && action in OPPOSITE) {
      consume(event);
      const along = (back: string, forth: string) => KEY_STEP * (+(action === forth) - +(action === back));
      this.#adjust(this.#frame, this.#keyMode === 'move' ? null : [1, 1], along('left', 'right'), along('up', 'down'));
    }
  }
}
