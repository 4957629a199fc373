import { show } from '../../../errors.js';
import type { FileData } from '../../../files/decode.js';
import { FileError } from '../../../files/file-error.js';
import { warningsFor } from '../../../files/warnings.js';
import {
  type Catalogs,
  catalogText,
  DEFAULT_FILE,
  MOST_MESSAGES,
  type ParseCatalogOptions,
  tooManyMessages,
  verbatimCatalog,
} from '../catalog.js';
import { columnOf, findHeader } from './csv-header.js';
import { demandLimits, forEachRow } from './csv-rows.js';

/** In all languages together. */
const MOST_CELLS = 4 * MOST_MESSAGES;

/** Reads a spreadsheet's CSV: a column of keys, and one for each language. Other columns, and rows with no key, are notes. */
export function parseCsvCatalogs(data: FileData, options: ParseCatalogOptions = {}): Catalogs {
  const { file = DEFAULT_FILE, language } = options;
  const text = catalogText(data, options);
  demandLimits(text, file);
  const header = findHeader(text, file, language);
  const headings = header.row.cells;
  const [domainColumn, contextColumn, pluralColumn] = [/^domain$/i, /^\?context$/, /^\?plural$/].map((heading) =>
    columnOf(header.row, heading),
  ) as [number, number, number];
  const warn = warningsFor(file, options.onError);
  const catalogs = new Map<string, Map<string, string>>();
  for (const [tag] of header.languages) {
    if (catalogs.has(tag)) throw new FileError(file, header.row.line, `two columns are for ${show(tag)}. Keep one.`);
    catalogs.set(tag, new Map());
  }
  const firstLines = new Map<string, number>();
  let count = 0;

  forEachRow(text, header.delimiter, ({ cells, line, isMisquoted }) => {
    if (line <= header.row.line) return;
    const fail = (problem: string) => new FileError(file, line, problem);
    if (isMisquoted) throw fail('a quote in this row is never closed, or is not doubled inside a quoted cell.');
    const [name, domain, context] = [cells[header.key], cells[domainColumn], cells[contextColumn]];
    if (cells[pluralColumn])
      warn('plural', "Godot's ?plural column is not read. Give each form a key: key.one and key.other.");
    const repeatsHeader = name === headings[header.key] && cells.join() === headings.join();
    if (!name || name.startsWith('#') || repeatsHeader) return;
    if (cells.slice(headings.length).some(Boolean))
      throw fail(
        `this row has more cells than the header. Put quotes round a text with ${show(header.delimiter)} in it, with no space before them.`,
      );
    const key = `${domain ? `${domain}:` : ''}${name}${context ? `_${context}` : ''}`;
    for (const [tag, column] of header.languages) {
      const [message, messages] = [cells[column], catalogs.get(tag)!];
      if (!message) continue;
      if ((messages.get(key) ?? message) !== message)
        throw fail(`the key ${show(key)} is on line ${firstLines.get(key)} too. Keep one.`);
      if (!firstLines.has(key)) firstLines.set(key, line);
      if (firstLines.size > MOST_MESSAGES || ++count > MOST_CELLS) throw tooManyMessages(file);
      messages.set(key, message);
    }
  });
  return Object.fromEntries([...catalogs].map(([tag, messages]) => [tag, verbatimCatalog(messages)]));
}
