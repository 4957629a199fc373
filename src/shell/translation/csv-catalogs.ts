import papa from 'papaparse';
import { show } from '../../errors.js';
import { decodeText, type FileData, lineCounter } from '../../files/decode.js';
import { FileError } from '../../files/file-error.js';
import { type Catalogs, LARGEST_CATALOG, type ParseCatalogOptions } from './catalog.js';
import { canonicalTag } from './languages.js';

interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  readonly isMisquoted: boolean;
}

/** A title and notes may come first. */
const LATEST_HEADER = 30;
const DELIMITERS = [',', ';', '\t', '|'];

function rowsOf(text: string, delimiter: string, preview?: number): Row[] {
  const rows: Row[] = [];
  const lineAt = lineCounter(text);
  let start = 0;
  papa.parse(text, {
    delimiter,
    newline: '\n',
    preview,
    step({ data, errors, meta }) {
      rows.push({ cells: data.map((cell) => cell.trim()), line: lineAt(start), isMisquoted: errors.length > 0 });
      start = meta.cursor;
    },
  });
  return rows;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** The language of a heading such as `pt_BR`, `Polish (pl)` or `Polish`. `max`, `new` and `Id` name none. */
function languageOf(heading: string): string | null {
  const written = /[([]([\w-]+)[)\]]$/.exec(heading)?.[1] ?? heading;
  const tag = /^(Id|ID|No)$/.test(heading) ? null : canonicalTag(written);
  if (tag && (written !== heading || /[-_]/.test(tag) || Intl.PluralRules.supportedLocalesOf(tag).length)) return tag;
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  if (tag?.length === 2) return names.of(tag) ? tag : null;
  const codes = [...LETTERS].flatMap((first) => [...LETTERS].map((second) => first + second));
  return heading ? canonicalTag(codes.find((code) => names.of(code)?.toLowerCase() === heading.toLowerCase())) : null;
}

/** The column of the keys, and that of each language. Null for a row that is not the header. */
function columnsOf({ cells }: Row, only: string | undefined) {
  const find = (pattern: RegExp) => cells.findIndex((cell) => pattern.test(cell));
  // `id` is also Indonesian.
  const key = [find(/^keys?$/i), find(/^id$/i)].find((column) => column >= 0);
  if (key === undefined) return null;
  const languages = cells.flatMap((cell, column): [string, number][] => {
    const tag = column !== key && (languageOf(cell) ?? (/^(text|value|translation|message)$/i.test(cell) && only));
    return tag ? [[tag, column]] : [];
  });
  return languages.length ? { key, domain: find(/^domain$/i), languages } : null;
}

/** The parser's own guess goes by the count of cells, which a title row or a comma in the texts misleads. */
function findHeader(text: string, file: string, only: string | undefined) {
  for (const delimiter of DELIMITERS) {
    for (const [index, row] of rowsOf(text, delimiter, LATEST_HEADER).entries()) {
      const columns = columnsOf(row, only);
      if (columns) return { ...columns, delimiter, index, row };
    }
  }
  const fix = 'One row must have "key", and a language tag for each column of texts, such as "en" and "pt-BR".';
  throw new FileError(file, null, text.trim() ? `it has no header. ${fix}` : 'the file is empty.');
}

/** Reads a spreadsheet's CSV: a column of keys, and one for each language. Other columns, and rows with no key, are notes. */
export function parseCsvCatalogs(
  data: FileData,
  { file = 'The catalog', language }: ParseCatalogOptions = {},
): Catalogs {
  const text = decodeText(data, file, LARGEST_CATALOG);
  const header = findHeader(text, file, language);
  const catalogs = new Map<string, Map<string, string>>();
  for (const [tag] of header.languages) {
    if (catalogs.has(tag)) throw new FileError(file, header.row.line, `two columns are for ${show(tag)}. Keep one.`);
    catalogs.set(tag, new Map());
  }
  const seen = new Map<string, Row>();
  for (const row of rowsOf(text, header.delimiter).slice(header.index + 1)) {
    const { cells, line } = row;
    const fail = (problem: string) => new FileError(file, line, problem);
    if (row.isMisquoted) throw fail('a quote in this row is never closed, or is not doubled inside a quoted cell.');
    const [name, domain] = [cells[header.key], cells[header.domain]];
    if (!name || name.startsWith('#') || cells.join() === header.row.cells.join()) continue;
    if (cells.slice(header.row.cells.length).some(Boolean))
      throw fail(
        `this row has more cells than the header. Put quotes round a text with ${show(header.delimiter)} in it, with no space before them.`,
      );
    const key = domain ? `${domain}:${name}` : name;
    const earlier = seen.get(key);
    if (earlier && earlier.cells.join() !== cells.join())
      throw fail(`the key ${show(key)} is on line ${earlier.line} too. Keep one.`);
    seen.set(key, row);
    for (const [tag, column] of header.languages) if (cells[column]) catalogs.get(tag)!.set(key, cells[column]);
  }
  return Object.fromEntries([...catalogs].map(([tag, messages]) => [tag, Object.fromEntries(messages)]));
}
