import type { Widget } from '../core/widget.js';
import { type Check, checkBoolean, checkFields, checkString, demand, isPlainObject, nearest, show } from '../errors.js';
import { checkText, type TextSource } from '../core/readable.js';

/** A string or a number is its own label. */
export type Choice<Value> = (Value & (string | number)) | FullChoice<Value>;

export interface FullChoice<Value> {
  readonly label: TextSource;
  readonly value: Value;
  readonly disabled?: boolean;
  readonly helpId?: string;
}

const checkOne: Check = (value) => {
  if (typeof value === 'string' || Number.isFinite(value)) return undefined;
  if (!isPlainObject(value) || !('value' in value))
    return 'is not a choice. Give a string, a number or { label, value }.';
  const problem = checkText(value.label);
  return problem
    ? `has a label that ${problem}`
    : checkFields(value, { label: checkText, helpId: checkString, value: () => undefined, disabled: checkBoolean });
};

export function readChoices<Value>(owner: Widget, choices: readonly Choice<Value>[]): readonly FullChoice<Value>[] {
  demand(owner, 'choices', choices, (value) =>
    Array.isArray(value) ? undefined : 'is not a list. Give one such as ["Easy", "Hard"].',
  );
  const seen = new Set<Value>();
  const full = Array.from(choices, (choice, index) => {
    demand(owner, `choices[${index}]`, choice, checkOne);
    const read = typeof choice === 'object' ? { ...choice } : { label: `${choice}`, value: choice };
    demand(owner, `choices[${index}]`, choice, () =>
      seen.has(read.value) ? 'repeats a value. Give each its own.' : undefined,
    );
    seen.add(read.value);
    return Object.freeze(read);
  });
  return Object.freeze(full);
}

/** The index of a value, which must be among them. */
export function demandAmong(owner: Widget, value: unknown, values: readonly unknown[]): number {
  const index = values.findIndex((known) => known === value || Object.is(known, value));
  const meant = nearest(
    value,
    values.filter((known) => typeof known === 'string'),
  );
  const fix = () =>
    meant ? `Did you mean ${show(meant)}?` : values.length ? `Use one of ${show(values)}.` : 'Set "choices" first.';
  demand(owner, 'value', value, () => (index < 0 ? `is not one of its choices. ${fix()}` : undefined));
  return index;
}
