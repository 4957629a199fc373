import { beforeAll, expect, test } from 'vitest';
import { fileOf, pngOf } from '../support/art.js';
import { centreOf, clickText, colorAt, PAD, plugInPad, useBrowser } from '../support/browser.js';
import { bundleWithFonts, fontFile, withBitmapsOnly, withTable, woff2Of, wordsOf } from '../support/fonts.js';

const { open, files } = useBrowser();
const CANVAS = '<canvas width="400" height="200"></canvas>';
const WITH_FONTS = `${CANVAS}<script defer src="/with-fonts.js"></script>`;

/** A quarter of a second of 8-bit mono at 8 kHz. */
function wav() {
  const file = Buffer.alloc(44 + 2000, 128);
  file.write('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data', 'latin1');
  file.writeUInt32LE(file.length - 8, 4);
  file.writeUInt32LE(2000, 40);
  return file;
}

beforeAll(() => {
  files.set('/with-fonts.js', bundleWithFonts());
  files.set('/sans.ttf', fontFile('DejaVuSans'));
  files.set('/Packed.woff2', woff2Of(fontFile('DejaVuSansMono')));
  files.set('/ui/click.wav', wav());
});

test('a theme file loads with its art, and reloads in one line', async () => {
  const themeWith = (image) =>
    `{ "version": 1, "widgets": { "Frame": { "alignment": "fill", "base_image": "url(${image})" } } }`;
  files.set('/ui/theme.json', themeWith('red.png'));
  files.set('/ui/red.png', pngOf('r'));
  files.set(
    '/ui/blue.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v2H0" fill="blue"/></svg>',
  );
  const page = await open(CANVAS, () => void (window.gui = new Gesso.Gui(canvas)).add(new Gesso.Frame()));
  const reload = () => page.evaluate(async () => void (gui.theme = await Gesso.loadTheme('ui/theme.json')));
  await reload();
  expect(await colorAt(page, 200, 100)).toEqual([255, 0, 0, 255]);
  files.set('/ui/theme.json', themeWith('blue.svg'));
  await reload();
  files.set('/ui/theme.json', '{ "version": 1, ');
  await expect(reload()).rejects.toThrow(/ui\/theme.json:1: the file ends/);
  expect(await colorAt(page, 200, 100)).toEqual([0, 0, 255, 255]);
});

test("an image arrives by itself, in the screen's variant", async () => {
  files.set('/art/dot@2x.png', pngOf(...Array(8).fill('g'.repeat(8))));
  const start = () => {
    const assets = new Gesso.AssetStore({ paths: 'art', variants: { pixelRatios: [2] } });
    (window.gui = new Gesso.Gui(canvas)).add(new Gesso.Image({ image: assets.image('dot') }));
  };
  const page = await open(CANVAS, start, { deviceScaleFactor: 2 });
  await expect.poll(() => colorAt(page, 200, 100), { timeout: 30_000 }).toEqual([0, 255, 0, 255]);
  expect(await page.evaluate(() => gui.firstChild.rect.width)).toBe(4);
});

test('an image element has its natural size, whatever size the page shows it at', async () => {
  files.set('/art/wide.png', pngOf('rrr'));
  const page = await open(`${CANVAS}<img src="/art/wide.png" width="90" height="90">`);
  const claim = () => new Gesso.Gui(canvas).add(new Gesso.Image({ image: document.images[0] })).claimedWidth;
  expect(await page.evaluate(claim)).toBe(3);
});

test('colorScheme "auto" follows the system', async () => {
  const start = () =>
    void (window.gui = new Gesso.Gui(canvas, { colorScheme: 'auto' })).add(new Gesso.Frame({ alignment: 'fill' }));
  const page = await open(CANVAS, start, { colorScheme: 'dark' });
  expect(await colorAt(page, 200, 100)).toEqual([0x19, 0x20, 0x3c, 255]);
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(() => colorAt(page, 200, 100), { timeout: 30_000 }).toEqual([0xf6, 0xf8, 0xfc, 255]);
});

test('a cue plays through Web Audio, and vibrates the device that is in use', async () => {
  const start = () => {
    window.felt = [];
    window.heard = [];
    navigator.vibrate = (milliseconds) => window.felt.push(`phone ${milliseconds}`);
    AudioBufferSourceNode.prototype.start = function () {
      window.heard.push(this.buffer.duration);
    };
    const cues = { click: { sound: new Gesso.AssetStore().sound('ui/click.wav'), vibrate: 15 } };
    (window.gui = new Gesso.Gui(canvas)).add(new Gesso.Button('Go', { cues }));
  };
  const page = await open(CANVAS, start, { hasTouch: true });
  // A sound that is not ready in time is dropped, so the first click may be silent.
  const clickAndListen = async () => (await clickText(page, 'Go'), page.evaluate(() => window.heard[0] ?? 0));
  await expect.poll(clickAndListen, { timeout: 30_000 }).toBeCloseTo(0.25);
  await page.touchscreen.tap(...(await centreOf(page, 'Go')));
  const tap = await plugInPad(page);
  await page.evaluate(() => {
    window.pad.vibrationActuator = { playEffect: async (_, { duration }) => window.felt.push(`pad ${duration}`) };
  });
  await tap(PAD.down, PAD.down, PAD.a);
  await page.evaluate(() => (gui.vibration = false));
  await tap(PAD.a);
  expect(await page.evaluate(() => window.felt)).toEqual(['phone 15', 'pad 15']);
});

test.each([
  ['in code', () => ({ sound: new Gesso.AssetStore().sound(['ui/click.opus', 'ui/missing.ogg', 'ui/click.wav']) })],
  ['in a theme file', async () => (await Gesso.loadTheme('ui/sounds.json')).widgets.Button.cues.click],
])('of a list of sounds %s, the first that the browser can decode is played', async (_, makeCue) => {
  const cues = { click: { sound: ['url(click.opus)', 'url(click.wav)'] } };
  files.set('/ui/sounds.json', JSON.stringify({ version: 1, widgets: { Button: { cues } } }));
  files.set('/ui/click.opus', 'No browser can decode this.');
  const page = await open(CANVAS, () => {
    AudioBufferSourceNode.prototype.start = function () {
      window.heard = this.buffer.duration;
    };
    window.button = (window.gui = new Gesso.Gui(canvas)).add(new Gesso.Button('Go'));
  });
  await page.evaluate(`Promise.resolve((${makeCue})()).then((click) => void (button.cues = { click }))`);
  const clickAndListen = async () => (await clickText(page, 'Go'), page.evaluate(() => window.heard ?? 0));
  await expect.poll(clickAndListen, { timeout: 30_000 }).toBeCloseTo(0.25);
});

test('a font that the browser takes is registered, though its tables cannot be read', async () => {
  files.set('/Emoji.ttf', withBitmapsOnly(fontFile('DejaVuSansMono')));
  const page = await open(WITH_FONTS);
  const result = await page.evaluate(async () => {
    const { family, metrics } = await Gesso.loadFont('Emoji.ttf');
    return { family, metrics, faces: [...document.fonts].map(({ status }) => status) };
  });
  expect(result).toEqual({ family: 'Emoji', metrics: null, faces: ['loaded'] });
});

test.each([
  ['mono.ttf', 'DejaVu Sans Mono', true],
  ['Packed.woff2', 'Packed', false],
])('loadFont registers %s', async (file, family, hasMetrics) => {
  const page = await open(WITH_FONTS);
  const result = await page.evaluate(async (url) => {
    const font = await Gesso.loadFont(url);
    const label = new Gesso.Gui(canvas).add(new Gesso.Label('iiii', { fontName: font.family, fontSize: 100 }));
    const faces = [...document.fonts].map(({ status }) => status);
    return [font.family, !!font.metrics, faces, label.claimedWidth, label.claimedHeight];
  }, file);
  expect(result).toEqual([family, hasMetrics, ['loaded'], expect.closeTo(241, -0.5), 117]);
});

test.each(['Label', 'RichLabel'])('in a %s, Arabic beside Latin is joined and in order', async (type) => {
  const page = await open(WITH_FONTS);
  const [mixed, ordered, apart] = await page.evaluate(async (name) => {
    await Gesso.loadFont('sans.ttf', { family: 'Sans' });
    const gui = new Gesso.Gui(canvas, { theme: null });
    const inkOf = (label) => {
      gui.clear();
      gui.add(Object.assign(label, { fontName: 'Sans', fontSize: 32, textAlignment: 'top left' }));
      gui.frame();
      return [...canvas.getContext('2d').getImageData(0, 0, 200, 40).data].filter((_, at) => at % 4 === 3);
    };
    // After U+202D, glyphs are drawn as they are stored. These are the joined forms of the word, from the left.
    const inOrder = (text) => inkOf(new Gesso.Label(`\u202d${text}`, { direction: 'ltr' }));
    return [inkOf(new Gesso[name]('بيت HP')), inOrder('HP \ufe96\ufef4\ufe91'), inOrder('HP \ufe95\ufef1\ufe8f')];
  }, type);
  const distance = (other) => mixed.filter((alpha, at) => Math.abs(alpha - other[at]) > 160).length;
  expect(distance(ordered)).toBe(0);
  expect(distance(apart)).toBeGreaterThan(50);
});

test('subsets of a family add up, and a WOFF2 bold stands beside its regular', async () => {
  for (const name of ['subset-latin.otf', 'subset-latin-ext.otf']) files.set(`/${name}`, fileOf(name));
  files.set('/Heavy.woff2', woff2Of(fontFile('DejaVuSans-Bold')));
  const page = await open(WITH_FONTS);
  const result = await page.evaluate(async () => {
    const gui = new Gesso.Gui(canvas);
    const widthOf = (text, fontName, bold = false) =>
      gui.add(new Gesso.Label(text, { fontName, bold, fontSize: 100 })).claimedWidth;
    const { family } = await Gesso.loadFont('subset-latin.otf');
    const [alone, lacking] = [widthOf('AAA', family), widthOf('AAA', 'Nothing')];
    await Gesso.loadFont('subset-latin-ext.otf');
    await Gesso.loadFont('Packed.woff2', { family: 'Both' });
    await Gesso.loadFont('Heavy.woff2', { family: 'Both' });
    return {
      alone,
      lacking,
      together: widthOf('AAA', family),
      regular: widthOf('iiii', 'Both'),
      bold: widthOf('iiii', 'Both', true),
    };
  });
  expect(result.alone).not.toBe(result.lacking);
  expect(result).toMatchObject({
    together: result.alone,
    regular: expect.closeTo(241, -0.5),
    bold: expect.closeTo(137, -0.5),
  });
});

test("a variable font's weights and a unicodeRange reach the page", async () => {
  const fvar = wordsOf(1, 0, 16, 2, 1, 20, 0, 8, 'wght', 200, 0, 400, 0, 800, 0, 0, 256);
  const variable = withTable(fontFile('DejaVuSansMono'), 'FFTM', fvar);
  variable.write('fvar', variable.indexOf('FFTM'), 'latin1');
  files.set('/Variable.woff2', woff2Of(variable));
  const page = await open(WITH_FONTS);
  const faces = await page.evaluate(async () => {
    await Gesso.loadFont('Variable.woff2');
    await Gesso.loadFont('sans.ttf', { weight: [100, 900], unicodeRange: 'U+41-5A' });
    return [...document.fonts].map(({ weight, unicodeRange }) => [weight, unicodeRange]);
  });
  expect(faces).toEqual([
    ['200 800', 'U+0-10FFFF'],
    ['100 900', 'U+41-5A'],
  ]);
});

test('a bitmap font whose page has no alpha, and a nine-patch, are drawn with no black', async () => {
  for (const name of ['opaque-page.fnt', 'opaque-page.png', 'panel.9.png']) files.set(`/${name}`, fileOf(name));
  const page = await open(CANVAS);
  const counts = await page.evaluate(async () => {
    const font = await Gesso.loadBitmapFont('opaque-page.fnt');
    const baseImage = await new Gesso.AssetStore().loadImage('panel.9.png');
    const gui = new Gesso.Gui(canvas, { theme: null });
    gui
      .add(new Gesso.Frame({ baseImage }))
      .add(new Gesso.Label('II', { fontName: font.name, fontSize: 8, color: '#010203' }));
    gui.frame();
    const pixels = [...new Uint32Array(canvas.getContext('2d').getImageData(0, 0, 400, 200).data.buffer)];
    const count = (color) => pixels.filter((pixel) => pixel === color).length;
    return { black: count(0xff000000), hasText: count(0xff030201) > 0 };
  });
  expect(counts).toEqual({ black: 0, hasText: true });
});

test('a browser is asked for the names of colours, and a wrong one is refused', async () => {
  const page = await open('');
  const problems = await page.evaluate(() =>
    ['rebeccapurple', 'LightGoldenRodYellow', 'gren', 'inherit'].map((color) => Gesso.kit.checkColor(color)),
  );
  expect(problems).toEqual([
    undefined,
    undefined,
    expect.stringMatching(/"green"/),
    expect.stringMatching(/not a colour/),
  ]);
});
