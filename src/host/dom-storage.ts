import { listen } from '../platform.js';

/** Where settings are kept. `localStorage` is one. Its methods may return promises. */
export interface SettingsStore {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  /** Calls `listener` when something else has changed the store, until the returned function is called. */
  subscribe?(listener: () => void): () => void;
}

/** `localStorage`, which is not touched until it is used, since that throws where the player has blocked it. */
export const localStore: SettingsStore = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, value) => localStorage.setItem(key, value),
};

/** A browser tells each page when another has changed its storage. */
export function watchStore(store: SettingsStore, listener: () => void): (() => void) | undefined {
  if (typeof window === 'object' && (store === localStore || store instanceof Storage))
    return listen(window, 'storage', listener);
  return store.subscribe?.(listener);
}

export const pageQuery = (): string => (typeof location === 'object' ? location.search : '');

export const browserLanguages = (): readonly string[] => (typeof navigator === 'object' && navigator.languages) || [];
