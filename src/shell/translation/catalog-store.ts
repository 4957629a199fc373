import { FileError } from '../../files/file-error.js';
import type { FileData } from '../../files/decode.js';
import type { AssetStore } from '../../asset-loading/asset-store.js';
import {
  type Catalog,
  type Catalogs,
  LARGEST_CATALOG,
  messagesOf,
  type ParseCatalogOptions,
  parseCatalogs,
} from './catalog.js';
import { canonicalTag } from './languages.js';
import { PLURAL_FORM } from './message.js';

export type CatalogReader = (data: FileData, options: ParseCatalogOptions) => Catalogs;

export const MAIN_DOMAIN = 'main';

export interface CatalogFiles {
  /** A name or a URL, which may hold `{language}` and `{domain}`. */
  readonly pattern: string;
  readonly read: CatalogReader | undefined;
  readonly assets: AssetStore;
  /** For each language, how the game spells it, as its files do. */
  readonly spellings: ReadonlyMap<string, string>;
}

const prefixOf = (domain: string) => (domain === MAIN_DOMAIN ? '' : `${domain}:`);

/** The messages of every language. A key of any domain but the main one starts with that domain and a colon. */
export class CatalogStore {
  readonly #files: CatalogFiles | null;
  readonly #messages = new Map<string, Map<string, string>>();
  readonly #rules = new Map<string, Intl.PluralRules>();
  /** By file: a load that is under way, or true for one that is done. */
  readonly #loads = new Map<string, Promise<void> | true>();

  constructor(files: CatalogFiles | null) {
    this.#files = files;
  }

  get languages(): string[] {
    return [...this.#messages.keys()];
  }

  /** What a game adds by code beats a file, whichever comes first. */
  add(language: string, catalog: Catalog, domain: string, file?: string): void {
    const added = messagesOf(catalog, file ?? `The catalog for "${language}"`);
    const messages = this.#messages.get(language) ?? new Map<string, string>();
    this.#messages.set(language, messages);
    for (const [name, message] of added) {
      const key = prefixOf(domain) + name.replace(`${MAIN_DOMAIN}:`, (prefix, at) => (at ? prefix : ''));
      if (!file || !messages.has(key)) messages.set(key, message);
    }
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

  /** With a count, the form for that very number, else that of the language's rules, else `other`. */
  find(language: string, key: string, given: unknown): string | undefined {
    const messages = this.#messages.get(language);
    const count = Number(given ?? NaN);
    const forms = !Number.isNaN(count)
      ? [`.=${count}`, ...(count ? [] : ['.zero']), `.${this.#rulesOf(language).select(count)}`, '.other', '']
      : ['', '.other'];
    return messages?.get(key + forms.find((form) => messages.has(key + form)));
  }

  /** A language's keys, each plural once. */
  keysOf(language: string): string[] {
    const messages = this.#messages.get(language) ?? new Map<string, string>();
    const stemOf = (key: string) => (this.#isPlural(key.replace(PLURAL_FORM, '')) ? key.replace(PLURAL_FORM, '') : key);
    return [...new Set([...messages.keys()].map(stemOf))];
  }

  /** The forms of a plural that a language has no message for, though whole numbers need them. */
  lackingForms(language: string, key: string): string[] {
    const messages = this.#messages.get(language);
    if (!messages || messages.has(key)) return [];
    if (!messages.has(`${key}.other`)) return [`${key}.other`];
    if (!this.#isPlural(key)) return [];
    const counts = Array.from({ length: 200 }, (_, count) => count).filter(
      (count) => !messages.has(`${key}.=${count}`),
    );
    const forms = new Set(counts.map((count) => `${key}.${this.#rulesOf(language).select(count)}`));
    return [...forms].filter((form) => !messages.has(form));
  }

  /** `other` alone may be any key, such as a category's. */
  #isPlural(key: string): boolean {
    const hasForms = (messages: Map<string, string>) =>
      messages.has(`${key}.other`) &&
      ['one', 'two', 'few', 'many', '=0', '=1'].some((form) => messages.has(`${key}.${form}`));
    return [...this.#messages.values()].some(hasForms);
  }

  #rulesOf(language: string): Intl.PluralRules {
    if (!this.#rules.has(language)) this.#rules.set(language, new Intl.PluralRules(language));
    return this.#rules.get(language)!;
  }

  async #fetch(
    { pattern, assets, read = parseCatalogs, spellings }: CatalogFiles,
    name: string,
    language: string,
    domain: string,
  ): Promise<void> {
    const [bytes, file] = await assets.find(name, 'json', {}, LARGEST_CATALOG);
    const isOfOne = pattern.includes('{language}');
    const catalogs = read(bytes, { file, language: isOfOne ? language : undefined });
    const tags = Object.keys(catalogs).map(canonicalTag);
    const absent = (isOfOne ? [language] : domain === MAIN_DOMAIN ? [...spellings.keys()] : []).find(
      (tag) => !tags.includes(tag) && !this.#messages.has(tag),
    );
    if (absent)
      throw new FileError(file, null, `it has nothing for the language "${absent}", only for: ${tags.join(', ')}.`);
    for (const [tag, catalog] of Object.entries(catalogs)) this.add(canonicalTag(tag) ?? tag, catalog, domain, file);
  }
}
