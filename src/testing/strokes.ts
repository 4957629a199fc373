import { splitCombo } from '../core/keys.js';
import type { Widget } from '../core/widget.js';
import type { KeyInput } from '../input/input.js';
import { codeOf } from '../widgets/choices/key-names.js';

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

export function arrowTowards({ rect: from }: Widget, { rect: to }: Widget): string {
  if (to.y >= from.y + from.height) return 'ArrowDown';
  if (to.y + to.height <= from.y) return 'ArrowUp';
  return to.x > from.x ? 'ArrowRight' : 'ArrowLeft';
}
