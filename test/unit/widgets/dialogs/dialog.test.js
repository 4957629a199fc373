import { Background, Button, Dialog, Label, OkDialog, Spacer, YesNoDialog } from 'gesso-gui';
import { expect, test } from 'vitest';
import { FONT, record, RED, setup } from '../../../support/gui.js';

const themed = (options) => setup(600, 400, { theme: undefined, ...options });
const CORNER = [2, 2];

test.each([
  [OkDialog, 'okButton', 'OK', true],
  [YesNoDialog, 'yesButton', 'Yes', true],
  [YesNoDialog, 'noButton', 'No', false],
])(
  'a click on a stock button gives its response and leaves nothing behind: %#',
  async (Class, name, text, response) => {
    const { gui, click, inked } = themed();
    const dialog = new Class('Sure?');
    const answer = dialog.open(gui);
    expect([dialog.isOpen, dialog[name].text, dialog.content.text]).toEqual([true, text, 'Sure?']);
    gui.frame();
    expect(click(dialog[name])).toBe(true);
    expect([await answer, dialog.isOpen, gui.children]).toEqual([response, false, []]);
    // Its picture fades out.
    for (const time of [0, 250]) gui.frame(time);
    expect(inked()).toBeNull();
  },
);

test('it dims and blocks all that is under it, even outside the padding of the GUI, and what is added later', () => {
  const { gui, click, move, pixel } = themed({ padding: 20 });
  new OkDialog('Hi').open(gui);
  const button = gui.add(new Button({ alignment: 'fill', baseColor: 'red' }));
  const log = record({ button }, ['click', 'mouseEnter']);
  expect([move([30, 30]), click([30, 30]), click(CORNER), gui.input.wheel({ x: 1, y: 1 }), log]).toEqual([
    true,
    true,
    true,
    true,
    [],
  ]);
  expect([pixel(30, 30), pixel(...CORNER)]).toEqual([
    [127, 0, 0, 255],
    [0, 0, 0, 128],
  ]);
});

test('opening ends a grab under it, and the release is still consumed', () => {
  const { gui, down, move, up } = themed();
  const slider = gui.add(new Spacer({ grabMouseOnClick: true }));
  const log = record({ slider }, ['mouseDrag', 'mouseCancel', 'click']);
  down(CORNER);
  new OkDialog('Hi', { dismissOnOutsideClick: true }).open(gui);
  move([9, 9]);
  expect([up([9, 9]), log, gui.children.length]).toEqual([true, ['slider mouseCancel'], 3]);
});

test('dialogs stack, and only the top one answers', async () => {
  const { gui, click } = themed();
  const [lower, upper] = [new YesNoDialog('A long question. '.repeat(30)), new OkDialog('x')];
  const answers = [lower.open(gui), upper.open(gui)];
  click(lower.noButton);
  expect([lower.isOpen, upper.isOpen]).toEqual([true, true]);
  click(upper.okButton);
  click(lower.yesButton);
  expect(await Promise.all(answers)).toEqual([true, true]);
});

test('an outside click dismisses it only by option, and a click on its body never', async () => {
  const { gui, click } = themed();
  const dialog = new YesNoDialog('Sure?');
  const answer = dialog.open(gui);
  click(CORNER);
  dialog.dismissOnOutsideClick = true;
  click(dialog.content);
  expect(dialog.isOpen).toBe(true);
  expect([click(CORNER), await answer]).toEqual([true, undefined]);
});

test('a handler can veto a close', async () => {
  const { gui } = themed();
  const dialog = new YesNoDialog({ onClose: (event) => event.response && event.preventDefault() });
  const answer = dialog.open(gui);
  expect([dialog.close(true), dialog.isOpen, dialog.close(false), await answer, dialog.close(true)]).toEqual([
    false,
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ['remove', (gui, dialog) => gui.remove(dialog)],
  ['clear', (gui) => gui.clear()],
  ['destroy', (gui) => gui.destroy()],
])('the promise settles on %s, which no handler or override can prevent', async (_, end) => {
  class Stubborn extends OkDialog {
    closes = [];
    doDetach() {}
    onClose(event) {
      this.closes.push(event.cancelable);
      event.preventDefault();
    }
  }
  const { gui } = themed();
  const dialog = new Stubborn('Hi');
  const answer = dialog.open(gui);
  end(gui, dialog);
  expect([await answer, dialog.closes, gui.children]).toEqual([undefined, [false], []]);
});

test('the response stands where a close handler clears the GUI, or closes again', async () => {
  const { gui } = themed();
  const dialog = new YesNoDialog({ onClose: () => (dialog.close(false), gui.clear()) });
  const answer = dialog.open(gui);
  dialog.yesButton.click();
  expect([await answer, gui.children]).toEqual([true, []]);
});

test('opening twice gives one promise, and it can be opened again after closing', async () => {
  const { gui } = themed();
  const dialog = new YesNoDialog();
  const log = record({ dialog }, ['open', 'close']);
  expect(dialog.open(gui)).toBe(dialog.open(gui));
  expect(() => dialog.open(themed().gui)).toThrow(/already has a parent/);
  dialog.close();
  const again = dialog.open(gui);
  dialog.noButton.click();
  expect([await again, log.join()]).toEqual([false, 'dialog open,dialog close,dialog open,dialog close']);
  expect(() => dialog.open()).toThrow(/gui = undefined is not a Gui/);
});

test('a dialog that cannot be added leaves no backdrop', () => {
  const { gui } = themed();
  const dialog = new (class extends OkDialog {
    custom_padding = 3;
  })();
  expect(() => dialog.open(gui)).toThrow(/static custom_padding/);
  expect([gui.children, dialog.isOpen]).toEqual([[], false]);
});

test('a hidden dialog does not block', () => {
  const { gui, click } = themed();
  const dialog = new OkDialog('Hi');
  dialog.open(gui);
  const consumedAfter = (change) => (change(), click(CORNER));
  const changes = [() => dialog.hide(), () => dialog.unhide(), () => (dialog.collapsed = true)];
  expect(changes.map(consumedAfter)).toEqual([false, true, false]);
});

test('buttons and content can be replaced, by inner class or on the instance', async () => {
  class Custom extends YesNoDialog {
    static YesButton = Button.styled({ custom_text: 'Aye' });
    static NoButton = Button.styled({ custom_base_color: 'red' });
  }
  const { gui, click, pixel } = themed();
  const dialog = new Custom({ content: new Background({ color: 'red', sizeHint: [50, 50] }) });
  const answer = dialog.open(gui);
  const { x, y } = dialog.content.rect;
  expect([dialog.yesButton.text, dialog.noButton.text, pixel(x, y)]).toEqual(['Aye', 'No', RED]);
  const old = dialog.noButton;
  dialog.noButton = new Button('Nay');
  dialog.content = new Label('New');
  old.click();
  expect([dialog.isOpen, dialog.buttons.children.map(({ text }) => text), dialog.content.text]).toEqual([
    true,
    ['Aye', 'Nay'],
    'New',
  ]);
  click(dialog.noButton);
  expect(await answer).toBe(false);
});

test('a plain Dialog takes buttons with any response', async () => {
  const { gui, click } = themed();
  const dialog = new Dialog('Save?');
  const [, discard] = ['save', 'discard'].map((response) => dialog.addButton(response, response));
  const answer = dialog.open(gui);
  click(discard);
  expect(await answer).toBe('discard');
});

test('a title takes room only when there is one', () => {
  const dialog = new OkDialog('Hi');
  dialog.open(themed().gui);
  const before = dialog.rect.height;
  dialog.title = 'Title';
  expect(dialog.rect.height).toBeGreaterThan(before + 20);
  dialog.title = '';
  expect(dialog.rect.height).toBe(before);
});

test('wrapped text is neither one word wide nor as wide as the screen, and fits a narrow one', () => {
  const { gui } = themed();
  const dialog = new OkDialog('some words that go on '.repeat(6));
  dialog.content.fontName = FONT;
  dialog.open(gui);
  const wide = dialog.rect;
  gui.resize(340, 400);
  expect([wide.width, dialog.rect.width]).toEqual([480, 308]);
  expect(dialog.rect.height).toBeGreaterThan(wide.height);
  expect(dialog.content.rect.height).toBe(dialog.content.claimedHeight);
});

test('a close handler can open it again, for a new response', async () => {
  const { gui } = themed();
  const dialog = new YesNoDialog();
  let second;
  dialog.once('close', () => void (second = dialog.open(gui)));
  const first = dialog.open(gui);
  dialog.close(true);
  expect([await first, dialog.isOpen]).toEqual([true, true]);
  dialog.close(false);
  expect(await second).toBe(false);
  gui.destroy();
  expect(() => dialog.open(gui)).toThrow(/^YesNoDialog: its GUI has been destroyed/);
});
