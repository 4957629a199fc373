import {
  type Check,
  checkBoolean,
  checkFields,
  checkFraction,
  checkNumber,
  demand,
  show,
  UsageError,
} from '../errors.js';
import { checkRect, makeBox } from '../geometry/rect.js';
import { checkTransform } from '../geometry/transform.js';
import { noteEdit } from './child-index.js';
import { emit, notify } from './events.js';
import { announceInherited, inherit, refreshInherited, undraw } from './inherited.js';
import { DEFAULT_GROUP, type Group, NO_EXTRAS, NODE, type Node } from './node.js';
import type { Stage } from './stage.js';
import { BOUNDS, CLAIM, EVERYTHING, GROUPED, mark, pruneStale, REGROUP, SHIFTED } from './stale.js';
import { refreshFollowers } from './style/live.js';
import { frozen, sameValue } from './style/plain-data.js';
import { demandThemable, refreshSheet, themeOf } from './style/theming.js';
import { demandNoStrayFields, forwardStyles } from './style/write.js';
import type { Widget } from './widget.js';

/** The passes recurse, and this many levels fit the call stack of every engine. */
const MOST_LEVELS = 1000;

export interface AttachOptions {
  /** The child to go in front of. The default is the end. */
  readonly before?: Widget | null;
  /** Children to detach, once the new one is known to be acceptable. */
  readonly replace?: readonly Widget[];
  readonly group?: Group;
  /** Sends no `attachChild` or `detachChild`. A constructor needs it, since a subclass is not ready for its methods to run. */
  readonly silent?: boolean;
  /** Whatever the parent wants to remember about the child, such as its cell. */
  readonly slot?: unknown;
  /**
   * For the parent's own records, which must be right before any handler runs. It is called once the child is in place,
   * and what it returns is called, on the parent, once the child is gone. Neither may throw or change the tree.
   */
  readonly onLink?: () => () => void;
}

export function demandWidget(parent: Node, value: unknown): Node {
  const node = (value as Widget | null | undefined)?.[NODE];
  if (node) return node;
  const fix = typeof value === 'function' ? 'Make one with "new".' : 'Give a widget, such as new Label("Text").';
  throw new UsageError(parent.widget, `${show(value)} is not a widget. ${fix}`);
}

export function demandChild(parent: Node, value: unknown): Node {
  const child = demandWidget(parent, value);
  if (child.parent === parent) return child;
  throw new UsageError(
    parent.widget,
    `${child.widget} is not one of its children. Use the widget that holds it, its "parent".`,
  );
}

function demandEditable({ stage, widget }: Node): void {
  if (stage?.drawing) throw new UsageError(widget, 'the tree cannot change during doDraw. Change it in a handler.');
}

function countLevels(node: Node): number {
  node.levels = 1;
  for (let child = node.first; child; child = child.nextSibling)
    node.levels = Math.max(node.levels, countLevels(child) + 1);
  return node.levels;
}

function demandAttachable(parent: Node, child: Node): void {
  const refuse = (problem: string) => new UsageError(parent.widget, `cannot take ${child.widget}: ${problem}`);
  if (parent.stage?.destroyed) throw refuse('the GUI has been destroyed. Make a new one.');
  let depth = 0;
  for (let node: Node | null = parent; node; node = node.parent, depth++) {
    if (node === child) throw refuse('a widget inside itself would be a cycle.');
  }
  if (child.parent) throw refuse('it already has a parent. Remove it first.');
  if (child.stage) throw refuse('a Gui is always the root. Use a Stack.');
  if (depth + child.levels > MOST_LEVELS && depth + countLevels(child) > MOST_LEVELS) {
    throw refuse('that passes the limit of 1,000 levels of nesting. Use one container.');
  }
  demandNoStrayFields(child);
  if (parent.stage) demandThemable(child, themeOf(child, parent.sheet.theme));
}

const childrenChanged = (parent: Node) => mark(parent, CLAIM | REGROUP | BOUNDS);

function enlist(parent: Node, child: Node, before: Node | null): void {
  noteEdit(parent, before, true);
  child.nextSibling = before;
  child.previous = before ? before.previous : parent.last;
  if (child.previous) child.previous.nextSibling = child;
  else parent.first = child;
  if (before) before.previous = child;
  else parent.last = child;
}

function delist(parent: Node, child: Node): void {
  noteEdit(parent, child, false);
  if (child.previous) child.previous.nextSibling = child.nextSibling;
  else parent.first = child.nextSibling;
  if (child.nextSibling) child.nextSibling.previous = child.previous;
  else parent.last = child.previous;
}

function link(parent: Node, child: Node, before: Node | null): void {
  child.parent = parent;
  enlist(parent, child, before);
  parent.childCount++;
  child.countAsFlexible(1);
  for (let node = child; node.parent && node.parent.levels <= node.levels; node = node.parent)
    node.parent.levels = node.levels + 1;
  childrenChanged(parent);
  // The trail to whatever is stale below the child now has to start at the new top.
  mark(child, child.stale | EVERYTHING);
  const { stage } = parent;
  if (stage) child.walk((node) => setStage(node, stage));
}

function unlink(parent: Node, child: Node): void {
  parent.stage?.damage(parent, child.bounds);
  delist(parent, child);
  parent.childCount--;
  child.countAsFlexible(-1);
  child.parent = child.previous = child.nextSibling = null;
  child.isQueued = false;
  child.slot = undefined;
  child.onUnlink?.call(parent.widget);
  child.onUnlink = null;
  if (child.extras !== NO_EXTRAS) {
    child.ownExtras.group = DEFAULT_GROUP;
    child.ownExtras.fit = null;
  }
  childrenChanged(parent);
  // Outside a GUI no pass empties the list.
  if ((parent.staleChildren?.length ?? 0) > 2 * parent.childCount + 16) pruneStale(parent);
  child.walk((node) => {
    if (node.styleOwner && !node.styleOwner.isWithin(child)) forwardStyles(node.styleOwner, node, null);
    if (node.stage) setStage(node, null);
  });
}

const NOWHERE = /*#__PURE__*/ makeBox();

function setStage(node: Node, stage: Stage | null): void {
  node.stage?.release(node);
  node.stage = stage;
  node.shownIn = stage?.epoch ?? 0;
  node.assignedWidth = -1;
  node.x = node.y = node.width = node.height = 0;
  node.bounds.update(NOWHERE);
  if (node.extras.list) node.ownExtras.list = null;
  refreshSheet(node);
  refreshFollowers(node);
  // What was stale before it joined has its trail already.
  if (stage && (node.stale & EVERYTHING) !== EVERYTHING) mark(node, EVERYTHING);
}

/** Tells a subtree that it has joined or left a GUI. Handlers may move it again, so each node is asked where it is now. */
function announce(top: Node): void {
  const nodes: Node[] = [];
  top.walk((node) => nodes.push(node));
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at]!;
    const left = node.announced;
    if (left && left !== node.stage) {
      node.announced = null;
      undraw(node, left);
      notify(node, 'doDetach', left);
      emit(node, 'detach', undefined, left);
    }
    if (node.stage && !node.announced) {
      node.announced = node.stage;
      notify(node, 'doAttach');
      if (node.announced) emit(node, 'attach');
    }
  }
}

function announceDetached(parent: Node, child: Node, stage: Stage | null, silent = false): void {
  stage?.input?.forgetGone();
  refreshInherited(child);
  if (stage) announce(child);
  if (!silent) emit(parent, 'detachChild', { child: child.widget }, stage);
}

// Both edits check everything, then change everything, and only then run anyone's handlers.

export function attach(
  parent: Node,
  widget: unknown,
  { before, replace, group, slot, onLink, silent }: AttachOptions,
): void {
  const child = demandWidget(parent, widget);
  demandEditable(parent);
  demandAttachable(parent, child);
  const next = before ? demandChild(parent, before) : null;
  const replaced = replace?.length ? [...new Set(replace)].map((old) => demandChild(parent, old)) : null;
  if (group) child.ownExtras.group = checkedGroup(parent, group);

  const { stage } = parent;
  child.slot = slot;
  link(parent, child, next);
  if (replaced) for (const old of replaced) unlink(parent, old);
  child.onUnlink = onLink?.() ?? null;

  const changes = inherit(child);
  if (replaced) for (const old of replaced) announceDetached(parent, old, stage, silent);
  announceInherited(changes, stage);
  if (stage) announce(child);
  if (!silent) emit(parent, 'attachChild', { child: child.widget });
}

export function detach(parent: Node, widget: unknown): void {
  const child = demandChild(parent, widget);
  demandEditable(parent);
  unlink(parent, child);
  announceDetached(parent, child, parent.stage);
}

/** The key of a container's way to let go of a child, which goes through its `remove`, and so through any override. */
export const RELEASE = /*#__PURE__*/ Symbol('release');

/** Takes a widget out of any parent. */
export function leaveParent(widget: Widget): void {
  const { parent } = widget[NODE];
  if (!parent) return;
  const holder = parent.widget as Widget & { [RELEASE]?(child: Widget): void };
  if (holder[RELEASE]) holder[RELEASE](widget);
  else detach(parent, widget);
}

export function move(parent: Node, widget: unknown, before: Widget | null): void {
  const child = demandChild(parent, widget);
  const next = before && demandChild(parent, before);
  demandEditable(parent);
  if (child === next || child.nextSibling === next) return;
  delist(parent, child);
  enlist(parent, child, next);
  childrenChanged(parent);
  mark(child, SHIFTED);
  parent.stage?.observer?.reordered(parent);
}

const GROUP_FIELDS: Record<string, Check> = {
  layer: checkNumber,
  clip: (clip) => (clip === null ? undefined : checkRect(clip)),
  transform: (transform) => (transform === null ? undefined : checkTransform(transform)),
  opacity: checkFraction,
  hidden: checkBoolean,
  inert: checkBoolean,
  accessible: checkBoolean,
  cacheAsBitmap: checkBoolean,
};

const checkGroup: Check = (value) => checkFields(value, GROUP_FIELDS);

function checkedGroup(parent: Node, group: Group): Group {
  demand(parent.widget, 'group', group, checkGroup);
  return frozen(group);
}

/** A group that `isTrusted` is right, and nobody will change it, so it is kept as it is. */
export function setGroup(parent: Node, child: Node, group: Group, isTrusted = false): void {
  const previous = child.extras.group;
  if (sameValue(group, previous)) return;
  child.ownExtras.group = isTrusted ? group : checkedGroup(parent, group);
  if (group.layer !== previous.layer) {
    parent.ownExtras.paintOrder = null;
    parent.extras.list?.noteLayer();
  }
  const isNews = group.accessible !== previous.accessible || group.inert !== previous.inert;
  mark(child, GROUPED | SHIFTED | (isNews ? REGROUP : 0));
  if (group.hidden !== previous.hidden) refreshInherited(child);
}

export function childrenOf(node: Node): readonly Widget[] {
  if (node.extras.childWidgets) return node.extras.childWidgets;
  const children = new Array<Widget>(node.childCount);
  for (let child = node.first, index = 0; child; child = child.nextSibling) children[index++] = child.widget;
  return (node.ownExtras.childWidgets = Object.freeze(children));
}
