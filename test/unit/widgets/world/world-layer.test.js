import { Background, Button, Label, Placeholder, VBox, WorldLayer } from 'gesso-gui';
import { lintLayout, watchFrames } from 'gesso-gui/debug';
import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { reduceMotion } from '../../../support/controls.js';
import { counting, freshPixels } from '../../../support/counting.js';
import { BLUE, errorsOf, RED, rectOf } from '../../../support/gui.js';

const flat = { project: ({ x, y, z }) => ({ x, y, depth: z }) };
const tag = (color = 'red') => new Background({ color, sizeHint: [20, 10] });

function world(options = flat, guiOptions = {}, size = [400, 300]) {
  const parts = counting(...size, guiOptions);
  const layer = parts.gui.add(new WorldLayer(options));
  return { ...parts, layer };
}

/** A camera at the origin that looks along -z, with a right angle of view from top to bottom. */
const perspective = () => mat4.perspective(new Array(16), Math.PI / 2, 4 / 3, 1, 100);

describe('following', () => {
  test('a child stands on its point by its bottom centre, and follows it with no layout', () => {
    const { gui, layer, frame } = world();
    const at = { x: 100, y: 50 };
    const child = layer.add(tag(), { at });
    expect(rectOf(child)).toEqual([90, 40, 20, 10]);
    frame();
    const frames = [];
    watchFrames(gui, (stats) => frames.push(stats));
    at.x = 130;
    frame();
    expect(rectOf(child)).toEqual([120, 40, 20, 10]);
    expect(frames).toMatchObject([{ claims: 0, resizes: 0 }]);
  });

  test('it takes an anchor, an offset and a function, and update() changes them', () => {
    const { layer } = world();
    const child = layer.add(tag(), { at: () => ({ x: 100, y: 50 }), anchor: 'top left', offset: { y: -4 } });
    expect(rectOf(child)).toEqual([100, 46, 20, 10]);
    layer.update(child, { anchor: 'center' });
    expect(rectOf(child)).toEqual([90, 41, 20, 10]);
  });

  test('a layer that has lost its size shows nothing', () => {
    const { gui, layer, frame } = world();
    const child = layer.add(tag(), { at: { x: 100, y: 50 } });
    frame();
    gui.alignment = 'top left';
    frame();
    expect(child.isHidden).toBe(true);
  });

  test('a child that grows stays centred, in the same frame', () => {
    const { layer, frame, pixel } = world();
    const child = layer.add(tag(), { at: { x: 100, y: 50 } });
    frame();
    child.sizeHint = [60, 10];
    frame();
    expect([70, 129].map((x) => pixel(x, 45))).toEqual([RED, RED]);
  });

  test('a 2D camera looks at its point, with its zoom and rotation', () => {
    const camera = { x: 1000, y: 1000, zoom: 2 };
    const { layer, frame } = world({ camera });
    const child = layer.add(tag(), { at: { x: 1030, y: 1000 }, anchor: 'top left' });
    expect(rectOf(child)).toEqual([260, 150, 20, 10]);
    camera.rotation = Math.PI / 2;
    frame();
    expect(rectOf(child)).toEqual([200, 90, 20, 10]);
  });

  test('a matrix maps clip space over the layer, and may be changed in place', () => {
    const viewProjection = perspective();
    const { layer, frame } = world({ viewProjection });
    const child = layer.add(tag(), { at: { x: 4, y: 5, z: -10 }, anchor: 'top left' });
    expect(rectOf(child)).toEqual([260, 75, 20, 10]);
    mat4.translate(viewProjection, viewProjection, [-4, 0, 0]);
    frame();
    expect(rectOf(child)).toEqual([200, 75, 20, 10]);
  });

  test.each([
    [{ pixelRatio: 2 }],
    [{ pixelRatio: 1.25 }],
    [{ uiScale: 1.5 }],
    [{ designSize: [200, 100], scaling: 'fit' }],
    [{ designSize: [200, 100], scaling: 'letterbox' }],
    [{ designSize: [150, 100], scaling: 'integer', pixelRatio: 1.5 }],
  ])("with %j, viewport: 'canvas' puts a child on the pixel where the game draws its point", (options) => {
    const { layer, frame, pixel } = world({ viewProjection: perspective(), viewport: 'canvas' }, options);
    layer.add(tag(), { at: { x: 4, y: 2, z: -10 }, anchor: 'top left' });
    frame();
    const [x, y] = [260, 120].map((length) => length * (options.pixelRatio ?? 1));
    const isRed = (across, down) => pixel(across, down)[0] === 255;
    expect({ at: isRed(x, y), left: isRed(x - 1, y), above: isRed(x, y - 1) }).toEqual({
      at: true,
      left: false,
      above: false,
    });
  });

  test.each(['scale', 'clip'])("it claims nothing, and a GUI with overflow '%s' leaves its children be", (overflow) => {
    const { gui, layer, frame } = world({ viewProjection: perspective() }, { overflow });
    const child = layer.add(new Placeholder({ minWidth: 500, minHeight: 10 }), { at: { x: 0, y: 0, z: -10 } });
    expect(gui.claimedWidth).toBe(0);
    gui.add(new Placeholder({ minWidth: 800 }));
    frame();
    expect(rectOf(child)).toEqual([-50, 140, 500, 10]);
  });

  test('300 plates cost one clear and 300 copies, and are exact at rest', () => {
    const pointOf = (index, step) => ({ x: 20 + ((index * 97) % 340) + step / 0.7, y: 20 + ((index * 53) % 270) });
    const fill = (layer, step) =>
      Array.from({ length: 300 }, (_, index) => {
        const plate = new VBox();
        plate.pack(new Label(`${index}`, { textOutline: 'black' }));
        plate.pack(tag());
        return layer.add(plate, { at: () => pointOf(index, step()) });
      });
    const { layer, run, frame, pixels } = world(flat, { pixelRatio: 1.25 });
    let now = 0;
    fill(layer, () => now);
    const calls = run(6, (step) => (now = step));
    expect(calls).toEqual({ clearRect: 1, drawImage: 300 });
    frame(250);
    const exact = freshPixels(400, 300, { pixelRatio: 1.25 }, (gui) => fill(gui.add(new WorldLayer(flat)), () => 6));
    expect(pixels().equals(exact)).toBe(true);
  });

  test('it looks at the world only while it has children and shows', () => {
    let looks = 0;
    const { layer, frame } = world({ project: (point) => (looks++, point) });
    const looksInFrame = () => {
      frame();
      looks = 0;
      frame();
      return looks;
    };
    const child = layer.add(tag(), { at: { x: 50, y: 50 } });
    expect(looksInFrame()).toBe(1);
    layer.hide();
    expect(looksInFrame()).toBe(0);
    layer.unhide();
    expect(looksInFrame()).toBe(1);
    layer.remove(child);
    expect(looksInFrame()).toBe(0);
  });
});

describe('points that do not show', () => {
  test.each([
    ['beside the view', { x: 50, y: 0, z: -10 }],
    ['behind the camera', { x: 0, y: 0, z: 10 }],
    ['at the camera', { x: 0, y: 0, z: 0 }],
    ['past the far plane', { x: 0, y: 0, z: -200 }],
    ['huge', { x: 1e308, y: -1e308, z: -10 }],
    ['infinite', { x: Infinity, y: 0, z: -10 }],
    ['not a number', { x: NaN, y: 0, z: -10 }],
  ])('one that is %s hides its child until it comes back', (_, away) => {
    const { layer, frame, pixels } = world({ viewProjection: perspective() });
    const at = { x: 0, y: 0, z: -10 };
    const child = layer.add(tag(), { at });
    frame();
    Object.assign(at, away);
    frame();
    expect({ isHidden: child.isHidden, isBlank: !pixels().some(Boolean) }).toEqual({ isHidden: true, isBlank: true });
    Object.assign(at, { x: 0, y: 0, z: -10 });
    frame();
    expect(child.isHidden).toBe(false);
  });

  test('a function that throws is reported, and the other children go on', () => {
    const { gui, layer, frame } = world();
    const errors = errorsOf(gui);
    const enemies = [{ x: 50, y: 50 }];
    const lost = layer.add(tag(), { at: () => ({ x: enemies[0].x, y: 50 }) });
    const at = { x: 100, y: 50 };
    const other = layer.add(tag(), { at });
    frame();
    enemies.pop();
    at.x = 200;
    frame();
    expect({ isHidden: lost.isHidden, x: other.rect.x, errors: errors.length }).toEqual({
      isHidden: true,
      x: 190,
      errors: 1,
    });
  });
});

describe('depth', () => {
  test('the nearer child lies on top, whichever was added first', () => {
    const { layer, frame, pixel } = world();
    const near = { x: 100, y: 50, z: 1 };
    layer.add(tag('red'), { at: near });
    layer.add(tag('blue'), { at: { x: 100, y: 50, z: 2 } });
    frame();
    expect(pixel(100, 45)).toEqual(RED);
    near.z = 3;
    frame();
    expect(pixel(100, 45)).toEqual(BLUE);
  });

  test.each([
    [5, 20],
    [20, 10],
    [100, 5],
  ])('at a depth of %d, a child is %d wide', (z, width) => {
    const { layer } = world({ ...flat, scaleDepth: 10, minScale: 0.25 });
    expect(layer.add(tag(), { at: { x: 100, y: 50, z } }).rect.width).toBe(width);
  });

  test.each([
    [10, 255],
    [16, 102],
    [20, 0],
  ])('at a depth of %d, its alpha is %d', (z, alpha) => {
    const { layer, frame, pixel } = world({ ...flat, fadeStart: 10, fadeEnd: 20 });
    layer.add(tag(), { at: { x: 100, y: 50, z } });
    frame();
    expect(pixel(100, 45)[3]).toBe(alpha);
  });
});

describe('overlaps', () => {
  function crowd(overlap) {
    const parts = world({ ...flat, overlap });
    const add = (z, more) => parts.layer.add(tag(), { at: { x: 100, y: 100, z }, ...more });
    const children = { far: add(3), near: add(1), boss: add(9, { priority: 1 }), free: add(0, { overlap: 'allow' }) };
    parts.frame();
    return Object.fromEntries(
      Object.entries(children).map(([name, child]) => [name, child.isHidden ? null : child.rect.y]),
    );
  }

  test("'hide' keeps the child of the highest priority", () => {
    expect(crowd('hide')).toEqual({ boss: 90, near: null, far: null, free: 90 });
  });

  test("'nudge' stacks them, by priority and then by depth", () => {
    expect(crowd('nudge')).toEqual({ boss: 90, near: 79, far: 68, free: 90 });
  });
});

describe('a marker at the edge', () => {
  function marker(at, view = flat) {
    const parts = world({ ...view, edgePadding: 10, arrowSize: 20, arrowColor: 'blue' });
    const child = parts.layer.add(tag(), { at, anchor: 'center', edge: true });
    parts.frame();
    return { ...parts, child };
  }

  test('stands on its point while that is in view, with no arrow', () => {
    const { child, pixel } = marker({ x: 100, y: 150 });
    expect(rectOf(child)).toEqual([90, 145, 20, 10]);
    expect(pixel(80, 150)[3] + pixel(120, 150)[3]).toBe(0);
  });

  test.each([
    ['right', { x: 900, y: 150 }, [350, 145], [381, 150]],
    ['far to the left', { x: -1e300, y: 150 }, [30, 145], [18, 150]],
    ['above', { x: 200, y: -500 }, [190, 30], [200, 18]],
  ])('is held inside, with an arrow, for a point to the %s', (_, at, corner, arrow) => {
    const { child, pixel } = marker(at);
    expect(rectOf(child).slice(0, 2)).toEqual(corner);
    expect(pixel(...arrow)).toEqual(BLUE);
  });

  test.each([
    ['behind and to the right', { x: 5, y: 0, z: 10 }, [350, 145]],
    ['right behind', { x: 0, y: 0, z: 10 }, [190, 260]],
  ])('points the way to turn, for a point %s', (_, at, corner) => {
    expect(rectOf(marker(at, { viewProjection: perspective() }).child).slice(0, 2)).toEqual(corner);
  });

  test('takes its arrow with it when it leaves', () => {
    const { layer, child, frame, pixels } = marker({ x: 900, y: 150 });
    layer.remove(child);
    frame();
    expect({ children: layer.childCount, isBlank: !pixels().some(Boolean) }).toEqual({ children: 0, isBlank: true });
  });
});

describe('input', () => {
  function withButton(place) {
    const parts = world();
    const clicks = [];
    const button = parts.layer.add(new Button('Talk', { onClick: () => clicks.push('talk') }), {
      at: { x: 200, y: 150 },
      ...place,
    });
    parts.frame();
    const isConsumed = parts.gui.input.pointerDown({ x: 200, y: 140 });
    parts.gui.input.pointerUp({ x: 200, y: 140 });
    return { gui: parts.gui, result: { isConsumed, clicks, takesFocus: button.focus() } };
  }

  test('by default a child takes none', () => {
    const { gui, result } = withButton();
    expect(result).toEqual({ isConsumed: false, clicks: [], takesFocus: false });
    expect(gui.widgetAt(200, 140)).toBeNull();
    expect(lintLayout(gui)).toEqual([]);
  });

  test('an interactive child takes the pointer and focus', () => {
    const { gui, result } = withButton({ interactive: true });
    expect(result).toEqual({ isConsumed: true, clicks: ['talk'], takesFocus: true });
    expect(gui.widgetAt(10, 10)).toBeNull();
  });
});

describe('floating text', () => {
  const shown = (layer) => layer.children.filter(({ isHidden }) => !isHidden);

  test('rises from where its point was, and then leaves nothing behind', () => {
    const { layer, frame, pixels } = world();
    const at = { x: 200, y: 150 };
    layer.floatText(42, { at, duration: 1000, rise: 40 });
    frame(0);
    const [label] = shown(layer);
    const start = label.rect;
    at.x = 0;
    frame(500);
    expect({ text: label.text, x: label.rect.x, y: label.rect.y }).toEqual({ text: '42', x: start.x, y: start.y - 30 });
    frame(500);
    expect({ children: layer.childCount, isBlank: !pixels().some(Boolean) }).toEqual({ children: 0, isBlank: true });
  });

  test('120 at once reuse their labels and canvases, and only the newborn are drawn', () => {
    const { layer, run } = world();
    const labels = new Set();
    const calls = run(100, (step) => {
      for (const x of [60, 200, 340]) layer.floatText(100 + (step % 2), { at: { x, y: 100 + step }, duration: 640 });
      for (const label of layer.children) labels.add(label);
    });
    expect(labels.size).toBeLessThanOrEqual(123);
    expect(calls).toMatchObject({ strokeText: 3 });
    expect(calls.createCanvas).toBeUndefined();
    expect(calls.drawImage).toBeLessThanOrEqual(120);
  });

  test('a reused label keeps nothing of its last text', () => {
    const { layer, frame } = world();
    const at = { x: 200, y: 150 };
    layer.floatText('Critical', { at, color: 'gold', fontSize: 40 });
    frame(5000);
    layer.floatText('7', { at });
    frame();
    expect(shown(layer)).toMatchObject([{ text: '7', color: '#ffffff', fontSize: 18 }]);
  });

  test('past 256, the oldest makes way', () => {
    const { layer, frame } = world();
    for (let count = 0; count < 300; count++) layer.floatText(count, { at: { x: 200, y: 150 } });
    frame();
    expect(Math.min(...shown(layer).map(({ text }) => Number(text)))).toBe(44);
  });

  test('under reduced motion it only fades', () => {
    const { gui, layer, frame } = world();
    reduceMotion(gui);
    layer.floatText('7', { at: { x: 200, y: 150 } });
    frame(400);
    const [{ rect }] = shown(layer);
    expect(rect.y + rect.height).toBe(150);
  });
});

test.each([
  [() => new WorldLayer(), /Give exactly one of project, camera, viewProjection/],
  [() => new WorldLayer({ ...flat, camera: { x: 0, y: 0 } }), /it has project and camera/],
  [() => new WorldLayer({ viewProjection: { elements: perspective() } }), /Give its "elements"/],
  [() => new WorldLayer({ camera: { x: 0, y: 0, zoom: 0 } }), /is not a camera/],
  [() => new WorldLayer(flat).add(tag(), {}), /has no point to follow/],
  [() => new WorldLayer(flat).add(tag(), { at: [1, 2] }), /at is not a point/],
  [() => new WorldLayer(flat).floatText('1', { at: { x: 0, y: 0 }, colour: 'red' }), /Did you mean "color"/],
])('a mistake is refused with its cause (%#)', (call, message) => {
  expect(call).toThrow(message);
});
