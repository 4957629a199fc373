import { Box, Button, Dialog, FirstFit, Form, HBox, Label, ListView, parseTheme, RadioGroup, VBox } from 'gesso-gui';
import { explainSize, lintLayout, listStyles } from 'gesso-gui/debug';
import { describe, expect, test } from 'vitest';
import { block, columnOf, play, TOUCH } from '../../support/controls.js';
import { rectOf, RED, setup } from '../../support/gui.js';

const narrow = (styles) => [{ maxWidth: 300, styles }];

describe('when', () => {
  test.each([
    [{ maxWidth: 300 }, [300, 50], [301, 50]],
    [{ minWidth: 300 }, [300, 50], [299, 50]],
    [{ maxHeight: 80 }, [200, 80], [200, 81]],
    [{ minHeight: 80, maxWidth: 100 }, [100, 80], [101, 80]],
    [{ orientation: 'portrait' }, [100, 100], [101, 100]],
    [{ orientation: 'landscape' }, [101, 100], [100, 101]],
  ])('%j holds at %j and not at %j', (conditions, inside, outside) => {
    const { gui } = setup(...inside);
    const widget = gui.add(block(1, 1, { padding: 2, when: [{ ...conditions, styles: { padding: 9 } }] }));
    expect(widget.rect.x).toBe(9);
    gui.resize(...outside);
    expect(widget.padding).toBe(2);
    expect(widget.rect.x).toBe(2);
  });

  test('later rules win, and only for the styles that they give', () => {
    const when = [...narrow({ padding: 5, opacity: 0.5 }), ...narrow({ padding: 7 })];
    const { gui } = setup();
    const widget = gui.add(block(1, 1, { when }));
    gui.frame();
    expect(widget).toMatchObject({ padding: 7, opacity: 0.5 });
    widget.when = null;
    gui.frame();
    expect(widget).toMatchObject({ padding: 0, opacity: 1 });
  });

  test('a value that is set under a rule shows once the rule ends', () => {
    const { gui } = setup();
    const widget = gui.add(block(1, 1, { when: narrow({ padding: 9 }) }));
    gui.frame();
    widget.padding = 4;
    expect(widget.rect.x).toBe(9);
    gui.resize(400, 100);
    expect(widget.rect.x).toBe(4);
  });

  test("a class's rule beats its statics, and loses to an instance", () => {
    const Padded = Label.styled({ custom_padding: 2, custom_when: narrow({ padding: 9 }) });
    const { gui } = setup();
    const label = gui.add(new Padded());
    expect(label.rect.x).toBe(9);
    label.padding = 4;
    expect(label.rect.x).toBe(4);
    label.resetStyle('padding');
    expect(label.rect.x).toBe(9);
  });

  test("a theme file's rule takes tokens and state styles, and loses to a subclass", () => {
    const when = narrow({ base_color: '$alarm', font_size: 30 });
    const file = JSON.stringify({ version: 1, tokens: { alarm: 'red' }, widgets: { Button: { when } } });
    const { gui, pixel } = setup(200, 100, { theme: parseTheme(file) });
    const button = gui.add(new Button('Go', { alignment: 'fill' }));
    const small = gui.add(new (Button.styled({ custom_font_size: 10 }))('Go', { hidden: true }));
    expect(pixel(2, 2)).toEqual(RED);
    expect([button.foreground.fontSize, small.fontSize]).toEqual([30, 10]);
    expect(listStyles(button).find(({ name }) => name === 'fontSize').source).toBe(
      'a "when" rule from theme entry Button',
    );
    expect(explainSize(button)).toContain('A "when" rule gives it baseColor, fontSize.');
  });

  test('the pointer is coarse from the end of a touch, which still clicks what it pressed', () => {
    const { gui, click } = play();
    let clicks = 0;
    const when = [{ pointer: 'coarse', styles: { alignment: 'bottom right' } }];
    const button = gui.add(new Button('Go', { when, onClick: () => clicks++ }));
    click(button, TOUCH);
    expect({ clicks, alignment: button.alignment }).toEqual({ clicks: 1, alignment: 'bottom right' });
    click([5, 5]);
    expect(button.alignment).toBe('center');
  });

  test.each([
    [{ maxWidth: 300, styles: {} }, /is not a list of rules/],
    [[{ maxWidth: 300 }], /is not a list of rules/],
    [[{ maxWidht: 300, styles: {} }], /Did you mean "maxWidth"/],
    [[{ orientation: 'upright', styles: {} }], /portrait, landscape/],
    [narrow({ paddin: 1 }), /Did you mean "padding"/],
    [narrow({ padding: -1 }), /padding is not a size/],
  ])('%j is refused, in code and in a theme file', (when, message) => {
    expect(() => new Label({ when })).toThrow(message);
    expect(() => parseTheme({ version: 1, widgets: { Label: { when } } })).toThrow(message);
  });
});

test('turning the phone keeps focus, typed text, its selection, the scroll and the chosen row', () => {
  const { gui, type } = play(600, 300);
  const box = gui.add(new Box({ when: [{ orientation: 'portrait', styles: { orientation: 'vertical' } }] }));
  const list = box.add(new ListView({ itemCount: 100, itemHeight: 30, bindItem: (label, at) => (label.text = at) }));
  const field = box.add(new Form());
  list.selectedIndex = 40;
  list.scrollY = 1100;
  field.focus();
  type('a', 'b', 'c');
  field.select(1, 2);
  expect(list.rect.width).toBe(300);
  gui.resize(300, 600);
  expect(rectOf(list)).toEqual([0, 0, 300, 300]);
  expect(gui.focused).toBe(field);
  expect(field).toMatchObject({ text: 'abc', selection: { start: 1, end: 2 } });
  expect(list).toMatchObject({ scrollY: 1100, selectedIndex: 40 });
});

describe('FirstFit', () => {
  test('it shows the first child that fits the width and the height, or else the last', () => {
    const { gui } = setup(400, 200, { overflow: 'clip' });
    const fit = gui.add(new FirstFit());
    const children = [block(300, 150), block(300, 50), block(100, 50)].map((child) => fit.add(child));
    const shownAt = (...size) => {
      gui.resize(...size);
      gui.frame();
      return children.filter(({ isHidden }) => !isHidden).map((child) => children.indexOf(child));
    };
    expect([shownAt(300, 150), shownAt(300, 149), shownAt(299, 200), shownAt(50, 20)]).toEqual([[0], [1], [2], [2]]);
    expect(explainSize(children[0])).toMatch(/its FirstFit has 100 × 50, and shows another child/);
  });

  test('in a packed cell it asks for the height of the best child, though a later one is shorter', () => {
    const { gui } = setup(400, 200);
    const fit = gui.add(new VBox({ alignment: 'center' })).pack(new FirstFit());
    const [roomy, compact] = [fit.add(block(300, 60)), fit.add(block(100, 30))];
    expect(fit.shownChild).toBe(roomy);
    gui.resize(200, 200);
    expect(fit.shownChild).toBe(compact);
    expect(fit.rect.height).toBe(30);
  });

  test('under a header it takes the shorter child, and the GUI does not scale down', () => {
    const { gui } = setup(400, 200);
    const fit = gui.add(columnOf([block(0, 80)])).add(new FirstFit());
    fit.add(block(10, 150));
    const short = fit.add(block(10, 100));
    expect(fit.shownChild).toBe(short);
    expect(rectOf(fit)).toEqual([0, 80, 400, 120]);
  });

  test('focus goes to the control at the same position, and it says that it switched', () => {
    const { gui } = play(500, 300);
    let switches = 0;
    const fit = gui.add(new FirstFit({ onSwitch: () => switches++ }));
    const [wide, tall] = [new HBox(), new VBox()].map((box) => {
      for (const text of ['Continue', 'New game', 'Options']) box.pack(new Button(text));
      return fit.add(box);
    });
    wide.children[1].focus();
    gui.resize(200, 300);
    expect(gui.focused).toBe(tall.children[1]);
    expect(switches).toBe(1);
  });
});

describe('rows that wrap', () => {
  const rowsOf = (widgets) => new Set(widgets.map(({ rect }) => rect.y)).size;

  test('a horizontal RadioGroup is one line where that fits, and wraps where it does not', () => {
    const { gui } = play(600, 300);
    const choices = ['Story', 'Normal', 'Veteran', 'Nightmare'];
    const group = gui.add(new RadioGroup({ choices, orientation: 'horizontal', alignment: 'center' }));
    const oneLine = group.buttons.reduce((sum, button) => sum + button.rect.width + 16, -16);
    expect(group.rect.width).toBe(oneLine);
    gui.resize(oneLine, 300);
    expect(rowsOf(group.buttons)).toBe(1);
    gui.resize(oneLine - 1, 300);
    expect(rowsOf(group.buttons)).toBe(2);
    expect(lintLayout(gui).filter(({ kind }) => kind !== 'smallTarget')).toEqual([]);
  });

  test("a dialog's buttons widen it past maxPreferredWidth, and wrap only on a screen that is too narrow", () => {
    const { gui } = play(900, 600);
    const dialog = new Dialog('Save?');
    const buttons = ['Save and continue', 'Do not save', 'Go back'].map((text) => dialog.addButton(text));
    void dialog.open(gui);
    expect(dialog.buttons).toBeInstanceOf(HBox);
    expect(dialog.rect.width).toBe(3 * buttons[0].claimedWidth + 2 * 10 + 2 * 24);
    expect(dialog.rect.width).toBeGreaterThan(dialog.maxPreferredWidth);
    gui.resize(390, 600);
    expect(rowsOf(buttons)).toBe(2);
    expect(lintLayout(gui)).toEqual([]);
  });
});
