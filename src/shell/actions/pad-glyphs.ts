import { DARK, type GlyphArt, type GlyphPen, LIGHT, MIDDLE, SIDE } from './glyph-pen.js';
import type { PadFamily } from './pad-family.js';

// Buttons go by their place on the standard pad, so `PadA` is the bottom one, which Nintendo calls B.

const PLACES = 'A B X Y LB RB LT RT Select Start LS RS'.split(' ');

const NAMES: Readonly<Record<PadFamily, string>> = {
  xbox: 'A,B,X,Y,LB,RB,LT,RT,View,Menu,LS,RS',
  playstation: 'Cross,Circle,Square,Triangle,L1,R1,L2,R2,Share,Options,L3,R3',
  nintendo: 'B,A,Y,X,L,R,ZL,ZR,Minus,Plus,LS,RS',
  generic: 'Bottom button,Right button,Left button,Top button,L1,R1,L2,R2,Select,Start,L3,R3',
};

/** Of the face buttons, in the order of `PLACES`. */
const COLORS: Partial<Record<PadFamily, readonly string[]>> = {
  xbox: ['#6fd66b', '#ff6b62', '#63b3ff', '#ffd447'],
  playstation: ['#8fb4ff', '#ff7d78', '#f59ad8', '#58d6b0'],
};
const FACE_WAYS = [
  [0, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
] as const;
const CROSS_WAYS: Readonly<Record<string, readonly [number, number]>> = {
  Up: [0, -1],
  Down: [0, 1],
  Left: [-1, 0],
  Right: [1, 0],
};
const UNLIT = '#59627d';

/** What a player of that family's pads calls a button. */
export function nameOfPadButton(button: string, family: PadFamily): string {
  const place = button.slice('Pad'.length);
  return (
    NAMES[family].split(',')[PLACES.indexOf(place)] ?? (place in CROSS_WAYS ? `D-pad ${place.toLowerCase()}` : place)
  );
}

const round = (drawSign: (pen: GlyphPen) => void): GlyphArt => ({
  width: SIDE,
  draw(pen) {
    pen.button(0, SIDE, SIDE, MIDDLE);
    drawSign(pen);
  },
});

function drawShape(pen: GlyphPen, index: number, color: string): void {
  if (index === 0) {
    pen.line(
      [
        [8, 8],
        [16, 16],
      ],
      color,
    );
    pen.line(
      [
        [16, 8],
        [8, 16],
      ],
      color,
    );
  } else if (index === 1) {
    pen.disc(MIDDLE, MIDDLE, 6, color);
    pen.disc(MIDDLE, MIDDLE, 4.1, DARK);
  } else if (index === 2)
    pen.line(
      [
        [8, 8],
        [16, 8],
        [16, 16],
        [8, 16],
      ],
      color,
      { width: 1.8, isClosed: true },
    );
  else
    pen.line(
      [
        [12, 6.6],
        [17, 15.2],
        [7, 15.2],
      ],
      color,
      { width: 1.8, isClosed: true },
    );
}

function faceButton(index: number, family: PadFamily, name: string): GlyphArt {
  const color = COLORS[family]?.[index] ?? LIGHT;
  if (family === 'playstation') return round((pen) => drawShape(pen, index, color));
  if (family !== 'generic') return round((pen) => pen.text(name, MIDDLE, MIDDLE, 13, color));
  return round((pen) =>
    FACE_WAYS.forEach(([x, y], at) =>
      pen.disc(MIDDLE + 5.2 * x, MIDDLE + 5.2 * y, at === index ? 3.2 : 2.2, at === index ? LIGHT : UNLIT),
    ),
  );
}

function crossButton([wayX, wayY]: readonly [number, number]): GlyphArt {
  const drawCross = (pen: GlyphPen, inset: number, color: string) => {
    pen.box(7 + inset, inset, 10 - 2 * inset, SIDE - 2 * inset, 2.5 - inset / 2, color);
    pen.box(inset, 7 + inset, SIDE - 2 * inset, 10 - 2 * inset, 2.5 - inset / 2, color);
  };
  return {
    width: SIDE,
    draw(pen) {
      drawCross(pen, 0, DARK);
      drawCross(pen, 0.75, '#c9d1e6');
      drawCross(pen, 1.9, DARK);
      pen.box(8.9 + 7 * wayX, 8.9 + 7 * wayY, 6.2, 6.2, 1, '#ffd447');
    },
  };
}

function systemButton(place: string, family: PadFamily): GlyphArt {
  const bar = (pen: GlyphPen, y: number) =>
    pen.line(
      [
        [8, y],
        [16, y],
      ],
      LIGHT,
      { width: 1.7 },
    );
  return round((pen) => {
    if (place === 'Home')
      pen.line(
        [
          [7.5, 16],
          [7.5, 11],
          [12, 7],
          [16.5, 11],
          [16.5, 16],
        ],
        LIGHT,
        { width: 1.7, isClosed: true },
      );
    else if (family === 'nintendo') {
      bar(pen, MIDDLE);
      if (place === 'Start')
        pen.line(
          [
            [12, 8],
            [12, 16],
          ],
          LIGHT,
          { width: 1.7 },
        );
    } else if (place === 'Start') for (const y of [8.5, 12, 15.5]) bar(pen, y);
    else {
      pen.box(6.5, 7.5, 8, 6, 1, UNLIT);
      pen.box(9.5, 10.5, 8, 6, 1, LIGHT);
    }
  });
}

export function padGlyph(button: string, family: PadFamily): GlyphArt {
  const place = button.slice('Pad'.length);
  const index = PLACES.indexOf(place);
  const name = nameOfPadButton(button, family);
  if (place in CROSS_WAYS) return crossButton(CROSS_WAYS[place]!);
  if (index >= 0 && index < 4) return faceButton(index, family, name);
  if (/^[LR]S$/.test(place)) return round((pen) => pen.text(name, MIDDLE, MIDDLE, 10, LIGHT));
  if (!/^[LR][BT]$/.test(place)) return systemButton(place, family);
  const isTrigger = place.endsWith('T');
  const width = isTrigger ? 28 : 32;
  return {
    width,
    draw(pen) {
      if (isTrigger) pen.button(0, width, SIDE, [11, 11, 4, 4]);
      else pen.button(2, width, SIDE - 4, place === 'LB' ? [10, 4, 4, 4] : [4, 10, 4, 4]);
      pen.text(name, width / 2, isTrigger ? 13 : MIDDLE, 11, LIGHT);
    },
  };
}
