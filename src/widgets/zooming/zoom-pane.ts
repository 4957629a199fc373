import type { Description } from '../../core/description.js';
import type { ActionEvent, GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { Claim } from '../../core/node.js';
import { without } from '../../core/options.js';
import { sameValue } from '../../core/style/plain-data.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { type Check, checkFields, checkNumber, checkPositive, demand, UsageError } from '../../errors.js';
import { type Direction, OPPOSITE } from '../../geometry/directions.js';
import { insetsOf, type Padding } from '../../geometry/insets.js';
import { clamp } from '../../geometry/numbers.js';
import { checkRect, type Point, type Rect } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeSource } from '../../kit/change.js';
import { Glide } from '../../kit/glide.js';
import { consume, focusablesVersionOf, usesKeys } from '../../kit/input.js';
import { layoutRectOf, rectIn } from '../../kit/layout.js';
import { settleLayout } from '../../kit/settle.js';
import { setOwnerDefaults, sharedStyleOf } from '../../kit/styles.js';
import { ancestryOf, descendantsOf } from '../../kit/tree.js';
import { MapLink, type MapLinkOptions } from './map-link.js';
import { MapSheet } from './map-sheet.js';
import { ZoomInput } from './zoom-input.js';

export interface ZoomPaneStyles {
  minZoom: number;
  maxZoom: number;
  /** Room around the children that the view may show, in the map's pixels. */
  innerPadding: Padding;
  /** Whether a quick drag coasts on. It does not under reduced motion. */
  inertia: boolean;
  /** How far an arrow pans. */
  scrollStep: number;
}

export interface ViewChangeEvent extends GuiEvent {
  readonly zoom: number;
  readonly center: Point;
  readonly source: ChangeSource;
}

export interface ZoomPaneEvents extends WidgetEvents {
  viewChange: ViewChangeEvent;
}

export interface ZoomPaneOptions extends WidgetOptions, Partial<ZoomPaneStyles>, Handlers<ZoomPaneEvents> {
  zoom?: number;
  center?: Point;
  bounds?: Rect | null;
}

/** A zoom, and the point of the map that lies in the middle of the pane. */
interface View extends Point {
  readonly zoom: number;
}

const GLIDE_MS = 250;
/** Focus brings this much of a child's surroundings into view with it. */
const REVEAL_MARGIN = 48;

const checkPlace: Check = (value) =>
  checkFields(value, { x: checkNumber, y: checkNumber }) ??
  (Object.values(value as Point).filter(Number.isFinite).length === 2 ? undefined : 'is not a point. Give { x, y }.');

/** The middle of a view of this length that keeps within a stretch. One that is longer than the stretch is centred on it. */
const keepWithin = (middle: number, view: number, start: number, length: number) =>
  view >= length ? start + length / 2 : clamp(middle, start + view / 2, start + length - view / 2);

export interface ZoomPane extends ZoomPaneStyles {}

/**
 * A map or a skill tree that the player pans and zooms. It claims nothing, so give it room.
 *
 * @example
 * const map = gui.add(new ZoomPane());
 * map.link(map.add(new Button('Spark'), { x: 0, y: 0 }), map.add(new Button('Ember'), { x: 150, y: 0 }));
 */
export class ZoomPane extends (Widget as typeof Widget & Customs<ZoomPaneStyles>) {
  static override themeKey = 'ZoomPane';
  static override mirrorsChildren: boolean = false;
  static override events: readonly string[] = ['viewChange'];
  static override ownOptions: readonly string[] = ['zoom', 'center', 'bounds'];
  static override styles: Styles = {
    minZoom: { type: checkPositive, default: 0.25, affects: 'group' },
    maxZoom: { type: checkPositive, default: 4, affects: 'group' },
    innerPadding: { type: 'padding', default: 48, affects: 'group' },
    inertia: { type: 'boolean', default: true, affects: 'group' },
    scrollStep: { type: checkPositive, default: 60, affects: 'group' },
  };

  /** The class of the lines that `link` makes. */
  static Link: typeof MapLink = MapLink;

  declare readonly eventTypes: ZoomPaneEvents;
  onViewChange?(event: ViewChangeEvent): unknown;

  readonly #sheet = this.attachChild(new MapSheet(), { silent: true });
  readonly #glide = new Glide(this);
  readonly #input = new ZoomInput(this, {
    pan: (dx, dy) => this.#pan(dx, dy, 'player'),
    zoom: (factor, about) => this.#zoomAbout(this.zoom * factor, about ?? this.#focusPoint, 'player'),
    stop: () => this.#glide.stop(),
  });
  /** What was last asked for. What shows is the nearest view within the limits, so a new size loses nothing. */
  #wanted: { readonly zoom: number | 'fit'; readonly center: Point | null } = { zoom: 1, center: null };
  #bounds: Rect | null = null;
  #offersFocus = false;
  #searchedAt: number | undefined;

  constructor(options: Live<ZoomPaneOptions, 'zoom' | 'center' | 'bounds'> = {}) {
    super(without(options, 'zoom', 'center', 'bounds'));
    const { zoom = 1, center, bounds = null } = options;
    demand(this, 'zoom', zoom, checkPositive);
    if (center) demand(this, 'center', center, checkPlace);
    this.#wanted = { zoom, center: center ? { ...center } : null };
    this.bounds = bounds;
    this.on('action', (event) => this.#followLink(event));
    this.#sheet.on('repack', () => {
      this.#searchedAt = undefined;
      this.regroup();
    });
    this.whileAttached(() => Gui.of(this)!.on('settle', () => this.#offerFocus()));
  }

  /** It is kept from `minZoom` to `maxZoom`. Setting it keeps the centre. */
  get zoom(): number {
    return this.#settledView.zoom;
  }

  set zoom(zoom: number) {
    demand(this, 'zoom', zoom, checkPositive);
    this.#jump({ ...this.#wanted, zoom });
  }

  /** The point of the map in the middle of the pane. At first it is the middle of the map. */
  get center(): Point {
    const { x, y } = this.#settledView;
    return { x, y };
  }

  set center(center: Point) {
    demand(this, 'center', center, checkPlace);
    this.#jump({ ...this.#wanted, center: { ...center } });
  }

  /** The part of the map that the view keeps within. With null, it is the children and `innerPadding`. */
  get bounds(): Rect | null {
    return this.#bounds && { ...this.#bounds };
  }

  set bounds(bounds: Rect | null) {
    if (bounds !== null) demand(this, 'bounds', bounds, checkRect);
    this.#bounds = bounds && { ...bounds };
    this.regroup();
  }

  /** What has been added, without the links. */
  get nodes(): readonly Widget[] {
    return this.#sheet.nodes;
  }

  /** Puts a child's centre at a place on the map. With no place, the child is the map: it starts at 0, 0 under all else. */
  add<Child extends Widget>(child: Child, place?: Point): Child {
    if (place !== undefined) demand(this, 'place', place, checkPlace);
    return this.#sheet.put(child, place ? { x: place.x, y: place.y } : null);
  }

  move(child: Widget, place: Point): void {
    demand(this, 'place', place, checkPlace);
    this.#sheet.move(this.#demandNode(child), { x: place.x, y: place.y });
  }

  /** Removes a link, or a child with its links. */
  remove(child: Widget): void {
    this.#sheet.remove(this.#demandNode(child));
  }

  clear(): void {
    this.#sheet.clear();
  }

  /** Draws a line between two children, which the arrows and a pad then follow. Returns the line. */
  link(from: Widget, to: Widget, options?: Live<MapLinkOptions>): MapLink {
    const ends = [this.#demandNode(from), this.#demandNode(to)] as const;
    if (from === to || from instanceof MapLink || to instanceof MapLink)
      throw new UsageError(this, `cannot link ${from} to ${to}. Give two different children.`);
    return this.#sheet.join(new (this.constructor as typeof ZoomPane).Link(options), ends);
  }

  /** Glides to a child or a point of the map, and with `zoom` to that zoom. */
  centerOn(target: Widget | Point, { zoom = this.zoom }: { readonly zoom?: number } = {}): void {
    demand(this, 'zoom', zoom, checkPositive);
    if (target instanceof Widget) this.#demandNode(target);
    else demand(this, 'target', target, checkPlace);
    settleLayout(this);
    const { x, y } = target instanceof Widget ? this.#sheet.centerOf(target) : target;
    this.#glideTo({ x, y, zoom });
  }

  /** Shows all of the map, as far as `minZoom` allows. It goes on fitting as sizes change, until the view is moved. */
  zoomToFit(): void {
    this.#jump({ zoom: 'fit', center: null });
  }

  /** Maps a point in GUI coordinates, such as that of a click, to the map's. */
  toMap(x: number, y: number): Point {
    return this.#sheet.toLocal(x, y);
  }

  protected override doClaim(): Claim {
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(): void {
    this.placeChild(this.#sheet, { x: 0, y: 0, width: 0, height: 0 });
  }

  /** The shift is in whole pixels, which keeps edges sharp at a zoom of 1. */
  protected override doRegroupChildren(width: number, height: number): void {
    const { x, y, zoom } = this.#view;
    const transform = { x: Math.round(width / 2 - x * zoom), y: Math.round(height / 2 - y * zoom), scale: zoom };
    this.setGroup(this.#sheet, { clip: { x: 0, y: 0, width, height }, transform });
  }

  protected override doReveal({ x, y, width, height }: Rect): void {
    const size = layoutRectOf(this);
    const distanceOf = (start: number, length: number, room: number) => {
      const margin = clamp((room - length) / 2, 0, REVEAL_MARGIN);
      return Math.min(start - margin, Math.max(0, start + length + margin - room));
    };
    const view = this.#view;
    const dx = distanceOf(x, width, size.width);
    const dy = distanceOf(y, height, size.height);
    // A child that a pointer has just pressed must stay under it.
    const isInView = x >= 0 && y >= 0 && x + width <= size.width && y + height <= size.height;
    if (isInView && !usesKeys(this)) return;
    if (dx || dy) this.#glideTo({ ...view, x: view.x + dx / view.zoom, y: view.y + dy / view.zoom });
    else this.#glide.stop();
  }

  /** A touch that stops the coasting must not press what happens to be passing. */
  protected override doFindChildrenNearMouse(): Iterable<Widget> {
    return this.#input.isCoasting ? [] : this.children;
  }

  protected override doShapeFocus(width: number, height: number): FocusShape {
    return { x: 0, y: 0, width, height, radius: 2 };
  }

  protected override doDescribe(): Description {
    return { role: 'group', name: '' };
  }

  get #settledView(): View {
    settleLayout(this);
    return this.#view;
  }

  get #view(): View {
    const { zoom, center } = this.#wanted;
    const { width, height } = layoutRectOf(this);
    const area = this.#area;
    const fitting = Math.min(width / area.width, height / area.height) || 1;
    const middle = center ?? { x: area.x + area.width / 2, y: area.y + area.height / 2 };
    return this.#limited({ ...middle, zoom: zoom === 'fit' ? fitting : zoom });
  }

  get #area(): Rect {
    if (this.#bounds) return this.#bounds;
    const { x, y, width, height } = this.#sheet.extent;
    const { left, top, right, bottom } = insetsOf(this.innerPadding);
    return { x: x - left, y: y - top, width: left + width + right, height: top + height + bottom };
  }

  #limited(view: View): View {
    const zoom = clamp(view.zoom, this.minZoom, Math.max(this.minZoom, this.maxZoom));
    if (!this.isAttached) return { ...view, zoom };
    const { width, height } = layoutRectOf(this);
    const area = this.#area;
    return {
      x: keepWithin(view.x, width / zoom, area.x, area.width),
      y: keepWithin(view.y, height / zoom, area.y, area.height),
      zoom,
    };
  }

  /** The middle of the focused child, in the pane's coordinates. With none, it is the pane's. */
  get #focusPoint(): Point {
    const focused = Gui.of(this)?.focused;
    const { x, y, width, height } = rectIn(this, (focused && this.contains(focused) ? focused : this).rect);
    return { x: x + width / 2, y: y + height / 2 };
  }

  #demandNode(child: Widget): Widget {
    if (child?.parent === this.#sheet) return child;
    throw new UsageError(this, `${child} is not on its map. Add it first.`);
  }

  #jump(wanted: { zoom: number | 'fit'; center: Point | null }): void {
    this.#glide.stop();
    this.#input.stopCoasting();
    this.#want(wanted, 'code');
  }

  #want(wanted: { zoom: number | 'fit'; center: Point | null }, source: ChangeSource): boolean {
    const before = this.#settledView;
    this.#wanted = wanted;
    const { x, y, zoom } = this.#view;
    if (sameValue(before, { x, y, zoom })) return false;
    this.regroup();
    this.emit('viewChange', { zoom, center: { x, y }, source });
    return true;
  }

  #moveTo(view: View, source: ChangeSource): boolean {
    const { x, y, zoom } = this.#limited(view);
    return this.#want({ zoom, center: { x, y } }, source);
  }

  #pan(dx: number, dy: number, source: ChangeSource): boolean {
    const { x, y, zoom } = this.#settledView;
    return this.#moveTo({ x: x + dx / zoom, y: y + dy / zoom, zoom }, source);
  }

  #zoomAbout(wanted: number, about: Point, source: ChangeSource): boolean {
    const view = this.#settledView;
    const { zoom } = this.#limited({ ...view, zoom: wanted });
    const { width, height } = layoutRectOf(this);
    const shrink = 1 / view.zoom - 1 / zoom;
    return this.#moveTo(
      { x: view.x + (about.x - width / 2) * shrink, y: view.y + (about.y - height / 2) * shrink, zoom },
      source,
    );
  }

  #glideTo(target: View): void {
    const from = this.#settledView;
    const to = this.#limited(target);
    this.#input.stopCoasting();
    this.#glide.start(GLIDE_MS, (share) => {
      const between = (key: keyof View) => from[key] + (to[key] - from[key]) * share;
      this.#moveTo(share === 1 ? to : { x: between('x'), y: between('y'), zoom: between('zoom') }, 'code');
    });
  }

  /** Where no link leads, the arrow goes on to the nearest widget as usual. */
  #followLink(event: ActionEvent): void {
    const { action, target } = event;
    if (event.defaultPrevented || !(action in OPPOSITE) || target.neighbors?.[action as Direction] !== undefined)
      return;
    const from = ancestryOf(target).find(({ parent }) => parent === this.#sheet);
    if (from && this.#sheet.linkedToward(from, action as Direction).some((child) => child.focus())) consume(event);
  }

  /** Keys reach the map through what is focusable on it. Where nothing is, they need the pane itself. */
  #offerFocus(): void {
    const version = focusablesVersionOf(this);
    if (version === this.#searchedAt) return;
    const isNeeded =
      sharedStyleOf(this, 'focusable').value === null && !descendantsOf(this).some(({ focusable }) => focusable);
    if (isNeeded !== this.#offersFocus) setOwnerDefaults(this, { focusable: isNeeded || undefined });
    this.#offersFocus = isNeeded;
    this.#searchedAt = version;
  }
}
