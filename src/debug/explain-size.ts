import { hasPlace } from '../core/coordinates.js';
import type { Claim, Node } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { SHARES } from '../geometry/alignment.js';
import { Box } from '../widgets/containers/box.js';
import { FirstFit } from '../widgets/containers/first-fit.js';
import { LinearBox } from '../widgets/containers/linear-box.js';
import { VBox } from '../widgets/containers/vbox.js';
import { capOf, nodeOf, shortNumber } from './facts.js';

/** The node keeps its claim only with the size hint in it, so the widget is asked again, as a pass would ask. */
function claimOf(node: Node): Claim {
  const stage = node.stage!;
  const { inPass } = stage;
  stage.inPass = true;
  try {
    const claim = node.hooks.doClaim();
    return node.flexible || node.extras.limits.ratio
      ? { ...claim, height: node.hooks.doClaimHeight(node.width) }
      : claim;
  } finally {
    stage.inPass = inPass;
  }
}

function contentOf({ values, info, childCount, first }: Node): string {
  const hasPadding = !!values.contentPadding;
  const isText = info.styles.has('text') && !!values.text && childCount < 2 && !first?.first;
  if (isText) return hasPadding ? 'its text and content padding need' : 'its text needs';
  return childCount > 1 && values.propagateMouseEvents ? 'its children need' : 'its content needs';
}

/** What limits the cell, where that is a percentage or has a maximum. */
function trackOf({ widget }: Node, axis: 0 | 1): string {
  const box = widget.parent;
  if (!(box instanceof LinearBox)) return '';
  const isColumn = box instanceof VBox || (box instanceof Box && box.orientation === 'vertical');
  if (isColumn !== (axis === 1)) return '';
  const size = box.getCellSize(widget);
  if (typeof size === 'object') return size.max === undefined ? '' : `, in a cell of at most ${size.max}`;
  return `${size}`.endsWith('%') ? `, in a cell of ${size}` : '';
}

function explainWhen(node: Node): string {
  const names = [...(node.extras.covered?.keys() ?? [])];
  return names.length ? ` A "when" rule gives it ${names.join(', ')}.` : '';
}

function explainAxis(node: Node, axis: 0 | 1, claim: Claim): string {
  const { alignment, sizeHint } = node.values;
  const [size, assigned, need] = axis
    ? [node.height, node.assignedHeight, claim.height]
    : [node.width, node.assignedWidth, claim.width];
  const needs = `${contentOf(node)} ${shortNumber(need)}`;
  const least = Math.max(need, sizeHint[axis]);
  const limits = sizeHint[axis] > need ? `its size hint is ${shortNumber(sizeHint[axis])}, and ${needs}` : needs;
  const { ratio } = node.extras.limits;
  const cap = capOf(node, axis);
  const claimed = axis ? node.leastHeight : node.leastWidth;
  const cause = () => {
    if (typeof alignment === 'function') return `its alignment function; ${limits}`;
    if (size > cap) return `${needs}, which beats its maxSize of ${cap}`;
    if (size === cap) return `its maxSize; ${limits}`;
    if (ratio)
      return `its aspectRatio of ${+ratio.toFixed(2)}${size > claimed ? ', as large as there is room for' : ''}; ${limits}`;
    if (size <= Math.ceil(least) && node.parent) return sizeHint[axis] > need ? `its size hint; ${needs}` : needs;
    if (SHARES[alignment][axis] !== null)
      return `as near as there is room for to the ${shortNumber(node.preferredWidth)} that it prefers; ${limits}`;
    const room = node.parent
      ? `the ${assigned} that its ${node.parent.info.name} gives it${trackOf(node, axis)}`
      : 'the canvas';
    return `it fills ${room}${size < assigned ? ', less its padding' : ''}; ${limits}`;
  };
  return `${size} ${axis ? 'tall' : 'wide'}: ${cause()}.${size > assigned ? ` It is given only ${assigned}.` : ''}`;
}

/** Why a widget is as wide and as tall as it is, in a sentence each: "220 wide: its size hint; its text needs 74." */
export function explainSize(widget: Widget): string {
  const node = nodeOf('explainSize', widget);
  if (!node.stage) return 'It has no size: it is in no GUI.';
  if (!hasPlace(node)) return 'It has no size: it, or an ancestor, is collapsed.';
  if (node.parent?.widget instanceof FirstFit && node.extras.group.hidden)
    return `It is hidden: its FirstFit has ${node.parent.width} × ${node.parent.height}, and shows another child. It claims ${shortNumber(node.claimedWidth)} × ${shortNumber(node.claimedHeight)}.`;
  if (node.assignedWidth < 0) return 'It has no size: its parent has not placed it.';
  const claim = claimOf(node);
  return `${explainAxis(node, 0, claim)} ${explainAxis(node, 1, claim)}${explainWhen(node)}`;
}
