import type { Sound } from '../core/cues.js';

/** A cue that comes later than this would seem to belong to something else. */
const LATEST_MS = 150;

let speaker: AudioContext | undefined;

/** Plays through Web Audio, so that cues can overlap. Where there is none, as in Node or a worker, it is silent. */
export function soundOf(load: () => Promise<Uint8Array<ArrayBuffer>>, onError: (error: unknown) => void): Sound {
  if (typeof AudioContext !== 'function') return () => {};
  // An offline context can decode before the player has touched the page.
  const decoded = load().then((bytes) => new OfflineAudioContext(1, 1, 48_000).decodeAudioData(bytes.slice().buffer));
  decoded.catch(onError);
  return (volume) => {
    const asked = performance.now();
    const context = (speaker ??= new AudioContext());
    Promise.all([decoded, context.resume()]).then(
      ([buffer]) => {
        if (performance.now() - asked > LATEST_MS) return;
        const source = new AudioBufferSourceNode(context, { buffer });
        source.connect(new GainNode(context, { gain: volume })).connect(context.destination);
        source.start();
      },
      () => {},
    );
  };
}
