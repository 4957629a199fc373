import type { PoItem } from 'pofile-ts';
import { show } from '../../../errors.js';
import { bytesOf, checkEncoding, type FileData, isBytes } from '../../../files/decode.js';
import { FileError, messageOf } from '../../../files/file-error.js';
import {
  type Catalogs,
  catalogText,
  DEFAULT_FILE,
  MOST_MESSAGES,
  type ParseCatalogOptions,
  tooManyMessages,
  verbatimCatalog,
} from '../catalog.js';
import { canonicalTag } from '../languages.js';
import { Message, type Scope, type Values } from '../messages/message.js';
import { pluralsOf } from '../messages/plurals.js';
import { writeTemplate } from '../messages/template.js';
import { type Formula, parseFormula } from './plural-formula.js';
import { entriesOf } from './po-entries.js';

/** The header comes after the comments that name the translators. */
const HEADER_BYTES = 2 ** 16;

/** As gettext chooses between `msgid` and `msgid_plural`. */
const SOURCE_FORMULA: Formula = (count) => Number(count !== 1);

/** The argument `count`, or else the only one that is a number. */
function countOf(values: Values): number {
  const numbers = Object.values(values).filter((value) => typeof value === 'number');
  return Number(values.count ?? (numbers.length === 1 ? numbers[0] : 1));
}

class PoMessage extends Message {
  override readonly isUntranslated: boolean;
  readonly #forms: readonly string[];
  /** With none, the language's own rules number the forms. */
  readonly #formula: Formula | undefined;
  readonly #hasPrintf: boolean;

  constructor({ msgid, msgid_plural: plural, msgstr, flags }: PoItem, formula: Formula | undefined) {
    super();
    // A fuzzy translation is a tool's guess, which gettext does not use either.
    this.isUntranslated = !!flags.fuzzy || !msgstr.some(Boolean);
    const source = plural === null ? [msgid] : [msgid, plural];
    this.#forms = this.isUntranslated
      ? source
      : msgstr.map((form, index) => form || source[Math.min(index, source.length - 1)]!);
    this.#formula = this.isUntranslated ? SOURCE_FORMULA : formula;
    this.#hasPrintf = !Object.keys(flags).some((flag) => /^no-\w+-format$/.test(flag));
  }

  override get templates(): readonly string[] {
    return this.#forms;
  }

  write(scope: Scope): void {
    const count = Math.abs(countOf(scope.values));
    const index = this.#formula?.(count) ?? pluralsOf(scope.language).indexOf(count);
    const syntax = { ...scope.syntax, printf: this.#hasPrintf && scope.syntax.printf !== false };
    writeTemplate(this.#forms[index] ?? this.#forms.at(-1)!, { ...scope, syntax });
  }
}

/** What the header says, which counts for a file that is not valid UTF-8. */
function declaredCharset(data: FileData): string | undefined {
  if (!isBytes(data)) return undefined;
  const head = new TextDecoder().decode(bytesOf(data).subarray(0, HEADER_BYTES));
  const charset = /Content-Type:[^"]{0,40}charset=([\w-]+)/i.exec(head)?.[1];
  return charset && !checkEncoding(charset) ? charset : undefined;
}

function readHeader(text: string, fail: (problem: string) => FileError) {
  const language = /^Language:[ \t]*([\w-]+)/im.exec(text)?.[1];
  const source = /^Plural-Forms:.*?\bplural[ \t]*=([^;\n]*)/im.exec(text)?.[1]!.trim();
  try {
    // A template has the word EXPRESSION there.
    return { language, formula: source && source !== 'EXPRESSION' ? parseFormula(source) : undefined };
  } catch (error) {
    throw fail(`the formula in Plural-Forms cannot be read: ${messageOf(error)}.`);
  }
}

/**
 * Reads a gettext PO file. A key is a `msgid`, the argument `context` picks a `msgctxt`, and `count` a plural form.
 * The result is for a Translator.
 */
export function parsePoCatalogs(data: FileData, options: ParseCatalogOptions = {}): Catalogs {
  const { file = DEFAULT_FILE } = options;
  const text = catalogText(data, {
    ...options,
    encoding: declaredCharset(data)?.replace(/^utf-?8$/i, '') || options.encoding,
  });
  const messages = new Map<string, PoMessage>();
  const lines = new Map<string, number>();
  let header: ReturnType<typeof readHeader> | undefined;

  for (const { item, line } of entriesOf(text, file)) {
    const fail = (problem: string) => new FileError(file, line, problem);
    if (!item.msgid) {
      header ??= readHeader(item.msgstr[0] ?? '', fail);
      continue;
    }
    const key = item.msgctxt ? `${item.msgid}_${item.msgctxt}` : item.msgid;
    const [earlier, message] = [messages.get(key), new PoMessage(item, header?.formula)];
    if (earlier && !earlier.isUntranslated) {
      if (message.isUntranslated || earlier.templates.join('\0') === message.templates.join('\0')) continue;
      throw fail(`the msgid ${show(item.msgid)} is on line ${lines.get(key)} too. Keep one, or give each a msgctxt.`);
    }
    if (messages.size >= MOST_MESSAGES) throw tooManyMessages(file);
    messages.set(key, message);
    lines.set(key, line);
  }

  if (!header && !messages.size) throw new FileError(file, null, 'it has no entries.');
  const language = options.language ?? canonicalTag(header?.language);
  if (!language) {
    const fix = 'Give the language option, or put {language} in its name.';
    throw new FileError(file, null, `its header names no Language. ${fix}`);
  }
  return { [language]: verbatimCatalog(messages) };
}
