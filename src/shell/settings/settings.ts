import { checkText, type TextSource } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import { ALL_LEVELS, frozen, sameValue } from '../../core/style/plain-data.js';
import {
  type Check,
  checkChoice,
  checkFields,
  checkFunction,
  checkString,
  demand,
  isPlainObject,
  show,
  UsageError,
} from '../../errors.js';
import { decodeText, type FileData } from '../../files/decode.js';
import { FileError, messageOf } from '../../files/file-error.js';
import { parsedJson, parseJson } from '../../files/json.js';
import type { Gui } from '../../gui/gui.js';
import { localStore, pageQuery, type SettingsStore, watchStore } from '../../host/dom-storage.js';
import { checkGui } from '../../kit/tree.js';
import { LIMITS } from '../bind.js';
import { Observable } from '../observable.js';
import {
  checkValue,
  demandOption,
  fromParameter,
  nearestAllowed,
  type SettingOption,
  type SettingValue,
} from './option.js';
import { LARGEST_SETTINGS, type Migration, readSaved, type Schema, writeSaved } from './saved-format.js';
import { SavedValues } from './saved-values.js';
import { SettingsError } from './settings-error.js';

export type SettingDeclarations = Readonly<Record<string, SettingOption>>;

export interface SettingsOptions<Options extends SettingDeclarations = SettingDeclarations> {
  /** The key in the store, and the name in exported files. It must never change. */
  readonly name: string;
  readonly options: Options;
  /** The titles of a panel's pages, by the ids that options give as their `section`. */
  readonly sections?: Readonly<Record<string, TextSource>>;
  /** Raise it when the meaning of saved values changes. The default is 1. */
  readonly version?: number;
  /** For each earlier version, the step from it to the next. */
  readonly migrations?: Readonly<Record<number, Migration>>;
  /** The default is `localStorage`. */
  readonly store?: SettingsStore;
  /** The URL's query. The default is that of the page. */
  readonly query?: string;
  /** It hears of each problem once, and never before the constructor has returned. The default logs a warning. */
  readonly onError?: (error: SettingsError) => void;
}

export type SettingOrigin = 'default' | 'config' | 'saved' | 'url';

/** Only what it is told by its Settings reaches the listeners. */
class Setting extends Observable<unknown> {
  readonly [LIMITS]: object;
  origin: SettingOrigin = 'default';
  readonly #save: (value: unknown) => void;

  constructor(option: SettingOption, save: (value: unknown) => void) {
    super(frozen(option.default, ALL_LEVELS));
    const { min, max, step, maxLength, choices } = option as unknown as Record<string, unknown>;
    this[LIMITS] = { min, max, step, maxLength, choices };
    this.#save = save;
  }

  override get value(): unknown {
    return super.value;
  }

  override set value(value: unknown) {
    this.#save(value);
  }

  show(value: unknown): void {
    if (!sameValue(value, super.value, ALL_LEVELS)) super.value = frozen(value, ALL_LEVELS);
  }
}

const checkEach =
  (check: Check): Check =>
  (value) =>
    checkFields(value, Object.fromEntries(Object.keys(value ?? {}).map((key) => [key, check])));

const OPTION_CHECKS: Record<keyof SettingsOptions, Check> = {
  name: checkString,
  options: /*#__PURE__*/ checkEach(() => undefined),
  sections: /*#__PURE__*/ checkEach(checkText),
  version: (value) => (Number.isInteger(value) && (value as number) > 0 ? undefined : 'is not a whole number above 0.'),
  migrations: /*#__PURE__*/ checkEach(checkFunction),
  store: (value) => {
    const { getItem, setItem } = Object(value) as Record<string, unknown>;
    return getItem && setItem ? undefined : 'is not a store. Give one with getItem and setItem.';
  },
  query: checkString,
  onError: checkFunction,
};

const MOST_REMEMBERED_PROBLEMS = 100;

/**
 * A game's options. A value comes from the URL, else from what the player saved, else the config, else its default.
 *
 * @example
 * const settings = new Settings({ name: 'my-game', options: { volume: volumeOption() } });
 * settings.applyTo(gui);
 * gui.add(new SettingsPanel(settings));
 */
export class Settings<const Options extends SettingDeclarations = SettingDeclarations> {
  readonly name: string;
  readonly options: Options;
  readonly sections: Readonly<Record<string, TextSource>>;
  readonly #schema: Schema;
  readonly #settings = new Map<string, Setting>();
  readonly #saved: SavedValues;
  #config = new Map<string, unknown>();
  readonly #fromUrl = new Map<string, unknown>();
  readonly #onError: (error: SettingsError) => void;
  readonly #reported = new Set<string>();
  readonly #stopWatching: (() => void) | undefined;

  constructor(given: SettingsOptions<Options>) {
    demand('Settings', 'the argument', given, (value) => checkFields(value, OPTION_CHECKS));
    const {
      name,
      options,
      sections = {},
      version = 1,
      migrations = {},
      store = localStore,
      query = pageQuery(),
    } = given;
    if (!name || !options)
      throw new UsageError('Settings', 'it needs a name to be stored under, and options. Give { name, options }.');
    this.name = name;
    this.options = options;
    this.sections = sections;
    this.#schema = { name, version, migrations };
    this.#onError = given.onError ?? ((error) => console.warn(error.message));
    for (let from = 1; from < version; from++)
      if (!migrations[from])
        throw new UsageError(
          this,
          `it has no way from version ${from} to ${from + 1}. Give migrations: { ${from}: (values) => … }.`,
        );

    const parameters = new URLSearchParams(query);
    for (const [key, option] of Object.entries(options)) {
      demandOption(this.toString(), key, option);
      this.#settings.set(key, new Setting(option, (value) => this.set(key, value as never)));
      const text = option.url ? parameters.get(key) : null;
      const value = text === null ? undefined : this.#usable(key, fromParameter(option, text), 'The URL parameter');
      if (value !== undefined) this.#fromUrl.set(key, value);
    }
    this.#saved = new SavedValues(
      store,
      this.#schema,
      () => this.#refresh(),
      (error) => this.#report(error),
    );
    this.#refresh();
    this.#saved.synchronize();
    this.#stopWatching = watchStore(store, () => this.#saved.synchronize());
  }

  get<Name extends keyof Options & string>(name: Name): SettingValue<Options[Name]> {
    return this.option(name).value;
  }

  /** Saves it as the player's choice. */
  set<Name extends keyof Options & string>(name: Name, value: SettingValue<Options[Name]>): void {
    this.#demand(name);
    demand(this, name, value, (wanted) => checkValue(this.options[name]!, wanted));
    this.#change([[name, frozen(value, ALL_LEVELS)]]);
  }

  /** One option as a value that can be followed, bound and set. */
  option<Name extends keyof Options & string>(name: Name): Observable<SettingValue<Options[Name]>> {
    return this.#demand(name) as Observable<unknown> as Observable<SettingValue<Options[Name]>>;
  }

  originOf(name: keyof Options & string): SettingOrigin {
    return this.#demand(name).origin;
  }

  /** Forgets the player's choice of these options or, with no names, of all that are not hidden. */
  reset(...names: (keyof Options & string)[]): void {
    names.forEach((name) => this.#demand(name));
    const shown = Object.entries(this.options).flatMap(([name, { hidden, type }]) =>
      hidden || type === 'data' ? [] : name,
    );
    this.#change((names.length ? names : shown).map((name) => [name, undefined]));
  }

  /** Replaces the config: a JSON file's text or bytes, or an object, of values by name. One mistake refuses it all. */
  configure(data: FileData | object, file = 'The config'): void {
    const json = isPlainObject(data)
      ? parsedJson(data)
      : parseJson(decodeText(data as FileData, file, LARGEST_SETTINGS), file);
    if (!isPlainObject(json.value)) throw new FileError(file, null, 'it is not an object of values by name.');
    const entries = Object.entries(json.value).filter(([name]) => name !== '$schema');
    for (const [name, value] of entries) {
      const unknown = checkChoice(name, [...this.#settings.keys()], 'an option');
      const problem = unknown ?? checkValue(this.options[name]!, value);
      if (problem)
        throw new FileError(
          file,
          json.lineOf([name]),
          `${unknown ? show(name) : `${name} = ${show(value)}`} ${problem}`,
        );
    }
    this.#config = new Map(entries);
    this.#refresh();
  }

  /** The text of a file that holds all that the player has saved. */
  export(): string {
    return `${writeSaved(this.#saved.saved, this.#schema, 2)}\n`;
  }

  /** Replaces what the player has saved by an exported file. One that cannot be read throws, and changes nothing. */
  import(data: FileData, file = 'The settings file'): void {
    const { values } = readSaved(data, file, this.#schema);
    this.#change([...[...this.#settings.keys()].map((name) => [name, undefined] as const), ...Object.entries(values)]);
  }

  /** Waits for a store that answers late to be read and written. It gives false if the store lacks some change. */
  settled(): Promise<boolean> {
    return this.#saved.settled();
  }

  /** Calls each option's `apply` now and after each change, until the returned function is called or the GUI is destroyed. */
  applyTo(gui: Gui): () => void {
    demand(this, 'gui', gui, checkGui);
    const stops = Object.entries(this.options).flatMap(([name, option]) => {
      if (!option.apply) return [];
      const apply = async () => await option.apply!(this.get(name) as never, gui);
      const run = () => void apply().catch((error: unknown) => this.#reportFailure(name, error));
      run();
      return this.option(name).subscribe(run);
    });
    return stopAll([...stops, gui.on('destroy', stopAll(stops))]);
  }

  /** Stops following changes from other tabs. */
  destroy(): void {
    this.#stopWatching?.();
  }

  toString(): string {
    return `Settings ${show(this.name)}`;
  }

  #demand(name: string): Setting {
    const setting = this.#settings.get(name);
    if (!setting)
      demand(this, 'name', name, (value) => checkChoice(value, [...this.#settings.keys()], 'one of its options'));
    return setting!;
  }

  #change(values: readonly (readonly [string, unknown])[]): void {
    for (const [name] of values) this.#fromUrl.delete(name);
    this.#saved.change(values);
  }

  /** The value, or `undefined` and a report. */
  #usable(name: string, given: unknown, what: string): unknown {
    const option = this.options[name]!;
    const value = nearestAllowed(option, given);
    const problem = checkValue(option, value);
    if (problem) this.#report(new SettingsError('value', `${what} ${name} = ${show(value)} is ignored: it ${problem}`));
    return problem ? undefined : value;
  }

  #refresh(): void {
    for (const [name, setting] of this.#settings) {
      // A listener may have made a change of its own, so nothing is kept from one option to the next.
      const saved = this.#saved.find(name);
      const layers = [
        ['url', this.#fromUrl.get(name)],
        ['saved', saved === undefined ? undefined : this.#usable(name, saved, 'The saved value')],
        ['config', this.#config.get(name)],
        ['default', this.options[name]!.default],
      ] as const;
      const [origin, value] = layers.find(([, each]) => each !== undefined)!;
      setting.origin = origin;
      try {
        setting.show(value);
      } catch (error) {
        this.#reportFailure(name, error);
      }
    }
  }

  #reportFailure(name: string, cause: unknown): void {
    this.#report(
      new SettingsError('apply', `The setting ${name} could not be applied: ${messageOf(cause)}`, { cause }),
    );
  }

  #report(error: SettingsError): void {
    if (this.#reported.has(error.message)) return;
    if (this.#reported.size >= MOST_REMEMBERED_PROBLEMS) this.#reported.clear();
    this.#reported.add(error.message);
    queueMicrotask(() => this.#onError(error));
  }
}
