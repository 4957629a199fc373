import type { Customs, Live, Styles } from '../../core/style/types.js';
import type { WidgetOptions } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import { checkPoint, type Point } from '../../geometry/rect.js';
import { settleLayout } from '../../kit/settle.js';
import { Bin } from '../containers/bin.js';

export interface MoverStyles {
  /** From the top left corner. It is kept within the room that the child leaves. */
  position: Point;
}

export interface MoverOptions extends WidgetOptions, Partial<MoverStyles> {}

/** Holds one child at the size that it asks for, and moves it about inside itself with no layout. */
export class Mover extends (Bin as typeof Bin & Customs<MoverStyles>) {
  static override themeKey = 'Mover';
  static override mirrorsChildren: boolean = false;
  static override styles: Styles = { position: { type: checkPoint, default: { x: 0, y: 0 }, affects: 'group' } };

  #room: Point = { x: 0, y: 0 };

  constructor(options?: Live<MoverOptions>) {
    super(options);
  }

  get position(): Point {
    const { x = 0, y = 0 } = this.resolveStyle('position').value as Partial<Point>;
    if (!this.isAttached) return { x, y };
    const room = this.#settledRoom;
    return { x: clamp(x, 0, room.x), y: clamp(y, 0, room.y) };
  }

  set position(position: Point) {
    this.setStyles({ position });
  }

  jump(x: number, y: number): void {
    this.position = { x, y };
  }

  /** 0 puts the child against the left or the top, and 1 against the right or the bottom. */
  jumpFraction(x: number, y: number): void {
    const room = this.#settledRoom;
    this.jump(x * room.x, y * room.y);
  }

  pan(dx: number, dy: number): void {
    const { x, y } = this.position;
    this.jump(x + dx, y + dy);
  }

  protected override doResizeChildren(width: number, height: number): void {
    const { child } = this;
    const childWidth = Math.ceil(Math.min(child?.preferredWidth ?? 0, width));
    const childHeight = Math.ceil(child?.claimHeightAt(childWidth) ?? 0);
    this.#room = { x: width - childWidth, y: height - childHeight };
    if (child) this.placeChild(child, { x: 0, y: 0, width: childWidth, height: childHeight });
  }

  protected override doRegroupChildren(): void {
    const { x, y } = this.position;
    if (this.child) this.setGroup(this.child, { transform: { x: Math.round(x), y: Math.round(y) } });
  }

  get #settledRoom(): Point {
    settleLayout(this);
    return this.#room;
  }
}
