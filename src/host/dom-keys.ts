import { modifiersIn } from '../core/modifiers.js';
import type { KeyInput } from '../input/input.js';
import { listen } from '../platform.js';
import type { Client } from './client.js';
import { isMac, windowOf } from './measure.js';

export interface KeySettings {
  /** Whether the keys are for this GUI, as DOM focus stands. */
  isListening(): boolean;
  hasFocus(): boolean;
  isInMirror(): boolean;
  /** Whether the event is typing, which is for the native text field alone. */
  isTyping(event: KeyboardEvent): boolean;
}

/** An event is for one GUI, even if handling it changes which one that would be. */
const seen = /*#__PURE__*/ new WeakSet<Event>();

/** WebKit on Linux has no name for Shift+Tab. */
export const keyOf = ({ key, code }: KeyboardEvent): string => (key === 'Unidentified' && code === 'Tab' ? code : key);

function translate(event: KeyboardEvent): KeyInput {
  const { code, repeat, ctrlKey, altKey, metaKey } = event;
  // With Option, a key of a Mac types another character. Only with Command or Ctrl too does it keep its own.
  const altTypes = altKey && event.key.length === 1 && !ctrlKey && !metaKey && isMac();
  return { ...(altTypes && { altTypes }), key: keyOf(event), code, repeat, ...modifiersIn(event) };
}

/**
 * Sends keys to a GUI, and keeps from the page those that it consumes.
 * The surface is the GUI's one stop in the page's Tab order: a Tab that arrives there is passed in.
 */
export function listenToKeys(
  surface: HTMLElement,
  client: Client,
  { isListening, hasFocus, isInMirror, isTyping }: KeySettings,
): (() => void)[] {
  const window = windowOf(surface);
  /** The keys whose press this GUI was sent, so that their release is too. */
  const sent = new Map<string, KeyboardEvent>();
  const typed = new Set<string>();
  /** A Tab that is moving DOM focus through the rest of the page. */
  let passingTab: KeyboardEvent | null = null;

  function send(method: 'keyDown' | 'keyUp', event: KeyboardEvent): void {
    const wasInMirror = isInMirror();
    if (client.key(method, translate(event))) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (wasInMirror) {
      // A game that listens on its canvas would miss what is typed while focus is in the mirror beside it.
      const copy = new window.KeyboardEvent(event.type, {
        ...translate(event),
        keyCode: event.keyCode,
        cancelable: true,
      });
      seen.add(copy);
      if (!surface.dispatchEvent(copy)) event.preventDefault();
    }
  }

  function enter({ shiftKey }: KeyboardEvent): void {
    for (const method of ['keyDown', 'keyUp'] as const) client.key(method, { key: 'Tab', code: 'Tab', shiftKey });
  }

  function down(event: KeyboardEvent): void {
    if (isTyping(event)) {
      // The game must hear the release of a key that it has been holding since before.
      if (!event.repeat) typed.add(event.code);
      return event.stopImmediatePropagation();
    }
    typed.delete(event.code);
    // Autofill sends events with no key.
    if (seen.has(event) || event.isComposing || !event.key) return;
    // From outside, a Tab keeps to the page's own order, so that it skips nothing before the canvas.
    const passes = keyOf(event) === 'Tab' && event.isTrusted && surface.tabIndex >= 0 && !hasFocus();
    if (passes || !isListening()) return void (passingTab = keyOf(event) === 'Tab' ? event : null);
    seen.add(event);
    sent.set(event.code, event);
    send('keyDown', event);
  }

  function up(event: KeyboardEvent): void {
    if (typed.delete(event.code)) return event.stopImmediatePropagation();
    if (seen.has(event) || !event.key) return;
    passingTab = null;
    if (event.key === 'Meta' && isMac()) releaseAllUnderCommand();
    if (sent.delete(event.code)) send('keyUp', event);
    // A Tab from the browser's own bars shows only its release.
    else if (keyOf(event) === 'Tab' && event.target === surface) enter(event);
  }

  /** A Mac sends no release for a key that comes up while Command is down. */
  function releaseAllUnderCommand(): void {
    for (const [code, press] of sent) {
      if (/^(Meta|Shift|Alt|Control)/.test(code)) continue;
      sent.delete(code);
      client.key('keyUp', { ...translate(press), repeat: false });
    }
  }

  function arrive(): void {
    const tab = passingTab;
    passingTab = null;
    if (!tab) return;
    enter(tab);
    sent.set(tab.code, tab);
  }

  return [
    listen(window, 'keydown', down, { capture: true }),
    listen(window, 'keyup', up, { capture: true }),
    listen(surface, 'focus', arrive),
  ];
}
