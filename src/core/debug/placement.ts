import { checkFields, demand } from '../../errors.js';
import { type EdgeBox, coverPixels, makeBox, rectOf, sameBox, unite } from '../../geometry/rect.js';
import type { Matrix } from '../../geometry/transform.js';
import type { CanvasPainter } from '../../paint/canvas-painter.js';
import { checkColor, type Color } from '../../paint/color.js';
import type { TextRun } from '../../text/font.js';
import { hasPlace, toGui } from '../coordinates.js';
import { settledHeight } from '../default-layout.js';
import { whileAttached } from '../event-tools.js';
import { NO_LIMITS, type Node } from '../node.js';
import type { Overlay, Stage } from '../stage.js';

/** Null leaves a rectangle out. */
export interface PlacementColors {
  /** The least that the widget needs, padding included. The default is red. */
  readonly claimed?: Color;
  /** What its parent gave it. The default is yellow. */
  readonly assigned?: Color;
  /** Its rect. The default is blue. */
  readonly content?: Color;
}

interface Outline {
  readonly box: EdgeBox;
  readonly color: Color;
  readonly caption: TextRun;
}

const LINE = 2;
const ROW = 15;
const SWATCH = 8;
const MARGIN = 5;

/** Moves each edge inwards until it lies on none of the earlier boxes' edges. */
function clearOf(earlier: readonly Outline[], box: EdgeBox): EdgeBox {
  for (const [edge, step] of [
    ['left', LINE],
    ['top', LINE],
    ['right', -LINE],
    ['bottom', -LINE],
  ] as const) {
    while (earlier.some((other) => Math.abs(other.box[edge] - box[edge]) < LINE)) box[edge] += step;
  }
  // A widget with no size is the one most in need of an outline.
  box.right = Math.max(box.right, box.left + LINE);
  box.bottom = Math.max(box.bottom, box.top + LINE);
  return box;
}

class PlacementOverlay implements Overlay {
  readonly #node: Node;
  readonly #stage: Stage;
  readonly #colors: Required<PlacementColors>;
  #outlines: Outline[] = [];
  #legend = makeBox();

  constructor(node: Node, stage: Stage, colors: Required<PlacementColors>) {
    this.#node = node;
    this.#stage = stage;
    this.#colors = colors;
  }

  get areas(): EdgeBox[] {
    return [...this.#outlines.map(({ box }) => box), this.#legend];
  }

  updateOverlay(): void {
    const outlines = hasPlace(this.#node) ? this.#measure() : [];
    const legend = this.#placeLegend(outlines);
    const unchanged = (outline: Outline, index: number) =>
      sameBox(outline.box, outlines[index]!.box) && outline.caption.text === outlines[index]!.caption.text;
    if (outlines.length === this.#outlines.length && this.#outlines.every(unchanged) && sameBox(legend, this.#legend))
      return;
    this.damage();
    this.#outlines = outlines;
    this.#legend = legend;
    this.damage();
  }

  damage(): void {
    for (const box of this.areas) this.#stage.damage(null, box);
  }

  drawOverlay(painter: CanvasPainter, space: Matrix): void {
    const { width, height } = this.#stage.view;
    painter.enter(space, 0, 0, width, height, makeBox(0, 0, width, height), 1);
    for (const { box, color } of this.#outlines) {
      painter.strokeRect(box.left, box.top, box.right - box.left, box.bottom - box.top, color, LINE);
    }
    const legend = rectOf(this.#legend);
    painter.fillRect(legend.x, legend.y, legend.width, legend.height, '#14161ce6');
    this.#outlines.forEach(({ color, caption }, row) => {
      const middle = legend.y + MARGIN + (row + 0.5) * ROW;
      painter.fillRect(legend.x + MARGIN, middle - SWATCH / 2, SWATCH, SWATCH, color);
      painter.drawText(caption, legend.x + 2 * MARGIN + SWATCH, middle + SWATCH / 2, '#fff');
    });
    painter.leave();
  }

  #measure(): Outline[] {
    const node = this.#node;
    const font = this.#stage.resources.fonts.get({ fontName: 'monospace', fontSize: 11 });
    const outlines: Outline[] = [];
    const add = (
      name: keyof PlacementColors,
      from: Node | null,
      x: number,
      y: number,
      width: number,
      height: number,
    ) => {
      const color = this.#colors[name];
      const box = clearOf(outlines, coverPixels(toGui(from, makeBox(x, y, x + width, y + height))));
      const isLimited = name === 'content' && node.extras.limits !== NO_LIMITS;
      const caption = font.measure(
        `${name.padEnd(8)} ${+width.toFixed(1)} × ${+height.toFixed(1)}${isLimited ? ' (limited)' : ''}`,
      );
      if (color) outlines.push({ box, color, caption });
    };
    const { assignedX, assignedY, assignedWidth, assignedHeight, ownPadding: padding } = node;
    // The root is assigned the canvas, at the scale that it is shown at.
    if (!node.parent) add('assigned', node, -node.x, -node.y, assignedWidth, assignedHeight);
    else add('assigned', node.parent, assignedX, assignedY, Math.max(0, assignedWidth), assignedHeight);
    add('claimed', node, -padding.left, -padding.top, node.claimedWidth, settledHeight(node));
    add('content', node, 0, 0, node.width, node.height);
    return outlines;
  }

  /** Below the widget if there is room, else above it, and always on the canvas. */
  #placeLegend(outlines: readonly Outline[]): EdgeBox {
    if (!outlines.length) return makeBox();
    const width = Math.ceil(Math.max(...outlines.map(({ caption }) => caption.width))) + 3 * MARGIN + SWATCH;
    const height = outlines.length * ROW + 2 * MARGIN;
    const near = outlines.slice(-2).reduce((all, { box }) => unite(all, box), makeBox());
    const clamp = (start: number, most: number) => Math.max(0, Math.min(start, Math.floor(most)));
    const fitsBelow = near.bottom + LINE + height <= this.#stage.view.height;
    const inside = near.top - LINE - height < 0;
    const top = fitsBelow ? near.bottom + LINE : inside ? near.bottom - 4 * LINE - height : near.top - LINE - height;
    const x = clamp(near.left + (!fitsBelow && inside ? 4 * LINE : 0), this.#stage.view.width - width);
    const y = clamp(top, this.#stage.view.height - height);
    return makeBox(x, y, x + width, y + height);
  }
}

export function showPlacement(node: Node, colors: PlacementColors): () => void {
  demand(node.widget, 'colors', colors, (value) =>
    checkFields(value, { claimed: checkColor, assigned: checkColor, content: checkColor }),
  );
  const { claimed = 'red', assigned = 'yellow', content = 'blue' } = colors;
  return whileAttached(node, (stage) => {
    const overlay = new PlacementOverlay(node, stage, { claimed, assigned, content });
    stage.overlays.add(overlay);
    stage.wake();
    return () => {
      stage.overlays.delete(overlay);
      overlay.damage();
      stage.wake();
    };
  });
}
