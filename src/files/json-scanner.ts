import { show } from '../errors.js';
import { lineCounter } from './decode.js';
import { FileError } from './file-error.js';

const BLANK = /\s+|\/\/[^\n]*|\/\*[^]*?\*\//y;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.])|(?:true|false|null)\b/y;

/** Steps through the tokens of JSON that may have comments and trailing commas. */
export class JsonScanner {
  readonly #text: string;
  readonly #file: string;
  readonly #lineAt: (index: number) => number;
  #at = 0;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
    this.#lineAt = lineCounter(text);
  }

  get line(): number {
    return this.#lineAt(this.#at);
  }

  /** Whether an object or a list comes next. */
  get opening(): '{' | '[' | null {
    const next = this.#peek();
    return next === '{' || next === '[' ? next : null;
  }

  fail(problem: string): FileError {
    return new FileError(this.#file, this.line, problem);
  }

  /** Reads a string, a number, true, false or null. */
  readScalar(): unknown {
    const literal = this.#peek() === '"' ? undefined : this.#take(LITERAL);
    return literal ? JSON.parse(literal) : this.#readString('a value');
  }

  /** Goes through the object or list that comes next. `readValue` must read the value of each key or index. */
  readMembers(readValue: (key: string | number, line: number) => void): void {
    const isList = this.opening === '[';
    const closing = isList ? ']' : '}';
    this.#at++;
    for (let index = 0; this.#peek() !== closing; index++) {
      const { line } = this;
      readValue(isList ? index : this.#readKey(), line);
      if (this.#peek() === ',') this.#at++;
      else if (this.#peek() !== closing) throw this.#unexpected(`"," or "${closing}"`);
    }
    this.#at++;
  }

  readEnd(): void {
    if (this.#peek()) throw this.#unexpected('the end of the file');
  }

  #readKey(): string {
    const key = this.#readString('a key in double quotes');
    if (key === '__proto__') throw this.fail('"__proto__" cannot be a key.');
    if (this.#peek() !== ':') throw this.#unexpected('":"');
    this.#at++;
    return key;
  }

  #readString(wanted: string): string {
    if (this.#peek() !== '"') throw this.#unexpected(wanted);
    const token = this.#take(STRING);
    if (!token) throw this.fail('this string is not closed on its line.');
    try {
      return JSON.parse(token.replaceAll('\t', '\\t')) as string;
    } catch {
      const problem = 'has a bad escape or a control character. Write \\\\ for a backslash.';
      throw this.fail(`${show(token.slice(1, -1))} ${problem}`);
    }
  }

  #take(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.#at);
    if (!pattern.test(this.#text)) return undefined;
    this.#at = pattern.lastIndex;
    return this.#text.slice(start, this.#at);
  }

  #peek(): string | undefined {
    const next = this.#text[this.#at];
    const cannotBeBlank = next !== undefined && next > ' ' && next <= '~' && next !== '/';
    if (cannotBeBlank) return next;
    while (this.#take(BLANK));
    return this.#text[this.#at];
  }

  #unexpected(wanted: string): FileError {
    const rest = this.#text.slice(this.#at, this.#at + 24);
    if (!rest) return this.fail(this.#text.trim() ? `the file ends where ${wanted} should be.` : 'the file is empty.');
    if (rest.startsWith('/*')) return this.fail('this comment is never closed.');
    const hint = /^['“”‘’]/.test(rest) ? ' JSON takes only straight double quotes.' : '';
    return this.fail(`expected ${wanted}, but found ${show(rest.split('\n')[0])}.${hint}`);
  }
}
