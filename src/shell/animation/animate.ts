import { startTimer, whileAttached } from '../../core/event-tools.js';
import { NODE } from '../../core/node.js';
import type { Stage } from '../../core/stage.js';
import { Widget } from '../../core/widget.js';
import { type Check, checkBoolean, checkFields, checkSize, demand, isPlainObject, UsageError } from '../../errors.js';
import type { Gui } from '../../gui/gui.js';
import { checkGui } from '../../kit/tree.js';
import { contextOf } from '../../platform.js';
import { claimProperties } from './claims.js';
import { checkEasing, type Easing, EASINGS } from './easing.js';
import { TweenTrack } from './track.js';
import { RunningTween, type Tween } from './tween.js';

/** Numbers and colours by the names of a target's properties. For a widget, the first six are those of its transform. */
export interface TweenValues {
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly rotation?: number;
  readonly opacity?: number;
  readonly [property: string]: number | string | null | undefined;
}

export interface TweenOptions {
  /** In milliseconds. The default is 250. */
  readonly duration?: number;
  /** It holds under reduced motion too, since it may be time to read. */
  readonly delay?: number;
  /** The default is `'easeOut'`. */
  readonly easing?: Easing;
  /** Values to start from, in place of the present ones. They are set at once. */
  readonly from?: TweenValues;
  /** How many more times it plays. It may be `Infinity`. */
  readonly repeat?: number;
  /** Whether every second play goes backward. */
  readonly yoyo?: boolean;
  /** Plays even for a player who asks for less motion, as a countdown must. */
  readonly essential?: boolean;
  /** The GUI whose clock it runs on, for a target that is not a widget. */
  readonly gui?: Gui;
}

export const checkRepeat: Check = (value) =>
  value === Infinity || (Number.isInteger(value) && (value as number) >= 0)
    ? undefined
    : 'is not a count. Give a whole number, 0 or more, or Infinity.';

const checkValues: Check = (value) =>
  isPlainObject(value) ? undefined : 'is not an object. Give one such as { opacity: 0 }.';

const OPTION_CHECKS: Record<keyof TweenOptions, Check> = {
  duration: checkSize,
  delay: checkSize,
  easing: checkEasing,
  from: checkValues,
  repeat: checkRepeat,
  yoyo: checkBoolean,
  essential: checkBoolean,
  gui: checkGui,
};

/**
 * Moves numbers and colours to new values on the GUI's clock. For a widget that is in no GUI yet, it waits for one.
 * If the widget leaves its GUI, the values jump to their end.
 */
export function animate(target: object, to: TweenValues, options: TweenOptions = {}): Tween {
  const subject = target instanceof Widget ? target : 'animate';
  demand(subject, 'target', target, (value) => (Object(value) === value ? undefined : 'is not an object.'));
  demand(subject, 'the values', to, checkValues);
  demand(subject, 'options', options, (value) => checkFields(value, OPTION_CHECKS));
  const { duration = 250, delay = 0, easing = 'easeOut', repeat = 0, yoyo = false, essential = false } = options;
  const host = options.gui ?? (target instanceof Widget ? target : null);
  if (!host) throw new UsageError(subject, 'the target is not a widget, so it has no clock. Give { gui }.');
  const [ends, starts] = [to, options.from ?? {}] as [Record<string, unknown>, Record<string, unknown>];
  const stray = Object.keys(starts).find((name) => ends[name] === undefined);
  if (stray) throw new UsageError(subject, `from has "${stray}", which is not animated. Give it an end too.`);
  const names = Object.keys(ends).filter((name) => ends[name] !== undefined);
  const tracks = new Map(names.map((name) => [name, new TweenTrack(target, name, ends[name], starts[name])]));
  const curve = typeof easing === 'string' ? EASINGS[easing] : easing;

  const comesBack = yoyo && repeat % 2 !== 0;
  // Until its delay is over, it leaves the properties to any tween that has them.
  const takesOverLate = delay > 0 && !options.from;
  let hasBegun = false;

  function end(outcome: boolean): void {
    try {
      if (tween.isRunning) tracks.forEach((track) => track.showEnd(comesBack));
    } finally {
      tween.end(outcome);
    }
  }

  function step(gui: Gui, elapsed: number): void {
    const time = (tween.elapsed += elapsed) - delay;
    if (time < 0) return;
    if (!hasBegun) {
      hasBegun = true;
      if (takesOverLate) takeOver();
      // A canvas of one pixel, to learn what a colour is.
      const makeProbe = () => contextOf(gui[NODE].stage!.platform.createCanvas(1, 1));
      tracks.forEach((track) => track.begin(makeProbe));
    }
    if (gui.reducedMotion && !essential) return end(true);
    const plays = time / duration;
    if (!(plays < repeat + 1)) return end(true);
    try {
      const share = curve(yoyo && plays % 2 >= 1 ? 1 - (plays % 1) : plays % 1);
      tracks.forEach((track) => track.show(share));
    } catch (error) {
      // Otherwise it would fail in every frame.
      tween.cancel();
      throw error;
    }
  }

  function begin(stage: Stage): () => void {
    const gui = stage.root.widget as Gui;

    tween.onEnd.add(gui.on('destroy', () => end(false)));
    tween.onEnd.add(startTimer(host![NODE], 0, (elapsed) => step(gui, elapsed)));
    if (stage.destroyed) end(false);
    else step(gui, 0);
    return () => end(false);
  }

  const tween = new RunningTween(() => end(true));
  const takeOver = claimProperties(target, tracks, tween, comesBack);
  if (!takesOverLate) takeOver();
  tracks.forEach((track) => track.showEnd(true));
  const stopWatching = whileAttached(host[NODE], begin);
  if (tween.isRunning) tween.onEnd.add(stopWatching);
  else stopWatching();
  return tween;
}
