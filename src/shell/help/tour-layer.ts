import type { Claim } from '../../core/node.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Styles } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import { placeBeside, type Side } from '../../geometry/anchoring.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import {
  boxOf,
  type EdgeBox,
  holdsPoint,
  makeBox,
  overlaps,
  type Rect,
  rectOf,
  type Size,
  unite,
} from '../../geometry/rect.js';
import { unmirrored } from '../../kit/direction.js';
import { rectIn } from '../../kit/layout.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { EVERYWHERE } from '../../widgets/dialogs/backdrop.js';
import { Part } from '../../widgets/foundation/part.js';

/** Stands for the player's finger in a demonstration. */
export class TourFinger extends Part {
  static override themeKey = 'TourFinger';
  static override themeDefaults: ThemeDefaults = {
    TourFinger: { base_color: '#ffffff99', base_outline: '#000000b3', base_outline_width: 2, base_radius: 16 },
  };
  static override custom_solid: boolean | null = false;
}

interface TourLayerStyles {
  backdropColor: Color;
  ringColor: Color;
  /** How far the light reaches past a target. */
  holePadding: number;
}

const FINGER_SIZE = 32;
const MARGIN = 10;
const WIDEST_CARD = 380;
/** Targets that are nearer than this, as a label and its control are, share one hole. */
const JOINING_GAP = 6;

function joinNear(boxes: readonly EdgeBox[]): EdgeBox[] {
  const isNear = (a: EdgeBox, { left, top, right, bottom }: EdgeBox) =>
    overlaps(a, makeBox(left - JOINING_GAP, top - JOINING_GAP, right + JOINING_GAP, bottom + JOINING_GAP));
  const joined: EdgeBox[] = [];
  for (const box of boxes) {
    for (let at; (at = joined.findIndex((other) => isNear(other, box))) >= 0;) unite(box, joined.splice(at, 1)[0]!);
    joined.push(box);
  }
  return joined;
}

export interface TourLayer extends TourLayerStyles {}

/** Dims all but some rectangles, and puts a card beside them. It claims nothing. */
export class TourLayer extends (Widget as typeof Widget & Customs<TourLayerStyles>) {
  static override themeKey = 'TourLayer';
  static override themeDefaults: ThemeDefaults = { TourLayer: { ring_color: '$focus' } };
  static override mirrorsChildren: boolean = false;
  static override styles: Styles = {
    backdropColor: { type: 'color', default: '#000000a6', affects: 'paint' },
    ringColor: { type: 'color', default: '#ffffff', affects: 'paint' },
    holePadding: { type: 'size', default: 6 },
  };
  static override custom_solid: boolean | null = true;
  static override custom_preserve_focus: boolean = true;

  readonly finger: Widget = new TourFinger({ hidden: true });
  /** Whether the pointer reaches what lies in the holes. */
  isPierced = false;
  readonly #card: Widget;
  #targets: readonly Rect[] = [];
  #holes: readonly EdgeBox[] = [];
  #side: Side = 'bottom';

  constructor(card: Widget) {
    super();
    this.#card = this.attachChild(card, { silent: true });
    this.attachChild(this.finger, { silent: true });
  }

  /** Takes rectangles in GUI coordinates. */
  light(rects: readonly Rect[], side: Side = 'bottom'): void {
    const targets = rects.map((rect) => rectIn(this.parent!, rect));
    if (side === this.#side && targets.length === this.#targets.length && sameValue(targets, this.#targets)) return;
    this.#targets = targets;
    this.#side = side;
    this.repack();
  }

  protected override doClaim(): Claim {
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(layerWidth: number, layerHeight: number): void {
    const reach = this.holePadding;
    const around = ({ x, y, width, height }: Rect) =>
      makeBox(x - reach, y - reach, x + width + reach, y + height + reach);
    this.#holes = joinNear(this.#targets.map(around));
    const area = inset(layerWidth, layerHeight, insetsOf(MARGIN));
    const card = this.#card;
    const width = Math.ceil(Math.max(card.claimedWidth, Math.min(card.preferredWidth, WIDEST_CARD, area.width)));
    const size = { width, height: Math.ceil(card.claimHeightAt(width)) };
    const middle = { ...size, x: Math.round((layerWidth - width) / 2), y: Math.round((layerHeight - size.height) / 2) };
    this.placeChild(card, this.#holes.length ? this.#besideHoles(size, area) : middle);
    const { x = 0, y = 0, width: across = 0, height: down = 0 } = this.#targets[0] ?? {};
    this.placeChild(this.finger, {
      x: x + (across - FINGER_SIZE) / 2,
      y: y + (down - FINGER_SIZE) / 2,
      width: FINGER_SIZE,
      height: FINGER_SIZE,
    });
  }

  protected override doMeasureInk(): Rect {
    return EVERYWHERE;
  }

  /** In bands, since plain rectangles repaint in part with no seams. */
  protected override doDraw(painter: Painter): void {
    const all = boxOf(EVERYWHERE);
    const edges = [...new Set([all, ...this.#holes].flatMap(({ top, bottom }) => [top, bottom]))].sort((a, b) => a - b);
    edges.slice(1).forEach((bottom, index) => {
      const top = edges[index]!;
      const crossed = this.#holes
        .filter((hole) => hole.top <= top && hole.bottom >= bottom)
        .sort((a, b) => a.left - b.left);
      [all.left, ...crossed.map(({ right }) => right)].forEach((left, at) =>
        painter.fillRect(left, top, (crossed[at]?.left ?? all.right) - left, bottom - top, this.backdropColor),
      );
    });
    const ring = { outline: this.ringColor, outlineWidth: 2, radius: 5 };
    for (const { x, y, width, height } of this.#holes.map(rectOf))
      painter.drawAppearance(ring, x - 2, y - 2, width + 4, height + 4);
  }

  protected override isUnderMouse(x: number, y: number): boolean {
    const isOnCard = holdsPoint(rectIn(this, this.#card.rect), x, y);
    return isOnCard || !this.isPierced || !this.#holes.some((hole) => holdsPoint(rectOf(hole), x, y));
  }

  /** On the first side where it covers no hole. */
  #besideHoles(size: Size, area: Rect): Rect {
    const anchor = rectOf(this.#holes.reduce((all, hole) => unite(all, hole), makeBox()));
    const places = [unmirrored(this, this.#side), 'bottom' as const, 'right' as const].map(
      (side) => placeBeside(anchor, size, area, { side, share: 0.5, gap: MARGIN, leastHeight: size.height })[0],
    );
    return places.find((place) => !this.#holes.some((hole) => overlaps(hole, boxOf(place)))) ?? places[0]!;
  }
}
