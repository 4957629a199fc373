import { AssetImage } from '../asset-loading/asset-image.js';
import { besides, hasDomain } from '../asset-loading/asset-names.js';
import { type AssetOptions, type AssetStore, storeFor } from '../asset-loading/asset-store.js';
import type { Theme } from '../core/style/theme.js';
import { Widget } from '../core/widget.js';
import { type Check, checkString, isPlainObject } from '../errors.js';
import type { FileData } from '../files/decode.js';
import type { ThemedClass } from './check-theme.js';
import { type AssetResolver, LARGEST_THEME, ThemeFile } from './read-theme.js';

interface ThemeOptions {
  /** The themes that `extends` may name, besides `"dark"`. */
  readonly bases?: readonly Theme[];
  /** Your own classes that the theme has entries for. */
  readonly classes?: readonly ThemedClass[];
}

export interface LoadThemeOptions extends ThemeOptions, AssetOptions {}

export interface ParseThemeOptions extends ThemeOptions {
  /** The name that errors give it. */
  readonly file?: string;
  /** Finds what `url(name)` names. */
  readonly assets?: AssetStore;
}

const MOST_FILES = 16;

const FIELDS: Record<string, Check> = {
  bases: (value) => (Array.isArray(value) && value.every(isPlainObject) ? undefined : 'is not a list of themes.'),
  classes: (value) =>
    Array.isArray(value) &&
    value.every((type: ThemedClass | null) => type?.prototype instanceof Widget && Object.hasOwn(type!, 'themeKey'))
      ? undefined
      : 'is not a list of widget classes that each have their own static themeKey.',
};

/** Reads a theme from a file's text or bytes, or from an object, and checks all of it. */
export function parseTheme(data: FileData | object, options: ParseThemeOptions = {}): Theme {
  const assets = storeFor('parseTheme', options, { ...FIELDS, file: checkString });
  const { file = 'The theme', bases = [], classes = [] } = options;
  const read = new ThemeFile(data, file);
  return read.finish(read.baseAmong(bases), assets, classes);
}

/** Fetches a theme file afresh, with the files that it extends, checks all of it, and waits for its images. */
export async function loadTheme(name: string, options: LoadThemeOptions = {}): Promise<Theme> {
  const assets = storeFor('loadTheme', options, FIELDS);
  const { bases = [], classes = [], signal } = options;
  const images = new Set<AssetImage>();

  async function load(wanted: string, extenders: readonly string[]): Promise<Theme> {
    const { files } = assets;
    const urls = assets.urlsOf(wanted, 'json').filter((url) => !/@[\d.]+x\.json/.test(url) || wanted.includes('@'));
    const [bytes, url] = await files.first(wanted, urls, (each) => files.fresh(each, LARGEST_THEME, { signal }));
    const read = new ThemeFile(bytes, url);
    const locate = (reference: string) => (hasDomain(reference) ? reference : besides(url, reference));
    const base = read.extends;
    const isFile = typeof base === 'string' && /[/\\:]|\.jsonc?$/i.test(base);
    const trail = [...extenders, url];
    if (isFile && (extenders.includes(url) || trail.length === MOST_FILES)) {
      const names = trail.map((each) => each.replace(/.*\//, '')).slice(0, 5);
      throw read.fail(['extends'], `it goes round in a cycle, or past ${MOST_FILES} files: ${names.join(' → ')}.`);
    }
    const resolver: AssetResolver = {
      sound: (references) => assets.sound(references.map(locate)),
      image(reference) {
        const image = assets.image(locate(reference));
        if (image instanceof AssetImage) images.add(image);
        return image;
      },
    };
    return read.finish(isFile ? await load(locate(base), trail) : read.baseAmong(bases), resolver, classes);
  }

  const theme = await load(name, []);
  await Promise.all([...images].map((image) => image.settle()));
  signal?.throwIfAborted();
  return theme;
}
