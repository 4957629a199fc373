import type { Widget } from '../../core/widget.js';
import { SHARES } from '../../geometry/alignment.js';
import { clamp } from '../../geometry/numbers.js';
import { type EdgeBox, makeBox, overlaps, type Size } from '../../geometry/rect.js';
import type { GameView, Projection, Spot } from './projection.js';
import type { WorldPlace } from './world-place.js';

/** How size and opacity follow depth. */
export interface DepthStyles {
  /** The depth at which children have their own size. Twice as far, they have half of it. With null, none is scaled. */
  scaleDepth: number | null;
  /** The limits of that scale. */
  minScale: number;
  maxScale: number;
  /** Children fade out between these depths, and are hidden past the second. With no `fadeEnd`, none fades. */
  fadeStart: number;
  fadeEnd: number | null;
}

/** What is the same for all the children of a layer in one frame. Lengths are in GUI coordinates. */
export interface Outlook {
  readonly projection: Projection;
  readonly view: GameView;
  /** A child that lies wholly outside this is hidden. */
  readonly visible: EdgeBox;
  /** What markers and their arrows stay within. */
  readonly edges: EdgeBox;
  readonly arrowRoom: number;
  readonly depth: DepthStyles;
}

const spot: Spot = { x: 0, y: 0, depth: 0, side: 'inRange' };

/** One child of a WorldLayer, and how it shows in this frame. It is changed in place, since there may be thousands. */
export class Sighting {
  readonly child: Widget;
  place: WorldPlace;
  /** Its own size, with its padding. */
  size: Size = { width: 0, height: 0 };
  /** Among the children, in place of the one that its depth gives. */
  layer: number | null = null;
  /** What a floating text adds, as it rises and fades. */
  driftX = 0;
  driftY = 0;
  ownOpacity = 1;

  isShown = false;
  /** In GUI coordinates. */
  readonly box = makeBox();
  scale = 1;
  opacity = 1;
  depth = 0;
  /** The way to its point, in radians, while it is held at the edge. */
  heading: number | null = null;

  constructor(child: Widget, place: WorldPlace) {
    this.child = child;
    this.place = place;
  }

  /** Works out where it shows, if it does. */
  look(outlook: Outlook): void {
    const { at, edge = false, byDepth = !edge } = this.place;
    this.isShown = false;
    this.heading = null;
    const point = this.ownOpacity > 0 && (typeof at === 'function' ? at() : at);
    if (!point || !outlook.projection(point, outlook.view, spot)) return;
    if (!Number.isFinite(spot.x) || !Number.isFinite(spot.y) || Number.isNaN(spot.depth)) return;
    if (spot.side !== 'inRange' && !edge) return;

    this.depth = spot.depth;
    this.scale = byDepth ? scaleAt(spot.depth, outlook.depth) : 1;
    this.opacity = this.ownOpacity * (byDepth ? opacityAt(spot.depth, outlook.depth) : 1);
    this.#standOn(spot.x, spot.y);
    if (edge) this.#holdInside(outlook);
    this.isShown = this.opacity > 0 && (edge || overlaps(this.box, outlook.visible));
  }

  #standOn(x: number, y: number): void {
    const { anchor = 'bottom', offset } = this.place;
    const { box, scale, size } = this;
    const shares = SHARES[anchor];
    box.left = x + ((offset?.x ?? 0) + this.driftX - shares[0]! * size.width) * scale;
    box.top = y + ((offset?.y ?? 0) + this.driftY - shares[1]! * size.height) * scale;
    box.right = box.left + size.width * scale;
    box.bottom = box.top + size.height * scale;
  }

  /** It slides along the edge as its point goes round, and gets an arrow once that is out of view. */
  #holdInside({ edges, visible, arrowRoom }: Outlook): void {
    const { box } = this;
    const width = this.size.width * this.scale;
    const height = this.size.height * this.scale;
    const middleX = (edges.left + edges.right) / 2;
    const middleY = (edges.top + edges.bottom) / 2;
    const reachX = Math.max(0, (edges.right - edges.left - width) / 2 - arrowRoom);
    const reachY = Math.max(0, (edges.bottom - edges.top - height) / 2 - arrowRoom);
    const isBehind = spot.side === 'behind';
    const wayX = isBehind ? spot.x : box.left + width / 2 - middleX;
    // What is right behind the player is shown at the bottom.
    const wayY = isBehind ? spot.y || +!spot.x : box.top + height / 2 - middleY;
    const share = Math.min(
      isBehind ? Infinity : 1,
      wayX ? reachX / Math.abs(wayX) : Infinity,
      wayY ? reachY / Math.abs(wayY) : Infinity,
    );
    const [x, y] = [middleX + wayX * share, middleY + wayY * share];
    box.left = x - width / 2;
    box.top = y - height / 2;
    box.right = box.left + width;
    box.bottom = box.top + height;
    const isInView =
      spot.x >= visible.left && spot.x <= visible.right && spot.y >= visible.top && spot.y <= visible.bottom;
    if (isBehind) this.heading = Math.atan2(wayY, wayX);
    else if (!isInView) this.heading = Math.atan2(spot.y - y, spot.x - x);
  }
}

function scaleAt(depth: number, { scaleDepth, minScale, maxScale }: DepthStyles): number {
  return scaleDepth === null ? 1 : clamp(depth > 0 ? scaleDepth / depth : Infinity, minScale, maxScale);
}

function opacityAt(depth: number, { fadeStart, fadeEnd }: DepthStyles): number {
  if (fadeEnd === null) return 1;
  if (depth >= fadeEnd) return 0;
  return depth <= fadeStart ? 1 : (fadeEnd - depth) / (fadeEnd - fadeStart);
}
