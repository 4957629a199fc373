import { checkCues } from '../core/cues.js';
import { accessorFor } from '../core/style/accessor.js';
import { classInfoOf } from '../core/style/class-info.js';
import { camelCase } from '../core/style/declaration.js';
import { defaultTheme } from '../core/style/default-theme.js';
import { flatten, type KeyPath, lineageOf, locateIn } from '../core/style/theme-layers.js';
import type { Theme } from '../core/style/theme.js';
import { checkRuleStyles, checkWhen } from '../core/style/when-rules.js';
import type { Widget } from '../core/widget.js';
import { type Check, checkChoice, demand, nearest, show, suggest, UsageError } from '../errors.js';
import { CATALOG } from '../generated/theme-catalog.js';
import { type CatalogClass, valueTypes } from './value-types.js';

/** A widget class with a `themeKey` of its own. */
export type ThemedClass = (abstract new (...args: never[]) => Widget) & { readonly themeKey: string };

type CheckStyle = (where: string, key: string, value: unknown) => void;

/** Checks by the catalog, so that reading a theme does not import every widget. */
function checkerOf(themeKey: string): CheckStyle {
  const types = valueTypes();
  const checks = new Map<string, Check>();
  const events: string[] = [];
  const add = (key: string, type: NonNullable<CatalogClass['styles']>[string]) => {
    const takesNull = typeof type === 'string' ? type.endsWith('?') : type.includes(null);
    const check: Check =
      typeof type === 'string'
        ? types[type.replace('?', '')]!
        : (value) => checkChoice(value, type.filter(Boolean) as string[]);
    if (!checks.has(key)) checks.set(key, (value) => (value === null && takesNull ? undefined : check(value)));
  };
  for (let level = CATALOG[themeKey]; level; level = CATALOG[level.base ?? '']) {
    const { styles = {}, states = [], attributes = {} } = level;
    events.push(...(level.events ?? []));
    for (const [key, type] of Object.entries(styles)) add(key, type);
    for (const [key, type] of Object.entries(attributes)) for (const state of states) add(`${state}_${key}`, type);
  }
  checks.set('cues', (value) => (value === null ? undefined : checkCues(value, events)));
  const styles = [...checks].map(([key, check]): [string, { checkGiven: Check }] => [
    camelCase(key),
    { checkGiven: check },
  ]);
  checks.set('when', (value) =>
    value === null ? undefined : checkWhen(value, (given) => checkRuleStyles(given, styles)),
  );
  return (where, key, value) => {
    const check = checks.get(key);
    const fix = () => suggest(key.replace(/^custom_/, ''), checks.keys());
    if (!check) throw new UsageError(where, `${show(key)} is not a style of ${themeKey}. ${fix()}`);
    demand(where, key, value, check);
  };
}

/** A token that nothing uses, and that nearly has the name of an inherited one, was meant to replace it. */
function demandNoMisspeltToken(theme: Theme, bases: readonly Theme[]): void {
  const partsOf = (source: Theme): [KeyPath, object][] => [
    [['tokens'], source.tokens ?? {}],
    ...Object.entries(source.schemes ?? {}).map(([name, part]): [KeyPath, object] => [
      ['schemes', name, 'tokens'],
      part?.tokens ?? {},
    ]),
  ];
  const inherited = new Set(bases.flatMap((base) => partsOf(base).flatMap(([, tokens]) => Object.keys(tokens))));
  const references = JSON.stringify([theme.tokens, theme.widgets, theme.schemes]).matchAll(/"\$([^"]+)/g);
  const used = new Set([...references].map(([, name]) => name));
  for (const [path, tokens] of partsOf(theme)) {
    for (const name of Object.keys(tokens)) {
      // Short words such as "pink" and "lime" are too near to real names.
      const meant = name.length > 4 && !inherited.has(name) && !used.has(name) && nearest(name, inherited, 1);
      if (meant && !name.startsWith(meant))
        throw new UsageError(
          locateIn(theme)([...path, name]),
          `nothing uses the token "${name}". Did you mean "${meant}"?`,
        );
    }
  }
}

/** The built-in entries use these tokens, so a new value must be of the same kind as the old. */
function demandBuiltInTokens(tokens: Readonly<Record<string, unknown>>, whereIs: (name: string) => string): void {
  const types = valueTypes();
  for (const [name, original] of Object.entries(defaultTheme.tokens!)) {
    const type =
      name === 'font'
        ? 'string'
        : name.endsWith('radius')
          ? 'radius'
          : typeof original === 'number'
            ? 'positive'
            : Array.isArray(original)
              ? 'gradient'
              : 'color';
    if (tokens[name] !== null || type !== 'gradient') demand(whereIs(name), name, tokens[name], types[type]!);
  }
}

/** Throws for the first mistake in a theme, under any scheme and for any class, whether a GUI has one or not. */
export function demandTheme(theme: Theme, classes: readonly ThemedClass[]): void {
  const lineage = lineageOf(theme);
  const checkers = new Map<string, CheckStyle>();
  for (const type of classes) {
    const info = classInfoOf(type as unknown as typeof Widget, accessorFor);
    checkers.set(type.themeKey, (where, key, value) => void info.demandStyle(where, '', key, value));
  }
  const keys = [...Object.keys(CATALOG).filter((key) => !CATALOG[key]!.hidden), ...checkers.keys()];

  for (const scheme of [null, 'light', 'dark'] as const) {
    const { layers, tokens, extendsBuiltIn, locateToken } = flatten(lineage, scheme);
    if (extendsBuiltIn) demandBuiltInTokens(tokens, locateToken);
    for (const { entries, locate } of layers) {
      for (const [entry, styles = {}] of Object.entries(entries)) {
        const themeKey = entry.split('.')[0]!;
        if (!keys.includes(themeKey)) {
          const meant = nearest(themeKey, keys);
          const fix = `${meant ? `Did you mean "${meant}"? ` : ''}List a class of your own in the "classes" option.`;
          throw new UsageError(locate(['widgets', entry]), `${show(themeKey)} is not a widget class. ${fix}`);
        }
        if (!checkers.has(themeKey)) checkers.set(themeKey, checkerOf(themeKey));
        for (const [key, value] of Object.entries(styles))
          if (value !== undefined) checkers.get(themeKey)!(locate(['widgets', entry, key]), key, value);
      }
    }
  }
  demandNoMisspeltToken(theme, lineage.slice(0, -1));
}
