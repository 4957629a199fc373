import { type Check, checkChoice, checkFields, checkSize, isPlainObject } from '../../errors.js';
import { camelCase } from './declaration.js';

/** Styles that hold while the GUI's view meets every condition that is given. Sizes are those of `gui.viewSize`. */
export interface WhenRule {
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
  /** A square view counts as portrait. */
  readonly orientation?: 'portrait' | 'landscape' | (string & {});
  /** A finger is coarse. A mouse and a pen are fine. */
  readonly pointer?: 'coarse' | 'fine' | (string & {});
  /** By their names as options, or as a theme writes them. */
  readonly styles: Readonly<Record<string, unknown>>;
}

const CONDITIONS: Readonly<Record<string, Check>> = {
  minWidth: checkSize,
  maxWidth: checkSize,
  minHeight: checkSize,
  maxHeight: checkSize,
  orientation: (value) => checkChoice(value, ['portrait', 'landscape']),
  pointer: (value) => checkChoice(value, ['coarse', 'fine']),
};

/** `checkStyles` is that of the widget's class. Without it, any styles are allowed. */
export function checkWhen(value: unknown, checkStyles: Check = () => undefined): string | undefined {
  if (!Array.isArray(value) || !value.every((rule: WhenRule | null) => isPlainObject(rule?.styles)))
    return 'is not a list of rules. Give one such as [{ maxWidth: 600, styles: { padding: 8 } }].';
  return value.map((rule) => checkFields(rule, { ...CONDITIONS, styles: checkStyles })).find(Boolean);
}

/** Checks the styles of one rule against those of a class. */
export function checkRuleStyles(
  given: unknown,
  styles: Iterable<[string, { readonly checkGiven: Check }]>,
): string | undefined {
  const checks: Record<string, Check> = {};
  for (const [name, { checkGiven }] of styles) if (name !== 'when') checks[name] = checkGiven;
  const byName = Object.entries(given as object).map(([key, value]) => [camelCase(key), value] as [string, unknown]);
  return checkFields(Object.fromEntries(byName), checks);
}
