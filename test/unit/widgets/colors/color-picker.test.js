import { bind, ColorPicker, Form, Observable, Slider } from 'gesso-gui';
import { expect, test } from 'vitest';
import { all, changesOf, play, TOUCH } from '../../../support/controls.js';

function build(options) {
  const screen = play(300, 400);
  const picker = screen.gui.add(new ColorPicker({ value: '#ff0000', swatches: ['#0f0', '#00f8'], ...options }));
  const controls = all(picker).filter(({ focusable, isHidden }) => focusable && !isHidden);
  const [hue, alpha] = controls.filter((control) => control instanceof Slider);
  const area = controls[0];
  const inArea = (across, down) => [area.rect.x + across * area.rect.width, area.rect.y + down * area.rect.height];
  const field = controls.find((control) => control instanceof Form);
  return {
    ...screen,
    picker,
    area,
    inArea,
    hue,
    alpha,
    field,
    swatches: controls.slice(-2),
    changes: changesOf(picker),
  };
}

test.each([
  ['#F80', true, '#ff8800'],
  ['#f808', true, '#ff880088'],
  ['#FF8800FF', true, '#ff8800'],
  ['#ff880080', false, '#ff8800'],
])('"%s" with withAlpha %s is read back as "%s"', (value, withAlpha, expected) => {
  const { picker, field, alpha } = build({ value, withAlpha });
  expect([picker.value, field.text, !!alpha]).toEqual([expected, expected, withAlpha]);
});

test.each([
  ['a mouse', {}, 'ltr', '#806060'],
  ['a finger', TOUCH, 'ltr', '#806060'],
  ['a mouse', {}, 'rtl', '#802020'],
])('%s (%j, %s) picks the colour that the area shows there', (_, pointer, layoutDirection, expected) => {
  const { picker, drag, inArea, pixel } = build({ layoutDirection });
  const shown = pixel(...inArea(0.25, 0.5));
  drag(inArea(0.9, 0.1), inArea(0.25, 0.5), pointer);
  expect(picker.value).toBe(expected);
  expected
    .match(/\w\w/g)
    .forEach((pair, channel) => expect(Math.abs(parseInt(pair, 16) - shown[channel])).toBeLessThan(4));
});

test('the hue is kept through black, and can be changed on a grey', () => {
  const { picker, drag, inArea, hue, type } = build({ value: '#0000ff' });
  drag(inArea(0.5, 0.5), inArea(-1, 2));
  expect([picker.value, hue.rect && hue.value]).toEqual(['#000000', 240]);
  hue.focus();
  type('Home');
  drag(inArea(0.5, 0.5), inArea(2, -1));
  expect(picker.value).toBe('#ff0000');
});

test('a pad passes the area unless accept has taken hold of it', () => {
  const { gui, picker, area, hue, pad } = build();
  area.focus();
  pad('Left', 'A', 'Down', 'B', 'LT');
  expect([picker.value, gui.focused === area]).toEqual(['#e00404', true]);
  pad('Down');
  expect(gui.focused).toBe(hue);
});

test("the sliders and swatches report each change as the player's", () => {
  const { hue, alpha, swatches, type, click, changes } = build();
  hue.focus();
  type('ArrowRight');
  alpha.focus();
  type('Home');
  click(swatches[1]);
  expect(changes).toEqual(['#ff0400 player', '#ff040000 player', '#0000ff88 player']);
  expect([swatches[1].rect && swatches.map(({ checked }) => checked), hue.value]).toEqual([[false, true], 240]);
});

test.each([
  [' 08F ', '#0088ff'],
  ['#12345678', '#12345678'],
  ['teal', '#ff0000'],
])('typing "%s" gives %s, in the field too', (text, expected) => {
  const { picker, field, player, type } = build();
  field.focus();
  type({ key: 'a', ctrlKey: true });
  player.type(text);
  type('Enter');
  expect([picker.value, field.rect && field.text]).toEqual([expected, expected]);
});

test('it can be bound both ways', () => {
  const { picker, swatches, click } = build();
  const color = new Observable('#123456');
  bind(picker, color);
  expect(picker.value).toBe('#123456');
  click(swatches[0]);
  expect(color.value).toBe('#00ff00');
});

test.each([
  [{ value: 'red' }, /is not a hex colour/],
  [{ swatches: ['#12'] }, /is not a list of hex colours/],
])('a bad value is named, and changes nothing: %j', (styles, message) => {
  const { picker, changes } = build();
  expect(() => Object.assign(picker, styles)).toThrow(message);
  expect([picker.value, changes]).toEqual(['#ff0000', []]);
});
