import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import { checkFunction, demand } from '../../errors.js';
import type { Color } from '../../paint/color.js';
import { Backdrop } from '../../widgets/dialogs/backdrop.js';
import { Holder } from '../../widgets/foundation/holder.js';
import type { SurfaceOptions } from '../../widgets/foundation/surface.js';
import { type Transition, TRANSITIONS } from './transitions.js';

/** A screen by its name, with what it was opened with. */
export interface ScreenPlace {
  readonly name: string;
  readonly params?: unknown;
}

export interface ScreenChange {
  readonly kind: 'push' | 'pop' | 'replace' | 'restore';
  /** The names of the top screen before and after. */
  readonly from: string | null;
  readonly to: string | null;
}

/** Only true lets the screen go. A dismissed dialog gives `undefined`, which keeps it. */
export type ScreenGuard = (change: ScreenChange) => boolean | undefined | PromiseLike<boolean | undefined>;

export interface ScreenEnterEvent extends GuiEvent {
  readonly params: unknown;
}

export interface ScreenResultEvent extends GuiEvent {
  /** What `pop` was given. */
  readonly result: unknown;
}

export interface ScreenEvents extends WidgetEvents {
  enter: ScreenEnterEvent;
  leave: ScreenResultEvent;
  /** Another screen has been pushed over it. */
  pause: GuiEvent;
  resume: ScreenResultEvent;
}

export interface ScreenStyles {
  /** Whether the screen under it stays in view, as under a pause menu. That one takes no input. */
  overlay: boolean;
  /** What an overlay dims the rest with. */
  backdropColor: Color;
  /** Whether Escape, or the pad's back button, pops it. */
  dismissOnBack: boolean;
  /** How it comes and goes. With null, an overlay fades, and others follow the stack. */
  transition: Transition | null;
}

export interface ScreenOptions extends SurfaceOptions, Partial<ScreenStyles>, Handlers<ScreenEvents> {
  guard?: ScreenGuard | null;
}

export interface Screen extends ScreenStyles {}

/** One page of a ScreenStack. It holds one child. */
export class Screen extends (Holder as typeof Holder & WideCustoms<ScreenStyles>) {
  static override themeKey = 'Screen';
  static override themeDefaults: ThemeDefaults = { Screen: { backdrop_color: '$backdrop' } };
  static override events: readonly string[] = ['enter', 'leave', 'pause', 'resume'];
  static override ownOptions: readonly string[] = ['guard'];
  static override styles: Styles = {
    overlay: { type: 'boolean', default: false, affects: 'group' },
    backdropColor: { type: 'color', default: '#00000080', affects: 'group' },
    dismissOnBack: { type: 'boolean', default: true, affects: 'group' },
    transition: { type: TRANSITIONS, default: null, affects: 'group' },
  };

  declare readonly eventTypes: ScreenEvents;
  onEnter?(event: ScreenEnterEvent): unknown;
  onLeave?(event: ScreenResultEvent): unknown;
  onPause?(event: GuiEvent): unknown;
  onResume?(event: ScreenResultEvent): unknown;

  /** It is asked before the screen is taken off its stack, which it is only if the answer is true. */
  guard: ScreenGuard | null;

  readonly #backdrop = this.attachChild(new Backdrop(), { slot: 'part', silent: true, group: { layer: -2 } });

  constructor(options: Live<ScreenOptions, 'guard'> = {}) {
    super(without(options, 'guard'));
    this.guard = options.guard ?? null;
    if (this.guard) demand(this, 'guard', this.guard, checkFunction);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#backdrop.color = this.backdropColor;
    this.#backdrop.collapsed = !this.overlay;
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    this.placeChild(this.#backdrop, { x: 0, y: 0, width, height });
  }

  protected override doDescribe(): Description | null {
    return this.modal ? { role: 'dialog' } : null;
  }
}
