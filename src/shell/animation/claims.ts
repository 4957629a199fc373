import type { TweenTrack } from './track.js';
import type { RunningTween } from './tween.js';

/** For each target and property, what takes it from each tween that has it or waits for it, the oldest first. */
const releasesOf = /*#__PURE__*/ new WeakMap<object, Map<string, Set<() => void>>>();

/**
 * Puts a tween in line for its properties. The returned function takes them from every older tween, whether that is
 * running or still waiting out its delay. A tween that is left with no property is cancelled.
 */
export function claimProperties(
  target: object,
  tracks: Map<string, TweenTrack>,
  tween: RunningTween,
  comesBack: boolean,
): () => void {
  const byName = releasesOf.get(target) ?? new Map<string, Set<() => void>>();
  releasesOf.set(target, byName);

  const takeOvers = [...tracks.keys()].map((name) => {
    const line = byName.get(name) ?? new Set();
    const release = () => {
      line.delete(release);
      // A yoyo goes back to its start at once, or pulses that interrupt each other would creep.
      if (comesBack) tracks.get(name)?.showEnd(true);
      tracks.delete(name);
      if (!tracks.size) tween.cancel();
    };
    byName.set(name, line.add(release));
    tween.onEnd.add(() => line.delete(release));
    return () => {
      for (const older of line) {
        if (older === release || !line.has(release)) return;
        older();
      }
    };
  });
  return () => takeOvers.forEach((takeOver) => takeOver());
}
