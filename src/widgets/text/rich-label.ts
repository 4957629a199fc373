import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import { type Check, checkFields, demand, show, suggest, UsageError } from '../../errors.js';
import { checkAnchor } from '../../geometry/alignment.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { afterLayout } from '../../kit/frames.js';
import { ownSizeOf } from '../../kit/layout.js';
import {
  layOutSpans,
  type PieceLook,
  type SpanLayout,
  type StyledSpan,
  type TextPiece,
} from '../../kit/span-layout.js';
import { watchStyles } from '../../kit/styles.js';
import { firstBaselineOf } from '../../kit/text-layout.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { checkImage } from '../../pictures/image.js';
import type { ImageSource } from '../../platform.js';
import { escapeMarkup } from '../../text/markup-tag.js';
import { Label, type LabelOptions, type WithNumber } from './label.js';
import { checkMarkup, checkSpans, parseMarkup, type TextSpan } from './markup.js';
import { RichLink } from './rich-link.js';
import { Typewriter } from './typewriter.js';

export interface RichLabelStyles {
  /** The images that `[icon=name]` shows. */
  icons: Readonly<Record<string, ImageSource>> | null;
  /** With null, links have the colour of the text. */
  linkColor: Color;
  /** The colour of a link that is hovered, pressed or focused. */
  overLinkColor: Color;
  /** Each new text appears at this many characters a second. With 0, it appears at once. */
  revealSpeed: number;
}

export interface LinkEvent extends GuiEvent {
  readonly link: string;
}

export interface RichLabelEvents extends WidgetEvents {
  link: LinkEvent;
  /** More of a text with a `revealSpeed` has appeared. */
  reveal: GuiEvent;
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

export interface RichLabel extends RichLabelStyles {}

/** A label whose `text` is markup, or that is given spans: styled text, inline icons and links. */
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
  };
  declare static custom_icons?: RichLabelStyles['icons'];
  declare static custom_link_color?: Color;
  declare static custom_over_link_color?: Color;
  declare static custom_reveal_speed?: number;

  declare readonly eventTypes: RichLabelEvents;
  onLink?(event: LinkEvent): unknown;
  onReveal?(event: GuiEvent): unknown;
  onRevealEnd?(event: GuiEvent): unknown;

  #spans: readonly TextSpan[] = [];
  /** The `text` that the spans stand for. */
  #source = '';
  /** Whether `text` has been anything else since it was read. Coming back to the same text is then a new reveal. */
  #hasTextChanged = false;
  #layout: SpanLayout<ShownSpan> | null = null;
  readonly #links = new Map<TextSpan, RichLink>();
  #linked = false;
  #typewriter: Typewriter | null = null;
  #stopTyping = () => {};
  #owesRevealEnd = false;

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
    if (all.spans !== undefined) this.spans = all.spans;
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
    return this.spans.map(spokenText).join('');
  }

  get isRevealing(): boolean {
    this.#readText();
    return this.#typewriter !== null && this.revealSpeed > 0;
  }

  override get isTruncated(): boolean {
    const { width } = ownSizeOf(this);
    return this.#layout?.isTruncatedAt(width) ?? false;
  }

  /** Shows the rest of the text at once. */
  skipReveal(): void {
    if (this.isRevealing) this.#type(Infinity);
  }

  protected override doRestyle(): void {
    this.#readText();
    if (this.#typewriter && !this.revealSpeed) this.#finishTyping();
    if (this.#typewriter) this.#owesRevealEnd ||= this.isAttached;
    else if (this.#owesRevealEnd) afterLayout(this, () => this.#reportRevealEnd());
    this.#linkChildren();
    this.#demandIcons();
  }

  protected override doClaim(): Claim {
    const spans = this.#spans.map((source) => ({
      ...source,
      text: charactersOf(source),
      image: this.#imageOf(source.icon),
      source,
    }));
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
    return this.#layout?.measureInk(width, height) ?? null;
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
      this.setGroup(link, { hidden: !link.fragments.length || link.start >= this.#shownLength });
  }

  protected override doDescribe(): Description | null {
    const name = this.plainText;
    return name ? { role: this.#links.size ? 'group' : 'text', name } : null;
  }

  /** A piece as far as it has been revealed, and in the look of its link if it has one. */
  #showPiece(piece: TextPiece<ShownSpan>): PieceLook | null {
    const { span, start, end, textRun: whole } = piece;
    const shown = this.#shownLength;
    if (start >= shown) return null;
    const textRun = end <= shown ? whole : whole.font.measure(whole.text.slice(0, shown - start), whole.rtl);
    const x = piece.x + (textRun.rtl ? whole.width - textRun.width : 0);
    const link = this.#links.get(span.source);
    if (!link) return { textRun, x };
    const litColor = link.isLit ? this.overLinkColor : null;
    const color = litColor ?? span.color ?? this.linkColor ?? this.color;
    return { textRun, x, color, underline: span.underline ?? true };
  }

  get #shownLength(): number {
    return this.#typewriter?.shownLength ?? Infinity;
  }

  #imageOf(icon: TextSpan['icon']): ImageSource | undefined {
    const icons = this.icons ?? {};
    return typeof icon !== 'string' ? icon : Object.hasOwn(icons, icon) ? icons[icon] : undefined;
  }

  /** They may come from a theme, so they cannot be checked when the text is set. */
  #demandIcons(): void {
    const unknown = this.#spans.find(({ icon }) => icon !== undefined && !this.#imageOf(icon))?.icon;
    if (unknown === undefined) return;
    const fix = this.icons ? suggest(unknown, Object.keys(this.icons)) : 'Give it { icons: { name: image } }.';
    throw new UsageError(this, `${show(unknown)} is not one of its icons. ${fix}`);
  }

  #readText(): void {
    const { text } = this;
    if (text === this.#source && !this.#hasTextChanged) return;
    // Text that a button or a dialog passes on has not been checked as markup.
    const spans = parseMarkup(text);
    this.#show(typeof spans === 'string' ? [{ text }] : spans);
    if (typeof spans === 'string') demand(this, 'text', text, () => spans);
  }

  #show(spans: readonly TextSpan[]): void {
    this.#spans = Object.freeze(spans.map((span) => Object.freeze({ ...span })));
    this.#source = this.text;
    this.#hasTextChanged = false;
    this.#linked = false;
    this.#finishTyping();
    // The speed may come from a theme, which is not known until the label is in a GUI.
    const text = spans.map(charactersOf).join('');
    if (text && (this.revealSpeed || !this.isAttached)) {
      this.#typewriter = new Typewriter(text);
      this.#owesRevealEnd ||= this.isAttached;
      this.#stopTyping = this.startTimer(0, (elapsed) => this.#type(Gui.of(this)?.reducedMotion ? Infinity : elapsed));
    }
    this.restyle();
    this.repack();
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
        link.text += spokenText(span);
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

  #type(elapsed: number): void {
    const typewriter = this.#typewriter;
    if (!typewriter || !this.revealSpeed || this.text !== this.#source || this.#hasTextChanged) return;
    if (!typewriter.advance((elapsed * this.revealSpeed) / 1000)) return;
    if (typewriter.isDone) {
      this.#finishTyping();
      this.#owesRevealEnd = false;
    }
    this.redraw();
    this.regroup();
    this.emit('reveal', {});
    if (typewriter.isDone) this.emit('revealEnd', {});
  }

  /** For a reveal that did not run to its end: its speed became 0, or its text gave way to one that is not typed. */
  #reportRevealEnd(): void {
    if (this.isRevealing || !this.#owesRevealEnd) return;
    this.#owesRevealEnd = false;
    this.emit('revealEnd', {});
  }

  #finishTyping(): void {
    this.#stopTyping();
    this.#typewriter = null;
    this.regroup();
  }
}
