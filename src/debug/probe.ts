import type { GuiEvent } from '../core/event-types.js';
import type { Stage, StageProbe } from '../core/stage.js';
import { checkFunction, demand } from '../errors.js';
import { areaOf, type EdgeBox } from '../geometry/rect.js';
import type { Gui } from '../gui/gui.js';
import { stageOf } from './facts.js';

/** The work of one frame, with that of any layout since the last. */
export interface FrameStats {
  /** How many widgets were measured, laid out and painted. */
  readonly claims: number;
  readonly resizes: number;
  readonly draws: number;
  /** The rectangles that were repainted, and their area in device pixels. */
  readonly regions: number;
  readonly pixels: number;
  readonly layoutMs: number;
  /** The time to issue the drawing. A browser rasterises it later. */
  readonly paintMs: number;
}

interface Watcher {
  onFrame?(stats: FrameStats): void;
  onEvent?(event: GuiEvent): void;
  /** The damage of widgets, in device pixels, before any overlay adds its own. */
  onDamage?(boxes: readonly EdgeBox[]): void;
}

const noWork = () => ({ claims: 0, resizes: 0, draws: 0, regions: 0, pixels: 0, layoutMs: 0, paintMs: 0 });

class Probe implements StageProbe {
  readonly watchers = new Set<Watcher>();
  readonly #stage: Stage;
  #stats = noWork();

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  count(work: 'claims' | 'resizes' | 'draws'): void {
    this.#stats[work]++;
  }

  time(phase: 'layout' | 'paint'): () => void {
    if (phase === 'paint') {
      const { boxes } = this.#stage.display.damage;
      Object.assign(this.#stats, { regions: boxes.length, pixels: boxes.reduce((sum, box) => sum + areaOf(box), 0) });
      if (boxes.length) for (const watcher of this.watchers) watcher.onDamage?.(boxes);
    }
    const start = performance.now();
    return () => (this.#stats[`${phase}Ms`] += performance.now() - start);
  }

  saw(event: GuiEvent): void {
    for (const watcher of this.watchers) watcher.onEvent?.(event);
  }

  frameEnded(): void {
    const stats = this.#stats;
    this.#stats = noWork();
    if (stats.claims || stats.resizes || stats.regions) for (const watcher of this.watchers) watcher.onFrame?.(stats);
  }
}

/** A GUI that nobody watches has no probe, and pays nothing. */
export function watch(stage: Stage, watcher: Watcher): () => void {
  const probe = (stage.probe ??= new Probe(stage)) as Probe;
  probe.watchers.add(watcher);
  return () => {
    if (probe.watchers.delete(watcher) && !probe.watchers.size) stage.probe = null;
  };
}

/** Calls `listener` after each frame in which widgets were laid out or repainted, until the returned function is called. */
export function watchFrames(gui: Gui, listener: (stats: FrameStats) => void): () => void {
  demand('watchFrames', 'listener', listener, checkFunction);
  return watch(stageOf('watchFrames', gui), { onFrame: listener });
}

/** These come with nearly every frame. */
const NOISE = /^(settle|repack|regroup|rollover|mouse(Motion|Hold|Drag))$/;

/** Shows `listener` each event before its handlers, less those of layout and motion, until the returned function is called. */
export function watchEvents(gui: Gui, listener: (event: GuiEvent) => void): () => void {
  demand('watchEvents', 'listener', listener, checkFunction);
  return watch(stageOf('watchEvents', gui), { onEvent: (event) => NOISE.test(event.type) || listener(event) });
}
