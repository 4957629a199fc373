import { createCanvas } from '@napi-rs/canvas';
import { Background, Button, Gui, OkDialog, SharedGui, Widget } from 'gesso-gui';
import { describe, expect, test, vi } from 'vitest';
import { record, rectOf, setup } from '../../support/gui.js';

describe('scaling', () => {
  test.each([
    [{ scaling: 'fit' }, [0, 0, 250, 100], [125, 50], 2],
    [{ scaling: 'letterbox' }, [25, 0, 225, 100], [100, 50], 2],
    [{ scaling: 'letterbox', uiScale: 2 }, [25, 0, 225, 100], [50, 25], 4],
    [{ scaling: 'integer', designSize: [60, 30] }, [35, 5, 215, 95], [60, 30], 3],
    [{ scaling: 'integer', designSize: [500, 100] }, [0, 25, 250, 75], [500, 100], 0.5],
    [{ designSize: null, uiScale: 2 }, [0, 0, 250, 100], [125, 50], 2],
  ])('%j', (options, ink, size, ratio) => {
    const { gui, inked } = setup(250, 100, { designSize: [100, 50], ...options });
    gui.add(new Background({ color: 'red' }));
    expect([inked(), rectOf(gui), gui.pixelRatio]).toEqual([ink, [0, 0, ...size], ratio]);
    expect([gui.fromCanvas(ink[0], ink[1]), gui.fromCanvas(ink[2], ink[3])]).toEqual([
      { x: 0, y: 0 },
      { x: size[0], y: size[1] },
    ]);
  });

  test('the bars of a letterbox stay clear, of what was there and of a backdrop', () => {
    const { gui, inked } = setup(250, 100, { designSize: [100, 50] });
    new OkDialog().open(gui);
    gui.frame();
    gui.scaling = 'letterbox';
    expect(inked()).toEqual([25, 0, 225, 100]);
  });

  test('resize comes once for the first size, and once for changes that are made together', () => {
    const { gui } = setup();
    const widths = [];
    gui.on('resize', () => widths.push(gui.rect.width));
    gui.frame();
    gui.resize(300, 100);
    gui.uiScale = 2;
    gui.frame();
    expect(widths).toEqual([200, 150]);
  });

  test('wrong settings are refused', () => {
    const { gui } = setup();
    expect(() => (gui.designSize = [0, 5])).toThrow(/designSize = \[0, 5\] is not a size/);
    expect(() => (gui.scaling = 'leterbox')).toThrow(/Did you mean "letterbox"/);
    expect(() => setup(9, 9, { uiScale: 0 })).toThrow(/uiScale = 0/);
  });
});

describe('lifecycle', () => {
  test('state and events follow pause, resume and destroy', () => {
    const { gui } = setup();
    const log = record({ gui }, ['pause', 'resume', 'destroy']);
    const states = ['pause', 'pause', 'resume', 'destroy', 'pause'].map((method) => (gui[method](), gui.state));
    expect([states, log]).toEqual([
      ['paused', 'paused', 'running', 'destroyed', 'destroyed'],
      ['gui pause', 'gui resume', 'gui destroy'],
    ]);
  });

  test('a paused GUI drops its press, and leaves input to the game', () => {
    const { gui, down, click, type } = setup();
    const button = gui.add(new Button('Go'));
    down(button);
    gui.pause();
    expect([button.rolloverState, click(button), type('Tab')]).toEqual(['base', false, false]);
    gui.resume();
    expect(click(button)).toBe(true);
  });

  test.each(['real', 'given'])('on the %s clock, a pause takes no time', (kind) => {
    let now = 0;
    const { gui } = setup(9, 9, { platform: { now: () => now } });
    const steps = [];
    const at = (time) => ((now = time), gui.frame(kind === 'given' ? time : undefined));
    at(0);
    gui.add(new Widget({ onEnable: ({ dt }) => steps.push(dt) })).startEvent('enable', 10);
    at(16);
    gui.pause();
    at(5000);
    now = 9000;
    gui.resume();
    at(9000);
    at(9016);
    expect(steps).toEqual([16, 16]);
  });
});

describe("sharing the game's canvas", () => {
  const bytesOf = (canvas) => Buffer.from(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data);

  function fill(gui) {
    gui.add(new Button('Left', { alignment: 'top left', padding: 9 })).focus();
    gui.add(new Background({ color: '#ff000080', alignment: 'bottom right', sizeHint: [50, 40] }));
    return gui.add(new Background({ color: '#0000ff80', alignment: 'bottom right', sizeHint: [70, 20] }));
  }

  function shared() {
    const canvas = createCanvas(400, 300);
    const gui = new SharedGui(canvas);
    return { canvas, gui, context: canvas.getContext('2d'), last: fill(gui) };
  }

  test('it puts the same pixels on top as a GUI of its own has, through moves and resizing', () => {
    const { canvas, context, gui, last } = shared();
    const own = createCanvas(400, 300);
    const reference = new Gui(own);
    const other = fill(reference);
    const steps = [
      () => {},
      () => (last.alignment = other.alignment = 'center'),
      () => ((canvas.width = 333), reference.resize(333, 300)),
    ];
    for (const step of steps) {
      step();
      context.clearRect(0, 0, 400, 300);
      gui.draw();
      reference.frame();
      expect(bytesOf(canvas).equals(bytesOf(own))).toBe(true);
    }
  });

  test('a still GUI costs a copy of the occupied regions, and no repaint', () => {
    const { context, gui, last } = shared();
    gui.draw();
    const [copy, paint] = [vi.spyOn(context, 'drawImage'), vi.spyOn(last, 'doDraw')];
    gui.draw();
    const area = copy.mock.calls.reduce((sum, call) => sum + call[3] * call[4], 0);
    expect([paint.mock.calls.length, area > 0, area < (400 * 300) / 8]).toEqual([0, true, true]);
  });

  test("it ignores the context's state, and leaves it as it was", () => {
    const [plain, odd] = [shared(), shared()];
    const state = { globalAlpha: 0.2, globalCompositeOperation: 'xor', shadowBlur: 9, filter: 'blur(3px)' };
    Object.assign(odd.context, state, { shadowColor: '#00ff00' }).rotate(1);
    const read = () => [...Object.keys(state).map((name) => odd.context[name]), odd.context.getTransform().b];
    const before = read();
    for (const { gui } of [plain, odd]) gui.draw();
    expect([read(), bytesOf(odd.canvas).equals(bytesOf(plain.canvas))]).toEqual([before, true]);
    expect(() => plain.gui.resize(5, 5)).toThrow(/follows the game's canvas/);
  });
});
