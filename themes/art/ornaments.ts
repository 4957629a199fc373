import { type BorderStyle, drawnImage, nineSlice, type Picture } from '../../src/index.js';
import { fillBand } from './borders.js';

type Context = CanvasRenderingContext2D;
type Points = readonly (readonly [x: number, y: number])[];

export const GOLD = ['#fbe9a9', '#d8ab4c', '#8a5f1e'] as const;
export const BRIGHT_GOLD = ['#fffbe3', '#ffd876', '#c48f31'] as const;
export const IRON = ['#7d756d', '#5d554f', '#433c38'] as const;
const RUBY = ['#ff8d7a', '#c01f2f', '#650d1c'];
const SOOT = '#140b07';

function gradient(context: Context, top: number, bottom: number, colors: readonly string[]): CanvasGradient {
  const fill = context.createLinearGradient(0, top, 0, bottom);
  colors.forEach((color, index) => fill.addColorStop(index / (colors.length - 1), color));
  return fill;
}

function fillShape(context: Context, points: Points, fill: string | CanvasGradient): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.fillStyle = fill;
  context.fill();
}

function fillDiamond(context: Context, x: number, y: number, reach: number, fill: string | CanvasGradient): void {
  fillShape(
    context,
    [
      [x - reach, y],
      [x, y - reach],
      [x + reach, y],
      [x, y + reach],
    ],
    fill,
  );
}

/** A plaque with pointed ends, a metal rim and a stud in each end. */
export function plaque(face: readonly string[], metal: readonly string[]): Picture {
  const [width, height, point] = [56, 44, 13];
  const middle = height / 2;
  const outline = (inset: number): Points => {
    const [tip, shoulder] = [inset * 1.16, point + inset * 0.57];
    return [
      [tip, middle],
      [shoulder, inset],
      [width - shoulder, inset],
      [width - tip, middle],
      [width - shoulder, height - inset],
      [shoulder, height - inset],
    ];
  };
  const art = drawnImage(width, height, (context) => {
    fillShape(context, outline(0), SOOT);
    fillShape(context, outline(1), gradient(context, 0, height, metal));
    fillShape(context, outline(3), SOOT);
    fillShape(context, outline(4), gradient(context, 4, height - 4, face));
    for (const x of [14, width - 14]) {
      fillDiamond(context, x, middle + 0.5, 4.2, `${SOOT}99`);
      fillDiamond(context, x, middle, 3, gradient(context, middle - 3, middle + 3, metal));
    }
  });
  // It is cut only across, and stretches down as a whole, so that its points stay straight.
  return nineSlice(art, { insets: { horz: 20 } });
}

/** A vine that runs along the top edge from the top left corner, and ends in a curl. */
function traceVine(context: Context): void {
  context.moveTo(17, 13);
  context.bezierCurveTo(22, 22, 35, 22, 35, 15.5);
  context.bezierCurveTo(35, 11.5, 29.5, 11.5, 29.5, 14.8);
  context.moveTo(31, 19.6);
  context.bezierCurveTo(38, 19.5, 39, 12, 46, 11.5);
}

function drawJewel(context: Context, metal: readonly string[], stone: readonly string[]): void {
  fillDiamond(context, 11, 11, 11, SOOT);
  fillDiamond(context, 11, 11, 9.6, gradient(context, 2, 20, metal));
  fillDiamond(context, 11, 11, 6.2, SOOT);
  fillDiamond(context, 11, 11, 5.2, gradient(context, 6, 16, stone));
  fillDiamond(context, 10, 9.4, 1.3, '#ffffffcc');
}

export const jewel = (metal: readonly string[], stone: readonly string[] = RUBY): Picture =>
  drawnImage(22, 22, (context) => drawJewel(context, metal, stone));

function drawCorner(context: Context): void {
  for (const [color, lineWidth] of [
    [SOOT, 3.4],
    [GOLD[1], 1.5],
  ] as const) {
    context.beginPath();
    traceVine(context);
    context.save();
    context.transform(0, 1, 1, 0, 0, 0);
    traceVine(context);
    context.restore();
    Object.assign(context, { strokeStyle: color, lineWidth, lineCap: 'round' });
    context.stroke();
  }
  // The jewel takes the place of the frame's own corner.
  context.clearRect(0, 0, 11, 11);
  drawJewel(context, GOLD, RUBY);
}

/** A panel in a double gold frame, with a jewel and vines in each corner. */
export function framedPanel(color: string): Picture {
  const corner = 48;
  const side = 2 * corner + 4;
  const art = drawnImage(side, side, (context) => {
    const bands = [
      [3, SOOT],
      [4, GOLD[0]],
      [5, GOLD[1]],
      [7, GOLD[2]],
      [8, SOOT],
      [9, color],
      [11, GOLD[2]],
      [12, color],
    ] as const;
    for (const [inset, fill] of bands) {
      context.fillStyle = fill;
      context.fillRect(inset, inset, side - 2 * inset, side - 2 * inset);
    }
    // The edge of the panel lies in the frame's shade.
    context.strokeStyle = SOOT;
    for (let step = 0; step < 28; step++) {
      context.globalAlpha = 0.5 * (1 - step / 28) ** 2;
      context.strokeRect(12.5 + step, 12.5 + step, side - 25 - 2 * step, side - 25 - 2 * step);
    }
    context.globalAlpha = 1;
    for (let turn = 0; turn < 4; turn++) {
      const [right, bottom] = [turn % 2, turn >> 1];
      context.save();
      context.transform(right ? -1 : 1, 0, 0, bottom ? -1 : 1, right * side, bottom * side);
      drawCorner(context);
      context.restore();
    }
  });
  return nineSlice(art, { insets: corner });
}

/** A gold line that thins toward its ends, with a jewel at each. */
export function divider(): Picture {
  const art = drawnImage(60, 10, (context) => {
    context.fillStyle = SOOT;
    context.fillRect(8, 3, 44, 4);
    context.fillStyle = gradient(context, 4, 6, GOLD.slice(1));
    context.fillRect(8, 4, 44, 2);
    for (const [x, tip] of [
      [14, 0],
      [46, 60],
    ] as const) {
      fillShape(
        context,
        [
          [x, 3.5],
          [tip, 5],
          [x, 6.5],
        ],
        GOLD[1],
      );
      fillDiamond(context, x, 5, 5, SOOT);
      fillDiamond(context, x, 5, 3.8, gradient(context, 1, 9, GOLD));
    }
  });
  return nineSlice(art, { insets: { horz: 20 } });
}

/** A tab with its upper corners cut, in a metal rim. */
export function banner(face: readonly string[], metal: readonly string[]): Picture {
  const [width, height, cut] = [28, 32, 9];
  const outline = (inset: number): Points => [
    [inset, height - inset],
    [inset, cut + inset * 0.4],
    [cut + inset * 0.4, inset],
    [width - cut - inset * 0.4, inset],
    [width - inset, cut + inset * 0.4],
    [width - inset, height - inset],
  ];
  const art = drawnImage(width, height, (context) => {
    fillShape(context, outline(0), SOOT);
    fillShape(context, outline(1), gradient(context, 0, height, metal));
    fillShape(context, outline(2.5), SOOT);
    fillShape(context, outline(3.3), gradient(context, 3, height - 3, face));
  });
  return nineSlice(art, { insets: { horz: 11, top: 11, bottom: 4 } });
}

/** A gold rim round a hollow, with a stud in each corner of one that is large enough. */
export const gildedRim: BorderStyle = (context, shape) => {
  const { width, height, scale } = shape;
  const isSmall = Math.min(width, height) < 30 * scale;
  for (let step = 0; step < 4 && !isSmall; step++)
    fillBand(context, shape, 3 + step, 4 + step, `rgba(0,0,0,${0.45 - step / 10})`);
  fillBand(
    context,
    shape,
    0,
    isSmall ? 2 : 3,
    gradient(context, 0, height, shape.state === 'base' ? GOLD : BRIGHT_GOLD),
  );
  if (isSmall) return;
  fillBand(context, shape, 3, 4, SOOT);
  for (const x of [3 * scale, width - 3 * scale]) {
    for (const y of [3 * scale, height - 3 * scale]) {
      fillDiamond(context, x, y, 5.5 * scale, SOOT);
      fillDiamond(context, x, y, 4.2 * scale, gradient(context, y - 4 * scale, y + 4 * scale, GOLD));
    }
  }
};

/** Liquid in a glass tube. */
export const glaze: BorderStyle = (context, { width, height }) => {
  context.fillStyle = gradient(context, 0, height, ['#ffffff47', '#ffffff05', '#00000014', '#00000066']);
  context.fillRect(0, 0, width, height);
};
