import { type Check, checkFields, checkFunction, isPlainObject } from '../../errors.js';
import type { Widget } from '../../core/widget.js';
import type { Color } from '../../paint/color.js';
import type { ImageSource } from '../../platform.js';

/** One character under a tag, or one word of a script whose letters join. A hook changes `x`, `y`, `color` or `opacity`. */
export interface Glyph {
  readonly text: string;
  /** Its place among the glyphs under the tag, from 0. */
  readonly index: number;
  /** What follows the "=" in the tag. */
  readonly value: string | undefined;
  readonly fontSize: number;
  /** Milliseconds. A label whose hooks read it is drawn in every frame that it shows in. It is 0 under reduced motion. */
  readonly time: number;
  /** Milliseconds since it appeared. It stops at 2,000. */
  readonly age: number;
  /** How far it is moved: at most half the font's size each way, and not at all under reduced motion. */
  x: number;
  y: number;
  color: Color;
  opacity: number;
}

/** What a tag of a game's own does. One with `pause` or `inline` stands alone, and the others are closed. */
export interface TextTag {
  /** Says what is wrong with the tag's value, as a style's check does. */
  check?(value: string | undefined): string | undefined;
  /** Changes how each glyph under the tag is drawn. */
  glyph?(glyph: Glyph): void;
  /** Multiplies the speed at which the text under the tag is revealed. */
  speed?(value: string | undefined): number;
  /** Milliseconds that a reveal waits at the tag. */
  pause?(value: string | undefined): number;
  /** An image to show in the line, and what a screen reader says for it. With null, nothing shows. */
  inline?(value: string | undefined, label: Widget): { readonly image: ImageSource; readonly text: string } | null;
  /** Calls `refresh` whenever `inline` would answer otherwise, until the returned function is called. */
  watch?(label: Widget, refresh: () => void): () => void;
}

/** Tags by name. A function stands for `{ glyph }`. */
export type TextTags = Readonly<Record<string, TextTag | ((glyph: Glyph) => void)>>;

/** A use of a tag. The offsets are in the text without markup, and are equal for one that stands alone. */
export interface TagMark {
  readonly tag: TextTag;
  readonly value: string | undefined;
  readonly start: number;
  end: number;
}

export function tagIn(tags: TextTags, name: string): TextTag | undefined {
  const tag = Object.hasOwn(tags, name) ? tags[name] : undefined;
  return typeof tag === 'function' ? { glyph: tag } : tag;
}

const HOOKS = ['check', 'glyph', 'speed', 'pause', 'inline', 'watch'];

const checkTag: Check = (value) =>
  typeof value === 'function'
    ? undefined
    : checkFields(value, Object.fromEntries(HOOKS.map((name) => [name, checkFunction])));

export const checkTextTags: Check = (value) =>
  isPlainObject(value) && Object.keys(value).length
    ? checkFields(value, Object.fromEntries(Object.keys(value).map((name) => [name, checkTag])))
    : 'is not a record of tags. Give textEffects, or { ...textEffects, mine }.';
