import { visibleBox } from '../core/coordinates.js';
import type { Node } from '../core/node.js';
import type { Overlay, Stage } from '../core/stage.js';
import { type EdgeBox, coverPixels, isEmpty, makeBox, rectOf } from '../geometry/rect.js';
import type { Matrix } from '../geometry/transform.js';
import { isSolid } from '../input/hit-test.js';
import { focusablesIn, inTabOrder } from '../input/navigation.js';
import type { CanvasPainter } from '../paint/canvas-painter.js';
import { boxesOf, childNodes, shownNodes } from './facts.js';

/** What the inspector can draw over a GUI. */
export type InspectorLayer = 'outlines' | 'repaints' | 'focusOrder' | 'solid';

export const LAYERS: readonly InspectorLayer[] = ['outlines', 'repaints', 'focusOrder', 'solid'];

/** A filled or outlined rectangle, in GUI coordinates. */
export interface DebugMark {
  readonly box: EdgeBox;
  readonly fill?: string;
  readonly line?: string;
  readonly text?: string;
}

/** The first three are those of `debugPlacementProblems`, made lighter. */
export const MARK_COLORS = {
  claimed: '#ff5c5c',
  assigned: '#ffd400',
  content: '#4da3ff',
  padding: '#6fdc8c',
  cells: '#e879f9',
};

const BADGE = 16;

export function marksOfWidget(node: Node): DebugMark[] {
  const boxes = boxesOf(node);
  if (!boxes) return [];
  const { padded, content, assigned, claimed } = boxes;
  const bands = [
    { ...padded, bottom: content.top },
    { ...padded, top: content.bottom },
    { ...content, left: padded.left, right: content.left },
    { ...content, left: content.right, right: padded.right },
  ];
  return [
    ...bands.map((box) => ({ box, fill: `${MARK_COLORS.padding}66` })),
    { box: content, fill: `${MARK_COLORS.content}40`, line: MARK_COLORS.content },
    ...childNodes(node).flatMap((child) =>
      child.hidden ? [] : { box: boxesOf(child)?.assigned ?? makeBox(), line: MARK_COLORS.cells },
    ),
    { box: assigned, line: MARK_COLORS.assigned },
    { box: claimed, line: MARK_COLORS.claimed },
  ];
}

export function marksOfLayer(layer: InspectorLayer, { root }: Stage, scope: Node): DebugMark[] {
  if (layer === 'outlines') return shownNodes(root).map((node) => ({ box: visibleBox(node), line: '#22d3eeb3' }));
  if (layer === 'solid')
    return shownNodes(root)
      .filter(isSolid)
      .map((node) => ({ box: visibleBox(node), fill: '#ff8c0040' }));
  if (layer === 'repaints') return [];
  return inTabOrder(focusablesIn(scope, scope)).flatMap((node, index) => {
    const box = visibleBox(node);
    const text = `${index + 1}`;
    return isEmpty(box)
      ? []
      : { box: makeBox(box.left, box.top, box.left + 9 + 7 * text.length, box.top + BADGE), fill: '#7c3aed', text };
  });
}

/** Draws marks above all widgets. It is outside the tree, so it changes no layout, focus or hit test. */
export class MarkOverlay implements Overlay {
  readonly #stage: Stage;
  readonly #find: () => DebugMark[];
  /** By their content, so that only those that change are repainted. */
  #marks = new Map<string, DebugMark>();

  constructor(stage: Stage, find: () => DebugMark[]) {
    this.#stage = stage;
    this.#find = find;
  }

  get areas(): EdgeBox[] {
    return [...this.#marks.values()].map(({ box }) => box);
  }

  updateOverlay(): void {
    const found = this.#find().filter(({ box }) => !isEmpty(coverPixels(box)));
    const [old, marks] = [this.#marks, new Map(found.map((mark) => [JSON.stringify(mark), mark]))];
    for (const [key, { box }] of [...old, ...marks]) if (old.has(key) !== marks.has(key)) this.#stage.damage(null, box);
    this.#marks = marks;
  }

  drawOverlay(painter: CanvasPainter, space: Matrix): void {
    const { view, resources } = this.#stage;
    painter.enter(space, 0, 0, view.width, view.height, makeBox(0, 0, view.width, view.height), 1);
    for (const { box, fill = null, line = null, text } of this.#marks.values()) {
      const { x, y, width, height } = rectOf(box);
      painter.fillRect(x, y, width, height, fill);
      painter.strokeRect(x, y, width, height, line);
      if (!text) continue;
      const font = resources.fonts.get({ fontName: 'monospace', fontSize: 11 / resources.fonts.scale });
      painter.drawText(font.measure(text), x + 4, y + 12, '#fff');
    }
    painter.leave();
  }
}
