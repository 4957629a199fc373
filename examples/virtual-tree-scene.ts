import { Button, Frame, type Gui, HBox, Label, VBox } from 'gesso-gui';
import { PathStrip, type TreeNode, VirtualTree } from './virtual-tree-widget.js';

const REALMS = ['Ashen Coast', 'Birchwood', 'Cinder Peaks', 'Drowned Vale', 'Ember Steppe', 'Frostmere'];
const THINGS = ['Torch', 'Chest', 'Guard', 'Door', 'Well', 'Trap', 'Shrine'];

const listOf = (count: number, make: (index: number) => TreeNode) =>
  Array.from({ length: count }, (_, index) => make(index));

/** 50,406 nodes. */
function makeWorld(): TreeNode[] {
  const thing = (index: number) => ({ name: `${THINGS[index % THINGS.length]} ${index + 1}` });
  const room = (index: number) => ({ name: `Room ${index + 1}`, children: listOf(10, thing) });
  const dungeon = (index: number) => ({ name: `Dungeon ${index + 1}`, children: listOf(19, room) });
  return REALMS.map((name) => ({ name, children: listOf(40, dungeon) }));
}

export function buildScene(gui: Gui): { tree: VirtualTree; strip: PathStrip } {
  const frame = gui.add(new Frame({ contentPadding: 20, padding: 16, alignment: 'fill', maxSize: [460, null] }));
  const column = frame.add(new VBox({ cellPadding: 12 }));
  const header = column.pack(new HBox({ cellPadding: 8 }));
  header.add(new Label('World', { fontSize: 20, bold: true, alignment: 'left' }));
  const tree = column.add(new VirtualTree(makeWorld(), { accessibleName: 'World' }));
  const strip = column.pack(new PathStrip());
  header.pack(new Button('Unfold all', { onClick: () => tree.setAllOpen(true) }));
  header.pack(new Button('Fold all', { onClick: () => tree.setAllOpen(false) }));
  tree.on('change', () => strip.show(tree.selectedPath));
  strip.show([]);
  return { tree, strip };
}
