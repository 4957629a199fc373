import * as ui from 'gesso-gui';
import { Button, Frame, HRule, Label, OkDialog, parseTheme, RichLabel, VBox } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { all, columnOf, reduceMotion } from '../../support/controls.js';
import { setup as setUpGui } from '../../support/gui.js';
import { themes } from '../../support/themes.js';

const looksOf = (name, theme) => [null, 'light', 'dark'].map((scheme) => [name, scheme, theme]);
const ACCENTS = ['#d9480f', 'gold', '#00e5ff', 'rebeccapurple', 'black', '#888'];
const looks = [
  ...Object.values(themes).flatMap((theme) => looksOf(theme.name, theme)),
  ...ACCENTS.flatMap((color) => looksOf(`the accent ${color}`, ui.themeFromAccent(color)).slice(0, 2)),
];
const VARIANTS = [null, 'primary', 'danger'];

/** These tests are of the looks at rest. */
function setup(...args) {
  const screen = setUpGui(...args);
  reduceMotion(screen.gui);
  return screen;
}

function luminance(color) {
  const [red, green, blue] = color
    .map((byte) => byte / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The least WCAG contrast between a text colour and any pixel that is painted behind the label. */
function contrastBehind({ canvas }, label, color = label.color) {
  const ink = luminance(color.match(/\w\w/g).map((hex) => parseInt(hex, 16)));
  const { x, y, width, height } = label.rect;
  label.opacity = 0;
  ui.Gui.of(label).frame();
  const { data } = canvas.getContext('2d').getImageData(x, y, width, height);
  label.opacity = 1;
  let least = Infinity;
  for (let at = 0; at < width * height; at++) {
    const start = 4 * at;
    const behind = data[start + 3] === 255 ? luminance([...data.subarray(start, start + 3)]) : ink;
    least = Math.min(least, (Math.max(ink, behind) + 0.05) / (Math.min(ink, behind) + 0.05));
  }
  return least;
}

/** Puts a button in each state in turn, and returns what `look` says of it there. */
function inEachState(theme, colorScheme, variant, look) {
  const screen = setup(300, 200, { theme, colorScheme });
  const button = screen.gui.add(new Frame()).add(new Button('Onward', { variant }));
  const steps = {
    base() {},
    focus: () => screen.type('Tab'),
    over: () => (button.unfocus(), screen.move(button)),
    down: () => screen.down(button),
    off: () => button.disable(),
  };
  return Object.entries(steps).map(([state, step]) => (step(), [state, look(screen, button)]));
}

test('there are six, each under its own name, and each passes the checks for a theme file', () => {
  expect(Object.keys(themes)).toEqual(['contrast', 'dark', 'fantasy', 'light', 'pixel', 'scifi']);
  expect(Object.values(themes).map((theme) => parseTheme(theme).name)).toEqual(Object.keys(themes));
});

describe.each(looks)('%s, with the scheme %s', (name, colorScheme, theme) => {
  const needed = name === 'contrast' ? 7 : 4.5;

  test.each(VARIANTS)('the caption of a %s button has enough contrast in every state', (variant) => {
    const contrasts = inEachState(theme, colorScheme, variant, (screen, { foreground }) =>
      contrastBehind(screen, foreground),
    );
    expect(contrasts.filter(([, contrast]) => !(contrast >= needed))).toEqual([]);
  });

  test('labels, links and dialogs have enough contrast', () => {
    const screen = setup(460, 300, { theme, colorScheme });
    const frame = screen.gui.add(new Frame());
    const contrasts = [null, 'title', 'muted'].map((variant) =>
      contrastBehind(screen, frame.add(new Label('Words', { variant }))),
    );
    const rich = frame.add(new RichLabel('[link=a]Words[/link]'));
    contrasts.push(...[rich.linkColor, rich.overLinkColor].map((color) => contrastBehind(screen, rich, color)));
    const dialog = new OkDialog('Words', { title: 'Title' });
    dialog.open(screen.gui);
    const title = dialog.buttons.parent.firstChild;
    contrasts.push(
      ...[title, dialog.content, dialog.okButton.foreground].map((label) => contrastBehind(screen, label)),
    );
    expect(Math.min(...contrasts)).toBeGreaterThanOrEqual(needed);
  });

  test('the captions of controls and popups have enough contrast, at rest and under the mouse', () => {
    const screen = setup(420, 900, { theme, colorScheme });
    const { gui } = screen;
    const choices = ['One', 'Two'];
    const tabs = new ui.Tabs();
    for (const tab of choices) tabs.addTab(tab, new ui.Spacer());
    const list = new ui.ListView({ itemCount: 2, sizeHint: [0, 110], createItem: () => new Label('Row') });
    const controls = [
      ...[true, false].flatMap((checked) => [
        new ui.ToggleButton('On', { checked }),
        new ui.Checkbox('On', { checked, disabled: checked }),
      ]),
      ...[ui.Selector, ui.Dropdown].map((Chooser) => new Chooser({ choices })),
      ...[1, 2].map(() => new ui.KeyBinder({ value: 'KeyA' })),
      new ui.Stepper(),
      new ui.ProgressBar(),
      tabs,
      Object.assign(list, { selectedIndex: 0 }),
    ];
    gui.add(new Frame({ alignment: 'top' })).add(columnOf(controls));
    const weak = [];
    function check(top) {
      for (const label of all(top).filter(
        (widget) => widget instanceof Label && widget.visibleRect?.width === widget.rect.width,
      )) {
        for (const at of [[0, 0], label]) {
          screen.move(at);
          if (!(contrastBehind(screen, label) >= needed)) weak.push(`${label}`);
        }
      }
    }
    check(gui);
    const menu = new ui.Menu({
      items: [
        { label: 'Use', hint: 'E' },
        { label: 'No', disabled: true },
      ],
    });
    for (const popup of [new ui.Tooltip('Tip'), menu, new ui.RadialMenu({ items: choices })]) {
      popup.open(tabs);
      check(popup);
      popup.close();
    }
    expect(weak).toEqual([]);
  });

  test('every state of every variant has a look of its own, at one size', () => {
    const lookOf = ({ pixels }, { rect }) => ({
      rect: JSON.stringify(rect),
      picture: Buffer.from(pixels()).toString('latin1'),
    });
    const seen = VARIANTS.flatMap((variant) => inEachState(theme, colorScheme, variant, lookOf));
    const enabled = seen.filter(([state]) => state !== 'off');
    const pictures = [...enabled, seen.at(-1)].map(([, { picture }]) => picture);
    expect([new Set(pictures).size, new Set(seen.map(([, { rect }]) => rect)).size]).toEqual([pictures.length, 1]);
  });
});

test('the pixel font has ASCII and the letters of the main Latin alphabets', () => {
  const [font] = themes.pixel.fonts;
  const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at));
  expect(font.missing(`${ascii}ÀÉÎÕÜÇÑßàéîõüçñåæøŁąęśżčřğşİı¿¡…œŒșțđðþ«»£¥Ж`)).toEqual(['Ж']);
});

test.each(Object.keys(themes))('switching from any theme to %s equals building in it', (name) => {
  function build(theme) {
    const screen = setup(460, 400, { theme, pixelRatio: 1.25 });
    const column = screen.gui.add(new Frame({ alignment: 'top' })).add(new VBox());
    const buttons = VARIANTS.map((variant) => new Button('Go', { variant, disabled: !variant }));
    for (const child of [
      new Label('Title', { variant: 'title' }),
      new HRule(),
      new RichLabel('[link=a]Link[/link]'),
      ...buttons,
    ])
      column.pack(child);
    new OkDialog('Words', { title: 'Title', alignment: 'bottom' }).open(screen.gui);
    screen.type('Tab');
    screen.gui.frame();
    return screen;
  }
  const fresh = Buffer.from(build(themes[name]).pixels());
  for (const from of [null, ...Object.values(themes)]) {
    const { gui, pixels } = build(from);
    gui.theme = themes[name];
    expect(fresh.equals(Buffer.from(pixels())), `from ${from?.name}`).toBe(true);
  }
});
