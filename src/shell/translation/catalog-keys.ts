import { canonicalTag } from './languages.js';
import type { Entry } from './message-table.js';

// Other tools arrange keys in ways of their own. Each message is given the key that it has here, and keeps the one that
// the file spells.

/** As other tools write plural forms. */
const PLURAL_SUFFIX = /_(zero|one|two|few|many|other)$/;
const CHROME_KEY = /^([^.]+)\.(?:message|description|placeholders\.[^.]+\.(?:content|example))$/;

export interface CatalogKeys {
  /** By the keys that `missingKeys` knows. */
  readonly listed: ReadonlyMap<string, Entry>;
  /** By the other spellings. */
  readonly aliases: ReadonlyMap<string, Entry>;
}

/** `de.` or `de.translation.` in a file that is wrapped in its language, as Rails and i18next have it. */
function wrapperOf(keys: readonly string[], language: string): string {
  const topOf = (key: string) => key.slice(0, Math.max(0, key.indexOf('.')));
  const tops = new Set(keys.map(topOf));
  const isLanguage = (name: string) => Intl.PluralRules.supportedLocalesOf(canonicalTag(name) ?? []).length > 0;
  const languages = [...tops].every(isLanguage) ? [...tops] : [];
  const own =
    languages.find((name) => canonicalTag(name) === language) ??
    languages.find((name) => canonicalTag(name)!.split('-')[0] === language.split('-')[0]);
  const outer = own ? `${own}.` : '';
  const hasNamespace = keys.every((key) => !key.startsWith(outer) || key.startsWith('translation.', outer.length));
  return hasNamespace ? `${outer}translation.` : outer;
}

/** Chrome's `$USER$` names a placeholder, whose content is `$1` for an argument, or else fixed text. */
function chromeMessages(flat: ReadonlyMap<string, Entry>): Map<string, Entry> {
  const contents = new Map([...flat].map(([key, text]) => [key.toLowerCase(), `${text as string}`]));
  const messages = new Map<string, Entry>();
  for (const [key, text] of flat) {
    if (!/^[^.]+\.message$/.test(key)) continue;
    const name = key.slice(0, key.indexOf('.'));
    const converted = `${text as string}`.replace(
      /\$(?:([a-z]\w*)\$|([1-9])|\$)/gi,
      (whole, word?: string, digit?: string) => {
        if (!word) return digit ? `{${digit}}` : '$';
        const content = contents.get(`${name}.placeholders.${word}.content`.toLowerCase());
        return content === undefined ? whole : /^\$\d$/.test(content) ? `{${word.toLowerCase()}}` : content;
      },
    );
    messages.set(name, converted);
  }
  return messages;
}

function isChromeCatalog(keys: readonly string[], flat: ReadonlyMap<string, Entry>): boolean {
  return (
    keys.every((key) => CHROME_KEY.test(key) && typeof flat.get(key) === 'string') &&
    keys.some((key) => key.endsWith('.message'))
  );
}

export function keysOf(flat: ReadonlyMap<string, Entry>, language: string): CatalogKeys {
  const keys = [...flat.keys()];
  if (isChromeCatalog(keys, flat)) return { listed: chromeMessages(flat), aliases: flat };

  const wrapper = wrapperOf(keys, language);
  const listed = new Map<string, Entry>();
  const aliases = new Map<string, Entry>();
  for (const [written, message] of flat) {
    const stem = written.replace(PLURAL_SUFFIX, '');
    // `level_one` is a plural form only beside `level_other`.
    const dotted =
      stem !== written && flat.has(`${stem}_other`) ? `${stem}.${written.slice(stem.length + 1)}` : written;
    const spellings = dotted === written || flat.has(dotted) ? [written] : [written, dotted];
    const isOwn = written.startsWith(wrapper);
    if (wrapper) for (const key of spellings) aliases.set(key, message);
    if (!isOwn) continue;
    listed.set(written.slice(wrapper.length), message);
    if (spellings[1]) aliases.set(dotted.slice(wrapper.length), message);
  }
  return { listed, aliases };
}
