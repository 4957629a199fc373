import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import { textOf } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { checkPositive, demand } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import { setFallbackStyles } from '../../kit/fallback-styles.js';
import { toolsOf } from '../../kit/tools.js';
import { drawnImage } from '../../paint/drawn-pictures.js';
import type { Painter } from '../../paint/painter.js';
import type { Picture } from '../../pictures/picture.js';
import { wordsForKey } from '../../widgets/choices/key-names.js';
import { ControlParts } from '../../widgets/foundation/control-parts.js';
import { Control } from '../../widgets/foundation/control.js';
import type { TextTag } from '../../widgets/text/text-tags.js';
import { addActionShortcut } from './action-shortcuts.js';
import { GLYPH_FONT, GlyphPen, SIDE } from './glyph-pen.js';
import { InputHints, isPadBinding } from './input-hints.js';
import { keyGlyph } from './key-glyphs.js';
import { nameOfPadButton, padGlyph } from './pad-glyphs.js';

export interface PromptStyles {
  /** One of the GUI's eight actions, or one of the game's. */
  action: string | null;
  /** With no action, a fixed key or pad button to show, such as `'KeyE'`, `'Ctrl+S'` or `'PadX'`. */
  binding: string | null;
  /** Its height, before the GUI's `fontScale`. */
  size: number;
}

export interface PromptOptions extends WidgetOptions, Partial<PromptStyles> {}

/** A picture of a binding, and its name. */
interface Shown {
  readonly image: Picture;
  readonly text: string;
}

const MOST_PICTURES = 256;
const pictures = /*#__PURE__*/ new Map<string, Picture>();

function show(widget: Widget, hints: InputHints, binding: string, size: number): Shown {
  const { gui, family } = hints;
  const isPad = isPadBinding(binding);
  const padName = isPad ? nameOfPadButton(binding, family) : '';
  const text = isPad
    ? (gui.locale?.translate(`gesso.pad.${family}.${binding}`, padName) ?? padName)
    : wordsForKey(gui, binding);
  const font = toolsOf(widget).getFont({ fontName: GLYPH_FONT, fontSize: 12, bold: true });
  const art = isPad ? padGlyph(binding, family) : keyGlyph(binding, text, font);
  const height = Math.round(size * gui.fontScale);
  const name = `${binding} ${isPad ? family : text} ${art.width} ${height}`;
  if (!pictures.has(name)) {
    if (pictures.size >= MOST_PICTURES) pictures.clear();
    const width = Math.round((art.width * height) / SIDE);
    const picture = drawnImage(width, height, (context) => {
      context.scale(width / art.width, height / SIDE);
      art.draw(new GlyphPen(context));
    });
    pictures.set(name, picture);
  }
  return { image: pictures.get(name)!, text };
}

/** Null where the device in use has nothing bound to it. */
function showAction(widget: Widget, action: string, size: number): Shown | null {
  const hints = InputHints.of(Gui.of(widget)!);
  hints.demandAction(widget, action);
  const binding = hints.pick(hints.bindingsOf(action));
  return binding ? show(widget, hints, binding, size) : null;
}

const watchHints = (widget: Widget, refresh: () => void) => InputHints.of(Gui.of(widget)!).subscribe(refresh);

/** For a RichLabel's `effects`. As `{ prompt: promptTag }`, it makes `[prompt=jump]` show what is bound to that action. */
export const promptTag: TextTag = {
  check: (action) => (action ? undefined : 'is missing. Write [prompt=name], with the name of an action.'),
  // The label scales it down to its line.
  inline: (action, label) => showAction(label, action!, 4 * SIDE),
  watch: watchHints,
};

export interface Prompt extends PromptStyles {}

/**
 * The key, mouse button or pad button that is bound to an action, for the device in use. For a finger it shows nothing.
 *
 * @example
 * row.pack(new Prompt({ action: 'accept' }));
 * new Prompt({ action: 'map' }).attachTo(mapButton);
 */
export class Prompt extends (Widget as typeof Widget & Customs<PromptStyles>) {
  static override themeKey = 'Prompt';
  static override styles: Styles = {
    action: { type: 'string', default: null },
    binding: { type: 'string', default: null },
    size: { type: checkPositive, default: SIDE },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';

  #shown: Shown | null = null;
  /** The control that it is a part of. */
  #control: Control | null = null;

  constructor(options?: Live<PromptOptions>) {
    super(options);
    this.whileAttached(() => watchHints(this, () => this.restyle()));
  }

  /**
   * Shows it before a control's caption, and makes its action click the control, unless `clicks` is false. Returns a
   * function that takes it off again.
   */
  attachTo(control: Control, { clicks = true }: { readonly clicks?: boolean } = {}): () => void {
    demand(this, 'control', control, (value) =>
      value instanceof Control ? undefined : 'is not a control. Give one such as a Button.',
    );
    const parts = ControlParts.of(control);
    parts.add(this, { side: 'before' });
    // A screen reader says it after the control's name, and not as a part of that.
    parts.setGroup(this, { accessible: false });
    this.#control = control;
    const { action } = this;
    return stopAll([
      clicks && action ? addActionShortcut(control, action) : () => {},
      () => {
        this.#control = null;
        this.collapsed = false;
        setFallbackStyles(control, { accessibleDescription: undefined });
        if (this.parent === control) this.removeFromParent();
      },
    ]);
  }

  protected override doRestyle(): void {
    const { action, binding, size } = this;
    const gui = Gui.of(this);
    const before = this.#shown;
    this.#shown = null;
    if (gui && action !== null) this.#shown = showAction(this, action, size);
    else if (gui && binding) this.#shown = show(this, InputHints.of(gui), binding, size);
    if (before?.image !== this.#shown?.image || before?.text !== this.#shown?.text) this.repack();
    if (!this.#control) return;
    this.collapsed = !this.#shown;
    setFallbackStyles(this.#control, { accessibleDescription: this.#shown?.text });
  }

  protected override doClaim(): Claim {
    const { width = 0, height = 0 } = this.#shown?.image ?? {};
    return { width, height };
  }

  protected override doDraw(painter: Painter): void {
    if (!this.#shown) return;
    const { image } = this.#shown;
    if (!this.isEnabled) painter.opacity = 0.5;
    painter.drawImage(
      image,
      (painter.width - image.width) / 2,
      (painter.height - image.height) / 2,
      image.width,
      image.height,
    );
  }

  protected override doDescribe(): Description | null {
    if (!this.#shown) return null;
    const { action } = this;
    const label = action === null ? '' : `${textOf(InputHints.of(Gui.of(this)!).labelOf(action))}: `;
    return { role: 'img', name: label + this.#shown.text };
  }
}
