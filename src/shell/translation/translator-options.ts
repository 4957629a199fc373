import { type Check, checkBoolean, checkFields, checkFunction, checkString, isPlainObject } from '../../errors.js';
import { AssetStore } from '../../asset-loading/asset-store.js';
import { checkEncoding } from '../../files/decode.js';
import type { CatalogReader } from './catalog-store.js';
import type { Catalogs } from './catalog.js';
import { checkLanguage } from './languages.js';
import type { MessageSyntax } from './messages/message.js';
import type { NumberFormats } from './messages/value-writer.js';

/** Another library, as the source of messages. */
export interface TranslationBackend {
  /**
   * Gives the finished text, or `undefined` to leave the key to the catalogs. Numbers and booleans are passed as they are. Other
   * arguments are stand-ins, which are swapped back afterwards, so that they stay text.
   */
  translate(key: string, args: Readonly<Record<string, unknown>>, language: string): string | undefined;
  /** The switch to a language waits for this. */
  load?(language: string): unknown;
}

export interface TranslatorOptions {
  /** The languages that the game has. With none given, they are those of `catalogs`, or of a file that holds them all. */
  readonly languages?: readonly string[];
  /** Where a key is looked for last. The default is the first of `languages`, or `'en'`. */
  readonly defaultLanguage?: string;
  /** The language to start in, or several, the most wanted first. The default is the browser's list. */
  readonly language?: string | readonly string[];
  /** The name or URL of the files, such as `'lang/{language}/{domain}.json'`. Each is fetched when it is first needed. */
  readonly files?: string;
  /** Reads those files. The default reads JSON. There are also `parseCsvCatalogs`, `parsePoCatalogs` and `parseIcuCatalogs`. */
  readonly read?: CatalogReader;
  /** The code page of those files that are not Unicode, such as `'windows-1252'` or `'shift_jis'`. */
  readonly encoding?: string;
  readonly syntax?: MessageSyntax;
  readonly assets?: AssetStore;
  readonly catalogs?: Catalogs;
  /** The domains besides `'main'`. A key names one before a colon: `'quests:intro'`. */
  readonly domains?: readonly string[];
  /** Number formats for placeholders such as `{price, money}`. */
  readonly formats?: NumberFormats;
  readonly backend?: TranslationBackend;
  /** Hears of a file that fails where no promise can tell of it, and of messages that a player would see raw. The default logs a warning. */
  readonly onError?: (error: unknown) => void;
}

const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value)
      ? value.map((item) => check(item) && `has ${JSON.stringify(item)}, which ${check(item)}`).find(Boolean)
      : 'is not a list.';

function checkFormat(options: unknown): string | undefined {
  try {
    new Intl.NumberFormat('en', options as Intl.NumberFormatOptions);
    return isPlainObject(options) ? undefined : 'is not an object of options for Intl.NumberFormat.';
  } catch (error) {
    return `is refused by Intl.NumberFormat: ${(error as Error).message}`;
  }
}

export const checkTranslatorOptions: Check = (options) =>
  checkFields(options, {
    languages: listOf(checkLanguage),
    defaultLanguage: checkLanguage,
    language: (value) => listOf(checkLanguage)([value].flat()),
    files: (value) =>
      checkString(value) ??
      (/\.[ct]sv$/i.test(value as string) && !(options as TranslatorOptions).read
        ? 'is not JSON. Give { read: parseCsvCatalogs } too.'
        : undefined) ??
      ((value as string).includes('{language}') && !(options as TranslatorOptions).languages
        ? 'cannot tell which languages there are. Give { languages } too.'
        : undefined),
    read: checkFunction,
    encoding: checkEncoding,
    syntax: (value) =>
      checkFields(value, {
        percentBraces: checkBoolean,
        printf: checkBoolean,
        escapes: checkBoolean,
        warnings: checkBoolean,
      }),
    assets: (value) => (value instanceof AssetStore ? undefined : 'is not an AssetStore.'),
    catalogs: (value) =>
      isPlainObject(value) ? listOf(checkLanguage)(Object.keys(value)) : 'is not an object of catalogs by language.',
    domains: listOf(checkString),
    formats: (value) =>
      isPlainObject(value) ? listOf(checkFormat)(Object.values(value)) : 'is not an object of formats by name.',
    backend: (value) =>
      checkFunction((value as Partial<TranslationBackend> | null)?.translate) && 'has no translate().',
    onError: checkFunction,
  });
