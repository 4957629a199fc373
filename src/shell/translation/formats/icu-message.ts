import { getDateFormatter } from '@messageformat/date-skeleton';
import { getNumberFormatter } from '@messageformat/number-skeleton';
import { type FunctionArg, parse, type Select, type Token } from '@messageformat/parser';
import { argumentOf, Message, type Scope } from '../messages/message.js';
import { pluralsOf } from '../messages/plurals.js';

/** Number formats for arguments, which an ARB file gives beside its message. */
export type ArgumentFormats = ReadonlyMap<string, Intl.NumberFormatOptions>;

const LENGTHS = ['short', 'medium', 'long', 'full'];

function raise(error: Error): never {
  throw error;
}

const styleOf = ({ param = [] }: FunctionArg) =>
  param
    .map((token) => (token.type === 'content' ? token.value : ''))
    .join('')
    .trim();

/** Throws for a format that Intl cannot do. `style` is a length, a pattern, or a skeleton after `::`. */
function formatterOf(type: string, style: string, language: string): (value: never) => string {
  if (type === 'number') return getNumberFormatter(language, style, undefined, raise);
  if (type !== 'date' && type !== 'time') throw new Error(`browsers have no "${type}" format`);
  if (style.startsWith('::')) return getDateFormatter(language, style.slice(2), raise);
  if (style && !LENGTHS.includes(style))
    throw new Error(`"${style}" is not a length or a skeleton, such as "short" or "::yMMMd"`);
  return new Intl.DateTimeFormat(language, { [`${type}Style`]: style || 'medium' }).format;
}

/** A word is the name of one of the Translator's number formats, such as `percent`. */
const isNamedFormat = (token: FunctionArg) => token.key === 'number' && /^[a-z]*$/i.test(styleOf(token));

function check(tokens: readonly Token[], checkedFormats: Set<string>): void {
  for (const token of tokens) {
    if (token.type === 'function' && !isNamedFormat(token)) {
      const format = `${token.key}, ${styleOf(token)}`;
      if (!checkedFormats.has(format)) formatterOf(token.key, styleOf(token), 'en');
      checkedFormats.add(format);
    } else if ('cases' in token) {
      if (!token.cases.some(({ key }) => key === 'other'))
        throw new Error(`the ${token.type} of "${token.arg}" has no "other"`);
      for (const { tokens: inner } of token.cases) check(inner, checkedFormats);
    }
  }
}

/** In strict mode, a `#` inside a select is plain text, as ICU has it. */
const tokensOf = (source: string): Token[] => parse(source, { strict: true });

function formatsIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => {
    if ('cases' in token) return token.cases.flatMap((each) => formatsIn(each.tokens));
    return token.type === 'function' && isNamedFormat(token) ? styleOf(token) || [] : [];
  });
}

/** A message in ICU MessageFormat. Its tokens are walked, and never compiled to code. */
export class IcuMessage extends Message {
  override readonly formats: readonly string[];
  readonly #source: string;
  readonly #argumentFormats: ArgumentFormats | undefined;
  /** They take far more memory than the text, so only the messages that are shown keep them. */
  #tokens: readonly Token[] | undefined;

  /** Throws for a message that is not valid. `checkedFormats` spares making a format again for each message. */
  constructor(source: string, argumentFormats: ArgumentFormats | undefined, checkedFormats: Set<string>) {
    super();
    const tokens = /[{}]/.test(source) ? tokensOf(source) : [];
    check(tokens, checkedFormats);
    this.formats = formatsIn(tokens);
    this.#source = source;
    this.#argumentFormats = argumentFormats;
  }

  write(scope: Scope): void {
    this.#writeAll((this.#tokens ??= tokensOf(this.#source)), scope, 0);
  }

  /** `count` is what `#` stands for. */
  #writeAll(tokens: readonly Token[], scope: Scope, count: number): void {
    const { output, writer } = scope;
    for (const token of tokens) {
      if (token.type === 'content') output.addText(token.value);
      else if (token.type === 'octothorpe') output.addValue(writer.write(count));
      else if ('cases' in token) this.#writeCase(token, scope);
      else {
        const value = argumentOf(scope.values, token.arg);
        // As in any other message, a slider's `{value}` passes through.
        if (value === undefined) output.addText(`{${token.arg}}`);
        else
          output.addValue(
            token.type === 'function' ? formatted(token, value, scope) : this.#plain(token.arg, value, scope),
          );
      }
    }
  }

  #plain(name: string, value: unknown, { writer }: Scope): string {
    const options = this.#argumentFormats?.get(name);
    const make = (language: string) => new Intl.NumberFormat(language, options).format;
    return (options && writer.writeWith(value, JSON.stringify(options), make)) ?? String(value);
  }

  #writeCase({ type, arg, cases, pluralOffset = 0 }: Select, scope: Scope): void {
    const value = argumentOf(scope.values, arg);
    const count = Number(value) - pluralOffset;
    const plurals = () => pluralsOf(scope.language, type === 'plural' ? 'cardinal' : 'ordinal');
    const keys = type === 'select' ? [String(value)] : [`=${Number(value)}`, plurals().categoryOf(count)];
    const [chosen] = [...keys, 'other'].flatMap((key) => cases.filter((each) => each.key === key));
    this.#writeAll(chosen!.tokens, scope, count);
  }
}

function formatted(token: FunctionArg, value: unknown, { writer }: Scope): string {
  const style = styleOf(token);
  if (isNamedFormat(token)) return writer.write(value, style || undefined);
  const make = (language: string) => formatterOf(token.key, style, language);
  return writer.writeWith(value, `${token.key}, ${style}`, make) ?? String(value);
}
