import type { Node } from './node.js';
import type { Stage } from './stage.js';

/** Steps that are further apart than this are single changes, and a widget is at rest this long after its last. */
const REST_MS = 120;
/** A widget is in motion from this step on. One change, or one that is taken back, is drawn exactly. */
const STEPS_TO_MOVE = 3;

/** The recent steps of one widget: changes of place, transform or opacity, of which each frame counts one. */
export class Motion {
  isMoving = false;
  steps = 0;
  /** The last step that scaled or turned it. */
  lastReshape = -Infinity;
  /** The step from which a bitmap is worth trying. */
  firstCachedStep = STEPS_TO_MOVE;
  /** It rises while the content changes so often that the bitmap is drawn for nothing. */
  waste = 0;
  lastTime = -Infinity;

  /** Whether its scale or rotation is changing, and not only its place or opacity. */
  get isReshaping(): boolean {
    return this.steps - this.lastReshape < STEPS_TO_MOVE;
  }
}

/** Tells the widgets that change frame after frame from those that change once, and brings the former to rest. */
export class MotionTracker {
  readonly moving = new Set<Node>();
  readonly #stage: Stage;
  /** Those that have taken a step that no frame has counted yet. */
  readonly #pending = new Set<Node>();
  /** Those whose animation has ended since the last frame. */
  readonly #ended = new Set<Node | null>();
  #stopWaiting: (() => void) | null = null;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  noteStep(node: Node, reshapes: boolean): void {
    const motion = (node.ownExtras.motion ??= new Motion());
    if (reshapes) motion.lastReshape = motion.steps;
    this.#pending.add(node);
  }

  /** An animation of a widget, or of its children, has ended. Its last frame is exact, with no wait for more steps. */
  noteEnd(node: Node): void {
    this.#ended.add(node);
  }

  /** Takes in what has been noted since the last frame. */
  update(): void {
    if (this.#pending.size) this.#countSteps();
    const ended = this.#ended;
    if (!ended.size) return;
    for (const node of this.moving) if (ended.has(node) || ended.has(node.parent)) this.#rest(node);
    ended.clear();
  }

  /** Forgets a widget that is hidden, detached or at rest. */
  forget(node: Node): void {
    if (!node.extras.motion) return;
    node.ownExtras.motion = null;
    this.#pending.delete(node);
    this.moving.delete(node);
    if (this.moving.size) return;
    this.#stopWaiting?.();
    this.#stopWaiting = null;
  }

  /** Where no time has passed, nothing has moved. */
  #countSteps(): void {
    const { now } = this.#stage.clock;
    for (const node of this.#pending) {
      const motion = node.extras.motion!;
      const gap = now - motion.lastTime;
      motion.lastTime = now;
      if (gap >= REST_MS && !motion.isMoving) {
        motion.lastReshape -= motion.steps;
        motion.steps = 0;
      }
      if (gap > 0) motion.steps++;
      if (motion.steps < STEPS_TO_MOVE || motion.isMoving) continue;
      motion.isMoving = true;
      this.moving.add(node);
    }
    this.#pending.clear();
    this.#waitForRest(REST_MS);
  }

  #waitForRest(delay: number): void {
    if (this.moving.size) this.#stopWaiting ??= this.#stage.clock.after(delay, () => this.#bringToRest());
  }

  #bringToRest(): void {
    const { now } = this.#stage.clock;
    let soonest = REST_MS;
    for (const node of this.moving) {
      const left = node.extras.motion!.lastTime + REST_MS - now;
      if (left > 0) soonest = Math.min(soonest, left);
      else this.#rest(node);
    }
    this.#stopWaiting = null;
    this.#waitForRest(soonest);
  }

  #rest(node: Node): void {
    this.forget(node);
    this.#stage.damage(node.parent, node.bounds);
    this.#stage.observer?.noteChanged(node, true);
  }
}
