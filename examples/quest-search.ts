import { Frame, Gui, Label, VBox } from 'gesso-gui';
import { MatchLabel, SearchLine } from './quest-search-widget.js';

const QUESTS = [
  'Bring the ferryman a lantern, so that he can cross the marsh after dark.',
  'Find out who has been ringing the bell of the drowned chapel.',
  'Carry the marsh wardens’ letter to the lantern maker in Eastgate.',
];

const gui = new Gui(document.querySelector('canvas')!);
const column = gui.add(new Frame({ contentPadding: 28, padding: 16 })).add(new VBox({ cellPadding: 16 }));
column.pack(new Label('Search the quest log', { variant: 'muted' }));
const search = column.pack(new SearchLine({ text: 'lantern', accessibleName: 'Search the quest log' }));
const quests = QUESTS.map((text) => column.pack(new MatchLabel(text, { wrap: 300 })));

function showMatches() {
  for (const quest of quests) {
    quest.match = search.text;
    quest.opacity = quest.hasMatch || !search.text ? 1 : 0.5;
  }
}
search.on('editText', showMatches);
showMatches();

Object.assign(window, { gui });
