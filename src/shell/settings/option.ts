import { checkText, type TextSource } from '../../core/readable.js';
import { ALL_LEVELS, sameValue } from '../../core/style/plain-data.js';
import {
  type Check,
  checkBoolean,
  checkChoice,
  checkFields,
  checkFunction,
  checkNumber,
  checkPositive,
  checkString,
  demand,
  show,
} from '../../errors.js';
import { parseJson } from '../../files/json.js';
import { clamp } from '../../geometry/numbers.js';
import type { Gui } from '../../gui/gui.js';
import type { Choice } from '../../kit/choice.js';
import { graphemeEnds } from '../../text/graphemes.js';
import { checkCode } from '../../widgets/choices/key-names.js';

interface CommonOption<Value> {
  readonly default: Value;
  /** What a panel calls it. The default is made from its name. */
  readonly label?: TextSource;
  /** The id of the panel's page that it is on. */
  readonly section?: string;
  /** Keeps it out of the panel. */
  readonly hidden?: boolean;
  /** Lets a URL parameter of its name set it, until the page is closed or the player changes it. */
  readonly url?: boolean;
  /** Puts the value into effect. `applyTo` calls it at once and after each change. */
  apply?(value: Value, gui: Gui): unknown;
}

export interface BooleanOption extends CommonOption<boolean> {
  readonly type: 'boolean';
}

export interface NumberOption extends CommonOption<number> {
  readonly type: 'number';
  readonly min?: number;
  readonly max?: number;
  /** For its control. */
  readonly step?: number;
  /** The caption of its control, such as `'{percent}%'`. */
  readonly text?: TextSource;
}

export interface StringOption extends CommonOption<string> {
  readonly type: 'string';
  /** In characters, as a reader counts them. */
  readonly maxLength?: number;
}

export interface ChoiceOption<Value extends string | number = string | number> extends CommonOption<Value> {
  readonly type: 'choice';
  readonly choices: readonly Choice<Value>[];
}

/** A key's code or a pad button, as a KeyBinder gives it. */
export interface KeyOption extends CommonOption<string | null> {
  readonly type: 'key';
  /** What its control takes. The keyboard includes the mouse's buttons. The default is keys and pads. */
  readonly device?: 'keyboard' | 'gamepad';
  /** Neighbours that name the same row share one in the panel, as an action's key and pad button do. */
  readonly row?: string;
}

/** Anything that JSON can hold, such as a path of screens. It has no control. */
export interface DataOption<Value = unknown> extends CommonOption<Value> {
  readonly type: 'data';
  /** Whether a value is one that the game can use. */
  accepts?(value: unknown): boolean;
}

export type SettingOption = BooleanOption | NumberOption | StringOption | ChoiceOption | KeyOption | DataOption;

type ChoiceValue<Given> = Given extends { readonly value: infer Value } ? Value : Given;

/** A default such as `{ score: 0 }` stands for any of its shape. */
type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value extends readonly []
        ? readonly unknown[]
        : Value extends readonly (infer Item)[]
          ? readonly Widened<Item>[]
          : Value extends object
            ? { readonly [Key in keyof Value]: Widened<Value[Key]> }
            : Value;

export type SettingValue<Option> = Option extends {
  readonly type: 'choice';
  readonly choices: readonly (infer Given)[];
}
  ? Extract<ChoiceValue<Given>, string | number>
  : Option extends { readonly type: 'data'; readonly default: infer Value }
    ? Widened<Value>
    : Option extends { readonly type: infer Type extends 'boolean' | 'number' | 'string' | 'key' }
      ? { boolean: boolean; number: number; string: string; key: string | null }[Type]
      : never;

const anything = () => undefined;
const valuesOf = ({ choices }: ChoiceOption) =>
  choices.map((choice) => (typeof choice === 'object' ? choice?.value : choice));

const checkChoices: Check = (choices) =>
  Array.isArray(choices) &&
  valuesOf({ choices } as unknown as ChoiceOption).every((value) => typeof value === 'string' || Number.isFinite(value))
    ? undefined
    : 'is not a list of strings, finite numbers or { label, value } with such a value. Nothing else can be saved.';

const FIELDS: Record<SettingOption['type'], Record<string, Check>> = {
  boolean: {},
  number: { min: checkNumber, max: checkNumber, step: checkPositive, text: checkText },
  string: { maxLength: checkPositive },
  choice: { choices: checkChoices },
  key: { device: (device) => checkChoice(device, ['keyboard', 'gamepad']), row: checkString },
  data: { accepts: checkFunction },
};

function survivesSaving(value: unknown): boolean {
  try {
    // It lies two levels down in the saved file.
    return sameValue([[value]], parseJson(JSON.stringify([[value]]), '').value, ALL_LEVELS);
  } catch {
    return false;
  }
}

/** What is wrong with a value for an option. */
export function checkValue(option: SettingOption, value: unknown): string | undefined {
  switch (option.type) {
    case 'boolean':
      return checkBoolean(value);
    case 'number': {
      const { min = -Infinity, max = Infinity } = option;
      const isInRange = (value as number) >= min && (value as number) <= max;
      return checkNumber(value) ?? (isInRange ? undefined : `is out of range. Give a number from ${min} to ${max}.`);
    }
    case 'string': {
      const { maxLength = Infinity } = option;
      const isTooLong = (text: string) => text.length > maxLength && graphemeEnds(text).length > maxLength;
      return (
        checkString(value) ??
        (isTooLong(value as string) ? `is too long. Give at most ${maxLength} characters.` : undefined)
      );
    }
    case 'choice':
      return valuesOf(option).includes(value as string)
        ? undefined
        : `is not one of its choices. Use one of ${show(valuesOf(option))}.`;
    case 'key':
      return value === null ? undefined : (checkString(value) ?? checkCode(value));
    case 'data':
      if (!survivesSaving(value)) return 'cannot be saved. Give only what JSON can hold.';
      return option.accepts?.(value) === false ? 'is refused by its "accepts".' : undefined;
  }
}

export function demandOption(subject: string, name: string, option: SettingOption): void {
  demand(subject, `options.${name}.type`, option?.type, (type) =>
    checkChoice(type, Object.keys(FIELDS), 'a type of option'),
  );
  const common = {
    type: anything,
    default: anything,
    label: checkText,
    section: checkString,
    hidden: checkBoolean,
    url: checkBoolean,
    apply: checkFunction,
  };
  demand(subject, `options.${name}`, option, (value) => checkFields(value, { ...common, ...FIELDS[option.type] }));
  if (option.type === 'choice') demand(subject, `options.${name}.choices`, option.choices, checkChoices);
  demand(subject, `options.${name}.default`, option.default, (value) => checkValue(option, value));
}

/** An older build may have allowed more, and the nearest that this one does is what the player would want. */
export function nearestAllowed(option: SettingOption, value: unknown): unknown {
  if (option.type !== 'number' || checkNumber(value)) return value;
  return clamp(value as number, option.min ?? -Infinity, option.max ?? Infinity);
}

/** What the text of a URL parameter means. Text that means nothing is left for the check. */
export function fromParameter(option: SettingOption, text: string): unknown {
  if (option.type === 'boolean')
    return /^(|1|true|on|yes)$/i.test(text) || (/^(0|false|off|no)$/i.test(text) ? false : text);
  if (option.type === 'number') return text.trim() && Number.isFinite(+text) ? +text : text;
  if (option.type === 'choice')
    return valuesOf(option).find((value) => `${value}`.toLowerCase() === text.toLowerCase()) ?? text;
  try {
    return option.type === 'data' ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}
