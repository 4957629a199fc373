import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { Holder } from '../foundation/holder.js';
import { Draggable } from './draggable.js';
import { DropTarget, type DropTargetOptions } from './drop-target.js';
import { DropZone, type Offer } from './drop-zone.js';

/** A drop target that holds what is put down on it. What it held goes to the slot that the other came from. */
export class ItemSlot<Data = unknown> extends DropTarget<Data> {
  static override themeKey = 'ItemSlot';
  static override themeDefaults: ThemeDefaults = { ItemSlot: { size_hint: [56, 56] } };

  constructor(options?: Live<DropTargetOptions<Data>, 'accepts'>) {
    super(options);
    DropZone.of(this).rules = {
      wouldTake: (offer) => this.#wouldTake(offer),
      take: ({ draggable }, emitDrop) => this.#take(draggable, emitDrop),
    };
  }

  /** It takes nothing for which its own item would be left with nowhere to go. */
  #wouldTake({ draggable, data }: Offer<Data>): boolean {
    const { child } = this;
    const from = draggable.parent;
    if (from === this) return true;
    const canSwap =
      !child || (from instanceof ItemSlot && child instanceof Draggable && DropZone.of(from).allows(child.data));
    return canSwap && DropZone.of(this).allows(data);
  }

  #take(draggable: Draggable<Data>, emitDrop: () => boolean): boolean {
    const from = draggable.parent as Partial<Holder> | null;
    if (from === this || !emitDrop()) return false;
    // A handler may have moved it itself, and the cell of a list keeps its content.
    if (draggable.parent !== from || !from?.remove) return true;
    const old = this.child;
    from.remove(draggable);
    this.add(draggable);
    if (old && from instanceof ItemSlot) from.add(old);
    return true;
  }
}
