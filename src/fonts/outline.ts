import type { Command, Font, Glyph } from 'opentype.js/dist/opentype.mjs';
import type { FontTables } from './font-tables.js';
import { type Kerning, kerningOf } from './kerning.js';

/** The shapes of one line of text. Its baseline starts at the origin, and y grows down. */
export interface TextOutline {
  /** SVG path data, which `new Path2D()` takes. */
  readonly path: string;
  readonly width: number;
  /** Adds the shapes to a context's path, or to a Path2D. */
  trace(target: CanvasPath, x?: number, y?: number): void;
}

function pointsOf({ type, x, y, x1, y1, x2, y2 }: Command): number[] {
  return { M: [x, y], L: [x, y], Q: [x1, y1, x, y], C: [x1, y1, x2, y2, x, y], Z: [] }[type];
}

const METHODS = { M: 'moveTo', L: 'lineTo', Q: 'quadraticCurveTo', C: 'bezierCurveTo', Z: 'closePath' } as const;

/** What to add before each glyph, in font units. As in a browser, the older `kern` table counts only if GPOS has no kerning. */
function gapsOf(font: Font, tables: FontTables | null, text: string, glyphs: readonly Glyph[]): number[] {
  const gapsBy = (kerning: Kerning) =>
    glyphs.map((glyph, at) => (at ? kerning(glyphs[at - 1]!.index, glyph.index) : 0));
  try {
    const gpos = tables?.('GPOS');
    const kerning = gpos && kerningOf(gpos, text);
    if (kerning) return gapsBy(kerning);
  } catch {
    // A browser drops a damaged GPOS table too.
  }
  return gapsBy((left, right) => font.kerningPairs[`${left},${right}`] ?? 0);
}

/** Glyph by glyph, because the library's own shaping throws on many common fonts. */
export function outlineOf(font: Font, tables: FontTables | null, text: string, size: number): TextOutline {
  const scale = size / font.unitsPerEm;
  const glyphs = [...text.normalize()].map((character) => font.charToGlyph(character));
  const gaps = gapsOf(font, tables, text, glyphs);
  const commands: Command[] = [];
  let width = 0;
  for (const [at, glyph] of glyphs.entries()) {
    width += gaps[at]! * scale;
    for (const command of glyph.getPath(width, 0, size).commands) {
      // Contours come unclosed, which would leave a gap in a stroke.
      if (command.type === 'M' && commands.length && commands.at(-1)!.type !== 'Z')
        commands.push({ ...command, type: 'Z' });
      commands.push(command);
    }
    width += (glyph.advanceWidth ?? 0) * scale;
  }
  if (commands.length && commands.at(-1)!.type !== 'Z') commands.push({ ...commands[0]!, type: 'Z' });
  return {
    width,
    path: commands
      .map(
        (command) =>
          command.type +
          pointsOf(command)
            .map((value) => +value.toFixed(2))
            .join(' '),
      )
      .join(''),
    trace(target, x = 0, y = 0) {
      for (const command of commands) {
        const points = pointsOf(command).map((value, index) => value + (index % 2 ? y : x));
        (target[METHODS[command.type]] as (...coordinates: number[]) => void)(...points);
      }
    },
  };
}
