import { Container } from '../../core/container.js';
import type { Claim } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { type AxisPin, axisPin, checkPin, claimPin, type Pin, placePin } from '../../geometry/pins.js';
import { roundEdge } from '../../geometry/rect.js';
import { placedChildren } from './cell-container.js';

interface Slot {
  readonly across: AxisPin;
  readonly down: AxisPin;
  readonly claims: boolean;
}

/** Pins each child to a place, by pixels or percentages. */
export class Board extends Container {
  static override themeKey = 'Board';
  /** Pins name real sides, as a thumb stick or a name plate needs. */
  static override mirrorsChildren: boolean = false;
  static override claimsHeightOnDemand = true;

  add<Child extends Widget>(child: Child, pin: Pin): Child {
    return this.attachChild(child, { slot: this.#slotFor(pin), group: { layer: pin.layer } });
  }

  /** Replaces the child's whole pin. */
  move(child: Widget, pin: Pin): void {
    this.setSlot(child, this.#slotFor(pin));
    this.setGroup(child, { layer: pin.layer });
  }

  protected override doClaim(): Claim {
    return {
      width: this.#largest((child, { across }) => claimPin(across, child.claimedWidth)),
      height: this.#largest((child, { down }) => claimPin(down, child.claimedHeight)),
      preferredWidth: this.#largest((child, { across }) => claimPin(across, child.preferredWidth)),
    };
  }

  protected override doClaimHeight(width: number): number {
    return this.#largest((child, { across, down }) =>
      claimPin(down, child.claimHeightAt(placeAcross(child, across, width)[1])),
    );
  }

  protected override doResizeChildren(boardWidth: number, boardHeight: number): void {
    for (const child of placedChildren(this)) {
      const { across, down } = this.slotOf(child) as Slot;
      const [x, width] = placeAcross(child, across, boardWidth);
      const [y, height] = placePin(down, boardHeight, child.claimHeightAt(width));
      this.placeChild(child, { x, y, width, height });
    }
  }

  #slotFor(pin: Pin): Slot {
    demand(this, 'pin', pin, checkPin);
    return {
      across: axisPin(pin.left, pin.centerX, pin.right, pin.width),
      down: axisPin(pin.top, pin.centerY, pin.bottom, pin.height),
      claims: pin.claim ?? true,
    };
  }

  #largest(claimOf: (child: Widget, slot: Slot) => number): number {
    return placedChildren(this).reduce((largest, child) => {
      const slot = this.slotOf(child) as Slot;
      return slot.claims ? Math.max(largest, claimOf(child, slot)) : largest;
    }, 0);
  }
}

/** Rounded here, so that a height is claimed at the very width that the child will get. */
function placeAcross(child: Widget, pin: AxisPin, boardWidth: number): [x: number, width: number] {
  const [x, width] = placePin(pin, boardWidth, child.claimedWidth, child.preferredWidth);
  return [roundEdge(x), roundEdge(x + width) - roundEdge(x)];
}
