import { show, suggest } from '../errors.js';
import { FileError } from './file-error.js';

/** An XML element, or a record of a BMFont file: a name with attributes. */
export class Tag {
  readonly name: string;
  readonly attributes = new Map<string, string>();
  readonly #file: string;
  readonly #line: number | null;

  constructor(name: string, file: string, line: number | null) {
    this.name = name;
    this.#file = file;
    this.#line = line;
  }

  fail(problem: string): FileError {
    return new FileError(this.#file, this.#line, `${this.name} ${problem}`);
  }

  string(name: string): string {
    const value = this.attributes.get(name);
    if (value !== undefined) return value;
    const near = suggest(name, this.attributes.keys()).replace(/^Did you mean (".*")\?$|.*/, '$1');
    throw this.fail(`has no "${name}".${near && name.length > 2 ? ` Is ${near} a misspelling of it?` : ''}`);
  }

  /** With no fallback, it must be there. */
  number(name: string, fallback?: number, least = -Infinity): number {
    if (fallback !== undefined && !this.attributes.has(name)) return fallback;
    const text = this.string(name).trim();
    const value = /^[-+]?\d{1,7}(\.\d+)?$/.test(text) ? Number(text) : NaN;
    if (value >= least) return value;
    throw this.fail(`has ${name}=${show(text)}. Give a number${least > -Infinity ? `, ${least} or more` : ''}.`);
  }
}
