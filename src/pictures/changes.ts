/** An image that had no size has arrived, or else fonts or pictures have been replaced. */
export type Change = 'arrived' | 'replaced';

export interface ChangeWatcher {
  resourcesChanged(change: Change): void;
}

// Held weakly, so that a GUI that is dropped without `destroy` can still be collected.
const watchers = /*#__PURE__*/ new Set<WeakRef<ChangeWatcher>>();

export function watchResources(watcher: ChangeWatcher): () => void {
  for (const other of watchers) if (!other.deref()) watchers.delete(other);
  const reference = new WeakRef(watcher);
  watchers.add(reference);
  return () => void watchers.delete(reference);
}

/** Tells every GUI. */
export function announceChange(change: Change): void {
  for (const watcher of watchers) watcher.deref()?.resourcesChanged(change);
}
