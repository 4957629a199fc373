import { Checkbox, Observable, Table, TableHeading, Translator } from 'gesso-gui';
import { Mark } from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { all, play, TOUCH } from '../../../support/controls.js';

const ITEMS = [
  { name: 'Zed', level: 9 },
  { name: 'Ärla', level: 10 },
  { name: 'bo 10', level: null },
  { name: 'Bo 2', level: 9 },
];
const COLUMNS = [
  { key: 'name', title: 'Name' },
  { key: 'level', title: 'Level', width: 100, alignment: 'right' },
  { key: 'rest', title: 'Rest' },
];
const manyItems = (length) => Array.from({ length }, (_, level) => ({ name: `n${level}`, level }));

function build(options, width = 400) {
  const screen = play(width, 240);
  const table = screen.gui.add(new Table({ items: ITEMS, columns: COLUMNS, ...options }));
  const headings = () => all(table).filter((widget) => widget instanceof TableHeading);
  const names = () => table.items.map((_, index) => table.itemAt(index).name);
  /** A point on the line after a column's title. */
  const edgeOf = (at) => {
    const { x, y, width: across } = headings()[at].rect;
    return [table.isRightToLeft ? x : x + across, y + 10];
  };
  return { ...screen, table, headings, names, edgeOf };
}

/** The edge of each column at which its cell's content starts, by the header and by a row. */
function startsOf({ table, headings }, row) {
  const start = ({ x, width }, padding) => (table.isRightToLeft ? x + width + padding : x - padding);
  return {
    header: headings().map(({ rect }) => start(rect, 0)),
    row: table.columns.map(({ key }) => start(table.cellOf(row, key).rect, 12)),
  };
}

describe.each(['ltr', 'rtl'])('in %s, the header lines up with the rows', (layoutDirection) => {
  test.each([
    ['with no bar', {}, 400],
    ['beside a bar', { items: manyItems(100) }, 333],
    ['scrolled both ways', { items: manyItems(100) }, 190],
  ])('%s', (_, options, width) => {
    const screen = build({ ...options, layoutDirection }, width);
    screen.gui.frame();
    const top = screen.headings()[0].rect.y;
    screen.table.scrollTo(30, 20);
    const { header, row } = startsOf(screen, 2);
    expect(row).toEqual(header);
    expect([screen.headings()[0].rect.y, screen.table.scrollX]).toEqual([top, width < 200 ? 30 : 0]);
  });

  test("after a column's edge is dragged, which stays under the pointer", () => {
    const screen = build({ layoutDirection });
    const [x, y] = screen.edgeOf(1);
    screen.drag([x, y], [x + 25, y]);
    expect(screen.edgeOf(1)).toEqual([x + 25, y]);
    const { header, row } = startsOf(screen, 0);
    expect([row, screen.table.sort]).toEqual([header, null]);
  });
});

test('columns share by weight what fixed ones leave, and keep their least width', () => {
  const columns = [
    { key: 'a', width: 90 },
    { key: 'b', width: { weight: 3 } },
    { key: 'c' },
    { key: 'd', minWidth: 100 },
  ];
  const { table } = build({ columns, innerPadding: 0, contentPadding: 0 }, 490);
  expect(columns.map(({ key }) => table.getColumnWidth(key))).toEqual([90, 225, 75, 100]);
});

describe('sorting', () => {
  test.each([
    [{ key: 'name' }, ['Ärla', 'Bo 2', 'bo 10', 'Zed']],
    [{ key: 'level' }, ['Zed', 'Bo 2', 'Ärla', 'bo 10']],
    [{ key: 'level', descending: true }, ['Ärla', 'Zed', 'Bo 2', 'bo 10']],
    [null, ['Zed', 'Ärla', 'bo 10', 'Bo 2']],
  ])('by %j gives %j', (sort, expected) => {
    const { table, names } = build({ sort: { key: 'rest' } });
    table.sort = sort;
    expect([names(), table.cellOf(0, 'name').text, table.items]).toEqual([expected, expected[0], ITEMS]);
  });

  test('shows its mark in the colour of the title, from the first frame', () => {
    class RedTable extends Table {
      static Heading = class extends TableHeading {
        static custom_text_color = 'red';
      };
    }
    const { gui } = play(400, 240);
    const table = gui.add(new RedTable({ items: ITEMS, columns: COLUMNS, sort: { key: 'name' } }));
    gui.frame();
    expect(all(table).find((widget) => widget instanceof Mark && !widget.isHidden).color).toBe('red');
  });

  test("follows the alphabet of the GUI's language", async () => {
    const { gui, names } = build({ sort: { key: 'name' } });
    const translator = new Translator({ languages: ['de', 'sv'], language: 'de' });
    translator.attachTo(gui);
    await translator.setLanguage('sv');
    gui.frame();
    expect(names()).toEqual(['Bo 2', 'bo 10', 'Zed', 'Ärla']);
  });

  test.each([
    ['a mouse', ({ click, headings }) => click(headings()[0])],
    ['a finger', ({ click, headings }) => click(headings()[0], TOUCH)],
    ['a key', ({ type, headings }) => headings()[0].focus() && type('Enter')],
    ['a pad', ({ pad, headings }) => headings()[0].focus() && pad('A')],
  ])('by %s goes up and then down, and the selection keeps its item', (_, act) => {
    const log = [];
    const screen = build({ onSort: ({ sort, source }) => log.push(`${sort.key} ${sort.descending} ${source}`) });
    screen.table.selectedItems = [ITEMS[1]];
    act(screen);
    act(screen);
    expect(log).toEqual(['name false player', 'name true player']);
    expect([screen.table.selectedIndex, screen.table.selectedItems]).toEqual([3, [ITEMS[1]]]);
  });

  test('is by compare where a column has one, and not at all where it is not sortable', () => {
    const columns = [
      { key: 'name', compare: (a, b) => a.name.length - b.name.length },
      { key: 'level', sortable: false },
    ];
    const { click, headings, names } = build({ columns });
    for (const heading of headings()) click(heading);
    expect(names()).toEqual(['Zed', 'Ärla', 'Bo 2', 'bo 10']);
  });
});

test.each([
  [
    'a finger',
    ({ down, move, up, edgeOf }) => {
      const [x, y] = edgeOf(1);
      down([x, y], TOUCH);
      for (const dx of [12, 14, 16]) move([x + dx, y], TOUCH);
      up([x + 16, y], TOUCH);
    },
  ],
  ['a key', ({ type, headings }) => headings()[1].focus() && type({ key: 'ArrowRight', shiftKey: true })],
  ['a pad', ({ pad, headings }) => headings()[1].focus() && pad('RT')],
])('%s resizes a column', (_, act) => {
  const log = [];
  const screen = build({ onColumnResize: ({ key, width, source }) => log.push(`${key} ${width} ${source}`) });
  screen.gui.frame();
  act(screen);
  expect([screen.table.getColumnWidth('level'), log.at(-1)]).toEqual([116, 'level 116 player']);
});

test('a pad goes from the header into the rows and back', () => {
  const { gui, table, headings, pad } = build();
  headings()[0].focus();
  pad('Down', 'Down');
  expect([table.focusedIndex, table.selectedIndex]).toEqual([1, 1]);
  pad('Up', 'Up');
  expect(headings()).toContain(gui.focused);
});

test('focus on a title that is scrolled away brings its column into view', () => {
  const { table, headings } = build({}, 190);
  headings()[2].focus();
  const { x, width } = headings()[2].rect;
  expect([table.scrollX > 0, x + width <= 190]).toEqual([true, true]);
});

test("a column may hold the game's own widgets, and live text", () => {
  const gold = new Observable('5');
  const columns = [
    { key: 'gold', text: () => gold },
    {
      key: 'ready',
      alignment: 'center',
      createCell: () => new Checkbox(),
      bindCell: (box, { level }) => (box.checked = level > 9),
    },
  ];
  const { table, click } = build({ columns });
  gold.value = '6';
  expect([table.cellOf(0, 'gold').text, table.cellOf(1, 'ready').checked]).toEqual(['6', true]);
  click(table.cellOf(0, 'ready'));
  expect([table.cellOf(0, 'ready').checked, table.selectedIndex]).toEqual([true, -1]);
});

test('100,000 rows have only the widgets in view', () => {
  const { table, wheel } = build({
    items: manyItems(100_000),
    itemHeight: 30,
    sort: { key: 'level', descending: true },
  });
  for (let turn = 0; turn < 20; turn++) wheel(table, 54_321);
  table.scrollY = Infinity;
  expect(table.cellOf(99_999, 'name').text).toBe('n0');
  expect(all(table).length).toBeLessThan(100);
});

test('new columns keep the order only if they have its column', () => {
  const { table, headings } = build({ sort: { key: 'level' } });
  table.columns = COLUMNS.slice(1);
  expect([table.sort.key, headings().map(({ text }) => text)]).toEqual(['level', ['Level', 'Rest']]);
  table.columns = COLUMNS.slice(0, 1);
  expect([table.sort, table.cellOf(0, 'name').text]).toEqual([null, 'Zed']);
});

test.each([
  [(table) => (table.columns = [{ key: 'a' }, { key: 'a' }]), /two columns with the key "a"/],
  [(table) => (table.columns = [{ key: 'a', width: -1 }]), /column 0 is wrong: width is not a width/],
  [(table) => (table.columns = [{ title: 'A' }]), /column 0 has no key/],
  [(table) => (table.sort = { key: 'nmae' }), /Did you mean "name"/],
  [(table) => (table.items = [ITEMS[0], ITEMS[0]]), /two items have the key/],
  [(table) => table.setColumnWidth('name', -5), /width = -5/],
])('a bad value is named, and changes nothing: %#', (act, message) => {
  const { table, pixels } = build({ sort: { key: 'level' } });
  const before = pixels();
  expect(() => act(table)).toThrow(message);
  expect(Buffer.from(pixels()).compare(Buffer.from(before))).toBe(0);
});
