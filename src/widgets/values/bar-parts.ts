import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import { Widget } from '../../core/widget.js';
import type { Painter } from '../../paint/painter.js';
import { Part } from '../foundation/part.js';

const angleOf = (turns: number) => (turns - 0.25) * 2 * Math.PI;

/** In turns, clockwise from the top. */
type Sector = readonly [from: number, to: number];

const sectors = /*#__PURE__*/ new WeakMap<BarFill, Sector | null>();

/** With null, all of the fill shows. */
export function showSector(fill: BarFill, sector: Sector | null): void {
  if (sameValue(sector, sectors.get(fill) ?? null)) return;
  sectors.set(fill, sector);
  fill.redraw();
}

/** A part that can show a sector of itself. */
export class BarFill extends Part {
  static override themeKey = 'BarFill';
  static override themeDefaults: ThemeDefaults = {
    BarFill: { base_color: '$accent', base_gradient: '$sheen', base_radius: '$radius' },
  };

  protected override doDrawBackground(painter: Painter): void {
    const sector = sectors.get(this);
    if (sector) {
      const { context, width, height } = painter;
      const [from, to] = sector;
      context.moveTo(width / 2, height / 2);
      context.arc(width / 2, height / 2, width + height, angleOf(from), angleOf(to));
      context.clip();
    }
    super.doDrawBackground(painter);
  }
}

export interface Division {
  readonly count: number;
  readonly gap: number;
  readonly color: string;
  readonly way: 'across' | 'down' | 'round';
}

/** Segments that are narrower than this many gaps would be all gap. */
const LEAST_GAPS_IN_SEGMENT = 2;

/** The lines between a bar's segments. They lie over the fill, so they suit any fill. */
export class BarDividers extends Widget {
  #division: Division | null = null;

  set division(division: Division) {
    if (!sameValue(division, this.#division)) this.redraw();
    this.#division = division;
  }

  protected override doDraw(painter: Painter): void {
    const { count, gap, color, way } = this.#division!;
    const { width, height } = painter;
    const length = way === 'across' ? width : way === 'down' ? height : Math.PI * Math.min(width, height);
    if (!gap || length / count < Math.max(1, LEAST_GAPS_IN_SEGMENT * gap)) return;
    if (way === 'round') return this.#drawSpokes(painter);
    for (let index = 1; index < count; index++) {
      const start = Math.round((index * length) / count - gap / 2);
      if (way === 'across') painter.fillRect(start, 0, gap, height, color);
      else painter.fillRect(0, start, width, gap, color);
    }
  }

  #drawSpokes({ context, width, height }: Painter): void {
    const { count, gap, color } = this.#division!;
    for (let index = 0; index < count; index++) {
      const angle = angleOf(index / count);
      context.moveTo(width / 2, height / 2);
      context.lineTo((width / 2) * (1 + Math.cos(angle)), (height / 2) * (1 + Math.sin(angle)));
    }
    Object.assign(context, { strokeStyle: color, lineWidth: gap }).stroke();
  }
}
