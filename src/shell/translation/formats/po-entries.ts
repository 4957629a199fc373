import { parsePo, type PoItem } from 'pofile-ts';
import { show } from '../../../errors.js';
import { linesOf } from '../../../files/decode.js';
import { FileError } from '../../../files/file-error.js';

// pofile-ts skips what it does not understand, and knows no lines. So the lines are checked here, and it is given one
// entry at a time.

export interface PoEntry {
  readonly item: PoItem;
  readonly line: number;
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d\])?)\s*(?=")/;
const STRING = /^"[^"\\]*(?:\\.[^"\\]*)*"$/;
/** The library takes the first entry for the header, and keeps only parts of that. */
const EMPTY_HEADER = 'msgid ""\nmsgstr ""\n\n';
/** It would take the real header for one too. */
const NO_ID = '\uffff';

/** Which keywords each may follow. */
function mayFollow(keyword: string, previous: string): boolean {
  if (keyword === 'msgctxt') return previous === '';
  if (keyword === 'msgid') return previous === '' || previous === 'msgctxt';
  if (keyword === 'msgid_plural' || keyword === 'msgstr') return previous === 'msgid';
  const index = Number(keyword.at(-2));
  return index ? previous === `msgstr[${index - 1}]` : previous === 'msgid_plural' || previous === 'msgid';
}

function itemOf(lines: readonly string[]): PoItem {
  const text = lines.map((line) => line.replace(/^msgid "/, `$&${NO_ID}`)).join('\n');
  const item = parsePo(EMPTY_HEADER + text).items[0]!;
  return { ...item, msgid: item.msgid.slice(NO_ID.length) };
}

/** The entries of a PO file. The header is the one with an empty `msgid`. */
export function* entriesOf(text: string, file: string): Generator<PoEntry> {
  let lines: string[] = [];
  let previous = '';
  let start = 0;

  for (const [content, line] of linesOf(text)) {
    const [prefix = '', keyword] = KEYWORD.exec(content) ?? [];
    const isComment = content.startsWith('#');
    if (previous.startsWith('msgstr') && (isComment || keyword === 'msgctxt' || keyword === 'msgid')) {
      yield { item: itemOf(lines), line: start };
      [lines, previous] = [[], ''];
    }
    if (isComment) {
      // The flags before an obsolete entry are its own.
      if (content.startsWith('#~') && !previous) lines = [];
      if (content.startsWith('#,') && !previous) lines.push(content);
      continue;
    }
    const fail = (problem: string) => new FileError(file, line, problem);
    const string = content.slice(prefix.length);
    if (!keyword && !(previous && string.startsWith('"')))
      throw fail(`expected msgid, msgstr or a comment of a gettext PO file, but found ${show(content)}.`);
    if (!STRING.test(string)) throw fail('this string is not closed, or has a quote with no backslash before it.');
    if (keyword && !mayFollow(keyword, previous))
      throw fail(`${keyword} cannot ${previous ? `follow ${previous}` : 'start an entry'}.`);
    if (keyword === 'msgid') start = line;
    previous = keyword ?? previous;
    lines.push(keyword ? `${keyword} ${string}` : string);
  }

  if (previous.startsWith('msgstr')) yield { item: itemOf(lines), line: start };
  else if (previous)
    throw new FileError(file, start || null, 'the last entry has no msgstr. The file may have been cut short.');
}
