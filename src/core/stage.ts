import { type Insets, NO_INSETS } from '../geometry/insets.js';
import {
  copyBox,
  coverPixels,
  type EdgeBox,
  growBox,
  intersect,
  isEmpty,
  makeBox,
  moveBox,
  type Size,
} from '../geometry/rect.js';
import { isUpright, type Matrix } from '../geometry/transform.js';
import type { View } from '../geometry/view.js';
import type { CanvasPainter } from '../paint/canvas-painter.js';
import { Display, type Scene } from '../paint/display.js';
import type { CanvasLike, Platform } from '../platform.js';
import { Clock } from './clock.js';
import { Compositor } from './compositor.js';
import { toGui, toParent } from './coordinates.js';
import type { Cue } from './cues.js';
import type { GuiEvent, KeyEvent } from './event-types.js';
import { emit, guard, listens, report } from './events.js';
import { MotionTracker } from './motion.js';
import type { Node } from './node.js';
import { abandonLayout, MOST_ROUNDS, runPasses } from './passes/layout.js';
import { sceneOf } from './passes/scene.js';
import { Resources } from './resources.js';
import { BOUNDS, EVERYTHING, mark, RESIZE, SHIFTED } from './stale.js';
import { refreshFollowers } from './style/live.js';
import type { ColorScheme } from './style/theme.js';
import { refreshSheet } from './style/theming.js';
import { applyEveryWhen } from './style/when.js';

/** What the stage tells the input layer, which it cannot import. */
export interface StageInput {
  /** Widgets have been hidden, disabled or detached. */
  forgetGone(): void;
  /** Layout has changed, so focus may need a new home and, with `hover`, other widgets may be under the pointers. */
  afterLayout(hover: boolean): void;
  /** Whether handlers are running for a pointer. */
  readonly isRouting: boolean;
  readonly focusedNode: Node | null;
  /** Null until the player has done anything. */
  readonly device: string | null;
  /** Focuses a widget or its first focusable descendant, or with null nothing. Returns whether it could. */
  focus(node: Node | null): boolean;
}

/** Something that keeps a copy of the tree. */
export interface StageObserver {
  /** The widget may differ, and with `deep` its descendants too. */
  noteChanged(node: Node, deep: boolean): void;
  noteRemoved(node: Node): void;
  /** Its children are in a new order. */
  reordered(node: Node): void;
}

/** Sees an event before any handler, and returns those of the widgets on its way that may have it. */
export type EventFilter = (event: GuiEvent, nodes: readonly Node[]) => readonly Node[];

/** The language of a GUI, for screen readers, and the source of the library's own words. */
export interface Locale {
  /** A BCP 47 tag, such as `'pt-BR'`. */
  readonly language: string;
  /** Gives the words for a key such as `'gesso.cancel'`, with the arguments in place. */
  translate(key: string, english: string, args?: Readonly<Record<string, string | number>>): string;
}

/** Watches a GUI at work, for `gesso-gui/debug`. */
export interface StageProbe {
  count(work: 'claims' | 'resizes' | 'draws'): void;
  /** Times what happens until the returned function is called. */
  time(phase: 'layout' | 'paint'): () => void;
  saw(event: GuiEvent): void;
  /** A frame has done its work. */
  frameEnded(): void;
}

export interface Shortcut {
  readonly node: Node;
  readonly keys: string;
  readonly run: ((event: KeyEvent) => unknown) | undefined;
}

/** Something drawn above all widgets, outside layout. */
export interface Overlay {
  /** What it covers, in GUI coordinates. */
  readonly areas: readonly EdgeBox[];
  /** Called before each repaint, to damage what has changed. */
  updateOverlay(): void;
  drawOverlay(painter: CanvasPainter, space: Matrix): void;
}

/** A widget that moves away when hovered would otherwise be chased for ever. */
const MOST_HOVER_ROUNDS = 3;

/** What all the widgets of one GUI share, and the running of its frames. */
export class Stage {
  readonly root: Node;
  readonly display: Display;
  readonly resources: Resources;
  readonly clock: Clock;
  readonly platform: Platform;
  readonly motion = new MotionTracker(this);
  readonly compositor = new Compositor(this);
  readonly overlays = new Set<Overlay>();
  readonly modals = new Set<Node>();
  readonly shortcuts = new Set<Shortcut>();
  readonly filters = new Set<EventFilter>();
  /** Run in each frame after its timers, and again wherever the game may have moved since. */
  readonly beforePaint = new Set<() => void>();
  /** Errors from hooks, held until the pass is over. */
  readonly failures: [error: unknown, node: Node][] = [];
  colorScheme: ColorScheme | null = null;
  locale: Locale | null = null;
  /** What `when` rules take the pointer to be. */
  pointerKind: 'coarse' | 'fine' = 'fine';
  /** False until some widget has a layout direction, which spares the search for one. */
  hasDirections = false;
  input: StageInput | null = null;
  observer: StageObserver | null = null;
  probe: StageProbe | null = null;
  /** Leaves out the widgets that share their Tab stop with another, as radio buttons do. */
  pickTabStops: ((order: Node[], focused: Node | null) => Node[]) | null = null;
  /** Called when there is new work for a frame. */
  onWake: (() => void) | null = null;
  onCue: ((cue: Cue, node: Node, type: string) => void) | null = null;
  view: View = { width: 0, height: 0, deviceScale: 1, deviceArea: makeBox(), unsafeInsets: NO_INSETS };
  /** What layout keeps clear of, inside the view. */
  margins = NO_INSETS;
  /** Counts the times that focus has been brought up to date, so as to tell which widgets are new since. */
  epoch = 0;
  /** Changes whenever a widget may have become one that can take focus. */
  focusablesVersion = 0;
  /** Changes whenever the painted area may have. */
  inkVersion = 0;
  /** Counts the frames that have painted. */
  paintCount = 0;
  scalesDown = true;
  /** The widget whose `doDraw` is running. */
  drawing: Node | null = null;
  /** Whether a pass is running. Hooks then see geometry as it stands. */
  inPass = false;
  paused = false;
  destroyed = false;

  readonly #scratch = makeBox();
  #later: (() => void)[] = [];
  readonly #emitResize = () => emit(this.root, 'resize');
  #settling = false;
  #woken = false;
  /** Made once for each view. */
  #scene: Scene | null = null;

  constructor(root: Node, canvas: CanvasLike, platform: Platform) {
    this.root = root;
    this.platform = platform;
    this.display = new Display(canvas, platform, () => this.#repaintAfresh());
    this.resources = new Resources(root, platform, () => this.#dropBitmaps());
    this.clock = new Clock(
      () => platform.now(),
      () => this.wake(),
    );
    root.stage = this;
    refreshSheet(root);
    refreshFollowers(root);
    mark(root, EVERYTHING);
  }

  get hasWork(): boolean {
    return this.root.stale !== 0 || this.#woken || !this.display.damage.isEmpty;
  }

  wake(): void {
    this.#woken = true;
    this.onWake?.();
  }

  /** Makes the next settling work out hover and focus again, though layout has not changed. */
  refreshLater(): void {
    mark(this.root, BOUNDS);
  }

  /** Sets how the GUI lies on the canvas, and the canvas's size in device pixels. */
  setView(view: View, margins: Insets, device: Size): void {
    if (view.deviceScale !== this.view.deviceScale) this.#dropBitmaps();
    this.view = view;
    this.#scene = null;
    this.margins = margins;
    // A new size resets the context.
    this.resources.fonts.giveBack();
    this.display.resize(device, view.deviceArea);
    mark(this.root, RESIZE | SHIFTED);
    applyEveryWhen(this);
    // Handlers that are added just after construction hear of the first size too.
    if (!this.#later.includes(this.#emitResize)) this.#later.push(this.#emitResize);
  }

  /** Lets go of a widget that is leaving. */
  release(node: Node): void {
    this.modals.delete(node);
    this.compositor.release(node);
    this.observer?.noteRemoved(node);
  }

  setColorScheme(scheme: ColorScheme | null): void {
    if (scheme === this.colorScheme) return;
    this.colorScheme = scheme;
    this.root.walk(refreshSheet);
  }

  setCoarsePointer(isCoarse: boolean): void {
    const kind = isCoarse ? 'coarse' : 'fine';
    if (kind === this.pointerKind) return;
    this.pointerKind = kind;
    applyEveryWhen(this);
  }

  /** Marks a box, in a node's coordinates or with no node in the GUI's, for repainting. */
  damage(node: Node | null, box: EdgeBox): void {
    if (isEmpty(box) || node?.hidden) return;
    if (!node) this.inkVersion++;
    const area = copyBox(this.#scratch, box);
    for (let step = node; step; step = step.parent) {
      const { cache, clip, matrix } = step.extras;
      if (cache) this.compositor.damage(step, area);
      toParent(step, area);
      // A bitmap in motion is copied to the nearest whole pixel, which under a turn may be just outside a clipped area.
      if (matrix && !isUpright(matrix)) growBox(area, 2, 2);
      if (clip && isEmpty(intersect(area, clip))) return;
    }
    if (!this.display.damage.isFull) this.display.damage.add(this.toDevice(null, area));
  }

  /** Maps `box` from a node's coordinates to the whole device pixels that it touches. */
  toDevice(node: Node | null, box: EdgeBox): EdgeBox {
    const { deviceScale: scale, deviceArea: area } = this.view;
    return isEmpty(toGui(node, box, true)) ? box : moveBox(coverPixels(box, scale), area.left, area.top);
  }

  /** Sends an event once the passes are over, when its handlers can read geometry. */
  emitLater(node: Node, type: string): void {
    if (listens(node, type)) this.runLater(node, () => emit(node, type));
  }

  /** Calls `run` once the passes are over, unless the widget has left by then. */
  runLater(node: Node, run: () => void): void {
    this.#later.push(() => node.stage === this && guard(this, node, run));
  }

  /** Brings layout, and then hover, up to date. */
  settle(): void {
    if (this.inPass || !this.root.stale) return;
    // A handler that reads geometry gets it, and leaves the rest to the outer call.
    if (this.#settling) {
      this.#layOut();
      // The outer call must still see that there was a change, to bring hover and focus up to date.
      return this.refreshLater();
    }
    this.#settling = true;
    try {
      for (let round = 1; this.root.stale || this.#later.length; round++) {
        const settled = this.#layOut();
        const calls = this.#later;
        this.#later = [];
        if (!settled) break;
        for (const call of calls) call();
        emit(this.root, 'settle');
        this.input?.afterLayout(round <= MOST_HOVER_ROUNDS);
        if (round < MOST_ROUNDS) continue;
        abandonLayout(this);
        this.#later = [];
      }
    } finally {
      this.#settling = false;
    }
    this.#raiseFailures();
  }

  /** Runs timers, layout and painting. Returns whether any pixel was painted. */
  frame(now?: number): boolean {
    if (this.inPass || this.destroyed) return false;
    this.clock.tick(now);
    this.followGame();
    return this.paint();
  }

  /** Lets widgets read what the game changes without telling them. */
  followGame(): void {
    if (this.beforePaint.size) for (const run of [...this.beforePaint]) run();
  }

  /** Returns whether any pixel was painted. */
  paint(): boolean {
    this.resources.checkFonts();
    this.settle();
    this.motion.update();
    const scene = (this.#scene ??= sceneOf(this));
    if (!this.display.damage.isEmpty) this.display.simplifyDamage(scene);
    const stopTiming = this.probe?.time('paint');
    if (this.#woken) for (const overlay of this.overlays) overlay.updateOverlay();
    this.#woken = false;
    const paints = !this.display.damage.isEmpty && !this.destroyed;
    if (paints) this.paintCount++;
    this.inPass = true;
    try {
      if (paints) this.display.repaint(scene);
    } finally {
      this.inPass = false;
    }
    this.compositor.endFrame();
    stopTiming?.();
    this.probe?.frameEnded();
    this.#raiseFailures();
    return paints;
  }

  destroy(): void {
    this.root.extras.followers?.forEach(({ stop }) => stop?.());
    this.filters.clear();
    this.onWake = this.onCue = this.input = this.observer = this.probe = null;
    this.resources.destroy();
    this.clock.clear();
    this.overlays.clear();
    this.display.destroy();
    this.#dropBitmaps();
  }

  #dropBitmaps(): void {
    this.display.dropCaches();
    this.compositor.dropAll();
  }

  /** A canvas whose context was lost comes back blank, and so may every bitmap. */
  #repaintAfresh(): void {
    if (this.destroyed) return;
    this.#dropBitmaps();
    this.display.damage.reset(this.view.deviceArea);
    this.wake();
  }

  #layOut(): boolean {
    this.inPass = true;
    const stopTiming = this.probe?.time('layout');
    this.resources.fonts.borrow(this.display.context);
    try {
      for (let round = 0; this.root.stale; round++) {
        if (round === MOST_ROUNDS) {
          abandonLayout(this);
          return false;
        }
        runPasses(this);
      }
      return true;
    } finally {
      this.inPass = false;
      this.resources.fonts.giveBack();
      stopTiming?.();
    }
  }

  /** Errors from hooks go to the `error` event. With no listener, the first is thrown to whoever ran the pass. */
  #raiseFailures(): void {
    if (!this.failures.length) return;
    const failures = this.failures.splice(0);
    if (!listens(this.root, 'error')) throw failures[0]![0];
    for (const [error, node] of failures) report(this, error, node);
  }
}
