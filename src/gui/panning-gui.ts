import { naturalSize } from '../pictures/image.js';
import type { GuiEvent, Handlers, RepeatEvent } from '../core/event-types.js';
import { emit } from '../core/events.js';
import { NODE } from '../core/node.js';
import type { Overlay } from '../core/stage.js';
import type { Styles } from '../core/style/types.js';
import { demand } from '../errors.js';
import { type EdgeBox, checkPoint, makeBox, moveBox, type Point, sameBox } from '../geometry/rect.js';
import type { GuiEvents, GuiOptions } from './gui-types.js';
import { Gui, RUNTIME } from './gui.js';
import { checkElement } from '../host/dom-platform.js';
import { CONNECT, type Connect, connectCanvas } from '../host/hosts.js';
import { PointerLock } from '../host/pointer-lock.js';
import type { Painter } from '../paint/painter.js';
import type { ImageSource } from '../platform.js';

/** `directionX` and `directionY` are -1, 0 or 1. */
export interface MousePanEvent extends RepeatEvent {
  readonly directionX: number;
  readonly directionY: number;
}

export interface PanningGuiEvents extends GuiEvents {
  /** Every frame, while the locked pointer is against an edge. */
  mousePan: MousePanEvent;
  lock: GuiEvent;
  unlock: GuiEvent;
}

export interface PanningGuiStyles {
  /** The default is an arrow. */
  cursorImage: ImageSource | null;
  /** The point of the image that points. */
  cursorHotspot: Point;
  lockOnClick: boolean;
}

export interface PanningGuiOptions extends GuiOptions, Partial<PanningGuiStyles>, Handlers<PanningGuiEvents> {}

/** The arrow's outline, as x and y in turn. */
const ARROW = [0, 0, 0, 17, 4.2, 13.2, 7, 19.6, 9.8, 18.4, 7, 12.2, 12.4, 12.2];

function drawArrow({ context }: Painter): void {
  for (let index = 0; index < ARROW.length; index += 2) context.lineTo(ARROW[index]!, ARROW[index + 1]!);
  context.closePath();
  context.lineJoin = 'round';
  context.lineWidth = 2.4;
  context.strokeStyle = '#10131c';
  context.stroke();
  context.fillStyle = '#fff';
  context.fill();
}

export interface PanningGui extends PanningGuiStyles {}

/** A GUI for games that scroll when the mouse is pushed to an edge. It locks the pointer and draws its own. */
export class PanningGui extends Gui {
  static override themeKey = 'PanningGui';
  static override events: readonly string[] = ['mousePan', 'lock', 'unlock'];
  static override styles: Styles = {
    cursorImage: { type: 'image', default: null, affects: 'group' },
    cursorHotspot: { type: checkPoint, default: { x: 0, y: 0 }, affects: 'group' },
    lockOnClick: { type: 'boolean', default: true, affects: 'group' },
  };
  declare static custom_cursor_image?: ImageSource | null;
  declare static custom_cursor_hotspot?: Point;
  declare static custom_lock_on_click?: boolean;

  declare readonly eventTypes: PanningGuiEvents;
  onMousePan?(event: MousePanEvent): unknown;
  onLock?(event: GuiEvent): unknown;
  onUnlock?(event: GuiEvent): unknown;

  readonly #lock: PointerLock;
  #wasLocked = false;
  #stopPanning: (() => void) | null = null;

  constructor(canvas: HTMLCanvasElement, options: PanningGuiOptions = {}) {
    demand('PanningGui', 'canvas', canvas, checkElement);
    const lock = new PointerLock(canvas);
    const connect: Connect = (runtime, settings) => {
      // First, because the GUI stops the events that it consumes.
      const stops = lock.start(() => this.lockOnClick);
      const host = connectCanvas(runtime, canvas, { ...settings, locate: lock.locate });
      return { ...host, destroy: () => [host.destroy, ...stops].forEach((stop) => stop()) };
    };
    super(canvas, { ...options, [CONNECT]: connect } as GuiOptions);
    this.#lock = lock;
    this.on('pause', () => lock.unlock());
    lock.onMove = lock.onChange = () => this.#follow();
    this[RUNTIME].stage.overlays.add(this.#makeCursor());
  }

  get isLocked(): boolean {
    return this.#lock.isLocked;
  }

  /** Where the pointer is, in GUI coordinates. Under a lock, the page's own events do not say. */
  get pointerPosition(): Point {
    return this.fromCanvas(this.#lock.position.x, this.#lock.position.y);
  }

  /** Call it from a click. The promise says whether the browser agreed. */
  lock(): Promise<boolean> {
    return this.#lock.lock();
  }

  unlock(): void {
    this.#lock.unlock();
  }

  #follow(): void {
    const { stage } = this[RUNTIME];
    const pan = (dt: number) => {
      const { x: directionX, y: directionY } = this.#lock.edges;
      if (directionX || directionY) return emit(this[NODE], 'mousePan', { directionX, directionY, dt });
      this.#stopPanning?.();
      this.#stopPanning = null;
    };
    const { x, y } = this.#lock.edges;
    if (x || y) this.#stopPanning ??= stage.clock.repeat(0, pan);
    stage.wake();
    if (this.isLocked === this.#wasLocked) return;
    this.#wasLocked = this.isLocked;
    emit(this[NODE], this.isLocked ? 'lock' : 'unlock');
  }

  #makeCursor(): Overlay {
    const { stage } = this[RUNTIME];
    let at: Point = { x: 0, y: 0 };
    let image: ImageSource | null = null;
    let ink = makeBox();
    let area = makeBox();
    return {
      get areas(): EdgeBox[] {
        return [area];
      },
      updateOverlay: () => {
        const previous = { area, image };
        const size = this.cursorImage && naturalSize(this.cursorImage);
        const { x = 0, y = 0 } = this.cursorHotspot;
        at = this.pointerPosition;
        image = size && this.cursorImage;
        ink = size ? makeBox(-x, -y, size.width - x, size.height - y) : makeBox(-2, -2, 15, 22);
        area = this.isLocked ? moveBox({ ...ink }, at.x, at.y) : makeBox();
        if (!sameBox(area, previous.area) || image !== previous.image)
          for (const box of [previous.area, area]) stage.damage(null, box);
      },
      drawOverlay: (painter, space) => {
        if (area.left === area.right) return;
        painter.enter(space, at.x, at.y, 0, 0, ink, 1);
        if (image) painter.drawImage(image, ink.left, ink.top, ink.right - ink.left, ink.bottom - ink.top);
        else drawArrow(painter);
        painter.leave();
      },
    };
  }
}
