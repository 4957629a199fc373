import { FillBar, Form, Gui, HBox, Label, ListView, OkDialog, VBox } from 'gesso-gui';

const COUNT = 1_000_000;
const PLACES = ['Dusk', 'Ember', 'Frost', 'Gale', 'Moss', 'Raven', 'Thorn'];
const KINDS = ['ford', 'hold', 'marsh', 'vale', 'watch'];

/** Worked out from the index, so nothing is stored. */
function serverAt(index: number) {
  const hash = Math.imul(index + 1, 2654435761) >>> 8;
  return { name: `${PLACES[hash % 7]}${KINDS[hash % 5]} ${index + 1}`, players: hash % 33 };
}

class ServerRow extends HBox {
  static custom_cell_padding = 12;
  readonly name = this.add(new Label({ alignment: 'fill horz', ellipsis: true }));
  readonly load = this.pack(new FillBar({ max: 32, text: '{value}/{max}', length: 110, fontSize: 13 }));
}

const gui = new Gui(document.querySelector('canvas')!);
const page = gui.add(new VBox({ padding: 20, cellPadding: 12 }));
const header = page.pack(new HBox({ cellPadding: 12 }));
header.add(new Label('Servers', { variant: 'title', alignment: 'left', accessibleRole: 'heading' }));
const jump = header.pack(
  new Form({
    placeholder: 'Go to number',
    inputMode: 'numeric',
    maxLength: 7,
    filter: (text) => text.replace(/\D/g, ''),
  }),
);

const list = page.add(
  new ListView({
    accessibleName: 'Servers',
    itemCount: COUNT,
    itemHeight: 38,
    createItem: () => new ServerRow(),
    bindItem(row, index) {
      const { name, players } = serverAt(index);
      row.name.text = name;
      row.load.value = players;
    },
    onActivate: ({ index }) => new OkDialog(`Joining ${serverAt(index).name}`).open(gui),
  }),
);
const status = page.pack(new Label(`${COUNT.toLocaleString('en')} servers`, { variant: 'muted' }));
list.on('change', () => (status.text = `Chosen: ${serverAt(list.selectedIndex).name}`));
jump.on('submit', ({ text }) => {
  list.selectedIndex = Math.max(0, Number(text) - 1);
  list.focusIndex(list.selectedIndex);
});

// For trying things in the console.
Object.assign(window, { gui, list });
