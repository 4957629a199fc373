import { emit, guard } from '../core/events.js';
import { NODE } from '../core/node.js';
import { checkText, textOf, type TextSource } from '../core/readable.js';
import { Stack } from '../core/stack.js';
import { type Locale, Stage } from '../core/stage.js';
import { EVERYTHING, mark } from '../core/stale.js';
import { defaultTheme } from '../core/style/default-theme.js';
import { frozen } from '../core/style/plain-data.js';
import type { Theme } from '../core/style/theme.js';
import { demandNoStrayFields } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';
import {
  type Check,
  checkBoolean,
  checkChoice,
  checkFields,
  checkFraction,
  checkFunction,
  checkNumber,
  checkPositive,
  checkSize,
  demand,
} from '../errors.js';
import { inset, type Insets } from '../geometry/insets.js';
import type { Point, Size } from '../geometry/rect.js';
import type { Scaling } from '../geometry/view.js';
import { demandFreeCanvas } from '../host/canvas-sizer.js';
import { domPlatform, isDomCanvas } from '../host/dom-platform.js';
import { CONNECT, type Connect, connectCanvas, type Host, metricsOf } from '../host/hosts.js';
import { type GuiColorScheme, Runtime, type RuntimeSettings } from '../host/runtime.js';
import { hitTest } from '../input/hit-test.js';
import type { GuiInput } from '../input/input.js';
import { type CanvasLike, checkCanvas, defaultPlatform } from '../platform.js';
import type { GuiEvents, GuiMethods, GuiOptions } from './gui-types.js';

const oneOf =
  (...choices: string[]): Check =>
  (value) =>
    checkChoice(value, choices);

const OPTION_CHECKS: Readonly<Record<string, Check>> = {
  fontScale: checkPositive,
  colorScheme: (value) => (value === null ? undefined : checkChoice(value, ['light', 'dark', 'auto'])),
  soundVolume: checkFraction,
  vibration: checkBoolean,
  overflow: /*#__PURE__*/ oneOf('scale', 'clip'),
  pixelRatio: checkPositive,
  designSize: (value) =>
    value === null || (Array.isArray(value) && value.length === 2 && !value.some(checkPositive))
      ? undefined
      : 'is not a size. Give [width, height], both above 0, or null.',
  scaling: /*#__PURE__*/ oneOf('fit', 'letterbox', 'integer'),
  uiScale: checkPositive,
  safeArea: checkBoolean,
  screenReader: checkBoolean,
  keys: /*#__PURE__*/ oneOf('page', 'focus', 'none'),
  platform: (value) =>
    checkFields(value, {
      createCanvas: checkFunction,
      now: checkFunction,
      watchImage: checkFunction,
      watchFonts: checkFunction,
      countFonts: checkFunction,
    }),
};

export const RUNTIME = /*#__PURE__*/ Symbol('runtime');
export const HOST = /*#__PURE__*/ Symbol('host');

export interface Gui extends GuiMethods {}

/**
 * The root of a widget tree, on one canvas. On a canvas element it listens for input and runs its own frames.
 *
 * @example
 * const gui = new Gui(document.querySelector('canvas')!);
 * gui.add(new Button('Play'));
 */
export class Gui extends Stack {
  static override themeKey = 'Gui';
  static override events: readonly string[] = [
    'error',
    'overflow',
    'deviceChange',
    'motionChange',
    'themeChange',
    'localeChange',
    'cue',
    'resize',
    'settle',
    'anyPress',
    'pause',
    'resume',
    'destroy',
  ];
  static override ownOptions: readonly string[] = /*#__PURE__*/ Object.keys(OPTION_CHECKS);

  /** The GUI that a widget is in. */
  static of(widget: Widget): Gui | null {
    return (widget[NODE].stage?.root.widget as Gui | undefined) ?? null;
  }

  declare readonly eventTypes: GuiEvents;
  /** @internal */
  readonly [RUNTIME]: Runtime;
  /** @internal */
  readonly [HOST]: Host | null;
  readonly #stage: Stage;
  #destroying = false;

  constructor(canvas: CanvasLike, options: GuiOptions = {}) {
    const entries = Object.entries(options);
    const theme = options.theme === undefined ? defaultTheme : options.theme;
    super({ ...Object.fromEntries(entries.filter(([name]) => !Object.hasOwn(OPTION_CHECKS, name))), theme });
    demand(this, 'canvas', canvas, checkCanvas);
    for (const [name, value] of entries)
      if (value !== undefined && Object.hasOwn(OPTION_CHECKS, name)) demand(this, name, value, OPTION_CHECKS[name]!);
    const { designSize = null, scaling = 'fit', uiScale = 1, safeArea = true } = options;
    const inDom = isDomCanvas(canvas);
    if (inDom) demandFreeCanvas(canvas);

    const platform = { ...(inDom ? domPlatform(canvas) : defaultPlatform(canvas)), ...options.platform };
    this.#stage = new Stage(this[NODE], canvas, platform);
    this.#stage.scalesDown = options.overflow !== 'clip';
    const runtime = (this[RUNTIME] = new Runtime(this.#stage, {
      designSize: frozen(designSize),
      scaling,
      uiScale,
      safeArea,
    }));
    const { fontScale = 1, colorScheme = null, soundVolume = 1, vibration = true } = options;
    this.#stage.resources.setFontScale(fontScale);
    runtime.setColorScheme(colorScheme);
    Object.assign(runtime.cues, { soundVolume, vibration });
    const connect = (options as { [CONNECT]?: Connect })[CONNECT];
    if (connect || !inDom) runtime.setMetrics(metricsOf(canvas, options.pixelRatio));
    this[HOST] = connect?.(runtime, options) ?? (inDom ? connectCanvas(runtime, canvas, options) : null);
  }

  get input(): GuiInput {
    return this[RUNTIME].input;
  }

  /** The widget that has the keys. */
  get focused(): Widget | null {
    return this[RUNTIME].input.focusedNode?.widget ?? null;
  }

  /** It is `'paused'` after `pause()`, and while the page is hidden. */
  get state(): 'running' | 'paused' | 'destroyed' {
    return this.#stage.destroyed ? 'destroyed' : this.#stage.paused ? 'paused' : 'running';
  }

  /** Setting it restyles every widget that has no theme of its own. `undefined` is the built-in theme. */
  override get theme(): Theme | null {
    return super.theme;
  }

  override set theme(theme: Theme | null | undefined) {
    super.theme = theme === undefined ? defaultTheme : theme;
    emit(this[NODE], 'themeChange');
  }

  /** Picks the light or the dark scheme of themes that have them. `'auto'` follows the system, and null picks neither. */
  get colorScheme(): GuiColorScheme {
    return this[RUNTIME].colorScheme;
  }

  set colorScheme(scheme: GuiColorScheme) {
    this[RUNTIME].setColorScheme(this.#checked('colorScheme', scheme));
  }

  /** The language, and the library's own words in it. `Translator.attachTo` sets it. With null, they are English. */
  get locale(): Locale | null {
    return this.#stage.locale;
  }

  set locale(locale: Locale | null) {
    const isLocale =
      locale === null || (typeof locale?.language === 'string' && typeof locale.translate === 'function');
    demand(this, 'locale', locale, () =>
      isLocale ? undefined : 'is not a locale. Give { language, translate }, or null.',
    );
    this.#stage.locale = locale;
    this[NODE].walk((node) => mark(node, EVERYTHING));
    emit(this[NODE], 'localeChange');
  }

  /** Multiplies the size of all text. */
  get fontScale(): number {
    return this.#stage.resources.fonts.scale;
  }

  set fontScale(scale: number) {
    this.#stage.resources.setFontScale(this.#checked('fontScale', scale));
  }

  /** The volume of cues, from 0 to 1. */
  get soundVolume(): number {
    return this[RUNTIME].cues.soundVolume;
  }

  set soundVolume(volume: number) {
    this[RUNTIME].cues.soundVolume = this.#checked('soundVolume', volume);
  }

  /** Whether cues may vibrate. */
  get vibration(): boolean {
    return this[RUNTIME].cues.vibration;
  }

  set vibration(on: boolean) {
    this[RUNTIME].cues.vibration = this.#checked('vibration', on);
  }

  /** Device pixels in a GUI pixel, with all scaling. */
  get pixelRatio(): number {
    return this.#stage.view.deviceScale;
  }

  get designSize(): readonly [width: number, height: number] | null {
    return this[RUNTIME].settings.designSize;
  }

  set designSize(size: readonly [width: number, height: number] | null) {
    this.#changeSetting('designSize', size);
  }

  get scaling(): Scaling {
    return this[RUNTIME].settings.scaling;
  }

  set scaling(scaling: Scaling) {
    this.#changeSetting('scaling', scaling);
  }

  get uiScale(): number {
    return this[RUNTIME].settings.uiScale;
  }

  set uiScale(scale: number) {
    this.#changeSetting('uiScale', scale);
  }

  /** How far notches and system bars reach into the GUI, in GUI pixels. */
  get safeInsets(): Insets {
    return { ...this.#stage.view.unsafeInsets };
  }

  /** The room that layout has, whatever the widgets claim. */
  get viewSize(): Size {
    const { view, margins } = this.#stage;
    const { width, height } = inset(view.width, view.height, margins);
    return { width, height };
  }

  /** Milliseconds on the GUI's clock, which stands still while it is paused. */
  get time(): number {
    return this.#stage.clock.now;
  }

  /** Whether the player's system asks for less motion. */
  get reducedMotion(): boolean {
    return this[RUNTIME].reducedMotion;
  }

  /** The CSS cursor that the widgets under the mouse ask for. A canvas element is given it without your help. */
  get activeCursor(): string | null {
    this.#stage.settle();
    return this[RUNTIME].input.pointers.cursor;
  }

  override add<Child extends Widget>(child: Child, layer?: number): Child {
    demandNoStrayFields(this[NODE]);
    return super.add(child, layer);
  }

  /**
   * Brings layout and pixels up to date, and returns whether any pixel was painted.
   * From the first call that gives `now`, in milliseconds, the GUI's clock follows only these calls.
   */
  frame(now?: number): boolean {
    if (now !== undefined) demand(this, 'now', now, checkNumber);
    if (!this.#stage.inPass) this[HOST]?.poll?.();
    return this.#stage.frame(now);
  }

  /** Calls `run` once, after `delay` milliseconds on the GUI's clock, unless the returned function is called first. */
  after(delay: number, run: () => unknown): () => void {
    demand(this, 'delay', delay, checkSize);
    demand(this, 'run', run, checkFunction);
    return this.#stage.clock.after(delay, () => guard(this.#stage, this[NODE], run));
  }

  /** Sets the canvas's size, in CSS pixels. */
  resize(width: number, height: number): void {
    demand(this, 'width', width, checkSize);
    demand(this, 'height', height, checkSize);
    const { deviceRatio: ratio } = this[RUNTIME].metrics;
    const pixels = (length: number) => Math.max(1, Math.round(length * ratio));
    if (this.#stage.destroyed) return;
    if (this[HOST]?.resize) this[HOST].resize(width, height);
    else
      this[RUNTIME].setMetrics({
        width,
        height,
        deviceRatio: ratio,
        deviceSize: { width: pixels(width), height: pixels(height) },
      });
  }

  /** Maps a point on the canvas, in CSS pixels, to GUI coordinates. They differ under a design size or a UI scale. */
  fromCanvas(x: number, y: number): Point {
    return this[RUNTIME].toGui(x, y);
  }

  /** The innermost widget that a pointer here would reach, or null where there is only the GUI itself. */
  widgetAt(x: number, y: number): Widget | null {
    this.#stage.settle();
    const widget = hitTest(this[NODE], x, y, this[RUNTIME].input.focusManager.modal).node?.widget ?? null;
    return widget === this ? null : widget;
  }

  /** Whether a press here would be kept from the game. An engine can ask, so that its sprites do not hover under a menu. */
  isSolidAt(x: number, y: number): boolean {
    this.#stage.settle();
    return hitTest(this[NODE], x, y, this[RUNTIME].input.focusManager.modal).stopsPointer;
  }

  /** Has a screen reader say something, after what it is saying or, with `interrupt`, at once. */
  announce(text: TextSource, { interrupt = false } = {}): void {
    demand(this, 'text', text, checkText);
    this[RUNTIME].announce(textOf(text), interrupt);
  }

  /** Stops the clock, input and automatic frames. What is on the canvas stays. */
  pause(): void {
    this[RUNTIME].setPaused('game', true);
  }

  resume(): void {
    this[RUNTIME].setPaused('game', false);
  }

  /** Detaches all widgets, clears the canvas, and removes every listener, element, observer and timer. */
  destroy(): void {
    if (this.#destroying) return;
    this.#destroying = true;
    emit(this[NODE], 'destroy');
    this[RUNTIME].input.reset();
    // A handler may add a widget as another leaves, so adding is refused first.
    this.#stage.destroyed = true;
    this.clear();
    this.#stage.destroy();
    this[RUNTIME].destroy();
    this[HOST]?.destroy();
  }

  #checked<Value>(name: string, value: Value): Value {
    demand(this, name, value, OPTION_CHECKS[name]!);
    return value;
  }

  #changeSetting(name: keyof RuntimeSettings, value: unknown): void {
    const runtime = this[RUNTIME];
    runtime.setMetrics(runtime.metrics, { ...runtime.settings, [name]: frozen(this.#checked(name, value)) });
  }
}
