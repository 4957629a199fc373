import { Button, Form, Frame, HBox, markup, OverlayGui, RichLabel, ScrollBox, VBox } from 'gesso-gui';
import { runScene } from './scene.js';

const MOST_LINES = 200;

const canvas = document.querySelector('canvas')!;
const scene = runScene(canvas);
const gui = new OverlayGui(canvas);
scene.speed = gui.reducedMotion ? 0 : 1;

const column = gui
  .add(new Frame({ alignment: 'bottom left', padding: 12, contentPadding: 10 }))
  .add(new VBox({ cellPadding: 6 }));
const log = column.add(new ScrollBox({ sizeHint: [340, 180], stickToBottom: true, accessibleName: 'Messages' }));
const lines = log.add(new VBox({ cellPadding: 3, alignment: 'fill bottom' }));

function say(name: string, text: string) {
  // The tag escapes what players write, so it cannot act as markup.
  lines.pack(new RichLabel(markup`[b][color=#9db8ff]${name}[/color][/b] ${text}`, { wrap: true }));
  if (lines.childCount > MOST_LINES) lines.remove(lines.firstChild!);
  gui.announce(`${name}: ${text}`);
}

const entry = column.pack(new HBox({ cellPadding: 6 }));
const field = entry.add(
  new Form({
    placeholder: 'Press T to talk',
    accessibleName: 'Message',
    maxLength: 140,
    suggestions: ['/wave', '/whisper', '/who'],
  }),
);
entry.pack(new Button('Send', { preserveFocus: true, onClick: send }));
field.on('submit', send);
gui.addShortcut('T', () => field.focus());

function send() {
  if (field.text.trim()) say('You', field.text);
  field.text = '';
  log.scrollY = Infinity;
}

say('Birch', 'The ferry leaves at dusk.');
say('Ash', 'Space lights a firework, but not while you type.');

// The game listens as it always would.
addEventListener(
  'keydown',
  ({ code }) => code === 'Space' && scene.bursts.push({ x: innerWidth * Math.random(), y: innerHeight / 3, age: 0 }),
);

// For trying things in the console.
Object.assign(window, { gui, say });
