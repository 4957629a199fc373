const STORAGE_KEY = 'gesso-key-names';

interface Keyboard {
  getLayoutMap?(): Promise<ReadonlyMap<string, string>>;
}

/** What each key types by the browser's own account, which only Chromium gives, and only on secure pages. */
export async function readLayoutMap(): Promise<ReadonlyMap<string, string>> {
  const keyboard = (globalThis.navigator as { keyboard?: Keyboard } | undefined)?.keyboard;
  // It is refused in an iframe that is not allowed it.
  return (await keyboard?.getLayoutMap?.().catch(() => null)) ?? new Map();
}

/** The names that earlier visits learnt. They are only a cache, so any that cannot be read are left out. */
export function loadKeyNames(): [code: string, name: string][] {
  try {
    const names = Object.entries(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as object);
    return names.filter(([, name]) => typeof name === 'string' && name.length === 1);
  } catch {
    return [];
  }
}

export function saveKeyNames(names: Iterable<[code: string, name: string]>): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(Object.fromEntries(names)));
  } catch {
    // Node and workers have no storage, and a player may have blocked it.
  }
}
