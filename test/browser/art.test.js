import { beforeAll, expect, test } from 'vitest';
import { pngOf } from '../support/art.js';
import { centreOf, clickText, colorAt, PAD, plugInPad, useBrowser } from '../support/browser.js';
import { bundleWithFonts, fontFile, withBitmapsOnly, woff2Of } from '../support/fonts.js';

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
  expect(await colorAt(page, 200, 100)).toEqual([0x1c, 0x21, 0x30, 255]);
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
