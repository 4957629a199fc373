import { paintOrderOf } from '../core/child-index.js';
import { visibleBox } from '../core/coordinates.js';
import type { Node } from '../core/node.js';
import { holdsPoint, isEmpty, rectOf } from '../geometry/rect.js';
import type { GuiInput, PointerInput } from '../input/input.js';

/**
 * What a designer means by pointing here, whether it takes input or not: the topmost widget that paints there, or else
 * the innermost container. A control counts as a whole.
 */
export function pickAt(root: Node, x: number, y: number): Node {
  let [painting, holding]: [Node | null, Node] = [null, root];
  function visit(node: Node): void {
    if (node.hidden) return;
    const isHere = holdsPoint(rectOf(visibleBox(node)), x, y);
    const isWhole = !node.values.propagateMouseEvents;
    // A backdrop paints far past its rect, and would hide all under it.
    const paints = isWhole || (!isEmpty(node.ink) && node.ink.right < 2 * node.stage!.view.width);
    if (isHere && paints) [painting, holding] = [node, node];
    else if (isHere && node.isWithin(holding)) holding = node;
    if (!isWhole && node.first) paintOrderOf(node).forEach(visit);
  }
  visit(root);
  return holding.isWithin(painting ?? root) ? holding : painting!;
}

/** Takes the pointer away from a GUI, on any host, until the returned function is called. */
export function divertPointer(
  input: GuiInput,
  onMove: (at: PointerInput) => void,
  onRelease: (at: PointerInput) => void,
): () => void {
  let isPressed = false;
  const diverted: Partial<GuiInput> = {
    pointerMove: (at) => (onMove(at), true),
    pointerDown: (at) => (onMove(at), (isPressed = true)),
    pointerUp: (at) => (isPressed && onRelease(at), true),
  };
  input.cancelPresses();
  input.pointerCancel();
  Object.assign(input, diverted);
  return () => Object.keys(diverted).forEach((name) => delete (input as unknown as Record<string, unknown>)[name]);
}
