import Konva from 'konva/lib/Core';
import { Rect } from 'konva/lib/shapes/Rect';
import { Text } from 'konva/lib/shapes/Text';

const layer = new Konva.Layer();
new Konva.Stage({ container: 'host', width: 400, height: 300 }).add(layer);
['Play', 'Options', 'Quit'].forEach((text, i) => {
  const box = { y: i * 50, width: 200, height: 40 },
    rect = new Rect({ ...box, fill: '#357' });
  rect
    .on('pointerover', () => rect.fill('#c62'))
    .on('pointerout', () => rect.fill('#357'))
    .on('click', () => console.log(text));
  layer.add(rect, new Text({ ...box, text, fill: '#fff', align: 'center', verticalAlign: 'middle', listening: false }));
});
