import mitt from 'mitt';
import { checkFunction, demand, show, suggest, UsageError } from '../errors.js';
import { listen } from '../platform.js';
import { toLocal } from './coordinates.js';
import type { Cue } from './cues.js';
import { BUBBLES, hasTrait } from './event-table.js';
import type { GuiEvent, ListenOptions } from './event-types.js';
import type { Node } from './node.js';
import type { Stage } from './stage.js';
import type { Widget } from './widget.js';

type Handler = (event: never) => unknown;

/** What mitt calls. It adds what mitt lacks: a handler that throws, or was removed, does not affect the others. */
interface Subscription {
  (event: GuiEvent): void;
  handler: Handler;
  stop(): void;
}

/** The details of an event, and the flags that its handlers set. */
export class Dispatch implements GuiEvent {
  readonly type: string;
  readonly target: Widget;
  currentTarget: Widget;
  defaultPrevented = false;
  #reach: 'ancestors' | 'widget' | 'nobody' = 'ancestors';
  #cued = false;
  /** Kept from the start, because a handler may detach its widget and then throw. */
  readonly #stage: Stage | null;

  constructor(node: Node, type: string, detail?: object, stage = node.stage) {
    Object.assign(this, detail);
    this.type = type;
    this.target = this.currentTarget = node.widget;
    this.#stage = stage;
  }

  stopPropagation(): void {
    if (this.#reach === 'ancestors') this.#reach = 'widget';
  }

  stopImmediatePropagation(): void {
    this.#reach = 'nobody';
  }

  preventDefault(): void {
    this.defaultPrevented = true;
  }

  /** Runs one widget's handlers, then its method. Returns whether the event may go on to its ancestors. */
  static deliver(event: Dispatch, node: Node): boolean {
    const { type } = event;
    if (node.widget === event.target) event.#stage?.probe?.saw(event);
    // Only the innermost cue plays, and none for what code did.
    const cue = !event.#cued && (event as { source?: string }).source !== 'code' && cueOf(node, type);
    if (cue) {
      event.#cued = true;
      event.#stage?.onCue?.(cue, node, type);
    }
    if (!listens(node, type)) return true;
    event.currentTarget = node.widget;
    if ('localX' in event) {
      const { x, y } = event as unknown as { x: number; y: number };
      const local = toLocal(node, x, y);
      Object.assign(event, { localX: local.x, localY: local.y });
    }
    node.emitter?.emit(type, event);
    const method = methodOf(node, type);
    if (method) Dispatch.run(event, method, node);
    return event.#reach === 'ancestors';
  }

  static run(event: Dispatch, handler: Handler, node: Node): void {
    if (event.#reach === 'nobody') return;
    // An error in an `error` handler must not go round again.
    guard(event.type === 'error' ? null : event.#stage, node, () => handler.call(node.widget, event as never));
  }
}

/** Runs a game's function, and reports what it throws or, if it is async, what it rejects with. */
export function guard(stage: Stage | null, node: Node, run: () => unknown): void {
  const fail = (error: unknown) => report(stage, error, node);
  try {
    const result = run() as Partial<Promise<unknown>> | undefined;
    if (typeof result?.then === 'function') result.then(undefined, fail);
  } catch (error) {
    fail(error);
  }
}

/** Sends an error to the GUI's `error` event, or rethrows it asynchronously if nobody listens. */
export function report(stage: Stage | null, error: unknown, node: Node): void {
  if (stage && listens(stage.root, 'error')) emit(stage.root, 'error', { error, widget: node.widget });
  else {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Calls a hook that tells the widget of a change. The change stands whatever the hook does. */
export function notify(
  node: Node,
  hook: 'doAttach' | 'doDetach' | 'doUndraw' | 'doChangeState' | 'doChangeVisibility',
  stage = node.stage,
): void {
  guard(stage, node, () => (hook === 'doChangeState' ? node.hooks[hook](node.state) : node.hooks[hook]()));
}

function methodOf(node: Node, type: string): Handler | undefined {
  const name = node.info.events.get(type);
  const method = name && (node.widget as unknown as Record<string, unknown>)[name];
  return typeof method === 'function' ? (method as Handler) : undefined;
}

/** `besides` is a number of handlers that do not count. */
export function listens(node: Node, type: string, besides = 0): boolean {
  return (node.emitter?.all.get(type)?.length ?? 0) > besides || !!methodOf(node, type);
}

const cueOf = (node: Node, type: string): Cue | null | undefined => node.values.cues?.[type];

/** Whether sending the event would do anything. */
export const responds = (node: Node, type: string): boolean =>
  listens(node, type) || !!cueOf(node, type) || !!node.stage?.probe;

/** Sends an event to one widget. */
export function emit(node: Node, type: string, detail?: object, stage = node.stage): void {
  if (responds(node, type)) Dispatch.deliver(new Dispatch(node, type, detail, stage), node);
}

/** The widgets that the GUI's filters let an event reach. */
export function filtered(event: GuiEvent, nodes: readonly Node[]): readonly Node[] {
  const filters = nodes[0]?.stage?.filters;
  return filters?.size
    ? [...filters].reduceRight((left, filter) => (left.length ? filter(event, left) : left), nodes)
    : nodes;
}

/** Sends one event along `nodes`, the last first, until a handler stops it. `accepts` is asked just before each. */
export function bubble(
  nodes: readonly Node[],
  type: string,
  detail?: object,
  accepts?: (node: Node) => boolean,
): Dispatch {
  const event = new Dispatch(nodes.at(-1)!, type, detail);
  nodes = filtered(event, nodes);
  for (let index = nodes.length - 1; index >= 0; index--) {
    const node = nodes[index]!;
    if (accepts?.(node) !== false && !Dispatch.deliver(event, node)) break;
  }
  return event;
}

/** Sends one of the library's events to the last of `path`, and on to the others if it is one that bubbles. */
export function route(
  path: readonly Node[],
  type: string,
  detail?: object,
  accepts?: (node: Node) => boolean,
): Dispatch {
  return bubble(hasTrait(type, BUBBLES) ? path : path.slice(-1), type, detail, accepts);
}

export function demandEvent(node: Node, type: string): void {
  const { events } = node.info;
  if (events.has(type)) return;
  const fix = `${suggest(type, events.keys())} A widget lists events of its own in "static events".`;
  throw new UsageError(node.widget, `${show(type)} is not one of its events. ${fix}`);
}

export function subscribe(
  node: Node,
  type: string,
  handler: Handler,
  { signal, once, first }: ListenOptions = {},
): () => void {
  demandEvent(node, type);
  demand(node.widget, `the handler of "${type}"`, handler, checkFunction);
  if (signal?.aborted) return () => {};
  const emitter = (node.emitter ??= mitt());
  let active = true;
  const subscription: Subscription = (event) => {
    if (!active) return;
    if (once) stop();
    Dispatch.run(event as Dispatch, handler, node);
  };
  const unwatch = signal && listen(signal, 'abort', stop);
  function stop() {
    active = false;
    emitter.off(type, subscription);
    unwatch?.();
  }
  subscription.handler = handler;
  subscription.stop = stop;
  if (first) emitter.all.set(type, [subscription, ...((emitter.all.get(type) ?? []) as Subscription[])]);
  else emitter.on(type, subscription);
  return stop;
}

export function unsubscribe(node: Node, type: string, handler: Handler): void {
  demandEvent(node, type);
  demand(node.widget, `the handler of "${type}"`, handler, checkFunction);
  const subscriptions = (node.emitter?.all.get(type) ?? []) as Subscription[];
  subscriptions.find((subscription) => subscription.handler === handler)?.stop();
}
