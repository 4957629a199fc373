import {
  type Check,
  checkFields,
  checkString,
  demand,
  isPlainObject,
  show,
  suggest,
  UsageError,
} from '../../errors.js';
import { defaultTheme } from './default-theme.js';
import type { ColorScheme, Theme, ThemeDefaults } from './theme.js';

export type KeyPath = readonly string[];

/** Names a place in a theme, for an error. */
export type Locate = (path: KeyPath) => string;

/** The entries of one theme, or of one of its schemes, with tokens replaced by their values. */
export interface Layer {
  readonly entries: ThemeDefaults;
  readonly locate: Locate;
}

/** A theme and those that it extends, under one colour scheme. */
export interface FlatTheme {
  /** The most basic first. */
  readonly layers: readonly Layer[];
  readonly tokens: Readonly<Record<string, unknown>>;
  readonly extendsBuiltIn: boolean;
  /** Names the place where a token was last defined. */
  readonly locateToken: (name: string) => string;
  /** Replaces the tokens in a value. */
  substitute<Value>(value: Value, locate: Locate, path: KeyPath): Value;
}

/** For the themes that were read from files, the file and line of each key. */
export const themeOrigins = /*#__PURE__*/ new WeakMap<object, Locate>();

/** A value that is made from data once the tokens in that are known. */
export class DeferredValue {
  constructor(
    readonly data: unknown,
    readonly make: (data: unknown) => unknown,
  ) {}
}

const DEEPEST = 32;
/** Tokens that hold lists of tokens could otherwise make a small file into a huge value. */
const MOST_VALUES = 200_000;

export const locateIn = (theme: Theme): Locate =>
  themeOrigins.get(theme) ??
  (([section, key] = []) => (key ? `The theme's ${section === 'tokens' ? 'token ' : ''}"${key}"` : 'The theme'));

const checkEntries: Check = (value) =>
  isPlainObject(value) && Object.values(value).every((entry) => entry === undefined || isPlainObject(entry))
    ? undefined
    : 'must hold one object of styles for each class.';

export const SCHEME_FIELDS: Record<string, Check> = {
  tokens: (value) => (isPlainObject(value) ? undefined : 'is not an object. Give { name: value }.'),
  widgets: checkEntries,
};
const checkScheme: Check = (value) => checkFields(value, SCHEME_FIELDS);

export const THEME_FIELDS: Record<string, Check> = {
  version: (value) => (value === 1 ? undefined : 'is not 1, the only version that this release reads.'),
  $schema: checkString,
  name: checkString,
  extends: (value) => (value === 'dark' || isPlainObject(value) ? undefined : 'is not a theme. Give one, or "dark".'),
  tokens: (value) => SCHEME_FIELDS.tokens!(value),
  widgets: checkEntries,
  schemes: (value) => checkFields(value, { light: checkScheme, dark: checkScheme }),
  fonts: (value) =>
    Array.isArray(value) && value.every((font: { register?: unknown } | null) => font?.register)
      ? undefined
      : 'is not a list of bitmap fonts.',
};

const checkTheme: Check = (value) =>
  checkFields(value, THEME_FIELDS) ?? ((value as Theme).version ? undefined : 'has no version. Add version: 1.');

/** The theme and those that it extends, the most basic first. */
export function lineageOf(theme: Theme): Theme[] {
  const lineage: Theme[] = [];
  for (let next: Theme['extends'] = theme; next !== undefined; next = lineage[0]!.extends) {
    const base = next === 'dark' && lineage.length ? defaultTheme : (next as Theme);
    demand('Gui', 'theme', base, checkTheme);
    if (lineage.includes(base) || lineage.length === DEEPEST)
      throw new UsageError(locateIn(theme)(['extends']), `"extends" goes round in a cycle, or past ${DEEPEST} themes.`);
    lineage.unshift(base);
  }
  return lineage;
}

export function flatten(lineage: readonly Theme[], scheme: ColorScheme | null): FlatTheme {
  const parts = lineage.flatMap((theme) => {
    const locate = locateIn(theme);
    const part = scheme && theme.schemes?.[scheme];
    const inScheme: Locate = (path) => locate(themeOrigins.has(theme) ? ['schemes', scheme!, ...path] : path);
    return [{ ...theme, locate }, ...(part ? [{ ...part, locate: inScheme }] : [])];
  });
  const definitions = new Map(
    parts.flatMap(({ tokens = {}, locate }) =>
      Object.entries(tokens).map(([name, value]) => [name, { value, locate }] as const),
    ),
  );
  let budget = MOST_VALUES;

  function resolve(value: unknown, locate: Locate, path: KeyPath, using: readonly string[]): unknown {
    const refuse = (problem: string) => new UsageError(locate(path), problem);
    if (--budget < 0 || path.length + using.length > DEEPEST) throw refuse('it is too large, or nested too deeply.');
    if (path.at(-1) === '__proto__') throw refuse('"__proto__" cannot be a key.');
    const inner = (item: unknown, key: string | number) => resolve(item, locate, [...path, `${key}`], using);
    if (value instanceof DeferredValue) return value.make(resolve(value.data, locate, path, using));
    if (Array.isArray(value)) return Object.freeze(value.map(inner));
    if (isPlainObject(value))
      return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)])));
    if (typeof value !== 'string' || !/^\$[a-z_$]/i.test(value)) return value;
    const name = value.slice(1);
    if (name[0] === '$') return name;
    const token = definitions.get(name);
    if (!token) throw refuse(`${show(value)} is not a token. ${suggest(value, [...definitions.keys()].map(toToken))}`);
    if (using.includes(name)) throw refuse(`tokens form a cycle: ${[...using, name].map(toToken).join(' → ')}.`);
    return resolve(token.value, token.locate, ['tokens', name], [...using, name]);
  }

  const substitute = <Value>(value: Value, locate: Locate, path: KeyPath) => resolve(value, locate, path, []) as Value;
  const tokens = [...definitions].map(
    ([name, { value, locate }]) => [name, resolve(value, locate, ['tokens', name], [name])] as const,
  );
  const layers = parts.flatMap(({ widgets, locate }) =>
    widgets ? [{ entries: substitute(widgets as ThemeDefaults, locate, ['widgets']), locate }] : [],
  );
  return {
    layers,
    tokens: Object.fromEntries(tokens),
    locateToken: (name) => definitions.get(name)!.locate(['tokens', name]),
    extendsBuiltIn: lineage[0] === defaultTheme,
    substitute(value, locate, path) {
      budget = MOST_VALUES;
      return substitute(value, locate, path);
    },
  };
}

const toToken = (name: string) => `$${name}`;
