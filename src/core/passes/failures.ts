import type { Node } from '../node.js';

/** In a GUI, a pass carries on past a hook that throws, and the stage raises the error when it is safe. */
export function hookFailed(node: Node, error: unknown): void {
  if (!node.stage) throw error;
  node.stage.failures.push([error, node]);
}
