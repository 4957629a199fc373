import { emit } from '../core/events.js';
import type { Node } from '../core/node.js';
import type { Stage } from '../core/stage.js';
import type { ColorScheme } from '../core/style/theme.js';
import { NO_INSETS } from '../geometry/insets.js';
import type { Point } from '../geometry/rect.js';
import { type CanvasMetrics, viewOf, type ViewSettings } from '../geometry/view.js';
import { AccessTree } from '../input/access-tree.js';
import { InputManager } from '../input/input-manager.js';
import type { GamepadInput, KeyInput, TextInput, WheelInput } from '../input/input.js';
import type { Client, MirrorView, PageUpdate, PointerMethod } from './client.js';
import { CuePlayer } from './cue-player.js';
import type { TypingLink } from './typing-link.js';

/** The mirror lags by this much, which keeps its cost out of frames, and spares a screen reader each tick of a score. */
const MIRROR_DELAY_MS = 100;

export type GuiColorScheme = ColorScheme | 'auto' | null;

export interface RuntimeSettings extends ViewSettings {
  readonly safeArea: boolean;
}

/** The GUI's side of its link to a page: its size on the canvas, its lifecycle, and what the page must be told. */
export class Runtime implements Client {
  readonly stage: Stage;
  readonly input: InputManager;
  readonly cues: CuePlayer;
  settings: RuntimeSettings;
  metrics: CanvasMetrics = { width: 0, height: 0, deviceRatio: 1, deviceSize: { width: 1, height: 1 } };
  reducedMotion = false;
  lift = 0;
  /** The first text widget that takes focus sets it, so that a game with none does not pay for the code. */
  typing: TypingLink | null = null;
  colorScheme: GuiColorScheme = null;
  /** Null with no page to ask. */
  #systemScheme: ColorScheme | null = null;
  #page: ((update: PageUpdate) => void) | null = null;
  #tree: AccessTree | null = null;
  #timeout: ReturnType<typeof setTimeout> | undefined;
  #cursor: string | null = null;
  /** The focus and the modal that the page was last told of. */
  #toldFocus: Node | null = null;
  #toldModal: Node | null = null;
  /** Describing a widget can settle layout, and so route input, before the page has heard of the focus. */
  #isDescribing = false;
  readonly #pauses = new Set<'game' | 'hidden'>();

  constructor(stage: Stage, settings: RuntimeSettings) {
    this.stage = stage;
    this.settings = settings;
    this.input = stage.input = new InputManager(stage);
    this.cues = new CuePlayer(stage, this.input, (vibration) => this.tell({ vibration }));
  }

  get wantsKeys(): boolean {
    return !this.stage.paused && (this.input.hasKeys || this.input.focusManager.hasFocusables);
  }

  get hasToldOfFocus(): boolean {
    return !this.#isDescribing && this.#toldFocus === this.input.focusManager.node;
  }

  get usedWheel(): boolean {
    return this.input.pointers.usedWheel;
  }

  connect(page: (update: PageUpdate) => void, mirrors: boolean): void {
    const { stage, input } = this;
    const { focusManager } = input;
    this.#page = page;
    if (mirrors) {
      this.#tree = stage.observer = new AccessTree(stage, focusManager, () => {
        this.#timeout ??= setTimeout(() => this.#flush(), MIRROR_DELAY_MS);
      });
    }
    input.onRouted = () => {
      const { cursor } = input.pointers;
      if (cursor !== this.#cursor) page({ cursor: (this.#cursor = cursor) });
      if (this.#isDescribing) return;
      // The next key must find DOM focus in the right place, so that cannot wait.
      if (!stage.inPass && (!this.hasToldOfFocus || this.#toldModal !== focusManager.modal)) this.#flush();
      else this.typing?.send();
    };
  }

  setMetrics(metrics: CanvasMetrics, settings = this.settings): void {
    this.metrics = metrics;
    this.settings = settings;
    const view = viewOf(metrics, settings);
    const margins = settings.safeArea ? view.unsafeInsets : NO_INSETS;
    const lift = Math.round((this.lift * metrics.deviceRatio) / view.deviceScale);
    if (!this.stage.destroyed)
      this.stage.setView(
        view,
        { ...margins, top: margins.top - lift, bottom: margins.bottom + lift },
        metrics.deviceSize,
      );
  }

  setLift(lift: number): void {
    this.lift = lift;
    this.setMetrics(this.metrics);
  }

  /** Maps a point from CSS pixels on the canvas to GUI coordinates. */
  toGui(x: number, y: number): Point {
    const { deviceRatio: ratio } = this.metrics;
    const { deviceScale: scale, deviceArea: area } = this.stage.view;
    // Multiplying and dividing by one ratio could move a point off a widget's first pixel.
    if (scale === ratio) return { x: x - area.left / scale, y: y - area.top / scale };
    return { x: (x * ratio - area.left) / scale, y: (y * ratio - area.top) / scale };
  }

  announce(text: string, interrupt: boolean): void {
    this.tell({ announcement: { text, isUrgent: interrupt } });
  }

  /** The GUI runs while there is no reason to pause. */
  setPaused(reason: 'game' | 'hidden', on: boolean): void {
    const { stage } = this;
    if (on) this.#pauses.add(reason);
    else this.#pauses.delete(reason);
    const paused = this.#pauses.size > 0;
    if (paused === stage.paused || stage.destroyed) return;
    stage.paused = paused;
    stage.clock.setPaused(paused);
    if (paused) this.input.reset();
    else stage.wake();
    this.tell({ paused });
    if (reason === 'game' || this.#page) emit(stage.root, paused ? 'pause' : 'resume');
  }

  pointer(method: PointerMethod, input: WheelInput): boolean {
    const { x, y } = this.toGui(input.x, input.y);
    const perPixel = this.metrics.deviceRatio / this.stage.view.deviceScale;
    const { deltaX = 0, deltaY = 0 } = input;
    return this.input[method]({ ...input, x, y, deltaX: deltaX * perPixel, deltaY: deltaY * perPixel });
  }

  key(method: 'keyDown' | 'keyUp', input: KeyInput): boolean {
    return this.input[method](input);
  }

  gamepads(pads: readonly (GamepadInput | null)[]): void {
    this.input.gamepads(pads);
  }

  textInput(id: number, input: TextInput): void {
    this.typing?.hear(id, input);
  }

  /** Tells the page something. With no page it does nothing. */
  tell(update: PageUpdate): void {
    this.#page?.(update);
  }

  blur(): void {
    this.input.reset();
  }

  setHidden(hidden: boolean): void {
    this.setPaused('hidden', hidden);
  }

  setReducedMotion(reduced: boolean): void {
    if (reduced === this.reducedMotion) return;
    this.reducedMotion = reduced;
    // The page's first word comes while the GUI is still being constructed, and is no change.
    if (this.#page) emit(this.stage.root, 'motionChange', { reducedMotion: reduced });
  }

  setColorScheme(scheme: GuiColorScheme): void {
    this.colorScheme = scheme;
    this.stage.setColorScheme(scheme === 'auto' ? this.#systemScheme : scheme);
  }

  setPrefersDark(dark: boolean): void {
    this.#systemScheme = dark ? 'dark' : 'light';
    this.setColorScheme(this.colorScheme);
  }

  setCoarsePointer(isCoarse: boolean): void {
    this.stage.setCoarsePointer(isCoarse);
  }

  focus(id: number | null): void {
    const node = id === null ? null : this.#tree?.nodeOf(id);
    if (node !== undefined) this.input.focus(node);
  }

  activate(id: number): void {
    const node = this.#tree?.nodeOf(id);
    if (node) this.input.activate(node);
  }

  destroy(): void {
    clearTimeout(this.#timeout);
    this.#page = this.#tree = this.input.onRouted = null;
  }

  #flush(): void {
    const { node, modal } = this.input.focusManager;
    const focused = !!node && node !== this.#toldFocus;
    this.#toldFocus = node;
    this.#toldModal = modal;
    if (this.stage.destroyed) return;
    this.#isDescribing = true;
    const patch = this.#tree?.takePatch();
    this.#isDescribing = false;
    this.tell({ focused, mirror: patch && { patch, view: this.mirrorView } });
    this.typing?.send();
    clearTimeout(this.#timeout);
    this.#timeout = this.#tree?.isBehind ? setTimeout(() => this.#flush()) : undefined;
  }

  get mirrorView(): MirrorView {
    const { width, height } = this.metrics.deviceSize;
    const { deviceScale: scale, deviceArea: area } = this.stage.view;
    return { x: area.left / width, y: area.top / height, scaleX: scale / width, scaleY: scale / height };
  }
}
