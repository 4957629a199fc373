import { demand, isPlainObject, show } from '../../errors.js';
import { checkEncoding, decodeText, type FileData, MEGABYTE } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { type JsonFile, type JsonPath, parsedJson, parseJson } from '../../files/json.js';
import { refusalOf } from './formats/other-formats.js';
import { canonicalTag } from './languages.js';
import type { Entry } from './message-table.js';
import { Message } from './messages/message.js';

/** Messages by key. Nested keys are joined by dots. */
export interface Catalog {
  readonly [key: string]: string | number | null | Catalog | readonly (string | Catalog)[];
}

/** Catalogs by language. */
export type Catalogs = Readonly<Record<string, Catalog>>;

export interface ParseCatalogOptions {
  /** The name that errors give it. */
  readonly file?: string;
  /** The language, for a file that holds only one. */
  readonly language?: string;
  /** The code page of a file that is not Unicode, as TextDecoder names it: `'windows-1252'`, `'shift_jis'`. */
  readonly encoding?: string;
  /** Hears of a problem that does not stop the rest of the file from being read. */
  readonly onError?: (error: FileError) => void;
}

export const LARGEST_CATALOG = 16 * MEGABYTE;
export const MOST_MESSAGES = 500_000;
export const DEFAULT_FILE = 'The catalog';
const DEEPEST = 64;
/** Long keys round many messages would multiply the size of the file. */
const MOST_KEY_CHARACTERS = 4 * LARGEST_CATALOG;

/** Catalogs from formats that have no nesting and no notes, so that every key is a message's. */
const verbatimCatalogs = /*#__PURE__*/ new WeakSet<object>();

/** A catalog in which even a key that starts with `$` or `@` is a message's. */
export function verbatimCatalog(messages: ReadonlyMap<string, Entry>): Catalog {
  // To a game, a message in another syntax is only something to pass on to its Translator.
  const catalog = Object.fromEntries(messages) as Catalog;
  verbatimCatalogs.add(catalog);
  return catalog;
}

export const tooManyMessages = (file: string): FileError =>
  new FileError(file, null, `it has more than ${MOST_MESSAGES} messages, or very long keys. Divide it into domains.`);

/** The text of a catalog in any format. */
export function catalogText(data: FileData, { file = DEFAULT_FILE, encoding }: ParseCatalogOptions): string {
  if (encoding !== undefined) demand(file, 'encoding', encoding, checkEncoding);
  const advice =
    'Save the file as UTF-8 ("CSV UTF-8" in Excel), or name its code page with the encoding option, ' +
    'such as "windows-1252" or "shift_jis".';
  return decodeText(data, file, LARGEST_CATALOG, { encoding, advice });
}

/** `convert` is given each message, and a way to blame its line. It may leave one out. */
export type Convert = (text: string, key: string, fail: (problem: string) => FileError) => Entry | undefined;

function flatten(json: JsonFile, top: unknown, start: JsonPath, file: string, convert?: Convert): Map<string, Entry> {
  const messages = new Map<string, Entry>();
  const path = [...start];
  const fail = (problem: string) => new FileError(file, json.lineOf(path), problem);
  let keyCharacters = 0;

  function add(key: string, value: unknown): void {
    if (typeof value !== 'string' && typeof value !== 'number' && !(value instanceof Message))
      throw fail(`${key} = ${show(value)} is not a message. Give a string.`);
    if (messages.size >= MOST_MESSAGES || (keyCharacters += key.length) > MOST_KEY_CHARACTERS)
      throw tooManyMessages(file);
    const text = value instanceof Message ? value : `${value}`;
    if (messages.has(key) && messages.get(key) !== text)
      throw fail(`the key ${show(key)} is given twice, flat and nested. Keep one.`);
    const message = convert && typeof text === 'string' ? convert(text, key, fail) : text;
    if (message !== undefined) messages.set(key, message);
  }

  function visitMembers(group: Record<string | number, unknown>, prefix: string): void {
    if (path.length > DEEPEST) throw fail(`it is nested more than ${DEEPEST} levels deep.`);
    for (const name of Array.isArray(group) ? group.keys() : Object.keys(group)) {
      const value = group[name];
      // Keys such as `$schema` and `@play` are notes for tools.
      const isNote = /^[$@]/.test(`${name}`) && !verbatimCatalogs.has(group) && !(value instanceof Message);
      if (isNote || value === null || value === '') continue;
      path.push(name);
      if (isPlainObject(value) || Array.isArray(value)) visitMembers(value as typeof group, `${prefix}${name}.`);
      else add(prefix + name, value);
      path.pop();
    }
  }

  if (!isPlainObject(top)) throw fail(`${show(top)} is not a catalog. Give an object of messages by key.`);
  visitMembers(top, '');
  return messages;
}

/** A catalog's messages by their whole keys. One that is empty or null is not translated yet. */
export const messagesOf = (catalog: Catalog, file: string): Map<string, Entry> =>
  flatten(parsedJson(catalog), catalog, [], file);

/** A file in another format is refused by that format's name. */
export function catalogJson(data: FileData, options: ParseCatalogOptions): JsonFile {
  const { file = DEFAULT_FILE } = options;
  let text = '';
  try {
    text = catalogText(data, options);
    return parseJson(text, file, { mergesRepeats: true });
  } catch (error) {
    throw (error instanceof FileError && refusalOf(data, text, file)) || error;
  }
}

/** One catalog if there is a language, and else an object of catalogs by language. */
export function catalogsIn(json: JsonFile, file: string, language: string | undefined, convert?: Convert): Catalogs {
  const read = (value: unknown, path: JsonPath) =>
    Object.fromEntries(flatten(json, value, path, file, convert)) as Catalog;
  if (language) return { [language]: read(json.value, []) };
  if (!isPlainObject(json.value)) throw new FileError(file, null, 'it is not an object of catalogs by language.');
  const entries = Object.entries(json.value).filter(([name]) => !name.startsWith('$'));
  return Object.fromEntries(
    entries.map(([name, catalog]) => {
      const tag = isPlainObject(catalog) && canonicalTag(name);
      if (tag) return [tag, read(catalog, [name])];
      const fix = 'A file of one language needs {language} in its name.';
      throw new FileError(file, json.lineOf([name]), `${show(name)} is not a language with a catalog. ${fix}`);
    }),
  );
}

/** Reads JSON: one catalog if `language` is given, and else an object of catalogs by language. */
export function parseCatalogs(data: FileData, options: ParseCatalogOptions = {}): Catalogs {
  return catalogsIn(catalogJson(data, options), options.file ?? DEFAULT_FILE, options.language);
}
