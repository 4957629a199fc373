import type { ActionEvent, GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { emit } from '../../core/events.js';
import { type Group, NODE } from '../../core/node.js';
import { stopAll } from '../../core/stops.js';
import type { Styles, WideCustoms } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { checkFunction, checkString, demand, UsageError } from '../../errors.js';
import type { Size } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { offerBack } from '../../kit/back-offers.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import { consume, usesKeys } from '../../kit/input.js';
import { setOwnerCollapsed } from '../../kit/overrides.js';
import { takeOverClosing } from '../../kit/presenter.js';
import { ancestryOf, checkWidget, descendantsOf } from '../../kit/tree.js';
import { EASINGS } from '../animation/easing.js';
import { blockInput, moveFocus } from './screen-input.js';
import { demandName, readPath, type ScreenEntry, sharedDepth, shownOf } from './screen-path.js';
import { asResult } from './results.js';
import { Screen, type ScreenChange, type ScreenPlace } from './screen.js';
import { groupAt, type Transition, type TransitionFrame, TRANSITIONS } from './transitions.js';

export interface ScreenStackStyles {
  transition: Transition;
  /** In milliseconds. */
  transitionDuration: number;
}

export interface ScreenChangeEvent extends GuiEvent, ScreenChange {}

export interface ScreenStackEvents extends WidgetEvents {
  /** `preventDefault()` refuses the change. */
  beforeNavigate: ScreenChangeEvent;
  /** The path has changed. Its transition is only starting. */
  navigate: ScreenChangeEvent;
}

export interface ScreenStackOptions extends WidgetOptions, Partial<ScreenStackStyles>, Handlers<ScreenStackEvents> {}

/** For each screen's name, the types of its parameters and its result. */
export type ScreenTypes = Record<string, { params?: unknown; result?: unknown }>;

type FieldOf<Type, Name extends string> = Name extends keyof Type ? Type[Name] : undefined;
type ParamsArgument<Type> =
  undefined extends FieldOf<Type, 'params'> ? [params?: FieldOf<Type, 'params'>] : [params: FieldOf<Type, 'params'>];

/** A change: how many screens stay, and what goes on top of them. */
interface Plan {
  readonly kind: ScreenChange['kind'];
  readonly kept: number;
  readonly added: readonly ScreenPlace[];
  readonly result?: unknown;
}

/** Its own, and those of the screens of any stack inside it. */
const guardsIn = (top: Screen) =>
  [top, ...descendantsOf(top)].flatMap((screen) => (screen instanceof Screen && screen.guard?.bind(screen)) || []);

/** The screens that a change has added, or null if it was refused. */
type Outcome = ScreenEntry[] | null;

export interface ScreenStack<
  Types extends { [Name in keyof Types]: ScreenTypes[string] } = ScreenTypes,
> extends ScreenStackStyles {}

/**
 * Named screens, of which the top one has the input.
 *
 * @example
 * const screens = gui.add(new ScreenStack());
 * screens.define('title', () => new Button('Play', { onClick: () => screens.push('play') }));
 * screens.define('play', () => new Label('Playing'));
 * screens.push('title');
 */
export class ScreenStack<
  Types extends { [Name in keyof Types]: ScreenTypes[string] } = ScreenTypes,
> extends (Widget as typeof Widget & WideCustoms<ScreenStackStyles>) {
  static override themeKey = 'ScreenStack';
  static override events: readonly string[] = ['beforeNavigate', 'navigate'];
  static override styles: Styles = {
    transition: { type: TRANSITIONS, default: 'fade', affects: 'group' },
    transitionDuration: { type: 'size', default: 220, affects: 'group' },
  };

  declare readonly eventTypes: ScreenStackEvents;
  onBeforeNavigate?(event: ScreenChangeEvent): unknown;
  onNavigate?(event: ScreenChangeEvent): unknown;

  readonly #factories = new Map<string, (params: never) => Widget>();
  #entries: readonly ScreenEntry[] = [];
  #endTransition: (() => void) | null = null;
  /** The screen that the running transition brings in. */
  #arriving: { readonly kind: Plan['kind']; readonly entry: ScreenEntry } | undefined;
  /** While a guard waits, how many screens there were. Only those that it has pushed itself can then change. */
  #askedAt: number | null = null;
  #isChanging = false;
  #size: Size = { width: 0, height: 0 };

  constructor(options?: ScreenStackOptions) {
    super(options);
    this.on('action', (event) => this.#takeBack(event));
    offerBack(
      this,
      () => this.#entries.length > 1 && this.currentScreen!.dismissOnBack,
      () => this.currentScreen,
    );
    this.on('detachChild', ({ child }) => this.#noteRemoval(child), { first: true });
    this.whileAttached(() =>
      stopAll([
        // With nothing focused, keys go only to the GUI. An inner stack attaches later, and so is asked first.
        Gui.of(this)!.on('action', (event) => this.#takeBack(event), { first: true }),
        () => this.#endTransition?.(),
        () => this.#entries.forEach(({ resolve }) => resolve(undefined)),
      ]),
    );
  }

  /** The name of the top screen, or null with none. */
  get current(): string | null {
    return this.#entries.at(-1)?.name ?? null;
  }

  get currentScreen(): Screen | null {
    return this.#entries.at(-1)?.screen ?? null;
  }

  /** From the bottom up. If the parameters are plain data, so is this, and `restore` takes it back. */
  get path(): ScreenPlace[] {
    return this.#entries.map(({ name, params }) => (params === undefined ? { name } : { name, params }));
  }

  get isTransitioning(): boolean {
    return this.#endTransition !== null;
  }

  /** `make` runs each time that the screen is opened. A widget that is not a Screen is put in one. */
  define<Name extends keyof Types & string>(
    name: Name,
    make: (params: FieldOf<Types[Name], 'params'>) => Widget,
  ): void {
    demand(this, 'name', name, checkString);
    demand(this, 'make', make, checkFunction);
    this.#factories.set(name, make);
  }

  /** The promise gives what `pop` is given, or `undefined` if the screen goes another way or is refused. */
  push<Name extends keyof Types & string>(
    name: Name,
    ...[params]: ParamsArgument<Types[Name]>
  ): Promise<FieldOf<Types[Name], 'result'> | undefined> {
    return asResult(this.#open('push', { name, params })) as Promise<undefined>;
  }

  /** Takes the place of the top screen. */
  replace<Name extends keyof Types & string>(
    name: Name,
    ...[params]: ParamsArgument<Types[Name]>
  ): Promise<FieldOf<Types[Name], 'result'> | undefined> {
    return asResult(this.#open('replace', { name, params })) as Promise<undefined>;
  }

  /** The promise says whether it did. The bottom screen is never popped. */
  pop(result?: unknown): Promise<boolean> {
    return this.#popTo(() => this.#entries.length - 1, result);
  }

  /** Pops all above the highest screen of that name, if there is one. */
  popTo(name: keyof Types & string, result?: unknown): Promise<boolean> {
    demandName(this, name, [...this.#factories.keys()]);
    return this.#popTo(() => this.#entries.map((entry) => entry.name).lastIndexOf(name) + 1, result);
  }

  /** Makes this the path, with no transition. Screens at the bottom that are the same already stay as they are. */
  restore(path: readonly (ScreenPlace | string)[]): Promise<boolean> {
    const places = readPath(this, path, [...this.#factories.keys()]);
    return this.#request(() => {
      const kept = sharedDepth(this.#entries, places);
      return { kind: 'restore', kept, added: places.slice(kept) };
    }).then(Boolean);
  }

  /** How a screen is shown during a transition. Override it for one of your own. */
  protected doTransition(frame: TransitionFrame): Group {
    return groupAt(frame);
  }

  protected override doResize(width: number, height: number): void {
    this.#size = { width, height };
  }

  #open(kind: 'push' | 'replace', place: ScreenPlace): Promise<unknown> {
    demandName(this, place.name, [...this.#factories.keys()]);
    // A game's own key handler may ask again while the screen is still on its way in.
    const arriving = this.#arriving;
    if (arriving?.kind === kind && sharedDepth([arriving.entry], [place])) return arriving.entry.result;
    const kept = () => Math.max(0, this.#entries.length - +(kind === 'replace'));
    return this.#request(() => ({ kind, kept: kept(), added: [place] })).then((added) => added?.[0]!.result);
  }

  #popTo(depth: () => number, result: unknown): Promise<boolean> {
    return this.#request(() => {
      const kept = depth();
      return kept > 0 && kept < this.#entries.length ? { kind: 'pop', kept, added: [], result } : null;
    }).then(Boolean);
  }

  /** Unless a guard takes its time, the change is made before this returns. */
  #request(makePlan: () => Plan | null): Promise<Outcome> {
    // From a handler of one change, the next waits until that is whole.
    if (this.#isChanging) return Promise.resolve().then(() => this.#request(makePlan));
    const plan = makePlan();
    const [entries, askedAt] = [this.#entries, this.#askedAt];
    if (!plan || (askedAt !== null && (entries.length === askedAt || plan.kept < askedAt)))
      return Promise.resolve(null);
    if (plan.kept === entries.length && !plan.added.length) return Promise.resolve([]);
    const change = {
      kind: plan.kind,
      from: this.current,
      to: (plan.added.at(-1) ?? entries[plan.kept - 1])?.name ?? null,
    };
    const guards = entries.slice(plan.kept).flatMap(({ screen }) => guardsIn(screen));

    const ask = (): Promise<Outcome> => {
      const guard = guards.pop();
      // A handler or a guard may have made a change of its own.
      if (this.#entries.at(-1) !== entries.at(-1)) return Promise.resolve(null);
      if (!guard) return Promise.resolve(this.#apply(plan, change));
      const answer = guard(change);
      const goOn = (allows: unknown) => (allows === true ? ask() : Promise.resolve(null));
      if (typeof answer !== 'object') return goOn(answer);
      this.#askedAt = entries.length;
      return Promise.resolve(answer)
        .finally(() => (this.#askedAt = askedAt))
        .then(goOn);
    };
    return (this as unknown as ScreenStack).emit('beforeNavigate', change).defaultPrevented
      ? Promise.resolve(null)
      : ask();
  }

  #apply({ kind, kept, added: places, result }: Plan, change: ScreenChange): ScreenEntry[] {
    this.#isChanging = true;
    try {
      this.#endTransition?.();
      const before = this.#entries;
      const focused = Gui.of(this)?.focused ?? null;
      const added = this.#build(places);
      const removed = before.slice(kept).reverse();
      const covered = removed.length ? undefined : before.at(-1);
      if (covered)
        covered.focused = covered.screen.contains(focused) ? focused : !focused && usesKeys(this) ? 'game' : null;
      this.#entries = [...before.slice(0, kept), ...added];
      this.#show(kind, before, removed);
      moveFocus(this, this.#entries.at(-1), added.length > 0, this.contains(focused));

      const tell = (entry: ScreenEntry | undefined, type: string, detail?: object) =>
        entry && emit(entry.screen[NODE], type, detail);
      removed.forEach((entry, index) => {
        const own = index ? undefined : result;
        tell(entry, 'leave', { result: own });
        entry.resolve(own);
      });
      tell(covered, 'pause');
      for (const entry of added) {
        tell(entry, 'enter', { params: entry.params });
        if (entry !== added.at(-1)) tell(entry, 'pause');
      }
      if (!added.length) tell(this.#entries.at(-1), 'resume', { result });
      emit(this[NODE], 'navigate', change);
      if (!this.#endTransition) this.#tidy(removed);
      return added;
    } finally {
      this.#isChanging = false;
    }
  }

  /** Makes and attaches all of them or, if one fails, none. */
  #build(places: readonly ScreenPlace[]): ScreenEntry[] {
    const added: ScreenEntry[] = [];
    try {
      for (const { name, params } of places) {
        const made = this.#factories.get(name)!(params as never);
        demand(this, `what the screen "${name}" made`, made, checkWidget);
        if (made.parent)
          throw new UsageError(
            this,
            `the screen "${name}" gave a widget that is in use. Pop its screen first, or make a new one.`,
          );
        const screen = made instanceof Screen ? made : new Screen();
        if (screen !== made) screen.add(made);
        let resolve!: (result: unknown) => void;
        const result = new Promise((settle) => (resolve = settle));
        this.attachChild(screen);
        const entry = { name, params, screen, isWrapper: screen !== made, result, resolve, focused: null };
        added.push(entry);
        this.#watchContent(entry);
      }
    } catch (error) {
      this.#tidy(added);
      throw error;
    }
    return added;
  }

  /** A screen whose content has closed or left would show nothing, and give the player no way on. */
  #watchContent(entry: ScreenEntry): void {
    const { screen } = entry;
    takeOverClosing(screen, (result) => {
      const index = this.#entries.indexOf(entry);
      // It is on its way out already.
      if (index < 0) return false;
      if (index === 0 || entry !== this.#entries.at(-1)) return null;
      const waitsForChange = this.#isChanging;
      void this.#popTo(() => (entry === this.#entries.at(-1) ? this.#entries.length - 1 : 0), result);
      return waitsForChange || !this.#entries.includes(entry);
    });
    if (!entry.isWrapper) return;
    screen.on('detachChild', () => {
      if (!screen.child && this.#entries.indexOf(entry) > 0) this.#drop(entry);
    });
  }

  #noteRemoval(child: Widget): void {
    // A transition cannot go on without one of its screens.
    this.#endTransition?.();
    const entry = this.#entries.find(({ screen }) => screen === child);
    if (entry) this.#drop(entry);
  }

  /** Takes a screen off the path, wherever it is. What it showed has gone already, so no guard is asked. */
  #drop(entry: ScreenEntry): void {
    this.#endTransition?.();
    const from = this.current;
    const wasTop = entry === this.#entries.at(-1);
    this.#entries = this.#entries.filter((other) => other !== entry);
    const top = this.#entries.at(-1);
    this.#tidy([entry]);
    if (top) this.#updateModality(top.screen);
    if (wasTop) moveFocus(this, top, false, false);
    emit(entry.screen[NODE], 'leave', { result: undefined });
    entry.resolve(undefined);
    if (wasTop && top) emit(top.screen[NODE], 'resume', { result: undefined });
    emit(this[NODE], 'navigate', { kind: 'pop', from, to: this.current });
  }

  #updateModality(screen: Screen): void {
    const isModal = screen === this.currentScreen && screen.overlay;
    setFallbackStyles(screen, { modal: isModal ? true : undefined });
  }

  /** Detaches the screens that have gone, and collapses those that are covered. */
  #tidy(gone: readonly ScreenEntry[]): void {
    for (const { screen, isWrapper } of gone) {
      if (screen.parent === this) this.detachChild(screen);
      if (isWrapper) screen.clear();
      // A `leave` handler may have put it on another stack.
      if (screen.parent instanceof ScreenStack) continue;
      takeOverClosing(screen, null);
      setOwnerCollapsed(screen, false);
      setFallbackStyles(screen, { modal: undefined });
    }
    const shown = shownOf(this.#entries);
    for (const { screen } of this.#entries) {
      setOwnerCollapsed(screen, !shown.includes(screen));
      if (screen.parent === this) this.setGroup(screen, {});
    }
  }

  #show(kind: Plan['kind'], before: readonly ScreenEntry[], removed: readonly ScreenEntry[]): void {
    const [was, now] = [shownOf(before), shownOf(this.#entries)];
    const top = this.#entries.at(-1);
    for (const { screen } of [...before, ...this.#entries]) {
      this.#updateModality(screen);
      setOwnerCollapsed(screen, !was.includes(screen) && !now.includes(screen));
    }
    const gui = Gui.of(this);
    const mover = (kind === 'pop' ? removed[0] : top)?.screen;
    const transition = mover?.transition ?? (mover?.overlay ? 'fade' : this.transition);
    const duration = this.transition === 'none' && !mover?.transition ? 0 : this.transitionDuration;
    if (!gui || gui.reducedMotion || !duration || transition === 'none' || kind === 'restore' || !before.length) return;

    const [going, coming] = [
      was.filter((screen) => !now.includes(screen)),
      now.filter((screen) => !was.includes(screen)),
    ];
    let time = 0;
    const step = (elapsed: number) => {
      if ((time += elapsed) >= duration) return this.#endTransition?.();
      const share = EASINGS.easeInOut(time / duration);
      const frame = { ...this.#size, transition, isSwapped: going.length > 0 && coming.length > 0 };
      for (const screen of going)
        this.setGroup(screen, this.doTransition({ ...frame, presence: 1 - share, isUpper: kind === 'pop' }));
      for (const screen of coming)
        this.setGroup(screen, this.doTransition({ ...frame, presence: share, isUpper: kind !== 'pop' }));
    };
    const stop = stopAll([this.startTimer(0, step), blockInput(this, gui)]);
    this.#arriving = { kind, entry: top! };
    this.#endTransition = () => {
      this.#endTransition = null;
      this.#arriving = undefined;
      stop();
      this.#tidy(removed);
    };
    gui.input.cancelPresses();
    step(0);
  }

  #takeBack(event: ActionEvent): void {
    if (event.action !== 'back' || event.defaultPrevented || this.isHidden || !this.isEnabled) return;
    const modal = ancestryOf(event.target).find((widget) => widget.modal);
    if (modal && !modal.contains(this) && modal !== this.currentScreen) return;
    if (this.#entries.length < 2 || !this.currentScreen!.dismissOnBack) return;
    consume(event);
    if (!event.repeat) void this.pop();
  }
}
