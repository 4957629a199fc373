import type { Description } from '../../core/description.js';
import type { ActionEvent, GuiEvent, Handlers, KeyEvent, WidgetEvents } from '../../core/event-types.js';
import { stopAll } from '../../core/stops.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { Theme, ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { checkNumber, checkPositive, demand, UsageError } from '../../errors.js';
import { placeBeside, type Side } from '../../geometry/anchoring.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { boxOf, makeBox, type Point, type Rect, rectOf, unite } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { unmirrored } from '../../kit/direction.js';
import { consume } from '../../kit/input.js';
import { rectIn } from '../../kit/layout.js';
import { checkWidget, demandGui } from '../../kit/tree.js';
import type { Painter } from '../../paint/painter.js';
import { Holder } from '../foundation/holder.js';
import { looksOf, NO_STATES } from '../foundation/looks.js';
import { contentInsetsOf } from '../foundation/readers.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { FittedScrollBox } from '../scrolling/fitted-scroll-box.js';
import { aimArrow, type Arrow, drawArrow } from './arrow.js';
import { DIALOG_LAYER, FloatingLayer, NOTICE_LAYER } from './floating-layer.js';

export interface PopupStyles {
  /** The side of the anchor that it prefers. It flips to the other where that has more room. */
  side: Side;
  /** Which of its edges lines up with the anchor's. */
  anchorAlignment: 'start' | 'center' | 'end';
  gap: number;
  /** The height of a point towards the anchor. It needs a background of one colour. */
  arrowSize: number;
  /** Whether it is at least as wide as its anchor. */
  matchWidth: boolean;
  /** The widest that it grows to keep text on one line. */
  maxPreferredWidth: number;
  /** Content that is taller than this, or than the room, scrolls. */
  maxHeight: number | null;
  /** Whether it takes focus and blocks all else while it is open, as a menu does. */
  exclusive: boolean;
}

export interface PopupCloseEvent<Response = unknown> extends GuiEvent {
  readonly response: Response | undefined;
}

export interface PopupEvents<Response = unknown> extends WidgetEvents {
  open: GuiEvent;
  close: PopupCloseEvent<Response>;
}

export interface PopupOptions<Response = unknown>
  extends SurfaceOptions, Partial<PopupStyles>, Handlers<PopupEvents<Response>> {}

interface Showing<Response> {
  readonly anchor: Widget;
  /** From the anchor's corner. */
  readonly at: Point | undefined;
  readonly promise: Promise<Response | undefined>;
  finish(response: Response | undefined): void;
}

const SCREEN_MARGIN = 6;
const LEAST_BODY_HEIGHT = 40;
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Popup<Response = unknown> extends PopupStyles {}

/** Content that floats beside another widget, stays on the screen, and closes on Escape or a press outside. */
export class Popup<Response = unknown> extends (Holder as typeof Holder & WideCustoms<PopupStyles>) {
  static override themeKey = 'Popup';
  static override themeDefaults: ThemeDefaults = {
    Popup: {
      gap: 4,
      content_padding: 12,
      base_color: '$panel',
      base_outline: '$line',
      base_radius: 10,
      base_shadow: { color: '$shadow', blur: 16, y: 6 },
    },
  };
  static override events: readonly string[] = ['open', 'close'];
  static override styles: Styles = {
    side: { type: ['top', 'bottom', 'left', 'right'], default: 'bottom' },
    anchorAlignment: { type: ['start', 'center', 'end'], default: 'start' },
    gap: { type: 'number', default: 0 },
    arrowSize: { type: 'size', default: 0 },
    matchWidth: { type: 'boolean', default: false },
    maxPreferredWidth: { type: 'size', default: 320 },
    maxHeight: { type: checkPositive, default: null },
    exclusive: { type: 'boolean', default: true, affects: 'group' },
  };
  static override custom_solid: boolean | null = true;

  declare readonly eventTypes: PopupEvents<Response>;
  onOpen?(event: GuiEvent): unknown;
  onClose?(event: PopupCloseEvent<Response>): unknown;

  readonly #body = new FittedScrollBox();
  #showing: Showing<Response> | null = null;
  /** In the GUI's own coordinates, which are the layer's. */
  #anchorRect = NOWHERE;
  /** Below 1 where it is too large for the screen. */
  #scale = 1;
  #arrow: Arrow | null = null;
  #isMirrored = false;
  #borrowedTheme: Theme | null | undefined;

  constructor(options?: PopupOptions<Response>) {
    super(options);
    this.setContent(this.#body, { silent: true });
    this.#body.dragScroll = 'touch';
    this.on('detach', () => this.close());
  }

  override get child(): Widget | null {
    return this.#body.child;
  }

  get isOpen(): boolean {
    return this.#showing !== null;
  }

  /** The widget that it is open beside. */
  get anchor(): Widget | null {
    return this.#showing?.anchor ?? null;
  }

  override add<Child extends Widget>(child: Child): Child {
    return this.#body.add(child);
  }

  override clear(): void {
    this.#body.clear();
  }

  /**
   * Opens it beside a widget or, with `at`, beside that point of the widget, given in GUI coordinates. It follows the
   * widget, and closes if that goes out of view. The promise gives the response, or `undefined`.
   */
  open(anchor: Widget, at?: Point): Promise<Response | undefined> {
    demand(this, 'anchor', anchor, checkWidget);
    if (at) for (const name of ['x', 'y'] as const) demand(this, `at.${name}`, at[name], checkNumber);
    const gui = Gui.of(anchor);
    if (!gui || this.contains(anchor))
      throw new UsageError(this, `cannot open beside ${anchor}. Give another widget that is in a GUI.`);
    demandGui(this, gui);
    if (this.#showing?.anchor === anchor && !at) return this.#showing.promise;
    this.close();
    if (this.parent) throw new UsageError(this, 'it already has a parent. A popup is opened, and not added.');
    this.$prepareToOpen(anchor);

    const shared = this.$sharedLayer;
    const { exclusive } = this;
    const layer = shared ?? new FloatingLayer(this.$takesInput, { modal: exclusive });
    let resolve!: (response: Response | undefined) => void;
    const promise = new Promise<Response | undefined>((settle) => (resolve = settle));
    const { x, y } = anchor.rect;
    const stops = stopAll([
      gui.on('settle', () => this.#follow()),
      gui.on('anyPress', ({ widget }) => this.#isCovered || this.#holds(widget) || this.close()),
      // What has focus is asked first.
      exclusive
        ? layer.on('action', (event) => this.#takeBack(event), { first: true })
        : gui.on('keyDown', (event) => this.#takeBack(event)),
    ]);
    const finish = (response: Response | undefined) => {
      stops();
      if (this.parent === layer) layer.remove(this);
      if (!shared) layer.dispose();
      resolve(response);
    };
    const showing = (this.#showing = { anchor, at: at && { x: at.x - x, y: at.y - y }, promise, finish });
    try {
      this.#follow();
      if (this.#showing !== showing) return promise;
      layer.add(this);
      if (!shared) gui.add(layer, this.$takesInput ? DIALOG_LAYER : NOTICE_LAYER);
    } catch (error) {
      this.#showing = null;
      finish(undefined);
      throw error;
    }
    if (exclusive && !shared) gui.input.cancelPresses();
    if (this.#showing === showing) this.emit('open', {});
    return promise;
  }

  close(response?: Response): void {
    const showing = this.#showing;
    if (!showing) return;
    this.#showing = null;
    showing.finish(response);
    this.emit('close', { response });
  }

  /** @internal */
  get $screenMargin(): number {
    return SCREEN_MARGIN;
  }

  /** @internal */
  $floatIn(screen: Rect, scale: number): Rect {
    this.#scale = scale;
    const area = inset(screen.width, screen.height, insetsOf(SCREEN_MARGIN));
    const anchor = this.$anchorRect;
    const widest = Math.min(this.preferredWidth, this.maxPreferredWidth);
    const width = Math.ceil(
      Math.max(this.claimedWidth, Math.min(area.width, Math.max(widest, this.matchWidth ? anchor.width : 0))),
    );
    const frame = this.claimHeightAt(width);
    const { top, bottom } = contentInsetsOf(this);
    const wanted = Math.ceil(Math.max(frame, top + this.#body.wantedHeight + bottom));
    const { gap, arrowSize } = this;
    const side = unmirrored(this.anchor ?? this, this.side);
    const along = { start: 0, center: 0.5, end: 1 }[this.anchorAlignment];
    const share = (side === 'top' || side === 'bottom') && this.#isMirrored ? 1 - along : along;
    const leastHeight = Math.max(
      frame,
      Math.min(wanted, this.$prefersCoveringToScrolling ? area.height : top + LEAST_BODY_HEIGHT + bottom),
    );
    const place = (bar: number) =>
      placeBeside(anchor, { width: width + bar, height: Math.min(wanted, this.maxHeight ?? Infinity) }, area, {
        side,
        share,
        gap: gap + arrowSize,
        leastHeight,
      });
    let [rect, placed] = place(0);
    // A bar must not take room that the content claims.
    if (rect.height < wanted)
      [rect, placed] = place(Math.max(0, this.claimedWidth + this.#body.vbar.claimedWidth - width));
    const arrow = arrowSize ? aimArrow(rect, anchor, placed, arrowSize) : null;
    if (!sameValue(arrow, this.#arrow)) this.redraw();
    this.#arrow = arrow;
    return rect;
  }

  /** Runs before it joins the GUI. @internal */
  protected $prepareToOpen(_anchor: Widget): void {
    this.#body.scrollTo(0, 0);
  }

  /** The layer of another popup that this one is part of. @internal */
  protected get $sharedLayer(): FloatingLayer | null {
    return null;
  }

  /** @internal */
  protected get $prefersCoveringToScrolling(): boolean {
    return false;
  }

  /** @internal */
  protected get $takesInput(): boolean {
    return true;
  }

  /** In the pixels that the popup is laid out in. @internal */
  protected get $anchorRect(): Rect {
    const { x, y, width, height } = this.#anchorRect;
    const scale = this.#scale;
    const unscaled = (edge: number) => SCREEN_MARGIN + (edge - SCREEN_MARGIN) / scale;
    return { x: unscaled(x), y: unscaled(y), width: width / scale, height: height / scale };
  }

  protected override doMeasureInk(width: number, height: number): Rect {
    const behind = super.doMeasureInk(width, height) ?? NOWHERE;
    const reach = this.arrowSize && this.arrowSize + 1;
    return rectOf(unite(boxOf(behind), makeBox(-reach, -reach, width + reach, height + reach)));
  }

  protected override doDraw(painter: Painter): void {
    if (!this.#arrow) return;
    const { base } = looksOf(this.resolveStateStyles(), NO_STATES).appearances;
    drawArrow(painter, this.#arrow, base);
  }

  protected override doDescribe(): Description | null {
    return { role: this.exclusive ? 'dialog' : 'group' };
  }

  /** Whether a dialog or another popup has opened over it, and has the input. */
  get #isCovered(): boolean {
    const siblings = this.parent?.parent?.children ?? [];
    return (
      this.$takesInput &&
      siblings.slice(siblings.indexOf(this.parent!) + 1).some(({ modal, isHidden }) => modal && !isHidden)
    );
  }

  /** Whether a widget is in it or in a popup that has opened from it. An anchor that still takes presses counts too. */
  #holds(widget: Widget | null): boolean {
    if (this.$takesInput && !this.#showing?.at && this.anchor?.contains(widget)) return true;
    for (let step = widget; step; step = step instanceof Popup ? step.anchor : step.parent)
      if (step === this) return true;
    return false;
  }

  #takeBack(event: ActionEvent | KeyEvent): void {
    if (event.action !== 'back' || event.defaultPrevented || this.#isCovered) return;
    if (this.$takesInput) consume(event);
    if (!event.repeat) this.close();
  }

  #follow(): void {
    if (!this.#showing) return;
    const { anchor, at } = this.#showing;
    const gui = Gui.of(anchor);
    const shown = gui && anchor.isEnabled && anchor.visibleRect;
    // Settling may have run handlers.
    if (!shown || this.anchor !== anchor) return void (this.anchor === anchor && this.close());
    const { x, y } = anchor.rect;
    const rect = rectIn(gui, at ? { ...NOWHERE, x: x + at.x, y: y + at.y } : shown);
    const { isRightToLeft } = anchor;
    if (!sameValue(rect, this.#anchorRect) || isRightToLeft !== this.#isMirrored) this.parent?.repack();
    this.#isMirrored = isRightToLeft;
    this.#anchorRect = rect;
    const theme = anchor.theme === gui.theme ? undefined : anchor.theme;
    if (theme !== this.#borrowedTheme) this.theme = this.#borrowedTheme = theme;
  }
}
