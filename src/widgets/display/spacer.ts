import type { Claim } from '../../core/node.js';
import type { Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';

export interface SpacerStyles {
  minWidth: number;
  minHeight: number;
}

export interface SpacerOptions extends WidgetOptions, Partial<SpacerStyles> {}

export interface Spacer extends SpacerStyles {}

/** Takes up space and draws nothing. */
export class Spacer extends Widget {
  static override themeKey = 'Spacer';
  static override styles: Styles = {
    minWidth: { type: 'size', default: 0 },
    minHeight: { type: 'size', default: 0 },
  };
  declare static custom_min_width?: number;
  declare static custom_min_height?: number;

  constructor(options?: Live<SpacerOptions>) {
    super(options);
  }

  protected override doClaim(): Claim {
    return { width: this.minWidth, height: this.minHeight };
  }
}
