import { FillBar } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { reduceMotion } from '../../../support/controls.js';
import { counting } from '../../../support/counting.js';

/** A bar of 100 pixels, whose track, fill and trail are blue, red and green. */
function bar(options, size = [100, 10]) {
  const parts = counting(...size, { theme: null });
  const colors = { baseColor: 'blue', fillColor: 'red', trailColor: 'lime' };
  const widget = parts.gui.add(new FillBar({ alignment: 'fill', max: 100, value: 80, ...colors, ...options }));
  parts.frame();
  const lengthOf = (channel) =>
    Array.from({ length: 100 }, (_, x) => parts.pixel(x, 5)[channel]).filter(Boolean).length;
  function after(elapsed) {
    parts.frame(elapsed);
    return { fill: lengthOf(0), trail: lengthOf(1) };
  }
  return { ...parts, widget, after };
}

describe('a trail', () => {
  test('holds a loss in view, drains, and then asks for no frames', () => {
    const { widget, after, frame } = bar({ trailDelay: 400, trailDuration: 200 });
    widget.value = 40;
    expect(after(0)).toEqual({ fill: 40, trail: 40 });
    expect(after(400)).toEqual({ fill: 40, trail: 40 });
    expect(after(100)).toEqual({ fill: 40, trail: 20 });
    expect(after(100)).toEqual({ fill: 40, trail: 0 });
    expect(frame(100)).toEqual({});
  });

  test('adds up the losses of a combo, and waits for the last', () => {
    const { widget, after } = bar();
    widget.value = 60;
    after(0);
    after(300);
    widget.value = 30;
    after(0);
    expect(after(300)).toEqual({ fill: 30, trail: 50 });
  });

  test('is covered by healing', () => {
    const { widget, after } = bar();
    widget.value = 40;
    after(0);
    widget.value = 90;
    expect(after(0)).toEqual({ fill: 90, trail: 0 });
  });

  test('goes at once after its delay, under reduced motion', () => {
    const { gui, widget, after } = bar();
    reduceMotion(gui);
    widget.value = 40;
    expect(after(0)).toEqual({ fill: 40, trail: 40 });
    expect(after(401)).toEqual({ fill: 40, trail: 0 });
  });

  test('lies at the end of the fill in each direction', () => {
    const { widget, frame, pixel } = bar({ fillDirection: 'left' });
    widget.value = 40;
    frame();
    expect([10, 40, 90].map((x) => pixel(x, 5).indexOf(255))).toEqual([2, 1, 0]);
  });
});

describe('segments', () => {
  const gapsIn = (colors) => colors.flatMap((color, at) => (color[2] ? [at] : []));

  test('are equal, with gaps in the colour of the track', () => {
    const { pixel } = bar({ value: 100, segmentCount: 4 });
    expect(gapsIn(Array.from({ length: 100 }, (_, x) => pixel(x, 5)))).toEqual([24, 25, 49, 50, 74, 75]);
  });

  test('lie across an upright bar', () => {
    const { pixel } = bar({ value: 100, segmentCount: 2, fillDirection: 'up' }, [100, 40]);
    expect(gapsIn(Array.from({ length: 40 }, (_, y) => pixel(5, y)))).toEqual([19, 20]);
  });

  test('are left out where they would be all gap', () => {
    expect(bar({ value: 100, segmentCount: 1e9 }).after(0).fill).toBe(100);
  });
});
