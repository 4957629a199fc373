import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { checkPositive } from '../../errors.js';
import { placeBeside, type Side } from '../../geometry/anchoring.js';
import { boxOf, makeBox, type Point, type Rect, rectOf, unite } from '../../geometry/rect.js';
import { AnchoredPresenter, type AnchoredRoom } from '../../kit/anchored-presenter.js';
import { ChildSlot, demandHeld } from '../../kit/child-slot.js';
import { unmirrored } from '../../kit/direction.js';
import { SHOW_STYLES, type ShowStyles } from '../../kit/showing.js';
import type { Painter } from '../../paint/painter.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { appearanceOf, contentOf } from '../foundation/surface-tools.js';
import { Surface, type SurfaceOptions } from '../foundation/surface.js';
import { FittedScrollBox } from '../scrolling/fitted-scroll-box.js';
import { aimArrow, type Arrow, drawArrow } from './arrow.js';
import { popupRulesOf } from './popup-rules.js';

export interface PopupStyles extends ShowStyles {
  /** The side of the anchor that it prefers. Where that has no room, it tries the opposite one, and then the others. */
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

const LEAST_BODY_HEIGHT = 40;
const SHARE_ALONG = { start: 0, center: 0.5, end: 1 };
const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Popup<Response = unknown> extends PopupStyles {}

/** Content that floats beside another widget, stays on the screen, and closes on Escape or a press outside. */
export class Popup<Response = unknown> extends (Surface as typeof Surface & WideCustoms<PopupStyles>) {
  static override themeKey = 'Popup';
  static override themeDefaults: ThemeDefaults = {
    Popup: {
      show_duration: 110,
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
    ...SHOW_STYLES,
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
  readonly #slot = new ChildSlot(this, { inside: contentOf(this) });
  readonly #presenter: AnchoredPresenter<Response>;
  #arrow: Arrow | null = null;

  constructor(options?: Live<PopupOptions<Response>>) {
    super(options);
    this.#slot.wrap(this.#body, this.#body);
    this.#body.dragScroll = 'touch';
    this.#presenter = new AnchoredPresenter<Response>(this, {
      prepare: (anchor) => {
        popupRulesOf(this).prepare?.(anchor);
        this.#body.scrollTo(0, 0);
      },
      place: (room) => popupRulesOf(this).place?.(room, () => this.#placeIn(room)) ?? this.#placeIn(room),
      isModal: () => this.exclusive,
      takesInput: () => popupRulesOf(this).takesInput ?? true,
      partOf: () => popupRulesOf(this).partOf?.() ?? null,
      // A subclass may have overridden `close`.
      dismiss: () => this.close(),
      opened: () => this.emit('open', {}),
      closed: (response) => this.emit('close', { response }),
    });
  }

  get child(): Widget | null {
    return this.#slot.child;
  }

  get isOpen(): boolean {
    return this.#presenter.isOpen;
  }

  /** The widget that it is open beside. */
  get anchor(): Widget | null {
    return this.#presenter.anchor;
  }

  /** Replaces the current child. */
  add<Child extends Widget>(child: Child): Child {
    return this.#slot.add(child);
  }

  remove(child: Widget): void {
    demandHeld(this, child);
    this.clear();
  }

  clear(): void {
    this.#slot.clear();
  }

  /**
   * Opens it beside a widget or, with `at`, beside that point of the widget, given in GUI coordinates. It follows the
   * widget, and closes if that goes out of view. The promise gives the response, or `undefined`.
   */
  open(anchor: Widget, at?: Point): Promise<Response | undefined> {
    return this.#presenter.open(anchor, at);
  }

  close(response?: Response): void {
    this.#presenter.close(response);
  }

  protected override doMeasureInk(width: number, height: number): Rect {
    const behind = super.doMeasureInk(width, height) ?? NOWHERE;
    const reach = this.arrowSize && this.arrowSize + 1;
    return rectOf(unite(boxOf(behind), makeBox(-reach, -reach, width + reach, height + reach)));
  }

  protected override doDraw(painter: Painter): void {
    if (this.#arrow) drawArrow(painter, this.#arrow, appearanceOf(this));
  }

  protected override doDescribe(): Description | null {
    return { role: this.exclusive ? 'dialog' : 'group' };
  }

  #placeIn({ area, anchor, isRightToLeft }: AnchoredRoom): Rect {
    const { gap, arrowSize } = this;
    const preferredWidth = Math.min(this.preferredWidth, this.maxPreferredWidth);
    const wantedWidth = Math.max(preferredWidth, this.matchWidth ? anchor.width : 0);
    const width = Math.ceil(Math.max(this.claimedWidth, Math.min(area.width, wantedWidth)));

    // The body claims no height, so this is that of what lies around it.
    const frameHeight = this.claimHeightAt(width);
    const { top, bottom } = contentInsetsOf(this);
    const wantedHeight = Math.ceil(Math.max(frameHeight, top + this.#body.wantedHeight + bottom));
    const height = Math.min(wantedHeight, this.maxHeight ?? Infinity);
    const shrunkHeight = popupRulesOf(this).prefersCovering ? area.height : top + LEAST_BODY_HEIGHT + bottom;
    const beside = {
      side: unmirrored(this.anchor ?? this, this.side),
      share: SHARE_ALONG[this.anchorAlignment],
      gap: gap + arrowSize,
      leastHeight: Math.max(frameHeight, Math.min(wantedHeight, shrunkHeight)),
      isRightToLeft,
    };

    let [rect, side] = placeBeside(anchor, { width, height }, area, beside);
    if (rect.height < wantedHeight) {
      // A bar must not take room that the content claims.
      const widthWithBar = Math.max(width, this.claimedWidth + this.#body.vbar.claimedWidth);
      [rect, side] = placeBeside(anchor, { width: widthWithBar, height }, area, beside);
    }
    const arrow = arrowSize ? aimArrow(rect, anchor, side, arrowSize) : null;
    if (!sameValue(arrow, this.#arrow)) this.redraw();
    this.#arrow = arrow;
    return rect;
  }
}
