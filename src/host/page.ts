import type { Point } from '../geometry/rect.js';
import { listen } from '../platform.js';
import { BorrowedStyle } from './borrowed-style.js';
import type { Client, PageOptions, PageUpdate } from './client.js';
import { GamepadPoller } from './dom-gamepads.js';
import { listenToKeys } from './dom-keys.js';
import { listenToPointers, type PointerSettings } from './dom-pointers.js';
import { computedStyleOf, locatorFor, windowOf } from './measure.js';
import { Mirror } from './mirror.js';

export interface PageSettings extends PageOptions, Pick<PointerSettings, 'listenOnGame' | 'captor'> {
  readonly locate?: (event: MouseEvent) => Point | null;
}

/** The page's side of a text field. */
export interface TextField {
  readonly element: HTMLElement | null;
  show(typing: NonNullable<PageUpdate['typing']>): void;
  isTyping(event: KeyboardEvent): boolean;
  destroy(): void;
}

/** Text widgets fill it in, so that a game with none does not pay for the code. */
export const textFields: { make?: (surface: HTMLElement, client: Client, mirror: Mirror | null) => TextField } = {};

/** Every GUI in a page, the one that was used last first. Keys and pads go to one of them. */
const pages: Page[] = [];
let lastSerial = 0;

/** Gives a GUI the input, the cursor and the screen reader of the page around one element, its surface. */
export class Page {
  readonly #surface: HTMLElement;
  readonly #client: Client;
  readonly #keys: PageOptions['keys'];
  readonly #style: BorrowedStyle;
  readonly #mirror: Mirror | null;
  readonly #pads: GamepadPoller | null;
  readonly #stops: (() => void)[];
  readonly #serial = ++lastSerial;
  readonly #pointerSettings: PointerSettings;
  #stopPointers = () => {};
  #field: TextField | undefined;

  constructor(surface: HTMLElement, client: Client, settings: PageSettings) {
    const { screenReader = true, keys = 'page', listenOnGame, captor, locate = locatorFor(surface) } = settings;
    const window = windowOf(surface);
    const { document } = window;
    this.#surface = surface;
    this.#client = client;
    this.#keys = keys;
    this.#style = new BorrowedStyle(surface);
    this.#mirror = screenReader ? new Mirror(surface, client) : null;
    // A GUI lies over earlier ones on its surface, so it must hear before they do.
    const beneath = pages.filter((page) => page.#surface === surface);
    pages.splice(beneath.length ? pages.indexOf(beneath[0]!) : pages.length, 0, this);
    this.#pointerSettings = { locate, listenOnGame, captor, onPress: (consumed) => this.#notePress(consumed) };
    for (const page of [this, ...beneath.sort((a, b) => b.#serial - a.#serial)]) page.#listenToPointers();

    const motion = window.matchMedia('(prefers-reduced-motion: reduce)');
    const dark = window.matchMedia('(prefers-color-scheme: dark)');
    this.#stops = [
      () => this.#stopPointers(),
      listen(window, 'blur', () => client.blur()),
      listen(document, 'visibilitychange', () => client.setHidden(document.hidden)),
      listen(motion, 'change', () => client.setReducedMotion(motion.matches)),
      listen(dark, 'change', () => client.setPrefersDark(dark.matches)),
    ];
    client.setPrefersDark(dark.matches);
    client.setCoarsePointer(window.matchMedia('(pointer: coarse)').matches);
    client.setReducedMotion(motion.matches);
    client.setHidden(document.hidden);
    // Otherwise the browser takes a drag for itself, to scroll the page. On the game's canvas that is the game's choice.
    if (!listenOnGame && ['auto', ''].includes(computedStyleOf(surface).touchAction))
      this.#style.set('touch-action', 'none');

    this.#pads =
      keys === 'none'
        ? null
        : new GamepadPoller(window, (pads) => client.gamepads(this.#isListening('pads') ? pads : []));
    if (keys === 'none') return;
    this.#stops.push(
      ...listenToKeys(surface, client, {
        isListening: () => this.#isListening('keys'),
        hasFocus: () => this.#hasFocus,
        isInMirror: () => this.#hasFocus && this.#activeElement !== surface,
        isTyping: (event) => !!this.#field?.isTyping(event),
      }),
    );
    // With no mirror, DOM focus rests on the surface, and leaving that is leaving the GUI.
    const leave = ({ relatedTarget }: FocusEvent) =>
      this.#hasFocus || (relatedTarget && relatedTarget === this.#field?.element) || client.focus(null);
    if (!screenReader) this.#stops.push(listen(surface, 'blur', leave));
    if (surface.hasAttribute('tabindex')) return;
    surface.tabIndex = 0;
    this.#style.set('outline', 'none');
    this.#stops.push(() => surface.removeAttribute('tabindex'));
  }

  show({ cursor, paused, mirror, announcement, focused, typing, vibration }: PageUpdate): void {
    if (cursor) this.#style.set('cursor', cursor);
    else if (cursor === null) this.#style.restore('cursor');
    // While a pointer is captured, the cursor is that of its captor.
    if (cursor !== undefined) this.#pointerSettings.captor?.style.setProperty('cursor', cursor);
    if (paused !== undefined) this.#pads?.setPaused(paused);
    if (mirror) this.#mirror?.apply(mirror.patch, mirror.view);
    if (announcement) this.#mirror?.announce(announcement.text, announcement.isUrgent);
    if (typing && this.#keys !== 'none')
      (this.#field ??= textFields.make?.(this.#surface, this.#client, this.#mirror))?.show(typing);
    if (focused) this.#takeFocus();
    if (vibration?.onPad) this.#pads?.rumble(vibration.rumbleTime);
    else if (vibration) windowOf(this.#surface).navigator.vibrate?.(vibration.rumbleTime);
  }

  get nativeField(): HTMLElement | null | undefined {
    return this.#field?.element;
  }

  /** Reads the pads now, for a game that runs the frames itself. */
  poll(): void {
    this.#pads?.pollIfConnected();
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
    pages.splice(pages.indexOf(this), 1);
    this.#pads?.destroy();
    this.#field?.destroy();
    this.#mirror?.destroy();
    this.#style.restoreAll();
  }

  #listenToPointers(): void {
    this.#stopPointers();
    this.#stopPointers = listenToPointers(this.#surface, this.#client, this.#pointerSettings);
  }

  get #activeElement(): Element | null {
    return (this.#surface.getRootNode() as Document).activeElement;
  }

  get #hasFocus(): boolean {
    const active = this.#activeElement;
    return active === this.#surface || (!!active && active === this.#field?.element) || !!this.#mirror?.hasFocus;
  }

  /** Whether it shows and, for keys, no other element has focus. A page's own controls have no use for pads. */
  #isUnrivalled(device: 'keys' | 'pads'): boolean {
    const surface = this.#surface;
    if (this.#keys !== 'page' || !surface.isConnected || surface.checkVisibility?.() === false) return false;
    if (device === 'pads') return true;
    const { activeElement, body } = surface.ownerDocument;
    const { top, bottom } = surface.getBoundingClientRect();
    const isNeutral = !activeElement || activeElement === body || activeElement.contains(surface);
    return isNeutral && bottom > 0 && top < windowOf(surface).innerHeight;
  }

  #isListening(device: 'keys' | 'pads'): boolean {
    const here = pages.filter(
      (page) => page.#surface.ownerDocument === this.#surface.ownerDocument && page.#keys !== 'none',
    );
    const focused = here.filter((page) => page.#hasFocus);
    const rivals = focused.length ? focused : here.filter((page) => page.#isUnrivalled(device));
    return ((rivals.length > 1 && rivals.find((page) => page.#client.wantsKeys)) || rivals[0]) === this;
  }

  #notePress(consumed: boolean): void {
    // A handler may have destroyed the GUI.
    if (!pages.includes(this)) return;
    pages.unshift(...pages.splice(pages.indexOf(this), 1));
    // The browser would do this itself, had the press not been kept from it.
    if (consumed) this.#takeFocus();
  }

  #takeFocus(): void {
    if (!this.#hasFocus && this.#keys !== 'none')
      (this.#field?.element ?? this.#surface).focus({ preventScroll: true });
  }
}
