import { checkFields, checkFunction, checkSize, demand, UsageError } from '../errors.js';
import type { GuiEvent } from './event-types.js';
import { demandEvent, emit, guard, subscribe } from './events.js';
import { checkShortcut } from './keys.js';
import type { Node } from './node.js';
import type { Shortcut, Stage } from './stage.js';
import { stopAll } from './stops.js';

// Few widgets use these, so their state lives here and not in every node.
const handlerFrames = /*#__PURE__*/ new WeakMap<Node, (() => void)[]>();
const repeating = /*#__PURE__*/ new WeakMap<Node, Map<string, () => void>>();

/** Runs `start` whenever the widget joins a GUI, and what that returns when it leaves, until told to stop. */
export function whileAttached(node: Node, start: (stage: Stage) => () => void): () => void {
  let stop: (() => void) | undefined;
  const begin = () => {
    if (node.stage) stop ??= start(node.stage);
  };
  const end = () => {
    stop?.();
    stop = undefined;
  };
  begin();
  return stopAll([subscribe(node, 'attach', begin), subscribe(node, 'detach', end), end]);
}

export function addShortcut(node: Node, keys: string, run: Shortcut['run']): () => void {
  demand(node.widget, 'shortcut', keys, checkShortcut);
  if (run !== undefined) demand(node.widget, `the handler of "${keys}"`, run, checkFunction);
  const shortcut = { node, keys, run };
  return whileAttached(node, ({ shortcuts }) => {
    shortcuts.add(shortcut);
    return () => shortcuts.delete(shortcut);
  });
}

export function pushHandlers(node: Node, handlers: object): void {
  const types = node.info.eventsByHandler;
  const fields = Object.fromEntries([...types.keys()].map((name) => [name, checkFunction]));
  demand(node.widget, 'handlers', handlers, (value) => checkFields(value, fields));
  const stops = Object.entries(handlers)
    .filter(([, handler]) => handler)
    .map(([name, handler]) => subscribe(node, types.get(name)!, handler as () => void, { first: true }));
  handlerFrames.set(node, [...(handlerFrames.get(node) ?? []), stopAll(stops)]);
}

export function popHandlers(node: Node): void {
  const stop = handlerFrames.get(node)?.pop();
  if (!stop) throw new UsageError(node.widget, 'there are no handlers to pop. Call pushHandlers() first.');
  stop();
}

export function relayEvents(node: Node, source: Node, types: readonly string[]): () => void {
  for (const type of types) for (const end of [node, source]) demandEvent(end, type);
  const relayOf = (type: string) => {
    let relaying = false;
    return subscribe(source, type, (event: GuiEvent) => {
      // Two widgets may relay to each other.
      if (relaying || (event as { origin?: Node }).origin === node) return;
      relaying = true;
      emit(node, type, { origin: source, ...event, preventDefault: () => event.preventDefault() });
      relaying = false;
    });
  };
  return stopAll(types.map(relayOf));
}

export function startTimer(node: Node, interval: number, run: (elapsed: number) => void): () => void {
  demand(node.widget, 'interval', interval, checkSize);
  return whileAttached(node, (stage) => {
    let isRunning = false;
    const stop = stage.clock.repeat(interval, (elapsed) => {
      isRunning = true;
      guard(stage, node, () => run(elapsed));
      isRunning = false;
    });
    return () => {
      stop();
      // A timer for every frame that stops itself is an animation that has reached its end.
      if (isRunning && !interval) stage.motion.noteEnd(node);
    };
  });
}

export function startEvent(node: Node, type: string, interval: number): void {
  demandEvent(node, type);
  const stop = startTimer(node, interval, (dt) => emit(node, type, { dt }));
  stopEvent(node, type);
  repeating.set(node, (repeating.get(node) ?? new Map<string, () => void>()).set(type, stop));
}

export function stopEvent(node: Node, type: string): void {
  demandEvent(node, type);
  repeating.get(node)?.get(type)?.();
  repeating.get(node)?.delete(type);
}
