import { Background, Box, Button, Frame, Gui, HBox, Image, Label, Observable, Table, Toast, VBox } from 'gesso-gui';
import * as icons from 'gesso-gui/icons';

interface Ware {
  name: string;
  price: number;
  icon: icons.Icon;
  color: string;
  about: string;
}

const WARES: Ware[] = [
  { name: 'Short sword', price: 90, icon: icons.sword, color: '#c9d4ee', about: 'Light, quick and honest.' },
  { name: 'Oak shield', price: 70, icon: icons.shield, color: '#e0ac6b', about: 'It has stopped worse than arrows.' },
  { name: 'Yew bow', price: 120, icon: icons.bow, color: '#9fdc8a', about: 'For trouble that is still far off.' },
  { name: 'Wood axe', price: 45, icon: icons.axe, color: '#c9d4ee', about: 'Doors count as wood.' },
  { name: 'Frost wand', price: 260, icon: icons.wand, color: '#8fd3ff', about: 'Keep it away from your tea.' },
  { name: 'Elixir', price: 25, icon: icons.potion, color: '#ff8fa3', about: 'Mends 40 health, and tastes of moss.' },
  { name: 'Bomb', price: 30, icon: icons.bomb, color: '#ffb066', about: 'Opens walls. Stand well back.' },
  { name: 'Rations', price: 6, icon: icons.food, color: '#e0ac6b', about: 'A day on the road.' },
  { name: 'Sea chart', price: 55, icon: icons.map, color: '#f0dfae', about: 'Most of the islands are real.' },
  { name: 'Compass', price: 40, icon: icons.compass, color: '#8fd3ff', about: 'Points north, when it feels like it.' },
  { name: 'Rusty key', price: 15, icon: icons.key, color: '#ffd25e', about: 'Somewhere there is a rusty lock.' },
  { name: 'Moon gem', price: 400, icon: icons.gem, color: '#c9a7ff', about: 'It hums after dark.' },
];

const gui = new Gui(document.querySelector('canvas')!);
gui.add(new Background({ gradient: ['#171c33', '#2a1d33'] }));
const gold = new Observable(320);

// A cap keeps the shop in the middle of a wide screen.
const page = gui.add(
  new VBox({
    padding: 12,
    cellPadding: 10,
    maxSize: [980, 620],
    when: [{ orientation: 'portrait', styles: { maxSize: null } }],
  }),
);
const header = page.pack(new HBox({ cellPadding: 6 }));
header.add(new Label('Harbour store', { variant: 'title', alignment: 'left', accessibleRole: 'heading' }));
header.pack(new Image({ image: icons.coin.sized(24), iconColor: '#ffd25e' }));
header.pack(
  new Label(
    gold.map((amount) => `${amount} gold`),
    { bold: true, alignment: 'center' },
  ),
);

// The details lie beside the table, or under it when the screen stands upright.
const body = page.add(
  new Box({ cellPadding: 12, when: [{ orientation: 'portrait', styles: { orientation: 'vertical' } }] }),
);

class WareCell extends HBox {
  static custom_cell_padding = 10;
  readonly icon = this.pack(new Image());
  readonly name = this.add(new Label({ alignment: 'fill horz', ellipsis: true }));
}

const table = body.add(
  new Table({
    accessibleName: 'Wares',
    items: WARES,
    itemHeight: 44,
    columns: [
      {
        key: 'name',
        title: 'Ware',
        createCell: () => new WareCell(),
        bindCell(cell: WareCell, { name, icon, color }) {
          Object.assign(cell.icon, { image: icon.sized(24), iconColor: color });
          cell.name.text = name;
        },
      },
      { key: 'price', title: 'Price', width: 110, alignment: 'right' },
    ],
  }),
);

const details = body
  .pack(new Frame({ alignment: 'fill' }))
  .add(new VBox({ cellPadding: 8, sizeHint: [250, 0], justify: 'center' }));
const picture = details.pack(
  new Image({
    sizeHint: [150, 150],
    fit: 'contain',
    when: [
      { maxHeight: 500, styles: { sizeHint: [64, 64] } },
      { orientation: 'portrait', styles: { sizeHint: [64, 64] } },
    ],
  }),
);
const name = details.pack(new Label({ variant: 'title', alignment: 'center' }));
const about = details.pack(new Label({ variant: 'muted', wrap: 250, textAlignment: 'center', alignment: 'center' }));
const buy = details.pack(new Button({ variant: 'primary', alignment: 'fill', sizeHint: [0, 44], padding: { top: 8 } }));

const chosen = () => table.selectedItems[0] ?? WARES[0];

function showChosen(): void {
  const ware = chosen();
  Object.assign(picture, { image: ware.icon, iconColor: ware.color });
  name.text = ware.name;
  about.text = ware.about;
  buy.text = `Buy for ${ware.price}`;
  buy.disabled = ware.price > gold.value;
}

buy.on('click', () => {
  gold.value -= chosen().price;
  new Toast(`${chosen().name} is yours.`, { corner: 'top' }).open(gui);
  showChosen();
});
table.on('change', showChosen);
table.on('activate', () => buy.click());
table.selectedIndex = 0;
