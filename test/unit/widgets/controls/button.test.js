import {
  Background,
  Button,
  Frame,
  HBox,
  Image,
  Label,
  OkDialog,
  Placeholder,
  Rollover,
  Spacer,
  Bin,
  Widget,
} from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { reduceMotion } from '../../../support/controls.js';
import { BLUE, claimOf, CLEAR, FONT, LIME, record, rectOf, RED, setup, stripes } from '../../../support/gui.js';

const DIM_RED = [255, 0, 0, 128];
const THEMED = { theme: undefined };

/** The colour near the button's left edge when it is at rest, hovered, pressed and disabled. */
function colorsOf(button, options, y = 50) {
  const { gui, move, down, pixel } = setup(200, 100, options);
  reduceMotion(gui).add(button).alignment = 'fill';
  return [() => {}, () => move([100, 50]), () => down([100, 50]), () => button.disable()].map(
    (step) => (step(), pixel(3, y)),
  );
}

describe('backgrounds', () => {
  test('each state has its own', () => {
    const button = new Button({ baseColor: 'red', overColor: 'lime', downColor: 'blue', offColor: 'black' });
    expect(colorsOf(button)).toEqual([RED, LIME, BLUE, [0, 0, 0, 255]]);
  });

  test('down falls back to over, and off to base, dimmed', () => {
    expect(colorsOf(new Button({ baseColor: 'red', overColor: 'lime' }))).toEqual([RED, LIME, LIME, DIM_RED]);
  });

  test("a subclass's one colour sets the theme's backgrounds aside, and keeps its padding", () => {
    class Red extends Button {
      static custom_base_color = 'red';
    }
    const button = new Red();
    expect(colorsOf(button, THEMED, 0)).toEqual([RED, RED, RED, DIM_RED]);
    expect(claimOf(button)).toEqual([40, 20]);
  });

  test("an attribute that is not a fill leaves the theme's in place", () => {
    const colors = colorsOf(new Button({ baseRadius: 0 }), THEMED, 1);
    expect(colors.map((color) => color[3])).toEqual([255, 255, 255, 255]);
    expect(new Set(colors.map(String)).size).toBe(4);
  });

  test('the fill is one attribute, and the radius another', () => {
    const styles = { baseImage: stripes(4, 4, 'red'), baseRadius: 30, overColor: 'lime' };
    expect(colorsOf(new Button(styles)).slice(0, 2)).toEqual([RED, LIME]);
    expect(colorsOf(new Button(styles), {}, 3).slice(0, 2)).toEqual([CLEAR, CLEAR]);
    const Pictured = Button.styled({ custom_base_image: styles.baseImage });
    expect(colorsOf(new Pictured({ baseColor: 'blue' }))[0]).toEqual(BLUE);
  });

  test('the button claims the largest image of any state', () => {
    const button = new Button({ baseImage: stripes(30, 10, 'red'), downImage: stripes(10, 40, 'red') });
    expect(claimOf(button)).toEqual([30, 40]);
  });

  test('a plain button builds no background widgets', () => {
    const button = setup(99, 99, THEMED).gui.add(new Button('Go'));
    expect([button.rect.width > 0, button.children.map(String)]).toEqual([true, ['Gui > Button "Go" > Label "Go"']]);
  });

  test('inner classes serve their states, and the states that fall back to them', () => {
    class Inner extends Button {
      static Base = Background.styled({ custom_color: 'red' });
      static Over = Background.styled({ custom_color: 'lime' });
      static Down = Background;
    }
    expect(colorsOf(new Inner(), THEMED)).toEqual([RED, LIME, LIME, DIM_RED]);
    expect(colorsOf(new Inner({ overColor: 'blue' }))).toEqual([RED, BLUE, BLUE, DIM_RED]);
  });

  test('any widget can be the background, and receives attributes that it alone knows', () => {
    class Swatch extends Widget {
      isEmpty = false;
      setAppearance({ paintName }) {
        this.paint = paintName;
        this.redraw();
      }
      doDraw(painter) {
        painter.fillRect(0, 0, painter.width, painter.height, this.paint);
      }
    }
    class Painted extends Button {
      static Background = Swatch;
      static custom_base_paint_name = 'red';
    }
    expect(colorsOf(new Painted({ downPaintName: 'blue' }), THEMED)).toEqual([RED, RED, BLUE, DIM_RED]);
  });

  test('a background can be edited, before or after the theme arrives', () => {
    const button = new Button();
    button.baseBackground.color = 'red';
    button.downBackground.setAppearance({ color: 'blue' });
    expect(colorsOf(button, THEMED)).toEqual([RED, RED, BLUE, DIM_RED]);
    expect([button.baseColor, button.baseBackground.color, button.baseBackground.parent === button]).toEqual([
      'red',
      'red',
      true,
    ]);
  });

  test('a background can be replaced, and gives way while it is empty', () => {
    const button = new Button({ baseColor: 'red', alignment: 'fill' });
    const over = (button.overBackground = new Background());
    const { gui, move, pixel } = setup();
    move(gui.add(button));
    expect(pixel(3, 3)).toEqual(RED);
    over.color = 'lime';
    expect([pixel(3, 3), button.overBackground === over]).toEqual([LIME, true]);
    expect(() => (button.offBackground = new Spacer())).toThrow(/cannot be a background/);
  });

  test('setBackground replaces all that the instance had, or nothing', () => {
    const button = new Button({ baseColor: 'blue', overColor: 'lime' });
    button.setBackground({ baseColor: 'red' });
    expect(() => button.setBackground({ baseColor: 'blue', overColor: 'nope' })).toThrow(/overColor = "nope"/);
    expect(colorsOf(button)).toEqual([RED, RED, RED, DIM_RED]);
  });

  test('the layers decide whether the background covers the foreground', () => {
    const Covered = Button.styled({ custom_background_layer: 3, custom_base_color: 'red' });
    const button = new Covered({ foreground: new Background({ color: 'blue' }), alignment: 'fill' });
    const { gui, pixel } = setup();
    gui.add(button);
    expect(pixel(5, 5)).toEqual(RED);
    button.foregroundLayer = 4;
    expect(pixel(5, 5)).toEqual(BLUE);
  });
});

describe('the foreground', () => {
  test('is a label that takes the text styles, inside the content padding', () => {
    const { gui } = setup();
    const button = gui.add(
      new Button('Play', { fontName: FONT, fontSize: 20, contentPadding: 7, alignment: 'top left' }),
    );
    const label = gui.add(new Label('Play', { fontName: FONT, fontSize: 20 }));
    expect(rectOf(button.foreground)).toEqual([7, 7, ...claimOf(label)]);
    button.text = 'Stop';
    expect([button.foreground instanceof Label, button.foreground.text]).toEqual([true, 'Stop']);
  });

  test('the later of two assignments wins, to the label or to the button', () => {
    const button = new Button('a');
    button.foreground.text = 'b';
    expect(button.foreground.text).toBe('b');
    button.text = 'a';
    expect(button.foreground.text).toBe('a');
  });

  test("an inner class beats the theme, and the button's instance beats it", () => {
    class Big extends Button {
      static Foreground = Label.styled({ custom_font_size: 30, custom_color: 'red' });
    }
    const { gui } = setup(200, 100, THEMED);
    const { foreground } = gui.add(new Big('x', { fontSize: 9 }));
    expect([foreground.fontSize, foreground.color]).toEqual([9, 'red']);
  });

  test('text colours follow the state', () => {
    const { gui, move, down } = setup();
    const button = gui.add(new Button('Go', { textColor: 'red', overTextColor: 'lime', offTextColor: 'blue' }));
    const colors = [() => {}, () => move(button), () => down(button), () => button.disable()].map(
      (step) => (step(), button.foreground.color),
    );
    expect(colors).toEqual(['red', 'lime', 'lime', 'blue']);
  });

  test('is an image, or an icon before the text', () => {
    const { gui } = setup();
    const button = gui.add(new (Button.styled({ custom_image: stripes(12, 12, 'red') }))({ alignment: 'top left' }));
    expect([button.foreground instanceof Image, claimOf(button)]).toEqual([true, [12, 12]]);
    button.text = 'Go';
    const [icon, label] = button.foreground.children;
    expect([icon.rect.x, label.rect.x, label.text]).toEqual([0, 20, 'Go']);
    button.image = null;
    expect(button.foreground).toBe(label);
  });

  test('is any widget, and a label that is replaced keeps none of the styles', () => {
    const button = new Button('Go');
    const label = button.foreground;
    button.foreground = new Placeholder({ minWidth: 9, minHeight: 8 });
    expect([claimOf(button), label.parent, label.text]).toEqual([[9, 8], null, '']);
    expect(() => (button.foreground = null)).toThrow(/is not a widget/);
  });
});

test('click() bubbles like a real click, unless the button is disabled', () => {
  const box = setup().gui.add(new HBox());
  const button = box.add(new Button({ sizeHint: [20, 10] }));
  const log = record({ button, box }, ['click']);
  button.once('click', ({ x, localX, source }) => log.push([x, localX, source]));
  button.click();
  box.disable();
  button.click();
  expect(log).toEqual(['button click', [100, 10, 'code'], 'box click']);
});

describe('Frame', () => {
  test('its inner classes make the decoration, the box and the first content', () => {
    class Card extends Frame {
      static Decoration = Background.styled({ custom_color: 'red' });
      static Box = Bin.styled({ custom_padding: 10 });
      static Content = Background.styled({ custom_color: 'blue', custom_size_hint: [20, 20] });
    }
    const { gui, pixel } = setup(40, 40, THEMED);
    const card = gui.add(new Card({ contentPadding: 0 }));
    expect([pixel(0, 0), pixel(20, 20), claimOf(card), card.decoration.color]).toEqual([RED, BLUE, [40, 40], 'red']);
    const replacement = card.add(new Spacer());
    expect([card.child === replacement, card.box.children.length]).toEqual([true, 1]);
    card.remove(replacement);
    expect(card.child).toBeNull();
  });

  test('its content gets the mouse, though the decoration is solid', () => {
    const { gui, move } = setup();
    const frame = gui.add(new Frame({ contentPadding: 10 }));
    const label = frame.add(new Label('text'));
    frame.decoration.color = 'red';
    expect([move(label), label.rolloverState, gui.widgetAt(frame.rect.x, frame.rect.y) === frame]).toEqual([
      true,
      'over',
      true,
    ]);
  });

  test('asking for the box moves the child into it', () => {
    const frame = new Frame();
    const child = frame.add(new Spacer({ minWidth: 5 }));
    frame.box.padding = 3;
    expect([child.parent === frame.box, frame.claimedWidth]).toEqual([true, 11]);
  });
});

describe('Rollover', () => {
  test('it shows the most active state of its controllers, and falls back', () => {
    const { gui, move, down, up } = setup();
    const box = gui.add(new HBox());
    const [first, second] = [box.add(new Spacer()), box.add(new Spacer())];
    const rollover = box.add(new Rollover({ controllers: [first, second] }));
    for (const state of ['base', 'over', 'off']) rollover.addState(state, new Spacer());
    const steps = [
      () => move(rollover),
      () => move(second),
      () => down(second),
      () => rollover.addState('down', new Spacer()),
      () => (up(second), rollover.removeController(second)),
      () => first.disable(),
    ];
    expect(steps.map((step) => (step(), rollover.state))).toEqual(['base', 'over', 'over', 'down', 'base', 'off']);
    expect(() => rollover.addState('hover', new Spacer())).toThrow(/Did you mean "over"/);
  });

  test('with no controller it follows itself, and skips an empty background', () => {
    const { gui, move, pixel } = setup();
    const rollover = gui.add(new Rollover());
    rollover.addState('base', new Background({ color: 'red' }));
    const over = rollover.addState('over', new Background());
    move(rollover);
    expect(pixel(5, 5)).toEqual(RED);
    over.color = 'lime';
    expect(pixel(5, 5)).toEqual(LIME);
  });
});

describe('subclasses that call no super', () => {
  test('one that draws keeps its background', () => {
    class Badge extends Button {
      doDraw(painter) {
        painter.fillRect(0, 0, 6, 6, 'blue');
      }
    }
    const { gui, pixel } = setup();
    gui.add(new Badge({ baseColor: 'red', alignment: 'fill', disabled: true }));
    expect([pixel(3, 3), pixel(50, 50)]).toEqual([BLUE, DIM_RED]);
  });

  test.each([Button, Frame.styled({ Box: Bin.styled({}), Content: Spacer }), OkDialog])(
    'no method runs before the fields exist: %#',
    (Base) => {
      let calls = 0;
      class Counting extends Base {
        onAttachChild() {
          calls++;
        }
        onDetachChild() {
          calls++;
        }
      }
      expect([new Counting().childCount, calls]).toEqual([1, 0]);
    },
  );
});

test('textAlignment moves an icon and its text together', () => {
  const button = setup().gui.add(
    new Button('Go', { image: stripes(9, 9, 'red'), alignment: 'fill', textAlignment: 'left' }),
  );
  expect(button.foreground.rect.x).toBe(0);
});
