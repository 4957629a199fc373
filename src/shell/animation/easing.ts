import { type Check, checkChoice } from '../../errors.js';

type Curve = (time: number) => number;

const backward =
  (curve: Curve): Curve =>
  (time) =>
    1 - curve(1 - time);

const cubic: Curve = (time) => time ** 3;
const OVERSHOOT = 1.7;
const back: Curve = (time) => time * time * ((OVERSHOOT + 1) * time - OVERSHOOT);

/** A fall, and then hops that each take half as long as the last. */
function bounce(time: number): number {
  let at = time * 2.75 - 1;
  if (at < 0) return (at + 1) ** 2;
  let hop = 1;
  for (; at > hop && hop > 0.25; hop /= 2) at -= hop;
  return 1 - at * (hop - at);
}

export const EASINGS = {
  linear: (time) => time,
  easeIn: cubic,
  easeOut: /*#__PURE__*/ backward(cubic),
  easeInOut: (time) => (time < 0.5 ? 4 * cubic(time) : 1 - 4 * cubic(1 - time)),
  backIn: back,
  backOut: /*#__PURE__*/ backward(back),
  elastic: (time) => 1 - (1 - time) ** 4 * Math.cos(time * 6 * Math.PI),
  bounce,
} satisfies Record<string, Curve>;

/** A name, or a function from the share of the time to the share of the way. */
export type Easing = keyof typeof EASINGS | ((time: number) => number);

export const checkEasing: Check = (value) =>
  typeof value === 'function' ? undefined : checkChoice(value, Object.keys(EASINGS), 'an easing');
