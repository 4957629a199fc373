import type { Font } from '../../text/font.js';
import { DARK, type GlyphArt, type GlyphPen, LIGHT, MIDDLE, type Points, SIDE, widthAt } from './glyph-pen.js';

const LIT = '#f0663f';
const CAP_MIDDLE = 10.6;
const SHORT_NAMES: Readonly<Record<string, string>> = {
  Escape: 'Esc',
  'Page Up': 'PgUp',
  'Page Down': 'PgDn',
  Delete: 'Del',
};
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
};

function drawCap(pen: GlyphPen, width: number): void {
  pen.box(0, 0, width, SIDE, 5, DARK);
  pen.box(1, 1, width - 2, SIDE - 2, 4, '#9aa4bf');
  pen.box(1, 1, width - 2, SIDE - 5, 4, LIGHT);
}

function arrowKey([wayX, wayY]: readonly [number, number]): GlyphArt {
  const at = (along: number, across: number) =>
    [MIDDLE + wayX * along + wayY * across, CAP_MIDDLE + wayY * along + wayX * across] as const;
  const head: Points = [at(1, -3.6), at(4.6, 0), at(1, 3.6)];
  return {
    width: SIDE,
    draw(pen) {
      drawCap(pen, SIDE);
      pen.line(head, DARK);
      pen.line([at(-4.6, 0), at(4, 0)], DARK);
    },
  };
}

function mouseButton(code: string): GlyphArt {
  return {
    width: 18,
    draw(pen) {
      pen.box(0, 0, 18, SIDE, 9, DARK);
      pen.box(1.2, 1.2, 15.6, SIDE - 2.4, 8, LIGHT);
      if (code === 'MouseLeft') pen.box(1.2, 1.2, 7.8, 10, [7.8, 0, 0, 0], LIT);
      if (code === 'MouseRight') pen.box(9, 1.2, 7.8, 10, [0, 7.8, 0, 0], LIT);
      pen.line(
        [
          [1, 11.4],
          [17, 11.4],
        ],
        DARK,
        { width: 1.2 },
      );
      pen.line(
        [
          [9, 1],
          [9, 11],
        ],
        DARK,
        { width: 1.2 },
      );
      if (code !== 'MouseMiddle') return;
      pen.box(5.8, 2.6, 6.4, 10.8, 3.2, DARK);
      pen.box(6.9, 3.7, 4.2, 8.6, 2.1, LIT);
    },
  };
}

/** A key cap with `name` on it, an arrow key, or a mouse with one button lit. */
export function keyGlyph(code: string, name: string, font: Font): GlyphArt {
  if (Object.hasOwn(ARROWS, code)) return arrowKey(ARROWS[code]!);
  if (/^Mouse(Left|Middle|Right)$/.test(code)) return mouseButton(code);
  const text = name.length === 1 ? name.toUpperCase() : (SHORT_NAMES[name] ?? name);
  const size = text.length > 1 ? 11 : 13;
  const width = Math.max(SIDE, Math.ceil(widthAt(font, text, size)) + 12);
  return {
    width,
    draw(pen) {
      drawCap(pen, width);
      pen.text(text, width / 2, CAP_MIDDLE, size, DARK);
    },
  };
}
