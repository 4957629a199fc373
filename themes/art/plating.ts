import { type BorderStyle, drawnImage, nineSlice, type Picture } from '../../src/index.js';

/** A plate with its top left and bottom right corners cut off, this far inside a square. */
function tracePlate(context: CanvasRenderingContext2D, side: number, cut: number, inset: number): void {
  const [near, far, corner] = [inset, side - inset, cut + inset * 0.41];
  context.beginPath();
  context.lineTo(corner, near);
  context.lineTo(far, near);
  context.lineTo(far, side - corner);
  context.lineTo(side - corner, far);
  context.lineTo(near, far);
  context.lineTo(near, corner);
  context.closePath();
}

interface Plate {
  readonly face: string;
  readonly line: string;
  /** The colour of the marks at its corners, and of the glow inside its edge. */
  readonly light: string | null;
  readonly cut?: number;
}

export function plate({ face, line, light, cut = 9 }: Plate): Picture {
  const corner = Math.round(cut * 1.5) + 2;
  const side = 2 * corner + 4;
  const art = drawnImage(side, side, (context) => {
    tracePlate(context, side, cut, 0.5);
    Object.assign(context, { fillStyle: face }).fill();
    for (let step = 1; light && step < 6; step++) {
      tracePlate(context, side, cut, step + 0.5);
      Object.assign(context, { strokeStyle: light, globalAlpha: 0.26 * (1 - step / 6) ** 2 }).stroke();
    }
    tracePlate(context, side, cut, 0.5);
    Object.assign(context, { strokeStyle: line, globalAlpha: 1 }).stroke();
    if (!light) return;
    // Each pair of opposite corners has the same mark, turned round.
    for (let turn = 0; turn < 2; turn++) {
      context.beginPath();
      context.moveTo(1, corner - 1);
      context.lineTo(1, cut + 0.4);
      context.lineTo(cut + 0.4, 1);
      context.lineTo(corner - 1, 1);
      context.moveTo(side - corner / 2, 1);
      context.lineTo(side - 1, 1);
      context.lineTo(side - 1, corner / 2);
      Object.assign(context, { strokeStyle: light, lineWidth: 2 }).stroke();
      context.transform(-1, 0, 0, -1, side, side);
    }
  });
  return nineSlice(art, { insets: corner });
}

/** A line with a bright block at its start, and ticks at its end. */
export function scale(line: string, light: string): Picture {
  const art = drawnImage(64, 5, (context) => {
    context.fillStyle = line;
    context.fillRect(0, 2, 44, 1);
    context.fillStyle = light;
    context.fillRect(0, 1, 28, 3);
    for (const x of [48, 54, 60]) context.fillRect(x, 1, 3, 3);
  });
  return nineSlice(art, { insets: { left: 30, right: 22 } });
}

/** A bracket in each corner. */
export const brackets =
  (color: string): BorderStyle =>
  (context, { width, height, scale: ratio }) => {
    const [arm, line] = [Math.round(7 * ratio), Math.round(2 * ratio)];
    context.fillStyle = color;
    for (const isRight of [0, 1]) {
      for (const isBottom of [0, 1]) {
        context.fillRect(isRight * (width - arm), isBottom * (height - line), arm, line);
        context.fillRect(isRight * (width - line), isBottom * (height - arm), line, arm);
      }
    }
  };

/** Slanted cells, as of a charge meter. */
export const cells: BorderStyle = (context, { width, height, scale: ratio }) => {
  context.beginPath();
  for (let x = 0; x < width + height; x += 8 * ratio) {
    context.moveTo(x, 0);
    context.lineTo(x - height * 0.4, height);
  }
  Object.assign(context, { strokeStyle: '#00000052', lineWidth: 2 * ratio }).stroke();
  context.fillStyle = '#ffffff59';
  context.fillRect(0, 0, width, Math.round(ratio));
};
