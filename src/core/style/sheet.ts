import type { ActiveTheme } from './active-theme.js';
import type { ClassInfo } from './class-info.js';
import type { FlatTheme, Layer } from './theme-layers.js';
import type { ResolvedStateStyle, ResolvedStyle } from './types.js';
import { sharedValues, type Values } from './values.js';

interface Given extends ResolvedStyle {
  readonly name: string;
  /** Among a theme and those that it extends, which one gave it. */
  readonly layer: number;
}

/** Every value that a class's statics and a theme's entries give, the weakest first. */
function gather(info: ClassInfo, flat: FlatTheme | null, variant: string | null): Given[] {
  const given: Given[] = [];
  let precedence = 0;
  for (const { themeKey, themeDefaults = {}, statics } of info.levels) {
    precedence++;
    for (const [name, value] of statics) given.push({ name, value, origin: 'class', precedence, layer: Infinity });
    if (!flat || !themeKey) continue;
    const locate = () => `${themeKey}.themeDefaults`;
    const builtIn: Layer = { entries: flat.extendsBuiltIn ? flat.substitute(themeDefaults, locate, []) : {}, locate };
    for (const entry of variant ? [themeKey, `${themeKey}.${variant}`] : [themeKey]) {
      [builtIn, ...flat.layers].forEach(({ entries, locate }, layer) => {
        precedence++;
        for (const [key, value] of Object.entries((Object.hasOwn(entries, entry) && entries[entry]) || {})) {
          if (value === undefined) continue;
          const name = info.demandStyle(locate(['widgets', entry, key]), '', key, value);
          given.push({ name, value, origin: 'theme', precedence, layer });
        }
      });
    }
  }
  return given;
}

/** The styles of a class under one theme, scheme and variant, shared by all such widgets. */
export class Sheet {
  readonly theme: ActiveTheme | null;
  readonly styles = new Map<string, ResolvedStyle>();
  readonly values: Values;
  /** The names of the styles whose values are those of the built-in theme. */
  readonly fromBuiltIn: Record<string, boolean> = {};
  /** The state styles that have been given a value. */
  readonly stateStyles: readonly ResolvedStateStyle[];
  /** Those of the last instance that had its own, which the next is likely to repeat. */
  recentStateStyles: readonly ResolvedStateStyle[] = [];

  constructor(info: ClassInfo, theme: ActiveTheme | null, flat: FlatTheme | null, variant: string | null) {
    this.theme = theme;
    for (const [name, style] of info.styles) this.styles.set(name, style.fallback);
    const given = gather(info, flat, variant);
    // Art is a whole look, which the outlines, shadows and hover colours of an extended theme would spoil.
    const isArt = ({ name, value, origin }: Given) => origin === 'theme' && value && info.styleOf(name)!.isArt;
    const artLayer = Math.max(0, ...given.filter(isArt).map(({ layer }) => layer));
    for (const { name, layer, ...resolved } of given) {
      this.fromBuiltIn[name] = !layer;
      if (layer >= artLayer || !info.styleOf(name)!.state) this.styles.set(name, resolved);
    }

    this.values = sharedValues(this.styles);
    this.stateStyles = [...this.styles].flatMap(([name, resolved]) => {
      const { state, attribute = '' } = info.styleOf(name)!;
      return state && resolved.origin !== 'default' ? [{ ...resolved, state, attribute }] : [];
    });
  }
}
