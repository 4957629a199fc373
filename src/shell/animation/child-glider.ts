import { startTimer } from '../../core/event-tools.js';
import { subscribe } from '../../core/events.js';
import { mirrors } from '../../core/direction.js';
import { NODE, type Node } from '../../core/node.js';
import type { Stage } from '../../core/stage.js';
import { setGroup } from '../../core/tree.js';
import type { Widget } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import type { Point } from '../../geometry/rect.js';
import type { View } from '../../geometry/view.js';
import type { Gui } from '../../gui/gui.js';
import { LeavingPictures, type Pose } from './leaving-pictures.js';

/** What `glide()` was given, with the defaults filled in. */
export interface GlideRules {
  readonly duration: number;
  readonly curve: (time: number) => number;
  /** How a child looks before it has come, and once it has gone. */
  readonly away: Pose;
}

/** One child: where layout last put it, and how far it is shown from there. */
interface Track {
  x: number;
  y: number;
  /** Its distance from its place when it started to move, and the time since. */
  shift: Point;
  moveTime: number;
  enterTime: number;
}

const gliding = /*#__PURE__*/ new WeakSet<Node>();

/** Where layout has put a container. An ancestor that glides its children smooths all that lies above it. */
function originOf(container: Node): Point {
  const origin = { x: 0, y: 0 };
  for (let node = container; node.parent && !gliding.has(node.parent); node = node.parent) {
    origin.x += node.x;
    origin.y += node.y;
  }
  return origin;
}

/**
 * Animates the children of one container while that is in a GUI. Layout puts each in its new place at once, and a
 * transform that shrinks to nothing shows it on its way there, so no frame of the motion needs layout.
 */
export class ChildGlider {
  readonly #node: Node;
  readonly #stage: Stage;
  /** Null once the container has no such motion. */
  readonly #readRules: () => GlideRules | null;
  readonly #tracks = new Map<Node, Track>();
  readonly #pictures: LeavingPictures;
  readonly #watched = new WeakSet<() => void>();
  readonly #stopListening: () => void;
  #origin: Point = { x: 0, y: 0 };
  #view: View | null = null;
  /** The frame in which it last could not be seen. What happens before it is painted needs no animation. */
  #unseenIn: number;
  #stopTimer: (() => void) | null = null;

  constructor(container: Widget, stage: Stage, readRules: () => GlideRules | null) {
    this.#node = container[NODE];
    this.#stage = stage;
    this.#readRules = readRules;
    this.#pictures = new LeavingPictures(container, stage);
    this.#unseenIn = stage.paintCount;
    this.#stopListening = subscribe(stage.root, 'settle', () => this.#followLayout());
  }

  stop(): void {
    this.#stopListening();
    this.#finish();
  }

  /** Null where changes should show at once. */
  get #activeRules(): GlideRules | null {
    const stage = this.#stage;
    if (this.#node.hidden) this.#unseenIn = stage.paintCount;
    const isSeen = stage.paintCount > this.#unseenIn && stage.view === this.#view && !stage.destroyed;
    const rules = this.#readRules();
    return isSeen && rules?.duration && !(stage.root.widget as Gui).reducedMotion ? rules : null;
  }

  #followLayout(): void {
    const node = this.#node;
    const rules = this.#activeRules;
    this.#view = this.#stage.view;
    if (rules) gliding.add(node);
    else this.#finish();
    const origin = originOf(node);
    const slip = { x: this.#origin.x - origin.x, y: this.#origin.y - origin.y };
    this.#origin = origin;
    const children: Node[] = [];
    for (let child = node.first; child; child = child.nextSibling) if (!child.collapsed) children.push(child);
    const isMoved = (child: Node) => child.x !== this.#tracks.get(child)?.x || child.y !== this.#tracks.get(child)?.y;
    const fresh = [...this.#pictures.all].filter(({ time }) => !time);
    if (children.length === this.#tracks.size && !fresh.length && !children.some(isMoved)) return;

    // A container that is centred moves as it grows. Its children go on from where they were on the screen.
    for (const leaver of this.#pictures.all)
      leaver.rect = { ...leaver.rect, x: leaver.rect.x + slip.x, y: leaver.rect.y + slip.y };
    for (const child of this.#tracks.keys()) if (child.collapsed) this.#forget(child);
    for (const child of children) this.#track(child, slip, rules);
    if (rules) this.#step(0);
  }

  #track(child: Node, slip: Point, rules: GlideRules | null): void {
    const known = this.#tracks.get(child);
    const { x, y } = child;
    if (!known) {
      this.#tracks.set(child, { x, y, shift: { x: 0, y: 0 }, moveTime: Infinity, enterTime: rules ? 0 : Infinity });
      return this.#watchLeaving(child);
    }
    const jump = { x: known.x + slip.x - x, y: known.y + slip.y - y };
    if (rules && (jump.x || jump.y)) {
      const left = 1 - progressOf(rules, known.moveTime);
      known.shift = { x: known.shift.x * left + jump.x, y: known.shift.y * left + jump.y };
      known.moveTime = 0;
    }
    Object.assign(known, { x, y });
  }

  /** This is the last moment at which a child that leaves still has its layout. */
  #watchLeaving(child: Node): void {
    const { onUnlink } = child;
    if (onUnlink && this.#watched.has(onUnlink)) return;
    child.onUnlink = () => {
      onUnlink?.call(this.#node.widget);
      if (this.#tracks.delete(child) && this.#node.stage === this.#stage && this.#activeRules)
        this.#pictures.capture(child);
    };
    this.#watched.add(child.onUnlink);
  }

  #step(elapsed: number): void {
    const rules = this.#activeRules;
    if (!rules) return this.#finish();
    let isRunning = false;
    for (const [child, track] of this.#tracks) {
      if (Math.min(track.moveTime, track.enterTime) >= rules.duration) continue;
      track.moveTime += elapsed;
      track.enterTime += elapsed;
      const left = 1 - progressOf(rules, track.moveTime);
      const pose = poseAt(rules.away, 1 - progressOf(rules, track.enterTime));
      const isDone = Math.min(track.moveTime, track.enterTime) >= rules.duration;
      this.#show(
        child,
        isDone ? null : { ...pose, x: pose.x + track.shift.x * left, y: pose.y + track.shift.y * left },
      );
      isRunning ||= !isDone;
    }
    for (const leaver of this.#pictures.all) {
      // Any time at all marks it as seen.
      leaver.time += elapsed || Number.MIN_VALUE;
      leaver.pose = poseAt(rules.away, progressOf(rules, leaver.time));
      if (leaver.time >= rules.duration) this.#pictures.drop(leaver);
      else if (elapsed) this.#node.widget.redraw();
    }
    if (isRunning || this.#pictures.all.size) this.#stopTimer ??= startTimer(this.#node, 0, (time) => this.#step(time));
    else this.#endTimer();
  }

  #show(child: Node, pose: Pose | null): void {
    const { transform, opacity, ...rest } = child.extras.group;
    if (!pose) {
      if (transform || opacity !== undefined) setGroup(this.#node, child, rest);
      return;
    }
    // Groups are given from left to right, and these places are as they show.
    const x = mirrors(this.#node) ? -pose.x : pose.x;
    setGroup(this.#node, child, { ...rest, opacity: pose.opacity, transform: { x, y: pose.y, scale: pose.scale } });
  }

  #forget(child: Node): void {
    this.#show(child, null);
    this.#tracks.delete(child);
  }

  #endTimer(): void {
    this.#stopTimer?.();
    this.#stopTimer = null;
  }

  #finish(): void {
    gliding.delete(this.#node);
    for (const leaver of this.#pictures.all) this.#pictures.drop(leaver);
    if (!this.#stopTimer) return;
    this.#endTimer();
    for (const [child, track] of this.#tracks) {
      track.moveTime = track.enterTime = Infinity;
      this.#show(child, null);
    }
  }
}

const progressOf = ({ curve, duration }: GlideRules, time: number) => (time >= duration ? 1 : curve(time / duration));

function poseAt(away: Pose, share: number): Pose {
  const scale = Math.max(0, 1 + (away.scale - 1) * share);
  return { x: away.x * share, y: away.y * share, scale, opacity: clamp(1 + (away.opacity - 1) * share, 0, 1) };
}
