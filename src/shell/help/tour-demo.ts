import { activate } from '../../core/activation.js';
import { NODE } from '../../core/node.js';
import { textOf } from '../../core/readable.js';
import type { Widget } from '../../core/widget.js';
import { graphemeEnds } from '../../text/graphemes.js';
import { animate } from '../animation/animate.js';
import { sequence, type SequenceStep } from '../animation/sequence.js';
import type { TourPage } from './tour-page.js';
import { subscribe } from '../../core/events.js';
import type { EventFilter } from '../../core/stage.js';

const TYPING_MS = 90;

/** Plays a page's demonstration on a target, and returns what undoes it. `beforeTap` runs just before a real click. */
export function demonstrate(
  demo: NonNullable<TourPage['demo']>,
  target: Widget,
  finger: Widget,
  beforeTap: () => void,
): () => void {
  const field = target as Widget & { text: string };
  const textBefore = field.text;
  let isPlayers = false;
  /** Nobody hears of it, or a bound setting would save it. */
  function show(text: string): void {
    const mute: EventFilter = ({ type }, nodes) => (type === 'change' || type === 'editText' ? [] : nodes);
    const filters = target[NODE].stage?.filters;
    filters?.add(mute);
    if (!isPlayers) field.text = text;
    filters?.delete(mute);
  }
  // The player needs the time to read, with or without motion.
  const pause = (duration: number) => () => animate(finger, {}, { duration, essential: true });
  const steps: SequenceStep[] = [
    () =>
      animate(
        finger,
        { opacity: 1, x: 0, y: 0, scale: 1 },
        { from: { opacity: 0, x: 36, y: 48, scale: 1.3 }, duration: 500, delay: 300 },
      ),
    pause(400),
    () => animate(finger, { scale: 0.7 }, { duration: 120, repeat: 1, yoyo: true }),
  ];
  const leave = () => animate(finger, { opacity: 0 });
  if (demo === 'tap') steps.push(() => (beforeTap(), activate(target[NODE], 'code')), leave);
  else if (demo !== 'point') {
    const text = textOf(demo.type);
    steps.push(leave, ...graphemeEnds(text).flatMap((end) => [() => show(text.slice(0, end)), pause(TYPING_MS)]));
  }
  // What the player types stays.
  const stopWatching = typeof demo === 'object' ? subscribe(target[NODE], 'editText', () => (isPlayers = true)) : null;
  finger.unhide();
  const playing = sequence(steps);
  return () => {
    playing.cancel();
    finger.hide();
    stopWatching?.();
    if (typeof demo === 'object') show(textBefore);
  };
}
