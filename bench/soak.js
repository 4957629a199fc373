// Simulated play on the GUI's own clock: a HUD that never shows the same text twice, a chat, a list and dialogs.
import { Button, FillBar, Gui, HBox, Label, ListView, OkDialog, ScrollBox, VBox } from 'gesso-gui';
import { makeCanvas } from './scene.js';

const FRAME_MS = 1000 / 60;
const FRAMES_A_MINUTE = 3600;
const CHAT_LINES = 30;

const canvas = makeCanvas(document.getElementById('host'));
const gui = new Gui(canvas);
const screen = gui.add(new VBox({ alignment: 'top left', sizeHint: [480, 360] }));
const top = screen.pack(new HBox());
const score = top.add(new Label());
const health = top.pack(new FillBar());
const map = top.pack(new Button('Map'));
const lower = screen.add(new HBox());
const chat = lower.add(new ScrollBox({ stickToBottom: true })).add(new VBox());
const bindItem = (label, index) => (label.text = `Server ${index}`);
const servers = lower.add(new ListView({ itemCount: 100_000, itemHeight: 32, bindItem }));
let dialog = null;
let frame = 0;

function step() {
  score.text = `${frame}`;
  health.value = (frame % 500) / 500;
  if (frame % 10 === 0) {
    const init = { clientX: frame % 470, clientY: frame % 350, pointerId: 1, pointerType: 'mouse' };
    canvas.dispatchEvent(new PointerEvent('pointermove', init));
  }
  if (frame % 30 === 0) servers.scrollBy(0, 50);
  if (frame % 120 === 0) {
    chat.pack(new Label(`Player ${frame} has found the key to the lower gate.`, { wrap: true }));
    if (chat.childCount > CHAT_LINES) chat.remove(chat.firstChild);
  }
  if (frame % 1200 === 0) {
    map.focus();
    void (dialog = new OkDialog(`Wave ${frame / 1200} is over.`)).open(gui);
  }
  if (frame % 1200 === 60) dialog.close();
  gui.frame(frame++ * FRAME_MS);
}

window.bench = {
  async play(minutes) {
    for (let count = 0; count < minutes * FRAMES_A_MINUTE; count++) {
      step();
      // Timers must run too, since the screen-reader mirror is kept by one.
      if (count % 300 === 0) await new Promise((done) => setTimeout(done));
    }
  },
};
