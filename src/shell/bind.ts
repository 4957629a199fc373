import { whileAttached } from '../core/event-tools.js';
import { report, subscribe } from '../core/events.js';
import { NODE } from '../core/node.js';
import { isReadable, type Readable } from '../core/readable.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import { checkFields, checkString, demand, suggest, UsageError } from '../errors.js';
import { clamp } from '../geometry/numbers.js';
import { checkWidget } from '../kit/tree.js';

export interface BindOptions {
  /** The default is the first that the widget has of `checked`, `value`, `selectedIndex`, `state` and `text`. */
  readonly property?: string;
  /** Aborting it ends the binding for good. */
  readonly signal?: AbortSignal;
}

/** What a source, such as a setting, knows about the control that would suit it. */
export const LIMITS = /*#__PURE__*/ Symbol('limits');

const USUAL_PROPERTIES = ['checked', 'value', 'selectedIndex', 'state', 'text'];

type Fields = Record<string, unknown>;

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object) as object, name);
}

function isWritable(object: object, name: string): boolean {
  const descriptor = descriptorOf(object, name);
  return !!(descriptor?.writable ?? descriptor?.set);
}

/** A field's `value` is only another name for its `text`, which is the one that knows about numbers. */
function usualPropertyOf(widget: Widget): string | undefined {
  const isAlias = (name: string) => {
    const added = widget[NODE].info.addedProperties.get(name);
    return !!added && added.set === descriptorOf(widget, name)?.set;
  };
  return USUAL_PROPERTIES.find((name) => isWritable(widget, name) && !isAlias(name));
}

/** The nearest allowed number to what the player has typed, with a point or a comma. NaN for anything else. */
function numberIn(text: string, { min = -Infinity, max = Infinity }: Fields = {}): number {
  const number =
    /^\s*[-+]?\d*[.,]?\d+\s*$/.test(text) && !/,\d{3}\s*$/.test(text) ? Number(text.replace(',', '.')) : NaN;
  return clamp(number, min as number, max as number);
}

/** Gives a control the limits that it has not been given by its maker. */
function adoptLimits(widget: Widget, { min, max, choices, ...others }: Fields): void {
  const fields = widget as unknown as Fields & { setRange?(min: unknown, max: unknown): void; choices?: unknown[] };
  const pick = (name: string, value: unknown) =>
    value === undefined || /instance/.test(widget.resolveStyle(name).origin) ? fields[name] : value;
  fields.setRange?.(pick('min', min), pick('max', max));
  for (const name in others) if (widget[NODE].info.styles.has(name)) fields[name] = pick(name, others[name]);
  if (choices && fields.choices?.length === 0 && !(fields.buttons as unknown[] | undefined)?.length)
    fields.choices = choices as unknown[];
}

/**
 * Keeps a widget's property and a value the same, for as long as the widget is in a GUI. If the value can be set and
 * the widget has a `change` event, that goes both ways. Returns the widget.
 */
export function bind<Bound extends Widget>(widget: Bound, source: Readable<unknown>, options: BindOptions = {}): Bound {
  demand('bind', 'widget', widget, checkWidget);
  demand(widget, 'source', source, (value) =>
    isReadable(value) ? undefined : 'cannot be followed. Give an Observable, or settings.option(name).',
  );
  demand(widget, 'options', options, (value) => checkFields(value, { property: checkString, signal: () => undefined }));
  const node = widget[NODE];
  const { property = usualPropertyOf(widget), signal } = options;
  if (!property) throw new UsageError(widget, 'it has no value to bind. Give { property }.');
  if (!isWritable(widget, property))
    throw new UsageError(
      widget,
      `it has no property "${property}" to set. ${suggest(property, node.info.styles.keys())}`,
    );
  if (signal?.aborted) return widget;

  const fields = widget as unknown as Fields;
  let isShowing = false;
  let isStoring = false;
  /** It lasts until the `detach` event. A field that is being taken out of a GUI reports its last edit before that. */
  let isFollowing = false;
  function show(): void {
    const { value } = source;
    const isNumberAsText = typeof value === 'number' && property === 'text' && typeof fields.text === 'string';
    const shown = isNumberAsText ? `${value}` : value;
    // To hand a field its own text back would wipe out what the player can undo.
    if (isStoring && property === 'text' && shown === fields.text) return;
    const wasShowing = isShowing;
    isShowing = true;
    try {
      fields[property!] = shown;
    } finally {
      isShowing = wasShowing;
    }
  }
  function showSafely(): void {
    try {
      show();
    } catch (error) {
      report(node.stage, error, node);
    }
  }
  function store(): void {
    if (isShowing || !(node.stage || isFollowing)) return;
    // A field that shows an error has nothing worth keeping yet.
    if (fields.error) return;
    const wasStoring = isStoring;
    isStoring = true;
    try {
      const value =
        typeof source.value === 'number' && property === 'text'
          ? numberIn(fields.text as string, limits)
          : fields[property!];
      if (!Number.isNaN(value)) (source as { value: unknown }).value = value;
    } finally {
      if (!Object.is(source.value, fields[property!])) showSafely();
      isStoring = wasStoring;
    }
  }

  const limits = (source as { [LIMITS]?: Fields })[LIMITS];
  if (limits) adoptLimits(widget, limits);
  show();
  const stops = [
    whileAttached(node, () => {
      showSafely();
      isFollowing = true;
      return stopAll([source.subscribe(showSafely), () => (isFollowing = false)]);
    }),
  ];
  // It comes first, so that the widget's other handlers find the value stored.
  if (node.info.events.has('change') && isWritable(source, 'value'))
    stops.push(subscribe(node, 'change', store, { first: true }));
  signal?.addEventListener('abort', stopAll(stops), { once: true });
  return widget;
}
