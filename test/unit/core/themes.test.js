import { Button, Frame, Label, registerBorder, VBox } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { BLUE, errorsOf, FONT, LIME, RED, setup, stripes } from '../../support/gui.js';

const themeOf = (widgets, rest) => ({ version: 1, widgets, ...rest });
const filled = (color, rest) => themeOf({ Button: { base_color: color, alignment: 'fill' } }, rest);

describe('tokens and extends', () => {
  test('a token may name another, stand inside a value, and be replaced by an extending theme', () => {
    const tokens = { brand: 'red', face: '$brand', gap: 5 };
    const base = themeOf({ Button: { base_color: '$face', alignment: 'fill', padding: { left: '$gap' } } }, { tokens });
    const { gui, pixel } = setup(40, 20, { theme: base });
    const button = gui.add(new Button());
    expect([button.rect.x, pixel(20, 10)]).toEqual([5, RED]);
    gui.theme = { version: 1, extends: base, tokens: { brand: 'blue' } };
    expect([button.rect.x, pixel(20, 10)]).toEqual([5, BLUE]);
  });

  test('"$$" is a dollar sign, and so is one before a digit', () => {
    const { gui } = setup(40, 20, { theme: themeOf({ Label: { text: '$$cash' }, 'Label.price': { text: '$5' } }) });
    expect([gui.add(new Label()).text, gui.add(new Label({ variant: 'price' })).text]).toEqual(['$cash', '$5']);
  });

  test("a class's themeDefaults follow the tokens of any theme that extends the built-in one", () => {
    class Warning extends Label {
      static themeKey = 'Warning';
      static themeDefaults = { Warning: { background_color: '$danger' } };
    }
    const { gui, pixel } = setup(40, 20, { theme: { version: 1, extends: 'dark', tokens: { danger: 'lime' } } });
    const warning = gui.add(new Warning());
    expect(pixel(5, 5)).toEqual(LIME);
    gui.theme = { version: 1 };
    expect(warning.backgroundColor).toBeNull();
  });

  test("art sets the extended theme's states aside", () => {
    const theme = themeOf({ Button: { base_image: stripes(2, 2, 'red'), alignment: 'fill' } }, { extends: 'dark' });
    const { gui, move, pixel } = setup(60, 40, { theme });
    move(gui.add(new Button()));
    expect([pixel(0, 0), pixel(30, 20)]).toEqual([RED, RED]);
  });

  const looping = { version: 1 };
  looping.extends = { version: 1, extends: looping };
  const doubling = Object.fromEntries(Array.from({ length: 14 }, (_, at) => [`t${at}`, Array(9).fill(`$t${at + 1}`)]));
  test.each([
    [filled('$acent', { extends: 'dark' }), /"\$acent" is not a token. Did you mean "\$accent"/],
    [filled('red', { tokens: { a: '$b', b: '$a' } }), /cycle: \$a → \$b → \$a/],
    [looping, /"extends" goes round in a cycle/],
    [filled('red', { tokens: JSON.parse('{ "__proto__": { "polluted": 1 } }') }), /"__proto__" cannot be a key/],
    [filled('red', { tokens: { ...doubling, t14: 1 } }), /too large/],
    [filled('red', { schemes: { light: { widgets: { Button: { base_color: 'rad' } } } } }), /Did you mean "red"/],
    [filled('red', { version: 2 }), /version is not 1/],
  ])('a wrong theme is refused, and the current one stays: %#', (theme, message) => {
    const current = filled('lime');
    const { gui, pixel } = setup(40, 20, { theme: current });
    gui.add(new Button());
    expect(() => (gui.theme = theme)).toThrow(message);
    expect([gui.theme, pixel(20, 10)]).toEqual([current, LIME]);
  });
});

describe('switching', () => {
  test('one frame shows the new theme, and focus and a press outlast it', () => {
    const { gui, pixel } = setup(40, 20, { theme: filled('red') });
    const log = [];
    const button = gui.add(new Button({ onClick: () => log.push('click') }));
    gui.on('themeChange', () => log.push('themeChange'));
    button.focus();
    gui.input.keyDown({ key: ' ' });
    gui.frame();
    gui.theme = filled('blue');
    expect([gui.frame(), gui.frame(), pixel(20, 10), button.isFocused]).toEqual([true, false, BLUE, true]);
    gui.input.keyUp({ key: ' ' });
    expect(log).toEqual(['themeChange', 'click']);
  });

  test('a theme that was edited is read again when it is set again', () => {
    const theme = filled('$face', { tokens: { face: 'red' } });
    const { gui, pixel } = setup(40, 20, { theme });
    gui.add(new Button());
    theme.tokens.face = 'blue';
    expect(pixel(20, 10)).toEqual(RED);
    gui.theme = theme;
    expect(pixel(20, 10)).toEqual(BLUE);
  });

  test('a subtree keeps its own theme, and a widget that moves takes that of its new place', () => {
    const { gui, pixel } = setup(40, 40, { theme: filled('red') });
    const column = gui.add(new VBox());
    const [outer, inner] = [
      column.add(new Frame({ alignment: 'fill' })),
      column.add(new VBox({ theme: filled('lime') })),
    ];
    const button = inner.add(new Button());
    gui.theme = filled('blue');
    expect(pixel(20, 30)).toEqual(LIME);
    inner.remove(button);
    outer.add(button);
    inner.add(new Button());
    expect([pixel(20, 10), pixel(20, 30)]).toEqual([BLUE, LIME]);
    inner.theme = undefined;
    expect(pixel(20, 30)).toEqual(BLUE);
  });

  test('colorScheme picks a scheme, and a theme that lacks it stays as it is', () => {
    const theme = filled('$face', { tokens: { face: 'red' }, schemes: { light: { tokens: { face: 'lime' } } } });
    const { gui, pixel } = setup(40, 20, { theme, colorScheme: 'light' });
    gui.add(new Button());
    expect(pixel(20, 10)).toEqual(LIME);
    gui.colorScheme = 'dark';
    expect(pixel(20, 10)).toEqual(RED);
    expect(() => (gui.colorScheme = 'ligth')).toThrow(/Did you mean "light"/);
  });

  test('fontScale equals a larger font', () => {
    const [scaled, large] = [setup(), setup()];
    scaled.gui.add(new Label('Scale', { fontName: FONT, fontSize: 12 }));
    large.gui.add(new Label('Scale', { fontName: FONT, fontSize: 18 }));
    scaled.gui.frame();
    scaled.gui.fontScale = 1.5;
    expect(scaled.pixels()).toEqual(large.pixels());
    expect(() => (scaled.gui.fontScale = 0)).toThrow(/fontScale = 0/);
  });
});

describe('borders', () => {
  function show(baseBorder) {
    const screen = setup(40, 40);
    screen.gui.add(new Button({ alignment: 'fill', baseColor: '#808080', baseBorder, baseBorderWidth: 4 }));
    /** Whether the top edge, near its inside, and the bottom edge are darker or lighter than the face. */
    const edges = () => [2, 37].map((y) => Math.sign(screen.pixel(20, y)[0] - screen.pixel(20, 20)[0]));
    return { ...screen, edges };
  }

  test.each([
    ['flat', [-1, -1], [-1, -1]],
    ['gradient', [-1, -1], [-1, -1]],
    ['bevel', [1, -1], [-1, 1]],
    ['material', [0, -1], [0, 0]],
  ])('%s works out its edges, hover and press from one colour', (name, raised, pressed) => {
    const { edges, pixel, move, down } = show(name);
    expect([pixel(20, 20)[0], edges()]).toEqual([128, raised]);
    move([20, 20]);
    expect(pixel(20, 20)[0]).toBeGreaterThan(128);
    down([20, 20]);
    expect(pixel(20, 20)[0]).toBeLessThan(128);
    expect(edges()).toEqual(pressed);
  });

  test('a registered style is used, and replacing it repaints', () => {
    const ring = (color) => (context, shape) => {
      context.fillStyle = color;
      context.fillRect(0, 0, shape.width, shape.thickness);
    };
    expect(() => show('ring')).toThrow(/not a registered border style/);
    registerBorder('ring', ring('red'));
    const { pixel } = show('ring');
    expect([pixel(20, 3), pixel(20, 4)[0]]).toEqual([RED, 128]);
    registerBorder('ring', ring('blue'));
    expect(pixel(20, 3)).toEqual(BLUE);
  });
});

describe('cues', () => {
  function show() {
    const played = [];
    const cues = (name) => ({ click: { sound: (volume) => played.push([name, volume]), volume: 0.5 } });
    const screen = setup(80, 40, {
      theme: themeOf({ Button: { cues: cues('button') }, Frame: { cues: cues('frame') } }),
    });
    return { ...screen, played, button: screen.gui.add(new Frame()).add(new Button('Go')) };
  }

  test("the innermost plays, at the player's volume, for any device but not for code", () => {
    const { gui, button, click, type, played } = show();
    click(button);
    gui.soundVolume = 0.5;
    type('Tab', 'Enter');
    button.click();
    gui.soundVolume = 0;
    click(button);
    expect(played).toEqual([
      ['button', 0.5],
      ['button', 0.25],
    ]);
  });

  test('the cue event can take it over', () => {
    const { gui, button, click, played } = show();
    const heard = [];
    gui.on('cue', (event) => (heard.push([event.widget, event.cause]), event.preventDefault()));
    click(button);
    expect([heard, played]).toEqual([[[button, 'click']], []]);
  });

  test('a sound that throws does not stop the click, and an unknown event is refused', () => {
    const { gui, button, click } = show();
    const errors = errorsOf(gui);
    button.cues = { click: { sound: () => JSON.parse('') } };
    button.on('click', () => (button.text = 'Gone'));
    click(button);
    expect([errors.length, button.text]).toEqual([1, 'Gone']);
    expect(() => (button.cues = { clik: {} })).toThrow(/Did you mean "click"/);
  });
});
