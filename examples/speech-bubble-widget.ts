import {
  type Description,
  Gui,
  Label,
  MenuItem,
  type Painter,
  type Point,
  type Rect,
  Surface,
  type SurfaceOptions,
  type ThemeDefaults,
  VBox,
  type Widget,
} from 'gesso-gui';
import {
  AnchoredPresenter,
  type AnchoredRoom,
  appearanceOf,
  ChildSlot,
  clamp,
  contentOf,
  lightMenuItem,
  placeBeside,
  sameValue,
  setFallbackStyles,
  setOwnerCollapsed,
  showMenuEntry,
} from 'gesso-gui/kit';

const WIDEST = 260;
const TAIL = 12;
/** Keeps the tail off a round corner. */
const TAIL_INSET = 26;

/** A triangle on an edge of the bubble: the middle of its base, and the way from there to its tip. */
interface Tail {
  readonly base: Point;
  readonly out: Point;
}

export interface SpeechBubbleOptions extends SurfaceOptions {
  /** A thought only shows. Speech takes the input until the player dismisses it. */
  isThought?: boolean;
}

/** Words that point at a speaker, and follow it about. */
export class SpeechBubble extends Surface {
  static override themeKey = 'SpeechBubble';
  static override themeDefaults: ThemeDefaults = {
    SpeechBubble: { content_padding: { horz: 16, vert: 12 }, base_color: '$control', base_radius: 14 },
  };
  static override ownOptions = ['isThought'];
  static override custom_solid = true;

  readonly #words = new Label({ wrap: true });
  readonly #replies = new VBox({ padding: { top: 8 } });
  readonly #presenter: AnchoredPresenter<string>;
  readonly #isThought: boolean;
  #tail: Tail | null = null;

  constructor({ isThought = false, ...options }: SpeechBubbleOptions = {}) {
    super(options);
    this.#isThought = isThought;
    const column = new ChildSlot(this, { inside: contentOf(this) }).add(new VBox(), { silent: true });
    column.pack(this.#words);
    column.pack(this.#replies);
    this.#presenter = new AnchoredPresenter<string>(this, {
      place: (room) => this.#place(room),
      isModal: () => !isThought,
      takesInput: () => !isThought,
      opened: () => Gui.of(this)?.announce(this.#words.text),
    });
    // A click is also what Enter, the pad's A and a screen reader send to the widget that has focus.
    if (!isThought) this.on('click', () => this.#replies.childCount === 0 && this.close());
  }

  get speaker(): Widget | null {
    return this.#presenter.anchor;
  }

  /** The promise gives the reply that the player chose, or `undefined` once the bubble is dismissed. */
  say(speaker: Widget, words: string, replies: readonly string[] = []): Promise<string | undefined> {
    this.close();
    this.#words.text = words;
    this.#replies.clear();
    for (const reply of replies) this.#addReply(reply);
    setOwnerCollapsed(this.#replies, replies.length === 0);
    setFallbackStyles(this, { focusable: !this.#isThought && replies.length === 0 ? true : undefined });
    return this.#presenter.open(speaker);
  }

  close(): void {
    this.#presenter.close();
  }

  protected override doMeasureInk(width: number, height: number): Rect {
    return { x: -TAIL, y: -TAIL, width: width + 2 * TAIL, height: height + 2 * TAIL };
  }

  protected override doDraw({ context }: Painter): void {
    const { color } = appearanceOf(this);
    if (!this.#tail || !color) return;
    const { base, out } = this.#tail;
    context.moveTo(base.x - out.y, base.y - out.x);
    context.lineTo(base.x + out.x, base.y + out.y);
    context.lineTo(base.x + out.y, base.y + out.x);
    context.fillStyle = color;
    context.fill();
  }

  protected override doDescribe(): Description {
    return { role: this.#isThought ? 'tooltip' : 'dialog', name: this.#words.text };
  }

  #addReply(reply: string): void {
    const item = this.#replies.pack(showMenuEntry(new MenuItem({ accessibleRole: 'button' }), { label: reply }));
    item.on('mouseMotion', () => item.focus());
    item.on('focus', () => lightMenuItem(item, true));
    item.on('unfocus', () => lightMenuItem(item, false));
    item.on('click', () => this.#presenter.close(reply));
  }

  #place({ anchor, area }: AnchoredRoom): Rect {
    const width = Math.ceil(Math.max(this.claimedWidth, Math.min(this.preferredWidth, WIDEST, area.width)));
    const height = Math.ceil(this.claimHeightAt(width));
    const beside = { side: 'top', share: 0.5, gap: TAIL + 4, leastHeight: height } as const;
    const [rect, side] = placeBeside(anchor, { width, height }, area, beside);

    const along = (middle: number, length: number) => {
      const inset = Math.min(TAIL_INSET, length / 2);
      return Math.round(clamp(middle, inset, length - inset));
    };
    const x = along(anchor.x + anchor.width / 2 - rect.x, width);
    const y = along(anchor.y + anchor.height / 2 - rect.y, height);
    const tail = {
      top: { base: { x, y: height }, out: { x: 0, y: TAIL } },
      bottom: { base: { x, y: 0 }, out: { x: 0, y: -TAIL } },
      left: { base: { x: width, y }, out: { x: TAIL, y: 0 } },
      right: { base: { x: 0, y }, out: { x: -TAIL, y: 0 } },
    }[side];
    if (!sameValue(tail, this.#tail)) this.redraw();
    this.#tail = tail;
    return rect;
  }
}
