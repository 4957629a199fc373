import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Alignment } from '../../geometry/alignment.js';
import { type ChangeEvent, type ChangeEvents, sourceOf } from '../../kit/change.js';
import { liveWordsFor, wordsFor } from '../../kit/library-texts.js';
import { ValueModel } from '../../kit/value-model.js';
import { Flow } from '../containers/flow.js';
import { HBox } from '../containers/hbox.js';
import { VBox } from '../containers/vbox.js';
import { Form } from '../editing/form.js';
import { Surface, type SurfaceOptions } from '../foundation/surface.js';
import { ColorArea } from './color-area.js';
import { ColorSlider, ColorStrip, ColorSwatch } from './color-parts.js';
import { checkHex, checkSwatches, hexOf, type Hsva, hsvaOf, normalHex, pureHue } from './hsv.js';

export interface ColorPickerStyles {
  /** It is read back as `#rrggbb`, or `#rrggbbaa` while it is translucent. */
  value: string;
  /** Whether the player can make it translucent. */
  withAlpha: boolean;
  /** Hex colours to pick at once. */
  swatches: readonly string[] | null;
  /** The gap between its parts. */
  cellPadding: number;
}

export interface ColorPickerOptions
  extends SurfaceOptions, Partial<ColorPickerStyles>, Handlers<ChangeEvents<string>> {}

const HUES = /*#__PURE__*/ [0, 60, 120, 180, 240, 300, 360].map(pureHue);
const LONGEST_HEX = 9;

/** A player may leave the # out, or paste spaces with it. */
function typedHex(text: string): string | null {
  const hex = `#${text.trim().replace(/^#/, '')}`;
  return checkHex(hex) ? null : hex;
}

export interface ColorPicker extends Omit<ColorPickerStyles, 'value'> {}

/** Picks a colour by an area of shades, a hue, an alpha, its hex digits or a swatch. */
export class ColorPicker extends (Surface as typeof Surface & WideCustoms<ColorPickerStyles>) {
  static override themeKey = 'ColorPicker';
  static override themeDefaults: ThemeDefaults = { ColorPicker: { cell_padding: 10 } };
  static override events: readonly string[] = ['change'];
  static override styles: Styles = {
    value: { type: checkHex, default: '#ffffff', affects: 'paint' },
    withAlpha: { type: 'boolean', default: true },
    swatches: { type: checkSwatches, default: null },
    cellPadding: { type: 'size', default: 0 },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';

  declare readonly eventTypes: ChangeEvents<string>;
  onChange?(event: ChangeEvent<string>): unknown;

  readonly #model = new ValueModel<string>(this, { style: 'value', fit: (hex) => normalHex(hex, this.withAlpha) });
  readonly #area = new ColorArea((shade) => this.#pick(shade));
  readonly #hue = new ColorSlider({ max: 360, step: 1, accessibleName: liveWordsFor(this, 'hue') });
  readonly #alpha = new ColorSlider({ max: 100, step: 1, accessibleName: liveWordsFor(this, 'opacity') });
  readonly #preview = new ColorStrip({ sizeHint: [56, 0], alignment: 'fill' });
  readonly #field = new Form({
    sizeHint: [120, 38],
    maxLength: 2 * LONGEST_HEX,
    direction: 'ltr',
    accessibleName: liveWordsFor(this, 'hexColor'),
  });
  readonly #swatches = new Flow({ cellPadding: 2 });
  /** The field is written only when this changes, so that restyling does not undo what the player is typing. */
  #shownValue = '';
  #shownSwatches: readonly string[] = [];
  /** What the player last picked. It keeps the hue that the digits of a grey have lost. */
  #picked: Hsva | null = null;

  constructor(options?: Live<ColorPickerOptions>) {
    super(options);
    const column = new VBox();
    this.setContent(column, { silent: true });
    column.add(this.#area);
    this.#hue.showColors(HUES);
    for (const slider of [this.#hue, this.#alpha]) column.pack(slider);
    const row = column.pack(new HBox());
    row.pack(this.#preview);
    row.add(this.#field);
    column.pack(this.#swatches);
    for (const box of [column, row]) this.forwardStyles(box, { cellPadding: 'cellPadding' });

    this.on(
      'change',
      ({ value }) => {
        if (this.#picked && hexOf(this.#picked) !== value) this.#picked = null;
      },
      { first: true },
    );
    this.#hue.on('change', ({ value, source }) => source === 'player' && this.#pick({ hue: value }));
    this.#alpha.on('change', ({ value, source }) => source === 'player' && this.#pick({ alpha: value / 100 }));
    this.#field.on('change', ({ value, source }) => source === 'player' && this.#takeTyped(value));
  }

  get value(): string {
    return this.#model.value;
  }

  set value(value: string) {
    this.#model.set(value);
  }

  /** Sets `value`, and reports the change as the player's. */
  protected setValueAsPlayer(value: string): void {
    this.#model.set(value, 'player');
  }

  protected override doRestyle(): void {
    super.doRestyle();
    const { value } = this;
    const color = this.#color;
    const solid = value.slice(0, 7);
    this.#area.showColor(color);
    this.#hue.value = color.hue;
    this.#alpha.value = 100 * color.alpha;
    this.#alpha.showColors([`${solid}00`, solid]);
    this.#alpha.collapsed = !this.withAlpha;
    this.#preview.showColors([value]);
    if (value !== this.#shownValue) this.#field.text = this.#shownValue = value;
    this.#showSwatches(value);
  }

  protected override doDescribe(): Description {
    return { role: 'group', name: wordsFor(this, 'color') };
  }

  get #color(): Hsva {
    const { value } = this;
    return this.#picked && hexOf(this.#picked) === value ? this.#picked : hsvaOf(value);
  }

  #pick(change: Partial<Hsva>): void {
    this.#picked = { ...this.#color, ...change };
    // Another hue for a grey leaves the value as it is, and must show all the same.
    this.restyle();
    this.#model.set(hexOf(this.#picked), 'player');
  }

  /** What is no colour is put back. */
  #takeTyped(text: string): void {
    const hex = typedHex(text);
    if (hex) this.#model.set(hex, 'player');
    this.#field.text = this.value;
  }

  #showSwatches(value: string): void {
    const colors = (this.swatches ?? []).map((hex) => normalHex(hex, this.withAlpha));
    if (colors.join() !== this.#shownSwatches.join()) {
      this.#swatches.clear();
      for (const hex of colors) this.#swatches.add(this.#createSwatch(hex));
      this.#shownSwatches = colors;
    }
    this.#swatches.collapsed = !colors.length;
    this.#swatches.children.forEach((swatch, at) => ((swatch as ColorSwatch).checked = colors[at] === value));
  }

  #createSwatch(hex: string): ColorSwatch {
    const swatch = new ColorSwatch({ onClick: (event) => this.#model.set(hex, sourceOf(event)) });
    swatch.showColor(hex);
    return swatch;
  }
}
