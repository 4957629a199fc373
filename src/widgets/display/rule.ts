import type { Claim } from '../../core/node.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';

export interface RuleStyles {
  color: Color;
  thickness: number;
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
  };
  declare static custom_color?: Color;
  declare static custom_thickness?: number;

  constructor(options?: Live<RuleOptions>) {
    super(options);
  }

  protected override doDraw(painter: Painter): void {
    painter.fillRect(0, 0, painter.width, painter.height, this.color);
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
