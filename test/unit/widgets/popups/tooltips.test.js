import { Button, Frame, Observable, Tooltip } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { play, TOUCH } from '../../../support/controls.js';

describe('nested tooltips', () => {
  function card() {
    const game = play();
    const frame = game.gui.add(new Frame({ contentPadding: 20 }));
    const sell = frame.add(new Button('Sell'));
    const outer = new Tooltip('Iron sword');
    const inner = new Tooltip('Sell for 30 gold');
    outer.attachTo(frame);
    inner.attachTo(sell);
    const shown = () => {
      game.wait(1000);
      return { outer: outer.isOpen, inner: inner.isOpen };
    };
    return { ...game, sell, shown, rim: [frame.rect.x + 5, frame.rect.y + 5] };
  }

  test('only the innermost shows', () => {
    const { move, sell, shown } = card();
    move(sell);
    expect(shown()).toEqual({ outer: false, inner: true });
  });

  test('the outer one gives way, and comes back', () => {
    const { move, sell, rim, shown } = card();
    move(rim);
    expect(shown()).toEqual({ outer: true, inner: false });
    move(sell);
    expect(shown()).toEqual({ outer: false, inner: true });
    move(rim);
    expect(shown()).toEqual({ outer: true, inner: false });
  });

  test('a long press shows only the innermost', () => {
    const { down, sell, shown } = card();
    down(sell, TOUCH);
    expect(shown()).toEqual({ outer: false, inner: true });
  });

  test('focus by keys takes over from the pointer', () => {
    const { move, type, rim, shown } = card();
    move(rim);
    shown();
    type('Tab');
    expect(shown()).toEqual({ outer: false, inner: true });
  });
});

test('with no room at either side, a tooltip goes above or below', () => {
  const { gui } = play(390, 844);
  const row = gui.add(new Button('Axe', { alignment: 'fill horz', padding: 20 }));
  const tip = new Tooltip('Worn: Runed Axe of the Hollow King', { side: 'right' });
  tip.open(row);
  expect(tip.rect.y).toBeGreaterThanOrEqual(row.rect.y + row.rect.height);
});

test('with no room above or below, a tooltip goes to a side', () => {
  const { gui } = play(800, 300);
  const column = gui.add(new Button('Axe', { alignment: 'fill left' }));
  const tip = new Tooltip('Runed Axe');
  tip.open(column);
  expect(tip.rect.x).toBeGreaterThanOrEqual(column.rect.width);
});

describe('the description that a tooltip gives', () => {
  test('it follows the text, also from none', () => {
    const buy = play().gui.add(new Button('Buy'));
    const price = new Observable('');
    new Tooltip(price).attachTo(buy);
    expect(buy.accessibleDescription).toBeNull();
    price.value = 'Costs 99';
    expect(buy.accessibleDescription).toBe('Costs 99');
  });

  test('one that the user gives later outlasts the tooltip', () => {
    const buy = play().gui.add(new Button('Buy'));
    const stop = new Tooltip('Costs 10').attachTo(buy);
    buy.accessibleDescription = 'Mine';
    stop();
    expect(buy.accessibleDescription).toBe('Mine');
  });
});
