import { Container } from '../../core/container.js';
import type { Claim } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import type { Direction } from '../../geometry/directions.js';
import { boxOf, makeBox, type Point, type Rect, rectOf, unite } from '../../geometry/rect.js';
import { type MapLink, stretchLink } from './map-link.js';

type Ends = readonly [from: Widget, to: Widget];

const LINK_LAYER = -1;
const BACKDROP_LAYER = -2;
const WAYS = { left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const;
/** A link counts for a direction up to about 70 degrees from it. */
const LEAST_COSINE = 0.34;

/** What a ZoomPane moves and scales: its children at their places, over their links. It has no size, and they hang out. */
export class MapSheet extends Container {
  /** A map does not turn round in a right-to-left layout. */
  static override mirrorsChildren: boolean = false;

  /** The rectangle that holds all the children. */
  extent: Rect = { x: 0, y: 0, width: 0, height: 0 };
  readonly #cells = new Map<Widget, Rect>();
  readonly #links = new Map<MapLink, Ends>();

  /** With no place, the child's corner is the map's, and it lies under the links. */
  put<Child extends Widget>(child: Child, place: Point | null): Child {
    return this.attachChild(child, { slot: place, group: place ? {} : { layer: BACKDROP_LAYER } });
  }

  move(child: Widget, place: Point): void {
    this.setSlot(child, place);
    this.setGroup(child, {});
  }

  join(link: MapLink, ends: Ends): MapLink {
    const onLink = () => {
      this.#links.set(link, ends);
      return () => this.#links.delete(link);
    };
    return this.attachChild(link, { group: { layer: LINK_LAYER }, onLink });
  }

  /** The children that are no links. */
  get nodes(): Widget[] {
    return this.children.filter((child) => !this.#links.has(child as MapLink));
  }

  /** A child's links go with it. */
  override remove(child: Widget): void {
    super.remove(child);
    this.#cells.delete(child);
    for (const [link, ends] of [...this.#links]) if (ends.includes(child) && link.parent === this) super.remove(link);
  }

  centerOf(child: Widget): Point {
    const { x = 0, y = 0, width = 0, height = 0 } = this.#cells.get(child) ?? {};
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** The children that are linked to one and lie in a direction from it, the most directly so first. */
  linkedToward(child: Widget, direction: Direction): Widget[] {
    const from = this.centerOf(child);
    const [wayX, wayY] = WAYS[direction];
    const cosineOf = (other: Widget) => {
      const { x, y } = this.centerOf(other);
      return ((x - from.x) * wayX + (y - from.y) * wayY) / Math.hypot(x - from.x, y - from.y);
    };
    return [...this.#links]
      .filter(([link, ends]) => !link.isHidden && ends.includes(child))
      .map(([, [one, other]]) => (one === child ? other : one))
      .filter((other) => cosineOf(other) >= LEAST_COSINE)
      .sort((a, b) => cosineOf(b) - cosineOf(a));
  }

  protected override doClaim(): Claim {
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(): void {
    const all = makeBox();
    for (const child of this.nodes) {
      const width = Math.ceil(child.preferredWidth);
      const height = Math.ceil(child.claimHeightAt(width));
      const place = this.slotOf(child) as Point | null;
      const [x, y] = place ? [Math.round(place.x - width / 2), Math.round(place.y - height / 2)] : [0, 0];
      const cell = { x, y, width, height };
      this.#cells.set(child, cell);
      this.placeChild(child, cell);
      unite(all, boxOf(cell));
    }
    this.extent = rectOf(all);
    for (const [link, [from, to]] of this.#links) {
      this.placeChild(link, stretchLink(link, this.centerOf(from), this.centerOf(to)));
      this.setGroup(link, { layer: LINK_LAYER, hidden: from.collapsed || to.collapsed });
    }
  }
}
