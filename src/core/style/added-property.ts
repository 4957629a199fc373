import type { Widget } from '../widget.js';

/**
 * A property that came to a class after its release, when a subclass may already have a field or a style of that name.
 * The subclass's own keeps its meaning, so the library never reads one of these itself.
 */
export interface AddedProperty {
  readonly configurable: true;
  get(this: Widget): unknown;
  set(this: Widget, value: unknown): void;
  /** The style that it is another name for. As an option it then sets that style. */
  readonly style?: string;
}

/** Makes an assignment do what it did before the library had a property of that name. */
export function defineField(widget: Widget, name: string, value: unknown): void {
  Object.defineProperty(widget, name, { value, writable: true, enumerable: true, configurable: true });
}

/** Every class of the library that a game can make has a theme key of its own, and few of a game's have. */
export const isOfGameClass = (widget: Widget): boolean => !Object.hasOwn(widget.constructor, 'themeKey');
