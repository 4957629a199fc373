/** A command's letter, or a number. */
const TOKEN = /[a-df-z]|[-+]?(?:\d*\.\d+|\d+\.?)(?:e[-+]?\d+)?/gi;
const ARGUMENT_COUNTS: Readonly<Record<string, number>> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: 7,
  Z: 0,
};

/** One command of an SVG path. */
export type PathStep = readonly [letter: string, values: readonly number[]];

/** Null for what is no path. */
export function parsePath(data: string): PathStep[] | null {
  const tokens: string[] = [...(data.match(TOKEN) ?? [])];
  if (!/^\s*m/i.test(data) || data.replace(TOKEN, '').replace(/[\s,]/g, '')) return null;
  const steps: PathStep[] = [];
  for (let letter = ''; tokens.length;) {
    if (/^[a-z]$/i.test(tokens[0]!)) letter = tokens.shift()!;
    else if (/z/i.test(letter)) return null;
    const values = Array.from({ length: ARGUMENT_COUNTS[letter.toUpperCase()] ?? 1 }, (_, index) => {
      // An arc's two flags need nothing between them and the next number.
      const isFlag = /a/i.test(letter) && (index === 3 || index === 4);
      if (isFlag && tokens[0] && tokens[0].length > 1) tokens.splice(0, 1, tokens[0][0]!, tokens[0].slice(1));
      return Number(tokens.shift());
    });
    if (!(letter.toUpperCase() in ARGUMENT_COUNTS) || values.some(Number.isNaN)) return null;
    steps.push([letter, values]);
    // Further pairs after a move are lines.
    letter = { M: 'L', m: 'l' }[letter] ?? letter;
  }
  return steps;
}

type Pair = [x: number, y: number];

/** SVG gives an arc by its ends, and a canvas takes it by its centre. */
function traceArc(
  context: CanvasRenderingContext2D,
  [fromX, fromY]: Pair,
  [toX, toY]: Pair,
  values: readonly number[],
): void {
  const [wantedX = 0, wantedY = 0, degrees = 0, isLarge, isClockwise] = values;
  if (!wantedX || !wantedY || (fromX === toX && fromY === toY)) return context.lineTo(toX, toY);
  const turn = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  // Half the chord, in the space where the ellipse is a circle of radius 1.
  const halfX = (cos * (fromX - toX) + sin * (fromY - toY)) / 2 / Math.abs(wantedX);
  const halfY = (cos * (fromY - toY) - sin * (fromX - toX)) / 2 / Math.abs(wantedY);
  const half = Math.hypot(halfX, halfY);
  const growth = Math.max(1, half);
  const away = (isLarge === isClockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / half ** 2 - 1));
  const [centerX, centerY] = [away * halfY, -away * halfX];
  const [shiftX, shiftY] = [centerX * Math.abs(wantedX), centerY * Math.abs(wantedY)];
  context.ellipse(
    cos * shiftX - sin * shiftY + (fromX + toX) / 2,
    sin * shiftX + cos * shiftY + (fromY + toY) / 2,
    Math.abs(wantedX) * growth,
    Math.abs(wantedY) * growth,
    turn,
    Math.atan2(halfY - centerY, halfX - centerX),
    Math.atan2(-halfY - centerY, -halfX - centerX),
    !isClockwise,
  );
}

/** `Path2D` would do this, but Node has none. */
export function tracePath(context: CanvasRenderingContext2D, steps: readonly PathStep[]): void {
  let at: Pair = [0, 0];
  let start = at;
  /** The last control point, and whether it was of a cubic curve. */
  let control: { readonly point: Pair; readonly isCubic: boolean } | null = null;
  for (const [letter, values] of steps) {
    const command = letter.toUpperCase();
    const [originX, originY] = letter === command ? [0, 0] : at;
    const pointAt = (index: number): Pair => [originX + values[index]!, originY + values[index + 1]!];
    let end = command === 'Z' ? start : pointAt(values.length - 2);
    if (command === 'H') end = [originX + values[0]!, at[1]];
    if (command === 'V') end = [at[0], originY + values[0]!];
    const isCubic = command === 'C' || command === 'S';
    const mirrored: Pair =
      control?.isCubic === isCubic ? [2 * at[0] - control.point[0], 2 * at[1] - control.point[1]] : at;
    control = null;
    if (isCubic) {
      control = { point: pointAt(values.length - 4), isCubic };
      context.bezierCurveTo(...(command === 'C' ? pointAt(0) : mirrored), ...control.point, ...end);
    } else if (command === 'Q' || command === 'T') {
      control = { point: command === 'Q' ? pointAt(0) : mirrored, isCubic };
      context.quadraticCurveTo(...control.point, ...end);
    } else if (command === 'A') traceArc(context, at, end, values);
    else if (command === 'M') context.moveTo(...(start = end));
    else if (command === 'Z') context.closePath();
    else context.lineTo(...end);
    at = end;
  }
}
