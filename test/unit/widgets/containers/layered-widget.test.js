import { LayeredWidget, nineSlice } from 'gesso-gui';
import { expect, test } from 'vitest';
import { play } from '../../../support/controls.js';
import { BLUE, claimOf, LIME, RED, stripes } from '../../../support/gui.js';

test('layers lie by z-index, inset and offset, and can be changed by name', () => {
  const top = { image: stripes(10, 10, 'red'), zIndex: 1, inset: 15 };
  const { gui, pixel } = play(40, 40);
  const badge = gui.add(
    new LayeredWidget({
      layers: { top, back: { background: { image: nineSlice(stripes(6, 6, 'blue'), { insets: 2 }) } } },
    }),
  );
  expect([claimOf(badge), pixel(20, 20), pixel(5, 20)]).toEqual([[40, 40], RED, BLUE]);
  badge.moveLayer('top', { offset: { x: -15 } });
  expect([pixel(20, 20), pixel(5, 20)]).toEqual([BLUE, RED]);
  badge.addLayer('back', { draw: (painter) => painter.fillRect(0, 0, painter.width, painter.height, 'lime') });
  badge.removeLayer('top');
  expect([badge.layerNames, badge.childCount]).toEqual([['back'], 1]);
  badge.sizeHint = [40, 40];
  expect(pixel(5, 20)).toEqual(LIME);
});

test('images follow its state', () => {
  const { gui, pixel, move, down } = play(40, 40);
  const icon = gui.add(
    new LayeredWidget({ layers: { icon: { images: { base: stripes(9, 9, 'red'), over: stripes(9, 9, 'blue') } } } }),
  );
  expect([() => {}, move, down].map((act) => (act(icon), pixel(20, 20)))).toEqual([RED, BLUE, BLUE]);
});

test('a bad layer is refused, and the old one stays', () => {
  const widget = new LayeredWidget({ layers: { count: { label: '3' } } });
  expect(() => widget.addLayer('count', { zIndex: 1 })).toThrow('must have just one of');
  expect(() => widget.addLayer('count', { background: { colour: 'red' } })).toThrow('Did you mean "color"?');
  expect(() => widget.getLayer('cuont')).toThrow('Did you mean "count"?');
  expect(widget.getLayer('count').text).toBe('3');
});
