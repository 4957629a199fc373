import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listingsOfManual, pagesOfManual } from '../../scripts/manual.js';
import { centreOf, clickText, colorAt, useBrowser } from '../support/browser.js';
import { fontPath } from '../support/fonts.js';
import { deadLinksIn } from '../support/links.js';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';

const ROOT = resolve(import.meta.dirname, '../..');
const require = createRequire(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), 'gesso-consumer-'));
const installed = join(folder, 'node_modules/gesso-gui');
const { open, files } = useBrowser();

function run(command, args, cwd = folder) {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: command === 'npm' && process.platform === 'win32',
    });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

const node = (...args) => run(process.execPath, args);

function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  };
  return buildSync(options).outputFiles[0].text;
}

beforeAll(() => {
  // `npm pack` in the checkout could run the build again, under the feet of the tests that are reading it.
  const staging = join(folder, 'staging');
  mkdirSync(staging);
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(staging, name), { recursive: true });
  writeFileSync(join(staging, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = run('npm', ['pack', '--silent', '--pack-destination', folder], staging).trim();

  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`]);
  cpSync(join(import.meta.dirname, 'consumer'), folder, { recursive: true });
  // What the manual's readers install for themselves.
  for (const name of ['@napi-rs', '@types', 'phaser', 'pixi.js', 'react', 'react-dom', 'three', 'vite', 'vitest'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each([
  [
    'module',
    `import * as ui from 'gesso-gui'; import { theme } from 'gesso-gui/themes/pixel'; import { createRequire } from 'node:module'; const require = createRequire(process.cwd() + '/');`,
  ],
  ['commonjs', `const ui = require('gesso-gui'); const { theme } = require('gesso-gui/themes/pixel');`],
])('it paints in Node, imported as %s', (type, imports) => {
  const program = `${imports}
    const canvas = require(${JSON.stringify(require.resolve('@napi-rs/canvas'))}).createCanvas(50, 50);
    const gui = new ui.Gui(canvas, { theme });
    gui.add(new ui.Button({ baseColor: 'red' }));
    console.log(gui.frame(), canvas.getContext('2d').getImageData(25, 25, 1, 1).data.join());`;
  expect(node(`--input-type=${type}`, '--eval', program).replace(/\p{Cc}\[\d+m/gu, '')).toBe('true 255,0,0,255\n');
});

function compile(files, options) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    types: [],
    module: 'esnext',
    moduleResolution: 'bundler',
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return node(require.resolve('typescript/bin/tsc'), '-p', '.');
}

test('the menu compiles under strict', () => {
  expect(compile(['menu.ts'])).toBe('');
});

test('the declarations catch mistakes, with the resolution of Node too', () => {
  expect(
    compile(['types.ts'], {
      noImplicitOverride: true,
      skipLibCheck: true,
      module: 'nodenext',
      moduleResolution: 'nodenext',
    }),
  ).toBe('');
});

test('every TypeScript block in the docs compiles', () => {
  const [, ofReadme] = /^```ts\r?\n(.*?)^```/ms.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const listings = [{ page: 'README.md', files: { 'main.ts': ofReadme } }, ...listingsOfManual()];
  const paths = listings.flatMap(({ page, files, name, pictures }, index) => {
    // A file is compiled with the others of its program, once those are all there.
    if (name && !pictures.length) return [];
    const project = `${page.replace(/\W/g, '-')}-${index}`;
    mkdirSync(join(folder, project));
    for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, project, file), code);
    return Object.keys(files).map((file) => `${project}/${file}`);
  });
  expect(paths.length).toBeGreaterThan(100);
  expect(compile(paths, { skipLibCheck: true, jsx: 'react-jsx', types: ['node'] })).toBe('');
});

test('the game that was written for version 1.0 compiles, and plays from the settings that it saved', async () => {
  cpSync(join(ROOT, 'test/released'), join(folder, 'released'), { recursive: true });
  expect(compile(['released/game.ts'], { skipLibCheck: true })).toBe('');
  files.set('/released/game.js', bundle(`import './released/game.ts'`));
  files.set('/released/game-level.txt', readFileSync(join(folder, 'released/game-level.txt')));
  const saved = {
    format: 1,
    name: 'ember-cellar',
    version: 1,
    values: { name: 'Ash', fewestSteps: 61, sawTour: true },
  };
  const page = await open(`<base href="/released/"><canvas width="700" height="560"></canvas>
    <script>localStorage.setItem('ember-cellar', '${JSON.stringify(saved)}')</script><script defer src="game.js"></script>`);
  const isOn = (name) => page.waitForFunction(`window.screens?.current === '${name}' && !screens.isTransitioning`);
  await isOn('title');
  await page.getByText('Best: 61 steps').waitFor({ state: 'attached' });
  await clickText(page, 'Play');
  await isOn('play');
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await isOn('talk');
  await page
    .getByText(/My fire is out, .?Ash/)
    .first()
    .waitFor({ state: 'attached' });
  await page.keyboard.press('Escape');
  await isOn('play');
  await page.keyboard.press('b');
  await isOn('bag');
});

test('a minified menu runs in a browser, from the first hover to the quit dialog', async () => {
  files.set('/consumer.js', bundle(`import './menu.ts'`));
  const page = await open('<canvas width="640" height="400"></canvas><script src="/consumer.js"></script>');
  const [x, y] = await centreOf(page, 'Play');
  const look = () => colorAt(page, x - 80, y);
  const afterFade = { timeout: 15_000 };
  expect(await look()).toEqual([0x2d, 0x4f, 0x8a, 255]);
  await page.mouse.move(x, y);
  await expect.poll(look, afterFade).toEqual([0x3b, 0x68, 0xb5, 255]);
  await page.mouse.down();
  await expect.poll(look, afterFade).toEqual([0x1f, 0x37, 0x60, 255]);
  await page.mouse.up();
  for (const text of ['Quit', 'No']) await clickText(page, text);
  expect(await page.getAttribute('body', 'class')).toBe('playing');
  await expect.poll(() => colorAt(page, 0, 200), afterFade).toEqual([255, 255, 0, 255]);
  for (const text of ['Quit', 'Yes']) await clickText(page, text);
  expect(await page.getAttribute('body', 'class')).toBe('playing quit');
});

test('the starter builds against the tarball, and its test passes', () => {
  cpSync(join(ROOT, 'starter'), join(folder, 'starter'), { recursive: true });
  const { scripts } = JSON.parse(readFileSync(join(folder, 'starter/package.json'), 'utf8'));
  // The tools are the checkout's, and the package is the one that was installed from the tarball.
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  execSync(scripts.build, { cwd: join(folder, 'starter'), env: { ...process.env, PATH }, stdio: 'pipe' });
  expect(readFileSync(join(folder, 'starter/public/main.js'), 'utf8')).toContain('themeKey="ScreenStack"');
  execSync(scripts.test, { cwd: join(folder, 'starter'), env: { ...process.env, PATH }, stdio: 'pipe' });
  expect(readFileSync(join(folder, 'starter/screens.html'), 'utf8')).toContain('Pictures: 24. Problems: 0.');
});

test("the installed package's README and manual have no dead links", () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...pagesOfManual().map((page) => `docs/${page}`)];
  expect(pages.flatMap((page) => deadLinksIn(join(installed, page)))).toEqual([]);
});

test('a game pays only for the widgets that it imports', () => {
  const menu = bundle(`import { Button, Gui, VBox } from 'gesso-gui'; console.log(Button, Gui, VBox);`);
  const included = (name) => menu.includes(`themeKey="${name}"`);
  expect(
    ['Button', 'VBox', 'Grid', 'Board', 'Flow', 'Deck', 'Frame', 'Dialog', 'Placeholder'].filter(included),
  ).toEqual(['Button', 'VBox']);
  expect(bundle(`import {} from 'gesso-gui';`).length).toBeLessThan(30);
});

test('a game pays only for the icons and the sounds that it imports', () => {
  const sizeOf = (names, entry) =>
    bundle(`import { ${names} } from 'gesso-gui/${entry}'; console.log(${names});`).length;
  expect(sizeOf('play, heart', 'icons')).toBeGreaterThan(sizeOf('play', 'icons') + 100);
  expect(sizeOf('soft, retro', 'sounds')).toBeGreaterThan(sizeOf('soft', 'sounds') + 100);
});

test('a three-button menu keeps to its budget of bytes', () => {
  const menu = bundle(`import { Button, Gui, VBox } from 'gesso-gui'; console.log(Button, Gui, VBox);`);
  expect(gzipSync(menu, { level: 9 }).length).toBeLessThan(67_000);
});

test.each([
  [`import { Button, Gui } from 'gesso-gui'; console.log(Button, Gui);`, []],
  [`import { Gui, loadTheme } from 'gesso-gui'; console.log(Gui, loadTheme);`, ['downloads']],
  [`import { RichLabel } from 'gesso-gui'; console.log(RichLabel);`, ['bidi', 'RichLabel']],
  [`import { theme } from 'gesso-gui/themes/pixel'; console.log(theme);`, ['the pixel font']],
  [`import { loadFont } from 'gesso-gui/fonts'; console.log(loadFont);`, ['downloads', 'opentype', 'Brotli']],
  [`import { Grid } from 'gesso-gui'; console.log(Grid);`, ['Grid']],
  [`import { animate, Observable } from 'gesso-gui'; console.log(animate, Observable);`, ['tweens']],
  [`import { Settings } from 'gesso-gui'; console.log(Settings);`, ['settings']],
  [`import { ScreenStack } from 'gesso-gui'; console.log(ScreenStack);`, ['screens']],
  [`import { Translator } from 'gesso-gui'; console.log(Translator);`, ['downloads', 'translation']],
  [`import { parseCsvCatalogs } from 'gesso-gui'; console.log(parseCsvCatalogs);`, ['CSV']],
  [`import { parsePoCatalogs } from 'gesso-gui'; console.log(parsePoCatalogs);`, ['PO']],
  [`import { parseIcuCatalogs } from 'gesso-gui'; console.log(parseIcuCatalogs);`, ['ICU']],
  [`import { Tour } from 'gesso-gui'; console.log(Tour);`, ['tweens', 'tours']],
])('a bundle holds only the large parts that it needs: %s', (program, parts) => {
  const signs = {
    downloads: 'content-range',
    opentype: 'Unsupported OpenType signature',
    bidi: 'getEmbeddingLevels',
    'the pixel font': 'Gesso Pixel',
    RichLabel: 'themeKey="RichLabel"',
    Grid: 'themeKey="Grid"',
    tweens: 'which is not animated',
    settings: 'set-aside',
    screens: 'themeKey="ScreenStack"',
    translation: 'one of its domains',
    CSV: 'MissingQuotes',
    PO: 'msgid_plural',
    ICU: 'octothorpe',
    Brotli: 'Invalid backward reference',
    tours: 'themeKey="TourCard"',
  };
  const code = bundle(program);
  expect(Object.keys(signs).filter((part) => code.includes(signs[part]))).toEqual(parts);
});

test.each([
  [
    'module',
    `import { Button, Gui } from 'gesso-gui'; import { dumpTree } from 'gesso-gui/debug'; import { Player } from 'gesso-gui/testing'; import { createRequire } from 'node:module'; const require = createRequire(process.cwd() + '/');`,
  ],
  [
    'commonjs',
    `const { Button, Gui } = require('gesso-gui'); const { dumpTree } = require('gesso-gui/debug'); const { Player } = require('gesso-gui/testing');`,
  ],
])('the test kit and the debug tools work on the same widgets, imported as %s', (type, imports) => {
  const program = `${imports}
    const gui = new Gui(require(${JSON.stringify(require.resolve('@napi-rs/canvas'))}).createCanvas(200, 100));
    gui.add(new Button('Play', { onClick: () => console.log(dumpTree(gui).split(' ')[0]) }));
    const player = new Player(gui);
    player.wait(20).then(() => player.click('Play'));`;
  expect(node(`--input-type=${type}`, '--eval', program)).toBe('Gui\n');
});

test.each([
  ['module', `import { loadFont } from 'gesso-gui/fonts'; import { readFileSync } from 'node:fs';`],
  ['commonjs', `const { loadFont } = require('gesso-gui/fonts'); const { readFileSync } = require('node:fs');`],
])('gesso-gui/fonts reads a font in Node, imported as %s', (type, imports) => {
  const path = JSON.stringify(fontPath('DejaVuSerif'));
  const program = `${imports} loadFont(readFileSync(${path}), { register() {} }).then(({ family }) => console.log(family));`;
  expect(node(`--input-type=${type}`, '--eval', program)).toBe('DejaVu Serif\n');
});

test('each build has a source map that leads to the TypeScript, which the package holds once', () => {
  for (const file of ['gesso.min.js', 'cjs/index.cjs', 'esm/src/widgets/controls/button.js']) {
    const path = join(installed, `dist/${file}.map`);
    const { sources, sourcesContent } = JSON.parse(readFileSync(path, 'utf8'));
    const source = resolve(
      dirname(path),
      sources.find((each) => each.endsWith('controls/button.ts')),
    );
    expect(source).toBe(join(installed, 'src/widgets/controls/button.ts'));
    expect(readFileSync(source, 'utf8')).toContain('export class Button extends');
    expect(sourcesContent?.filter(Boolean) ?? []).toEqual([]);
  }
});

test("every other block of code in the docs parses, and the testing guide's passes", () => {
  const pages = ['README.md', ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`)];
  const blocks = pages
    .filter((name) => name.endsWith('.md'))
    .flatMap((page) => [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(js|jsonc?|html)\r?\n(.*?)^```/gms)]);
  for (const [, kind, code] of blocks) {
    const scripts =
      kind === 'html'
        ? [...code.matchAll(/<script>(.*?)<\/script>/gs)].map(([, script]) => script)
        : [kind === 'js' ? code : `(${code})`];
    for (const script of scripts) transformSync(script);
  }
  const canvas = JSON.stringify(pathToFileURL(require.resolve('@napi-rs/canvas')).href);
  const [, , example] = blocks.find(([, , code]) => code.includes('new Player('));
  writeFileSync(join(folder, 'guide.test.js'), example.replace("'@napi-rs/canvas'", canvas));
  expect(node('--test', '--test-reporter=tap', 'guide.test.js')).toContain('# pass 1');
});
