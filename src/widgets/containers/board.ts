import { Container } from '../../core/container.js';
import type { Claim } from '../../core/node.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { roundEdge, type Size } from '../../geometry/rect.js';
import { childReaderOf, takeChildChanges } from '../../kit/many-children.js';
import { CHILD_MOTION_STYLE, type ChildMotion, startChildMotion } from './child-motion.js';
import { type AxisPin, axisPin, checkPin, claimPin, type Pin, placePin } from './pins.js';

type FullClaim = Required<Claim>;

const NO_CLAIM: FullClaim = { width: 0, height: 0, preferredWidth: 0 };
const PARTS_OF_CLAIM = ['width', 'height', 'preferredWidth'] as const;

/** A child's pin, and what the board has found out about the child. With that, a move needs no layout. */
class Slot {
  across!: AxisPin;
  down!: AxisPin;
  claims = true;
  layer: number | undefined;
  /** Null until it is measured, and while it is collapsed. */
  childClaim: FullClaim | null = null;
  /** What the board must claim for it. */
  boardClaim = NO_CLAIM;
  /** The width that it was given, and the height that it claims at that. Null until it is placed. */
  placed: Size | null = null;

  readonly child: Widget;

  constructor(child: Widget, pin: Pin) {
    this.child = child;
    this.setPin(pin);
  }

  setPin(pin: Pin): void {
    this.across = axisPin(pin.left, pin.centerX, pin.right, pin.width);
    this.down = axisPin(pin.top, pin.centerY, pin.bottom, pin.height);
    this.claims = pin.claim ?? true;
    this.layer = pin.layer;
    this.#claimForBoard();
  }

  measure(): this {
    const { collapsed, claimedWidth, claimedHeight, preferredWidth } = this.child;
    this.childClaim = collapsed ? null : { width: claimedWidth, height: claimedHeight, preferredWidth };
    this.placed = null;
    this.#claimForBoard();
    return this;
  }

  /** Rounded here, so that a height is claimed at the very width that the child will get. */
  placeAcross(boardWidth: number): [x: number, width: number] {
    const [x, width] = placePin(this.across, boardWidth, this.childClaim!.width, this.childClaim!.preferredWidth);
    return [roundEdge(x), roundEdge(x + width) - roundEdge(x)];
  }

  #claimForBoard(): void {
    const { across, down, childClaim } = this;
    if (!childClaim || !this.claims) {
      this.boardClaim = NO_CLAIM;
      return;
    }
    const width = claimPin(across, childClaim.width);
    const prefersMore = childClaim.preferredWidth !== childClaim.width;
    const preferredWidth = prefersMore ? claimPin(across, childClaim.preferredWidth) : width;
    this.boardClaim = { width, height: claimPin(down, childClaim.height), preferredWidth };
  }
}

export interface BoardStyles {
  /** Animates the children as they come, go and change place. Give `glide()`. */
  childMotion: ChildMotion | null;
}

export interface BoardOptions extends WidgetOptions, Partial<BoardStyles> {}

export interface Board extends BoardStyles {}

/**
 * Pins each child to a place, by pixels or percentages.
 *
 * @example
 * const hud = gui.add(new Board());
 * hud.add(new Label('Score: 0'), { left: 16, top: 16 });
 */
export class Board extends Container {
  static override themeKey = 'Board';
  /** Pins name real sides, as a thumb stick or a name plate needs. */
  static override mirrorsChildren: boolean = false;
  static override claimsHeightOnDemand = true;
  static override styles: Styles = { childMotion: CHILD_MOTION_STYLE };
  declare static custom_child_motion?: ChildMotion | null;

  /** One for each child, in order. */
  #slots: readonly Slot[] = [];
  #claim = NO_CLAIM;
  /** Whether its height has been asked for at some width since it last claimed. */
  #isFlexible = false;
  #size: Size = { width: 0, height: 0 };

  constructor(options?: Live<BoardOptions>) {
    super(options);
  }

  add<Child extends Widget>(child: Child, pin: Pin): Child {
    demand(this, 'pin', pin, checkPin);
    return this.attachChild(child, { slot: new Slot(child, pin), group: { layer: pin.layer } });
  }

  /** Replaces the child's whole pin. Unless that changes the child's width or the board's claim, it causes no layout. */
  move(child: Widget, pin: Pin): void {
    demand(this, 'pin', pin, checkPin);
    const slot = this.slotOf(child) as Slot;
    const { boardClaim, claims, layer } = slot;
    slot.setPin(pin);
    if (slot.layer !== layer) this.setGroup(child, { layer: slot.layer });
    const isPlaced = this.#placeAgain(slot);
    const keepsClaim = !(claims || slot.claims) || this.#keepsClaim(boardClaim, slot.boardClaim);
    if (!isPlaced || !keepsClaim) this.setSlot(child, slot);
  }

  protected override doRestyle(): void {
    startChildMotion(this);
  }

  protected override doClaim(): Claim {
    const claim = { ...NO_CLAIM };
    for (const { boardClaim } of this.#measuredSlots()) {
      claim.width = Math.max(claim.width, boardClaim.width);
      claim.height = Math.max(claim.height, boardClaim.height);
      claim.preferredWidth = Math.max(claim.preferredWidth, boardClaim.preferredWidth);
    }
    this.#claim = claim;
    this.#isFlexible = false;
    return { ...claim };
  }

  protected override doClaimHeight(width: number): number {
    this.#isFlexible = true;
    let height = 0;
    for (const slot of this.#measuredSlots()) {
      if (!slot.claims || !slot.childClaim) continue;
      height = Math.max(height, claimPin(slot.down, slot.child.claimHeightAt(slot.placeAcross(width)[1])));
    }
    return height;
  }

  protected override doResizeChildren(boardWidth: number, boardHeight: number): void {
    const isResized = boardWidth !== this.#size.width || boardHeight !== this.#size.height;
    this.#size = { width: boardWidth, height: boardHeight };
    for (const slot of this.#measuredSlots()) {
      if (!slot.childClaim || (slot.placed && !isResized)) continue;
      const [, width] = slot.placeAcross(boardWidth);
      slot.placed = { width, height: slot.child.claimHeightAt(width) };
      this.#placeAgain(slot);
    }
  }

  #measuredSlots(): readonly Slot[] {
    const { head, tail } = takeChildChanges(this);
    if (head === Infinity) return this.#slots;
    const childAt = childReaderOf(this);
    const old = this.#slots;
    const changed = Array.from(
      { length: this.childCount - head - tail },
      (_, at) => this.slotOf(childAt(head + at)) as Slot,
    );
    this.#slots = old.slice(0, head).concat(changed, old.slice(old.length - tail));
    for (const slot of changed) slot.measure();
    return this.#slots;
  }

  /** Returns false where the child's height is not known at the width that it would get. */
  #placeAgain(slot: Slot): boolean {
    if (!slot.placed) return false;
    const [x, width] = slot.placeAcross(this.#size.width);
    if (width !== slot.placed.width) return false;
    const [y, height] = placePin(slot.down, this.#size.height, slot.placed.height);
    this.placeChild(slot.child, { x, y, width, height });
    return true;
  }

  /** Whether the board's claim holds when one child's share of it changes so. */
  #keepsClaim(before: FullClaim, after: FullClaim): boolean {
    const claim = this.#claim;
    const keeps = (part: keyof FullClaim) =>
      after[part] === claim[part] || Math.max(before[part], after[part]) < claim[part];
    return !this.#isFlexible && PARTS_OF_CLAIM.every(keeps);
  }
}
