import { scrollControllerOf } from 'gesso-gui/kit';
import { expect, test } from 'vitest';
import { buildScene } from '../../../examples/virtual-tree-scene.ts';
import { PathStrip, TreeRow } from '../../../examples/virtual-tree-widget.ts';
import { all, beside, play, TOUCH } from '../../support/controls.js';

function build(options) {
  const screen = play(560, 480, options);
  const { tree } = buildScene(screen.gui);
  const rowOf = (name) => screen.player.find({ role: 'treeitem', name });
  return { ...screen, tree, rowOf, path: () => tree.selectedPath.map(({ name }) => name) };
}

test('a click on a row selects it and leaves it folded', () => {
  const { click, rowOf, path, texts } = build();
  click(rowOf('Birchwood'));
  expect(path()).toEqual(['Birchwood']);
  expect(texts()).not.toContain('Dungeon 1');
});

test.each([
  ['the mouse', undefined],
  ['a finger', TOUCH],
])('%s unfolds a branch by its twisty', (_, pointer) => {
  const { click, rowOf, path } = build();
  click(rowOf('Birchwood').twisty, pointer);
  click(rowOf('Dungeon 2'), pointer);
  expect(path()).toEqual(['Birchwood', 'Dungeon 2']);
});

test('a swipe scrolls and selects nothing', () => {
  const { tree, drag, path } = build();
  tree.setAllOpen(true);
  drag(tree, beside(tree, 0, -100), TOUCH);
  expect({ scrollY: tree.scrollY, path: path() }).toEqual({ scrollY: 100, path: [] });
});

test('the arrows unfold, go in, and come out', () => {
  const { tree, type, path } = build();
  tree.focus();
  type('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowDown');
  expect(path()).toEqual(['Birchwood', 'Dungeon 2']);
  type('ArrowLeft', 'ArrowLeft', 'ArrowDown');
  expect(path()).toEqual(['Cinder Peaks']);
});

test('right to left, the left arrow goes in', () => {
  const { tree, type, path } = build({ layoutDirection: 'rtl' });
  tree.focus();
  type('ArrowLeft', 'ArrowLeft');
  expect(path()).toEqual(['Ashen Coast', 'Dungeon 1']);
});

test("a pad's accept unfolds", () => {
  const { tree, pad, path } = build();
  tree.focus();
  pad('A', 'Down');
  expect(path()).toEqual(['Ashen Coast', 'Dungeon 1']);
});

test('a screen reader unfolds a row, and hears its state and place', () => {
  const { player, rowOf } = build();
  player.activate(rowOf('Birchwood'));
  expect(rowOf('Birchwood').doDescribe()).toMatchObject({ expanded: true, selected: true, level: 1 });
  expect(rowOf('Dungeon 3').doDescribe()).toMatchObject({ expanded: false, level: 2, position: 3, setSize: 40 });
});

test('fifty thousand rows have a screenful of widgets', () => {
  const { tree, type, path } = build();
  tree.setAllOpen(true);
  tree.focus();
  type('End');
  expect(path()).toEqual(['Frostmere', 'Dungeon 40', 'Room 19', 'Guard 10']);
  expect(all(tree).filter((widget) => widget instanceof TreeRow).length).toBeLessThan(20);
});

test('folding all moves the selection and focus up to the root that shows', () => {
  const { tree, type, path, rowOf } = build();
  tree.setAllOpen(true);
  tree.focus();
  type('End');
  tree.setAllOpen(false);
  expect({ path: path(), isFocused: rowOf('Frostmere').isFocused }).toEqual({ path: ['Frostmere'], isFocused: true });
});

test('a widget that owns a scroll controller scrolls by wheel, drag and keys', () => {
  const { gui, wheel, drag, type } = play(100, 40);
  const strip = gui.add(new PathStrip());
  strip.show([{ name: 'A very long name indeed, which goes on and on' }]);
  const scroller = scrollControllerOf(strip);
  const fromEnd = () => scroller.limit.x - scroller.offset.x;
  wheel(strip, -10);
  expect(fromEnd()).toBe(10);
  drag(strip, beside(strip, 20), TOUCH);
  expect(fromEnd()).toBe(30);
  type('Tab', 'ArrowLeft');
  expect(fromEnd()).toBe(70);
});
