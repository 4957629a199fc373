import { describe, expect, test } from 'vitest';
import { pressKeys, useBrowser, violationsIn } from '../support/browser.js';

const { open } = useBrowser();
const PAGE = `<script>document.documentElement.lang = 'en'</script><title>Roles</title>
  <main><h1>Game</h1><canvas style="width: 700px; height: 500px"></canvas></main>`;

const mirrored = (page) => page.evaluate(() => new Promise((done) => setTimeout(done, 250)));
const focusedElement = (page) =>
  page.evaluate(() => {
    const { localName, role, ariaLabel } = document.activeElement;
    return { localName, role, ariaLabel };
  });

/** The role of the element that the first element with this role controls. */
const controlledBy = (page, role) =>
  page.evaluate((wanted) => {
    const id = document.querySelector(`[role=${wanted}]`).getAttribute('aria-controls');
    return document.getElementById(id)?.role;
  }, role);

describe('a native field', () => {
  test('has no role while it is a password, so that a screen reader keeps the letters to itself', async () => {
    const page = await open(PAGE, () => {
      window.field = new Gesso.Gui(canvas).add(new Gesso.Form({ password: true, accessibleName: 'Secret' }));
      window.field.focus();
    });
    await page.keyboard.type('abc');
    await mirrored(page);
    expect(await focusedElement(page)).toEqual({ localName: 'input', role: null, ariaLabel: 'Secret' });
    await page.evaluate(() => (window.field.password = false));
    await mirrored(page);
    expect(await focusedElement(page)).toEqual({ localName: 'input', role: 'textbox', ariaLabel: 'Secret' });
  });

  test('takes focus when Tab has to scroll to its widget', async () => {
    const page = await open(PAGE, () => {
      const column = new Gesso.Gui(canvas).add(new Gesso.ScrollBox()).add(new Gesso.VBox());
      column.pack(new Gesso.Button('Tall', { sizeHint: [0, 900] })).focus();
      window.field = column.pack(new Gesso.Form({ accessibleName: 'Name' }));
    });
    await pressKeys(page, 'Tab', 'h', 'i');
    expect(await focusedElement(page)).toEqual({ localName: 'input', role: 'textbox', ariaLabel: 'Name' });
    expect(await page.evaluate(() => window.field.text)).toBe('hi');
  });

  test('with suggestions is a combobox that controls their list', async () => {
    const page = await open(PAGE, () => {
      new Gesso.Gui(canvas).add(new Gesso.Form({ accessibleName: 'Say', suggestions: ['wave', 'wink'] })).focus();
    });
    await page.keyboard.type('w');
    await mirrored(page);
    expect(await focusedElement(page)).toEqual({ localName: 'input', role: 'combobox', ariaLabel: 'Say' });
    expect(await page.locator('input').getAttribute('aria-expanded')).toBe('true');
    expect(await controlledBy(page, 'combobox')).toBe('listbox');
    expect(await violationsIn(page)).toEqual([]);
  });
});

describe('a scroll box', () => {
  function longPage() {
    window.gui = new Gesso.Gui(canvas);
    window.box = gui.add(new Gesso.ScrollBox());
    const column = window.box.add(new Gesso.VBox());
    for (let line = 1; line <= 200; line++) column.pack(new Gesso.Label(`Line ${line}`));
    column.pack(new Gesso.Button('Agree'));
  }

  test('mirrors what it has scrolled out of sight, and a reader that goes there scrolls it', async () => {
    const page = await open(PAGE, longPage);
    await mirrored(page);
    expect(await page.locator('main').ariaSnapshot()).toMatch(/Line 1 .*Line 200.*button "Agree"/s);
    await page.getByRole('button').focus();
    await expect.poll(() => page.evaluate(() => gui.focused.rect.y)).toBeLessThan(500);
  });

  test('changes only its own few elements when it scrolls', async () => {
    const page = await open(PAGE, longPage);
    await mirrored(page);
    const before = (await page.getByRole('button').boundingBox()).y;
    await page.evaluate(() => {
      window.touched = new Set();
      const note = (records) => records.forEach(({ target }) => window.touched.add(target));
      new MutationObserver(note).observe(canvas.nextElementSibling, { subtree: true, attributes: true });
      window.box.scrollTo(0, 300);
    });
    await expect.poll(async () => (await page.getByRole('button').boundingBox()).y).toBe(before - 300);
    expect(await page.evaluate(() => window.touched.size)).toBeLessThanOrEqual(2);
  });

  test('has a bar that controls its content', async () => {
    const page = await open(PAGE, longPage);
    await mirrored(page);
    const content = await page.getByRole('scrollbar').getAttribute('aria-controls');
    expect(await page.locator(`#${content}`).textContent()).toContain('Line 200');
  });
});

test('a virtual list mirrors only the rows that it has made', async () => {
  const page = await open(PAGE, () => {
    const bindItem = (row, index) => (row.text = `Row ${index}`);
    new Gesso.Gui(canvas).add(new Gesso.ListView({ itemCount: 100_000, bindItem, accessibleName: 'Rows' }));
  });
  await mirrored(page);
  const rows = await page.getByRole('option').count();
  expect(rows).toBeGreaterThan(5);
  expect(rows).toBeLessThan(40);
});

test('every kind of widget follows the rules of ARIA, closed and open', async () => {
  const page = await open(PAGE, () => {
    const G = Gesso;
    const named = (accessibleName, options) => ({ accessibleName, ...options });
    const bindItem = (item, index) => (item.text = `Item ${index}`);
    const flow = (window.gui = new G.Gui(canvas)).add(new G.ScrollBox()).add(new G.VBox());
    const tabs = new G.Tabs();
    tabs.addTab('Audio', new G.Label('Loud'));
    tabs.addTab('Video', new G.Label('Bright'));
    window.dropdown = new G.Dropdown(named('Size', { choices: ['Small', 'Large'] }));
    const items = [
      { label: 'Use' },
      'separator',
      { label: 'Lock', checked: true },
      { label: 'More', items: [{ label: 'Drop' }] },
    ];
    window.menu = new G.Menu({ items });
    for (const widget of [
      new G.Label('Options', { accessibleRole: 'heading' }),
      new G.Button('Play'),
      new G.Checkbox('Subtitles'),
      new G.Switch('Hints'),
      new G.ToggleButton('Mute'),
      new G.RadioGroup(named('Quality', { choices: ['Low', 'High'], value: 'Low' })),
      new G.Slider(named('Music')),
      new G.Stepper(named('Players')),
      new G.Selector(named('Level', { choices: ['Easy', 'Hard'] })),
      new G.FillBar(named('Health')),
      new G.ProgressBar(named('Loading')),
      new G.KeyBinder(named('Jump')),
      new G.Form(named('Name')),
      new G.Form(named('Notes', { multiline: true })),
      new G.RichLabel('Read the [link=rules]rules[/link].'),
      new G.ListView(named('Saves', { itemCount: 50, sizeHint: [0, 90], bindItem })),
      new G.GridView(named('Bag', { itemCount: 50, sizeHint: [0, 90], bindItem })),
      window.dropdown,
      tabs,
    ])
      flow.pack(widget);
  });
  const violationsAfter = async (change) => {
    await page.evaluate(change);
    await mirrored(page);
    return violationsIn(page);
  };
  expect(await violationsAfter(() => {})).toEqual([]);
  expect(await violationsAfter(() => void (window.dropdown.focus(), window.dropdown.open()))).toEqual([]);
  expect(await controlledBy(page, 'combobox')).toBe('listbox');
  await pressKeys(page, 'Escape');
  expect(await violationsAfter(() => void window.menu.open(window.dropdown))).toEqual([]);
  expect(await page.getByRole('menuitemcheckbox').count()).toBe(1);
});

test('a table, a tree and a colour picker have their roles, and a reader can sort and fold', async () => {
  const page = await open(PAGE, () => {
    const row = new Gesso.Gui(canvas).add(new Gesso.HBox());
    const items = Array.from({ length: 500 }, (_, level) => ({ name: `Hero ${level}`, level }));
    const columns = [
      { key: 'name', title: 'Name' },
      { key: 'level', title: 'Ready', createCell: () => new Gesso.Checkbox({ accessibleName: 'Ready' }) },
    ];
    row.add(new Gesso.Table({ accessibleName: 'Heroes', items, columns }));
    row.add(new Gesso.TreeView({ accessibleName: 'Quests', items: [{ name: 'Main', children: ['Bell', 'Debt'] }] }));
    row.add(new Gesso.ColorPicker({ swatches: ['#f80'] }));
  });
  const heading = page.getByRole('columnheader', { name: 'Name' });
  for (const element of [heading, heading, page.getByRole('treeitem', { name: 'Main' })])
    await element.dispatchEvent('click');
  await mirrored(page);
  expect(await heading.getAttribute('aria-sort')).toBe('descending');
  expect(await page.getByRole('grid', { name: 'Heroes' }).getAttribute('aria-rowcount')).toBe('501');
  expect(await page.locator('[aria-rowindex="2"] [role=gridcell]').first().getAttribute('aria-label')).toBe('Hero 499');
  const tree = page.getByRole('tree', { name: 'Quests' });
  expect(await tree.getByRole('treeitem', { expanded: true }).count()).toBe(1);
  expect(await tree.getByRole('treeitem', { level: 2 }).count()).toBe(2);
  expect(await page.getByRole('group', { name: 'Colour' }).getByRole('slider').count()).toBe(3);
  expect(await violationsIn(page)).toEqual([]);
});
