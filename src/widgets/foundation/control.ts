import type { Group, WidgetState } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { type Alignment, type Anchor, checkAnchor } from '../../geometry/alignment.js';
import { styleValuesOf } from '../../kit/styles.js';
import { fadeText } from '../../kit/text-fade.js';
import type { Color } from '../../paint/color.js';
import type { ImageSource } from '../../platform.js';
import { HBox } from '../containers/hbox.js';
import { Image } from '../display/image.js';
import { Label } from '../text/label.js';
import { captionStyles, TEXT_STYLES, type TextCustoms, type TextStyles } from '../text/text-styles.js';
import { controlParts, fades, stateLooks } from './fittings.js';
import { FALLBACK } from './looks.js';
import { DIMMED, Surface, type SurfaceOptions } from './surface.js';

export interface ControlStyles extends TextStyles {
  textAlignment: Anchor;
  textColor: Color;
  /** The state colours fall back as backgrounds do, and in the end to `textColor`. */
  baseTextColor: Color;
  overTextColor: Color;
  downTextColor: Color;
  offTextColor: Color;
  focusTextColor: Color;
  /** Shown alone, or as an icon before the text. */
  image: ImageSource | null;
  /** The gap between the icon and the text. */
  iconSpacing: number;
  /** The scale that it is drawn at while it is pressed. */
  pressScale: number;
  /** How far the foreground sinks while it is pressed. */
  pressOffset: number;
}

export interface ControlOptions extends SurfaceOptions, WithLiveText<ControlStyles> {
  /** Any widget, in place of the label. */
  foreground?: Widget;
}

const STATE_COLORS = {
  base: 'baseTextColor',
  over: 'overTextColor',
  down: 'downTextColor',
  off: 'offTextColor',
  focus: 'focusTextColor',
} as const;
type Captions = Record<string, Readonly<Record<string, string>>>;
const captions: Captions = {};
const captionsWithoutText: Captions = {};
const SHOWN: Group = {};
const SHOWN_DIMMED: Group = { opacity: DIMMED };
const ROW_STYLES = { cellPadding: 'iconSpacing', alignment: 'textAlignment' };

/** What is forwarded to a label whose colour is the style named `color`. The same arguments give the same object. */
export function labelStylesOf(color: string, { withoutText = false } = {}): Readonly<Record<string, string>> {
  return withoutText
    ? (captionsWithoutText[color] ??= without(captionStyles(color), 'text'))
    : (captions[color] ??= captionStyles(color));
}

export interface Control extends ControlStyles {}

/** A foreground (text, an image, both, or any widget) over a background for each state. It has no look of its own. */
export abstract class Control extends (Surface as typeof Surface & TextCustoms) {
  static override ownOptions: readonly string[] = ['foreground'];
  static override styles: Styles = {
    ...TEXT_STYLES,
    // The label repacks itself where it must, so a new text need not repaint the whole control.
    text: { type: 'string', default: '', affects: 'group', live: true },
    textAlignment: { type: checkAnchor, default: 'center', affects: 'paint' },
    textColor: { type: 'color', default: '#ffffff', affects: 'paint' },
    baseTextColor: { type: 'color', default: null, affects: 'paint' },
    overTextColor: { type: 'color', default: null, affects: 'paint' },
    downTextColor: { type: 'color', default: null, affects: 'paint' },
    offTextColor: { type: 'color', default: null, affects: 'paint' },
    focusTextColor: { type: 'color', default: null, affects: 'paint' },
    image: { type: 'image', default: null },
    iconSpacing: { type: 'size', default: 8 },
    pressScale: { type: 'fraction', default: 1, affects: 'paint' },
    pressOffset: { type: 'number', default: 0, affects: 'paint' },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';
  static override custom_cursor: string | null = 'pointer';
  static override custom_focusable: boolean | null = true;
  static override custom_solid: boolean | null = true;
  static override custom_propagate_mouse_events: boolean = false;
  declare static custom_text_alignment?: Anchor | (string & {});
  declare static custom_text_color?: Color;
  declare static custom_base_text_color?: Color;
  declare static custom_over_text_color?: Color;
  declare static custom_down_text_color?: Color;
  declare static custom_off_text_color?: Color;
  declare static custom_focus_text_color?: Color;
  declare static custom_image?: ImageSource | null;
  declare static custom_icon_spacing?: number;
  declare static custom_press_scale?: number;
  declare static custom_press_offset?: number;

  /** A Label is given the text styles, and an Image the image. Any other widget is shown as it is. */
  static Foreground: WidgetClass = Label;
  /** Shows `image` beside a label, or in place of an empty one. */
  static Icon: WidgetClass<Image> = Image;

  /** The foreground, less any icon. */
  #main: Widget;
  #icon: Image | null = null;
  #row: HBox | null = null;

  constructor(text?: TextSource, options?: Live<ControlOptions, 'foreground'>);
  constructor(options?: Live<ControlOptions, 'foreground'>);
  constructor(text?: TextSource | Live<ControlOptions, 'foreground'>, options?: Live<ControlOptions, 'foreground'>) {
    const all = withText(text, options);
    super(without(all, 'foreground'));

    this.setContent((this.#main = all.foreground ?? new new.target.Foreground()), { silent: true });
    this.#forward();
  }

  /** What lies over the background. With both text and an image, it is the HBox that holds the two. */
  get foreground(): Widget {
    this.#arrange();
    return this.getContent()!;
  }

  set foreground(widget: Widget) {
    if (widget === this.getContent()) return;
    this.setContent(widget);
    this.#main = widget;
    this.#icon = this.#row = null;
    this.#arrange();
  }

  protected override doRestyle(): void {
    const caption = controlParts.get(this)?.caption;
    if (caption && this.#main instanceof Label) this.#main.text = caption.text;
    super.doRestyle();
    this.#arrange();
  }

  protected override doChangeState(state: WidgetState): void {
    const scale = this.$shownScale;
    const label = this.$captionLabel;
    const color = label?.color;
    super.doChangeState(state);
    if (scale !== this.$shownScale) this.redraw();
    this.#forward();
    const fade = fades.get(this);
    if (fade && color && color !== label.color) fadeText(label, Object.assign(fade, { textColor: color }));
  }

  /** @internal */
  protected override get $shownScale(): number {
    return this.$shownState === 'down' ? styleValuesOf(this).pressScale : 1;
  }

  /** For `captionLabelOf`, which cannot reach the private field. @internal */
  get $captionLabel(): Label | null {
    return this.#main instanceof Label ? this.#main : null;
  }

  /** The name of the style that colours the caption. */
  #textColorIn(state: WidgetState): string {
    const usual = this.#usualTextColorIn(state);
    return stateLooks.get(this)?.pickTextColor(usual, state) ?? usual;
  }

  /** A state's colour counts unless `textColor` comes from a source that beats it, as a subclass beats the theme. */
  #usualTextColorIn(wanted: WidgetState): string {
    const styles = styleValuesOf(this);
    for (let state: WidgetState | null = wanted; state; state = FALLBACK[state]) {
      const name = STATE_COLORS[state];
      if (styles[name] !== null && this.resolveStyle(name).precedence >= this.resolveStyle('textColor').precedence)
        return name;
    }
    return 'textColor';
  }

  /** Shows the label, the icon or both, as the styles ask. */
  #arrange(): void {
    const label = this.#main;
    if (label instanceof Label) {
      const wantsIcon = styleValuesOf(this).image !== null;
      const wantsRow = wantsIcon && !!(this.text || label.text);
      if (wantsIcon !== !!this.#icon || wantsRow !== !!this.#row) {
        this.#row?.clear();
        this.clearContent();
        const icon = (this.#icon = wantsIcon ? new (this.constructor as typeof Control).Icon() : null);
        const row = (this.#row = wantsRow ? new HBox({ defaultCellSize: 0 }) : null);
        if (row) for (const part of [icon!, label]) row.add(part);
        this.setContent(row ?? icon ?? label);
      }
    }
    this.#forward();
  }

  #forward(): void {
    const main = this.#main;
    const content = this.getContent();
    const state = this.$shownState;
    const parts = controlParts.get(this);
    parts?.showState(state, this.#textColorIn(state));
    // A handler is running in the middle of `#arrange`, or the foreground has been taken away.
    if (!content) return;
    // An icon cannot take the colour for `off`, so all is dimmed instead.
    const color = this.#textColorIn(state === 'off' && content !== main ? 'base' : state);
    if (main instanceof Label && this.contains(main))
      this.forwardStyles(main, labelStylesOf(color, { withoutText: !!parts?.caption }));
    const image = this.#icon ?? main;
    if (image instanceof Image && this.contains(image)) this.forwardStyles(image, { image: 'image', iconColor: color });
    if (content === this.#row) this.forwardStyles(content, ROW_STYLES);
    const hasOffColor = color === STATE_COLORS.off && content instanceof Label;
    this.setGroup(content, state === 'off' && !hasOffColor ? SHOWN_DIMMED : this.#pressedGroup);
  }

  get #pressedGroup(): Group {
    if (this.$shownState !== 'down') return SHOWN;
    const { pressScale: scale, pressOffset: y } = styleValuesOf(this);
    return y || scale < 1 ? { transform: { scale, y } } : SHOWN;
  }
}
