import type { ClassInfo } from './class-info.js';
import { ALL_LEVELS, sameValue } from './plain-data.js';
import { Sheet } from './sheet.js';
import { flatten, type FlatTheme, lineageOf } from './theme-layers.js';
import type { ColorScheme, Theme } from './theme.js';

const active = /*#__PURE__*/ new WeakMap<Theme, ActiveTheme>();

const contentOf = ({ layers, tokens, extendsBuiltIn }: FlatTheme) => [
  layers.map(({ entries }) => entries),
  tokens,
  extendsBuiltIn,
];

/** A theme in use: a snapshot of it under each colour scheme, and the sheets made from them. */
export class ActiveTheme {
  readonly source: Theme;
  readonly schemes = new Map<ColorScheme | null, FlatTheme>();
  readonly #sheets = new WeakMap<ClassInfo, Map<string | null, Map<ColorScheme | null, Sheet>>>();

  /** Widgets that are given the same theme share its sheets, unless it has been edited meanwhile. */
  static of(theme: Theme): ActiveTheme {
    const fresh = new ActiveTheme(theme);
    const known = active.get(theme);
    const snapshot = ({ schemes }: ActiveTheme) => [...schemes].map(([name, flat]) => [name, contentOf(flat)]);
    if (known && sameValue(snapshot(known), snapshot(fresh), ALL_LEVELS)) return known;
    active.set(theme, fresh);
    return fresh;
  }

  private constructor(theme: Theme) {
    const lineage = lineageOf(theme);
    this.source = theme;
    for (const scheme of [null, 'light', 'dark'] as const) {
      if (!scheme || lineage.some(({ schemes }) => schemes?.[scheme]))
        this.schemes.set(scheme, flatten(lineage, scheme));
    }
    for (const { fonts = [] } of lineage) for (const font of fonts) font.register();
  }

  /** Throws if an entry for this class is wrong under any scheme, so that a change of scheme cannot fail. */
  sheetOf(info: ClassInfo, wanted: string | null, scheme: ColorScheme | null): Sheet {
    let variants = this.#sheets.get(info);
    if (!variants) this.#sheets.set(info, (variants = new Map<string | null, Map<ColorScheme | null, Sheet>>()));
    // Variants that no entry names share one sheet, which keeps this cache bounded.
    const variant = wanted && (variants.has(wanted) || this.#names(info, wanted)) ? wanted : null;
    let sheets = variants.get(variant);
    if (!sheets) {
      sheets = new Map([...this.schemes].map(([name, flat]) => [name, new Sheet(info, this, flat, variant)]));
      variants.set(variant, sheets);
    }
    return sheets.get(scheme) ?? sheets.get(null)!;
  }

  #names(info: ClassInfo, variant: string): boolean {
    const layers = [...this.schemes.values()].flatMap((flat) => flat.layers.map(({ entries }) => entries));
    return info.levels.some(({ themeKey, themeDefaults }) =>
      [themeDefaults, ...layers].some((entries) => entries?.[`${themeKey}.${variant}`]),
    );
  }
}
