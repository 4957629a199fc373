import { Button, Gui, VBox } from 'gesso-gui';

const canvas = document.getElementById('host').appendChild(document.createElement('canvas'));
const menu = new Gui(canvas).add(new VBox({ alignment: 'top left', cellPadding: 10 }));
for (const text of ['Play', 'Options', 'Quit'])
  menu.pack(new Button(text, { sizeHint: [200, 40], onClick: () => console.log(text) }));
