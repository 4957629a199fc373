import { isPlainObject, show } from '../../errors.js';
import { decodeText, type FileData, MEGABYTE } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { type JsonFile, type JsonPath, parsedJson, parseJson } from '../../files/json.js';
import { canonicalTag } from './languages.js';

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
}

export const LARGEST_CATALOG = 16 * MEGABYTE;
const DEEPEST = 64;
/** As other tools write plural forms. */
const PLURAL_SUFFIX = /_(zero|one|two|few|many|other)$/;

function flatten(json: JsonFile, top: unknown, start: JsonPath, file: string): Map<string, string> {
  const messages = new Map<string, string>();
  function visit(value: unknown, path: JsonPath): void {
    const key = path.slice(start.length).join('.');
    const fail = (problem: string) => new FileError(file, json.lineOf(path), problem);
    if (path.length > DEEPEST) throw fail(`it is nested more than ${DEEPEST} levels deep.`);
    if (isPlainObject(value) || (key && Array.isArray(value))) {
      // Keys such as `$schema` and `@play` are notes for tools.
      for (const [name, inner] of Object.entries(value)) if (!/^[$@]/.test(name)) visit(inner, [...path, name]);
    } else if (!key) throw fail(`${show(value)} is not a catalog. Give an object of messages by key.`);
    else if (typeof value !== 'string' && typeof value !== 'number' && value !== null)
      throw fail(`${key} = ${show(value)} is not a message. Give a string.`);
    else if (messages.has(key)) throw fail(`the key ${show(key)} is given twice, flat and nested. Keep one.`);
    else if (value !== null && value !== '') messages.set(key, `${value}`);
  }
  visit(top, start);
  return messages;
}

/** A catalog's messages by their whole keys. One that is empty or null is not translated yet. */
export function messagesOf(catalog: Catalog, file: string): Map<string, string> {
  const flat = flatten(parsedJson(catalog), catalog, [], file);
  // `level_one` is a plural form only beside `level_other`.
  const isForm = (key: string) => flat.has(key.replace(PLURAL_SUFFIX, '_other'));
  return new Map([...flat].map(([key, text]) => [isForm(key) ? key.replace(PLURAL_SUFFIX, '.$1') : key, text]));
}

/** Reads JSON: one catalog if `language` is given, and else an object of catalogs by language. */
export function parseCatalogs(data: FileData, { file = 'The catalog', language }: ParseCatalogOptions = {}): Catalogs {
  const json = parseJson(decodeText(data, file, LARGEST_CATALOG), file);
  const read = (value: unknown, path: JsonPath) => Object.fromEntries(flatten(json, value, path, file));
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
