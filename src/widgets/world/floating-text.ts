import type { ThemeDefaults } from '../../core/style/theme.js';
import { type Check, checkFields, checkNumber, checkPositive, checkString } from '../../errors.js';
import { checkPoint, type Point } from '../../geometry/rect.js';
import { checkColor, type Color } from '../../paint/color.js';
import { Label } from '../text/label.js';
import type { Sighting } from './sighting.js';
import { checkTarget, type WorldTarget } from './world-place.js';

/** The label of `WorldLayer.floatText`. It lies over the game, so it is light with a dark outline in every theme. */
export class FloatingText extends Label {
  static override themeKey = 'FloatingText';
  static override themeDefaults: ThemeDefaults = {
    FloatingText: { color: '#ffffff', bold: true, font_size: 18, text_outline: '#000000', text_outline_width: 2 },
  };
}

export interface FloatTextOptions {
  /** A point is read once, so the text stays where it appeared. A function is followed. */
  readonly at: WorldTarget;
  /** Where it starts on the screen, from that point. */
  readonly offset?: Partial<Point>;
  /** These three are styles of the label. */
  readonly color?: Color;
  readonly fontSize?: number;
  readonly variant?: string;
  /** In milliseconds. The default is 900. */
  readonly duration?: number;
  /** How far it goes up, and to the right, in GUI pixels. The defaults are 48 and 0. */
  readonly rise?: number;
  readonly drift?: number;
}

const FIELDS: Record<keyof FloatTextOptions, Check> = {
  at: checkTarget,
  offset: checkPoint,
  color: checkColor,
  fontSize: checkPositive,
  variant: checkString,
  duration: checkPositive,
  rise: checkNumber,
  drift: checkNumber,
};

export const checkFloatText: Check = (value) =>
  checkFields(value, FIELDS) ??
  ((value as FloatTextOptions).at ? undefined : 'has no point to start from. Give { at }.');

/** When more are asked for, the oldest makes way. */
const MOST_TEXTS = 256;
/** It is opaque for this share of its life. */
const OPAQUE_SHARE = 0.5;

interface Flight {
  readonly sighting: Sighting;
  readonly duration: number;
  readonly rise: number;
  readonly drift: number;
  /** From 0 to 1. */
  age: number;
}

/** The floating texts of one layer. The label of one that has ended serves a later one. */
export class FloatingTexts {
  /** Those that have ended, and show nothing. */
  readonly idle: Sighting[] = [];
  /** The oldest first. */
  #flights: Flight[] = [];

  get isFlying(): boolean {
    return this.#flights.length > 0;
  }

  /** One that is free for another text, if there is any. */
  reuse(): Sighting | undefined {
    return this.#flights.length < MOST_TEXTS ? this.idle.pop() : this.#flights.shift()!.sighting;
  }

  start(sighting: Sighting, { duration = 900, rise = 48, drift = 0 }: FloatTextOptions): void {
    Object.assign(sighting, { driftX: 0, driftY: 0, ownOpacity: 1 });
    this.#flights.push({ sighting, duration, rise, drift, age: 0 });
  }

  /** Under reduced motion they only fade. */
  advance(elapsed: number, reducedMotion: boolean): void {
    this.#flights = this.#flights.filter((flight) => {
      const { sighting } = flight;
      const age = (flight.age = Math.min(1, flight.age + elapsed / flight.duration));
      const way = reducedMotion ? 0 : 1 - (1 - age) ** 2;
      sighting.driftX = flight.drift * way;
      sighting.driftY = -flight.rise * way;
      sighting.ownOpacity = Math.min(1, (1 - age) / (1 - OPAQUE_SHARE));
      if (age === 1) this.idle.push(sighting);
      return age < 1;
    });
  }
}
