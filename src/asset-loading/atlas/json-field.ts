import { isPlainObject, nearest, show } from '../../errors.js';
import { FileError } from '../../files/file-error.js';
import type { JsonFile, JsonPath } from '../../files/json.js';
import type { Rect, Size } from '../../geometry/rect.js';
import { LONGEST_SIDE } from './sheet.js';

/** Each item that is read takes far more memory than its text. */
const LONGEST_LIST = 500_000;

/** A place in a JSON file, which reads its value as one type or says what is wrong there. */
export class Field {
  readonly value: unknown;
  readonly #file: string;
  readonly #json: JsonFile;
  readonly #path: JsonPath;

  constructor(file: string, json: JsonFile, path: JsonPath = [], value = json.value) {
    this.#file = file;
    this.#json = json;
    this.#path = path;
    this.value = value;
  }

  fail(problem: string): FileError {
    return new FileError(this.#file, this.#json.lineOf(this.#path), `${this.#path.join('.') || 'the file'} ${problem}`);
  }

  /** Exporters add keys of their own, so only one that is nearly `key` counts as a mistake. */
  optional(key: string): Field | undefined {
    const object = this.#object;
    if (Object.hasOwn(object, key)) return object[key] === null ? undefined : this.#child(key);
    const near =
      key.length > 6 && Object.keys(object).find((other) => other !== 'animation' && nearest(other, [key], 1));
    if (near) throw this.#child(near).fail(`is not a known key. Did you mean "${key}"?`);
    return undefined;
  }

  get(key: string): Field {
    const field = this.optional(key);
    if (field) return field;
    const near = key.length > 2 && nearest(key, Object.keys(this.#object));
    throw this.fail(`has no "${key}".${near && near !== key ? ` Is "${near}" a misspelling of it?` : ''}`);
  }

  get entries(): [string, Field][] {
    return this.#json.keysOf(this.#object).map((key) => [key, this.#child(key)]);
  }

  get items(): Field[] {
    if (!Array.isArray(this.value)) throw this.#wrong('a list');
    if (this.value.length > LONGEST_LIST) throw this.fail(`has more than ${LONGEST_LIST} items.`);
    return this.value.map((_, index) => this.#child(index));
  }

  get string(): string {
    if (typeof this.value !== 'string' && typeof this.value !== 'number') throw this.#wrong('a string');
    return `${this.value}`;
  }

  get boolean(): boolean {
    if (!/^(true|false|0|1)$/.test(JSON.stringify(this.value).replaceAll('"', ''))) throw this.#wrong('true or false');
    return /true|1/.test(JSON.stringify(this.value));
  }

  /** Exporters write some numbers as strings. */
  number(least: number, most = LONGEST_SIDE): number {
    const value = typeof this.value === 'string' && this.value.trim() ? Number(this.value) : this.value;
    if (typeof value === 'number' && value >= least && value <= most) return value;
    throw this.#wrong(`a number from ${least} to ${most}`);
  }

  get size(): Size {
    return { width: this.get('w').number(0), height: this.get('h').number(0) };
  }

  rect(least = 0): Rect {
    return { x: this.get('x').number(least), y: this.get('y').number(least), ...this.size };
  }

  get #object(): Record<string, unknown> {
    if (!isPlainObject(this.value)) throw this.#wrong('an object');
    return this.value;
  }

  #child(key: string | number): Field {
    return new Field(
      this.#file,
      this.#json,
      [...this.#path, key],
      (this.value as Record<string, unknown>)[key] ?? null,
    );
  }

  #wrong(wanted: string): FileError {
    return this.fail(`is ${show(this.value)}, and should be ${wanted}.`);
  }
}
