import { guard } from '../core/events.js';
import { NODE } from '../core/node.js';
import type { Readable } from '../core/readable.js';
import { stopAll } from '../core/stops.js';
import { type AddedProperty, defineField } from '../core/style/added-property.js';
import { plainValueOf } from '../core/style/live.js';
import { resolveStyle, yieldingStyle } from '../core/style/read.js';
import type { ResolvedStyle } from '../core/style/types.js';
import { demandStyle, demandValues, writeStyle } from '../core/style/write.js';
import type { Widget } from '../core/widget.js';

/** The value of a style that `yields`, whatever a subclass has under that name. */
export function styleOf<Owner extends Widget, Name extends keyof Owner & string>(
  owner: Owner,
  name: Name,
): Owner[Name] {
  return yieldingStyle(owner[NODE], name) as Owner[Name];
}

/** The values of all of a widget's styles, for a hook that reads many. It holds nothing else. Ask again each time. */
export const styleValuesOf = <Owner extends Widget>(owner: Owner): Readonly<Owner> =>
  owner[NODE].values as unknown as Owner;

/** What a style would be if neither the instance nor its owner had given it a value. */
export function sharedStyleOf(widget: Widget, name: string): ResolvedStyle {
  demandStyle(widget[NODE], name);
  return widget[NODE].sheet.styles.get(name)!;
}

/**
 * Calls `watcher` after any of a widget's styles may have changed, until the returned function is called. An assignment
 * tells it at once. A change that comes from a theme, or through another widget, tells it when layout next settles.
 */
export function watchStyles(widget: Widget, watcher: () => void): () => void {
  const node = widget[NODE];
  const extras = node.ownExtras;
  const call = () => guard(node.stage, node, watcher);
  extras.styleWatchers = [...(extras.styleWatchers ?? []), call];
  return () => {
    extras.styleWatchers = extras.styleWatchers!.filter((other) => other !== call);
  };
}

/** One of a widget's styles as a live value, for a widget to follow that `forwardStyles` cannot reach. */
export function liveStyle<Value>(widget: Widget, name: string): Readable<Value> {
  const node = widget[NODE];
  demandStyle(node, name);
  // Outside a GUI a widget does not follow its own live values, so this goes to their source.
  const sourceNow = () => node.extras.followers?.get(name)?.source;
  const read = () => {
    const source = sourceNow();
    return (source ? plainValueOf(demandStyle(node, name), source) : node.values[name]) as Value;
  };
  return {
    get value() {
      return read();
    },
    subscribe(listener) {
      let last = read();
      let source: Readable<unknown> | undefined;
      let stopSource: (() => void) | undefined;
      const check = () => {
        if (sourceNow() !== source) {
          stopSource?.();
          source = sourceNow();
          stopSource = source?.subscribe(check);
        }
        const value = read();
        if (value === last) return;
        last = value;
        listener(value);
      };
      check();
      return stopAll([watchStyles(widget, check), () => stopSource?.()]);
    },
  };
}

/**
 * Gives a widget styles on behalf of whatever owns it. They beat its class and the theme. Whatever its user sets on the
 * instance, before or after, beats them, and `resetStyle` goes back to them. `undefined` takes one away.
 */
export function setOwnerDefaults(widget: Widget, styles: Readonly<Record<string, unknown>>): void {
  const node = widget[NODE];
  demandValues(node, styles);
  const defaults = (node.ownExtras.ownerDefaults ??= new Map());
  for (const [name, value] of Object.entries(styles)) {
    const applies = defaults.get(name)?.applies || resolveStyle(node, name).origin !== 'instance';
    if (value === undefined) defaults.delete(name);
    else defaults.set(name, { value, applies });
    if (applies) writeStyle(node, name, undefined);
  }
}

/** For `static addedProperties`: another name for a style, such as a checkbox's `value` for `checked`. */
export function styleAlias(name: string, style: string): AddedProperty {
  return {
    configurable: true,
    style,
    get() {
      return (this as unknown as Record<string, unknown>)[style];
    },
    set(value) {
      // Games hang their own data on widgets. What the style could not hold must be that.
      const { checkGiven: check } = demandStyle(this[NODE], style);
      if (value !== undefined && check(value)) defineField(this, name, value);
      else (this as unknown as Record<string, unknown>)[style] = value;
    },
  };
}

/** Whether a style's value is that of the built-in theme, and so is one that the game has not chosen. */
export const isBuiltInStyle = (widget: Widget, name: string): boolean =>
  widget.resolveStyle(name).origin === 'theme' && !!widget[NODE].sheet.fromBuiltIn[name];
