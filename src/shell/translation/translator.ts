import { AssetStore } from '../../asset-loading/asset-store.js';
import type { LayoutDirection } from '../../core/direction.js';
import { stopAll } from '../../core/stops.js';
import { checkChoice, checkString, demand, isPlainObject } from '../../errors.js';
import { messageOf } from '../../files/file-error.js';
import { logWarning } from '../../files/warnings.js';
import type { Gui } from '../../gui/gui.js';
import { browserLanguages } from '../../host/dom-storage.js';
import { checkGui } from '../../kit/tree.js';
import { Observable } from '../observable.js';
import { CatalogStore, type Found, MAIN_DOMAIN } from './catalog-store.js';
import type { Catalog } from './catalog.js';
import {
  bestMatch,
  canonicalTag,
  checkLanguage,
  directionOf,
  generalizations,
  nativeName,
  PSEUDO_LANGUAGES,
} from './languages.js';
import { lookupWatchers } from './lookups.js';
import { asText, type Filled } from './messages/filled.js';
import type { Values } from './messages/message.js';
import { pseudoTranslate } from './messages/pseudo.js';
import { ValueWriter } from './messages/value-writer.js';
import { LazyTranslation, type Translation, type TranslationArgs } from './translation.js';
import { checkTranslatorOptions, type TranslatorOptions } from './translator-options.js';
import { writeMessage } from './write-message.js';

const SUBJECT = 'Translator';
const MOST_ASKED_KEYS = 10_000;

/** What a backend is given. It must not read an argument as a message, so it gets placeholders that are filled afterwards. */
function withStandIns(values: Values): Values {
  const isSafe = (value: unknown) => typeof value === 'number' || typeof value === 'boolean';
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, isSafe(value) ? value : `{${name}}`]));
}

/**
 * Messages by language and domain, and the language in use.
 *
 * @example
 * const translator = new Translator({ languages: ['en', 'de'], files: 'lang/{language}.json' });
 * translator.attachTo(gui);
 * gui.add(new Button(translator.t('menu.play')));
 */
export class Translator {
  readonly defaultLanguage: string;
  readonly #options: TranslatorOptions;
  readonly #listed: readonly string[];
  readonly #store: CatalogStore;
  readonly #revision = new Observable(0);
  readonly #preferences: readonly string[];
  /** The tag that was asked for, whose region decides how numbers look. */
  #wanted!: string;
  #language!: string;
  #writer!: ValueWriter;
  #chain: readonly string[] = [];
  /** For each domain that has been used, whether it is still loading. */
  readonly #domains = new Map([[MAIN_DOMAIN, true]]);
  /** The keys that were not found in some language. */
  readonly #asked = new Set<string>();
  #switches = 0;
  #switching: Promise<void> | null = null;
  #pending: Promise<unknown>;

  constructor(options: TranslatorOptions = {}) {
    demand(SUBJECT, 'options', options, checkTranslatorOptions);
    const { languages = [], files: pattern, read, encoding, catalogs = {}, language = browserLanguages() } = options;
    const spellings = new Map(languages.map((tag) => [canonicalTag(tag)!, tag]));
    this.#options = { ...options };
    this.#listed = [...spellings.keys()];
    this.defaultLanguage = canonicalTag(options.defaultLanguage ?? languages[0] ?? 'en')!;
    this.#store = new CatalogStore(
      pattern ? { pattern, read, encoding, spellings, assets: options.assets ?? new AssetStore() } : null,
      {
        syntax: { ...options.syntax },
        writer: new ValueWriter('en', options.formats ?? {}),
        onError: options.onError ?? logWarning,
      },
    );
    for (const [tag, catalog] of Object.entries(catalogs)) this.#store.add(canonicalTag(tag)!, catalog, MAIN_DOMAIN);
    this.#preferences = [language].flat().flatMap((tag) => canonicalTag(tag) ?? []);
    this.#use(this.#preferredTag);
    this.#pending = this.#start();
  }

  /** Settles once the language in use, or being switched to, has loaded. It never rejects. */
  get ready(): Promise<void> {
    const pending = this.#pending;
    const again = () => (pending === this.#pending ? undefined : this.ready);
    return pending.then(again, again);
  }

  /** The available language that is in use. */
  get language(): string {
    return this.#language;
  }

  get direction(): LayoutDirection {
    return directionOf(this.#language);
  }

  /** The available languages. */
  get languages(): string[] {
    return [...new Set(this.#listed.length ? this.#listed : [this.defaultLanguage, ...this.#store.languages])];
  }

  /** The available language that suits the browser, or the option `language`, best. */
  get preferredLanguage(): string {
    return bestMatch(this.#preferredTag, this.languages) ?? this.defaultLanguage;
  }

  /** A language's name in that language. */
  nameOf(language: string): string {
    demand(SUBJECT, 'language', language, checkLanguage);
    return nativeName(canonicalTag(language)!);
  }

  /** A lazy translation, for any place that takes text. It works apart from its translator: `const { t } = translator`. */
  readonly t = <Args extends TranslationArgs<Args>>(key: string, args = {} as Args): Translation => {
    demand(SUBJECT, 'key', key, checkString);
    demand(SUBJECT, 'args', args, (value) =>
      isPlainObject(value) ? undefined : 'is not an object. Give one such as { count: 3 }.',
    );
    return new LazyTranslation((values) => this.#fill(key, values), args as TranslationArgs, this.#revision);
  };

  /** The text as it is just now. */
  translate<Args extends TranslationArgs<Args>>(key: string, args?: Args): string {
    return this.t(key, args).value;
  }

  /** Whether the language in use, or one that it falls back to, has the key. */
  has(key: string): boolean {
    this.#need(key);
    return (
      (this.#options.backend?.translate(key, {}, this.#language) ?? this.#store.find(this.#chain, key, {})) !==
      undefined
    );
  }

  /** Loads a language and then switches all at once. If a file fails, it rejects and nothing changes. Of two calls, the later wins. */
  setLanguage(language: string): Promise<void> {
    demand(SUBJECT, 'language', language, checkLanguage);
    const tag = canonicalTag(language)!;
    const turn = ++this.#switches;
    const step = (): Promise<void> | void => {
      if (turn !== this.#switches) return;
      // A file may tell of more languages, and another domain may have been used meanwhile.
      const loads = this.#load(this.#resolve(tag), [...this.#domains.keys()]);
      if (loads.length) return Promise.all(loads).then(step);
      // An available language that is only confirmed keeps the browser's region.
      this.#use(tag === this.#language ? this.#wanted : tag);
      for (const domain of this.#domains.keys()) this.#domains.set(domain, false);
      this.#revision.value++;
    };
    const run = async () => {
      const loading = this.#options.backend?.load?.(this.#resolve(tag));
      if (loading) await (loading as Promise<unknown>);
      await step();
    };
    const switching = (this.#switching = run());
    this.#pending = Promise.allSettled([this.#pending, switching]);
    // A promise of its own, so that a failure that the caller ignores is not lost.
    return switching.then();
  }

  /** Loads a domain before it is needed. */
  async loadDomain(domain: string): Promise<void> {
    demand(SUBJECT, 'domain', domain, (value) => checkChoice(value, this.#allDomains, 'one of its domains'));
    if (!this.#domains.has(domain)) this.#domains.set(domain, true);
    const results = await Promise.allSettled(this.#load(this.#language, [domain]));
    this.#domains.set(domain, false);
    this.refresh();
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** Adds messages, which replace any of the same keys. */
  add(language: string, catalog: Catalog, domain = MAIN_DOMAIN): void {
    demand(SUBJECT, 'language', language, checkLanguage);
    this.#store.add(canonicalTag(language)!, catalog, domain);
    this.refresh();
  }

  /** Makes every translation read its text again, as after a backend has changed by itself. */
  refresh(): void {
    this.#use(this.#wanted);
    this.#revision.value++;
  }

  /** Calls `listener` whenever texts may have changed, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    return this.#revision.subscribe(() => listener());
  }

  /** What a language lacks, of the default language's keys, its plural forms, and the keys that the game has asked for. */
  async missingKeys(language = this.#language): Promise<string[]> {
    demand(SUBJECT, 'language', language, checkLanguage);
    const tag = canonicalTag(language)!;
    await Promise.all(this.#load(tag, this.#allDomains));
    const store = this.#store;
    const own = generalizations(tag);
    const isEnglish = own.includes('en');
    const keys = new Set([
      ...this.#chainOf(this.defaultLanguage).flatMap((each) => store.keysOf(each)),
      // The source texts are in the default language.
      ...(own.includes(this.defaultLanguage) ? [] : own.flatMap((each) => store.untranslatedKeysOf(each))),
      ...this.#asked,
    ]);
    const isBuiltIn = (key: string) => isEnglish && key.startsWith('gesso.');
    return [...keys].sort().flatMap((key) => store.lackingForms(own, key) ?? (isBuiltIn(key) ? [] : key));
  }

  /**
   * Keeps a GUI's `locale`, and unless `mirror` is false its `layoutDirection`, in step with the language, until the
   * returned function is called.
   */
  attachTo(gui: Gui, { mirror = true } = {}): () => void {
    demand(SUBJECT, 'gui', gui, checkGui);
    const translate = (key: string, english: string, args: Values = {}) => asText(this.#fill(key, args, english));
    const update = () => {
      if (mirror) gui.layoutDirection = this.direction === 'rtl' ? 'rtl' : null;
      gui.locale = { language: this.#language, translate };
    };
    update();
    const stop = this.subscribe(update);
    return stopAll([stop, gui.on('destroy', stop)]);
  }

  get #allDomains(): string[] {
    return [MAIN_DOMAIN, ...(this.#options.domains ?? [])];
  }

  get #preferredTag(): string {
    const { languages } = this;
    return (
      this.#preferences.find((tag) => PSEUDO_LANGUAGES.includes(tag) || bestMatch(tag, languages)) ??
      this.defaultLanguage
    );
  }

  /** A failure at the start is reported, and the game goes on with what did load. */
  async #start(): Promise<void> {
    const { backend } = this.#options;
    const loads = [
      ...this.#load(this.#language, [MAIN_DOMAIN]),
      ...(backend?.load ? [backend.load(this.#language)] : []),
    ];
    this.#domains.set(MAIN_DOMAIN, loads.length > 0);
    if (!loads.length) return;
    const failures = (await Promise.allSettled(loads)).flatMap((result) =>
      result.status === 'rejected' ? [result.reason as unknown] : [],
    );
    // The language of a saved setting is on its way, and this one must not flash up before it.
    await this.#switching?.catch(() => {});
    this.#domains.set(MAIN_DOMAIN, false);
    this.#use(this.#switches ? this.#wanted : this.#preferredTag);
    this.#revision.value++;
    new Set(failures).forEach((error) => this.#report(error));
  }

  #resolve(tag: string): string {
    return PSEUDO_LANGUAGES.includes(tag) ? tag : (bestMatch(tag, this.languages) ?? this.defaultLanguage);
  }

  #use(tag: string): void {
    this.#wanted = tag;
    this.#language = this.#resolve(tag);
    this.#chain = this.#chainOf(this.#language);
    this.#writer = new ValueWriter(
      bestMatch(tag, this.languages) ? tag : this.defaultLanguage,
      this.#options.formats ?? {},
    );
  }

  #chainOf(language: string): string[] {
    const own = PSEUDO_LANGUAGES.includes(language) ? [] : generalizations(language);
    return [...new Set([...own, ...generalizations(this.defaultLanguage)])];
  }

  #load(language: string, domains: readonly string[]): Promise<void>[] {
    return this.#chainOf(language).flatMap((tag) => domains.flatMap((domain) => this.#store.load(tag, domain) ?? []));
  }

  /** Starts to load the domain of a key, and returns whether that is still loading. */
  #need(key: string): boolean {
    const domain = this.#domainOf(key);
    if (!this.#domains.has(domain)) this.loadDomain(domain).catch((error: unknown) => this.#report(error));
    return this.#domains.get(domain)!;
  }

  #domainOf(key: string): string {
    return this.#options.domains?.find((name) => key.startsWith(`${name}:`)) ?? MAIN_DOMAIN;
  }

  #find(key: string, values: Values): Found | undefined {
    const message = this.#options.backend?.translate(key, withStandIns(values), this.#language);
    return typeof message === 'string'
      ? { message, language: this.#language }
      : this.#store.find(this.#chain, key, values);
  }

  #fill(key: string, values: Values, english?: string): Filled {
    const findNested = (name: string, inner: Values) => {
      this.#need(name);
      // As in i18next, a key with no domain is first looked for in that of the message.
      return this.#store.find(this.#chain, `${this.#domainOf(key)}:${name}`, inner) ?? this.#find(name, inner);
    };
    const writing = { writer: this.#writer, syntax: this.#options.syntax ?? {}, findNested };
    const inDefault = (message: string): Found => ({ message, language: this.defaultLanguage });

    for (const watcher of lookupWatchers) watcher(this, key);
    const isLoading = this.#need(key);
    if (isLoading && this.#switching && english === undefined && this.#domains.get(MAIN_DOMAIN))
      return writeMessage(inDefault(''), values, writing);
    let found = this.#find(key, values);
    if (!found && !isLoading && this.#asked.size < MOST_ASKED_KEYS && !/^gesso\.(key|pad)\./.test(key))
      this.#asked.add(key);
    if (english !== undefined) found ??= inDefault(english);
    // A key that flashed up while its file loads would look like a fault.
    const filled = writeMessage(found ?? inDefault(isLoading ? '' : key), values, writing);
    return found && PSEUDO_LANGUAGES.includes(this.#language) ? pseudoTranslate(filled) : filled;
  }

  #report(error: unknown): void {
    if (this.#options.onError) this.#options.onError(error);
    else console.warn(`A catalog did not load. ${messageOf(error)}`);
  }
}
