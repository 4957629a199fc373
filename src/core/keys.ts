import { type Check, nearest } from '../errors.js';
import type { Direction } from '../geometry/directions.js';
import type { Modifiers } from './event-types.js';

/** What a player means, whatever the device. */
export type Action = Direction | 'accept' | 'back' | 'nextTab' | 'previousTab';

export const ACTIONS: readonly Action[] = ['accept', 'back', 'up', 'down', 'left', 'right', 'nextTab', 'previousTab'];

/** The buttons of the W3C standard gamepad, by index. They arrive as keys with these names. */
export const PAD_BUTTONS: readonly string[] = [
  'PadA',
  'PadB',
  'PadX',
  'PadY',
  'PadLB',
  'PadRB',
  'PadLT',
  'PadRT',
  'PadSelect',
  'PadStart',
  'PadLS',
  'PadRS',
  'PadUp',
  'PadDown',
  'PadLeft',
  'PadRight',
  'PadHome',
];

const NAMED_KEYS =
  'Enter Space Escape Tab Backspace Delete Insert Home End PageUp PageDown Pause ArrowUp ArrowDown ArrowLeft ArrowRight ' +
  'Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash';
const KEY_PATTERN = /^(.|F\d\d?|Key[A-Z]|Digit\d|Numpad\w+)$/u;
const MODIFIERS = ['Ctrl', 'Shift', 'Alt', 'Meta', 'Mod'];

/** A key by its DOM `key` and `code`, or a pad button by its name. */
export interface KeyStroke extends Partial<Modifiers> {
  readonly key: string;
  readonly code?: string;
  /** Alt is held, and has typed `key` with it, as Option does on a Mac. */
  readonly altTypes?: boolean;
}

/** The modifiers, and then the key, which may itself be "+". */
export const splitCombo = (combo: string) => combo.split(/\+(?!$)/);

/** Whether a stroke is the one that a combination such as `'Ctrl+S'` names. */
export function matches(combo: string, stroke: KeyStroke): boolean {
  const { key, code = '', ctrlKey, shiftKey, altKey, metaKey, altTypes } = stroke;
  const modifiers = splitCombo(combo);
  const name = modifiers.pop()!;
  const holds = (modifier: string, held: boolean | undefined) => modifiers.includes(modifier) === !!held;
  const isLetter = /^[a-z]$/i.test(name);
  const sameKey =
    name.toLowerCase() === (key === ' ' ? 'space' : key.toLowerCase()) ||
    name === code ||
    (modifiers.includes('Shift') && code === `Digit${name}`) ||
    // On a Cyrillic or Greek layout, or with Option on a Mac, the S key does not type "s".
    (isLetter && /^[^ -~]$/.test(key) && code === `Key${name.toUpperCase()}`);
  const command = modifiers.includes('Mod')
    ? !!ctrlKey !== !!metaKey
    : holds('Ctrl', ctrlKey) && holds('Meta', metaKey);
  // Whether "?" needs Shift, or "[" needs Option, depends on the layout.
  const isSign = name.length === 1 && name.toLowerCase() === name.toUpperCase();
  const shifted = holds('Shift', shiftKey) || (isSign && !!shiftKey);
  return sameKey && shifted && command && (holds('Alt', altKey) || (name === key && !!altTypes));
}

const ALIASES = new Map([
  ['esc', 'Escape'],
  ['return', 'Enter'],
  ['del', 'Delete'],
  ['cmd', 'Meta'],
  ['control', 'Ctrl'],
]);

function checkCombo(value: unknown, others: readonly string[]): string | undefined {
  const keys = [...NAMED_KEYS.split(' '), ...PAD_BUTTONS, ...others];
  const parts = typeof value === 'string' ? splitCombo(value) : [''];
  const mended = parts.map((part, index) => {
    const names = index < parts.length - 1 ? MODIFIERS : keys;
    if (names.includes(part) || (names === keys && KEY_PATTERN.test(part))) return part;
    return (
      names.find((name) => name === ALIASES.get(part.toLowerCase()) || name === `Arrow${part}`) ?? nearest(part, names)
    );
  });
  if (mended.includes(undefined)) return 'is not a key. Give one such as "Ctrl+S", "Escape" or "PadStart".';
  return mended.join('+') === value ? undefined : `is not a key. Did you mean "${mended.join('+')}"?`;
}

export const checkKeys: Check = (value) => {
  if (!Array.isArray(value)) return 'is not a list of keys. Give one such as ["Enter", "PadA"].';
  const index = value.findIndex((combo) => checkCombo(combo, []));
  return index < 0 ? undefined : `has an item, at ${index}, that ${checkCombo(value[index], [])}`;
};

export const checkShortcut: Check = (value) => checkCombo(value, ACTIONS);
