import { Label, LoremIpsum, RichLabel } from 'gesso-gui';
import { layOutSpans } from 'gesso-gui/kit';
import { describe, expect, test } from 'vitest';
import { play } from '../../../support/controls.js';
import { drawnText } from '../../../support/gui.js';

describe('revealEnd', () => {
  function build() {
    const screen = play();
    const ends = [];
    const label = new RichLabel('Hello', { revealSpeed: 10, onRevealEnd: () => ends.push(label.text) });
    screen.gui.add(label);
    screen.wait(200);
    return { ...screen, label, ends };
  }

  test('comes again for the same text after another', () => {
    const { label, ends, wait } = build();
    wait(1000);
    label.text = '';
    label.text = 'Hello';
    wait(1000);
    expect(ends).toEqual(['Hello', 'Hello']);
  });

  test.each([
    ['the speed becomes 0', (label) => (label.revealSpeed = 0), 'Hello'],
    ['the text is cleared', (label) => (label.text = ''), ''],
    ['another text takes over', (label) => (label.text = 'Bye'), 'Bye'],
    ['it is skipped', (label) => label.skipReveal(), 'Hello'],
  ])('comes once when %s', (_, interrupt, wanted) => {
    const { label, ends, wait } = build();
    interrupt(label);
    wait(1000);
    expect(ends).toEqual([wanted]);
  });

  test('does not come for a label that types nothing', () => {
    const { gui, wait } = play();
    const ends = [];
    gui.add(new RichLabel('Hello', { onRevealEnd: () => ends.push('end') }));
    wait(100);
    expect(ends).toEqual([]);
  });
});

describe.each([
  ['Label', Label],
  ['RichLabel', RichLabel],
])('a %s', (_, Type) => {
  test('takes a number, and reads back a string', () => {
    const label = new Type(0);
    const first = label.text;
    label.text = 1.5;
    expect({ first, set: label.text, option: new Type({ text: 7 }).text }).toEqual({
      first: '0',
      set: '1.5',
      option: '7',
    });
  });

  test('refuses NaN', () => {
    expect(() => new Type(NaN)).toThrow('text');
  });

  test('with room for only an ellipsis draws that, and is truncated', () => {
    const screen = play(18, 40);
    const label = screen.gui.add(new Type('Wwwww', { ellipsis: true }));
    expect({ drawn: drawnText(screen)[0].text, isTruncated: label.isTruncated }).toEqual({
      drawn: '…',
      isTruncated: true,
    });
  });
});

test('LoremIpsum keeps a text that its user gave it', () => {
  const { gui, wait } = play();
  const filler = gui.add(new LoremIpsum({ text: 'Real words' }));
  filler.numSentences = 2;
  wait(20);
  expect(filler.text).toBe('Real words');
});

test('layOutSpans refuses what is no list of spans', () => {
  expect(() => layOutSpans(new Label(), ['text'])).toThrow('is not a list of spans');
});
