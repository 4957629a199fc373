import { type Check, demand } from '../errors.js';
import { FileError } from './file-error.js';

/** A file's content, as text or as the bytes that were saved. */
export type FileData = string | ArrayBuffer | ArrayBufferView;

export const MEGABYTE = 2 ** 20;

export const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object ArrayBuffer]';

export const bytesOf = (data: ArrayBuffer | ArrayBufferView): Uint8Array =>
  ArrayBuffer.isView(data) ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength) : new Uint8Array(data);

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The first bytes as characters, for telling a binary format by its signature. */
export const signatureOf = (data: unknown, length: number): string =>
  isBytes(data) ? String.fromCharCode(...bytesOf(data).subarray(0, length)) : '';

const checkData: Check = (value) =>
  typeof value === 'string' || isBytes(value) ? undefined : "is not a file's content. Give its text or its bytes.";

export function tooLarge(file: string, limit: number): FileError {
  return new FileError(file, null, `it is larger than the limit of ${+(limit / MEGABYTE).toPrecision(3)} MB.`);
}

/** By its byte-order mark, else by the zero bytes of UTF-16, else by what XML declares. */
function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0)) return 'UTF-32';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'UTF-16LE';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'UTF-16BE';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(signatureOf(bytes, 100))?.[1];
  // A file that an editor has saved again as UTF-8 may still say that it is UTF-16.
  return declared && !/^utf/i.test(declared) ? declared : 'UTF-8';
}

/** A replacement holds a record of each match, so a file of nothing but line ends is done a part at a time. */
function withPlainBreaks(text: string): string {
  if (!text.includes('\r')) return text;
  const parts: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 2 ** 16;
    if (text[end] === '\n') end++;
    parts.push(text.slice(start, end).split(/\r\n?/).join('\n'));
  }
  return parts.join('');
}

export const checkEncoding: Check = (value) => {
  try {
    new TextDecoder(`${value as string}`);
    return undefined;
  } catch {
    return 'is not an encoding that TextDecoder knows. Give one such as "windows-1252" or "shift_jis".';
  }
};

/** For a kind of file that may be in a legacy code page. */
export interface CodePage {
  /** What to try on a file that is not valid Unicode. */
  readonly encoding: string | undefined;
  /** What the error advises if that fails too. */
  readonly advice: string;
}

/** Null if the bytes are not valid in that encoding. */
function decodeStrictly(bytes: Uint8Array, encoding: string, file: string): string | null {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, some versions of Node read windows-1252 as Latin-1, and lose € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) throw new FileError(file, null, `it is in ${encoding}. Save it as UTF-8.`);
    return null;
  }
}

function decodeBytes(bytes: Uint8Array, file: string, codePage: CodePage | undefined): string {
  let encoding = encodingOf(bytes);
  let text = decodeStrictly(bytes, encoding, file);
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  // Unicode comes first, so a game's option stays right when one of its files is saved again as UTF-8.
  if (text === null && codePage?.encoding && encoding === 'UTF-8' && !hasUtf8Mark) {
    encoding = codePage.encoding;
    text = decodeStrictly(bytes, encoding, file);
  }
  if (text !== null) return text;

  const lossy = withPlainBreaks(new TextDecoder(encoding).decode(bytes));
  if (lossy.includes('\0')) throw new FileError(file, null, 'it is not a text file. Is it the image?');
  const line = lineCounter(lossy)(lossy.indexOf('\ufffd'));
  const advice = codePage?.advice ?? 'Save the file as UTF-8.';
  throw new FileError(file, line, `this line is not valid ${encoding} text. ${advice}`);
}

/** The text of a file however it was saved, with no byte-order mark and with `\n` for every line break. */
export function decodeText(data: FileData, file: string, limit: number, codePage?: CodePage): string {
  demand(file, 'the content', data, checkData);
  if ((typeof data === 'string' ? data.length : data.byteLength) > limit) throw tooLarge(file, limit);
  const text = typeof data === 'string' ? data : decodeBytes(bytesOf(data), file, codePage);
  let end = text.length;
  // Some tools pad a file with zeros, or end it with Ctrl+Z.
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  if (text.lastIndexOf('\0', end - 1) >= 0 && end)
    throw new FileError(file, null, 'it is not text. If it is UTF-16, give its bytes and not a string.');
  return withPlainBreaks(text.slice(0, end).replace(/^\ufeff+/, ''));
}

/** Gives the lines of positions that never go back, in linear time over the whole text. */
export function lineCounter(text: string): (index: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (index) => {
    for (; next >= 0 && next < index; line++) next = text.indexOf('\n', next + 1);
    return line;
  };
}

/** The lines that are not blank, trimmed, with their numbers. One at a time, so that blank ones cost no memory. */
export function* linesOf(text: string): Generator<[text: string, line: number]> {
  const lineAt = lineCounter(text);
  for (const match of text.matchAll(/\S[^\n]*/g)) yield [match[0].trimEnd(), lineAt(match.index)];
}
