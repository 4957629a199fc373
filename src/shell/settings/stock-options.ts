import type { LiveText } from '../../core/readable.js';
import type { Theme } from '../../core/style/theme.js';
import { demand, isPlainObject } from '../../errors.js';
import { type LibraryTextKey, libraryTexts } from '../../kit/library-texts.js';
import type { Translator } from '../translation/translator.js';
import type { BooleanOption, ChoiceOption, NumberOption } from './option.js';

/** A label that a panel shows in its GUI's language. */
export interface StockLabel extends LiveText {
  readonly libraryKey: LibraryTextKey;
}

export const labelOf = (libraryKey: LibraryTextKey): StockLabel => ({
  libraryKey,
  value: libraryTexts[libraryKey],
  subscribe: () => () => {},
});

/** `'musicVolume'` as `'Music volume'`. */
export const wordsOfName = (name: string): string =>
  name
    .replace(/[-_.]+/g, ' ')
    .replace(/(\p{Ll})(\p{Lu})(?!\p{Lu})/gu, (_, last: string, first: string) => `${last} ${first.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());

/** Picks among themes by name. The first is the default, and `undefined` stands for the built-in theme. */
export function themeOption(
  themes: Readonly<Record<string, Theme | undefined>>,
  more?: Partial<ChoiceOption<string>>,
): ChoiceOption<string> {
  demand('themeOption', 'themes', themes, (value) =>
    isPlainObject(value) && Object.keys(value).length
      ? undefined
      : 'is not an object of themes by name. Give { dark, light }.',
  );
  const names = Object.keys(themes);
  return {
    type: 'choice',
    label: labelOf('theme'),
    default: names[0]!,
    choices: names.map((value) => ({ value, label: wordsOfName(value) })),
    apply: (name, gui) => void (gui.theme = themes[name]),
    ...more,
  };
}

export const fontScaleOption = (more?: Partial<NumberOption>): NumberOption => ({
  type: 'number',
  label: labelOf('fontScale'),
  default: 1,
  min: 0.75,
  max: 2,
  step: 0.25,
  text: '{value}×',
  apply: (scale, gui) => void (gui.fontScale = scale),
  ...more,
});

/** Each language goes by its own name. The default is the one that the translator has picked for the browser. */
export function languageOption(translator: Translator, more?: Partial<ChoiceOption<string>>): ChoiceOption<string> {
  return {
    type: 'choice',
    label: labelOf('language'),
    default: translator.preferredLanguage,
    choices: translator.languages.map((value) => ({ value, label: translator.nameOf(value) })),
    apply: (language) => translator.setLanguage(language),
    ...more,
  };
}

/** The volume of the GUI's cues. The game's own sound can follow the same setting. */
export const volumeOption = (more?: Partial<NumberOption>): NumberOption => ({
  type: 'number',
  label: labelOf('volume'),
  default: 1,
  min: 0,
  max: 1,
  step: 0.05,
  text: '{percent}%',
  apply: (volume, gui) => void (gui.soundVolume = volume),
  ...more,
});

export const vibrationOption = (more?: Partial<BooleanOption>): BooleanOption => ({
  type: 'boolean',
  label: labelOf('vibration'),
  default: true,
  apply: (on, gui) => void (gui.vibration = on),
  ...more,
});
