import type { Description } from '../../core/description.js';
import type { ClickEvent, GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { checkText, textOf, type TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { checkCount, checkFields, demand, UsageError } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import { ChildSlot } from '../../kit/child-slot.js';
import { type Choice, type FullChoice, readChoices } from '../../kit/choice.js';
import { isByPointer } from '../../kit/input.js';
import { wordsFor } from '../../kit/library-texts.js';
import { setOwnerCollapsed } from '../../kit/overrides.js';
import { settleLayout } from '../../kit/settle.js';
import { checkImage } from '../../pictures/image.js';
import type { ImageSource } from '../../platform.js';
import { Flow } from '../../widgets/containers/flow.js';
import { Frame } from '../../widgets/containers/frame.js';
import { HBox } from '../../widgets/containers/hbox.js';
import { VBox } from '../../widgets/containers/vbox.js';
import type { Button } from '../../widgets/controls/button.js';
import type { Image } from '../../widgets/display/image.js';
import type { SurfaceOptions } from '../../widgets/foundation/surface.js';
import type { Label } from '../../widgets/text/label.js';
import type { RevealEvent, RichLabel } from '../../widgets/text/rich-label.js';
import { DialogueChoice, DialogueMore, DialoguePortrait, DialogueSpeaker, DialogueText } from './dialogue-parts.js';
import { PagedText } from './paged-text.js';

export interface DialogueBoxStyles {
  /** The lines of a page. A box that is taller than they need holds more. */
  lines: number;
  /** The gap between its parts. */
  spacing: number;
}

export interface DialogueBoxEvents extends WidgetEvents {
  /** More of the text has appeared, which is the time for a voice blip. */
  reveal: RevealEvent;
  /** The player has gone on to the next page, or past the last. */
  advance: GuiEvent;
}

export interface DialogueBoxOptions extends SurfaceOptions, Partial<DialogueBoxStyles>, Handlers<DialogueBoxEvents> {}

/** Who says a line. */
export interface Speaker {
  readonly speaker?: TextSource;
  readonly portrait?: ImageSource | null;
}

/** A line that waits for the player. */
interface Turn {
  readonly choices: readonly FullChoice<unknown>[];
  readonly resolve: (answer: unknown) => void;
}

const SPACING = { cellPadding: 'spacing' };

const checkSpeaker = (value: unknown) =>
  checkFields(value, { speaker: checkText, portrait: (image) => (image === null ? undefined : checkImage(image)) });

export interface DialogueBox extends DialogueBoxStyles {}

/**
 * Types a character's lines page by page, and offers choices. It takes no room until it has something to say.
 *
 * @example
 * const box = gui.add(new DialogueBox());
 * await box.say('The bridge is [shake]out[/shake].', { speaker: 'Mira' });
 * const answer = await box.ask('Take the ferry?', ['Yes', 'No'], { speaker: 'Mira' });
 * box.close();
 */
export class DialogueBox extends (Frame as typeof Frame & Customs<DialogueBoxStyles>) {
  static override themeKey = 'DialogueBox';
  static override themeDefaults: ThemeDefaults = { DialogueBox: { padding: 16, spacing: 12, max_size: [860, null] } };
  static override events: readonly string[] = ['reveal', 'advance'];
  static override styles: Styles = {
    lines: { type: checkCount, default: 3 },
    spacing: { type: 'size', default: 0 },
  };
  static override custom_alignment: Alignment | (string & {}) = 'fill bottom';
  static override custom_focusable: boolean | null = true;
  static override custom_focus_on_click: boolean = true;
  static override custom_focus_ring_color: string | null = null;
  static override custom_cursor: string | null = 'pointer';

  static Speaker: WidgetClass<Label> = DialogueSpeaker;
  static Text: WidgetClass<RichLabel> = DialogueText;
  static Portrait: WidgetClass<Image> = DialoguePortrait;
  static More: WidgetClass = DialogueMore;
  static Choice: WidgetClass<Button> = DialogueChoice;

  declare readonly eventTypes: DialogueBoxEvents;
  onReveal?(event: RevealEvent): unknown;
  onAdvance?(event: GuiEvent): unknown;

  readonly #speaker: Label;
  readonly #portrait: Image;
  readonly #text: PagedText;
  readonly #more: Widget;
  readonly #choices = new Flow({ justify: 'end' });
  #turn: Turn | null = null;

  constructor(options?: Live<DialogueBoxOptions>) {
    super(options);
    const { Speaker: Name, Text, Portrait, More } = new.target;
    const page = ChildSlot.of(this).add(new VBox(), { silent: true });
    const row = page.add(new HBox());
    this.#portrait = row.pack(new Portrait());
    const column = row.add(new VBox({ cellPadding: 6 }));
    this.#speaker = column.pack(new Name());
    this.#text = column.add(new PagedText(new Text()));
    this.#more = row.pack(new More());
    page.pack(this.#choices);
    for (const box of [page, row, this.#choices]) this.forwardStyles(box, SPACING);
    setOwnerCollapsed(this, true);

    this.#text.onPaged = () => this.#showWaiting();
    this.label.on('reveal', ({ character, text }) => this.emit('reveal', { character, text }));
    this.label.on('revealEnd', () => this.#showWaiting());
    this.on('click', (event) => this.#takeClick(event));
    this.on('detach', () => this.#answer(undefined));
  }

  /** The label that holds all of the current line. */
  get label(): RichLabel {
    return this.#text.label;
  }

  /** The page that shows, from 0. */
  get page(): number {
    settleLayout(this);
    return this.#text.index;
  }

  get pageCount(): number {
    settleLayout(this);
    return this.#text.count;
  }

  /** Shows a line, which is markup. It resolves once the player goes past its last page, or something ends it. */
  async say(text: TextSource, who: Speaker = {}): Promise<void> {
    await this.#start(text, [], who);
  }

  /** Shows a line, and then choices. It resolves to the value of the chosen one, or to undefined if something ends it. */
  async ask<const Value = string>(
    text: TextSource,
    choices: readonly Choice<Value>[],
    who: Speaker = {},
  ): Promise<Value | undefined> {
    const full = readChoices(this, choices);
    if (full.every(({ disabled }) => disabled))
      throw new UsageError(this, 'there is nothing to choose. Give choices, or call say().');
    return (await this.#start(text, full, who)) as Value | undefined;
  }

  /** Does what a click does: shows the rest of the page, turns it, or ends the line. */
  advance(): void {
    settleLayout(this);
    const turn = this.#turn;
    if (!turn) return;
    if (this.label.isRevealing) return this.label.skipReveal();
    if (this.#isOnLastPage && turn.choices.length) return;
    if (this.#isOnLastPage) this.#answer(undefined);
    else this.#text.turn();
    this.#showWaiting();
    this.emit('advance', {});
  }

  /** Takes the box away until the next line, and ends any that waits. */
  close(): void {
    this.#answer(undefined);
    // Or focus would move to a neighbour, and keep the keys from the game.
    this.unfocus();
    setOwnerCollapsed(this, true);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    if (this.#text.lineCount === this.lines) return;
    this.#text.lineCount = this.lines;
    this.#text.repack();
  }

  protected override doDescribe(): Description {
    return {
      role: 'group',
      name: this.#speaker.text || wordsFor(this, 'dialogue'),
      description: wordsFor(this, 'dialogueHelp'),
    };
  }

  get #isOnLastPage(): boolean {
    return this.#text.index === this.#text.count - 1;
  }

  #start(text: TextSource, choices: Turn['choices'], who: Speaker): Promise<unknown> {
    demand(this, 'text', text, checkText);
    demand(this, 'who', who, checkSpeaker);
    const gui = Gui.of(this);
    if (!gui) throw new UsageError(this, 'it is in no GUI, so nobody could answer. Add it first.');
    // First, because wrong markup is refused here.
    this.label.text = text;
    this.#answer(undefined);
    const { speaker = '', portrait = null } = who;
    Object.assign(this.#speaker, { text: speaker, collapsed: !textOf(speaker) });
    Object.assign(this.#portrait, { image: portrait, collapsed: !portrait });
    this.#text.rewind();
    const answer = new Promise((resolve) => (this.#turn = { choices, resolve }));
    this.#showWaiting();
    setOwnerCollapsed(this, false);
    this.redraw();
    this.focus();
    gui.announce([textOf(speaker), this.label.plainText].filter(Boolean).join(': '));
    return answer;
  }

  #answer(answer: unknown): void {
    const turn = this.#turn;
    this.#turn = null;
    if (this.#choices.contains(Gui.of(this)?.focused ?? null)) this.focus();
    this.#choices.clear();
    this.#choices.collapsed = true;
    turn?.resolve(answer);
  }

  /** Once a page has been typed, it shows the mark, or on the last page any choices. */
  #showWaiting(): void {
    const turn = this.#turn;
    const isWaiting = !!turn && !this.label.isRevealing;
    const offersChoices = isWaiting && this.#isOnLastPage && turn.choices.length > 0 && this.#text.isPaged;
    this.#more.hidden = !isWaiting || offersChoices;
    if (!offersChoices || this.#choices.childCount) return;
    for (const { label, value, disabled } of turn.choices) {
      const button = new (this.constructor as typeof DialogueBox).Choice();
      this.#choices.add(Object.assign(button, { text: label, disabled })).on('click', (event) => {
        event.stopPropagation();
        this.#answer(value);
      });
    }
    this.#choices.collapsed = false;
    if (this.isFocused) this.#choices.focus();
  }

  /** A screen reader has been told the whole line, so its click has no use for pages. */
  #takeClick(event: ClickEvent): void {
    if (event.target !== this && (!isByPointer(event) || event.target.focusable)) return;
    const turn = this.#turn;
    const goesOn = () => this.#turn === turn && (this.label.isRevealing || !this.#isOnLastPage);
    while (turn && event.source === 'screenReader' && goesOn()) {
      this.advance();
      settleLayout(this);
    }
    this.advance();
  }
}
