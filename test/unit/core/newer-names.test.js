import { FillBar, Label } from 'gesso-gui';
import { expect, test } from 'vitest';
import { freshPixels } from '../../support/counting.js';

// A game's subclass may have used these names before the library did.

const show = (Bar) => freshPixels(200, 30, {}, (gui) => gui.add(new Bar({ value: 0.5 })));

const SUBCLASSES = {
  field: class extends FillBar {
    segmentCount = 5;
    cacheAsBitmap = 'mine';
  },
  'field that the constructor sets': class extends FillBar {
    constructor(options) {
      super(options);
      this.segmentCount = [2, 3];
    }
  },
  method: class extends FillBar {
    segmentCount() {
      return 5;
    }
  },
  static: class extends FillBar {
    static segmentCount = 5;
  },
  style: class extends FillBar {
    static styles = { segmentCount: { type: 'number', default: 5 }, cacheAsBitmap: { type: 'string', default: 'a' } };
  },
};

test.each(Object.keys(SUBCLASSES))("a subclass's %s with the name of a newer style changes nothing", (kind) => {
  expect(show(SUBCLASSES[kind]).equals(show(FillBar))).toBe(true);
});

test('the subclass keeps its own value', () => {
  expect(new SUBCLASSES.field().segmentCount).toBe(5);
  expect(new SUBCLASSES['field that the constructor sets']().segmentCount).toEqual([2, 3]);
  expect(new SUBCLASSES.style({ segmentCount: 0.5 }).segmentCount).toBe(0.5);
});

test('a subclass that has no such name gets the style', () => {
  expect(show(FillBar.styled({ custom_segment_count: 5 })).equals(show(FillBar))).toBe(false);
  expect(() => (new Label().cacheAsBitmap = 'yes')).toThrow(/is not a boolean/);
});
