/** A frame's name without its extension. */
export const stemOf = (name: string): string => name.replace(/\.[a-z]\w{2,7}$/i, '');

const NUMBER = /^[\s_./(#-]*(\d+)\)?$/;
const STARTS_IN_A_WORD = /^[\p{L}\p{N}]/u;

/**
 * The frames of the animation that a prefix names, in the order of their numbers. `coin` means `coin_1` and `coin_2`.
 * Only where nothing is numbered so does it mean `coin_spin`, and only where no word ends there does it mean `coinA`.
 */
export function framesStartingWith(prefix: string, names: readonly string[]): string[] {
  const all = names.filter((name) => name.startsWith(prefix));
  const collator = new Intl.Collator('en', { numeric: true });
  all.sort((a, b) => collator.compare(a, b));
  if (!prefix) return all;

  const restOf = (name: string) => stemOf(name).slice(prefix.length);
  const numbered = all.filter((name) => NUMBER.test(restOf(name)));
  if (numbered.length) {
    // In `torch`, `torch2`, `torch3`, the first frame has no number.
    const lacksFirst = Number(NUMBER.exec(restOf(numbered[0]!))![1]) === 2;
    return [...all.filter((name) => lacksFirst && !restOf(name)), ...numbered];
  }
  const endsInAWord = /[\p{L}\p{N}]$/u.test(prefix);
  const whole = all.filter((name) => !endsInAWord || !STARTS_IN_A_WORD.test(restOf(name)));
  return whole.length ? whole : all;
}
