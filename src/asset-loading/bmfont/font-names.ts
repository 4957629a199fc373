import { show } from '../../errors.js';
import type { Warn } from '../../files/warnings.js';
import type { FontSheet } from './read-font.js';

/** Where the font that has each name came from. The names are in lower case, as families are compared. */
const sources = /*#__PURE__*/ new Map<string, string>();

/** Tells apart fonts that have no URL. */
export function fingerprintOf({ pages, glyphs, size, lineHeight }: FontSheet): string {
  let hash = 0;
  for (const [character, { x, y, width, advance }] of glyphs)
    for (const number of [character.codePointAt(0) ?? 0, x, y, width, advance]) hash = (hash * 31 + number) | 0;
  return [size, lineHeight, hash, ...pages.values()].join();
}

/** A name that the game gives means this font from now on. */
export function takeName(name: string, source: string): string {
  sources.set(name.toLowerCase(), source);
  return name;
}

/** Many tools write one `face` into every font. A font that is loaded again gets the name that it had. */
export function takeFreeName(face: string, source: string, warn: Warn): string {
  let name = face;
  for (let number = 2; (sources.get(name.toLowerCase()) ?? source) !== source; number++) name = `${face}-${number}`;
  if (!sources.has(name.toLowerCase()) && name !== face) {
    const fix = 'Use its `name` property, or choose one with the name option.';
    warn('face', `another bitmap font has the face ${show(face)}, so this one is called ${show(name)}. ${fix}`);
  }
  return takeName(name, source);
}
