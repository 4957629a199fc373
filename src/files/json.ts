import { isPlainObject, show } from '../errors.js';
import { FileError } from './file-error.js';
import { JsonScanner } from './json-scanner.js';

// `JSON.parse` takes no comments, knows no lines, and drops the first of two equal keys in silence.

const DEEPEST = 64;
/** An empty object takes twenty times as much memory as its text does. */
const MOST_CONTAINERS = 2_000_000;

type JsonObject = Record<string, unknown>;

export type JsonPath = readonly (string | number)[];

export interface JsonFile {
  readonly value: unknown;
  /** The line of a key, or of the nearest ancestor that exists. It reads the text again, so it is for errors. */
  lineOf(path: JsonPath): number | null;
  /** An object's keys in the file's order, which JavaScript does not keep for those that look like numbers. */
  keysOf(object: object): string[];
}

export interface JsonOptions {
  /** Lets a key come twice if the values do not disagree, as exporters and merged translations have it. */
  readonly mergesRepeats?: boolean;
}

/** Reads JSON that may have comments and trailing commas. */
export function parseJson(text: string, file: string, { mergesRepeats = false }: JsonOptions = {}): JsonFile {
  const scanner = new JsonScanner(text, file);
  /** Only for the objects whose order JavaScript would lose. */
  const orders = new Map<object, string[]>();
  const keysOf = (object: object) => orders.get(object) ?? Object.keys(object);
  const path: (string | number)[] = [];
  let containers = 0;

  /** Returns false if the object has another value for that key. */
  function put(object: JsonObject, key: string, value: unknown): boolean {
    if (Object.hasOwn(object, key)) return mergesRepeats && merge(object[key], value);
    if (!orders.has(object) && /^\d+$/.test(key)) orders.set(object, Object.keys(object));
    orders.get(object)?.push(key);
    object[key] = value;
    return true;
  }

  function merge(earlier: unknown, later: unknown): boolean {
    if (isPlainObject(earlier) && isPlainObject(later))
      return keysOf(later).every((key) => put(earlier, key, later[key]));
    if (Array.isArray(earlier) && Array.isArray(later))
      return earlier.length === later.length && later.every((item, index) => merge(earlier[index], item));
    return earlier === later;
  }

  function readValue(): unknown {
    const { opening } = scanner;
    if (!opening) return scanner.readScalar();
    if (path.length === DEEPEST) throw scanner.fail(`it is nested more than ${DEEPEST} levels deep.`);
    if (++containers > MOST_CONTAINERS) throw scanner.fail(`it has more than ${MOST_CONTAINERS} objects and lists.`);
    const result: JsonObject | unknown[] = opening === '[' ? [] : {};
    scanner.readMembers((key, line) => {
      path.push(key);
      const value = readValue();
      if (Array.isArray(result)) result.push(value);
      else if (!put(result, `${key}`, value))
        throw new FileError(file, line, `the key ${show(key)} is on line ${findLine(text, path)} too. Keep one.`);
      path.pop();
    });
    // A list that has grown by pushing keeps room for more, which adds up over many short ones.
    return Array.isArray(result) && result.length < 16 ? result.slice() : result;
  }

  const value = readValue();
  scanner.readEnd();
  return { value, lineOf: (wanted) => findLine(text, wanted), keysOf };
}

/** Reading again is slower than keeping the line of every value, but takes no memory. */
function findLine(text: string, path: JsonPath): number | null {
  const scanner = new JsonScanner(text, '');
  let best: { depth: number; line: number | null } = { depth: 0, line: null };

  function search(depth: number, isOnPath: boolean): void {
    if (!scanner.opening) return void scanner.readScalar();
    scanner.readMembers((key, line) => {
      const matches = isOnPath && depth < path.length && `${key}` === `${path[depth]}`;
      if (matches && depth >= best.depth) best = { depth: depth + 1, line };
      // Stops the scanner, since the rest of the text may be long, or faulty.
      if (best.depth === path.length) throw best;
      search(depth + 1, matches);
    });
  }

  try {
    search(0, true);
  } catch (thrown) {
    if (thrown !== best) throw thrown;
  }
  return best.line;
}

/** For data that has been parsed already. */
export const parsedJson = (value: unknown): JsonFile => ({ value, lineOf: () => null, keysOf: Object.keys });
