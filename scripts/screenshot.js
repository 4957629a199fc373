// Takes the pictures in the docs. Run it after a build.
/* global document, Gesso */
import { mkdirSync, readFileSync } from 'node:fs';
import { launchChromium } from './chromium.js';
import { serveExamples } from './example-server.js';

function showThemes() {
  const { Background, Grid, Gui, Stack, themes, YesNoDialog } = Gesso;
  const looks = [
    ['dark', '#10142a'],
    ['light', '#a8dcfa'],
    ['contrast', '#000000'],
    ['pixel', '#4f7fd6'],
    ['fantasy', '#16211c'],
    ['scifi', '#02070d'],
  ];
  const grid = new Gui(document.querySelector('canvas')).add(new Grid());
  looks.forEach(([name, color], index) => {
    const cell = grid.add(Math.floor(index / 3), index % 3, new Stack({ theme: themes[name] }));
    cell.add(new Background({ color }));
    cell.add(new YesNoDialog('Rest at the inn tonight?', { title: name }));
  });
}

function showInspector() {
  const { Button, debug, Frame, Gui, VBox } = Gesso;
  const gui = new Gui(document.querySelector('canvas'));
  const menu = gui.add(new Frame({ sizeHint: [380, 320] })).add(new VBox());
  const buttons = ['Play', 'Options', 'Quit'].map((text) =>
    menu.add(new Button(text, { sizeHint: [220, 48], padding: 10 })),
  );
  debug.inspect(gui).selected = buttons[1];
}

async function showSpecimens() {
  const { showSpecimen, specimensOf } = await import('/specimens.js');
  return Object.entries(specimensOf(Gesso)).map(([id, specimen]) => {
    showSpecimen(Gesso, document.body.appendChild(Object.assign(document.createElement('canvas'), { id })), specimen);
    return id;
  });
}

async function showSheets() {
  const { SCENES, SHEET_SIZE, showControls, showViews } = await import('/theme-sheet.js');
  for (const name in SCENES) {
    for (const show of [showControls, showViews]) {
      const canvas = document.body.appendChild(document.createElement('canvas'));
      canvas.style.cssText = `float: left; width: ${SHEET_SIZE[0]}px; height: ${SHEET_SIZE[1]}px`;
      show(Gesso, canvas, name);
    }
  }
}

const scripts = ['specimens.js', 'theme-sheet.js'].map((name) => [`/${name}`, readFileSync(`scripts/${name}`)]);
const { server, url } = await serveExamples(0, new Map(scripts));
const browser = await launchChromium();

async function take(path, width, height, fill) {
  const page = await browser.newPage({ viewport: { width, height } });
  await fill(page);
  await page.waitForTimeout(300);
  await page.screenshot({ path });
}

await take('docs/menu.png', 800, 440, (page) => page.goto(`${url}/menu.html`));
await take('docs/showcase.png', 1280, 720, async (page) => {
  const frames = ['shop', 'skills', 'quests', 'game'].map(
    (name) => `<iframe name="${name}" src="${name}.html" style="width: 960px; height: 540px; border: 0"></iframe>`,
  );
  await page.goto(url);
  await page.setContent(`<body style="margin: 0; overflow: hidden; background: #000">
    <div style="display: grid; grid-template-columns: auto auto; gap: 4px; width: 1924px; scale: 0.6653; transform-origin: 0 0">
    ${frames.join('')}</div>`);
  const game = page.frame('game');
  await game.waitForFunction('window.screens?.current === "title"');
  await game.evaluate('settings.set("sawTour", true)');
  await game.getByRole('button', { name: 'Play' }).dispatchEvent('click');
  await page.waitForTimeout(1000);
});
await take('docs/skin.png', 800, 560, async (page) => {
  await page.goto(`${url}/skin.html`);
  await page.waitForFunction('document.body.textContent.includes("Set sail")');
});
await take('docs/hud.png', 900, 540, async (page) => {
  await page.goto(`${url}/hud.html`);
  await page.waitForFunction('window.layer');
  await page.waitForTimeout(1500);
  for (const key of ['3', '1']) await page.keyboard.press(key);
});
await take('docs/hud-three.png', 900, 440, async (page) => {
  await page.goto(`${url}/hud-three.html`);
  await page.waitForTimeout(2500);
});
await take('docs/inspector.png', 900, 560, async (page) => {
  await page.setContent(
    '<canvas style="position: fixed; inset: 0; width: 540px; height: 100%; background: #10142a"></canvas>',
  );
  await page.addScriptTag({ path: 'dist/gesso.min.js' });
  await page.evaluate(showInspector);
});
await take('docs/themes.png', 1170, 500, async (page) => {
  await page.setContent('<canvas style="position: fixed; inset: 0; width: 100%; height: 100%"></canvas>');
  await page.addScriptTag({ path: 'dist/gesso.min.js' });
  await page.evaluate(showThemes);
});

await take('docs/theme-sheet.png', 2560, 4440, async (page) => {
  await page.goto(url);
  await page.setContent('<body style="margin: 0">');
  await page.addScriptTag({ path: 'dist/gesso.min.js' });
  await page.evaluate(showSheets);
});

const page = await browser.newPage();
await page.goto(url);
await page.setContent('<body>');
await page.addScriptTag({ path: 'dist/gesso.min.js' });
mkdirSync('docs/pictures', { recursive: true });
for (const name of await page.evaluate(showSpecimens))
  await page.locator(`#${name}`).screenshot({ path: `docs/pictures/${name}.png` });
await browser.close();
server.close();
