import { FileError } from '../../files/file-error.js';
import type { FileData } from '../../files/decode.js';
import { type OnFileError, type Warn, warningsFor } from '../../files/warnings.js';
import type { AssetStore } from '../../asset-loading/asset-store.js';
import {
  type Catalog,
  type Catalogs,
  LARGEST_CATALOG,
  messagesOf,
  type ParseCatalogOptions,
  parseCatalogs,
} from './catalog.js';
import { keysOf } from './catalog-keys.js';
import { canonicalTag } from './languages.js';
import { type Entry, MessageTable } from './message-table.js';
import type { MessageSyntax, Values } from './messages/message.js';
import { warnOfFormats, warnOfSyntax, withoutEscapes } from './messages/syntax.js';
import { formatsIn } from './messages/template.js';
import type { ValueWriter } from './messages/value-writer.js';

export type CatalogReader = (data: FileData, options: ParseCatalogOptions) => Catalogs;

export const MAIN_DOMAIN = 'main';

export interface CatalogFiles {
  /** A name or a URL, which may hold `{language}` and `{domain}`. */
  readonly pattern: string;
  readonly read: CatalogReader | undefined;
  readonly encoding: string | undefined;
  readonly assets: AssetStore;
  /** For each language, how the game spells it, as its files do. */
  readonly spellings: ReadonlyMap<string, string>;
}

/** How messages are checked as they are added. */
export interface CatalogChecks {
  readonly syntax: MessageSyntax;
  /** Knows the formats that are defined. */
  readonly writer: ValueWriter;
  readonly onError: OnFileError;
}

/** A message, and the language whose catalog has it. */
export interface Found {
  readonly message: Entry;
  readonly language: string;
}

/** The ending of a plural form, in any of the spellings that are read. */
const PLURAL_FORM = /(?:[._](?:zero|one|two|few|many|other)|\.=\d+|_plural|_\d)$/;

const prefixOf = (domain: string) => (domain === MAIN_DOMAIN ? '' : `${domain}:`);

/** The messages of every language. A key of any domain but the main one starts with that domain and a colon. */
export class CatalogStore {
  readonly #files: CatalogFiles | null;
  readonly #checks: CatalogChecks;
  readonly #tables = new Map<string, MessageTable>();
  /** By file: a load that is under way, or true for one that is done. */
  readonly #loads = new Map<string, Promise<void> | true>();

  constructor(files: CatalogFiles | null, checks: CatalogChecks) {
    this.#checks = checks;
    this.#files = files;
  }

  get languages(): string[] {
    return [...this.#tables.keys()];
  }

  /** What a game adds by code beats a file, whichever comes first. */
  add(language: string, catalog: Catalog, domain: string, file?: string): void {
    const source = file ?? `The catalog for "${language}"`;
    const { listed, aliases } = keysOf(messagesOf(catalog, source), language);
    const table = this.#tables.get(language) ?? new MessageTable(language);
    this.#tables.set(language, table);
    for (const messages of [listed, aliases]) {
      for (const [name, message] of messages) {
        const key = prefixOf(domain) + name.replace(`${MAIN_DOMAIN}:`, (prefix, at) => (at ? prefix : ''));
        if ((file && table.has(key)) || (messages === aliases && listed.has(name))) continue;
        const hasEscapes = this.#checks.syntax.escapes && typeof message === 'string';
        table.set(key, hasEscapes ? withoutEscapes(message) : message, messages === aliases);
      }
    }
    const warn = warningsFor(source, this.#checks.onError);
    for (const [key, message] of listed) this.#check(key, message, warn);
  }

  /** Returns nothing if it has that catalog already. A load that fails is tried again next time. */
  load(language: string, domain: string): Promise<void> | undefined {
    const files = this.#files;
    if (!files || (files.pattern.includes('{language}') && !files.spellings.has(language))) return undefined;
    const name = files.pattern.replaceAll('{language}', files.spellings.get(language)!).replaceAll('{domain}', domain);
    if (!this.#loads.has(name)) {
      const loading = this.#fetch(files, name, language, files.pattern.includes('{domain}') ? domain : MAIN_DOMAIN);
      this.#loads.set(name, loading);
      loading.then(
        () => this.#loads.set(name, true),
        () => this.#loads.delete(name),
      );
    }
    const load = this.#loads.get(name);
    return load === true ? undefined : load;
  }

  /** The message of the first language that has one. Source texts of a PO file come after all translations. */
  find(languages: readonly string[], key: string, values: Values): Found | undefined {
    for (const method of ['find', 'findUntranslated'] as const) {
      for (const language of languages) {
        const message = this.#tables.get(language)?.[method](key, values);
        if (message !== undefined) return { message, language };
      }
    }
    return undefined;
  }

  /** A language's keys, each plural once. */
  keysOf(language: string): string[] {
    const stemOf = (key: string) => {
      const stem = key.replace(PLURAL_FORM, '');
      return stem !== key && this.#isPlural(stem) ? stem : key;
    };
    return [...new Set(this.#tables.get(language)?.keys.map(stemOf))];
  }

  /** The keys for which a language's PO file has only the source text. */
  untranslatedKeysOf(language: string): string[] {
    return this.#tables.get(language)?.untranslatedKeys ?? [];
  }

  /** What the first of the languages that has a key lacks of its plural forms. Undefined if none has it. */
  lackingForms(languages: readonly string[], key: string): string[] | undefined {
    const tables = languages.flatMap((language) => this.#tables.get(language) ?? []);
    const table = tables.find((each) => each.has(key) || each.find(key, { count: 1 }) !== undefined);
    return table?.lackingForms(key, this.#isPlural(key));
  }

  #isPlural(key: string): boolean {
    return [...this.#tables.values()].some((table) => table.isPlural(key));
  }

  #check(key: string, message: Entry, warn: Warn): void {
    const { syntax, writer } = this.#checks;
    const isPlain = typeof message === 'string';
    const templates = isPlain ? [message] : message.templates;
    // The format of any other message has settled printf and escapes.
    const settled = isPlain ? syntax : { ...syntax, printf: true, escapes: true };
    for (const template of templates) warnOfSyntax(key, template, settled, warn);
    if (syntax.warnings !== false)
      warnOfFormats(key, [...templates.flatMap(formatsIn), ...(isPlain ? [] : message.formats)], writer, warn);
  }

  async #fetch(
    { pattern, assets, read = parseCatalogs, encoding, spellings }: CatalogFiles,
    name: string,
    language: string,
    domain: string,
  ): Promise<void> {
    const [bytes, file] = await assets.find(name, 'json', {}, LARGEST_CATALOG);
    const isOfOne = pattern.includes('{language}');
    const { onError } = this.#checks;
    const catalogs = read(bytes, { file, language: isOfOne ? language : undefined, encoding, onError });
    const tags = Object.keys(catalogs).map(canonicalTag);
    const absent = (isOfOne ? [language] : domain === MAIN_DOMAIN ? [...spellings.keys()] : []).find(
      (tag) => !tags.includes(tag) && !this.#tables.has(tag),
    );
    if (absent)
      throw new FileError(file, null, `it has nothing for the language "${absent}", only for: ${tags.join(', ')}.`);
    for (const [tag, catalog] of Object.entries(catalogs)) this.add(canonicalTag(tag) ?? tag, catalog, domain, file);
  }
}
