import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import { frozen } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles } from '../../core/style/types.js';
import { type Check, checkFields, demand, show, suggest, UsageError } from '../../errors.js';
import { checkAnchor } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { checkImage } from '../../pictures/image.js';
import type { ImageSource } from '../../platform.js';
import type { Font, TextRun } from '../../text/font.js';
import type { Paragraph } from '../../text/paragraph.js';
import { drawUnderline, Label, type LabelOptions, type TextCoat } from './label.js';
import { checkMarkup, checkSpans, escapeMarkup, parseMarkup, type TextSpan } from './markup.js';
import { charactersOf, type DressedSpan, richParagraphs, type RichPart } from './rich-lines.js';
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
  /** All of it has. */
  revealEnd: GuiEvent;
}

type Spans = readonly (string | TextSpan)[];

export interface RichLabelOptions extends LabelOptions, Partial<RichLabelStyles>, Handlers<RichLabelEvents> {
  spans?: Spans;
}

export const checkIcons: Check = (value) =>
  checkFields(value, Object.fromEntries(Object.keys(value ?? {}).map((name) => [name, checkImage])));

const spokenText = ({ text, icon }: TextSpan) => text ?? (typeof icon === 'string' ? icon : '');

export interface RichLabel extends RichLabelStyles {}

/** A label whose `text` is markup, or that is given spans: styled text, inline icons and links. */
export class RichLabel extends Label {
  static override themeKey = 'RichLabel';
  static override mirrorsChildren: boolean = false;
  static override themeDefaults: ThemeDefaults = { RichLabel: { link_color: '$link', over_link_color: '$text' } };
  static override events: readonly string[] = ['link', 'reveal', 'revealEnd'];
  static override ownOptions: readonly string[] = ['spans'];
  static override styles: Styles = {
    text: { type: checkMarkup, default: '', live: 'markup' },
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
  readonly #links = new Map<TextSpan, RichLink>();
  #linked = false;
  #typewriter: Typewriter | null = null;
  #stopTyping = () => {};

  constructor(text?: TextSource | Spans, options?: RichLabelOptions);
  constructor(options?: RichLabelOptions);
  constructor(first?: TextSource | Spans | RichLabelOptions, options?: RichLabelOptions) {
    const all = Array.isArray(first) ? { ...options, spans: first } : withText(first as string, options);
    super(without(all, 'spans'));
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

  /** Shows the rest of the text at once. */
  skipReveal(): void {
    if (this.isRevealing) this.#type(Infinity);
  }

  protected override doRestyle(): void {
    this.#readText();
    if (this.#typewriter && !this.revealSpeed) this.#finishTyping();
    this.#linkChildren();
    this.#demandIcons();
  }

  protected override doResizeChildren(width: number, height: number): void {
    const links = this.children as readonly RichLink[];
    if (!links.length) return;
    for (const link of links) link.fragments = [];
    this.$forEachLine(width, height, ({ parts, ascent, descent }, left, baseline) => {
      for (const { span, x, run } of parts as RichPart[]) {
        const [start, top] = [Math.floor(left + x), Math.floor(baseline - ascent)];
        const size = { width: Math.ceil(left + x + run.width) - start, height: Math.ceil(baseline + descent) - top };
        this.#links.get(span)?.fragments.push({ x: start, y: top, ...size });
      }
    });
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

  /** @internal */
  protected override $measureParagraphs(size: number): Paragraph[] {
    const fontOf = ({ fontName = this.fontName, fontSize = this.fontSize, bold = this.bold, italic = this.italic }) =>
      this.getFont({
        fontName,
        fontSize: (fontSize * size) / this.fontSize,
        bold,
        italic,
        letterSpacing: this.letterSpacing,
      });
    const spans = this.#spans.map((span) => {
      const font = fontOf(span);
      return { span, font, icon: this.#iconOf(span, font) };
    });
    return richParagraphs(spans, fontOf({}), this.direction);
  }

  /** @internal */
  protected override $drawLine(painter: Painter, line: TextRun, left: number, y: number, coat: TextCoat): void {
    const shown = this.#shownLength;
    for (const { span, icon, run: whole, x: offset, start, end } of line.parts as RichPart[]) {
      if (start >= shown) continue;
      const run = end <= shown ? whole : whole.font.measure(whole.text.slice(0, shown - start), whole.rtl);
      const x = left + offset + (run.rtl ? whole.width - run.width : 0);
      const link = this.#links.get(span);
      const plain = span.color ?? (link && this.linkColor) ?? coat.color;
      const color = coat.effect ? coat.color : ((link?.isLit ? this.overLinkColor : null) ?? plain);
      if (!icon) painter.drawText(run, x, y, color, coat.effect);
      if (coat.effect) continue;
      if (icon) painter.drawImage(icon.image, x, y + run.top, icon.width, icon.height);
      else if (span.underline ?? (link || this.underline)) drawUnderline(painter, run, x, y, color);
    }
  }

  get #shownLength(): number {
    return this.#typewriter?.shownLength ?? Infinity;
  }

  /** An icon that is taller than its font is scaled down. One that is loading takes no room. */
  #iconOf({ icon }: TextSpan, { ascent, descent }: Font): DressedSpan['icon'] {
    const image = this.#imageOf(icon);
    if (!image) return null;
    const { width = 0, height = 0 } = this.measureImage(image) ?? {};
    const scale = Math.min(1, Math.floor(ascent + descent) / height);
    return { image, width: width * (scale || 0), height: height * (scale || 0) };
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
    if (text === this.#source) return;
    // Text that a button or a dialog passes on has not been checked as markup.
    const spans = parseMarkup(text);
    this.#show(typeof spans === 'string' ? [{ text }] : spans);
    if (typeof spans === 'string') demand(this, 'text', text, () => spans);
  }

  #show(spans: readonly TextSpan[]): void {
    this.#spans = frozen(spans);
    this.#source = this.text;
    this.#linked = false;
    this.#finishTyping();
    // The speed may come from a theme, which is not known until the label is in a GUI.
    const text = spans.map(charactersOf).join('');
    if (text && (this.revealSpeed || !this.isAttached)) {
      this.#typewriter = new Typewriter(text);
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
    if (!typewriter || !this.revealSpeed || this.text !== this.#source) return;
    if (!typewriter.advance((elapsed * this.revealSpeed) / 1000)) return;
    if (typewriter.isDone) this.#finishTyping();
    this.redraw();
    this.regroup();
    this.emit('reveal', {});
    if (typewriter.isDone) this.emit('revealEnd', {});
  }

  #finishTyping(): void {
    this.#stopTyping();
    this.#typewriter = null;
    this.regroup();
  }
}
