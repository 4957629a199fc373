import { visibleBox } from '../core/coordinates.js';
import { listens } from '../core/events.js';
import type { Node } from '../core/node.js';
import type { Stage } from '../core/stage.js';
import type { Widget } from '../core/widget.js';
import { checkFields, checkSize, demand } from '../errors.js';
import { intersect, isEmpty, overlaps, rectOf } from '../geometry/rect.js';
import { type Gui, RUNTIME } from '../gui/gui.js';
import { describe } from '../input/access-tree.js';
import { boxInGui, canFocus } from '../input/navigation.js';
import { scrollControllerOf } from '../kit/scrollers.js';
import { Box } from '../widgets/containers/box.js';
import { Popup } from '../widgets/popups/popup.js';
import { Window } from '../widgets/popups/window.js';
import { ScrollBar } from '../widgets/scrolling/scroll-bar.js';
import { Label } from '../widgets/text/label.js';
import { Checkbox } from '../widgets/toggles/checkbox.js';
import { capOf, shortNumber, shownNodes, stageOf } from './facts.js';
import { reachableByPad } from './reach.js';

export interface LayoutProblem {
  readonly kind: 'truncated' | 'overflow' | 'overlap' | 'smallTarget' | 'unreachable' | 'unnamed';
  readonly widget: Widget;
  /** The widget's path, what is wrong, and what to do. */
  readonly message: string;
}

export interface LintOptions {
  /** The least width and height of a control, in CSS pixels. The default, 24, is that of WCAG 2.2 AA. */
  readonly minTargetSize?: number;
}

type Finding = readonly [kind: LayoutProblem['kind'], node: Node, problem: string];

/** What a player operates. The parts of a control, and its tabs, are reached through it. */
function isControl(node: Node): boolean {
  const { focusable } = node.values;
  const isOwner = ({ values }: Node) => !values.propagateMouseEvents || (values.focusable && focusable === false);
  if (!node.parent || node.parent.path().some(isOwner) || scrollControllerOf(node.widget)) return false;
  if (node.path().some(({ extras }) => extras.group.inert)) return false;
  // A pane's own bars have no role, and a game's bar need not be a ScrollBar.
  if (!focusable && (node.widget instanceof ScrollBar || describe(node)?.role === 'scrollbar')) return false;
  // A container may listen for the clicks of the controls in it.
  return focusable === true || (listens(node, 'click') && !shownNodes(node).some(({ values }) => values.focusable));
}

function* findTruncated(nodes: readonly Node[]): Generator<Finding> {
  for (const node of nodes) {
    if (node.widget instanceof Label && node.widget.isTruncated)
      yield ['truncated', node, 'its text is cut short. Give it more room, or let it wrap.'];
  }
}

function* findOverflow({ view }: Stage, nodes: readonly Node[]): Generator<Finding> {
  for (const { extras, parent } of nodes) {
    const { fit } = extras;
    if (!fit?.overflow) continue;
    const { culprit, width, height } = fit.overflow;
    const subject = parent ? 'its dialog or popup' : 'the GUI';
    const result = fit.scale < 1 ? `is scaled to ${Math.round(fit.scale * 100)}%` : 'is clipped';
    const sizes = `${shortNumber(width)} × ${shortNumber(height)} on a canvas of ${shortNumber(view.width)} × ${shortNumber(view.height)}`;
    yield [
      'overflow',
      culprit,
      `${subject} claims ${sizes}, mostly for this, and ${result}. Make it smaller, or let it scroll.`,
    ];
  }
  for (const node of nodes) {
    const { width, height, assignedWidth, assignedHeight } = node;
    if (node.parent && assignedWidth >= 0 && (width > assignedWidth + 1 || height > assignedHeight + 1))
      yield [
        'overflow',
        node,
        `it needs ${width} × ${height}, and is given ${assignedWidth} × ${assignedHeight}. Give it a larger cell.`,
      ];
  }
}

function* findBeatenCaps(nodes: readonly Node[]): Generator<Finding> {
  for (const node of nodes) {
    for (const [axis, size, word] of [
      [0, node.width, 'wide'],
      [1, node.height, 'tall'],
    ] as const) {
      const cap = capOf(node, axis);
      if (size > cap + 1)
        yield [
          'overflow',
          node,
          `it claims to be ${size} ${word}, which beats its maxSize of ${cap}. Raise that, or let its content wrap or scroll.`,
        ];
    }
  }
}

/** The cells of such a box, as the cards of a hand, are meant to lie over each other. */
function shareOverlappingBox(one: Node, other: Node): boolean {
  const box = one
    .path()
    .reverse()
    .find((node) => other.isWithin(node))?.widget;
  return box instanceof Box && (box.maxOverlap > 0 || box.cellPadding < 0);
}

function* findOverlaps(controls: readonly Node[]): Generator<Finding> {
  // Windows and popups are meant to lie over things.
  const floatOf = (node: Node) => node.path().find(({ widget }) => widget instanceof Window || widget instanceof Popup);
  const placed = controls
    .map((node) => ({ node, box: visibleBox(node), float: floatOf(node) }))
    .filter(({ box }) => !isEmpty(box));
  placed.sort((a, b) => a.box.left - b.box.left);
  for (const [index, { node, box, float }] of placed.entries()) {
    for (let at = index + 1; at < placed.length && placed[at]!.box.left < box.right; at++) {
      const other = placed[at]!;
      if (other.float !== float || !overlaps(box, other.box) || node.isWithin(other.node) || other.node.isWithin(node))
        continue;
      const { width, height } = rectOf(intersect({ ...box }, other.box));
      if (width >= 1 && height >= 1 && !shareOverlappingBox(node, other.node))
        yield ['overlap', other.node, `it overlaps ${node.widget}, by ${shortNumber(width)} × ${shortNumber(height)}.`];
    }
  }
}

function* findSmall(controls: readonly Node[], cssPerPixel: number, least: number): Generator<Finding> {
  // As in WCAG, a link in a sentence is as small as its text.
  for (const node of controls.filter((each) => describe(each)?.role !== 'link')) {
    const { width, height } = rectOf(boxInGui(node));
    const sizes = [width * cssPerPixel, height * cssPerPixel];
    if (sizes.some((size) => size < least - 0.01))
      yield [
        'smallTarget',
        node,
        `it is ${sizes.map(shortNumber).join(' × ')} CSS pixels, and a finger needs ${least}. Give it a sizeHint.`,
      ];
  }
}

function* findUnreachable({ shortcuts }: Stage, scope: Node, controls: readonly Node[]): Generator<Finding> {
  const reached = reachableByPad(scope);
  const hasPadShortcut = (node: Node) =>
    [...shortcuts].some((each) => each.node === node && /^(Pad|[a-z]{2})/.test(each.keys));
  for (const node of controls) {
    const isOptedOut = node.path().some(({ values }) => values.focusable === false);
    // A list and a row of tabs move focus by themselves.
    const isManaged = /^(tab|option|listitem|gridcell)$/.test(describe(node)?.role ?? '');
    if (reached.has(node) || node.disabled || isOptedOut || isManaged || hasPadShortcut(node)) continue;
    const cause = canFocus(node, scope)
      ? 'no direction leads to it. Set "neighbors" on a control beside it.'
      : 'it takes clicks, but not focus. Set focusable: true.';
    yield ['unreachable', node, `a gamepad cannot reach it: ${cause}`];
  }
}

function* findUnnamed(controls: readonly Node[]): Generator<Finding> {
  for (const node of controls) {
    const isSilenced = node
      .path()
      .some(({ values, extras }) => values.accessibleRole === 'none' || extras.group.accessible === false);
    const { name, role } = describe(node) ?? {};
    // As in ARIA, a row is named by what it holds.
    const isNamedByContent =
      (!role || role === 'row' || role === 'treeitem') && shownNodes(node).some((inner) => describe(inner)?.name);
    if (!isSilenced && !name?.trim() && !isNamedByContent)
      yield ['unnamed', node, 'a screen reader has no name for it. Give it an accessibleName.'];
  }
}

/** What a designer would miss in the GUI as it stands. Under a modal, only the controls in that are looked at. */
export function lintLayout(gui: Gui, options: LintOptions = {}): LayoutProblem[] {
  const stage = stageOf('lintLayout', gui);
  demand('lintLayout', 'options', options, (value) => checkFields(value, { minTargetSize: checkSize }));
  stage.settle();
  const { input, metrics } = gui[RUNTIME];
  const { scope } = input.focusManager;
  const nodes = shownNodes(stage.root);
  const proxies = new Set(nodes.flatMap(({ widget }) => (widget instanceof Checkbox ? [...widget.$proxies] : [])));
  const controls = shownNodes(scope).filter((node) => isControl(node) && !proxies.has(node.widget));
  const findings = [
    ...findTruncated(nodes),
    ...findOverflow(stage, nodes),
    ...findBeatenCaps(nodes),
    ...findOverlaps(controls),
    ...findSmall(controls, stage.view.deviceScale / metrics.deviceRatio, options.minTargetSize ?? 24),
    ...findUnreachable(stage, scope, controls),
    ...findUnnamed(controls),
  ];
  return findings.map(([kind, { widget }, problem]) => ({ kind, widget, message: `${widget}: ${problem}` }));
}
