import { Widget, type WidgetOptions } from '../../core/widget.js';
import type { Point, Rect } from '../../geometry/rect.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';

export interface MapLinkStyles {
  color: Color;
  thickness: number;
  /** The length of its dashes, and of the gaps between them. With 0 it is solid. */
  dash: number;
}

export interface MapLinkOptions extends WidgetOptions, Partial<MapLinkStyles> {}

const endsOf = /*#__PURE__*/ new WeakMap<MapLink, readonly [Point, Point]>();

/** Gives a link its ends, in the coordinates of its parent. Returns the rectangle that it needs. */
export function stretchLink(link: MapLink, from: Point, to: Point): Rect {
  const x = Math.floor(Math.min(from.x, to.x));
  const y = Math.floor(Math.min(from.y, to.y));
  const ends = [
    { x: from.x - x, y: from.y - y },
    { x: to.x - x, y: to.y - y },
  ] as const;
  if (!sameValue(ends, endsOf.get(link))) link.redraw();
  endsOf.set(link, ends);
  return { x, y, width: Math.ceil(Math.max(from.x, to.x)) - x, height: Math.ceil(Math.max(from.y, to.y)) - y };
}

export interface MapLink extends MapLinkStyles {}

/** A line between two children of a ZoomPane, which makes it. */
export class MapLink extends (Widget as typeof Widget & Customs<MapLinkStyles>) {
  static override themeKey = 'MapLink';
  static override themeDefaults: ThemeDefaults = {
    MapLink: { color: '$disabled' },
    'MapLink.primary': { color: '$link' },
  };
  static override styles: Styles = {
    color: { type: 'color', default: '#ffffff', affects: 'paint' },
    thickness: { type: 'size', default: 3, affects: 'paint' },
    dash: { type: 'size', default: 0, affects: 'paint' },
  };

  constructor(options?: Live<MapLinkOptions>) {
    super(options);
  }

  protected override doMeasureInk(width: number, height: number): Rect {
    const reach = this.thickness / 2 + 1;
    return { x: -reach, y: -reach, width: width + 2 * reach, height: height + 2 * reach };
  }

  protected override doDraw({ context }: Painter): void {
    const [from, to] = endsOf.get(this) ?? [];
    const { color, thickness, dash } = this;
    if (!from || !to || !color || !thickness) return;
    context.strokeStyle = color;
    context.lineWidth = thickness;
    if (dash) context.setLineDash([dash]);
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.stroke();
  }

  protected override isUnderMouse(): boolean {
    return false;
  }
}
