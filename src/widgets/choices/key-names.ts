import type { KeyEvent } from '../../core/event-types.js';
import type { Check } from '../../errors.js';
import type { Gui } from '../../gui/gui.js';
import { KeyLayout } from '../../kit/key-layout.js';

const MODIFIER_KEYS = { Ctrl: 'ctrlKey', Shift: 'shiftKey', Alt: 'altKey', Meta: 'metaKey' } as const;

const SIGNS = /*#__PURE__*/ new Map(
  /*#__PURE__*/ Object.entries({
    Backquote: '`',
    Minus: '-',
    Equal: '=',
    'Bracket Left': '[',
    'Bracket Right': ']',
    Backslash: '\\',
    Semicolon: ';',
    Quote: "'",
    Comma: ',',
    Period: '.',
    Slash: '/',
  }),
);

/** By their number in a mouse event. */
export const MOUSE_BUTTONS: readonly string[] = ['MouseLeft', 'MouseMiddle', 'MouseRight'];

export const isModifier = ({ key }: KeyEvent): boolean => /^(Control|Shift|Alt|AltGraph|Meta)$/.test(key);

/** The `code` of a key, which does not change with the layout, or the name of a pad button. */
export function codeOf({ key, code }: { key: string; code?: string }): string {
  if (code) return code;
  return /^[a-z]$/i.test(key)
    ? `Key${key.toUpperCase()}`
    : /^\d$/.test(key)
      ? `Digit${key}`
      : key === ' '
        ? 'Space'
        : key;
}

/** Keyboards have codes that no list holds, so only the common slip is refused. */
export const checkCode: Check = (value) =>
  typeof value === 'string' && /^[a-z\d ]$/i.test(value)
    ? `is not a key's code. Did you mean "${codeOf({ key: value })}"?`
    : undefined;

/** The modifiers that are held, each with a "+" after it. */
export function modifiersOf(event: KeyEvent): string {
  return Object.entries(MODIFIER_KEYS)
    .map(([name, flag]) => (event[flag] ? `${name}+` : ''))
    .join('');
}

/** `'Ctrl+KeyS'` as a player reads it. `typedBy` gives what a key types, which is not "W" for `KeyW` on every layout. */
function nameOfKey(combo: string, typedBy: (code: string) => string | undefined): string {
  const parts = combo.split(/\+(?!$)/);
  const code = parts.pop()!;
  const name = code
    .replace(/^(Key|Digit|Arrow)(?=.)/, '')
    .replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$2$1')
    .replace(/([a-z])([A-Z\d])/g, '$1 $2');
  return [...parts, typedBy(code) ?? SIGNS.get(name) ?? name].join('+');
}

/** What a key is called on the player's keyboard, and in the GUI's language. */
export function wordsForKey(gui: Gui | null, combo: string): string {
  const english = nameOfKey(combo, (code) => (gui ? KeyLayout.of(gui).nameOf(code) : undefined));
  return gui?.locale?.translate(`gesso.key.${combo}`, english) ?? english;
}
