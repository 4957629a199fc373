/** In the order in which gettext and i18next number them. */
const CATEGORIES: readonly string[] = ['zero', 'one', 'two', 'few', 'many', 'other'];
/** Every form that whole numbers need shows below this. */
const SAMPLE_COUNTS = 200;
const MOST_LANGUAGES = 256;

/** The languages whose forms i18next's third format numbers in another way. */
const OLD_NUMBERING: Readonly<Record<string, (count: number) => number>> = {
  sl: (count) => [0, 1, 2, 3, 3][count % 100] ?? 0,
  lv: (count) => (count % 10 === 1 && count % 100 !== 11 ? 0 : count ? 1 : 2),
  cy: (count) => (count === 1 ? 0 : count === 2 ? 1 : count === 8 || count === 11 ? 3 : 2),
  ga: (count) => (count === 1 ? 0 : count === 2 ? 1 : count < 7 ? 2 : count < 11 ? 3 : 4),
  mt: (count) =>
    count === 1
      ? 0
      : !count || (count % 100 > 1 && count % 100 < 11)
        ? 1
        : count % 100 > 10 && count % 100 < 20
          ? 2
          : 3,
  fil: (count) => (count > 1 ? 1 : 0),
  he: (count) => (count === 1 ? 0 : count === 2 ? 1 : count > 10 && count % 10 === 0 ? 2 : 3),
};

/** The plural rules of one language, for counting or for ranking. */
export class Plurals {
  /** The categories that whole numbers use, each with the first of those numbers. */
  readonly wholeNumbers: ReadonlyMap<string, readonly number[]>;
  readonly #rules: Intl.PluralRules;
  readonly #oldNumbering: ((count: number) => number) | undefined;

  constructor(language: string, type: Intl.PluralRuleType) {
    const rules = (this.#rules = new Intl.PluralRules(language, { type }));
    const counts = new Map(CATEGORIES.map((category) => [category, [] as number[]]));
    for (let count = 0; count < SAMPLE_COUNTS; count++) counts.get(rules.select(count))!.push(count);
    this.wholeNumbers = new Map([...counts].filter(([, numbers]) => numbers.length));
    this.#oldNumbering = OLD_NUMBERING[language.split('-')[0]!];
  }

  categoryOf(count: number): string {
    return this.#rules.select(count);
  }

  /** The place of a count's form among those of whole numbers. A fraction's own form counts as the last. */
  indexOf(count: number): number {
    const index = [...this.wholeNumbers.keys()].indexOf(this.categoryOf(count));
    return index < 0 ? this.wholeNumbers.size - 1 : index;
  }

  /** The number after a key in i18next's third format. */
  oldIndexOf(count: number): number {
    return this.#oldNumbering?.(Math.abs(count)) ?? this.indexOf(count);
  }
}

const known = /*#__PURE__*/ new Map<string, Plurals>();

export function pluralsOf(language: string, type: Intl.PluralRuleType = 'cardinal'): Plurals {
  const key = `${language} ${type}`;
  if (known.size >= MOST_LANGUAGES) known.clear();
  if (!known.has(key)) known.set(key, new Plurals(language, type));
  return known.get(key)!;
}
