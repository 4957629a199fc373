import { Placeholder, VBox } from 'gesso-gui';
import { Player } from 'gesso-gui/testing';
import { afterEach, expect } from 'vitest';
import { errorsOf, pointOf, setup } from './gui.js';

export const TOUCH = { pointerType: 'touch', pointerId: 2 };

const caught = [];
afterEach(() => expect(caught.splice(0).flat()).toEqual([]));

/** A GUI with the built-in theme and a clock that only `wait` moves. An error in a handler or a hook fails the test. */
export function play(width = 400, height = 300, options = {}) {
  const screen = setup(width, height, { theme: undefined, ...options });
  const { gui, move, down, up } = screen;
  const errors = errorsOf(gui);
  caught.push(errors);
  const player = new Player(gui);
  return {
    ...screen,
    errors,
    player,
    wait: (milliseconds) => void player.wait(milliseconds),
    drag(from, to, extra) {
      down(from, extra);
      move(to, extra);
      return up(to, extra);
    },
    wheel: (at, deltaY, extra) => gui.input.wheel({ ...pointOf(at), deltaY, ...extra }),
    /** Taps pad buttons, by their names less "Pad". */
    pad: (...names) => void player.press(...names.map((name) => `Pad${name}`)),
    stick: (x = 0, y = 0, ...right) => (right.length ? player.moveStick(...right, 'right') : player.moveStick(x, y)),
    find: (text) => all(gui).findLast((widget) => widget.text === text && !widget.isHidden),
    texts: (top) => player.texts(top),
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
