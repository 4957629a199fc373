import { animate, Button, Label, Observable, sequence, Spacer, VBox } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play, reduceMotion } from '../../support/controls.js';

const LINEAR = { duration: 100, easing: 'linear' };

function withButton(options) {
  const screen = play();
  return { ...screen, button: screen.gui.add(new Button({ sizeHint: [40, 40], alignment: 'top left', ...options })) };
}

test('numbers, colours and the transform move on the clock, end exactly, and leave the GUI idle', async () => {
  const { gui, wait, button } = withButton({ baseColor: 'red', transform: { pivotX: 0 } });
  const tween = animate(
    button,
    { opacity: 0.5, x: 100, scale: 2, rotation: 1, baseColor: 'blue', fontSize: 26 },
    LINEAR,
  );
  wait(50);
  expect([button.opacity, button.transform, button.baseColor, button.fontSize]).toEqual([
    0.75,
    { pivotX: 0, x: 50, scale: 1.5, rotation: 0.5 },
    '#800080ff',
    21,
  ]);
  wait(50);
  expect([await tween, tween.isRunning, button.baseColor, button.transform.x]).toEqual([true, false, 'blue', 100]);
  expect(gui.frame(5000)).toBe(false);
});

test('a colour that fades out keeps its hue', () => {
  const { wait, button } = withButton({ baseColor: 'hsl(0 100% 50%)' });
  animate(button, { baseColor: null }, LINEAR);
  wait(50);
  expect(button.baseColor).toBe('#ff000080');
});

test('transform and opacity cause no layout, and the pointer follows them', () => {
  const { gui, wait } = play();
  const button = gui.add(new VBox()).pack(new Button('Go', { sizeHint: [80, 40], alignment: 'left' }));
  gui.frame();
  const repacked = [];
  for (const widget of [gui, button.parent, button, button.foreground])
    widget.on('repack', () => repacked.push(`${widget}`));
  animate(button, { x: 200, opacity: 0.5 }, LINEAR);
  wait(50);
  expect([gui.widgetAt(10, 10) === button, gui.widgetAt(110, 10) === button, repacked]).toEqual([false, true, []]);
});

test.each(['linear', 'easeIn', 'easeOut', 'easeInOut', 'backIn', 'backOut', 'elastic', 'bounce'])(
  '%s goes from start to end with no jump, and keeps opacity in range',
  (easing) => {
    const { wait, button } = withButton();
    animate(button, { x: 100, opacity: 0 }, { duration: 4000, easing });
    const places = Array.from({ length: 201 }, () => [button.transform.x, wait(20)][0]);
    expect([Math.abs(places[0]) < 1e-9, places[200]]).toEqual([true, 100]);
    expect(Math.max(...places.slice(1).map((x, index) => Math.abs(x - places[index])))).toBeLessThan(10);
  },
);

test('delay, from, repeat and yoyo', async () => {
  const { wait, button } = withButton();
  const tween = animate(button, { x: 110 }, { ...LINEAR, from: { x: 10 }, delay: 40, repeat: 1, yoyo: true });
  const at = (time) => (wait(time), Math.round(button.transform.x));
  expect([at(0), at(40), at(20), at(100), at(80), await tween]).toEqual([10, 10, 30, 90, 10, true]);
});

test('cancel stops it, finish ends it, and a newer tween takes a property over', async () => {
  const { wait, button } = withButton();
  const first = animate(button, { x: 100, y: 100 }, LINEAR);
  wait(40);
  const second = animate(button, { x: 0 }, LINEAR);
  wait(20);
  expect(button.transform).toEqual({ x: 32, y: 60 });
  first.cancel();
  second.finish();
  wait(100);
  expect([button.transform, await first, await second]).toEqual([{ x: 0, y: 60 }, false, true]);
  const old = animate(button, { x: 5 });
  animate(button, { x: 6 });
  expect(await old).toBe(false);
});

test('it waits for a GUI, stands still in a pause, and ends when its widget leaves', async () => {
  const { gui, wait } = play();
  const label = new Label('Hi');
  const tween = animate(label, { opacity: 1 }, { ...LINEAR, from: { opacity: 0 } });
  wait(500);
  gui.add(label);
  wait(20);
  gui.pause();
  wait(500);
  expect(label.opacity).toBe(0.2);
  gui.remove(label);
  expect([label.opacity, await tween]).toEqual([1, false]);
});

test("any object's numbers run on a given GUI, until it is destroyed", async () => {
  const { gui, wait } = play();
  const gold = new Observable(0);
  const tween = animate(gold, { value: 50 }, { ...LINEAR, gui });
  wait(40);
  expect(gold.value).toBe(20);
  gui.destroy();
  expect(await tween).toBe(false);
});

test('a sequence runs its steps in turn, repeats, and can be cut short or finished', async () => {
  const { wait, button } = withButton();
  const log = [];
  const steps = [
    () => animate(button, { x: 10 }, { ...LINEAR, from: { x: 0 } }),
    () => void log.push(button.transform.x),
    () => [
      animate(button, { y: 10 }, { ...LINEAR, from: { y: 0 } }),
      animate(button, { opacity: 0.5 }, { duration: 40 }),
    ],
  ];
  const twice = sequence(steps, { repeat: 1 });
  wait(360);
  expect([log, button.transform, twice.isRunning]).toEqual([[10, 10], { x: 10, y: 6 }, true]);
  wait(40);
  expect(await twice).toBe(true);

  const cut = sequence(steps);
  wait(40);
  cut.cancel();
  wait(200);
  expect([await cut, button.transform.x, log.length]).toEqual([false, 4, 2]);
  const endless = sequence(steps, { repeat: Infinity });
  endless.finish();
  expect([await endless, button.transform, log.length]).toEqual([true, { x: 10, y: 10 }, 3]);
});

test('reduced motion jumps to the end, of endless ones too, but not of what is essential', async () => {
  const { gui, wait, button } = withButton();
  const running = animate(button, { y: 30 }, { duration: 1000 });
  reduceMotion(gui);
  wait(20);
  const pulse = animate(button, { scale: 2 }, { repeat: Infinity, yoyo: true });
  const loop = sequence([() => animate(button, { x: 9 })], { repeat: Infinity });
  const countdown = animate(button, { opacity: 0 }, { essential: true });
  expect([button.transform, countdown.isRunning]).toEqual([{ x: 9, y: 30, scale: 1 }, true]);
  expect(await Promise.all([running, pulse, loop])).toEqual([true, true, true]);
});

test('mistakes are refused at the call, and an easing that throws is reported once', async () => {
  const { wait, button, errors } = withButton();
  expect(() => animate(button, { opacty: 0 })).toThrow('Did you mean "opacity"?');
  expect(() => animate(button, { opacity: 2 })).toThrow('out of range');
  expect(() => animate(new Spacer(), { padding: 'red' })).toThrow('padding');
  expect(() => animate(button, { x: 1 }, { easing: 'easeout' })).toThrow('Did you mean "easeOut"?');
  expect(() => animate({ zoom: 1 }, { zoom: 2 })).toThrow('Give { gui }');
  expect(() => sequence([animate(button, {})])).toThrow('Write each step as');
  const tween = animate(button, { x: 5 }, { easing: (time) => (time ? JSON.parse('') : 0) });
  wait(100);
  expect([await tween, errors.splice(0).length]).toEqual([false, 1]);
});

const LIVELY = {
  version: 1,
  widgets: { Button: { base_color: 'red', over_color: 'blue', fade_duration: 100, press_scale: 0.5 } },
};

test('a theme can ask for a fade between states, which ends on the exact look', () => {
  const { gui, wait, move, pixel } = withButton({ theme: LIVELY });
  move([20, 20]);
  expect(pixel(20, 20)).toEqual([255, 0, 0, 255]);
  wait(20);
  const [red, , blue, alpha] = pixel(20, 20);
  expect([red > 60, blue > 60, alpha > 245]).toEqual([true, true, true]);
  wait(80);
  expect([pixel(20, 20), gui.frame(5000)]).toEqual([[0, 0, 255, 255], false]);
  reduceMotion(gui);
  move([200, 200]);
  expect(pixel(20, 20)).toEqual([255, 0, 0, 255]);
});

test('a press effect shrinks what is drawn, and a press at the very edge still clicks', () => {
  let clicks = 0;
  const { down, up, inked } = withButton({ theme: LIVELY, fadeDuration: 0, onClick: () => clicks++ });
  down([1, 1]);
  expect(inked()).toEqual([10, 10, 30, 30]);
  up([1, 1]);
  expect([inked(), clicks]).toEqual([[0, 0, 40, 40], 1]);
});

test('a delayed tween leaves its property alone until it starts, under reduced motion too', () => {
  const { gui, wait, button } = withButton();
  animate(button, { opacity: 1 }, { ...LINEAR, from: { opacity: 0 } });
  animate(button, { opacity: 0 }, { ...LINEAR, delay: 200 });
  wait(240);
  expect(button.opacity).toBe(0.6);
  reduceMotion(gui);
  const late = animate(button, { x: 5 }, { delay: 100 });
  expect([(wait(80), late.isRunning), (wait(20), late.isRunning)]).toEqual([true, false]);
});

test('pulses that interrupt each other come to rest, and leave a colour to the theme', () => {
  const { wait, button } = withButton();
  for (let count = 0; count < 5; count++) {
    animate(button, { scale: 1.3, baseColor: 'red' }, { duration: 100, repeat: 1, yoyo: true });
    wait(90);
  }
  wait(200);
  expect([button.transform.scale, button.resolveStyle('baseColor').origin]).toEqual([1, 'theme']);
});

test('a newer tween cancels an older one that is still waiting out its delay', async () => {
  const { wait, button } = withButton();
  const older = animate(button, { opacity: 0 }, { delay: 200 });
  animate(button, { opacity: 0.5 }, { ...LINEAR, delay: 40 });
  wait(600);
  expect({ opacity: button.opacity, finished: await older }).toEqual({ opacity: 0.5, finished: false });
});

test('delayed tweens that were made in the order of their starts all play', async () => {
  const { wait, button } = withButton();
  const tweens = [40, 200].map((delay) => animate(button, { x: delay }, { ...LINEAR, delay }));
  wait(400);
  expect({ x: button.transform.x, finished: await Promise.all(tweens) }).toEqual({ x: 200, finished: [true, true] });
});
