import type { KeyInput } from '../input/input.js';
import { codeOf } from '../widgets/choices/key-names.js';
import { splitCombo } from '../core/keys.js';

/** What a keyboard sends for a combination such as `'Ctrl+S'`, `'Space'` or `'KeyW'`. */
export function strokeOf(combo: string): KeyInput {
  const modifiers = splitCombo(combo);
  const name = modifiers.pop()!;
  const shiftKey = modifiers.includes('Shift');
  const sign = name.replace(/^(Key|Digit)(?=.$)/, '');
  const key = name === 'Space' ? ' ' : /^[a-z]$/i.test(sign) && !shiftKey ? sign.toLowerCase() : sign;
  return {
    key,
    code: codeOf({ key }),
    shiftKey,
    ctrlKey: modifiers.includes('Ctrl') || modifiers.includes('Mod'),
    altKey: modifiers.includes('Alt'),
    metaKey: modifiers.includes('Meta'),
  };
}
