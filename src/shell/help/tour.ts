import { isReadable, type Readable } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { Widget } from '../../core/widget.js';
import { type Check, checkFields, checkFunction, checkString, demand, UsageError } from '../../errors.js';
import { messageOf } from '../../files/file-error.js';
import type { Gui } from '../../gui/gui.js';
import { localStore } from '../../host/dom-storage.js';
import { checkGui } from '../../kit/tree.js';
import { DIALOG_LAYER } from '../../kit/floating-layer.js';
import { Observable } from '../observable.js';
import type { ScreenStack } from '../screens/screen-stack.js';
import type { ScreenPlace } from '../screens/screen.js';
import { TourCard } from './tour-card.js';
import { TourLayer } from './tour-layer.js';
import { checkPage, type TourPage } from './tour-page.js';
import { type TourScene, TourStep } from './tour-step.js';

/** The player reached the end or skipped it, or `stop()` was called. */
export type TourOutcome = 'finished' | 'skipped' | 'stopped';

export interface TourOptions {
  readonly pages: readonly TourPage[];
  /**
   * Where it notes that the player has finished or skipped it: a setting or an Observable, or a key in `localStorage`.
   * With none, it knows only until the page is closed.
   */
  readonly remember?: Observable<boolean> | string;
  /** The stack that the pages' paths are for. Its path is put back afterwards. */
  readonly screens?: Pick<ScreenStack, 'path' | 'restore'>;
  /** Hears of a target that is missing or cannot be used. The default logs it. */
  readonly onWarning?: (message: string) => void;
}

const OPTION_CHECKS: Record<keyof TourOptions, Check> = {
  pages: () => undefined,
  remember: (value) =>
    isReadable(value) ? undefined : checkString(value) && 'is not a setting, an Observable or a key.',
  screens: (value) => checkFunction((value as Partial<ScreenStack> | null)?.restore) && 'is not a ScreenStack.',
  onWarning: checkFunction,
};

interface Run {
  readonly scene: TourScene;
  readonly outcome: Promise<TourOutcome>;
  readonly finish: (outcome: TourOutcome) => void;
  /** The path that each page showed on, for going back to it. */
  readonly paths: (readonly (ScreenPlace | string)[] | undefined)[];
  step: TourStep | null;
}

/** Pages of text that lead a player through the GUI, with all else dimmed. */
export class Tour {
  readonly #options: TourOptions;
  readonly #index = new Observable(-1);
  #run: Run | null = null;
  #wasSeen = false;

  constructor(options: TourOptions) {
    demand('Tour', 'options', options, (value) => checkFields(value, OPTION_CHECKS));
    const { pages, screens } = options;
    demand('Tour', 'pages', pages, (value) =>
      Array.isArray(value) && value.length ? undefined : 'is not a list of pages. Give [{ target, text }].',
    );
    pages.forEach((page, index) => demand('Tour', `pages[${index}]`, page, checkPage));
    if (!screens && pages.some(({ path }) => path))
      throw new UsageError('Tour', 'a page has a path. Give { screens } too.');
    this.#options = { ...options, pages: [...pages] };
  }

  /** The index of the page that shows, or -1 while the tour is not running. */
  get pageIndex(): Readable<number> {
    return this.#index.map((index) => index);
  }

  get isRunning(): boolean {
    return this.#run !== null;
  }

  /** Whether the player has finished or skipped it. Setting it to false makes `startOnce` show it again. */
  get seen(): boolean {
    const { remember } = this.#options;
    if (typeof remember === 'object') return remember.value;
    return this.#wasSeen || (!!remember && this.#tryStore(() => localStore.getItem(remember)) === 'true');
  }

  set seen(seen: boolean) {
    const { remember } = this.#options;
    this.#wasSeen = seen;
    if (typeof remember === 'object') remember.value = seen;
    else if (remember) this.#tryStore(() => localStore.setItem(remember, `${seen}`));
  }

  /** The same as `start`, unless it has been seen. It then gives null. */
  startOnce(gui: Gui): Promise<TourOutcome | null> {
    return this.seen ? Promise.resolve(null) : this.start(gui);
  }

  /** While it is running, this gives the promise of that run. */
  start(gui: Gui): Promise<TourOutcome> {
    demand('Tour', 'gui', gui, checkGui);
    if (this.#run) return this.#run.outcome;
    const { screens, pages } = this.#options;
    const [path, focused] = [screens?.path, gui.focused];
    const card = new TourCard();
    const layer = gui.add(new TourLayer(card), DIALOG_LAYER);
    const scene: TourScene = {
      gui,
      card,
      layer,
      next: () => this.next(),
      skip: () => this.#end('skipped'),
      warn: (problem) => this.#warn(`Page ${this.#index.value + 1} of the tour: ${problem}`),
    };
    const stop = stopAll([
      card.nextButton.on('click', scene.next),
      card.skipButton.on('click', scene.skip),
      card.backButton.on('click', () => this.back()),
      layer.on('detach', () => this.stop()),
    ]);
    let resolve!: (outcome: TourOutcome) => void;
    const outcome = new Promise<TourOutcome>((settle) => (resolve = settle));
    const paths = pages.map((page) => page.path);
    const finish = (result: TourOutcome) => {
      stop();
      if (layer.parent) gui.remove(layer);
      resolve(result);
      // What the player was asked to do last must not be undone.
      if (gui.state === 'destroyed' || (result === 'finished' && pages.at(-1)!.waitFor)) return;
      // Nor must a change of screen for which the game has stopped the tour.
      const names = (steps: Run['paths'][number]) =>
        steps?.map((step) => (typeof step === 'string' ? step : step.name)).join();
      if (result === 'stopped' && names(screens?.path) !== names(paths[this.#index.value] ?? path)) return;
      if (path) void screens!.restore(path);
      restoreFocus(gui, focused);
    };
    this.#run = { scene, outcome, finish, paths, step: null };
    this.#show(0);
    return outcome;
  }

  /** From the last page, it finishes. */
  next(): void {
    if (this.#index.value === this.#options.pages.length - 1) this.#end('finished');
    else this.#show(this.#index.value + 1);
  }

  back(): void {
    if (this.#index.value > 0) this.#show(this.#index.value - 1);
  }

  /** Ends it, and does not count it as seen. */
  stop(): void {
    this.#end('stopped');
  }

  #show(index: number): void {
    const run = this.#run;
    if (!run) return;
    const { pages, screens } = this.#options;
    const { gui, layer, card } = run.scene;
    const page = pages[index]!;
    run.step?.end();
    const step = (run.step = new TourStep(page, run.scene));
    try {
      const path = (run.paths[index] ??= screens?.path);
      layer.modal = false;
      // A guard's dialog must open over the tour, and one that the page opens under it.
      gui.raise(layer);
      if (path) void screens!.restore(path);
      const asks = gui.children.at(-1) !== layer;
      page.onShow?.();
      this.#index.value = index;
      if (run.step !== step) return;
      if (!asks) gui.raise(layer);
      gui.input.cancelPresses();
      card.showPage(page, index, pages.length);
      step.begin();
      gui.announce(page.text, { interrupt: true });
    } catch (error) {
      // A page that fails must not leave the screen dimmed and blocked.
      this.stop();
      throw error;
    }
  }

  #end(outcome: TourOutcome): void {
    const run = this.#run;
    if (!run) return;
    this.#run = null;
    run.step?.end();
    run.step = null;
    run.finish(outcome);
    if (outcome !== 'stopped') this.seen = true;
    this.#index.value = -1;
  }

  #tryStore(use: () => unknown): unknown {
    try {
      return use();
    } catch (error) {
      return this.#warn(`A tour cannot be remembered: ${messageOf(error)}`);
    }
  }

  #warn(message: string): void {
    (this.#options.onWarning ?? console.warn)(message);
  }
}

function restoreFocus(gui: Gui, focused: Widget | null): void {
  if (!focused) gui.unfocus();
  else if (!(gui.contains(focused) && focused.focus())) gui.focus();
}
