import { checkFields, demand, UsageError } from '../../errors.js';
import { checkRepeat } from './animate.js';
import { RunningTween, type Tween } from './tween.js';

/** Starts one tween, or several that play together, or just does something. */
export type SequenceStep = () => Tween | readonly Tween[] | void;

/** Runs each step once the tweens of the one before have ended. If one of those is cut short, so is the sequence. */
export function sequence(steps: readonly SequenceStep[], options: { readonly repeat?: number } = {}): Tween {
  demand('sequence', 'steps', steps, (value) =>
    Array.isArray(value) && value.every((step) => typeof step === 'function')
      ? undefined
      : 'is not a list of functions. Write each step as () => animate(…), so that it starts in its turn.',
  );
  demand('sequence', 'options', options, (value) => checkFields(value, { repeat: checkRepeat }));
  let { repeat = 0 } = options;
  let playing: RunningTween[] = [];
  let index = 0;
  let elapsedBeforeRound = 0;
  let isFinishing = false;

  function advance(): void {
    while (whole.isRunning) {
      if (playing.some(({ outcome }) => outcome === false)) return whole.cancel();
      if (playing.some(({ isRunning }) => isRunning)) return;
      whole.elapsed += Math.max(0, ...playing.map(({ elapsed }) => elapsed));
      playing = [];
      if (index < steps.length) start(steps[index++]!);
      // Under reduced motion a round takes no time, and would go round for ever.
      else if (isFinishing || repeat-- === 0 || whole.elapsed === elapsedBeforeRound) whole.end(true);
      else [index, elapsedBeforeRound] = [0, whole.elapsed];
    }
  }

  function start(step: SequenceStep): void {
    try {
      const made: unknown[] = [step()].flat();
      if (made.some((each) => each instanceof Promise))
        throw new UsageError(
          'sequence',
          'a step returned a promise, which it cannot wait for or cancel. Return the tween itself.',
        );
      playing = made.filter((tween) => tween instanceof RunningTween);
    } catch (error) {
      whole.cancel();
      throw error;
    }
    for (const tween of playing) {
      if (!whole.isRunning) tween.cancel();
      else if (isFinishing) tween.finish();
      else tween.onEnd.add(advance);
    }
  }

  const whole = new RunningTween(() => {
    isFinishing = true;
    for (const tween of playing) tween.finish();
  });
  whole.onEnd.add(() => playing.forEach((tween) => tween.cancel()));
  advance();
  return whole;
}
