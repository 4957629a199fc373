/** A cue that comes later than this would seem to belong to something else. */
const LATEST_MS = 150;

let speaker: AudioContext | undefined;

/** Calls `play` once the page's one audio context runs and `needed` has come, unless that takes too long. */
export function playSoon<Needed>(
  needed: Needed | Promise<Needed>,
  play: (context: AudioContext, needed: Needed) => void,
): void {
  // Until the player has done something, a browser only logs a warning for each try.
  if (
    typeof AudioContext !== 'function' ||
    (globalThis.navigator?.userActivation?.hasBeenActive === false && speaker?.state === 'suspended')
  )
    return;
  const asked = performance.now();
  const context = (speaker ??= new AudioContext());
  Promise.all([needed, context.resume()]).then(
    ([value]) => performance.now() - asked <= LATEST_MS && play(context, value),
    () => {},
  );
}
