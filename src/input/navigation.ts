import { toGui, visibleBox } from '../core/coordinates.js';
import { NODE, type Node } from '../core/node.js';
import { type Direction, pickInDirection } from '../geometry/directions.js';
import { type EdgeBox, isEmpty, makeBox } from '../geometry/rect.js';

export const boxInGui = (node: Node): EdgeBox => toGui(node, makeBox(0, 0, node.width, node.height));

const admitsFocus = (node: Node) =>
  !node.hidden && !node.disabled && node.values.focusable !== false && !node.extras.group.inert;

/** Whether focus could rest on a widget, or anywhere inside it. */
const isOpenToFocus = (node: Node, scope: Node): boolean => node.isWithin(scope) && node.path().every(admitsFocus);

export const canFocus = (node: Node, scope: Node): boolean =>
  node.values.focusable === true && isOpenToFocus(node, scope);

/** The focusable widgets from `top` down, in tree order, up to `most` of them. */
export function focusablesIn(top: Node, scope: Node, most = Infinity): Node[] {
  const found: Node[] = [];
  function visit(node: Node): void {
    if (node.values.focusable) found.push(node);
    // What is inside a control is part of it.
    if (node.values.focusable && !node.values.propagateMouseEvents) return;
    for (let child = node.first; child && found.length < most; child = child.nextSibling)
      if (admitsFocus(child)) visit(child);
  }
  if (isOpenToFocus(top, scope)) visit(top);
  return found;
}

export function inTabOrder(nodes: Node[]): Node[] {
  const orderOf = (node: Node) => node.values.tabOrder;
  return nodes.sort((a, b) => orderOf(a) - orderOf(b));
}

/** Where focus starts among these. */
export function firstOf(nodes: Node[]): Node | undefined {
  return nodes.find((node) => node.values.autofocus) ?? inTabOrder(nodes)[0];
}

/** The neighbour that the user set: a node, null for none, or undefined where geometry should decide. */
export function explicitNeighbor(from: Node, direction: Direction, scope: Node): Node | null | undefined {
  const widget = from.values.neighbors?.[direction];
  return widget && firstOf(focusablesIn(widget[NODE], scope));
}

/**
 * The widget that an arrow leads to. The search widens from container to container, so that a list is walked to its
 * end, scrolled away or not, before focus leaves it.
 */
export function spatialNeighbor(from: Node, direction: Direction, scope: Node): Node | undefined {
  const box = boxInGui(from);
  for (let area: Node | null = from; area; area = area === scope ? null : area.parent) {
    const wraps = area.values.wrapFocus;
    if (!wraps && !area.extras.clip && area !== scope) continue;
    const within = area;
    // What another container has scrolled away is not where it seems to be.
    const isElsewhere = (node: Node) => {
      for (let step = node; step !== within; step = step.parent!)
        if (step.extras.clip && !from.isWithin(step.parent!)) return isEmpty(visibleBox(node));
      return false;
    };
    const others = focusablesIn(area, scope).filter((node) => node !== from && !isElsewhere(node));
    const next =
      pickInDirection(box, direction, others, boxInGui) ??
      (wraps ? pickInDirection(box, direction, others, boxInGui, true) : undefined);
    if (next) return next;
  }
  return undefined;
}

/** Where focus was before its widget went. */
export interface LastPlace {
  readonly lineage: readonly Node[];
  readonly box: EdgeBox;
  /** When the GUI's child on that path was shown, and what had focus before it did. */
  readonly screenShownIn: number;
  readonly earlierSibling: Node | null;
}

/** Rounding makes equal distances differ by a pixel or two. */
const NEAR_ENOUGH = 4;

/** The nearest widget in the closest container that still has any. On a screen that is new, the first. */
export function successorOf(
  { lineage: path, box, screenShownIn, earlierSibling: before }: LastPlace,
  scope: Node,
  epoch: number,
): Node | undefined {
  const distanceTo = (node: Node) => {
    const { left, top, right, bottom } = boxInGui(node);
    return Math.hypot(left + right - box.left - box.right, top + bottom - box.top - box.bottom);
  };
  for (const ancestor of [...path].reverse().concat(scope)) {
    const nodes = focusablesIn(ancestor, scope);
    if (!nodes.length) continue;
    if (nodes.includes(path.at(-1)!)) return path.at(-1);
    const least = nodes.reduce((distance, node) => Math.min(distance, distanceTo(node)), Infinity);
    const nearest = nodes.filter((node) => distanceTo(node) <= least + NEAR_ENOUGH).at(-1)!;
    if (ancestor === path.at(-2)) return nearest;
    const fresh = nodes.filter(({ shownIn }) => shownIn === epoch);
    if (nearest.shownIn === epoch || (!ancestor.parent && fresh.length)) return firstOf(fresh);
    // A menu that came up over a HUD gives focus back, and does not leave it on the HUD.
    if (!ancestor.parent && nearest.shownIn < screenShownIn) return nodes.find((node) => node === before);
    return nearest;
  }
  return undefined;
}
