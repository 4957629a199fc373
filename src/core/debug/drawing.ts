import { type EdgeBox, encloses, intersect, isEmpty, makeBox, overlaps } from '../../geometry/rect.js';
import { paintOrderOf } from '../child-index.js';
import { toGui } from '../coordinates.js';
import type { Node } from '../node.js';

const rectBox = (node: Node) => makeBox(0, 0, node.width, node.height);

/** The first widget from `node` down that shows and passes the test. */
function findShown(node: Node, test: (node: Node) => boolean): Node | undefined {
  if (node.concealed) return undefined;
  if (test(node)) return node;
  for (let child = node.first; child; child = child.nextSibling) {
    const found = findShown(child, test);
    if (found) return found;
  }
  return undefined;
}

function whyHidden(node: Node, who: string): string | undefined {
  if (node.collapsed) return `it is hidden, because ${who} is collapsed. Set collapsed = false on that.`;
  if (node.extras.selfHidden) return `it is hidden, because hide() was called on ${who}. Call unhide() on that.`;
  if (node.extras.group.hidden)
    return `it is hidden, because ${node.parent!.widget} is not showing ${who}. Change the state of that.`;
  return undefined;
}

function whyNoSize(path: readonly Node[], axis: 'width' | 'height'): string {
  const unplaced = path.find((node) => node.assignedWidth < 0);
  if (unplaced)
    return `it has no size: ${unplaced.parent!.widget} never placed its child. Call placeChild() in its doResizeChildren().`;
  let top = path.length - 1;
  while (top > 0 && path[top - 1]![axis] === 0) top--;
  const squeezed = top < path.length - 1 ? `, so ${path[top]!.widget} shrinks to nothing around it` : '';
  return `it has no size: it claims a ${axis} of 0${squeezed}. Give it content or a sizeHint, or a "fill" alignment in a cell that expands.`;
}

function findCover(path: readonly Node[], visible: EdgeBox): Node | undefined {
  const covers = (node: Node) =>
    !isEmpty(node.ink) &&
    node.path().every(({ extras }) => extras.opacity === 1) &&
    encloses(toGui(node, { ...node.ink }, true), visible);
  for (const node of path.slice(1)) {
    const siblings = paintOrderOf(node.parent!);
    for (const later of siblings.slice(siblings.indexOf(node) + 1)) {
      const cover = findShown(later, covers);
      if (cover) return cover;
    }
  }
  return undefined;
}

function* reasons(node: Node): Generator<string> {
  const { stage } = node;
  const path = node.path();
  const who = (other: Node) => (other === node ? 'it' : `its ancestor ${other.widget}`);
  if (!stage) return yield `it is not attached to a GUI. Add ${who(path[0]!)} to one.`;
  stage.settle();

  for (const other of path) {
    const reason = whyHidden(other, who(other));
    if (reason) yield reason;
    if (other.extras.opacity === 0) yield `it is transparent, because ${who(other)} has an opacity of 0.`;
  }
  if (node.hidden) return;
  if (findShown(node, ({ extras }) => extras.awaitsImage)) yield 'an image in it is still loading, or has failed.';
  if (!node.width || !node.height) return yield whyNoSize(path, node.width ? 'height' : 'width');

  const whole = toGui(node, rectBox(node));
  if (isEmpty(whole)) return yield 'it has no size, because a transform scales it to 0.';
  const visible = { ...whole };
  for (const other of path) {
    if (!other.extras.clip || !isEmpty(intersect(visible, toGui(other.parent, { ...other.extras.clip })))) continue;
    return yield `it is clipped away by ${other.parent!.widget}. Scroll to it, or move it inside the clip.`;
  }
  const canvas = makeBox(0, 0, stage.view.width, stage.view.height);
  if (!overlaps(visible, canvas)) {
    return yield `it is off screen, at ${Math.round(whole.left)}, ${Math.round(whole.top)} on a canvas of ${stage.view.width} × ${stage.view.height}.`;
  }
  const cover = findCover(path, intersect(visible, canvas));
  if (cover) yield `it is covered by ${cover.widget}, which is drawn later. Add it after that, or in a higher layer.`;
  if (!findShown(node, (other) => !isEmpty(other.ink))) {
    yield 'it has nothing to draw: no text, colour, loaded image or doDraw() in it or in a visible child.';
  }
}

export function findDrawingProblems(node: Node): string[] {
  return [...reasons(node)].map((reason) => `${node.widget}: ${reason}`);
}
