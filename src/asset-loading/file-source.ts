import { show } from '../errors.js';
import { MEGABYTE } from '../files/decode.js';
import { FileError, messageOf } from '../files/file-error.js';
import type { Warn } from '../files/warnings.js';
import type { Picture } from '../pictures/picture.js';
import type { ImageSource } from '../platform.js';
import { densityOf, withoutDotSteps, withoutQuery } from './asset-names.js';
import { download, type DownloadSettings, Unanswered } from './download.js';
import { ninePatchOf } from './nine-patch/nine-patch.js';
import { SharedJobs, type Waiter } from './shared-jobs.js';

export interface FileSettings extends DownloadSettings {
  /** Makes an image from a file's bytes. The default needs a browser or a worker. */
  readonly decodeImage?: (bytes: Uint8Array<ArrayBuffer>, url: string) => ImageSource | Promise<ImageSource>;
}

export const LARGEST_ASSET = 64 * MEGABYTE;
/** A browser would queue any more, and their time would run out as they waited. */
const MOST_DOWNLOADS = 6;

/** `isOwn` says that the bytes came from the browser's own `fetch`, so that the URL gives the same again. */
async function decodeInBrowser(bytes: Uint8Array<ArrayBuffer>, url: string, isOwn: boolean): Promise<ImageSource> {
  if (typeof createImageBitmap !== 'function') throw new Error('there is no browser here. Give the decodeImage option');
  if (!/\.svg$|^data:image\/svg/i.test(withoutQuery(url))) return createImageBitmap(new Blob([bytes]));
  // Only an element can draw SVG, and it stays sharp at any size.
  const image = new Image();
  // A strict Content-Security-Policy allows the page's own files, and no blob.
  if (isOwn && new URL(url, location.href).origin === location.origin) {
    image.src = url;
    if (
      await image.decode().then(
        () => true,
        () => false,
      )
    )
      return image;
  }
  image.src = URL.createObjectURL(new Blob([bytes], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  return image;
}

/** Fetches and decodes files by their exact URLs, each once. Every method gives null for a file that is not there. */
export class FileSource {
  readonly jobs = new SharedJobs();
  readonly #settings: FileSettings;
  readonly #queue: (() => void)[] = [];
  #active = 0;

  constructor(settings: FileSettings) {
    this.#settings = settings;
  }

  /** Fetches again, whatever has been fetched before. */
  fresh(url: string, limit: number, waiter: Waiter): Promise<Uint8Array<ArrayBuffer> | null> {
    return this.#download(url, { ...waiter, limit, fresh: true });
  }

  bytes(url: string, waiter: Waiter, limit = LARGEST_ASSET): Promise<Uint8Array<ArrayBuffer> | null> {
    return this.jobs.run(`bytes ${url}`, waiter, (shared) => this.#download(url, { ...shared, limit }));
  }

  image(url: string, waiter: Waiter): Promise<ImageSource | null> {
    return this.jobs.run(`image ${url}`, waiter, async (shared) => {
      const bytes = await this.#download(url, { ...shared, limit: LARGEST_ASSET });
      return bytes && this.#decode(bytes, url);
    });
  }

  /** The picture that an Android `.9.png` describes. */
  ninePatch(url: string, waiter: Waiter, warn: Warn): Promise<Picture | null> {
    return this.jobs.run(`patch ${url}`, waiter, async (shared) => {
      const bytes = await this.#download(url, { ...shared, limit: LARGEST_ASSET });
      return bytes && ninePatchOf(await this.#decode(bytes, url), bytes, densityOf(url), warn);
    });
  }

  /** What the first of `places` that exists gives. */
  async first<Value>(
    name: string,
    places: readonly string[],
    read: (url: string) => Promise<Value | null>,
  ): Promise<[Value, url: string]> {
    const urls = [...new Set(places.map(withoutDotSteps))];
    for (const url of urls) {
      // A variant that cannot be fetched is most likely not there. If the network is down, the last URL says so.
      const value = await read(url).catch((error: unknown) => {
        if (error instanceof Unanswered && url !== urls.at(-1)) return null;
        throw error;
      });
      if (value !== null) return [value, url];
    }
    // They are asked for again next time, since someone may have added the file.
    for (const url of urls) for (const kind of ['bytes', 'image', 'patch', 'atlas']) this.jobs.forget(`${kind} ${url}`);
    const meant = urls.filter((url) => url.endsWith(name)).at(-1) ?? urls.at(-1)!;
    const others = urls.length > 1 ? ` Also tried: ${urls.filter((url) => url !== meant).join(', ')}` : '';
    throw new FileError(
      meant,
      null,
      `there is no such file${places.includes(name) ? '' : ` for ${show(name)}`}.${others}`,
    );
  }

  async #decode(bytes: Uint8Array<ArrayBuffer>, url: string): Promise<ImageSource> {
    try {
      const { decodeImage, fetch } = this.#settings;
      return await (decodeImage ? decodeImage(bytes, url) : decodeInBrowser(bytes, url, !fetch));
    } catch (error) {
      const problem = `it cannot be decoded as an image: ${messageOf(error).replace(/\.$/, '')}.`;
      throw new FileError(url, null, problem, { cause: error });
    }
  }

  async #download(url: string, options: Waiter & { limit: number; fresh?: boolean }) {
    if (this.#active < MOST_DOWNLOADS) this.#active++;
    else await new Promise<void>((resolve) => this.#queue.push(resolve));
    try {
      return await download(url, {
        ...this.#settings,
        ...options,
        signal: options.signal ?? new AbortController().signal,
      });
    } finally {
      const next = this.#queue.shift();
      if (next) next();
      else this.#active--;
    }
  }
}
