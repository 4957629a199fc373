import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { ControlParts } from '../foundation/control-parts.js';
import { Control, type ControlOptions } from '../foundation/control.js';
import { Mark, type MarkStyles } from '../foundation/mark.js';

export interface IconButtonStyles {
  shape: MarkStyles['shape'];
}

export interface IconButton extends IconButtonStyles {}

/** A flat button with a mark, as part of a larger control. Given a text or an image, it shows that instead. */
export class IconButton extends Control {
  static override themeKey = 'IconButton';
  static override themeDefaults: ThemeDefaults = {
    IconButton: {
      text_color: '$muted',
      over_text_color: '$text',
      off_text_color: '$line',
      content_padding: 8,
      fade_duration: 90,
      base_radius: '$radius',
      over_color: '$control',
      down_color: '$control_off',
    },
  };
  static override styles: Styles = { shape: { ...Mark.styles.shape! } };
  static override custom_alignment: Alignment | (string & {}) = 'fill';
  static override custom_focusable: boolean | null = false;
  declare static custom_shape?: string | null;

  readonly #mark = ControlParts.of(this).add(new Mark(), { side: 'before' });

  constructor(options?: Live<ControlOptions & Partial<IconButtonStyles>, 'foreground'>) {
    super(options);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#mark.shape = this.shape;
    this.#mark.collapsed = !!this.text || !!this.image;
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    this.placeChild(this.#mark, { x: 0, y: 0, width, height });
  }

  protected override doDescribe(): Description {
    return { role: 'button' };
  }
}

/** A subclass of IconButton with this mark. */
export const iconButtonOf = (shape: MarkStyles['shape']): WidgetClass<Control> =>
  IconButton.styled({ custom_shape: shape });
