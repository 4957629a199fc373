import { ALL_LEVELS, sameValue } from '../../core/style/plain-data.js';
import type { Widget } from '../../core/widget.js';
import { checkChoice, checkFields, checkString, demand, isPlainObject } from '../../errors.js';
import type { Screen, ScreenPlace } from './screen.js';

/** A screen on a stack. */
export interface ScreenEntry extends ScreenPlace {
  readonly screen: Screen;
  /** Whether the stack made the screen, around a widget that is the user's to use again. */
  readonly isWrapper: boolean;
  readonly result: Promise<unknown>;
  readonly resolve: (result: unknown) => void;
  /** What had focus when another screen came over it. `'game'` is nothing, though the player was using keys. */
  focused: Widget | 'game' | null;
}

export function demandName(stack: Widget, name: unknown, names: string[]): void {
  demand(stack, 'name', name, (value) =>
    names.length ? checkChoice(value, names, 'one of its screens') : 'is not one of its screens. Call define() first.',
  );
}

/** Checks a path, which may come from a save of an older build. */
export function readPath(stack: Widget, path: readonly (ScreenPlace | string)[], names: string[]): ScreenPlace[] {
  demand(stack, 'path', path, (value) =>
    Array.isArray(value) ? undefined : 'is not a list. Give one such as ["title", { name: "level", params: 3 }].',
  );
  return path.map((step, index) => {
    const place = (isPlainObject(step) ? step : { name: step }) as ScreenPlace;
    demand(stack, `path[${index}]`, place, (value) =>
      checkFields(value, { name: checkString, params: () => undefined }),
    );
    demandName(stack, place.name, names);
    return place;
  });
}

/** How many screens at the bottom of two paths are the same. */
export function sharedDepth(a: readonly ScreenPlace[], b: readonly ScreenPlace[]): number {
  const differs = a.findIndex(
    ({ name, params }, at) => name !== b[at]?.name || !sameValue(params, b[at].params, ALL_LEVELS),
  );
  return differs < 0 ? a.length : differs;
}

/** The top screen, and those that show under overlays. */
export function shownOf(entries: readonly ScreenEntry[]): Screen[] {
  let lowest = entries.length - 1;
  while (lowest > 0 && entries[lowest]!.screen.overlay) lowest--;
  return entries.slice(Math.max(0, lowest)).map(({ screen }) => screen);
}
