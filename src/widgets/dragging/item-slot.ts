import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Holder } from '../foundation/holder.js';
import type { Draggable } from './draggable.js';
import { DropTarget } from './drop-target.js';

/** A drop target that holds what is put down on it. What it held goes to the slot that the other came from. */
export class ItemSlot<Data = unknown> extends DropTarget<Data> {
  static override themeKey = 'ItemSlot';
  static override themeDefaults: ThemeDefaults = { ItemSlot: { size_hint: [56, 56] } };

  /** It takes nothing for which its own item would be left with nowhere to go. @internal */
  override $wouldTake(draggable: Draggable<Data>): boolean {
    const [{ child }, { parent }] = [this, draggable];
    if (parent === this) return true;
    const canSwap =
      !child || (parent instanceof ItemSlot && 'data' in child && parent.#wouldHold(child as Draggable<Data>));
    return canSwap && this.#wouldHold(draggable);
  }

  /** @internal */
  override $receive(draggable: Draggable<Data>): boolean {
    const from = draggable.parent as Partial<Holder> | null;
    if (from === this || !super.$receive(draggable)) return false;
    // A handler may have moved it itself, and the cell of a list keeps its content.
    if (draggable.parent !== from || !from?.remove) return true;
    const old = this.child;
    from.remove(draggable);
    this.add(draggable);
    if (old && from instanceof ItemSlot) from.add(old);
    return true;
  }

  #wouldHold(draggable: Draggable<Data>): boolean {
    return super.$wouldTake(draggable);
  }
}
