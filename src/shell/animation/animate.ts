import { startTimer, whileAttached } from '../../core/event-tools.js';
import { NODE } from '../../core/node.js';
import type { Stage } from '../../core/stage.js';
import { Widget } from '../../core/widget.js';
import { type Check, checkBoolean, checkFields, checkSize, demand, isPlainObject, UsageError } from '../../errors.js';
import { Gui } from '../../gui.js';
import { checkEasing, type Easing, EASINGS } from './easing.js';
import { Track } from './track.js';
import { RunningTween, type Tween } from './tween.js';

/** A target's numbers and colours. For a widget, `x`, `y`, `scale` and `rotation` are those of its transform. */
export type TweenValues<Target> = {
  readonly [Name in keyof Target as number extends Target[Name] ? Name : string extends Target[Name] ? Name : never]?:
    Extract<Target[Name], number | string> | (string extends Target[Name] ? null : never);
} & (Target extends Widget ? { readonly [Name in 'x' | 'y' | 'scale' | 'rotation']?: number } : unknown);

export interface TweenOptions<Target = Widget> {
  /** In milliseconds. The default is 250. */
  readonly duration?: number;
  readonly delay?: number;
  /** The default is `'easeOut'`. */
  readonly easing?: Easing;
  /** Values to start from, in place of the present ones. They are set at once. */
  readonly from?: TweenValues<Target>;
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
  gui: (value) => (value instanceof Gui ? undefined : 'is not a Gui.'),
};

/** For each target and property, what takes it from the tween that has it. */
const releasesOf = /*#__PURE__*/ new WeakMap<object, Map<string, () => void>>();

/** The newest tween of a property has it. One that is left with none is cancelled. */
function takeOver(target: object, tracks: Map<string, Track>, tween: RunningTween): void {
  const releases = releasesOf.get(target) ?? new Map<string, () => void>();
  releasesOf.set(target, releases);
  for (const name of tracks.keys()) {
    const release = () => tracks.delete(name) && !tracks.size && tween.cancel();
    releases.get(name)?.();
    releases.set(name, release);
    tween.onEnd.add(() => releases.get(name) === release && releases.delete(name));
  }
}

/**
 * Moves numbers and colours to new values on the GUI's clock. For a widget that is in no GUI yet, it waits for one.
 * If the widget leaves its GUI, the values jump to their end.
 */
export function animate<Target extends object>(
  target: Target,
  to: NoInfer<TweenValues<Target>>,
  options: NoInfer<TweenOptions<Target>> = {},
): Tween {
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
  const tracks = new Map(names.map((name) => [name, new Track(target, name, ends[name], starts[name])]));
  const curve = typeof easing === 'string' ? EASINGS[easing] : easing;

  function end(outcome: boolean): void {
    try {
      if (tween.isRunning) tracks.forEach((track) => track.showEnd(yoyo && repeat % 2 !== 0));
    } finally {
      tween.end(outcome);
    }
  }

  function step(gui: Gui, elapsed: number): void {
    const time = (tween.elapsed += elapsed) - delay;
    if (gui.reducedMotion && !essential) return end(true);
    if (time < 0) return;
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
    tracks.forEach((track) => track.begin(() => stage.resources.makeProbe()));
    tween.onEnd.add(gui.on('destroy', () => end(false)));
    tween.onEnd.add(startTimer(host![NODE], 0, (elapsed) => step(gui, elapsed)));
    if (stage.destroyed) end(false);
    else step(gui, 0);
    return () => end(false);
  }

  const tween = new RunningTween(() => end(true));
  takeOver(target, tracks, tween);
  tracks.forEach((track) => track.showEnd(true));
  const stopWatching = whileAttached(host[NODE], begin);
  if (tween.isRunning) tween.onEnd.add(stopWatching);
  else stopWatching();
  return tween;
}
