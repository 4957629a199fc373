// opentype.js ships no types. These are the parts in use.
declare module 'opentype.js/dist/opentype.mjs' {
  type Names = Record<string, Record<string, string> | undefined>;

  export interface Command {
    type: 'M' | 'L' | 'Q' | 'C' | 'Z';
    x: number;
    y: number;
    x1: number;
    y1: number;
    x2: number;
    y2: number;
  }

  export interface Glyph {
    index: number;
    advanceWidth?: number;
    getPath(x: number, y: number, size: number): { commands: Command[] };
  }

  export interface Font {
    unitsPerEm: number;
    names: { windows?: Names; macintosh?: Names; unicode?: Names };
    tables: {
      hhea: { ascender: number; descender: number; lineGap: number };
      os2?: {
        fsSelection: number;
        sTypoAscender: number;
        sTypoDescender: number;
        sTypoLineGap: number;
        usWinAscent: number;
        usWinDescent: number;
      };
    };
    kerningPairs: Record<string, number | undefined>;
    charToGlyphIndex(character: string): number | null;
    charToGlyph(character: string): Glyph;
  }

  export function parse(buffer: ArrayBuffer, options?: { lowMemory?: boolean }): Font;
}
