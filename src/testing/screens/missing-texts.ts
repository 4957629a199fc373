import { NODE, type Node } from '../../core/node.js';
import { shownNodes } from '../../debug/facts.js';
import type { Gui } from '../../gui/gui.js';
import { PSEUDO_LANGUAGES } from '../../shell/translation/languages.js';
import { type KeySource, lookupWatchers } from '../../shell/translation/lookups.js';

/** Notes the keys that translators look up, from its making until `stop`. */
export class KeyLog {
  readonly #keys = new Map<KeySource, Set<string>>();
  readonly #note = (translator: KeySource, key: string) =>
    void this.#keys.set(translator, (this.#keys.get(translator) ?? new Set<string>()).add(key));

  constructor() {
    lookupWatchers.add(this.#note);
  }

  stop(): void {
    lookupWatchers.delete(this.#note);
  }

  /** Settles once the catalogs for those keys have loaded. */
  async loaded(): Promise<void> {
    await Promise.all([...this.#keys.keys()].map(({ ready }) => ready));
  }

  /** The noted keys, or their plural forms, that a language lacks. Each comes with a widget that shows it, if one does. */
  async missingIn(language: string, gui: Gui): Promise<{ key: string; node?: Node }[]> {
    if (PSEUDO_LANGUAGES.includes(language)) return [];
    const places = placesOfKeys(gui);
    const missing = [];
    for (const [translator, used] of [...this.#keys]) {
      for (const key of await translator.missingKeys(language)) {
        const usedKey = [key, key.replace(/\.(zero|one|two|few|many|other)$/, '')].find((each) => used.has(each));
        if (usedKey !== undefined) missing.push({ key, node: places.get(usedKey) });
      }
    }
    return missing;
  }
}

/** Reads every live style again, to see which keys that looks up. */
function placesOfKeys(gui: Gui): Map<string, Node> {
  const places = new Map<string, Node>();
  for (const node of shownNodes(gui[NODE])) {
    const note = (_: KeySource, key: string) => places.has(key) || places.set(key, node);
    lookupWatchers.add(note);
    try {
      node.extras.followers?.forEach(({ source }) => source.value);
    } finally {
      lookupWatchers.delete(note);
    }
  }
  return places;
}
