import { TreeView } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { all, play, TOUCH } from '../../../support/controls.js';

const node = (name, ...children) => ({ name, children });
const forest = () => [
  node('Main', node('Bell', node('Diver')), node('Debt')),
  node('Errands', node('Eels')),
  node('Notes'),
];

function build(options) {
  const screen = play(300, 300);
  const folds = [];
  const onFold = ({ item, expanded, source }) => folds.push(`${item.name} ${expanded} ${source}`);
  const tree = screen.gui.add(new TreeView({ items: forest(), itemKey: ({ name }) => name, onFold, ...options }));
  /** The middle of a row's arrow. */
  const arrowOf = (index) => {
    const { x, y, width, height } = tree.widgetOf(index).rect;
    return [tree.isRightToLeft ? x + width + 14 : x - 14, y + height / 2];
  };
  return {
    ...screen,
    tree,
    folds,
    arrowOf,
    rows: () => screen.texts().join(' '),
    selected: () => tree.selectedItems[0]?.name,
  };
}

describe.each(['ltr', 'rtl'])('in %s', (layoutDirection) => {
  const [inward, outward] = layoutDirection === 'ltr' ? ['Right', 'Left'] : ['Left', 'Right'];

  test.each([
    ['a mouse', {}],
    ['a finger', TOUCH],
  ])('%s folds by the arrow, and selects by the rest', (_, pointer) => {
    const { tree, click, arrowOf, rows, folds, selected } = build({ layoutDirection });
    click(arrowOf(0), pointer);
    expect([rows(), folds, selected()]).toEqual(['Main Bell Debt Errands Notes', ['Main true player'], undefined]);
    click(tree.widgetOf(1), pointer);
    expect([rows(), selected()]).toEqual(['Main Bell Debt Errands Notes', 'Bell']);
  });

  test.each([
    ['keys', (screen, way) => screen.type(`Arrow${way}`)],
    ['a pad', (screen, way) => screen.pad(way)],
  ])('with %s, one way opens and goes in, and the other closes and goes out', (_, press) => {
    const screen = build({ layoutDirection });
    screen.tree.focusIndex(0);
    const steps = [inward, inward, inward, inward, outward, outward, outward, outward].map((way) => {
      press(screen, way);
      return `${screen.tree.itemAt(screen.tree.focusedIndex).name} ${screen.tree.itemCount}`;
    });
    expect(steps).toEqual(['Main 5', 'Bell 5', 'Bell 6', 'Diver 6', 'Bell 6', 'Bell 5', 'Main 5', 'Main 3']);
  });
});

test('each level lies further in by the indent', () => {
  const { tree } = build({ indent: 15 });
  tree.expandAll();
  const start = tree.widgetOf(0).rect.x;
  expect([1, 2, 3, 4].map((index) => tree.widgetOf(index).rect.x - start)).toEqual([15, 30, 15, 0]);
  tree.indent = 5;
  expect(tree.widgetOf(2).rect.x - start).toBe(10);
});

test('accept and a double click fold, and typing finds a row', () => {
  const { tree, type, click, rows, selected } = build();
  tree.focusIndex(0);
  type('e', 'Enter');
  expect([selected(), rows()]).toEqual(['Errands', 'Main Errands Eels Notes']);
  click(tree.widgetOf(0));
  click(tree.widgetOf(0));
  expect(rows()).toBe('Main Bell Debt Errands Eels Notes');
});

test('closing an ancestor moves focus and the selection up to it, and what was open inside stays open', () => {
  const { tree, rows, selected } = build();
  tree.selectedIndex = tree.revealItem({ name: 'Diver' });
  tree.focusIndex(2);
  tree.collapse(tree.items[0]);
  expect([selected(), tree.focusedIndex]).toEqual(['Main', 0]);
  tree.expand(tree.items[0]);
  expect(rows()).toBe('Main Bell Diver Debt Errands Notes');
});

test('newer copies of the items keep their folds and the selection', () => {
  const { tree, rows, selected } = build();
  tree.selectedIndex = tree.revealItem({ name: 'Eels' });
  tree.items = forest().reverse();
  expect([rows(), selected()]).toEqual(['Notes Errands Eels Main', 'Eels']);
  tree.collapseAll();
  expect([rows(), selected()]).toEqual(['Notes Errands Main', 'Errands']);
});

describe('lazy children', () => {
  function lazy() {
    const requests = [];
    const loadChildren = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));
    const items = [{ name: 'Saves' }, { name: 'File' }];
    return {
      ...build({ items, loadChildren, hasChildren: ({ name }) => name === 'Saves' }),
      requests,
      saves: items[0],
    };
  }

  test('are asked for once, when their item is first opened', async () => {
    const { tree, rows, requests, saves, folds } = lazy();
    tree.expand(tree.items[1]);
    expect([rows(), requests.length]).toEqual(['Saves File', 0]);
    const waits = [tree.expand(saves), tree.expand(saves)];
    requests[0].resolve([{ name: 'Slot' }]);
    await Promise.all(waits);
    tree.collapse(saves);
    await tree.expand(saves);
    expect([rows(), requests.length, folds.length]).toEqual(['Saves Slot File', 1, 3]);
  });

  test('do not open an item that was closed meanwhile', async () => {
    const { tree, rows, requests, saves } = lazy();
    const waiting = tree.expand(saves);
    tree.collapse(saves);
    requests[0].resolve([{ name: 'Slot' }]);
    await waiting;
    expect(rows()).toBe('Saves File');
  });

  test("that fail leave it closed, reach the GUI's error event, and can be asked for again", async () => {
    const { gui, tree, type, requests, saves, errors } = lazy();
    tree.focusIndex(0);
    type('ArrowRight');
    requests[0].reject(new Error('offline'));
    await new Promise(setImmediate);
    gui.frame();
    expect([errors.splice(0).map(String), tree.isExpanded(saves)]).toEqual([
      [expect.stringContaining('offline')],
      false,
    ]);
    type('ArrowRight');
    expect(requests.length).toBe(2);
  });
});

test('a tree of 50,000 levels has only the widgets in view', () => {
  let top = node('0');
  for (let level = 1; level < 50_000; level++) top = node(`${level}`, top);
  const { tree } = build({ items: [top], indent: 0 });
  tree.expandAll();
  tree.scrollToIndex(49_999);
  expect([tree.widgetOf(49_999).text, all(tree).length < 100]).toEqual(['0', true]);
});

test.each([
  ['a key that is repeated further down', () => [node('Main', node('Notes')), node('Notes')]],
  [
    'an item that holds itself',
    () => {
      const loop = node('Main');
      loop.children.push(loop);
      return [loop, node('Notes')];
    },
  ],
])('%s is named, and changes nothing', (_, make) => {
  const { tree, rows } = build({ items: make() });
  expect(() => tree.expand(tree.items[0])).toThrow(/two items have the key/);
  expect(() => tree.expandAll()).toThrow(/two items have the key/);
  expect([rows(), tree.isExpanded(tree.items[0])]).toEqual(['Main Notes', false]);
});
