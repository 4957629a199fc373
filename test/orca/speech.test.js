import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveExamples } from '../../scripts/example-server.js';
import { PLAIN_START, startOrca } from '../support/orca.js';

/** Runs in the page. The tests walk it from top to bottom, since a screen reader takes long to start. */
function buildPage() {
  const G = Gesso;
  const gui = new G.Gui(document.querySelector('canvas'));
  const column = gui.add(new G.ScrollBox()).add(new G.VBox({ cellPadding: 8 }));
  const tabs = new G.Tabs();
  tabs.addTab('Audio', new G.Label('Loud'));
  const quit = () => new G.YesNoDialog('Your progress will be lost.', { title: 'Really quit?' }).open(gui);
  for (const widget of [
    new G.Button('Play'),
    new G.Checkbox('Subtitles', { checked: true }),
    new G.Switch('Hints'),
    new G.ToggleButton('Mute', { checked: true }),
    new G.RadioGroup({ choices: ['Low', 'Medium', 'High'], value: 'Medium', accessibleName: 'Quality' }),
    new G.Slider({ value: 70, accessibleName: 'Music' }),
    new G.Stepper({ value: 2, accessibleName: 'Players' }),
    new G.Selector({ choices: ['Easy', 'Hard'], value: 'Hard', accessibleName: 'Level' }),
    new G.Dropdown({ choices: ['Small', 'Large'], accessibleName: 'Size' }),
    tabs,
    new G.KeyBinder({ value: 'Space', accessibleName: 'Jump' }),
    new G.ListView({
      itemCount: 500,
      sizeHint: [0, 90],
      accessibleName: 'Saves',
      bindItem: (row, index) => (row.text = `Save ${index + 1}`),
    }),
    new G.TreeView({
      items: [{ name: 'Errands', children: [{ name: 'Ten eels' }] }],
      sizeHint: [0, 90],
      accessibleName: 'Quests',
    }),
    new G.Table({
      items: [{ name: 'Rope', price: 6 }],
      columns: [
        { key: 'name', title: 'Ware' },
        { key: 'price', title: 'Price', sortable: false, resizable: false },
      ],
      sizeHint: [0, 90],
      accessibleName: 'Shop',
    }),
    new G.Form({ text: 'Ash', accessibleName: 'Name' }),
    new G.Form({ text: 'Oak', accessibleName: 'Town' }),
    new G.Form({ password: true, accessibleName: 'Secret' }),
    new G.Button('Shout', { onClick: () => gui.announce('A wolf howls') }),
    new G.Button('Save', { onClick: () => new G.Toast('Game saved').open(gui) }),
    new G.Button('Quit', { onClick: quit }),
  ])
    column.pack(widget);
}

const PAGE = `<!doctype html><html lang="en"><title>Speech</title><link rel="icon" href="data:,">
  ${PLAIN_START}<canvas style="display: block; width: 500px; height: 300px"></canvas>
  <script src="/gesso.js"></script><script>(${buildPage})()</script>`;

let served, orca;

beforeAll(async () => {
  const script = readFileSync(new URL('../../dist/gesso.min.js', import.meta.url));
  served = await serveExamples(0, new Map(Object.entries({ '/speech.html': PAGE, '/gesso.js': script })));
  orca = await startOrca();
});

afterAll(async () => {
  await orca?.stop();
  served?.server.close();
});

describe.each(['firefox', 'chromium'])('Orca with %s', (browser) => {
  beforeAll(() => orca.open(browser, `${served.url}/speech.html`));

  async function expectOn(key, words) {
    expect((await orca.press(key, words)).join(' ')).toMatch(words);
  }

  test.each([
    ['a button', /Play push button/],
    ['a checkbox', /Subtitles check box checked/],
    ['a switch', /Hints (switch off|toggle button not pressed)/],
    ['a toggle button', /Mute toggle button pressed/],
    ['the checked radio button', /Quality.*Medium\.? selected radio button/],
    ['a slider', /Music (horizontal )?slider 70/],
    ['a stepper', /Players.*(spin button.*2|2.*spin button)/],
    ['a selector', /Level.*Hard/],
    ['a dropdown', /Size.*(combo box.*Small|Small.*combo box)/],
    ['a tab', /Audio page tab/],
    ['a key binder', /Jump push button.*Space/],
    ['a list', /Saves.*Save 1/],
    ['a tree', /Quests.*Errands.*collapsed/],
    ['the heading of a table', /Shop.*Ware column header/],
    ['the row of a table', /Rope.*6/],
    ['a field', /Name entry Ash/],
    ['a field after a field', /Town entry Oak/],
    ['a password field', /Secret password text/],
  ])('speaks %s', (_, words) => expectOn('Tab', words));

  test('does not speak what is typed into the password', async () => {
    const said = [];
    for (const key of 'xyz') said.push(...(await orca.press(key)));
    // It does speak a mark for each, so this silence is not Orca's own.
    expect(said.length).toBeGreaterThan(0);
    expect(said.filter((words) => /^[xyz]+$/i.test(words))).toEqual([]);
  });

  test('speaks an announcement', async () => {
    await expectOn('Tab', /Shout/);
    await expectOn('Return', /A wolf howls/);
  });

  test('speaks a toast', async () => {
    await expectOn('Tab', /Save push button/);
    await expectOn('Return', /Game saved/);
  });

  test("speaks a dialog's title, its message and the button that has focus", async () => {
    await expectOn('Tab', /Quit push button/);
    await expectOn('Return', /Really quit\?.*Your progress will be lost.*(Yes|No) push button/);
  });

  test('speaks the button that a closed dialog gives focus back to', () => expectOn('Escape', /Quit push button/));
});
