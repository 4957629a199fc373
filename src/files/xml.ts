import { show } from '../errors.js';
import { lineCounter } from './decode.js';
import { FileError } from './file-error.js';
import { Tag } from './tags.js';

// Atlases and fonts keep everything in attributes, and there is no DOMParser in Node or in a worker.

const DEEPEST = 64;
const SKIPPED = /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<!DOCTYPE[^[>]*>/iy;
const START = /<(\/?)([\w:.-]+)/y;
/** Font tools write `letter="""` for the quotation mark, which is not XML. */
const ATTRIBUTE = /\s+([\w:.-]+)\s*=\s*(?:"("(?=")|[^"]*)"|'([^']*)')/y;
const END = /\s*(\/?)>/y;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescape = (text: string) =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name]! : String.fromCodePoint(Number(`0${code}`)),
  );

/** The elements of a document, in order. One at a time, so that those that nobody keeps cost no memory. */
export function* parseXml(text: string, file: string): Generator<Tag, void> {
  const lineAt = lineCounter(text);
  const open: Tag[] = [];
  let at = 0;
  const fail = (problem: string) => new FileError(file, lineAt(at), problem);
  const here = () =>
    show(
      text
        .slice(at, at + 30)
        .trim()
        .split('\n')[0],
    );
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };

  while ((at = text.indexOf('<', at)) >= 0) {
    if (take(SKIPPED)) continue;
    const start = take(START);
    if (!start) throw fail(`${here()} is not a tag, or a comment that is closed.`);
    const tag = new Tag(start[2]!, file, lineAt(at));
    for (let match; (match = take(ATTRIBUTE));) {
      if (tag.attributes.has(match[1]!)) throw tag.fail(`has "${match[1]}" twice. Keep one.`);
      tag.attributes.set(match[1]!, unescape(match[2] ?? match[3]!));
    }
    const end = take(END);
    if (!end) throw fail(`expected name="value" or ">" in ${tag.name}, but found ${here()}.`);
    if (start[1]) {
      const last = open.pop();
      if (last?.name !== tag.name) throw fail(`</${tag.name}> closes ${last ? `<${last.name}>` : 'nothing'}.`);
    } else {
      yield tag;
      if (!end[1]) open.push(tag);
      if (open.length > DEEPEST) throw fail(`it is nested more than ${DEEPEST} levels deep.`);
    }
  }
  if (open.length) throw open.at(-1)!.fail('is never closed. The file may have been cut short.');
}
