import { NODE, type Node } from '../node.js';
import type { Widget } from '../widget.js';
import { defineField, isOfGameClass } from './added-property.js';
import { writeStyle } from './write.js';

const isOfMotion = (name: string) => name === 'opacity' || name === 'transform';

/** A widget whose hooks read its opacity or transform is restyled when they change. Others are spared that. */
export function noteReading(node: Node, name: string): void {
  if (node.stage?.inPass && isOfMotion(name)) node.ownExtras.readsOwnMotion = true;
}

/**
 * Whether an assignment makes a field of a game's own subclass, from before the library had a style of that name. It
 * does if the widget is still being put together, and the style could not hold the value. A number says nothing of
 * whose it is, so that is the game's wherever the code of its class uses the name.
 */
function makesOwnField({ info, parent, stage, widget }: Node, name: string, value: unknown): boolean {
  if (parent || stage || value === undefined) return false;
  const style = info.styles.get(name);
  if (!style?.yields || !isOfGameClass(widget)) return false;
  const namesIt = (type: object): boolean =>
    !Object.hasOwn(type, 'themeKey') &&
    (`${type}`.includes(`this.${name}`) || namesIt(Object.getPrototypeOf(type) as object));
  return !!style.checkGiven(value) || (typeof value === 'number' && namesIt(widget.constructor));
}

/** The live property of a style. */
export function accessorFor(name: string): PropertyDescriptor {
  const isWatched = isOfMotion(name);
  return {
    configurable: true,
    get(this: Widget) {
      if (isWatched) noteReading(this[NODE], name);
      return this[NODE].values[name];
    },
    set(this: Widget, value: unknown) {
      if (makesOwnField(this[NODE], name, value)) defineField(this, name, value);
      else writeStyle(this[NODE], name, value);
    },
  };
}
