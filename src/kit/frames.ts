import { whileAttached } from '../core/event-tools.js';
import { guard, notify, subscribe } from '../core/events.js';
import { NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';

/** Calls `run` in each frame after the timers, and again after the game's own frame, until told to stop. */
export function beforePaint(widget: Widget, run: () => void): () => void {
  return whileAttached(widget[NODE], (stage) => {
    const guarded = () => guard(stage, widget[NODE], run);
    stage.beforePaint.add(guarded);
    return () => stage.beforePaint.delete(guarded);
  });
}

/**
 * Calls `run` once layout has next settled, when it may read geometry, emit events and change the tree. It is how a hook
 * tells the game of something. It is not called for a widget that is in no GUI, or that leaves first.
 */
export function afterLayout(widget: Widget, run: () => void): void {
  const node = widget[NODE];
  node.stage?.runLater(node, run);
  node.stage?.refreshLater();
}

/** Runs a widget's `doChangeState` again at once, for a look that depends on more than its own state. */
export function refreshState(widget: Widget): void {
  notify(widget[NODE], 'doChangeState');
}

/**
 * For layout that depends on something outside a widget, such as the view. Call `read` of the result in the hooks. The
 * widget is repacked whenever layout settles with another answer than they last got. Call it in the constructor.
 */
export function dependOn<Fact>(widget: Widget, find: () => Fact): { readonly read: () => Fact } {
  let used: { fact: Fact } | null = null;
  const check = () => {
    if (!used || used.fact === find()) return;
    used = null;
    widget.repack();
  };
  whileAttached(widget[NODE], ({ root }) => subscribe(root, 'settle', check));
  return { read: () => (used = { fact: find() }).fact };
}
