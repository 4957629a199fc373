import type { ImageSource } from '../../platform.js';
import { besides, densityOf, withoutQuery } from '../asset-names.js';
import type { AssetStore } from '../asset-store.js';
import type { FileSource } from '../file-source.js';
import type { Waiter } from '../shared-jobs.js';
import { FileError } from '../../files/file-error.js';
import { Atlas, type PageImage } from './atlas.js';
import { LARGEST_ATLAS, readAtlas } from './read-atlas.js';
import type { AtlasSheet, SheetPage } from './sheet.js';

const MOST_PACKS = 256;

/** What a caller says in place of the file. */
export interface Overrides {
  /** An image, or its URL from that of the atlas. */
  readonly image?: ImageSource | string;
  /** The image's pixels in a GUI pixel. */
  readonly scale?: number;
}

/** Exporters often name an image that has since been renamed or moved, so two more places are tried. */
export async function fetchPage(
  files: FileSource,
  file: string,
  name: string | null,
  isAlone: boolean,
  waiter: Waiter,
): Promise<ImageSource> {
  const named = name
    ? [name.replace(/^[a-z]:/i, ''), name.startsWith('data:') ? name : name.replace(/.*[/\\]/, '')]
    : [];
  const urls = named.map((path) => besides(file, path));
  if (isAlone || !name) urls.push(`${withoutQuery(file).replace(/(\.atlas(?=\.txt$))?\.\w+$/, '')}.png`);
  return (await files.first(name ?? file, urls, (url) => files.image(url, waiter)))[0];
}

async function build(
  store: AssetStore,
  name: string,
  url: string,
  overrides: Overrides,
  waiter: Waiter,
): Promise<Atlas | null> {
  const { files } = store;
  const read = (bytes: Uint8Array, file: string) => readAtlas(bytes, file, store.warningsFor(file, name));
  const { signal } = waiter;
  const first = await files.bytes(url, { signal }, LARGEST_ATLAS);
  if (!first) return null;
  const sheets = new Map<string, AtlasSheet>([[besides(url, withoutQuery(url).replace(/.*\//, '')), read(first, url)]]);
  // The loop also visits what it adds.
  for (const [from, { related }] of sheets) {
    for (const other of related.map((pack) => besides(from, pack))) {
      if (sheets.has(other)) continue;
      if (sheets.size === MOST_PACKS) throw new FileError(url, null, `it has more than ${MOST_PACKS} packs.`);
      const [bytes] = await files.first(other, [other], (each) => files.bytes(each, { signal }, LARGEST_ATLAS));
      sheets.set(other, read(bytes, other));
    }
  }
  const pages = [...sheets].flatMap(([file, sheet]) =>
    sheet.pages.map((page) => ({ file, page, isAlone: sheet.pages.length === 1 })),
  );
  const { image, scale } = overrides;
  if (image && pages.length > 1) throw new FileError(url, null, 'it has several images, so one cannot replace them.');
  const loaded = pages.map(async ({ file, page, isAlone }): Promise<[SheetPage, PageImage]> => {
    const source =
      typeof image === 'object' ? image : await fetchPage(files, file, image ?? page.image, isAlone && !image, waiter);
    return [page, [source, scale ?? page.scale ?? densityOf(url)]];
  });
  const images = new Map(await Promise.all(loaded));
  return new Atlas(url, [...sheets.values()], (page) => images.get(page)!);
}

export async function fetchAtlas(
  store: AssetStore,
  name: string,
  waiter: Waiter,
  overrides: Overrides = {},
): Promise<Atlas> {
  const { files } = store;
  const isShared = overrides.image === undefined && overrides.scale === undefined;
  const read = (url: string) =>
    isShared
      ? files.jobs.run(`atlas ${url}`, waiter, (shared) => build(store, name, url, {}, shared))
      : build(store, name, url, overrides, waiter);
  return (await files.first(name, store.urlsOf(name, 'json'), read))[0];
}
