import { checkSize, show, UsageError } from '../../errors.js';
import type { Node } from '../node.js';
import { hookFailed } from './failures.js';

// Each level of a height query takes several stack frames in a container's hooks, so 1,000 levels would not fit.
// Past this depth a query is put off and guessed. It is then answered from a fresh stack, and the outer one repeated.
const DEEPEST_QUERY = 100;

let depth = 0;
const putOff: [node: Node, width: number][] = [];

/** Asks the widget itself. `step` is how much deeper that goes. */
export function askHeight(node: Node, width: number, step: number): number {
  const guesses = putOff.length;
  let height = 0;
  depth += step;
  try {
    const answer = node.hooks.doClaimHeight(width);
    if (checkSize(answer))
      throw new UsageError(node.widget, `doClaimHeight() returned ${show(answer)}. Return a finite number, 0 or more.`);
    height = answer;
  } catch (error) {
    hookFailed(node, error);
  } finally {
    depth -= step;
  }
  // What it has noted of its children's heights may be guesses too.
  if (putOff.length !== guesses) node.extras.list?.noteClaim();
  node.ownExtras.askedWidth = putOff.length === guesses ? width : -1;
  return (node.ownExtras.answeredHeight = Math.max(height, node.values.sizeHint[1]));
}

/** The height that the content needs at this width, size hint included. */
export function contentHeightAt(node: Node, width: number): number {
  if (!node.flexible) return node.leastHeight;
  const { ratio } = node.extras.limits;
  if (ratio) return Math.max(node.leastHeight, Math.round(width / ratio));
  if (width === node.extras.askedWidth) return node.extras.answeredHeight;
  if (depth === DEEPEST_QUERY) {
    putOff.push([node, width]);
    return node.leastHeight;
  }
  askHeight(node, width, 1);
  if (depth === 0 && putOff.length) {
    for (const [deep, deepWidth] of putOff.splice(0)) contentHeightAt(deep, deepWidth);
    // From so far below zero, the repeat never guesses.
    askHeight(node, width, -1e15);
  }
  return node.extras.answeredHeight;
}
