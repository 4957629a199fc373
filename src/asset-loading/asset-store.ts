import { PlainPicture } from '../pictures/derived-picture.js';
import type { Picture } from '../pictures/picture.js';
import type { Sound } from '../core/cues.js';
import { lineageOf } from '../core/style/theme-layers.js';
import type { Theme } from '../core/style/theme.js';
import {
  type Check,
  checkFields,
  checkFunction,
  checkPositive,
  checkSize,
  checkString,
  demand,
  isPlainObject,
} from '../errors.js';
import { FileError, messageOf } from '../files/file-error.js';
import { type Warn, warningsFor } from '../files/warnings.js';
import type { Gui } from '../gui/gui.js';
import { AssetImage } from './asset-image.js';
import {
  type AssetPaths,
  type AssetVariants,
  densityOf,
  isOtherFile,
  mayBeDataFile,
  urlsOf,
  type Wanted,
  withoutQuery,
} from './asset-names.js';
import { fetchAtlas } from './atlas/fetch-atlas.js';
import { type FileSettings, FileSource } from './file-source.js';
import { isNinePatch } from './nine-patch/nine-patch.js';
import type { LoadOptions, Waiter } from './shared-jobs.js';
import { soundOf } from './sounds.js';

export interface AssetStoreOptions extends FileSettings, Partial<Wanted> {
  /** The default is the page's own folder. */
  readonly paths?: AssetPaths;
  readonly variants?: AssetVariants;
  /**
   * Told once of each image or sound that was needed and could not be loaded, and of a file that loads but perhaps not as
   * its author meant. The default is `console.warn`.
   */
  readonly onError?: (error: FileError, name: string) => void;
}

export interface LoadProgress {
  /** How many have finished, or failed. */
  readonly done: number;
  readonly total: number;
  /** From 0 to 1. It counts the part of each download that has arrived, and never goes back. */
  readonly fraction: number;
}

export interface PreloadOptions extends LoadOptions {
  readonly onProgress?: (progress: LoadProgress) => void;
}

/** For the functions that load a kind of file. */
export interface AssetOptions extends LoadOptions {
  /** Finds the file by its name, and keeps it. Without one, the name is a URL. */
  readonly assets?: AssetStore;
}

const SUBJECT = 'AssetStore';

const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) ? value.map(check).find(Boolean) : 'is not a list. Give [item].';
const orNull: Check = (value) => (value === null ? undefined : checkString(value));
const checkFolders: Check = (value) =>
  typeof value === 'string' || (Array.isArray(value) && value.length && !value.some(checkString))
    ? undefined
    : 'is not a folder. Give a string, or a list of them.';

const checkOptions: Check = (options) =>
  checkFields(options, {
    paths: (value) =>
      isPlainObject(value) ? Object.values(value).map(checkFolders).find(Boolean) : checkFolders(value),
    variants: (value) =>
      checkFields(value, {
        themes: listOf(checkString),
        languages: listOf(checkString),
        pixelRatios: listOf(checkPositive),
      }),
    theme: orNull,
    language: orNull,
    pixelRatio: checkPositive,
    timeout: checkPositive,
    retries: checkSize,
    retryDelay: checkSize,
    fetch: checkFunction,
    decodeImage: checkFunction,
    onError: checkFunction,
  });

/** Finds files by name, picks their best variants, and loads each once. */
export class AssetStore {
  /** @internal */
  readonly files: FileSource;
  readonly #options: AssetStoreOptions;
  readonly #images = new Map<string, AssetImage>();
  readonly #sounds = new Map<string, Sound>();
  readonly #pictures = new WeakMap<object, Picture>();
  #wanted: Wanted;

  constructor(options: AssetStoreOptions = {}) {
    demand(SUBJECT, 'options', options, checkOptions);
    const system = globalThis as { devicePixelRatio?: number; navigator?: Navigator };
    const {
      theme = null,
      language = system.navigator?.language ?? null,
      pixelRatio = system.devicePixelRatio ?? 1,
    } = options;
    this.#options = { ...options };
    this.#wanted = { theme, language, pixelRatio };
    this.files = new FileSource(this.#options);
  }

  /** Changing this, `language` or `theme` swaps the images in use for their best variants. */
  get pixelRatio(): number {
    return this.#wanted.pixelRatio;
  }

  set pixelRatio(pixelRatio: number) {
    this.#want('pixelRatio', pixelRatio, checkPositive);
  }

  get language(): string | null {
    return this.#wanted.language;
  }

  set language(language: string | null) {
    this.#want('language', language, orNull);
  }

  get theme(): string | null {
    return this.#wanted.theme;
  }

  set theme(theme: string | null) {
    this.#want('theme', theme, orNull);
  }

  /** Keeps `pixelRatio` and `theme` those of a GUI, until the returned function is called. */
  follow(gui: Gui): () => void {
    const update = () => void Object.assign(this, { pixelRatio: gui.pixelRatio, theme: this.#nameOf(gui.theme) });
    const stops = [gui.on('resize', update), gui.on('themeChange', update)];
    update();
    return () => stops.forEach((stop) => stop());
  }

  /** The URLs that are tried for a name, the best first. */
  urlsOf(name: string, extension = 'png'): string[] {
    demand(
      SUBJECT,
      'name',
      name,
      (value) => checkString(value) ?? (value ? undefined : 'is empty. Give a name or a URL.'),
    );
    return urlsOf(name, extension, this.#options.paths ?? '', this.#options.variants ?? {}, this.#wanted);
  }

  /** An image that loads when a widget first needs it. `atlas#frame` names one in an atlas. */
  image(name: string): Picture {
    return this.#imageOf(name);
  }

  /** The same image, once it has loaded. */
  async loadImage(name: string, options: LoadOptions = {}): Promise<Picture> {
    const image = this.#imageOf(name);
    await image.load(options);
    return image;
  }

  /** The bytes of any file. */
  async loadBytes(name: string, options: LoadOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    return (await this.find(name, 'bin', options))[0];
  }

  /** A sound for cues. It starts to load at once. Of a list, it is the first file that the browser can decode. */
  sound(name: string | readonly string[]): Sound {
    const names = [name].flat();
    demand(SUBJECT, 'name', name, () => (names.length ? undefined : 'is empty. Give a name, or a list of them.'));
    for (const each of names) this.urlsOf(each);
    const key = JSON.stringify(names);
    const loaders = names.map((each) => async () => (await this.find(each, 'mp3', {}))[0]);
    const sound = this.#sounds.get(key) ?? soundOf(loaders, (error) => this.#report(error, names.at(-1)!, 'mp3'));
    this.#sounds.set(key, sound);
    return sound;
  }

  /**
   * Loads images and other files by name, and runs functions such as `() => loadAtlas(name, { assets })`.
   * If any fail, it rejects once all the others have finished.
   */
  async preload(items: readonly (string | (() => Promise<unknown>))[], options: PreloadOptions = {}): Promise<void> {
    demand(
      SUBJECT,
      'items',
      items,
      listOf((item) => (typeof item === 'function' ? undefined : checkString(item))),
    );
    const { signal, onProgress } = options;
    const fractions = items.map(() => 0);
    let [done, sum] = [0, 0];
    const advance = (index: number, fraction: number) => {
      sum += Math.max(0, fraction - fractions[index]!);
      fractions[index] = Math.max(fraction, fractions[index]!);
      const total = items.length;
      if (!signal?.aborted) onProgress?.({ done, total, fraction: done === total ? 1 : Math.min(1, sum / total) });
    };
    const load = async (item: (typeof items)[number], index: number) => {
      const waiter = { signal, onProgress: (fraction: number) => advance(index, fraction) };
      try {
        if (typeof item === 'function') await item();
        else await this.#preloadNamed(item, waiter);
      } finally {
        done++;
        advance(index, 1);
      }
    };
    const results = await Promise.allSettled(items.map(load));
    signal?.throwIfAborted();
    const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason as unknown] : []));
    if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join('\n'));
    if (errors.length) throw errors[0];
  }

  /** Forgets all that it has loaded. Images that widgets hold go on working. */
  clear(): void {
    for (const cache of [this.files.jobs, this.#images, this.#sounds]) cache.clear();
  }

  /** @internal */
  find(
    name: string,
    extension: string,
    waiter: Waiter,
    limit?: number,
  ): Promise<[Uint8Array<ArrayBuffer>, url: string]> {
    return this.files.first(name, this.urlsOf(name, extension), (url) => this.files.bytes(url, waiter, limit));
  }

  /** Reports what is doubtful in a file that loads all the same. @internal */
  warningsFor(file: string, name: string): Warn {
    const { onError } = this.#options;
    return warningsFor(file, onError && ((error) => onError(error, name)));
  }

  async #preloadNamed(name: string, waiter: Waiter): Promise<unknown> {
    const loadImage = () => this.#imageOf(name).load(waiter);
    if (name.includes('#')) return loadImage();
    if (isOtherFile(name)) return this.find(name, 'bin', waiter);
    if (!mayBeDataFile(name)) return loadImage();
    return this.find(name, 'bin', waiter).catch((error: unknown) => loadImage().catch(() => Promise.reject(error)));
  }

  /** A theme with no variants of its own has those of the one that it extends. */
  #nameOf(theme: Theme | null): string | null {
    const names = theme ? lineageOf(theme).map(({ name }) => name) : [];
    return (
      names.reverse().find((name) => name && this.#options.variants?.themes?.includes(name)) ?? theme?.name ?? null
    );
  }

  #imageOf(name: string): AssetImage {
    let image = this.#images.get(name);
    if (image) return image;
    this.urlsOf(name);
    image = new AssetImage(
      (waiter) => this.#fetchImage(name, waiter),
      (error) => this.#report(error, name, 'png'),
    );
    this.#images.set(name, image);
    return image;
  }

  async #fetchImage(name: string, waiter: Waiter): Promise<Picture> {
    const hash = name.startsWith('data:') ? -1 : name.indexOf('#');
    if (hash >= 0) return (await fetchAtlas(this, name.slice(0, hash), waiter)).image(name.slice(hash + 1));
    const [picture] = await this.files.first(name, this.urlsOf(name), (url) =>
      isNinePatch(url) ? this.files.ninePatch(url, waiter, this.warningsFor(url, name)) : this.#fetchPlain(url, waiter),
    );
    return picture;
  }

  async #fetchPlain(url: string, waiter: Waiter): Promise<Picture | null> {
    const image = await this.files.image(url, waiter);
    if (!image) return null;
    const isVector = /\.svg$/i.test(withoutQuery(url));
    const picture = this.#pictures.get(image) ?? new PlainPicture(image, isVector ? null : densityOf(url));
    this.#pictures.set(image, picture);
    return picture;
  }

  #report(cause: unknown, name: string, extension: string): void {
    const { onError = (error) => console.warn(`The asset "${name}" did not load. ${error.message}`) } = this.#options;
    const url = withoutQuery(this.urlsOf(name, name.includes('#') ? 'json' : extension).at(-1)!);
    onError(cause instanceof FileError ? cause : new FileError(url, null, messageOf(cause), { cause }), name);
  }

  #want(name: keyof Wanted, value: unknown, check: Check): void {
    demand(SUBJECT, name, value, check);
    if (value === this.#wanted[name]) return;
    this.#wanted = { ...this.#wanted, [name]: value };
    for (const image of this.#images.values()) image.refresh();
  }
}

/** The store that a loader should use. `own` checks the loader's other options. */
export function storeFor(subject: string, options: AssetOptions, own: Record<string, Check> = {}): AssetStore {
  const assets: Check = (value) => (value instanceof AssetStore ? undefined : 'is not an AssetStore.');
  const signal: Check = (value) =>
    (value as AbortSignal | null)?.throwIfAborted ? undefined : 'is not an AbortSignal.';
  demand(subject, 'options', options, (value) => checkFields(value, { assets, signal, ...own }));
  return options.assets ?? new AssetStore();
}
