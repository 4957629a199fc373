import { isPlainObject } from '../../errors.js';
import { Tag } from '../../files/tags.js';

/** The name of each list, and that of its items. */
const LISTS = [
  ['pages', 'page'],
  ['chars', 'char'],
  ['kernings', 'kerning'],
] as const;

function tagOf(name: string, record: unknown, file: string): Tag {
  const tag = new Tag(name, file, null);
  for (const [key, value] of Object.entries(isPlainObject(record) ? record : {})) {
    if (typeof value === 'object') continue;
    // A converter from XML marks attributes with a prefix.
    tag.attributes.set(key.replace(/^(@_?|[_-])/, ''), `${typeof value === 'boolean' ? +value : (value as string)}`);
  }
  return tag;
}

/** A converter from XML writes `chars: { char: [] }`, and leaves the list out round a single item. */
function itemsOf(list: unknown, itemName: string): unknown[] {
  if (!isPlainObject(list)) return Array.isArray(list) ? list : [];
  return itemName in list ? [list[itemName]].flat() : Object.values(list).filter(isPlainObject);
}

/** The records of a BMFont in JSON, as the tags that the text format has. */
export function* jsonTags(value: unknown, file: string): Generator<Tag> {
  if (!isPlainObject(value)) return;
  const font = isPlainObject(value.font) ? value.font : value;
  for (const name of ['info', 'common', 'distanceField']) if (font[name]) yield tagOf(name, font[name], file);
  for (const [listName, itemName] of LISTS) {
    for (const [id, item] of itemsOf(font[listName] ?? font[itemName], itemName).entries())
      yield tagOf(itemName, typeof item === 'string' ? { id, file: item } : item, file);
  }
}
