import type { WidgetState } from '../../core/node.js';
import type { Customs, Live, ResolvedStateStyle, StateStyles, Styles } from '../../core/style/types.js';
import { isFill } from '../../paint/appearance.js';
import type { Color } from '../../paint/color.js';
import { CHECKED_STATES, type CheckedBackgroundStyles } from './alternate-looks.js';
import { StateLook } from './state-look.js';
import { Surface, type SurfaceOptions } from './surface.js';

export interface PartStyles extends CheckedBackgroundStyles {
  /** Replaces the fill in every state, and keeps the theme's shape. */
  color: Color;
}

export interface PartOptions extends SurfaceOptions, Partial<PartStyles> {}

export interface Part extends PartStyles {}

/** A piece of a control, such as a slider's grip. It has a background for each state, and shows the control's state. */
export class Part extends (Surface as typeof Surface & Customs<PartStyles>) {
  static override themeKey = 'Part';
  static override styles: Styles = { color: { type: 'color', default: null, affects: 'paint' } };
  static override stateStyles: StateStyles = CHECKED_STATES;

  #checked = false;

  constructor(options?: Live<PartOptions>) {
    super(options);
    new StateLook(this, { checked: () => this.#checked, styles: (usual) => this.#recolor(usual) });
  }

  /** Shows a state. Its control calls this. */
  showState(state: WidgetState, checked = false): void {
    if (checked !== this.#checked) this.restyle();
    this.#checked = checked;
    super.doChangeState(state);
  }

  protected override doChangeState(): void {}

  /** `color` takes the place of every fill. */
  #recolor(styles: readonly ResolvedStateStyle[]): readonly ResolvedStateStyle[] {
    const { color } = this;
    if (color === null) return styles;
    const fill = { state: 'base', attribute: 'color', value: color, origin: 'theme', precedence: 1 } as const;
    return [...styles.filter(({ attribute }) => !isFill(attribute)), fill];
  }
}
