import type { Modifiers } from './event-types.js';

/** The four modifier keys of any input, each true or false. */
export function modifiersIn({ shiftKey, ctrlKey, altKey, metaKey }: Partial<Modifiers>): Modifiers {
  return { shiftKey: !!shiftKey, ctrlKey: !!ctrlKey, altKey: !!altKey, metaKey: !!metaKey };
}
