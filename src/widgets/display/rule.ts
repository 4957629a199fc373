import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Rect } from '../../geometry/rect.js';
import { styleOf } from '../../kit/styles.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import type { ImageSource } from '../../platform.js';

export interface RuleStyles {
  color: Color;
  thickness: number;
  /** Art in place of the line, stretched along it. It may be thicker than the room that the rule claims. */
  image: ImageSource | null;
}

export interface RuleOptions extends WidgetOptions, Partial<RuleStyles> {}

export interface Rule extends RuleStyles {}

/** A dividing line: the base of HRule and VRule. */
export abstract class Rule extends Widget {
  static override themeKey = 'Rule';
  static override themeDefaults: ThemeDefaults = { Rule: { color: '$line' } };
  static override styles: Styles = {
    color: { type: 'color', default: '#808080', affects: 'paint' },
    thickness: { type: 'size', default: 1 },
    image: { type: 'image', default: null, yields: true },
  };
  declare static custom_color?: Color;
  declare static custom_thickness?: number;
  declare static custom_image?: ImageSource | null;

  constructor(options?: Live<RuleOptions>) {
    super(options);
  }

  protected override doMeasureInk(width: number, height: number): Rect | null {
    const art = this.#art;
    const size = art && this.measureImage(art);
    if (!size) return { x: 0, y: 0, width, height };
    return width >= height
      ? { x: 0, y: Math.floor((height - size.height) / 2), width, height: size.height }
      : { x: Math.floor((width - size.width) / 2), y: 0, width: size.width, height };
  }

  protected override doDraw(painter: Painter): void {
    const art = this.#art;
    if (!art) return painter.fillRect(0, 0, painter.width, painter.height, this.color);
    const { x, y, width, height } = this.doMeasureInk(painter.width, painter.height)!;
    painter.drawImage(art, x, y, width, height);
  }

  /** A colour or a thickness of the game's own beats a theme's art. */
  get #art(): ImageSource | null {
    const isChosen = (name: string) => ['class', 'instance'].includes(this.resolveStyle(name).origin);
    return isChosen('image') || !(isChosen('color') || isChosen('thickness')) ? styleOf(this, 'image') : null;
  }
}

export class HRule extends Rule {
  static override themeKey = 'HRule';
  static override custom_alignment: Alignment | (string & {}) = 'fill horz';

  protected override doClaim(): Claim {
    return { width: 0, height: this.thickness };
  }
}

export class VRule extends Rule {
  static override themeKey = 'VRule';
  static override custom_alignment: Alignment | (string & {}) = 'fill vert';

  protected override doClaim(): Claim {
    return { width: this.thickness, height: 0 };
  }
}
