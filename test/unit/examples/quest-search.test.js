import { Label } from 'gesso-gui';
import { expect, test } from 'vitest';
import { MatchLabel, SearchLine } from '../../../examples/quest-search-widget.js';
import { play, TOUCH } from '../../support/controls.js';
import { claimOf, drawnText } from '../../support/gui.js';

const TEXT = 'Bring the ferryman a lantern after dark.';

test('a match is drawn as a piece of its own', () => {
  const screen = play();
  screen.gui.add(new MatchLabel(TEXT, { match: 'LANTERN' }));
  expect(drawnText(screen).map(({ text }) => text)).toEqual(['Bring the ferryman a ', 'lantern', ' after dark.']);
});

test('marked text wraps to as many lines as a Label', () => {
  const { gui } = play();
  const marked = gui.add(new MatchLabel(TEXT, { match: 'ferry', wrap: 120 }));
  expect(claimOf(marked)[1]).toBe(claimOf(gui.add(new Label(TEXT, { wrap: 120 })))[1]);
});

test.each([
  ['the mouse', undefined],
  ['a finger', TOUCH],
])('%s places the caret of the search line', (_, pointer) => {
  const { gui, click, type } = play();
  const search = gui.add(new SearchLine({ text: 'ark' }));
  click([1, 10], pointer);
  type('d');
  expect(search.text).toBe('dark');
});

test('the search line takes a composition, and the pad', () => {
  const { gui, player, pad } = play();
  const search = gui.add(new SearchLine({ accessibleName: 'Search', alignment: 'fill top' }));
  player.focus({ role: 'textbox', name: 'Search' });
  gui.input.textInput({ text: 'に', composition: [0, 1] });
  pad('A', 'A', 'Start');
  expect(search.text).toBe('にq');
});
