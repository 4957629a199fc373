import {
  fontScaleOption,
  languageOption,
  parseCsvCatalogs,
  Settings,
  type Theme,
  themeOption,
  Translator,
  vibrationOption,
  volumeOption,
} from 'gesso-gui';
import { theme as contrast } from 'gesso-gui/themes/contrast';
import { theme as dark } from 'gesso-gui/themes/dark';
import { theme as light } from 'gesso-gui/themes/light';

export const translator = new Translator({ languages: ['en', 'pl', 'ar'], files: 'shell.csv', read: parseCsvCatalogs });
export const { t } = translator;

const lively = (base: Theme, page: string): Theme => ({
  version: 1,
  extends: base,
  widgets: { Button: { fade_duration: 120, press_scale: 0.96 }, Background: { color: page } },
});
const themes = {
  dark: lively(dark, '#10142a'),
  light: lively(light, '#dfe7f7'),
  contrast: lively(contrast, '#000000'),
};
const choicesOf = <Value extends string>(values: Value[]) =>
  values.map((value) => ({ value, label: t(`options.${value}`) }));

// Try shell.html?language=ar&theme=light
export const settings = new Settings({
  name: 'lantern-keep',
  sections: { game: t('options.game'), look: t('options.look'), sound: t('options.sound') },
  options: {
    language: languageOption(translator, { section: 'game', url: true }),
    name: { type: 'string', default: 'Ash', maxLength: 16, section: 'game', label: t('options.name') },
    pace: {
      type: 'choice',
      default: 'calm',
      choices: choicesOf(['calm', 'brisk']),
      section: 'game',
      label: t('options.pace'),
    },
    theme: themeOption(themes, { section: 'look', url: true, choices: choicesOf(Object.keys(themes)) }),
    fontScale: fontScaleOption({ section: 'look' }),
    volume: volumeOption({ section: 'sound' }),
    vibration: vibrationOption({ section: 'sound' }),
    best: { type: 'number', default: 0, min: 0, hidden: true },
    sawTour: { type: 'boolean', default: false, hidden: true },
  },
});
