import { NODE } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { show } from '../../errors.js';
import { messageOf } from '../../files/file-error.js';
import { SHARES } from '../../geometry/alignment.js';
import { insetsOf } from '../../geometry/insets.js';
import { summaryOf } from '../dump-tree.js';
import { explainSize } from '../explain-size.js';
import { MARK_COLORS } from '../marks.js';
import { listStyles } from '../style-facts.js';
import { make } from './dom.js';

const numbersIn = (text: string) =>
  text
    .split(/[\s,×x]+/)
    .filter(Boolean)
    .map(Number);

/** One, two or four numbers, in the order of CSS. */
function readPadding(text: string): unknown {
  const [top, right = top, bottom = top, left = right] = numbersIn(text);
  return top === undefined ? undefined : { top, right, bottom, left };
}

/** Fields that change a widget's padding, alignment and size hint. An empty one goes back to the class or the theme. */
export function editorOf(widget: Widget): HTMLElement {
  const problem = make('p', { role: 'alert' });
  function field(name: string, control: HTMLInputElement | HTMLSelectElement, read: (text: string) => unknown) {
    control.oninput = () => {
      try {
        Object.assign(widget, { [name]: read(control.value) });
        problem.textContent = '';
      } catch (error) {
        problem.textContent = messageOf(error).replace(`${widget}: `, '');
      }
    };
    return make('label', {}, name, control);
  }
  const { top, right, bottom, left } = insetsOf(widget.padding);
  const alignments = Object.keys(SHARES).map((name) => make('option', { selected: name === widget.alignment }, name));
  return make(
    'div',
    {},
    field('padding', make('input', { value: `${top} ${right} ${bottom} ${left}` }), readPadding),
    field('alignment', make('select', {}, make('option'), ...alignments), (text) => text || undefined),
    field('sizeHint', make('input', { value: widget.sizeHint.join(' ') }), (text) =>
      text.trim() ? numbersIn(text) : undefined,
    ),
    problem,
  );
}

export function layoutFacts(widget: Widget): HTMLElement[] {
  const legend = Object.entries(MARK_COLORS).flatMap(([name, color]) => [
    make('i', { style: `background:${color}` }),
    `${name}\u2003`,
  ]);
  return [
    ...explainSize(widget)
      .replace(/\. (?=\d+ tall)/, '.\n')
      .split('\n')
      .map((sentence) => make('p', {}, sentence)),
    make('p', { className: 'muted' }, summaryOf(widget[NODE])),
    make('p', { className: 'muted' }, ...legend),
  ];
}

export function styleTable(widget: Widget): HTMLElement {
  const facts = listStyles(widget).sort((a, b) => +(a.origin === 'default') - +(b.origin === 'default'));
  const rows = facts.map(({ name, value, source, origin }) =>
    make(
      'tr',
      { className: origin === 'default' ? 'muted' : '' },
      ...[name, show(value), source].map((text) => make('td', {}, text)),
    ),
  );
  return make('table', {}, ...rows);
}
