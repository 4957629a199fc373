import type { Live, Styles } from '../../core/style/types.js';
import { type Check, checkCount } from '../../errors.js';
import { setOwnerDefaults, sharedStyleOf } from '../../kit/styles.js';
import { Label, type LabelOptions } from './label.js';

export interface LoremIpsumStyles {
  /** In each paragraph. */
  numSentences: number;
  numParagraphs: number;
}

export interface LoremIpsumOptions extends LabelOptions, Partial<LoremIpsumStyles> {}

const WORDS =
  'lorem ipsum dolor sit amet arbor lumen via aqua ignis terra ventus nox stella turris porta gladius corona ' +
  'silva flumen et in cum sub per magna antiqua aurea obscura celeris manet lucet currit vocat custodit';

export const checkAmount: Check = (value) =>
  checkCount(value) ?? ((value as number) > 100 ? 'is too many. Give 100 at most.' : undefined);

/** The same amounts always give the same text. */
function compose(paragraphs: number, sentences: number): string {
  const words = WORDS.split(' ');
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 16807) % 2147483647) % limit;
  const sentence = (isFirst: boolean) => {
    const chosen = Array.from({ length: 6 + below(7) }, (_, at) => words[isFirst && at < 5 ? at : below(words.length)]);
    return `${chosen.join(' ').replace(/^./, (first) => first.toUpperCase())}.`;
  };
  return Array.from({ length: paragraphs }, (_, paragraph) =>
    Array.from({ length: sentences }, (_, index) => sentence(!paragraph && !index)).join(' '),
  ).join('\n\n');
}

export interface LoremIpsum extends LoremIpsumStyles {}

/** Wrapped filler text for mock-ups. */
export class LoremIpsum extends Label {
  static override themeKey = 'LoremIpsum';
  static override styles: Styles = {
    numSentences: { type: checkAmount, default: 4 },
    numParagraphs: { type: checkAmount, default: 1 },
  };
  static override custom_wrap: boolean | number = true;
  declare static custom_num_sentences?: number;
  declare static custom_num_paragraphs?: number;

  constructor(options?: Live<LoremIpsumOptions>) {
    super(options);
    this.#fill();
  }

  protected override doRestyle(): void {
    this.#fill();
  }

  /** A text from the instance, a subclass or a theme beats the filler. */
  #fill(): void {
    const hasText = sharedStyleOf(this, 'text').origin !== 'default';
    setOwnerDefaults(this, { text: hasText ? undefined : compose(this.numParagraphs, this.numSentences) });
  }
}
