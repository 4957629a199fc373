import { emit, notify } from './events.js';
import type { Node } from './node.js';
import type { Stage } from './stage.js';
import { mark, markClaimOf, REDRAW, SHIFTED } from './stale.js';

/** A widget whose inherited state changed, and each part of that state that did. */
type Change = readonly [node: Node, hidden: boolean | null, disabled: boolean | null];

/** Passes "hidden" and "disabled" down from a node, as far as they change anything. Runs no handlers. */
export function inherit(node: Node, changes: Change[] = []): Change[] {
  const hidden = node.concealed || !!node.parent?.hidden;
  const disabled = node.extras.selfDisabled || !!node.parent?.disabled;
  if (hidden === node.hidden && disabled === node.disabled) return changes;
  if (disabled !== node.disabled) mark(node, REDRAW);
  changes.push([node, hidden === node.hidden ? null : hidden, disabled === node.disabled ? null : disabled]);
  if (node.hidden && !hidden) node.shownIn = node.stage?.epoch ?? 0;
  if (hidden) node.stage?.compositor.release(node);
  node.hidden = hidden;
  node.disabled = disabled;
  for (let child = node.first; child; child = child.nextSibling) inherit(child, changes);
  return changes;
}

export function undraw(node: Node, stage: Stage | null): void {
  if (!node.extras.awaitsUndraw) return;
  node.ownExtras.awaitsUndraw = false;
  notify(node, 'doUndraw', stage);
}

export function announceInherited(changes: readonly Change[], stage: Stage | null): void {
  if (!changes.length) return;
  stage?.input?.forgetGone();
  for (const [node, hidden, disabled] of changes) {
    if (hidden === node.hidden) notify(node, 'doChangeVisibility');
    if (node.hidden) undraw(node, node.stage);
    if (disabled !== node.disabled) continue;
    notify(node, 'doChangeState');
    emit(node, disabled ? 'disable' : 'enable');
  }
}

export function refreshInherited(node: Node): void {
  announceInherited(inherit(node), node.stage);
}

type OwnState = 'selfHidden' | 'selfDisabled' | 'collapsed';

/** Returns whether it differed. */
export function storeOwnState(node: Node, state: OwnState, value: boolean): boolean {
  if (node.extras[state] === value) return false;
  node.countAsFlexible(-1);
  node.ownExtras[state] = value;
  node.countAsFlexible(1);
  return true;
}

export function setOwnState(node: Node, state: OwnState, value: boolean): void {
  if (state === 'collapsed') value = node.extras.overrides?.collapse?.(value) ?? value;
  if (!storeOwnState(node, state, value)) return;
  mark(node, state === 'selfDisabled' ? REDRAW : SHIFTED);
  if (state === 'collapsed' && node.stage) node.stage.focusablesVersion++;
  if (state === 'collapsed' && node.parent) markClaimOf(node.parent, node);
  refreshInherited(node);
}
