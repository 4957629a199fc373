import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import { isReadable, type LiveText, type TextSource } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import { type Check, checkFields, demand, show, suggest, UsageError } from '../../errors.js';
import { checkAnchor } from '../../geometry/alignment.js';
import { boxOf, growBox, type Rect, rectOf } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { ownSizeOf } from '../../kit/layout.js';
import {
  layOutSpans,
  type PieceLook,
  type SpanLayout,
  type StyledSpan,
  type TextPiece,
} from '../../kit/span-layout.js';
import { styleOf, styleValuesOf, watchStyles } from '../../kit/styles.js';
import { firstBaselineOf } from '../../kit/text-layout.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { checkImage } from '../../pictures/image.js';
import type { ImageSource } from '../../platform.js';
import { escapeMarkup } from '../../text/markup-tag.js';
import { GlyphHooks, REACH } from './glyph-hooks.js';
import { Label, type LabelOptions, type WithNumber } from './label.js';
import { checkMarkup, checkMarkupWith, checkSpans, parseMarkup, type TextSpan } from './markup.js';
import { Reveal } from './reveal.js';
import { RichLink } from './rich-link.js';
import { checkTextTags, type TagMark, type TextTags } from './text-tags.js';

export interface RichLabelStyles {
  /** The images that `[icon=name]` shows. */
  icons: Readonly<Record<string, ImageSource>> | null;
  /** With null, links have the colour of the text. */
  linkColor: Color;
  /** The colour of a link that is hovered, pressed or focused. */
  overLinkColor: Color;
  /** Each new text appears at this many characters a second. With 0, it appears at once. */
  revealSpeed: number;
  /** More tags for its markup: `textEffects`, and any of the game's own. */
  effects: TextTags | null;
}

export interface RevealEvent extends GuiEvent {
  /** The last character that has appeared. */
  readonly character: string;
  /** All that has appeared since the last event, which is more than one character in a slow frame or a skip. */
  readonly text: string;
}

export interface LinkEvent extends GuiEvent {
  readonly link: string;
}

export interface RichLabelEvents extends WidgetEvents {
  link: LinkEvent;
  /** More of a text with a `revealSpeed` has appeared. */
  reveal: RevealEvent;
  /** All of it has, or something else has ended the reveal. A text that replaces it midway takes the event over. */
  revealEnd: GuiEvent;
}

type Spans = readonly (string | TextSpan)[];

/** A span with its icon looked up, and the span that it came from. */
interface ShownSpan extends StyledSpan {
  readonly source: TextSpan;
}

export interface RichLabelOptions extends LabelOptions, Partial<RichLabelStyles>, Handlers<RichLabelEvents> {
  spans?: Spans;
}

export const checkIcons: Check = (value) =>
  checkFields(value, Object.fromEntries(Object.keys(value ?? {}).map((name) => [name, checkImage])));

const spokenText = ({ text, icon }: TextSpan) => text ?? (typeof icon === 'string' ? icon : '');

/** An icon counts as one character, the object replacement character. */
const charactersOf = ({ icon, text = '' }: TextSpan) => (icon === undefined ? text : '\ufffc');

const NO_TAGS: TextTags = {};

/** What a label that shows one page of its text needs of the RichLabel that it is. */
export interface RichParts {
  layout(): SpanLayout | null;
  /** Starts the reveal again from an offset. */
  revealFrom(offset: number): void;
  readonly reveal: Reveal;
}

/** A map and no members, so that none can clash with those of a game's subclass. */
export const richParts = /*#__PURE__*/ new WeakMap<RichLabel, RichParts>();

export interface RichLabel extends RichLabelStyles {}

/**
 * A label whose `text` is markup, or that is given spans: styled text, inline icons and links.
 *
 * @example
 * new RichLabel('Pay [b]30[/b] gold, or [link=flee]run[/link].', { onLink: ({ link }) => console.log(link) });
 */
export class RichLabel extends Label {
  static override themeKey = 'RichLabel';
  static override mirrorsChildren: boolean = false;
  static override claimsHeightOnDemand = true;
  static override themeDefaults: ThemeDefaults = { RichLabel: { link_color: '$link', over_link_color: '$text' } };
  static override events: readonly string[] = ['link', 'reveal', 'revealEnd'];
  static override ownOptions: readonly string[] = ['spans'];
  static override styles: Styles = {
    text: { type: checkMarkup, default: '', live: 'markup', takesNumber: true },
    // Links are placed by it.
    textAlignment: { type: checkAnchor, default: 'top left' },
    icons: { type: checkIcons, default: null },
    linkColor: { type: 'color', default: null, affects: 'paint' },
    overLinkColor: { type: 'color', default: null, affects: 'paint' },
    revealSpeed: { type: 'size', default: 0, affects: 'paint' },
    effects: { type: checkTextTags, default: null, yields: true },
  };
  declare static custom_icons?: RichLabelStyles['icons'];
  declare static custom_link_color?: Color;
  declare static custom_over_link_color?: Color;
  declare static custom_reveal_speed?: number;
  declare static custom_effects?: TextTags | null;

  declare readonly eventTypes: RichLabelEvents;
  onLink?(event: LinkEvent): unknown;
  onReveal?(event: RevealEvent): unknown;
  onRevealEnd?(event: GuiEvent): unknown;

  #spans: readonly TextSpan[] = [];
  /** The `text` that the spans stand for. */
  #source = '';
  /** Whether `text` has been anything else since it was read. Coming back to the same text is then a new reveal. */
  #hasTextChanged = false;
  #layout: SpanLayout<ShownSpan> | null = null;
  readonly #links = new Map<TextSpan, RichLink>();
  #linked = false;
  /** The tags that the text was read with, and where it uses them. */
  #tagsRead = NO_TAGS;
  #marks: readonly TagMark[] = [];
  readonly #inlines = new Map<TextSpan, TagMark>();
  #hooks: GlyphHooks | null = null;
  #stopWatching = () => {};
  readonly #reveal: Reveal = new Reveal(this, {
    isOutdated: () => this.text !== this.#source || this.#hasTextChanged,
    shown: (length) => this.#hooks?.noteShown(length),
  });

  constructor(text?: TextSource | number | Spans, options?: WithNumber<Live<RichLabelOptions, 'spans'>>);
  constructor(options?: WithNumber<Live<RichLabelOptions, 'spans'>>);
  constructor(
    first?: TextSource | number | Spans | WithNumber<Live<RichLabelOptions, 'spans'>>,
    options?: WithNumber<Live<RichLabelOptions, 'spans'>>,
  ) {
    const all = Array.isArray(first) ? { ...options, spans: first } : withText(first as string, options);
    super(without(all, 'spans'));
    watchStyles(this, () => {
      if (this.text !== this.#source) this.#hasTextChanged = true;
    });
    richParts.set(this, {
      layout: () => this.#layout,
      revealFrom: (offset) => this.#revealFrom(offset),
      reveal: this.#reveal,
    });
    if (all.spans !== undefined) this.spans = all.spans;
    else this.#demandTags(styleValuesOf(this).text);
  }

  override get text(): string {
    return styleValuesOf(this as Label).text;
  }

  override set text(text: TextSource | number) {
    this.#demandTags(isReadable(text) ? ((text as LiveText).markup ?? text.value) : text);
    this.setStyles({ text });
  }

  /** Setting them replaces `text` by their plain text, and setting another `text` replaces them. */
  get spans(): readonly TextSpan[] {
    this.#readText();
    return this.#spans;
  }

  set spans(spans: Spans) {
    demand(this, 'spans', spans, checkSpans);
    const copies = spans.map((span) => (typeof span === 'string' ? { text: span } : span));
    this.text = escapeMarkup(copies.map(charactersOf).join(''));
    this.#show(copies);
  }

  /** The text with no markup, as a screen reader says it. */
  get plainText(): string {
    return this.spans.map((span) => this.#spokenTextOf(span)).join('');
  }

  get isRevealing(): boolean {
    this.#readText();
    return this.#reveal.isRunning;
  }

  override get isTruncated(): boolean {
    const { width } = ownSizeOf(this);
    return this.#layout?.isTruncatedAt(width) ?? false;
  }

  /** Shows the rest of the text at once. */
  skipReveal(): void {
    if (this.isRevealing) this.#reveal.type(Infinity);
  }

  /** Types the text again from its start. */
  restartReveal(): void {
    this.#readText();
    this.#revealFrom(0);
  }

  protected override doRestyle(): void {
    this.#readText();
    this.#reveal.followStyles();
    this.#linkChildren();
    this.#demandIcons();
  }

  protected override doClaim(): Claim {
    const spans = this.#spans.map((source) => {
      const isInline = this.#inlines.has(source);
      const image = isInline ? this.#inlineOf(source)?.image : this.#imageOf(source.icon);
      // A character that takes no room keeps the offsets right.
      return { ...source, text: isInline && !image ? '\u200b' : charactersOf(source), image, source };
    });
    this.#layout = layOutSpans(this, spans);
    return this.#layout.claim;
  }

  protected override doClaimHeight(width: number): number {
    return this.#layout?.claimHeightAt(width) ?? 0;
  }

  protected override doFindBaseline(width: number, height: number): number | null {
    return this.#layout && firstBaselineOf(this.#layout, width, height);
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    const ink = this.#layout?.measureInk(width, height) ?? null;
    if (!ink || !this.#hooks) return ink;
    const largest = this.#layout!.piecesIn(width, height).reduce(
      (size, { textRun }) => Math.max(size, textRun.font.size),
      0,
    );
    const reach = Math.ceil(REACH * largest);
    return rectOf(growBox(boxOf(ink), reach, reach));
  }

  protected override doDraw(painter: Painter): void {
    this.#layout?.drawText(painter, (piece) => this.#showPiece(piece));
  }

  protected override doResizeChildren(width: number, height: number): void {
    const links = this.children as readonly RichLink[];
    if (!links.length) return;
    for (const link of links) link.fragments = [];
    for (const { span, rect } of this.#layout?.piecesIn(width, height) ?? [])
      this.#links.get(span.source)?.fragments.push(rect);
    for (const link of links) this.placeChild(link, link.bounds);
  }

  protected override doRegroupChildren(): void {
    for (const link of this.children as readonly RichLink[])
      this.setGroup(link, { hidden: !link.fragments.length || link.start >= this.#reveal.shownLength });
  }

  protected override doDescribe(): Description | null {
    const name = this.plainText;
    return name ? { role: this.#links.size ? 'group' : 'text', name } : null;
  }

  /** A piece as far as it has been revealed, and in the look of its link if it has one. */
  #showPiece(piece: TextPiece<ShownSpan>): PieceLook | PieceLook[] | null {
    const { span, start, end, y, textRun: whole } = piece;
    const shown = this.#reveal.shownLength;
    if (start >= shown) return null;
    const textRun = end <= shown ? whole : whole.font.measure(whole.text.slice(0, shown - start), whole.rtl);
    const x = piece.x + (textRun.rtl ? whole.width - textRun.width : 0);
    const link = this.#links.get(span.source);
    const litColor = link?.isLit ? this.overLinkColor : null;
    const color = litColor ?? span.color ?? (link && this.linkColor) ?? this.color;
    const look = { textRun, x, y, color, underline: link && (span.underline ?? true) };
    return this.#hooks?.apply(look, start) ?? look;
  }

  get #tags(): TextTags {
    return styleOf(this, 'effects') ?? NO_TAGS;
  }

  #demandTags(text: unknown): void {
    if (typeof text === 'string') demand(this, 'text', text, () => checkMarkupWith(text, this.#tags));
  }

  #inlineOf(span: TextSpan) {
    const mark = this.#inlines.get(span);
    return mark && this.isAttached ? mark.tag.inline!(mark.value, this) : null;
  }

  #spokenTextOf(span: TextSpan): string {
    return this.#inlines.has(span) ? (this.#inlineOf(span)?.text ?? '') : spokenText(span);
  }

  #imageOf(icon: TextSpan['icon']): ImageSource | undefined {
    const icons = this.icons ?? {};
    return typeof icon !== 'string' ? icon : Object.hasOwn(icons, icon) ? icons[icon] : undefined;
  }

  /** They may come from a theme, so they cannot be checked when the text is set. */
  #demandIcons(): void {
    const unknown = this.#spans.find(
      (span) => span.icon !== undefined && !this.#inlines.has(span) && !this.#imageOf(span.icon),
    )?.icon;
    if (unknown === undefined) return;
    const fix = this.icons ? suggest(unknown, Object.keys(this.icons)) : 'Give it { icons: { name: image } }.';
    throw new UsageError(this, `${show(unknown)} is not one of its icons. ${fix}`);
  }

  #readText(): void {
    const { text } = this;
    const tags = this.#tags;
    if (text === this.#source && !this.#hasTextChanged && (tags === this.#tagsRead || !text.includes('['))) return;
    // Text that a button or a dialog passes on has not been checked as markup.
    const parsed = parseMarkup(text, tags);
    if (typeof parsed !== 'string') return this.#show(parsed.spans, parsed.marks);
    this.#show([{ text }]);
    demand(this, 'text', text, () => parsed);
  }

  #show(spans: readonly TextSpan[], marks: readonly TagMark[] = []): void {
    this.#spans = Object.freeze(spans.map((span) => Object.freeze({ ...span })));
    this.#source = this.text;
    this.#tagsRead = this.#tags;
    this.#hasTextChanged = false;
    this.#linked = false;
    this.#useMarks(marks);
    this.#revealFrom(0);
    this.repack();
  }

  #useMarks(marks: readonly TagMark[]): void {
    this.#marks = marks;
    this.#hooks?.stop();
    this.#hooks = marks.some(({ tag }) => tag.glyph) ? new GlyphHooks(this, this.#characters, marks) : null;
    this.#inlines.clear();
    let offset = 0;
    for (const span of marks.length ? this.#spans : []) {
      const mark = span.icon !== undefined && marks.find(({ tag, start }) => tag.inline && start === offset);
      if (mark) this.#inlines.set(span, mark);
      offset += charactersOf(span).length;
    }
    this.#stopWatching();
    if (!marks.length) return;
    const tags = [...new Set(marks.map(({ tag }) => tag))];
    this.#stopWatching = this.whileAttached(() =>
      stopAll([
        Gui.of(this)!.on('motionChange', () => this.redraw()),
        ...tags.flatMap((tag) => tag.watch?.(this, () => this.repack()) ?? []),
      ]),
    );
  }

  get #characters(): string {
    return this.#spans.map(charactersOf).join('');
  }

  #revealFrom(offset: number): void {
    this.#reveal.start(this.#characters, this.#marks, offset);
    this.restyle();
    this.redraw();
  }

  #linkChildren(): void {
    if (this.#linked) return;
    this.#linked = true;
    this.#links.clear();
    // Links are used again in order, so that focus outlasts a change of text.
    const spare = [...(this.children as readonly RichLink[])].reverse();
    let link = null as RichLink | null;
    let start = 0;
    for (const span of this.#spans) {
      if (span.link === undefined) link = null;
      else {
        if (link?.target !== span.link)
          link = Object.assign(spare.pop() ?? this.#addLink(), { target: span.link, text: '', start });
        link.text += this.#spokenTextOf(span);
        link.redraw();
        this.#links.set(span, link);
      }
      start += charactersOf(span).length;
    }
    for (const unused of spare) this.detachChild(unused);
  }

  #addLink(): RichLink {
    const link = this.attachChild(new RichLink());
    link.on('click', () => this.emit('link', { link: link.target }));
    return link;
  }
}
