import { show } from '../errors.js';
import type { Node } from './node.js';

const LONGEST_PATH = 12;

/** A widget's class, and its text if it has any: `MenuButton "Play"`. */
export function nameOf(node: Node): string {
  const read = (name: string) => node.info.styles.has(name) && node.values[name];
  // Error messages end up in logs.
  const text = !read('password') && read('text');
  return text ? `${node.info.name} ${show(text)}` : node.info.name;
}

/** A widget's place in its tree: `Gui > VBox > MenuButton "Play"`. */
export function pathOf(node: Node): string {
  const path = node.path();
  if (path.length <= LONGEST_PATH) return path.map(nameOf).join(' > ');
  return [...path.slice(0, 3).map(nameOf), `(${path.length - 9} more)`, ...path.slice(-6).map(nameOf)].join(' > ');
}
