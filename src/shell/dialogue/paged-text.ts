import type { Claim } from '../../core/node.js';
import { Widget } from '../../core/widget.js';
import { afterLayout } from '../../kit/frames.js';
import { type RichLabel, richParts } from '../../widgets/text/rich-label.js';

/** Some whole lines of the text. */
interface Page {
  /** Offsets in the text without markup. */
  readonly start: number;
  readonly end: number;
  /** From the top of the label. */
  readonly top: number;
  readonly bottom: number;
}

const EMPTY_PAGE: Page = { start: 0, end: 0, top: 0, bottom: 0 };

/**
 * Shows as many whole lines of a label as fit, and types them. The label holds all of the text, so markup that runs over
 * the end of a page needs no care. The place is kept as an offset, so that it outlasts a new division into pages.
 */
export class PagedText extends Widget {
  readonly label: RichLabel;
  /** How many lines it claims room for. */
  lineCount = 3;
  /** Called once layout has settled after it divided the text. */
  onPaged: () => void = () => {};
  #pages: readonly Page[] = [EMPTY_PAGE];
  #index = 0;
  /** An offset on the page that shows: where the player turned to. */
  #place = 0;
  /** The text that the pages were made of. With null, the next is a new line, and no translation of this one. */
  #pagedText: string | null = null;

  constructor(label: RichLabel) {
    super();
    this.label = this.attachChild(label, { silent: true });
  }

  get index(): number {
    return this.#index;
  }

  get count(): number {
    return this.#pages.length;
  }

  /** Whether the pages are those of the current line. */
  get isPaged(): boolean {
    return this.#pagedText !== null;
  }

  /** Call it with each new line. */
  rewind(): void {
    this.#place = 0;
    this.#pagedText = null;
    this.label.restartReveal();
    this.repack();
  }

  turn(): void {
    this.#place = this.#pages[this.#index + 1]!.start;
    richParts.get(this.label)!.revealFrom(this.#place);
    this.repack();
  }

  protected override doClaim(): Claim {
    const { label } = this;
    const { ascent, descent } = this.getFont(label);
    const height = Math.ceil((ascent + descent) * (1 + (this.lineCount - 1) * label.lineSpacing)) + 1;
    return { width: label.claimedWidth, height };
  }

  protected override doResizeChildren(width: number, height: number): void {
    const { label } = this;
    const textHeight = Math.ceil(label.claimHeightAt(width));
    this.placeChild(label, { x: 0, y: 0, width, height: textHeight });
    const before = this.#pages.at(-1)!.end;
    const pages = (this.#pages = this.#divide(width, textHeight, height));
    const isTranslated = this.#pagedText !== null && this.#pagedText !== label.text;
    this.#pagedText = label.text;
    // Another language has no offsets in common with the last, so the place is as far through it.
    if (isTranslated) this.#place = Math.round((this.#place / (before || 1)) * pages.at(-1)!.end);
    this.#index = Math.max(0, pages.filter(({ start }) => start <= this.#place).length - 1);
    const page = pages[this.#index]!;
    const { reveal, revealFrom } = richParts.get(label)!;
    if (isTranslated) revealFrom(page.start);
    reveal.stopAt(page.end);
    // A letter or an effect may reach outside its line, but the lines of other pages must not show.
    const above = this.#index ? 0 : height;
    const below = this.#index === pages.length - 1 ? height : 0;
    const clip = { x: -width, y: -above, width: 3 * width, height: above + page.bottom - page.top + below };
    this.setGroup(label, { clip, transform: page.top ? { y: -page.top } : null });
    afterLayout(this, () => this.onPaged());
  }

  #divide(width: number, textHeight: number, room: number): Page[] {
    const pages: Page[] = [];
    for (const { start, end, rect } of richParts.get(this.label)!.layout()?.piecesIn(width, textHeight) ?? []) {
      const page = pages.at(-1);
      const bottom = rect.y + rect.height;
      if (page && (bottom - page.top <= room || bottom <= page.bottom))
        pages[pages.length - 1] = { ...page, start: Math.min(page.start, start), end: Math.max(page.end, end), bottom };
      else pages.push({ start, end, top: page ? rect.y : 0, bottom });
    }
    return pages.length ? pages : [EMPTY_PAGE];
  }
}
