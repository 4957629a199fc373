import { listOf } from '../core/child-index.js';
import { type Group, NODE } from '../core/node.js';
import { setGroup } from '../core/tree.js';
import type { Widget } from '../core/widget.js';

// For containers of thousands of children, or of hundreds that move in every frame.

/**
 * How many children at the start and at the end have not come, gone or claimed anew since the last call. With few
 * children, both are 0.
 */
export function takeChildChanges(parent: Widget): { readonly head: number; readonly tail: number } {
  return listOf(parent[NODE])?.takeClaimChanges() ?? { head: 0, tail: 0 };
}

/** Gives `children[index]` as they are now, without making a snapshot of many. */
export function childReaderOf(parent: Widget): (index: number) => Widget {
  const nodes = listOf(parent[NODE])?.nodes;
  const widgets = nodes ? null : parent.children;
  return (index) => nodes?.[index]!.widget ?? widgets![index]!;
}

/** `setGroup` without the check and the copy. The group must be right, and must not be changed afterwards. */
export function setTrustedGroup(child: Widget, group: Group): void {
  setGroup(child[NODE].parent!, child[NODE], group, true);
}
