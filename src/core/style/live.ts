import { guard } from '../events.js';
import type { Node } from '../node.js';
import { isReadable, type LiveText, type Readable } from '../readable.js';
import type { Style } from './declaration.js';

/** A style's tie to a live value. It is subscribed only while the widget is in a GUI, so nothing keeps one that has left. */
export interface Follower {
  readonly source: Readable<unknown>;
  /** Stores the source's value, and returns whether that changed anything. It runs no handlers. */
  readonly write: () => boolean;
  stop?: () => void;
}

/** A style whose own type takes an observable keeps it as its value. Any other follows it. */
export const isLiveFor = (style: Style, value: unknown): value is Readable<unknown> =>
  isReadable(value) && !!(style.live || style.checkGiven(value));

/** The value to check and store for what a style was given. */
export function plainValueOf(style: Style, given: unknown): unknown {
  let value = given;
  if (isLiveFor(style, given)) value = (style.live === 'markup' ? (given as LiveText).markup : null) ?? given.value;
  const showsNumber = Object.is(value, given)
    ? style.takesNumber && Number.isFinite(value)
    : style.live && typeof value === 'number';
  return showsNumber ? `${value}` : value;
}

export function tellStyleWatchers(node: Node): void {
  node.extras.styleWatchers?.forEach((watcher) => watcher());
}

/** For a change that is made where no handler may run. */
export function tellStyleWatchersLater(node: Node): void {
  if (node.extras.styleWatchers) node.stage?.runLater(node, () => tellStyleWatchers(node));
}

function connect(node: Node, follower: Follower): void {
  const update = () => guard(node.stage, node, () => follower.write() && tellStyleWatchers(node));
  follower.stop = node.stage ? follower.source.subscribe(update) : undefined;
}

/** Ends any earlier tie of that style, and with a follower starts a new one. */
export function follow(node: Node, name: string, follower: Follower | null): void {
  const { followers } = node.extras;
  followers?.get(name)?.stop?.();
  followers?.delete(name);
  if (!follower) return;
  (node.ownExtras.followers ??= new Map<string, Follower>()).set(name, follower);
  connect(node, follower);
}

/** The widget has joined or left a GUI. */
export function refreshFollowers(node: Node): void {
  node.extras.followers?.forEach((follower) => {
    follower.stop?.();
    // Some signals call a new listener at once, and by then there must be nothing left to tell.
    if (node.stage) guard(node.stage, node, follower.write);
    connect(node, follower);
  });
}
