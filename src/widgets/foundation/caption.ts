import type { Size } from '../../geometry/rect.js';
import { toolsOf } from '../../kit/tools.js';
import { ControlParts } from './control-parts.js';
import type { Control } from './control.js';
import { captionLabelOf } from './readers.js';

/** Measuring is slow, and a text with few characters is seldom the widest. */
const MOST_MEASURED = 32;

export interface CaptionRules {
  /** What the label shows. `usual` is the control's `text`, or what an earlier Caption of the control made of that. */
  text(usual: string): string;
  /** The texts to keep room for, so that the control's size holds still as its caption changes. */
  alternatives?(): readonly string[];
}

/**
 * Makes a control's label show something other than its `text`, such as its value. When something that the rules read
 * has changed and is no style, call `restyle()`.
 */
export class Caption {
  readonly #control: Control;
  readonly #rules: CaptionRules;
  readonly #earlier: Caption | null;

  constructor(control: Control, rules: CaptionRules) {
    const parts = ControlParts.of(control);
    this.#control = control;
    this.#rules = rules;
    this.#earlier = parts.caption;
    parts.caption = this;
  }

  get text(): string {
    return this.#rules.text(this.#earlier?.text ?? this.#control.text);
  }

  /** @internal */
  get alternatives(): readonly string[] {
    return this.#rules.alternatives?.() ?? this.#earlier?.alternatives ?? [];
  }

  /** The room that the widest alternative needs. @internal */
  measure(): Size {
    const label = captionLabelOf(this.#control);
    const { alternatives } = this;
    if (!label || !alternatives.length) return { width: 0, height: 0 };
    const { fontName, fontSize, bold, italic, letterSpacing } = label;
    const font = toolsOf(this.#control).getFont({ fontName, fontSize, bold, italic, letterSpacing });
    const longest = [...alternatives].sort((a, b) => b.length - a.length).slice(0, MOST_MEASURED);
    return {
      width: Math.ceil(Math.max(...longest.map((text) => font.measure(text).width))),
      height: Math.ceil(font.ascent + font.descent),
    };
  }
}
