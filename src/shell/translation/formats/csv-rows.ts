import papa from 'papaparse';
import { lineCounter } from '../../../files/decode.js';
import { FileError } from '../../../files/file-error.js';

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
  readonly isMisquoted: boolean;
}

export const DELIMITERS = [',', ';', '\t', '|'];
/** A spreadsheet can be no longer or wider than this, even with all of its empty cells written out. */
const MOST_LINES = 2 ** 21;
const MOST_COLUMNS = 2 ** 14;

/** One at a time, so that empty ones cost no memory. `visit` returns true to stop. */
export function forEachRow(text: string, delimiter: string, visit: (row: Row) => boolean | void): void {
  const lineAt = lineCounter(text);
  let start = 0;
  papa.parse(text, {
    delimiter,
    newline: '\n',
    // The fast mode splits the whole text into lines first.
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      for (let column = 0; column < cells.length; column++) cells[column] = cells[column]!.trim();
      if (visit({ cells, line: lineAt(start), isMisquoted: errors.length > 0 })) parser.abort();
      start = meta.cursor;
    },
  });
}

/** Refuses what no spreadsheet writes, before the parser makes a list of it. */
export function demandLimits(text: string, file: string): void {
  let [line, cells] = [1, 1];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '\n') [line, cells] = [line + 1, 1];
    else if (DELIMITERS.includes(text[at]!)) cells++;
    if (line > MOST_LINES)
      throw new FileError(file, null, `it has more than ${MOST_LINES} lines. Delete the empty rows.`);
    if (cells > 4 * MOST_COLUMNS) throw new FileError(file, line, `this row has more than ${MOST_COLUMNS} cells.`);
  }
}
