import type { GuiMouseEvent } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import { textOf } from '../../core/readable.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { checkPositive, show, UsageError } from '../../errors.js';
import { OPPOSITE } from '../../geometry/directions.js';
import { holdsPoint, type Point, type Rect } from '../../geometry/rect.js';
import type { AnchoredRoom } from '../../kit/anchored-presenter.js';
import { consume, isByPointer } from '../../kit/input.js';
import { rectIn } from '../../kit/layout.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { adaptPopup } from '../popups/popup-rules.js';
import { BaseMenu, type MenuOptions } from './base-menu.js';
import type { MenuEntry } from './menu-entry.js';
import { type MenuEntryLook, MenuItem } from './menu-item.js';
import { MenuRows } from './menu-rows.js';
import { placeOnRing, type Ring } from './ring.js';

export class RadialItem extends MenuItem {
  static override themeKey = 'RadialItem';
  static override themeDefaults: ThemeDefaults = {
    RadialItem: {
      text_alignment: 'center',
      content_padding: { horz: 14, vert: 10 },
      base_color: '$panel',
      base_outline: '$muted',
      base_radius: '$radius',
      base_shadow: { color: '$shadow', blur: 8, y: 2 },
    },
  };
}

export interface RadialMenuStyles {
  /** The least half-width and half-height of the ellipse. It grows to keep the items apart. */
  radiusX: number;
  radiusY: number;
  /** The colour of the dot in the middle, and of the spoke to the lit item. */
  spokeColor: Color;
}

export interface RadialMenuOptions<Value = string> extends MenuOptions<Value>, Partial<RadialMenuStyles> {}

/** Nearer to the middle than this, a pointer picks nothing. */
const HUB_RADIUS = 20;
/** In radii. Past this, a press is outside the menu. */
const REACH = 1.7;
const ITEM_GAP = 6;
const STICK_PUSH = 0.5;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface RadialMenu<Value = string> extends RadialMenuStyles {}

/** Entries round a point, chosen by direction: of the pointer, or of the left stick. It has no submenus. */
export class RadialMenu<Value = string> extends BaseMenu<Value> {
  static override themeKey = 'RadialMenu';
  static override mirrorsChildren: boolean = false;
  static override themeDefaults: ThemeDefaults = {
    RadialMenu: { spoke_color: '$focus', base_color: null, base_outline: null, base_shadow: null },
  };
  static override styles: Styles = {
    radiusX: { type: checkPositive, default: 110 },
    radiusY: { type: checkPositive, default: 80 },
    spokeColor: { type: 'color', default: '#ffffff', affects: 'paint' },
  };
  declare static custom_radius_x?: number;
  declare static custom_radius_y?: number;
  declare static custom_spoke_color?: Color;

  static Item: WidgetClass<MenuItem> = RadialItem;

  readonly #rows: MenuRows<Value>;
  /** Its items, clockwise from the top. */
  #spokes: readonly MenuItem[] = [];
  #ring: Ring = { centre: { x: 0, y: 0 }, radiusX: 1, radiusY: 1, points: [] };
  #followsStick = false;

  constructor(options?: Live<RadialMenuOptions<Value>, 'items'>) {
    super(options);
    this.#rows = new MenuRows(this, {
      createItem: () => new (this.constructor as typeof RadialMenu).Item(),
      looksOf: (entries) => entries.map((entry) => this.#lookOf(entry)),
      arrange: (items) => this.#arrange(items),
      onLight: () => this.redraw(),
    });
    adaptPopup(this, { prepare: () => (this.#followsStick = false), place: (room) => this.#placeRing(room) });
    for (const type of ['mouseMotion', 'mouseDrag', 'mousePress'] as const)
      this.on(type, (event) => this.#point(event));
    this.on('mouseRelease', () => this.#rows.hasSlid && this.#chooseLit());
    this.on('click', (event) => isByPointer(event) && this.#chooseLit());
    this.on('stickMove', (event) => {
      this.#followsStick = !!(event.x || event.y);
      consume(event);
      if (Math.hypot(event.x, event.y) > STICK_PUSH) this.#aim(event);
    });
    // The stick stands for the d-pad too, which would move focus on from where it points.
    this.on('action', (event) => this.#followsStick && event.action in OPPOSITE && consume(event));
  }

  protected override doClaim(): Claim {
    // The ring depends on the items' claims.
    this.parent?.repack();
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(): void {
    this.#spokes.forEach((item, index) => {
      if (item.parent !== this) return;
      const { x, y } = this.#ring.points[index] ?? this.#ring.centre;
      const [width, height] = [item.preferredWidth, item.claimedHeight];
      this.placeChild(item, { x: Math.round(x - width / 2), y: Math.round(y - height / 2), width, height });
    });
  }

  protected override doMeasureInk(): Rect {
    const { centre, radiusX, radiusY } = this.#ring;
    return { x: centre.x - radiusX - 4, y: centre.y - radiusY - 4, width: 2 * radiusX + 8, height: 2 * radiusY + 8 };
  }

  protected override doDraw({ context }: Painter): void {
    const { spokeColor } = this;
    const { centre, points } = this.#ring;
    if (!spokeColor) return;
    Object.assign(context, { fillStyle: spokeColor, strokeStyle: spokeColor, lineWidth: 2 });
    context.arc(centre.x, centre.y, 4, 0, 2 * Math.PI);
    context.fill();
    context.beginPath();
    const lit = points[this.#spokes.findIndex((item) => item === this.#rows.lit)];
    for (const { x, y } of lit ? [centre, lit] : []) context.lineTo(x, y);
    context.stroke();
  }

  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    return [];
  }

  protected override isUnderMouse(x: number, y: number): boolean {
    const { centre, radiusX, radiusY } = this.#ring;
    return Math.hypot((x - centre.x) / radiusX, (y - centre.y) / radiusY) < REACH || !!this.#itemAt(x, y);
  }

  #lookOf({ label, items, checked }: MenuEntry<Value>): MenuEntryLook {
    if (!items) return { hasTickRoom: checked };
    throw new UsageError(this, `the entry ${show(textOf(label))} has a submenu. Open another menu from its onSelect.`);
  }

  #arrange(items: readonly MenuItem[]): void {
    const gone = this.#spokes.filter((item) => item.parent === this && !items.includes(item));
    this.#spokes = items;
    for (const item of gone) this.detachChild(item);
    for (const item of items) {
      if (item.parent === this) this.moveChild(item, null);
      else this.attachChild(item, { slot: 'part' });
    }
  }

  /** The menu covers the screen, and the ring lies in it. */
  #placeRing({ screen, anchor }: AnchoredRoom): Rect {
    const largest = (key: 'preferredWidth' | 'claimedHeight') =>
      Math.max(0, ...this.#spokes.map((item) => item[key])) + ITEM_GAP;
    const size = { width: largest('preferredWidth'), height: largest('claimedHeight') };
    const centre = { x: anchor.x + anchor.width / 2, y: anchor.y + anchor.height / 2 };
    const ring = placeOnRing(centre, this.radiusX, this.radiusY, this.#spokes.length, size, screen);
    if (!sameValue(ring, this.#ring)) this.repack();
    this.#ring = ring;
    return screen;
  }

  #itemAt(localX: number, localY: number): MenuItem | undefined {
    return this.#spokes.find((item) => holdsPoint(rectIn(this, item.rect), localX, localY));
  }

  #point({ localX, localY }: GuiMouseEvent): void {
    const item = this.#itemAt(localX, localY);
    const way = { x: localX - this.#ring.centre.x, y: localY - this.#ring.centre.y };
    if (item || Math.hypot(way.x, way.y) < HUB_RADIUS) this.#rows.light(item?.isEnabled ? item : null);
    else this.#aim(way);
  }

  /** Lights the item that lies most nearly that way from the middle. */
  #aim(way: Point): void {
    const { centre, points } = this.#ring;
    const angle = Math.atan2(way.y, way.x);
    const nearness = points.map(({ x, y }) => Math.cos(Math.atan2(y - centre.y, x - centre.x) - angle));
    const item = this.#spokes[nearness.indexOf(Math.max(...nearness))];
    this.#rows.light(item?.isEnabled ? item : null);
  }

  #chooseLit(): void {
    const entry = this.#rows.entryOf(this.#rows.lit);
    if (entry) this.#rows.choose(entry);
    else this.close();
  }
}
