import { Button, Label, LoremIpsum } from 'gesso-gui';
import { describe, expect, test } from 'vitest';
import { BLUE, claimOf, drawnText, FONT, RED, setup } from '../../support/gui.js';

function show(text, options, width = 400) {
  const screen = setup(width, 400);
  const label = screen.gui.add(new Label(text, { fontName: FONT, ...options }));
  return { ...screen, label, lines: () => drawnText(screen).map((call) => call.text) };
}

const widthOf = (text) => show(text, { alignment: 'center' }).label.claimedWidth;
const linesOf = (text, wrap, options) => show(text, { wrap, ...options }).lines();
/** The lines at every width from `least` on, so that no result hangs on the size of a font's glyphs. */
const everyWrap = (text, least) => Array.from({ length: 25 }, (_, step) => linesOf(text, least + 5 * step));

describe('breaks', () => {
  test('Japanese wraps, but no line starts with closing punctuation or ends with opening', () => {
    const text = '「勇者よ、起きなさい。」と（小さな）声がした！ちょっと待って…';
    for (const lines of everyWrap(text, widthOf('勇者よ起'))) {
      expect([lines.join(''), lines.length > 1]).toEqual([text, true]);
      expect(lines.filter((line) => /^[、。」）！っょ…]|[「（]$/.test(line))).toEqual([]);
    }
  });

  test('Thai breaks between its words', () => {
    const words = ['ฉัน', 'ชอบ', 'เล่น', 'เกม', 'กับ', 'เพื่อน', 'มาก'];
    const wholeWords = new RegExp(`^(${words.join('|')})+$`);
    const wraps = everyWrap(words.join(''), Math.max(...words.map(widthOf)));
    expect(wraps[0].length).toBeGreaterThan(2);
    expect(wraps.flat().filter((line) => !wholeWords.test(line))).toEqual([]);
  });

  test('a word that is too long breaks, but only between grapheme clusters', () => {
    const clusters = ['e\u0301', '👨‍👩‍👧', '🇸🇪', '\u1112\u1161\u11ab', '👍🏽', 'x'];
    expect(linesOf(clusters.join(''), 1)).toEqual(clusters);
    expect(linesOf('ab mmmmmmm c', widthOf('mmm'))).toEqual(['ab', 'mmm', 'mmm', 'm c']);
  });

  test('a long word claims six ems at most', () => {
    expect(show('m'.repeat(200), { wrap: true, fontSize: 10 }).label.claimedWidth).toBe(60);
  });

  test('a hyphen breaks, and a soft one shows only at a break', () => {
    expect(linesOf('well-known', widthOf('knowns'))).toEqual(['well-', 'known']);
    expect(linesOf('dun\u00adgeon', widthOf('geons'))).toEqual(['dun-', 'geon']);
    expect(widthOf('dun\u00adgeon')).toBe(widthOf('dungeon'));
  });

  test('tabs line up', () => {
    const [, first, , second] = drawnText(show('i\tA\r\nm\tB'));
    expect([first.text, second.text, second.x]).toEqual(['A', 'B', first.x]);
    expect(first.x).toBeGreaterThan(widthOf('m'));
  });
});

describe('too little room', () => {
  test('an ellipsis cuts as little as it can, and the text comes back with the room', () => {
    const { gui, lines } = show('Sword of dawn', { ellipsis: true }, widthOf('Sword o…'));
    expect(lines()).toEqual(['Sword o…']);
    gui.resize(400, 400);
    expect(lines()).toEqual(['Sword of dawn']);
  });

  test('maxLines limits the claim, and marks only text that was cut', () => {
    const wrap = widthOf('aaa aaa…');
    expect(linesOf('aaa aaa aaa aaa aaa', wrap, { maxLines: 2 })).toEqual(['aaa aaa', 'aaa aaa…']);
    expect(linesOf('aaa aaa aaa', wrap, { maxLines: 2 })).toEqual(['aaa aaa', 'aaa']);
    expect(show('a\nb\nc', { maxLines: 2 }).label.claimedHeight).toBe(show('a\nb').label.claimedHeight);
  });

  test('it shrinks to the largest size that fits, and past the least it is cut', () => {
    const width = show('Continue', { fontSize: 12 }).label.claimedWidth;
    const drawnAt = (room) => drawnText(show('Continue', { fontSize: 20, minFontSize: 10, ellipsis: true }, room))[0];
    expect(drawnAt(width)).toMatchObject({ text: 'Continue', font: expect.stringMatching(/^12px/) });
    expect(drawnAt(30)).toMatchObject({ text: expect.stringMatching(/^C.*…$/), font: expect.stringMatching(/^10px/) });
  });

  test('a button passes these styles on', () => {
    const screen = setup(widthOf('Sword o…'), 40);
    screen.gui.add(new Button('Sword of dawn', { fontName: FONT, ellipsis: true }));
    expect(drawnText(screen)[0].text).toBe('Sword o…');
  });
});

test('each right-to-left paragraph goes to the right, until it is told otherwise', () => {
  const lefts = (options) => drawnText(show('abc\nשלום', options)).map(({ x }) => x > 200);
  expect([lefts(), lefts({ direction: 'rtl' }), lefts({ textAlignment: 'left' })]).toEqual([
    [false, true],
    [true, true],
    [false, false],
  ]);
});

test('an outline and a shadow lie outside the glyphs, take no room, and leave nothing behind', () => {
  const plain = show('█', { alignment: 'center' });
  const [left, top, right, bottom] = plain.inked();
  const middle = (top + bottom) >> 1;
  const { label, pixel, pixels } = show('█', {
    alignment: 'center',
    textOutline: 'red',
    textOutlineWidth: 3,
    textShadow: { color: 'blue', x: 6 },
  });
  expect([claimOf(label), pixel(left - 2, middle), pixel(right + 5, middle)]).toEqual([
    claimOf(plain.label),
    RED,
    BLUE,
  ]);
  Object.assign(label, { textOutline: null, textShadow: null });
  expect(Buffer.from(pixels()).equals(Buffer.from(plain.pixels()))).toBe(true);
});

test('LoremIpsum gives the amounts that are asked for', () => {
  const filler = setup().gui.add(new LoremIpsum({ numParagraphs: 2, numSentences: 3 }));
  expect(filler.text).toMatch(/^Lorem ipsum ([^.\n]+\.){3}\n\n([^.\n]+\.){3}$/);
});
