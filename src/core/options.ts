import { isPlainObject, show, suggest, UsageError } from '../errors.js';
import { subscribe } from './events.js';
import { type Flag, FLAGS, tieFlag } from './flags.js';
import { inherit, storeOwnState } from './inherited.js';
import type { Node } from './node.js';
import { isReadable, type TextSource } from './readable.js';
import type { Theme } from './style/theme.js';
import { setTheme } from './style/theming.js';
import { setValue } from './style/values.js';
import { storeStyle, tieStyle } from './style/write.js';

/** Takes a constructor's options. It calls no hook or handler, because the subclass's fields do not exist yet. */
export function storeOptions(node: Node, options: unknown): void {
  const { info, widget } = node;
  if (!isPlainObject(options))
    throw new UsageError(widget, `${show(options)} is not an options object. Give one such as { padding: 8 }.`);
  const all = info.liveStatics ? { ...Object.fromEntries(info.liveStatics), ...options } : options;
  for (const key in all) {
    const value = all[key] === undefined ? info.liveStatics?.get(key) : all[key];
    const name = info.styles.has(key) ? key : (info.addedProperties.get(key)?.style ?? key);
    const style = info.styleOf(name);
    const event = !style && info.eventsByHandler.get(name);
    if (style) {
      const kept = storeStyle(node, name, style, tieStyle(node, name, style, value));
      if (kept !== undefined) setValue(node, name, kept);
    } else if (name === 'theme') setTheme(node, value as Theme);
    else if (event) {
      if (value !== undefined) subscribe(node, event, value as () => void);
    } else if (Object.hasOwn(FLAGS, name)) {
      storeOwnState(node, FLAGS[name as Flag], tieFlag(node, name as Flag, value ?? false));
      inherit(node);
    } else {
      const names = [
        ...info.ownOptions,
        ...info.styles.keys(),
        ...Object.keys(FLAGS),
        ...info.eventsByHandler.keys(),
        'theme',
      ];
      throw new UsageError(widget, `${show(name)} is not an option. ${suggest(name.replace(/^custom_/, ''), names)}`);
    }
  }
}

/** Joins the two forms of a constructor that takes text first. */
export function withText<Options extends object>(
  first: TextSource | number | Options | undefined,
  options: Options | undefined,
): Options {
  if (typeof first === 'string' && options === undefined) return { text: first } as Options;
  if (first === undefined || (isPlainObject(first) && !options && !isReadable(first)))
    return (first ?? options ?? {}) as Options;
  return (options === undefined || isPlainObject(options) ? { ...options, text: first } : options) as Options;
}

/** The options less those that the subclass keeps for itself. What is not an options object is left for the check. */
export function without<Options extends object>(options: Options, ...names: (keyof Options)[]): Options {
  if (!isPlainObject(options) || !names.some((name) => name in options)) return options;
  const rest = { ...options };
  for (const name of names) delete rest[name];
  return rest;
}
