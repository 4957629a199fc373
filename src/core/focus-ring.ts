import { type EdgeBox, coverPixels, intersect, makeBox, type Rect } from '../geometry/rect.js';
import { invert, type Matrix, multiply, scaling, translation } from '../geometry/transform.js';
import type { CanvasPainter } from '../paint/canvas-painter.js';
import { toGui } from './coordinates.js';
import { report } from './events.js';
import type { Node } from './node.js';
import type { Overlay, Stage } from './stage.js';

/** The shape that a focus ring goes round, in the widget's coordinates. */
export interface FocusShape extends Rect {
  /** One radius, or four clockwise from the top left. */
  readonly radius?: number | readonly number[];
}

const GAP = 2;
const WIDTH = 2;
/** A dark edge on both sides keeps the ring visible over any scene. */
const EDGE = 1;
const EDGE_COLOR = '#000000a6';
const REACH = GAP + WIDTH + EDGE;

interface Ring {
  readonly shape: FocusShape;
  readonly color: string;
  readonly opacity: number;
  /** From the widget's coordinates to the GUI's. */
  readonly matrix: Matrix;
  /** All that shows of it, in the GUI's coordinates. */
  readonly deviceArea: EdgeBox;
}

function ringOf(node: Node, opacity: number): Ring | null {
  const color = node.values.focusRingColor;
  const shape = color && node.hooks.doShapeFocus(node.width, node.height);
  if (!shape) return null;
  const { x, y, width, height } = shape;
  const area = toGui(node, makeBox(x - REACH, y - REACH, x + width + REACH, y + height + REACH));
  let matrix = scaling(1);
  for (const step of node.path()) {
    matrix = multiply(multiply(matrix, translation(step.x, step.y)), step.extras.matrix ?? scaling(1));
    opacity *= step.extras.opacity;
    if (step.extras.clip) intersect(area, toGui(step.parent, { ...step.extras.clip }));
  }
  return invert(matrix) ? { shape, color, opacity, matrix, deviceArea: coverPixels(area) } : null;
}

/** Draws the ring above all widgets, so that neighbours cannot hide it and no widget needs code for it. */
export class FocusRing implements Overlay {
  node: Node | null = null;
  readonly #stage: Stage;
  #ring: Ring | null = null;
  /** The widget that it was last worked out for, and when it came to that. */
  #ringed: Node | null = null;
  #cameAt = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get areas(): EdgeBox[] {
    return this.#ring ? [this.#ring.deviceArea] : [];
  }

  updateOverlay(): void {
    let ring = null;
    try {
      ring = this.node && ringOf(this.node, this.#fadeIn(this.node));
    } catch (error) {
      report(this.#stage, error, this.node!);
    }
    this.#ringed = this.node;
    if (ring === this.#ring || JSON.stringify(ring) === JSON.stringify(this.#ring)) return;
    for (const shown of [this.#ring, ring]) if (shown) this.#stage.damage(null, shown.deviceArea);
    this.#ring = ring;
  }

  drawOverlay(painter: CanvasPainter, space: Matrix): void {
    if (!this.#ring) return;
    const { shape, color, opacity, matrix, deviceArea: area } = this.#ring;
    const { x, y, width, height, radius = 0 } = shape;
    const line = (outline: string, reach: number, outlineWidth: number) => {
      const corners = [radius].flat().map((corner) => corner && corner + reach);
      const appearance = { outline, outlineWidth, radius: corners.length === 1 ? corners[0] : corners };
      painter.drawAppearance(appearance, x - reach, y - reach, width + 2 * reach, height + 2 * reach);
    };
    painter.pushClip(space, 0, 0, area);
    painter.enter(
      multiply(space, matrix),
      0,
      0,
      width,
      height,
      makeBox(x - REACH, y - REACH, x + width + REACH, y + height + REACH),
      opacity,
    );
    line(EDGE_COLOR, REACH, WIDTH + 2 * EDGE);
    line(color, REACH - EDGE, WIDTH);
    painter.leave();
    painter.pen.popClip();
  }

  /** As the player moves it on, it fades in as a background does. It starts half there, so that a quick player never loses it. */
  #fadeIn(node: Node): number {
    const stage = this.#stage;
    const { now } = stage.clock;
    if (node !== this.#ringed) this.#cameAt = this.#ringed && stage.input!.device ? now : -Infinity;
    const share = (now - this.#cameAt) / (node.values.fadeDuration as number);
    if (!(share < 1) || (stage.root.widget as { reducedMotion?: boolean }).reducedMotion) return 1;
    stage.clock.after(0, () => stage.wake());
    return (1 + share) / 2;
  }
}
