import { checkBoolean, demand, isPlainObject, show, suggest, UsageError } from '../errors.js';
import { subscribe } from './events.js';
import { inherit, storeOwnState } from './inherited.js';
import type { Node } from './node.js';
import type { Theme } from './style/theme.js';
import { setTheme } from './style/theming.js';
import { storeStyle, tieStyle } from './style/write.js';
import { WIDGET_STYLES } from './widget-styles.js';
import { setValue } from './style/values.js';
import { isReadable, type TextSource } from './readable.js';

const FLAGS = { hidden: 'selfHidden', disabled: 'selfDisabled', collapsed: 'collapsed' } as const;

/** Takes a constructor's options. It calls no hook or handler, because the subclass's fields do not exist yet. */
export function storeOptions(node: Node, options: unknown): void {
  const { info, widget } = node;
  if (!isPlainObject(options))
    throw new UsageError(widget, `${show(options)} is not an options object. Give one such as { padding: 8 }.`);
  const all = info.liveStatics ? { ...Object.fromEntries(info.liveStatics), ...options } : options;
  for (const name in all) {
    const value = all[name] === undefined ? info.liveStatics?.get(name) : all[name];
    const style = info.styleOf(name);
    const event = !style && info.eventsByHandler.get(name);
    if (style) {
      const kept = storeStyle(node, name, style, tieStyle(node, name, style, value));
      if (kept !== undefined) setValue(node, name, kept);
    } else if (name === 'theme') setTheme(node, value as Theme);
    else if (event) {
      if (value !== undefined) subscribe(node, event, value as () => void);
    } else if (Object.hasOwn(FLAGS, name)) {
      demand(widget, name, value ?? false, checkBoolean);
      storeOwnState(node, FLAGS[name as keyof typeof FLAGS], value === true);
      inherit(node);
    } else {
      const names = [
        // The list is cut short, so the class's own come first, and among those the plainest.
        ...info.ownOptions,
        ...[...info.styles.keys()].filter((style) => !(style in WIDGET_STYLES)).sort((a, b) => a.length - b.length),
        ...Object.keys(WIDGET_STYLES),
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
  first: TextSource | Options | undefined,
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
