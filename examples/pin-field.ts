import { Checkbox, Frame, Gui, Label, VBox } from 'gesso-gui';
import { PinField } from './pin-field-widget.js';

const CODE = '0451';

const gui = new Gui(document.querySelector('canvas')!);
const column = gui.add(new Frame({ contentPadding: 32, padding: 16 })).add(new VBox({ cellPadding: 20 }));
column.pack(new Label('The vault', { variant: 'title', alignment: 'center' }));
const pin = column.pack(new PinField({ accessibleName: 'Vault code' }));
const status = column.pack(
  new Label(`Type or paste ${CODE}, and press Enter.`, { variant: 'muted', alignment: 'center' }),
);
column.pack(new Checkbox('Show the digits', { alignment: 'center', onChange: ({ value }) => (pin.password = !value) }));

pin.on('submit', ({ text }) => {
  status.text = text === CODE ? 'The door swings open.' : 'Nothing happens. Try again.';
  gui.announce(status.text);
  pin.text = '';
});

Object.assign(window, { gui });
