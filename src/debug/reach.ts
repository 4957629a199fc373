import type { Node } from '../core/node.js';
import type { Direction } from '../geometry/directions.js';
import { describe } from '../input/access-tree.js';
import { explicitNeighbor, firstOf, focusablesIn, spatialNeighbor } from '../input/navigation.js';

/** The ways that a pad can leave a control by. The others change its value. */
function exitsOf(node: Node): readonly Direction[] {
  const { role = '', orientation } = describe(node) ?? {};
  if (!/^(slider|spinbutton|tab)$/.test(role)) return ['up', 'down', 'left', 'right'];
  return orientation === 'vertical' ? ['left', 'right'] : ['up', 'down'];
}

/** The focusable widgets that a pad's directions lead to, from where focus starts. */
export function reachableByPad(scope: Node): Set<Node> {
  const first = firstOf(focusablesIn(scope, scope));
  const reached = new Set(first ? [first] : []);
  for (const node of reached) {
    for (const direction of exitsOf(node)) {
      const explicit = explicitNeighbor(node, direction, scope);
      const next = explicit === undefined ? spatialNeighbor(node, direction, scope) : explicit;
      if (next) reached.add(next);
    }
  }
  return reached;
}
