import type { Sound } from '../core/cues.js';
import { messageOf } from '../files/file-error.js';
import { playSoon } from '../host/speaker.js';

/** Browsers differ in the formats that they decode, and only trying tells. */
async function decodeFirst(loaders: readonly (() => Promise<Uint8Array<ArrayBuffer>>)[]): Promise<AudioBuffer> {
  const errors: unknown[] = [];
  for (const load of loaders) {
    try {
      // An offline context can decode before the player has touched the page.
      return await new OfflineAudioContext(1, 1, 48_000).decodeAudioData((await load()).slice().buffer);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors.length > 1 ? new AggregateError(errors, errors.map(messageOf).join(' ')) : errors[0];
}

/** Plays through Web Audio, so that cues can overlap. Where there is none, as in Node or a worker, it is silent. */
export function soundOf(
  loaders: readonly (() => Promise<Uint8Array<ArrayBuffer>>)[],
  onError: (error: unknown) => void,
): Sound {
  if (typeof AudioContext !== 'function') return () => {};
  const decoded = decodeFirst(loaders);
  decoded.catch(onError);
  return (volume) =>
    playSoon(decoded, (context, buffer) => {
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(new GainNode(context, { gain: volume })).connect(context.destination);
      source.start();
    });
}
