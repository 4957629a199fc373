import type { Widget } from '../../core/widget.js';
import { Gui } from '../../gui/gui.js';
import { afterLayout } from '../../kit/frames.js';
import { toolsOf } from '../../kit/tools.js';
import type { TagMark } from './text-tags.js';
import { Typewriter } from './typewriter.js';

type Revealed = Widget & { readonly revealSpeed: number };

export interface RevealRules {
  /** Whether the label's text has changed since the reveal started, and has not been read yet. */
  isOutdated(): boolean;
  /** This much of the text now shows. */
  shown(length: number): void;
}

/** Types a RichLabel's text, and sends its `reveal` and `revealEnd` events. */
export class Reveal {
  readonly #label: Revealed;
  readonly #rules: RevealRules;
  #typewriter: Typewriter | null = null;
  #stopTyping = () => {};
  #owesEnd = false;

  constructor(label: Revealed, rules: RevealRules) {
    this.#label = label;
    this.#rules = rules;
  }

  get isRunning(): boolean {
    return this.#typewriter !== null && this.#label.revealSpeed > 0;
  }

  get shownLength(): number {
    return this.#typewriter?.shownLength ?? Infinity;
  }

  /** Types a text from an offset on. What lies before that shows at once. */
  start(text: string, marks: readonly TagMark[], from = 0): void {
    const label = this.#label;
    this.#finish();
    this.#rules.shown(from);
    // The speed may come from a theme, which is not known until the label is in a GUI.
    if (text.length <= from || (!label.revealSpeed && label.isAttached)) return;
    this.#typewriter = new Typewriter(text, marks, from);
    this.#owesEnd ||= label.isAttached;
    this.#stopTyping = toolsOf(label).startTimer(0, (elapsed) =>
      this.type(Gui.of(label)?.reducedMotion ? Infinity : elapsed),
    );
  }

  /** Makes the reveal that is running end at an offset, as at the end of a page. */
  stopAt(limit: number): void {
    if (this.#typewriter) this.#typewriter.limit = limit;
  }

  /** For the label's `doRestyle`. */
  followStyles(): void {
    const label = this.#label;
    if (this.#typewriter && !label.revealSpeed) this.#finish();
    if (this.#typewriter) this.#owesEnd ||= label.isAttached;
    else if (this.#owesEnd) afterLayout(label, () => this.#reportEnd());
  }

  type(elapsed: number): void {
    const label = this.#label;
    const typewriter = this.#typewriter;
    if (!typewriter || !label.revealSpeed || this.#rules.isOutdated()) return;
    const characters = typewriter.advance(elapsed, label.revealSpeed);
    const { isDone, shownLength } = typewriter;
    if (!characters.length && !isDone) return;
    this.#rules.shown(shownLength);
    if (isDone) {
      this.#finish();
      this.#owesEnd = false;
    }
    label.redraw();
    const tools = toolsOf(label);
    tools.regroup();
    if (characters.length) tools.emit('reveal', { character: characters.at(-1), text: characters.join('') });
    if (isDone) tools.emit('revealEnd', {});
  }

  /** For a reveal that did not run to its end: its speed became 0, or its text gave way to one that is not typed. */
  #reportEnd(): void {
    if (this.isRunning || !this.#owesEnd) return;
    this.#owesEnd = false;
    toolsOf(this.#label).emit('revealEnd', {});
  }

  #finish(): void {
    this.#stopTyping();
    this.#typewriter = null;
    toolsOf(this.#label).regroup();
  }
}
