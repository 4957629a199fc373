import { createCanvas, GlobalFonts, Path2D } from '@napi-rs/canvas';
import { Label } from 'gesso-gui';
import { loadFont } from 'gesso-gui/fonts';
import { expect, test } from 'vitest';
import { storeOf } from '../../support/art.js';
import { fontFile } from '../../support/fonts.js';
import { claimOf, FONT, setup } from '../../support/gui.js';

const register = (bytes, font) => GlobalFonts.register(Buffer.from(bytes), font.family);
const sans = await loadFont(fontFile('DejaVuSans'), { register });

test('a font tells its family, weight, style and metrics', async () => {
  const { assets } = storeOf({ 'fonts/title.ttf': fontFile('DejaVuSerif-BoldItalic') });
  expect(await loadFont('fonts.title', { assets, register })).toMatchObject({
    family: 'DejaVu Serif',
    weight: 700,
    style: 'italic',
  });
  expect(sans).toMatchObject({
    weight: 400,
    style: 'normal',
    metrics: { ascent: 1901 / 2048, descent: 483 / 2048, lineGap: 0 },
  });
});

test("labels that named it earlier repack, to the file's height", async () => {
  const label = setup(900, 200).gui.add(new Label('iiii', { fontName: `Late Mono, ${FONT}`, fontSize: 100 }));
  expect(label.claimedWidth).toBe(112);
  await loadFont(fontFile('DejaVuSansMono'), { family: 'Late Mono', register });
  expect(claimOf(label)).toEqual([241, 117]);
});

test('it lists the characters that it lacks, each once', () => {
  expect(sans.missing('Zażółć 日本日\n\u200b e\u0301')).toEqual(['日', '本']);
});

test('an outline covers what the canvas draws, kerning included', () => {
  const outline = sans.outline('AVATAR fjord', 40);
  function paint(draw) {
    const context = createCanvas(320, 60).getContext('2d');
    context.translate(5, 45);
    context.font = `40px "${FONT}"`;
    draw(context);
    return context.getImageData(0, 0, 320, 60).data;
  }
  const text = paint((context) => context.fillText('AVATAR fjord', 0, 0));
  for (const draw of [
    (context) => (outline.trace(context), context.fill()),
    (context) => context.fill(new Path2D(outline.path)),
  ]) {
    const differing = paint(draw).filter((alpha, at) => Math.abs(alpha - text[at]) > 200);
    expect(differing.length).toBeLessThan(text.filter((alpha) => alpha > 200).length / 100);
  }
  expect(sans.outline('AV', 40).width).toBeLessThan(sans.outline('A', 40).width + sans.outline('V', 40).width);
});

test.each([
  [Buffer.from('<html>'), { register }, /not a TTF, OTF, WOFF or WOFF2 font/],
  [fontFile('DejaVuSans').subarray(0, 5000), { register }, /damaged or cut short/],
  [Buffer.from('ttcf....'), { register }, /font collection/],
  [Buffer.from('wOF2....'), { register }, /Give the family option/],
  [fontFile('DejaVuSans'), {}, /Give the register option/],
])('a font that cannot be used says why: %#', async (bytes, options, message) => {
  await expect(loadFont(bytes, options)).rejects.toThrow(message);
});
