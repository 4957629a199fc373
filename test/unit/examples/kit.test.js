import { bind, Label, Observable, ScrollBox } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { Badge, Counter, Cycler, holdInput, Note, ReadyButton, Swatches } from '../../../examples/kit-parts-widgets.ts';
import { RangeSlider } from '../../../examples/range-slider-widget.ts';
import { StarRating } from '../../../examples/star-rating-widget.ts';
import { beside, block, changesOf, columnOf, play, TOUCH } from '../../support/controls.js';

function show(widget, options) {
  const screen = play(400, 300, options);
  return { ...screen, widget: screen.gui.add(widget), changes: changesOf(widget) };
}

describe('a star rating', () => {
  test.each([
    ['mouse', ({ click, widget }) => click(beside(widget, 36))],
    ['touch', ({ drag, widget }) => drag(beside(widget, 0), beside(widget, 36), TOUCH)],
    ['keys', ({ type }) => type('Tab', 'ArrowRight')],
    ['pad', ({ pad }) => pad('Down', 'Right')],
  ])('is set by %s', (_, act) => {
    const screen = show(new StarRating({ value: 3 }));
    act(screen);
    expect(screen.changes).toEqual(['4 player']);
  });

  test('starts at the right in a right-to-left layout', () => {
    const { click, widget } = show(new StarRating(), { layoutDirection: 'rtl' });
    click(beside(widget, 72));
    expect(widget.value).toBe(1);
  });

  test('lets a finger scroll the page that it is on', () => {
    const { gui, down, move, up } = play();
    const stars = new StarRating({ value: 1 });
    const box = gui.add(new ScrollBox());
    box.add(columnOf([block(10, 200), stars, block(10, 600)]));
    const [x, y] = beside(stars, 72);
    down([x, y], TOUCH);
    for (const way of [20, 60]) move([x, y - way], TOUCH);
    up([x, y - 60], TOUCH);
    expect({ value: stars.value, scrolled: box.scrollY > 0 }).toEqual({ value: 1, scrolled: true });
  });

  test('can be bound', () => {
    const rating = new Observable(2);
    const { type } = show(bind(new StarRating(), rating));
    type('Tab', 'End');
    expect(rating.value).toBe(5);
  });
});

describe('a range slider', () => {
  const make = () => new RangeSlider({ value: [20, 70], step: 10 });

  test.each([
    ['mouse', ({ drag, widget }) => drag(beside(widget, 44), beside(widget, 66))],
    ['touch', ({ drag, widget }) => drag(beside(widget, 44), beside(widget, 66), TOUCH)],
    ['keys', ({ type }) => type('Tab', 'Tab', 'ArrowRight')],
    ['pad', ({ pad }) => pad('Down', 'A', 'Right')],
  ])('has its high grip moved by %s', (_, act) => {
    const screen = show(make());
    act(screen);
    expect(screen.changes).toEqual(['20,80 player']);
  });

  test('keeps one grip from passing the other', () => {
    const { drag, widget } = show(make());
    drag(beside(widget, -65), beside(widget, 110));
    expect(widget.value).toEqual([70, 70]);
  });

  test('reports a span that a new range has cut', () => {
    const { widget, changes } = show(make());
    widget.max = 50;
    expect(changes).toEqual(['20,50 code']);
  });

  test('refuses what is no span', () => {
    expect(() => (make().value = 5)).toThrow('value = 5 is not a span');
  });
});

test('a ready button shows and reports its state, and keeps its size', () => {
  const { click, widget, changes, texts } = show(new ReadyButton());
  const { width } = widget.rect;
  click(widget);
  expect({ changes, texts: texts(), width: widget.rect.width }).toEqual({
    changes: ['true player'],
    texts: ['Ready'],
    width,
  });
});

test("a counter's own button changes its value as the player", () => {
  const { click, widget, changes } = show(new Counter({ text: '{value}', min: 1, max: 2 }));
  for (let count = 0; count < 2; count++) click(widget.children.at(-1));
  expect(changes).toEqual(['2 player', '1 player']);
});

test('a cycler goes round its choices', () => {
  const { click, widget, changes } = show(new Cycler({ choices: ['a', 'b'] }));
  for (let count = 0; count < 2; count++) click(widget);
  expect(changes).toEqual(['b player', 'a player']);
});

test('a note is as tall as its content, up to a limit', () => {
  const column = play().gui.add(columnOf([new Note(block(50, 20)), new Note(block(50, 500))]));
  expect(column.children.map(({ rect }) => rect.height)).toEqual([20, 60]);
});

test('swatches are picked by a click, an arrow or a first letter', () => {
  const { click, type, widget, changes } = show(new Swatches({ choices: ['red', 'green', 'blue'] }));
  click(beside(widget, 36));
  widget.focus();
  type('ArrowRight', 'g');
  expect(changes).toEqual(['blue player', 'red player', 'green player']);
});

test('a badge replaces its picture, and is not hit at its cut corners', () => {
  const { gui } = play();
  const old = new Label('a');
  const badge = gui.add(new Badge(old));
  badge.picture = new Label('b');
  expect(old.parent).toBe(null);
  expect(gui.widgetAt(badge.rect.x + 0.5, badge.rect.y + 0.5)).toBe(null);
  expect(badge.contains(gui.widgetAt(...beside(badge, 0)))).toBe(true);
});

test('input is held back for as long as a filter is in force', () => {
  const { gui, click, wait, widget } = show(new ReadyButton());
  holdInput(gui, 100);
  click(widget);
  expect(widget.checked).toBe(false);
  wait(120);
  click(widget);
  expect(widget.checked).toBe(true);
});
