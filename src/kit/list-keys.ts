import type { Action } from '../core/keys.js';

/** The item that an arrow leads to, or null at the edge. */
export function indexByArrow(action: Action, from: number, columns: number, count: number): number | null {
  const last = count - 1;
  if (action === 'up' && from >= columns) return from - columns;
  if (action === 'down' && Math.floor(from / columns) < Math.floor(last / columns))
    return Math.min(last, from + columns);
  if (action === 'left' && from % columns > 0) return from - 1;
  return action === 'right' && (from + 1) % columns > 0 && from < last ? from + 1 : null;
}

/** The item that a key jumps to, or null for other keys. `page` counts items. */
export function indexByKey(key: string, from: number, page: number, count: number): number | null {
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : count - 1;
  if (key === 'PageUp' || key === 'PadLT') return Math.max(0, from - page);
  return key === 'PageDown' || key === 'PadRT' ? Math.min(count - 1, from + page) : null;
}
