import {
  type Check,
  checkBoolean,
  checkFields,
  checkFunction,
  checkPositive,
  checkSize,
  demand,
  isPlainObject,
} from '../../errors.js';
import { checkLanguage, PSEUDO_LANGUAGES } from '../../shell/translation/languages.js';
import type { CheckScreensOptions, ScreenVariant } from './types.js';

const USUAL_SIZES = [
  [1280, 720],
  [390, 844],
  [844, 390],
];

const findProblem = (entries: [string, unknown][], check: Check) =>
  entries.map(([key, item]) => check(item)?.replace(/^/, `has an item, at ${key}, that `)).find(Boolean);

/** With nothing in one of these, nothing would be checked, and that would look like a pass. */
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.length ? findProblem(Object.entries(value), check) : 'is not a list of one or more.';

const recordOf =
  (check: Check): Check =>
  (value) =>
    isPlainObject(value) && Object.keys(value).length
      ? findProblem(Object.entries(value), check)
      : 'is not an object that names one or more.';

const checkCanvasSize: Check = (value) =>
  Array.isArray(value) && value.length === 2 && value.every((length) => Number.isInteger(length) && length > 0)
    ? undefined
    : 'is not a size. Give [width, height] in whole pixels.';

const FIELDS: Readonly<Record<keyof CheckScreensOptions, Check>> = {
  createCanvas: checkFunction,
  screens: recordOf(checkFunction),
  sizes: listOf(checkCanvasSize),
  languages: listOf(checkLanguage),
  pseudo: checkBoolean,
  translator: (value) =>
    typeof (value as { setLanguage?: unknown } | null)?.setLanguage === 'function' ? undefined : 'is not a Translator.',
  themes: recordOf((theme) => (isPlainObject(theme) ? undefined : 'is not a theme.')),
  fontScales: listOf(checkPositive),
  timeout: checkPositive,
  minTargetSize: checkSize,
  onProgress: (value) => (value === null ? undefined : checkFunction(value)),
  writePage: checkFunction,
};

/** Checks the options, and gives every combination that they ask for, screen by screen. */
export function variantsOf(options: CheckScreensOptions): ScreenVariant[] {
  demand('checkScreens', 'options', options, (value) => checkFields(value, FIELDS));
  for (const name of ['createCanvas', 'screens'] as const) demand('checkScreens', name, options[name], FIELDS[name]);
  const { screens, sizes = USUAL_SIZES, themes, fontScales = [1], translator, pseudo } = options;
  const listed = options.languages ?? (translator?.languages.length ? translator.languages : ['en']);
  const languages = new Set([...listed, ...(pseudo ? PSEUDO_LANGUAGES : [])]);

  const variants: ScreenVariant[] = [];
  for (const screen of Object.keys(screens))
    for (const language of languages)
      for (const theme of themes ? Object.keys(themes) : ['default'])
        for (const fontScale of fontScales)
          for (const [width, height] of sizes)
            variants.push({ screen, size: [width!, height!], language, theme, fontScale });
  return variants;
}
