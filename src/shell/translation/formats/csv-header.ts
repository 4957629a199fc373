import { FileError } from '../../../files/file-error.js';
import { canonicalTag } from '../languages.js';
import { DELIMITERS, forEachRow, type Row } from './csv-rows.js';

/** A title and notes may come first. */
const LATEST_HEADER = 30;
const LONGEST_HEADING = 100;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

let codesByName: Map<string | undefined, string> | undefined;

/** The two-letter codes, by their languages' English names in lower case. */
function languageCodes(): Map<string | undefined, string> {
  if (codesByName) return codesByName;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const codes = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  return (codesByName = new Map(codes.reverse().map((code) => [names.of(code)?.toLowerCase(), code])));
}

/** The language of a heading such as `pt_BR`, `Polish (pl)` or `Polish`. `max`, `new` and `Id` name none. */
function languageOf(heading: string): string | null {
  if (!heading || heading.length > LONGEST_HEADING) return null;
  const written = /[([]([\w-]+)[)\]]$/.exec(heading)?.[1] ?? heading;
  const tag = /^(Id|ID|No)$/.test(heading) ? null : canonicalTag(written);
  if (tag && (written !== heading || /[-_]/.test(tag) || Intl.PluralRules.supportedLocalesOf(tag).length)) return tag;
  if (tag?.length === 2)
    return new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag) ? tag : null;
  return canonicalTag(languageCodes().get(heading.toLowerCase()));
}

export const columnOf = ({ cells }: Row, heading: RegExp): number => cells.findIndex((cell) => heading.test(cell));

/** `id` is also Indonesian, so `key` comes first. */
const namedKeyColumn = (row: Row) => [columnOf(row, /^keys?$/i), columnOf(row, /^id$/i)].find((column) => column >= 0);

/** Godot takes the first column whatever its heading is, and often has none. Its notes start with `_` or `?`. */
function unnamedKeyColumn({ cells }: Row): number | undefined {
  const [first = '', ...others] = cells;
  // Empty columns may come before the table.
  if (!first) return cells.findIndex(Boolean) - 1;
  if (languageOf(first)) return cells.includes('') ? cells.indexOf('') : undefined;
  return others.every((cell) => /^([_?]|$)/.test(cell) || languageOf(cell)) ? 0 : undefined;
}

/** The column of each language. */
function languagesOf({ cells }: Row, key: number, only: string | undefined): [tag: string, column: number][] {
  return cells.flatMap((cell, column): [string, number][] => {
    const tag = column !== key && (languageOf(cell) ?? (/^(text|value|translation|message)$/i.test(cell) && only));
    return tag ? [[tag, column]] : [];
  });
}

/** The parser's own guess goes by the count of cells, which a title row or a comma in the texts misleads. */
export function findHeader(text: string, file: string, only: string | undefined) {
  const readings = DELIMITERS.map((delimiter) => {
    const rows: Row[] = [];
    forEachRow(text, delimiter, (row) => rows.push(row) === LATEST_HEADER);
    return { delimiter, rows };
  });
  for (const keyColumnOf of [namedKeyColumn, unnamedKeyColumn]) {
    for (const { delimiter, rows } of readings) {
      for (const row of rows) {
        const key = keyColumnOf(row);
        const languages = key === undefined ? [] : languagesOf(row, key, only);
        if (languages.length) return { key: key!, languages, delimiter, row };
        // With no heading to go by, a row of texts such as "No" must not pass for the header.
        if (keyColumnOf === unnamedKeyColumn && row.cells.filter(Boolean).length > 1) break;
      }
    }
  }
  const fix = 'One row must have "key", and a language tag for each column of texts, such as "en" and "pt-BR".';
  throw new FileError(file, null, text.trim() ? `it has no header. ${fix}` : 'the file is empty.');
}
