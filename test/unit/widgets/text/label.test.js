import { createCanvas } from '@napi-rs/canvas';
import { Label } from 'gesso-gui';
import { expect, test } from 'vitest';
import { BLUE, claimOf, FONT, RED, setup } from '../../../support/gui.js';

function show(text, options, ...size) {
  const parts = setup(...size);
  return { ...parts, label: parts.gui.add(new Label(text, { fontName: FONT, ...options })) };
}

function textWidth(text, font = '16px') {
  const context = createCanvas(1, 1).getContext('2d');
  context.font = `${font} "${FONT}"`;
  return Math.ceil(context.measureText(text).width);
}

const samePixels = (a, b) => Buffer.from(a).equals(Buffer.from(b));

const LINE = show('x').label.claimedHeight;
const linesOf = (label) => Math.round(label.claimedHeight / LINE);

test('it claims its text, rounded up, and nothing for no text', () => {
  expect(claimOf(show('Hello').label)).toEqual([textWidth('Hello'), 19]);
  expect(show('Hello', { fontSize: 31 }).label.claimedWidth).toBe(textWidth('Hello', '31px'));
  expect(claimOf(show('').label)).toEqual([0, 0]);
});

test('letter spacing goes between the letters only', () => {
  expect(show('HHHH', { letterSpacing: 5 }).label.claimedWidth).toBe(textWidth('HHHH') + 15);
});

test.each(['bold', 'italic', 'underline'])('%s changes the pixels', (style) => {
  const { label, pixels } = show('Hello');
  const plain = pixels();
  label[style] = true;
  expect(samePixels(pixels(), plain)).toBe(false);
});

test('a font name that needs quotes, or has them, is used', () => {
  const widths = ['No Such 2P, Test Sans', `"Test Sans"`].map(
    (fontName) => show('Hello', { fontName }).label.claimedWidth,
  );
  expect(widths).toEqual([textWidth('Hello'), textWidth('Hello')]);
});

test('it paints its colour over its background colour', () => {
  const { pixel } = show('█', { color: 'red', backgroundColor: 'blue', fontSize: 40 });
  expect([pixel(15, 20), pixel(150, 80)]).toEqual([RED, BLUE]);
});

test('every kind of newline breaks, and line spacing lies between lines', () => {
  expect(linesOf(show('a\nb\r\nc\rd').label)).toBe(4);
  expect(show('a\nb', { lineSpacing: 2 }).label.claimedHeight).toBe(show('a\n\nb').label.claimedHeight);
});

test('textAlignment places the text in the rect', () => {
  const inkAt = (textAlignment) => show('H', { textAlignment }).inked();
  const [left, top, right, bottom] = inkAt('center');
  expect(Math.abs(left + right - 200)).toBeLessThanOrEqual(1);
  expect(Math.abs(top + bottom - 100)).toBeLessThanOrEqual(2);
  expect(inkAt('top left')[0]).toBeLessThan(3);
  expect(
    inkAt('bottom right')
      .slice(2)
      .map((edge, axis) => [200, 100][axis] - edge < 6),
  ).toEqual([true, true]);
});

test('wrap: true claims the longest word, and wraps at the assigned width', () => {
  const { gui, label, inked } = show('aa bbbbbb cc dd', { wrap: true });
  expect([label.claimedWidth, label.preferredWidth, linesOf(label)]).toEqual([
    textWidth('bbbbbb'),
    textWidth('aa bbbbbb cc dd'),
    1,
  ]);
  gui.resize(label.claimedWidth, 100);
  expect(linesOf(label)).toBe(3);
  expect(inked()[3]).toBeGreaterThan(2 * LINE);
});

test('centred wrapped text keeps to one line where it fits', () => {
  expect(linesOf(show('AV To. fit here', { wrap: true, alignment: 'center' }).label)).toBe(1);
});

test('a number wraps at that width, and a no-break space holds', () => {
  expect(linesOf(show('aaa bbb ccc', { wrap: textWidth('aaa bbb') }).label)).toBe(2);
  expect(linesOf(show('aa aaa aaa aa', { wrap: textWidth('aaa aaa') }).label)).toBe(2);
  expect(linesOf(show('aa aaa\u00a0aaa aa', { wrap: textWidth('aaa aaa') }).label)).toBe(3);
});

test.each([1, 1.5, 2])('at ratio %d no glyph is clipped, at tight spacing or outside the rect', (pixelRatio) => {
  const { gui, label, canvas, pixels } = show(
    'jẪÅÉ\ngyjf',
    { lineSpacing: 0.95, italic: true, fontSize: 24, alignment: 'top left', padding: 20 },
    120,
    100,
    { pixelRatio },
  );
  const expected = createCanvas(canvas.width, canvas.height).getContext('2d');
  expected.font = `italic 24px "${FONT}"`;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = expected.measureText('x');
  expected.scale(pixelRatio, pixelRatio);
  expected.fillStyle = '#fff';
  label.text.split('\n').forEach((line, index) => {
    expected.fillText(
      line,
      20,
      Math.round((20 + ascent + index * (ascent + descent) * 0.95) * pixelRatio) / pixelRatio,
    );
  });
  expect(samePixels(pixels(), expected.getImageData(0, 0, canvas.width, canvas.height).data)).toBe(true);
  gui.remove(label);
  expect(pixels().some(Boolean)).toBe(false);
});

test('markup is only text', () => {
  expect(show('<b>x</b>').label.claimedWidth).toBe(textWidth('<b>x</b>'));
});

test('text is measured again when a font loads', () => {
  let fontsLoaded;
  const { gui, label } = show('x', {}, 99, 99, {
    platform: { watchFonts: (onLoad) => ((fontsLoaded = onLoad), () => {}) },
  });
  gui.frame();
  let repacks = 0;
  label.on('repack', () => repacks++);
  fontsLoaded();
  expect([gui.frame(), repacks]).toEqual([true, 1]);
});
