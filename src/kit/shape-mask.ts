import { type Node, NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { makeBox, type Rect } from '../geometry/rect.js';
import { imageOfShape, type MaskShape, paintShape, rectOfShape, shapeHolds } from '../paint/mask-shape.js';

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Cuts a widget and its descendants to a shape as they are drawn, and says where the shape is for hit testing. */
export class ShapeMask {
  readonly #node: Node;
  readonly #shape: () => MaskShape;

  constructor(owner: Widget, shape: () => MaskShape) {
    const node = (this.#node = owner[NODE]);
    this.#shape = shape;
    node.ownExtras.mask = (painter, matrix) => {
      // This way of blending clears all that it does not paint, as far as the clip goes.
      painter.pen.applyClip();
      painter.pen.context.globalCompositeOperation = 'destination-in';
      painter.enter(matrix, 0, 0, node.width, node.height, makeBox(0, 0, node.width, node.height), 1);
      paintShape(painter, shape());
    };
  }

  /** The clip to give the children in `doRegroupChildren`. While its image is loading, a shape lets nothing through. */
  get clip(): Rect {
    const node = this.#node;
    const shape = this.#shape();
    const image = imageOfShape(shape);
    const isLoading = !!image && !node.stage?.resources.measureImage(node, image);
    return isLoading ? NOWHERE : rectOfShape(shape, node);
  }

  /** The answer for `isUnderMouse`. */
  holds(x: number, y: number): boolean {
    const node = this.#node;
    return !!node.stage && shapeHolds(this.#shape(), node, x, y, node.stage.platform);
  }
}
