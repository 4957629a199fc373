/** A mistake in how the library is called. The message names the culprit, the offending value and the fix. */
export class UsageError extends Error {
  override readonly name = 'UsageError';

  /** `subject` is a widget, which prints as its path in the tree, or the name of whatever else is at fault. */
  constructor(subject: { toString(): string }, problem: string) {
    super(`${subject.toString()}: ${problem}`);
  }
}

/** Says what is wrong with a value, as the rest of a sentence that starts with it, or returns nothing if it is good. */
export type Check = (value: unknown) => string | undefined;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  // Compared by depth, because an iframe has an Object.prototype of its own.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A value as a message quotes it: short, and safe for anything. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 39)}…` : value);
  if (typeof value === 'function') return value.name || 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 1) return '…';
  const list = (items: string[]) => [...items.slice(0, 6), ...(items.length > 6 ? ['…'] : [])].join(', ');
  if (Array.isArray(value)) return `[${list(value.slice(0, 7).map((item) => show(item, depth + 1)))}]`;
  if (!isPlainObject(value)) return `a ${value.constructor?.name ?? 'object'}`;
  return `{ ${list(Object.entries(value).map(([key, item]) => `${key}: ${show(item, depth + 1)}`))} }`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      next[j] = Math.min(row[j]! + 1, next[j - 1]! + 1, row[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    row = next;
  }
  return row[b.length]!;
}

const fold = (name: string) => name.toLowerCase().replace(/[-_ ]/g, '');

/** The name that `wrong` is most likely a misspelling of. Case and separators cost nothing. */
export function nearest(wrong: unknown, names: Iterable<string>, tolerance = 2): string | undefined {
  if (typeof wrong !== 'string' || wrong.length > 80) return undefined;
  const folded = fold(wrong);
  let best: string | undefined;
  let least = Math.min(tolerance, wrong.length / 2) + 0.1;
  for (const name of names) {
    const other = fold(name);
    const distance = other === folded ? 0 : least > 1 ? editDistance(folded, other) : 1;
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

/** Our names, each with what CSS and other toolkits call it. The first that a widget has is the one it is told of. */
const FOREIGN_NAMES = {
  padding: /^margin/,
  hidden: /^(visib|display$)/,
  disabled: /^(enabled|interactive)$/,
  sizeHint: /^(min)?(width|height|size)$/,
  baseColor: /^(background(color)?|fill)$/,
  textColor: /^fontcolor$/,
  color: /^(text|font)color$/,
  baseRadius: /^(border|corner)radius$/,
  fontName: /^font(family)?$/,
  text: /^(label|caption)$/,
  cellPadding: /^(gap|spacing)$/,
  alignment: /^(align|anchor)$/,
  opacity: /^alpha$/,
  onClick: /^on(press|tap)$/,
};

/** A longer list is cut down to its nearest few. */
const LONGEST_LIST = 20;
const FEW = 5;

/** A sentence that points to the valid name that was meant, or else lists some. */
export function suggest(wrong: unknown, names: Iterable<string>): string {
  const all = [...names];
  const plain = (name: string) => fold(name).replace(/^custom/, '');
  const word = plain(String(wrong).slice(0, 80));
  for (const [ours, theirs] of Object.entries(FOREIGN_NAMES)) {
    const name = theirs.test(word) && all.find((each) => plain(each) === plain(ours));
    if (name) return `Here it is called "${name}".`;
  }
  const best = nearest(wrong, all);
  if (best) return `Did you mean "${best}"?`;
  const related = word.length > 3 ? all.filter((name) => plain(name).includes(word)) : [];
  if (related.length) return `Did you mean one of: ${related.slice(0, FEW).join(', ')}?`;
  if (all.length <= LONGEST_LIST) return `Use one of: ${all.join(', ')}.`;
  all.sort((a, b) => editDistance(word, plain(a)) - editDistance(word, plain(b)));
  return `The nearest are: ${all.slice(0, FEW).join(', ')}.`;
}

/** Throws unless `check` accepts the value. */
export function demand(subject: { toString(): string }, name: string, value: unknown, check: Check): void {
  const problem = check(value);
  if (problem) throw new UsageError(subject, `${name} = ${show(value)} ${problem}`);
}

export const checkNumber: Check = (value) =>
  Number.isFinite(value) ? undefined : 'is not a finite number. Give one such as 12.';

export const isSize = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < Infinity;

export const checkSize: Check = (value) =>
  isSize(value) ? undefined : 'is not a size. Give a finite number, 0 or more.';

export const checkPositive: Check = (value) =>
  Number.isFinite(value) && (value as number) > 0
    ? undefined
    : `is ${typeof value === 'string' ? 'not a number' : 'out of range'}. Give a finite number above 0.`;

export const checkFraction: Check = (value) =>
  !checkSize(value) && (value as number) <= 1 ? undefined : 'is out of range. Give a number from 0 to 1.';

export const checkCount: Check = (value) =>
  Number.isInteger(value) && (value as number) > 0 ? undefined : 'is not a count. Give a whole number above 0.';

export const checkBoolean: Check = (value) =>
  typeof value === 'boolean' ? undefined : 'is not a boolean. Give true or false.';

export const checkString: Check = (value) =>
  typeof value === 'string' ? undefined : 'is not a string. Convert it with String().';

export const checkFunction: Check = (value) =>
  typeof value === 'function' ? undefined : 'is not a function. Give the function itself, without calling it.';

export function checkChoice(value: unknown, choices: readonly string[], noun = 'a known choice'): string | undefined {
  return choices.includes(value as string) ? undefined : `is not ${noun}. ${suggest(value, choices)}`;
}

/** Checks an object whose keys are all optional. */
export function checkFields(value: unknown, fields: Record<string, Check>): string | undefined {
  if (!isPlainObject(value)) return `is not an object. Give { ${Object.keys(fields).join(', ')} }.`;
  for (const key in value) {
    const field = value[key];
    if (!Object.hasOwn(fields, key)) return `has an unknown key "${key}". ${suggest(key, Object.keys(fields))}`;
    const problem = field === undefined ? undefined : fields[key]!(field);
    if (problem) return `is wrong: ${key} ${problem}`;
  }
  return undefined;
}
