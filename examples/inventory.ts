import {
  Draggable,
  DropTarget,
  Flow,
  Gui,
  ItemSlot,
  Label,
  LayeredWidget,
  Menu,
  pixelArt,
  ScrollBox,
  Toast,
  Tooltip,
  VBox,
  Window,
  WindowBar,
} from 'gesso-gui';
import { theme } from 'gesso-gui/themes/pixel';

interface Item {
  readonly name: string;
  readonly kind: 'weapon' | 'armour' | 'potion';
  readonly price: number;
  readonly count?: number;
}

const PALETTE = { o: '#120f24', s: '#c9d3e8', w: '#ffffff', b: '#a8683a', r: '#e0394f', g: '#ffc933' };
// prettier-ignore
const ART = {
  weapon: ['......sw', '.....sws', '....sws.', '.g.sws..', '..gws...', '..bg....', '.b..g...', 'g.......'],
  armour: ['ssssssss', 'sbbggbbs', 'sbbggbbs', 'sggggggs', 'sbbggbbs', '.sbggbs.', '..sggs..', '...ss...'],
  potion: ['...bb...', '...ss...', '..s..s..', '.swrrrs.', 'swrrrrrs', 'srrrrrrs', '.srrrrs.', '..ssss..'],
};

const gui = new Gui(document.querySelector('canvas')!, { theme });
const toast = (text: string) => new Toast(text).open(gui);
const discard = (item: Draggable<Item>) => (item.parent as ItemSlot).clear();

function makeItem(item: Item): Draggable<Item> {
  const widget = new Draggable({ data: item, accessibleName: item.name });
  const icon = widget.add(
    new LayeredWidget({ alignment: 'fill', layers: { art: { image: pixelArt(ART[item.kind], PALETTE, 4) } } }),
  );
  if (item.count) icon.addLayer('count', { label: `${item.count}`, alignment: 'bottom right', offset: { y: 4 } });
  new Tooltip(`${item.name}\nWorth ${item.price} gold`).attachTo(widget);
  const items = [
    { label: 'Drink', disabled: item.kind !== 'potion', onSelect: () => (discard(widget), toast('You feel better.')) },
    { label: 'Throw away', onSelect: () => discard(widget) },
  ];
  new Menu({ items }).attachTo(widget);
  return widget;
}

// Side by side where there is room, and otherwise one above the other.
const isWide = innerWidth >= 700;
const [left, top] = isWide ? [innerWidth / 2 - 330, 60] : [10, 10];
/** With no close button, a title bar would be too thin for a finger. */
class GameWindow extends Window {
  static Bar = WindowBar.styled({ custom_size_hint: [0, 24] });
}

const bag = gui.add(new GameWindow({ title: 'Bag', closable: false, position: { x: left, y: top }, size: [370, 320] }));
const pockets = bag.add(new ScrollBox()).add(new Flow({ cellPadding: 4 }));
const slots = Array.from({ length: 40 }, (_, index) =>
  pockets.add(new ItemSlot<Item>({ accessibleName: `Pocket ${index + 1}` })),
);
const loot: Item[] = [
  { name: 'Sword', kind: 'weapon', price: 40 },
  { name: 'Shield', kind: 'armour', price: 25 },
  { name: 'Potion', kind: 'potion', price: 6, count: 3 },
];
loot.forEach((item, index) => slots[index].add(makeItem(item)));

const position = isWide ? { x: left + 390, y: top } : { x: left, y: top + 330 };
const hero = gui.add(new GameWindow({ title: 'Hero', closable: false, resizable: false, position, size: [260, 0] }));
const gear = hero.add(new VBox({ cellPadding: 8, defaultCellSize: 0 }));
for (const [name, kind] of [
  ['Hand', 'weapon'],
  ['Arm', 'armour'],
]) {
  const line = gear.add(new Flow({ cellPadding: 12 }));
  line.add(new ItemSlot<Item>({ accessibleName: name, accepts: (item) => item.kind === kind }));
  line.add(new Label(name, { alignment: 'left', accessibleRole: 'none' }));
}

let gold = 0;
const shop = gear.add(new DropTarget<Item>({ accessibleName: 'Sell', contentPadding: 14 }));
shop.add(new Label('Drop here to sell', { variant: 'muted', alignment: 'center' }));
const purse = gear.add(new Label('Gold: 0'));
shop.on('drop', ({ data, draggable }) => {
  discard(draggable);
  purse.text = `Gold: ${(gold += data.price * (data.count ?? 1))}`;
});

// For trying things in the console.
Object.assign(window, { gui });
