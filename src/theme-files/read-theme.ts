import { sameValue } from '../core/style/plain-data.js';
import { DeferredValue, type KeyPath, SCHEME_FIELDS, THEME_FIELDS, themeOrigins } from '../core/style/theme-layers.js';
import type { Theme } from '../core/style/theme.js';
import { type Check, isPlainObject, show, suggest, UsageError } from '../errors.js';
import { decodeText, type FileData, MEGABYTE } from '../files/decode.js';
import { FileError } from '../files/file-error.js';
import { type JsonFile, parsedJson, parseJson } from '../files/json.js';
import { checkNineSlice, nineSlice } from '../paint/nine-slice.js';
import { checkImage } from '../pictures/image.js';
import type { ImageSource } from '../platform.js';
import { demandTheme, type ThemedClass } from './check-theme.js';

export const LARGEST_THEME = MEGABYTE;
const DEEPEST = 32;
const FONT_FILE = /\.([to]tf|woff2?|fnt)$/i;
const SOUND_FILE = /\.(wav|mp3|ogg|opus|m4a|aac|flac|webm)$/i;

/** Turns the name in `url(name)` into an asset. */
export interface AssetResolver {
  image(name: string): unknown;
  /** The names are of one sound in several formats. */
  sound(names: readonly string[]): unknown;
}

function nameInUrl(value: unknown): string | undefined {
  const inside = typeof value === 'string' ? /^url\((.+)\)$/s.exec(value)?.[1] : undefined;
  return inside?.trim().replace(/^(["'])(.*)\1$/s, '$2');
}

/** The files of a sound, which is one `url(name)` or a list of them. Null for any other value. */
function soundFilesIn(value: unknown, key: unknown): string[] | null {
  const names = [value].flat().map(nameInUrl);
  const isSound = (name: string | undefined): name is string => !!name && (key === 'sound' || SOUND_FILE.test(name));
  return names.length && names.every(isSound) ? names : null;
}

/** A theme file whose outline has been checked, and whose base and assets are yet to be found. */
export class ThemeFile {
  readonly #file: string;
  readonly #json: JsonFile;
  readonly #content: Record<string, unknown>;

  constructor(data: FileData | object, file: string) {
    this.#file = file;
    this.#json = isPlainObject(data)
      ? parsedJson(data)
      : parseJson(decodeText(data as FileData, file, LARGEST_THEME), file);
    const { value } = this.#json;
    if (!isPlainObject(value)) throw this.fail([], 'it is not a theme. Give { "version": 1, "widgets": { } }.');
    this.#content = value;
    // First, because a later version may have keys that this one lacks.
    this.#demandFields(value.version === undefined ? {} : { version: value.version }, [], THEME_FIELDS);
    const base: Check = (given) => (typeof given === 'string' ? undefined : THEME_FIELDS.extends!(given));
    this.#demandFields(value, [], { ...THEME_FIELDS, extends: base, schemes: SCHEME_FIELDS.tokens! });
    if (value.version === undefined) throw this.fail([], 'it has no version. Add "version": 1.');
    const { schemes = {} } = value as { schemes?: Record<string, object | undefined> };
    this.#demandFields(schemes, ['schemes'], { light: SCHEME_FIELDS.tokens!, dark: SCHEME_FIELDS.tokens! });
    for (const [name, part] of Object.entries(schemes))
      this.#demandFields(part ?? {}, ['schemes', name], SCHEME_FIELDS);
  }

  get extends(): Theme | string | undefined {
    return this.#content.extends as Theme | string | undefined;
  }

  fail(path: KeyPath, problem: string): FileError {
    return new FileError(this.#file, this.#json.lineOf(path), path.length ? `${path.join('.')}: ${problem}` : problem);
  }

  /** The theme that `extends` names, among the built-in one and `bases`. */
  baseAmong(bases: readonly Theme[]): Theme['extends'] {
    const name = this.extends;
    if (typeof name !== 'string') return name;
    const base = bases.find((theme) => theme.name === name);
    if (base || name === 'dark') return base ?? 'dark';
    const fix = ['light', 'contrast', 'pixel', 'fantasy', 'scifi'].includes(name)
      ? `Import it from "gesso-gui/themes/${name}", and list it in the "bases" option.`
      : `${suggest(name, ['dark', ...bases.flatMap((theme) => theme.name ?? [])])} List others in the "bases" option.`;
    throw this.fail(['extends'], `${show(name)} is not a theme that is known here. ${fix}`);
  }

  finish(base: Theme['extends'], assets: AssetResolver, classes: readonly ThemedClass[]): Theme {
    const { tokens, widgets, schemes } = this.#content;
    const parts = Object.entries({ tokens, widgets, schemes }).filter(([, part]) => part !== undefined);
    const converted = parts.map(([key, part]) => [key, this.#convert(part, [key], assets)] as const);
    const theme = { ...this.#content, ...Object.fromEntries(converted), ...(base && { extends: base }) } as Theme;
    themeOrigins.set(theme, (path) => this.fail(path, '').message.replace(/: $/, ''));
    try {
      demandTheme(theme, classes);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // The checks name their place by the text that `themeOrigins` gives.
      const [, file = this.#file, line, problem = error.message] =
        /^(.*?)(?::(\d+))?: (.*)$/s.exec(error.message) ?? [];
      throw new FileError(file, Number(line) || null, problem, { cause: error });
    }
    return theme;
  }

  #demandFields(object: object, path: KeyPath, fields: Record<string, Check>): void {
    for (const [key, value] of Object.entries(object)) {
      if (!Object.hasOwn(fields, key))
        throw this.fail([...path, key], `it is not a known key. ${suggest(key, Object.keys(fields))}`);
      const stray =
        key === 'widgets' &&
        isPlainObject(value) &&
        Object.keys(value).find((entry) => value[entry] !== undefined && !isPlainObject(value[entry]));
      if (stray) throw this.fail([...path, key, stray], 'it is not an object of styles.');
      const problem = value === undefined ? undefined : fields[key]!(value);
      if (problem) throw this.fail([...path, key], `${show(value)} ${problem}`);
    }
  }

  /** Replaces each `url(name)` by its asset, and each `{ "nine_slice": … }` by its picture. */
  #convert(value: unknown, path: KeyPath, assets: AssetResolver): unknown {
    if (path.length > DEEPEST) throw this.fail(path.slice(0, 3), 'it is nested too deeply.');
    const inner = (item: unknown, key: string | number) => this.#convert(item, [...path, `${key}`], assets);
    const name = nameInUrl(value);
    if (name && FONT_FILE.test(name))
      throw this.fail(path, 'a theme cannot load a font. Call loadFont() or loadBitmapFont(), and give its name here.');
    const soundFiles = soundFilesIn(value, path.at(-1));
    try {
      if (soundFiles) return assets.sound(soundFiles);
      if (name !== undefined) return assets.image(name);
    } catch (error) {
      throw this.fail(path, (error as Error).message);
    }
    if (Array.isArray(value)) return value.map(inner);
    if (!isPlainObject(value)) return value;
    const object = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)]));
    if (object.nine_slice === undefined) return object;
    // The picture is kept while its tokens hold still, so that its sprites are too.
    let last: { data: unknown; picture: unknown } | undefined;
    return new DeferredValue(object, (data) => {
      if (!sameValue(last?.data, data)) last = { data, picture: this.#slice(data as typeof object, path) };
      return last!.picture;
    });
  }

  #slice({ nine_slice: image, ...options }: Record<string, unknown>, path: KeyPath): ImageSource {
    if (checkImage(image))
      throw this.fail([...path, 'nine_slice'], `${show(image)} is not an image. Give "url(name)".`);
    const problem = checkNineSlice(options);
    if (problem) throw this.fail(path, `the nine-slice ${problem}`);
    return nineSlice(image as ImageSource, options);
  }
}
