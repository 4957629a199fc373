import { Container } from '../../core/container.js';
import type { Claim } from '../../core/node.js';
import { without } from '../../core/options.js';
import { checkText, type TextSource } from '../../core/readable.js';
import { stopAll } from '../../core/stops.js';
import type { Live, Styles, WideCustoms } from '../../core/style/types.js';
import type { Widget, WidgetClass, WidgetOptions } from '../../core/widget.js';
import { checkPositive, demand } from '../../errors.js';
import { growBox, holdsPoint } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { beforePaint } from '../../kit/frames.js';
import { rectIn } from '../../kit/layout.js';
import { setTrustedGroup } from '../../kit/many-children.js';
import type { Color } from '../../paint/color.js';
import type { Label } from '../text/label.js';
import { EdgeArrow } from './edge-arrow.js';
import { checkFloatText, FloatingText, FloatingTexts, type FloatTextOptions } from './floating-text.js';
import { groupOfArrow, groupOfHidden, groupOfShown, HIDDEN_ARROW, TEXT_LAYER } from './groups.js';
import { frameOf, type LayerFrame } from './layer-frame.js';
import { resolveOverlaps } from './overlaps.js';
import { type Projection, projectionOf, VIEW_OPTIONS, type WorldView } from './projection.js';
import { type DepthStyles, type Outlook, Sighting } from './sighting.js';
import { checkPlace, checkPlaceChange, type Overlap, OVERLAPS, type WorldPlace } from './world-place.js';

export interface WorldLayerStyles extends DepthStyles {
  /** What `camera` and `viewProjection` fill: the layer, or all of the game's canvas, past any letterbox or notch. */
  viewport: 'layer' | 'canvas';
  /** What becomes of a child that would lie over a more important one. */
  overlap: Overlap;
  /** The room between the edge of the layer and the markers that are held there. */
  edgePadding: number;
  arrowSize: number;
  arrowColor: Color;
}

export interface WorldLayerOptions extends WidgetOptions, WorldView, Partial<WorldLayerStyles> {}

export interface WorldLayer extends WorldLayerStyles {}

/**
 * Keeps its children over points of the game's world, as name plates, damage numbers and markers are. It claims
 * nothing, and moving its children causes no layout.
 *
 * @example
 * const layer = gui.add(new WorldLayer({ camera }));
 * layer.add(new Label('Goblin'), { at: goblin, offset: { y: -24 } });
 */
export class WorldLayer extends (Container as typeof Container & WideCustoms<WorldLayerStyles>) {
  static override themeKey = 'WorldLayer';
  static override mirrorsChildren: boolean = false;
  static override ownOptions: readonly string[] = VIEW_OPTIONS;
  static override styles: Styles = {
    viewport: { type: ['layer', 'canvas'], default: 'layer', affects: 'group' },
    overlap: { type: OVERLAPS, default: 'allow', affects: 'group' },
    scaleDepth: { type: checkPositive, default: null, affects: 'group' },
    minScale: { type: 'size', default: 0.5, affects: 'group' },
    maxScale: { type: 'size', default: 1, affects: 'group' },
    fadeStart: { type: 'number', default: 0, affects: 'group' },
    fadeEnd: { type: 'number', default: null, affects: 'group' },
    edgePadding: { type: 'size', default: 8, affects: 'group' },
    arrowSize: { type: 'size', default: 20 },
    arrowColor: { type: 'color', default: '#ffffff', affects: 'group' },
  };

  /** The label of `floatText`. */
  static Text: WidgetClass<Label> = FloatingText;

  #projection: Projection;
  /** In the order of adding. */
  readonly #sightings = new Set<Sighting>();
  readonly #arrows = new Map<Sighting, Widget>();
  readonly #texts = new FloatingTexts();
  #stopFollowing: (() => void) | null = null;
  #hasFollowed = false;

  constructor(options: Live<WorldLayerOptions, 'project' | 'camera' | 'viewProjection'>) {
    super(without(options, ...VIEW_OPTIONS));
    this.#projection = projectionOf(this, options);
  }

  /** Changes how the world is seen, as for another camera. */
  setView(view: WorldView): void {
    this.#projection = projectionOf(this, view);
    this.regroup();
  }

  add<Child extends Widget>(child: Child, place: WorldPlace): Child {
    demand(this, 'place', place, checkPlace);
    this.#attach(new Sighting(child, { ...place }));
    return child;
  }

  /** Changes the parts of a child's place that are given. To move it, change its point instead. */
  update(child: Widget, change: Partial<WorldPlace>): void {
    demand(this, 'place', change, checkPlaceChange);
    const sighting = this.slotOf(child) as Sighting;
    sighting.place = { ...sighting.place, ...change, at: change.at ?? sighting.place.at };
    this.#syncArrow(sighting);
    this.regroup();
  }

  /** Shows a text that rises from a point and fades, as a damage number does. Its label is reused afterwards. */
  floatText(text: TextSource | number, options: FloatTextOptions): void {
    if (typeof text !== 'number') demand(this, 'text', text, checkText);
    demand(this, 'options', options, checkFloatText);
    if (!this.isAttached || this.isHidden) return;
    const { at, offset, color, fontSize, variant } = options;
    const start = typeof at === 'function' ? at : { x: at.x, y: at.y, z: at.z };
    const place: WorldPlace = { at: start, offset: offset && { ...offset }, overlap: 'allow' };
    const sighting = this.#texts.reuse() ?? new Sighting(new (this.constructor as typeof WorldLayer).Text(), place);
    Object.assign(sighting, { place, layer: TEXT_LAYER });
    this.#texts.start(sighting, options);
    Object.assign(sighting.child, { text: typeof text === 'number' ? `${text}` : text, color, fontSize, variant });
    if (!sighting.child.parent) this.#attach(sighting);
  }

  protected override doClaim(): Claim {
    return { width: 0, height: 0 };
  }

  protected override doResizeChildren(layerWidth: number): void {
    for (const sighting of this.#sightings) {
      const { child } = sighting;
      const width = Math.ceil(Math.max(child.claimedWidth, Math.min(child.preferredWidth, layerWidth)));
      const height = Math.ceil(child.claimHeightAt(width));
      sighting.size = { width, height };
      this.placeChild(child, { x: 0, y: 0, width, height });
    }
    const { arrowSize } = this;
    for (const arrow of this.#arrows.values())
      this.placeChild(arrow, { x: 0, y: 0, width: arrowSize, height: arrowSize });
  }

  protected override doRegroupChildren(): void {
    this.#follow();
  }

  protected override doChangeVisibility(): void {
    if (this.isHidden) this.#advanceTexts(Infinity);
    this.regroup();
    this.#syncFrames();
  }

  protected override doDetach(): void {
    this.#advanceTexts(Infinity);
  }

  /** The layer itself is never under the pointer, so whatever lies beneath it is. */
  protected override isUnderMouse(x: number, y: number): boolean {
    for (const { child, place, isShown } of this.#sightings)
      if (place.interactive && isShown && holdsPoint(rectIn(this, child.rect), x, y)) return true;
    return false;
  }

  #attach(sighting: Sighting): void {
    const onLink = () => {
      this.#sightings.add(sighting);
      return () => void this.#sightings.delete(sighting);
    };
    // Its place is unknown until it is measured, and until then it must not count as shown.
    this.attachChild(sighting.child, { slot: sighting, onLink, group: groupOfHidden(sighting) });
    this.#syncArrow(sighting);
    this.#syncFrames();
  }

  /** Only a marker that is in the layer has an arrow. */
  #syncArrow(sighting: Sighting): void {
    const arrow = this.#arrows.get(sighting);
    const needsOne = !!sighting.place.edge && this.#sightings.has(sighting);
    if (needsOne && !arrow) {
      this.#arrows.set(sighting, this.attachChild(new EdgeArrow(), { silent: true, group: HIDDEN_ARROW }));
      this.forwardStyles(this.#arrows.get(sighting)!, { color: 'arrowColor' });
    } else if (arrow && !needsOne) {
      this.#arrows.delete(sighting);
      if (arrow.parent === this) this.detachChild(arrow);
    }
  }

  protected override detachChild(child: Widget): void {
    const sighting = this.slotOf(child) as Sighting | undefined;
    super.detachChild(child);
    if (sighting) this.#syncArrow(sighting);
    this.#syncFrames();
  }

  /** Nothing tells the layer that the game has moved, so it looks in every frame for as long as there is anything to show. */
  #syncFrames(): void {
    const needsFrames = this.#sightings.size > 0 && !this.isHidden;
    if (needsFrames === !!this.#stopFollowing) return;
    this.#stopFollowing?.();
    this.#stopFollowing = needsFrames
      ? stopAll([
          this.startTimer(0, (elapsed) => this.#advanceTexts(elapsed)),
          beforePaint(this, () => this.#followOnce()),
        ])
      : null;
  }

  #advanceTexts(elapsed: number): void {
    const texts = this.#texts;
    if (!texts.isFlying) return;
    texts.advance(elapsed, !!Gui.of(this)?.reducedMotion);
    if (!texts.isFlying) for (const { child } of texts.idle) if (child.parent === this) this.detachChild(child);
  }

  /** Layout follows by itself, if there is any to do. */
  #followOnce(): void {
    this.#hasFollowed = false;
    // Out of sight it does not follow, and must not leave its children where they last were.
    if (this.visibleRect === null) this.#hideAll();
    else if (!this.#hasFollowed) this.#follow();
  }

  #follow(): void {
    this.#hasFollowed = true;
    const gui = Gui.of(this);
    const frame = gui && !this.isHidden && frameOf(this, gui, this.viewport === 'canvas');
    if (!frame) return this.#hideAll();
    const outlook = this.#outlookFrom(frame);
    const sightings = [...this.#sightings];
    const errors: unknown[] = [];
    for (const sighting of sightings) {
      try {
        sighting.look(outlook);
      } catch (error) {
        // One child whose point is gone must not stop the others.
        errors.push(error);
      }
    }
    resolveOverlaps(sightings, this.overlap);
    for (const sighting of sightings) if (sighting.child.parent === this) this.#show(sighting, frame);
    if (errors.length) throw errors[0];
  }

  #hideAll(): void {
    for (const sighting of this.#sightings) {
      sighting.isShown = false;
      setTrustedGroup(sighting.child, groupOfHidden(sighting));
    }
    for (const arrow of this.#arrows.values()) if (arrow.parent === this) this.setGroup(arrow, HIDDEN_ARROW);
  }

  #outlookFrom({ view, visible, safe }: LayerFrame): Outlook {
    const { scaleDepth, minScale, maxScale, fadeStart, fadeEnd, edgePadding } = this;
    return {
      projection: this.#projection,
      view,
      visible,
      edges: growBox({ ...safe }, -edgePadding, -edgePadding),
      arrowRoom: this.arrowSize,
      depth: { scaleDepth, minScale, maxScale, fadeStart, fadeEnd },
    };
  }

  #show(sighting: Sighting, frame: LayerFrame): void {
    const group = sighting.isShown ? groupOfShown(sighting, frame) : groupOfHidden(sighting);
    setTrustedGroup(sighting.child, group);
    const arrow = sighting.place.edge && this.#arrows.get(sighting);
    if (arrow && arrow.parent === this) this.setGroup(arrow, groupOfArrow(sighting, frame, this.arrowSize));
  }
}
