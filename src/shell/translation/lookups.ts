/** A Translator, which this file cannot import. */
export interface KeySource {
  readonly ready: Promise<void>;
  missingKeys(language: string): Promise<string[]>;
}

/** Each is told of every key that any translator looks up. `checkScreens` learns from that which keys a screen uses. */
export const lookupWatchers = /*#__PURE__*/ new Set<(translator: KeySource, key: string) => void>();
