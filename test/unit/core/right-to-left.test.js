import {
  Board,
  Button,
  Checkbox,
  Dropdown,
  FillBar,
  Flow,
  Grid,
  GridView,
  HBox,
  Joystick,
  Label,
  Menu,
  ScrollBox,
  Selector,
  Slider,
  Spacer,
  Stepper,
  Switch,
  Tabs,
  Toast,
  VBox,
  Window,
} from 'gesso-gui';
import { expect, test } from 'vitest';
import { all, play, TOUCH } from '../../support/controls.js';
import { drawnText, rectOf } from '../../support/gui.js';

const mirrored = () => play(400, 300, { layoutDirection: 'rtl' });

function fill(gui) {
  const column = gui.add(new VBox({ padding: { left: 30 }, defaultCellSize: 0 }));
  const row = column.add(new HBox({ cellPadding: 3 }));
  row.pack(new Button('A', { padding: { right: 9 } }));
  row.add(new Checkbox('B', { alignment: 'left' }));
  row.pack(new Switch({ checked: true }));
  const grid = column.add(new Grid({ cellAlignment: 'top right' }));
  [
    new Slider({ value: 30, text: '{value}' }),
    new Selector({ choices: ['x'] }),
    new Stepper(),
    new FillBar({ value: 0.3 }),
  ].forEach((child, at) => grid.add(at >> 1, at & 1, child));
  const flow = column.add(new Flow());
  for (const minWidth of [200, 90, 150]) flow.add(new Spacer({ minWidth, minHeight: 5 }));
  const box = column.add(new ScrollBox({ scrollDirection: 'both', sizeHint: [0, 70] }));
  box.add(new Spacer({ minWidth: 900, minHeight: 200 }));
  box.scrollX = 120;
  column.add(new Dropdown({ choices: ['one', 'two'], alignment: 'left' })).open();
  new Toast('T', { corner: 'top left' }).open(gui);
}

test('every widget lies where its mirror image does, and switching back and forth changes no pixel', () => {
  const [plain, turned] = [play(400, 300), mirrored()];
  [plain, turned].forEach(({ gui }) => fill(gui));
  const places = ({ gui }, flips) =>
    all(gui).flatMap((widget) => {
      const shown = widget.visibleRect;
      if (!shown) return [];
      const { x, y, width } = shown;
      return `${widget} ${[flips ? 400 - x - width : x, y, width].map((at) => Math.round(at * 1000))}`;
    });
  expect(places(turned, true)).toEqual(places(plain, false));
  const [before, wanted] = [plain.pixels(), turned.pixels()];
  plain.gui.layoutDirection = 'rtl';
  expect(Buffer.from(plain.pixels()).compare(Buffer.from(wanted))).toBe(0);
  plain.gui.layoutDirection = null;
  expect(Buffer.from(plain.pixels()).compare(Buffer.from(before))).toBe(0);
});

test('text starts at the right, and a centred right-to-left caption stays centred', () => {
  const screen = mirrored();
  const column = screen.gui.add(new VBox());
  column.pack(new Label('Hi'));
  column.pack(new Button('שלום', { alignment: 'fill' }));
  const [latin, hebrew] = drawnText(screen);
  expect([latin.x > 380, hebrew.x > 170 && hebrew.x < 200]).toEqual([true, true]);
});

test('a subtree can keep its direction, and a board and a joystick keep their sides', () => {
  const { gui, down } = mirrored();
  const first = gui
    .add(new HBox({ layoutDirection: 'ltr', alignment: 'top left', sizeHint: [100, 10] }))
    .pack(new Spacer({ minWidth: 10 }));
  const stick = gui.add(new Board()).add(new Joystick(), { left: 0, bottom: 0 });
  const { x, y, width, height } = stick.rect;
  down([x + width - 2, y + height / 2]);
  const knob = stick.children.at(-1).rect;
  expect([first.rect.x, x, stick.value.x > 0.9, knob.x + knob.width / 2 > width / 2]).toEqual([300, 0, true, true]);
});

test('the left arrow goes forward', () => {
  const { gui, type } = mirrored();
  const column = gui.add(new VBox());
  const [slider, selector, tabs] = [new Slider({ step: 1 }), new Selector({ choices: [1, 2, 3] }), new Tabs()].map(
    (child) => column.pack(child),
  );
  for (const name of 'abc') tabs.addTab(name, new Spacer());
  const grid = column.add(new GridView({ itemCount: 9, itemWidth: 60, itemHeight: 30, bindItem() {} }));
  for (const widget of [slider, selector, tabs, grid]) {
    widget.focus();
    type('ArrowLeft');
  }
  expect([slider.value, selector.value, tabs.value, grid.indexOf(gui.focused)]).toEqual([1, 2, 'b', 1]);

  void new Menu({ items: [{ label: 'More', items: ['Inner'] }] }).open(column, { x: 300, y: 20 });
  type('ArrowDown');
  const outer = gui.focused;
  type('ArrowLeft');
  expect([gui.focused.text, gui.focused.rect.x < outer.rect.x]).toEqual(['Inner', true]);
});

test('sliders, scrolling and windows follow the pointer', () => {
  const { gui, click, drag, wheel, find } = mirrored();
  const column = gui.add(new VBox());
  const slider = column.pack(new Slider({ alignment: 'fill' }));
  const box = column.add(new ScrollBox({ scrollDirection: 'horizontal', inertia: false }));
  const row = box.add(new HBox());
  const cells = Array.from({ length: 10 }, () => row.add(new Spacer({ minWidth: 100 })));
  click([60, slider.rect.y + 10]);
  expect(slider.value).toBeGreaterThan(80);
  drag([100, 150], [160, 150], TOUCH);
  wheel([100, 150], 0, { deltaX: -15 });
  expect(box.scrollX).toBe(75);
  const grip = all(box.hbar).find((widget) => widget.constructor.themeKey === 'ScrollGrip');
  const { x, y } = grip.rect;
  drag([x + 20, y + 2], [x - 20, y + 2]);
  expect(Math.abs(grip.rect.x - (x - 40))).toBeLessThanOrEqual(1);
  cells[9].scrollIntoView();
  expect(cells[9].visibleRect.width).toBe(100);

  const window = gui.add(new Window({ title: 'Bag', position: { x: 20, y: 60 }, size: [150, 120] }));
  const title = find('Bag').rect;
  drag([title.x + 20, title.y + 8], [title.x + 50, title.y + 8]);
  expect(rectOf(window).slice(0, 2)).toEqual([50, 60]);
});
