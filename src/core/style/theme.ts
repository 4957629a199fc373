import type { BitmapFont } from '../../text/bitmap-font.js';
import type { ThemeEntries } from '../../generated/theme-entries.js';

export type ColorScheme = 'light' | 'dark';

/** What a theme gives, always or under one colour scheme. */
export interface ThemeScheme {
  /** Named values, which styles and other tokens use as `'$name'`. */
  readonly tokens?: Readonly<Record<string, unknown>>;
  /**
   * Entries by a class's `themeKey`, or by key and variant (`'Button.danger'`).
   * Each holds styles by their `custom_*` names, without the prefix.
   */
  readonly widgets?: ThemeEntries;
}

/** Styles as data. */
export interface Theme extends ThemeScheme {
  readonly $schema?: string;
  readonly version: 1;
  readonly name?: string;
  /** The theme that this one changes. `'dark'` is the built-in one. */
  readonly extends?: Theme | 'dark';
  /** What differs while `gui.colorScheme` asks for light, or for dark. */
  readonly schemes?: Readonly<Partial<Record<ColorScheme, ThemeScheme>>>;
  /** Bitmap fonts that its entries name. They are registered when the theme is first used. */
  readonly fonts?: readonly BitmapFont[];
}

/** A class's entries in the built-in theme, which may use its tokens. */
export type ThemeDefaults = Readonly<Record<string, Readonly<Record<string, unknown>>>>;
