import { Leafer, Text } from 'leafer-ui';
import { Flow } from '@leafer-in/flow';

const menu = new Flow({ flow: 'y', gap: 10 });
for (const text of ['Play', 'Options', 'Quit']) {
  const b = new Flow({
    width: 200,
    height: 40,
    fill: '#357',
    flowAlign: 'center',
    children: [new Text({ text, fill: '#fff' })],
  });
  b.on('pointer.enter', () => {
    b.fill = '#c62';
  });
  b.on('pointer.leave', () => {
    b.fill = '#357';
  });
  b.on('tap', () => console.log(text));
  menu.add(b);
}
new Leafer({ view: 'host', width: 400, height: 300 }).add(menu);
