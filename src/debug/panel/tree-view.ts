import { nameOf } from '../../core/describe.js';
import { NODE, type Node } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { childNodes } from '../facts.js';
import { make } from './dom.js';

const MOST_CHILDREN = 200;

/** The rows of a tree that is open along the way to the selected widget, and one level past it. */
export function treeRows(root: Node, selected: Widget | null, select: (widget: Widget) => void): HTMLElement[] {
  const open = new Set(selected ? selected[NODE].path() : [root]);
  function rowsOf(node: Node, depth: number): HTMLElement[] {
    const sign = !node.first ? ' ' : open.has(node) ? '▾' : '▸';
    const row = make(
      'button',
      {
        className: node.hidden ? 'row muted' : 'row',
        style: `padding-left:${4 + 12 * depth}px`,
        ariaCurrent: `${node.widget === selected}`,
        onclick: () => select(node.widget),
      },
      `${sign} ${nameOf(node)}`,
    );
    const children = open.has(node) ? childNodes(node) : [];
    const start = Math.max(0, children.findIndex((child) => open.has(child)) - MOST_CHILDREN / 2);
    const listed = children.slice(start, start + MOST_CHILDREN);
    const more =
      listed.length < children.length
        ? [make('p', { className: 'muted' }, `${children.length - listed.length} more`)]
        : [];
    return [row, ...listed.flatMap((child) => rowsOf(child, depth + 1)), ...more];
  }
  return rowsOf(root, 0);
}
