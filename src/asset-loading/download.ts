import { tooLarge } from '../files/decode.js';
import { FileError, messageOf } from '../files/file-error.js';

export interface DownloadSettings {
  /** A try fails once nothing has arrived for this many milliseconds. The default is 15,000. */
  readonly timeout?: number;
  /** How many more tries follow one that fails without getting further. The default is 3. */
  readonly retries?: number;
  /** Milliseconds before the first retry. It doubles for each one after. The default is 250. */
  readonly retryDelay?: number;
  /** Replaces the global `fetch`, as for reading files in Node. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface Download extends DownloadSettings {
  readonly limit: number;
  readonly signal: AbortSignal;
  /** Asks the server, and not only the browser's cache. */
  readonly fresh?: boolean;
  /** From 0 to 1, where the server tells the length. */
  readonly onProgress?: (fraction: number) => void;
}

const LONGEST_RETRY_DELAY = 10_000;

/** No response could be read. To a page, a 404 from another origin with no CORS header looks just like that. */
export class Unanswered extends FileError {}

/** What has arrived so far, which outlasts a failed try. */
class Received {
  chunks: Uint8Array[] = [];
  length = 0;
  /** NaN where it is unknown. */
  total = NaN;
  version = '';
  /** A range counts bytes as they were sent, so what a browser has unpacked cannot be resumed. */
  canResume = true;
  /** That of the last try's response, or 0 if it had none. */
  status = 0;

  restart(total = NaN, version = ''): void {
    Object.assign(this, { chunks: [], length: 0, total, version });
  }

  join(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.length);
    this.chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
    return bytes;
  }
}

const versionOf = ({ headers }: Response) => `${headers.get('etag')} ${headers.get('last-modified')}`;
const lengthOf = ({ headers }: Response) => Number(headers.get('content-length') ?? NaN);

/**
 * Whether a partial response is the rest of the same file. `If-Range` would leave that to the server, but across
 * origins it needs a preflight, and `Content-Range` may be hidden there too.
 */
function continues(response: Response, received: Received): boolean {
  const range = /^bytes (\d+)-\d+\/(\d+)/.exec(response.headers.get('content-range') ?? '');
  const [start, total] = range ? [+range[1]!, +range[2]!] : [received.length, received.length + lengthOf(response)];
  const sameLength = Number.isNaN(received.total) || total === received.total;
  if (start !== received.length || !sameLength || versionOf(response) !== received.version) return false;
  received.total = total;
  return true;
}

/** Returns false if there is no such file. It throws a FileError where trying again would not help. */
async function attempt(url: string, received: Received, options: Download): Promise<boolean> {
  const { timeout = 15_000, limit } = options;
  const controller = new AbortController();
  const { signal } = controller;
  // Raced, because a `fetch` of the user's may ignore the signal.
  const stopped = new Promise<never>((_, reject) =>
    signal.addEventListener('abort', () => reject(signal.reason as Error)),
  );
  stopped.catch(() => {});
  const abort = () => controller.abort(options.signal.reason);
  options.signal.addEventListener('abort', abort);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const inTime = <Value>(step: Promise<Value>) => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(new Error(`nothing arrived for ${timeout} ms`)), timeout);
    return Promise.race([step, stopped]);
  };

  try {
    if (!received.canResume) received.restart();
    const headers: HeadersInit = received.length ? { range: `bytes=${received.length}-` } : {};
    const send = options.fetch ?? fetch;
    const response = await inTime(send(url, { signal, headers, cache: options.fresh ? 'no-cache' : 'default' }));
    const { status } = response;
    received.status = status;
    if (received.length && (status === 416 || (status === 206 && !continues(response, received)))) {
      received.restart();
      throw new Error('the file changed while it was downloading');
    }
    // Buckets answer 403 for a missing file, and servers of single-page apps answer with their page.
    if (status === 404 || status === 410 || status === 403) return false;
    if (status >= 500 || status === 408 || status === 429) throw new Error(`the server answered ${status}`);
    if (!response.ok) throw new FileError(url, null, `the server answered ${status}.`);
    // A compressed response tells its length on the wire, not that of the file.
    if (status !== 206)
      received.restart(response.headers.has('content-encoding') ? NaN : lengthOf(response), versionOf(response));
    if (received.total > limit) throw tooLarge(url, limit);

    if (response.headers.has('content-encoding')) received.canResume = false;
    const reader = response.body?.getReader();
    for (let chunk; reader && (chunk = (await inTime(reader.read())).value);) {
      received.chunks.push(chunk);
      if ((received.length += chunk.length) > limit) throw tooLarge(url, limit);
      if (received.total) options.onProgress?.(Math.min(1, received.length / received.total));
    }
    if (status === 206 && received.length < received.total) throw new Error('the server sent only a part');
    const start = String.fromCharCode(...(received.chunks[0]?.subarray(0, 64) ?? []));
    return !/^\s*<(!doctype )?html/i.test(start);
  } finally {
    clearTimeout(timer);
    options.signal.removeEventListener('abort', abort);
    // This frees the connection of a body that was not read.
    controller.abort();
  }
}

function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    signal.addEventListener('abort', wake);
  });
}

/** The bytes at a URL, or null if there is no such file. */
export async function download(url: string, options: Download): Promise<Uint8Array<ArrayBuffer> | null> {
  const { retries = 3, retryDelay = 250, signal } = options;
  const received = new Received();
  for (let failures = 0, furthest = 0, tries = 1; ; tries++) {
    signal.throwIfAborted();
    const lengthBefore = received.length;
    received.status = 0;
    try {
      return (await attempt(url, received, options)) ? received.join() : null;
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof FileError) throw error;
      failures = received.length > furthest ? 1 : failures + 1;
      // Across origins the encoding is hidden, and resuming a packed file only fails. So the last try starts afresh.
      const isStuck = received.length === lengthBefore && (received.status === 206 || failures === retries);
      if (received.length > received.total || (lengthBefore && isStuck)) received.canResume = false;
      furthest = Math.max(furthest, received.length);
      if (failures > retries) {
        const problem = `it could not be fetched in ${tries} ${tries > 1 ? 'tries' : 'try'}: ${messageOf(error)}.`;
        throw new (received.status || furthest ? FileError : Unanswered)(url, null, problem, { cause: error });
      }
      await sleep(Math.min(LONGEST_RETRY_DELAY, retryDelay * 2 ** (failures - 1)), signal);
    }
  }
}
