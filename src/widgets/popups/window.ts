import type { Description } from '../../core/description.js';
import type { ActionEvent, GuiEvent, GuiMouseEvent, Handlers } from '../../core/event-types.js';
import type { TextSource } from '../../core/readable.js';
import { Stack } from '../../core/stack.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { SHARES } from '../../geometry/alignment.js';
import { shiftInto } from '../../geometry/anchoring.js';
import { OPPOSITE } from '../../geometry/directions.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { checkPoint, checkSizeHint, type Point, type Rect, type Size } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeEvent, ChangeEvents } from '../../kit/change.js';
import { ChildSlot } from '../../kit/child-slot.js';
import { trackDrag } from '../../kit/drag.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import { consume, isByPointer } from '../../kit/input.js';
import { rectIn } from '../../kit/layout.js';
import { liveWordsFor, wordsFor } from '../../kit/library-texts.js';
import { alignBy, setOwnerCollapsed } from '../../kit/overrides.js';
import { Presenter } from '../../kit/presenter.js';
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
  /** Of its corner, in its parent. With null, `alignment` places it. It is kept inside the parent. */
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

/** What a drag, or an arrow key, moves. */
type Grip = Edges | 'whole';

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
  readonly #presenter: Presenter<never> = new Presenter(this, {
    mayClose: () => !this.emit('close', {}).defaultPrevented,
  });
  readonly #closeName = liveWordsFor(this, 'close');
  /** What the arrows do while the bar has focus. */
  #keyMode: 'move' | 'resize' | null = null;

  constructor(options?: Live<WindowOptions>) {
    super(options);
    const column = ChildSlot.of(this).wrap(new VBox(), this.#body);
    const bar = (this.#bar = column.pack(new new.target.Bar()));
    const row = bar.add(new HBox());
    this.forwardStyles(row.add(new new.target.Title()), { text: 'title' });
    this.#closeButton = row.pack(new new.target.CloseButton());
    column.add(this.#body);
    alignBy(this, (claim, space) => this.#fit(claim, space));
    this.#closeButton.on('click', () => this.close());
    this.#dragBy(bar, ({ target }) => (this.movable && !this.#closeButton.contains(target) ? 'whole' : null));
    this.#dragBy(this.#edges, (event) => this.#edges.edgesAt(event));
    bar.on('click', (event) => event.target === bar && !isByPointer(event) && this.#nextKeyMode());
    bar.on('unfocus', () => (this.#keyMode = null));
    this.on('action', (event) => this.#takeAction(event));
    this.on('keyDown', () => this.raise());
    this.whileAttached(() => Gui.of(this)!.on('anyPress', ({ widget }) => this.contains(widget) && this.raise()));
  }

  /** Puts it on top of the others in its layer. */
  raise(): void {
    if (this.parent instanceof Stack) this.parent.raise(this);
  }

  /** Removes it from its parent, or pops the screen that it is, unless a `close` handler vetoes that. Returns whether it did. */
  close(): boolean {
    return this.#presenter.close();
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const { movable, resizable, title } = this;
    const closeButton = this.#closeButton;
    setOwnerCollapsed(closeButton, !this.closable);
    setFallbackStyles(closeButton, { accessibleName: closeButton.text ? undefined : this.#closeName });
    this.#edges.collapsed = !resizable;
    const takesKeys = movable || resizable;
    setFallbackStyles(this.#bar, {
      cursor: movable ? 'move' : undefined,
      focusable: takesKeys ? true : undefined,
      accessibleName: takesKeys ? title || wordsFor(this, 'window') : undefined,
      accessibleRole: takesKeys ? 'toolbar' : undefined,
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
    const { alignment } = this;
    const [across, down] = typeof alignment === 'string' ? SHARES[alignment] : SHARES.center;
    const { left, right } = insetsOf(this.padding);
    const [givenWidth, givenHeight] = this.size ?? [];
    const wantedWidth = givenWidth ?? (across === null ? space.width : claim.width);
    const width = Math.max(this.claimedWidth - left - right, Math.min(wantedWidth, space.width));
    const contentHeight = this.child?.claimHeightAt(inset(width, 0, contentInsetsOf(this)).width) ?? 0;
    const naturalHeight = down === null ? space.height : Math.ceil(claim.height - LEAST_BODY_HEIGHT + contentHeight);
    const height = Math.max(claim.height, Math.min(givenHeight || naturalHeight, space.height));

    const fromLeft = this.parent?.isRightToLeft ? 1 - (across ?? 0) : (across ?? 0);
    const aligned =
      typeof alignment === 'function'
        ? alignment({ width, height }, space)
        : {
            x: space.x + (space.width - width) * fromLeft,
            y: space.y + (space.height - height) * (down ?? 0),
            width,
            height,
          };
    const { x = aligned.x, y = aligned.y } = this.position ?? {};
    const size = this.size ? { width, height } : aligned;
    return {
      x: Math.round(shiftInto(x, size.width, space.x, space.width)),
      y: Math.round(shiftInto(y, size.height, space.y, space.height)),
      width: size.width,
      height: size.height,
    };
  }

  #dragBy(handle: Widget, gripAt: (event: GuiMouseEvent) => Grip | null): void {
    // The window's place is in its parent's coordinates, which a transform may make differ from the handle's.
    const locate = ({ x, y }: GuiMouseEvent) => this.parent!.toLocal(x, y);
    trackDrag(handle, {
      start: (_, event) => {
        const grip = this.parent && gripAt(event);
        return grip && { grip, from: locate(event), frame: this.#frame };
      },
      move: ({ grip, from, frame }, _, event) => {
        if (!this.parent) return;
        const to = locate(event);
        this.#adjust(frame, grip, to.x - from.x, to.y - from.y);
      },
    });
  }

  #adjust(from: Rect, grip: Grip, dx: number, dy: number): void {
    const previous = this.#frame;
    this.position = grip === 'whole' ? { x: from.x + dx, y: from.y + dy } : this.#resize(from, grip, dx, dy);
    // What is kept is what the parent and the claim have allowed.
    const value = this.#frame;
    this.position = { x: value.x, y: value.y };
    if (grip !== 'whole') this.size = [value.width, value.height];
    if (!sameValue(value, previous)) this.emit('change', { value, previous, source: 'player' });
  }

  /** Returns the position at which the far edges hold still, also where the claim stops the window from shrinking. */
  #resize(from: Rect, [edgeX, edgeY]: Edges, dx: number, dy: number): Point {
    const room = rectIn(this.parent!, this.parent!.rect);
    const grown = (edge: number, start: number, length: number, way: number, most: number) =>
      clamp(length + edge * way, 1, edge < 0 ? start + length : most - start);
    this.size = [grown(edgeX, from.x, from.width, dx, room.width), grown(edgeY, from.y, from.height, dy, room.height)];
    const { width, height } = this.#frame;
    return {
      x: edgeX < 0 ? from.x + from.width - width : from.x,
      y: edgeY < 0 ? from.y + from.height - height : from.y,
    };
  }

  #nextKeyMode(): void {
    const mayMove = this.movable && this.#keyMode === null;
    const mayResize = this.resizable && this.#keyMode !== 'resize';
    this.#keyMode = mayMove ? 'move' : mayResize ? 'resize' : null;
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
      const along = (back: string, forth: string) => (action === forth ? KEY_STEP : action === back ? -KEY_STEP : 0);
      const grip: Grip = this.#keyMode === 'move' ? 'whole' : [1, 1];
      this.#adjust(this.#frame, grip, along('left', 'right'), along('up', 'down'));
    }
  }
}
