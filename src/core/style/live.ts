import { report } from '../events.js';
import type { Node } from '../node.js';
import { isReadable, type LiveText } from '../readable.js';
import type { Style } from './declaration.js';

/** A style's tie to a live text. It is subscribed only while the widget is in a GUI, so nothing keeps one that has left. */
export interface Follower {
  readonly source: LiveText;
  readonly update: () => void;
  stop?: () => void;
}

export const isLiveFor = (style: Style, value: unknown): value is LiveText => !!style.live && isReadable(value);

export function readLive(style: Style, source: LiveText): unknown {
  const value = (style.live === 'markup' ? source.markup : undefined) ?? source.value;
  return typeof value === 'number' ? `${value}` : value;
}

/** Ends any earlier tie of that style. With a source, `write` gets each new text. */
export function follow(node: Node, name: string, source: LiveText | null, write: (text: unknown) => void): void {
  const { followers } = node.extras;
  followers?.get(name)?.stop?.();
  followers?.delete(name);
  if (!source) return;
  const update = () => {
    try {
      write(readLive(node.info.styles.get(name)!, source));
    } catch (error) {
      report(node.stage, error, node);
    }
  };
  const stop = node.stage ? source.subscribe(update) : undefined;
  (node.ownExtras.followers ??= new Map<string, Follower>()).set(name, { source, update, stop });
}

/** The widget has joined or left a GUI. */
export function refreshFollowers(node: Node): void {
  node.extras.followers?.forEach((follower) => {
    follower.stop?.();
    follower.stop = node.stage ? follower.source.subscribe(follower.update) : undefined;
    if (node.stage) follower.update();
  });
}
