import type { LayoutDirection } from '../../core/direction.js';
import type { Check } from '../../errors.js';

/** The tags that Android and Chromium give their pseudo-locales: longer accented text, and a mirrored layout. */
export const PSEUDO_LANGUAGES: readonly string[] = ['en-XA', 'ar-XB'];

/** `'pt_br'` as `'pt-BR'`, or null for what is no tag. */
export function canonicalTag(tag: unknown): string | null {
  if (typeof tag !== 'string' || !/^[a-z]{2,3}(?![a-z])/i.test(tag)) return null;
  try {
    return Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0]!;
  } catch {
    return null;
  }
}

export const checkLanguage: Check = (value) =>
  canonicalTag(value) ? undefined : 'is not a language tag. Give one such as "en" or "pt-BR".';

/** `'zh-Hant-TW'`, `'zh-Hant'`, `'zh'`. */
export const generalizations = (tag: string): string[] =>
  tag.split('-').map((_, index, parts) => parts.slice(0, parts.length - index).join('-'));

function scriptOf(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  // Browsers ask for Norwegian by its written form, and most games call it `no`.
  return `${language === 'nb' ? 'no' : language}-${script}`;
}

/** The available language for a tag: itself or a more general one, else another region's. The script must be the same if it can. */
export function bestMatch(tag: string, available: readonly string[]): string | undefined {
  const general = generalizations(tag).filter((each) => available.includes(each));
  return [...general, ...available].find((each) => scriptOf(each) === scriptOf(tag)) ?? general[0];
}

// Firefox has no `getTextInfo`, so the script decides.
export const directionOf = (tag: string): LayoutDirection =>
  /-(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/.test(scriptOf(tag)) ? 'rtl' : 'ltr';

export function nativeName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
}
