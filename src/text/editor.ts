import { clustersOf, graphemeEnds, segmentEnds } from './graphemes.js';

/** A text and its selection, which runs from `anchor` to `caret`. Offsets count UTF-16 code units. */
export interface EditState {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

/** What may be typed. Text that is there already is left alone. */
export interface EditRules {
  /** In grapheme clusters. */
  readonly maxLength: number | null;
  /** Returns what is allowed of some new text. */
  clean(text: string): string;
}

const LONGEST_HISTORY = 200;
const WORD = /[\p{L}\p{N}\p{EPres}_]/u;

/** The nearest boundary of a grapheme cluster before an offset, or after it. */
export function stepByGrapheme(text: string, offset: number, way: number): number {
  const ends = graphemeEnds(text);
  return way > 0 ? (ends.find((end) => end > offset) ?? text.length) : (ends.filter((end) => end < offset).at(-1) ?? 0);
}

function segmentsOf(text: string): [start: number, end: number][] {
  return segmentEnds(text, 'word').map((end, index, ends) => [ends[index - 1] ?? 0, end]);
}

/** The start of the word before an offset, or the end of the word after it. */
export function stepByWord(text: string, offset: number, way: number): number {
  const words = segmentsOf(text).filter((span) => WORD.test(text.slice(...span)));
  return way > 0
    ? (words.find(([, end]) => end > offset)?.[1] ?? text.length)
    : (words.filter(([start]) => start < offset).at(-1)?.[0] ?? 0);
}

/** The word at an offset or, between words, the spaces or the sign there. */
export function wordAt(text: string, offset: number): [start: number, end: number] {
  const touching = segmentsOf(text).filter(([start, end]) => start <= offset && offset <= end);
  return touching.find((span) => WORD.test(text.slice(...span))) ?? touching.at(-1) ?? [0, 0];
}

/** Applies the rules to what an edit has added. */
function constrain(before: string, next: EditState, { maxLength, clean }: EditRules): EditState {
  const { text, caret } = next;
  let [head, tail] = [0, 0];
  // What follows the caret is old, even where the new text is just like it.
  while (tail < Math.min(before.length, text.length - caret) && before.at(-1 - tail) === text.at(-1 - tail)) tail++;
  while (head < Math.min(before.length, text.length) - tail && before[head] === text[head]) head++;
  // Two emoji may share half of a surrogate pair.
  if (/[\ud800-\udbff]/.test(text[head - 1] ?? '')) head--;
  const [start, added, end] = [
    text.slice(0, head),
    text.slice(head, text.length - tail),
    text.slice(text.length - tail),
  ];
  let allowed = added && clean(added);
  const excess = maxLength === null ? 0 : graphemeEnds(start + allowed + end).length - maxLength;
  if (excess > 0) allowed = clustersOf(allowed).slice(0, -excess).join('');
  if (allowed === added) return next;
  // A refused key must not wipe out the selection that it would have replaced.
  if (!allowed) return { text: before, anchor: head, caret: before.length - tail };
  return { text: start + allowed + end, anchor: head + allowed.length, caret: head + allowed.length };
}

/** A text that is being edited, and its history. */
export class Editor {
  state: EditState = { text: '', anchor: 0, caret: 0 };
  /** The part that an input method has yet to commit. The rules and the history wait for it. */
  composition: readonly [start: number, end: number] | null = null;
  /** The state as of the last edit that was no composition. */
  #settled = this.state;
  #past: EditState[] = [];
  #future: EditState[] = [];
  /** Whether the last edit typed part of a word, which the next joins as one step of the history. */
  #isTypingWord = false;
  /** False where the history was forgotten during a composition, which must not lead back past that point. */
  #mayRecallSettled = true;

  get start(): number {
    return Math.min(this.state.anchor, this.state.caret);
  }

  get end(): number {
    return Math.max(this.state.anchor, this.state.caret);
  }

  /** Starts afresh, with the caret at the end. */
  load(text: string): void {
    this.forget();
    this.#settle({ text, anchor: text.length, caret: text.length });
  }

  /** Empties the history, and leaves the text and the selection as they are. */
  forget(): void {
    this.#past = [];
    this.#future = [];
    this.#isTypingWord = false;
    this.#mayRecallSettled = !this.composition;
  }

  /** The state after typing over a range, by default the selection. */
  typed(added: string, start = this.start, end = this.end): EditState {
    const { text } = this.state;
    const caret = start + added.length;
    return { text: text.slice(0, start) + added + text.slice(end), anchor: caret, caret };
  }

  apply(next: EditState, rules: EditRules, composition: Editor['composition'] = null): void {
    if (composition) {
      [this.state, this.composition] = [next, composition];
      return;
    }
    const before = this.#settled;
    const state = next.text === before.text ? next : constrain(before.text, next, rules);
    const { text, caret } = state;
    const typesLetter =
      WORD.test(text[caret - 1] ?? '') && text.slice(0, caret - 1) + text.slice(caret) === before.text;
    if (state.text !== before.text) {
      const startsStep = !typesLetter || !this.#isTypingWord;
      if (startsStep && this.#mayRecallSettled) this.#past = [...this.#past.slice(1 - LONGEST_HISTORY), before];
      this.#future = [];
    }
    this.#settle(state);
    this.#isTypingWord = typesLetter;
  }

  /** Undoes a step, or with a positive `way` redoes one. */
  travel(way: number): void {
    const [from, to] = way > 0 ? [this.#future, this.#past] : [this.#past, this.#future];
    const state = from.pop();
    if (!state) return;
    to.push(this.#settled);
    this.#settle(state);
  }

  #settle(state: EditState): void {
    this.state = this.#settled = state;
    this.composition = null;
    this.#mayRecallSettled = true;
    this.#isTypingWord = false;
  }
}
