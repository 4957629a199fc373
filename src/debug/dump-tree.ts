import { nameOf } from '../core/describe.js';
import type { Node } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { checkBoolean, checkFields, demand, show } from '../errors.js';
import { type EdgeBox, rectOf } from '../geometry/rect.js';
import { explainSize } from './explain-size.js';
import { boxesOf, childNodes, nodeOf, shortNumber } from './facts.js';
import { listStyles } from './style-facts.js';

export interface DumpTreeOptions {
  /** Adds a line on why each widget has its size. The default is true. */
  readonly sizes?: boolean;
  /** Adds each style that is not a default, with where it came from. */
  readonly styles?: boolean;
}

function written(box: EdgeBox, withPlace = true): string {
  const { x, y, width, height } = rectOf(box);
  return `${withPlace ? `${shortNumber(x)},${shortNumber(y)} ` : ''}${shortNumber(width)}×${shortNumber(height)}`;
}

/** A widget's rectangles, padding and state, on one line. */
export function summaryOf(node: Node): string {
  const boxes = boxesOf(node);
  const scale = node.extras.fit?.scale;
  const { top, right, bottom, left } = node.ownPadding;
  const facts = [
    boxes &&
      `at ${written(boxes.content)}, claims ${written(boxes.claimed, false)}, assigned ${written(boxes.assigned)}`,
    !!(top || right || bottom || left) && `padding ${[top, right, bottom, left].join(' ')}`,
    !!scale && scale !== 1 && `scaled to ${Math.round(scale * 100)}% to fit, as are these rectangles`,
    node.collapsed ? 'collapsed' : node.hidden && 'hidden',
    node.disabled && 'disabled',
    node.widget.isFocused && 'focused',
    node.values.modal && 'modal',
  ];
  return facts.filter(Boolean).join(', ');
}

/** What the inspector shows of a widget and its descendants, as indented text. */
export function dumpTree(widget: Widget, options: DumpTreeOptions = {}): string {
  demand('dumpTree', 'options', options, (value) => checkFields(value, { sizes: checkBoolean, styles: checkBoolean }));
  const { sizes = true, styles = false } = options;
  const linesOf = (node: Node, indent: string): string[] => {
    const given = styles ? listStyles(node.widget).filter(({ origin }) => origin !== 'default') : [];
    const notes = [
      ...(sizes && boxesOf(node) ? [explainSize(node.widget)] : []),
      ...given.map(({ name, value, source }) => `${name} = ${show(value)} (${source})`),
    ];
    return [
      `${indent}${nameOf(node)} ${summaryOf(node)}`.trimEnd(),
      ...notes.map((note) => `${indent}  | ${note}`),
      ...childNodes(node).flatMap((child) => linesOf(child, `${indent}  `)),
    ];
  };
  return linesOf(nodeOf('dumpTree', widget), '').join('\n');
}
