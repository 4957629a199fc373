import { Label, Placeholder, VBox } from 'gesso-gui';
import { afterEach, expect } from 'vitest';
import { errorsOf, pointOf, setup } from './gui.js';

export const TOUCH = { pointerType: 'touch', pointerId: 2 };
const PAD = 'A B X Y LB RB LT RT Select Start LS RS Up Down Left Right'.split(' ');

const caught = [];
afterEach(() => expect(caught.splice(0).flat()).toEqual([]));

/** A GUI with the built-in theme and a clock that only `wait` moves. An error in a handler or a hook fails the test. */
export function play(width = 400, height = 300, options = {}) {
  const screen = setup(width, height, { theme: undefined, ...options });
  const { gui, move, down, up } = screen;
  const errors = errorsOf(gui);
  caught.push(errors);
  let now = 0;
  gui.frame(now);
  const hold = (name, axes = []) =>
    gui.input.gamepads([{ buttons: PAD.map((each) => ({ pressed: each === name })), axes }]);
  hold(null);
  return {
    ...screen,
    errors,
    /** In frames of 20 ms. */
    wait(milliseconds) {
      for (const end = now + milliseconds; now < end;) gui.frame((now = Math.min(end, now + 20)));
    },
    drag(from, to, extra) {
      down(from, extra);
      move(to, extra);
      return up(to, extra);
    },
    wheel: (at, deltaY, extra) => gui.input.wheel({ ...pointOf(at), deltaY, ...extra }),
    /** Taps pad buttons, by their names less "Pad". */
    pad: (...names) => names.forEach((name) => (hold(name), hold(null))),
    stick: (...axes) => hold(null, axes),
    find: (text) => all(gui).findLast((widget) => widget.text === text && !widget.isHidden),
    /** The texts of the labels that show. */
    texts: (top = gui) =>
      all(top)
        .filter((widget) => widget instanceof Label && widget.text && widget.visibleRect)
        .map(({ text }) => text),
  };
}

const descendantsOf = (widget) => widget.children.flatMap((child) => [child, ...descendantsOf(child)]);

/** Every descendant, once layout has made those that it makes. */
export const all = (widget) => (widget.rect, descendantsOf(widget));

/** A point at an offset from a widget's centre. */
export const beside = (widget, dx, dy = 0) => [pointOf(widget).x + dx, pointOf(widget).y + dy];

/** Returns a list that fills with "value source" for each change. */
export function changesOf(widget) {
  const log = [];
  widget.on('change', ({ value, source }) => log.push(`${value} ${source}`));
  return log;
}

export function columnOf(children, options) {
  const column = new VBox(options);
  for (const child of children) column.pack(child);
  return column;
}

export const block = (minWidth, minHeight, options) => new Placeholder({ minWidth, minHeight, ...options });

/** Only a page can ask for this, and there is none here. */
export const reduceMotion = (gui) => Object.defineProperty(gui, 'reducedMotion', { value: true });
