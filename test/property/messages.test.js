import fc from 'fast-check';
import { parseIcuCatalogs, Translator } from 'gesso-gui';
import i18next from 'i18next';
import oldI18next from 'i18next-v3';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';

// Generated catalogs must give the texts that the libraries they were written for give.

const settings = {
  numRuns: 20 * Number(process.env.PROPERTY_RUNS ?? 15),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
};
const languages = fc.constantFrom(
  'en',
  'de',
  'fr',
  'pl',
  'ru',
  'cs',
  'ar',
  'ja',
  'sl',
  'lv',
  'cy',
  'ro',
  'lt',
  'ga',
  'he',
  'mt',
);
const words = fc.constantFrom('gold', ' and ', 'Żółw', '100% ', '. ', '(', '猫');
const counts = fc.oneof(fc.nat(25), fc.nat(999));
const prices = fc.integer({ min: -1e7, max: 1e7 }).map((cents) => cents / 100);
const dates = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true });
const joined = (part) => fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));

/** A name beside text of another direction is isolated, which the other libraries leave to their callers. */
const withoutIsolates = (text) => text.replace(/[\u2066-\u2069]/g, '');

function say(catalogs, language, args) {
  const onError = (error) => expect.unreachable(error.message);
  return withoutIsolates(
    new Translator({ catalogs, language, defaultLanguage: language, onError }).translate('key', args),
  );
}

function i18nextWith(library, catalog, lng, options) {
  const instance = library.createInstance();
  const atOnce = { initAsync: false, initImmediate: false, showSupportNotice: false };
  instance.init({
    lng,
    resources: { [lng]: { translation: catalog } },
    interpolation: { escapeValue: false },
    ...atOnce,
    ...options,
  });
  return instance;
}

const placeholders = fc.constantFrom(
  '{{name}}',
  '{{ name }}',
  '{{- name}}',
  '{{user.name}}',
  '{{count, number}}',
  '{{price, number(minimumFractionDigits: 2; useGrouping: false)}}',
  '{{price, currency(USD)}}',
  '{{price, currency(currency: EUR; currencyDisplay: name)}}',
  '{{when, datetime}}',
  '{{when, datetime(month: long; timeZone: UTC)}}',
  '{{count, relativetime(hours)}}',
  "{{count, relativetime(range: quarter; style: 'narrow')}}",
  '{{items, list}}',
  '{{items, list(type: disjunction)}}',
  '$t(game)',
  '$t(group.inner)',
  '$t(pet, {"count": {{pets}} })',
);
const i18nextArgs = fc.record({
  count: counts,
  pets: fc.nat(12),
  context: fc.constantFrom(undefined, 'female', 'unknown'),
  name: fc.constantFrom('Al', '<Bo>'),
  user: fc.constant({ name: 'Cy' }),
  price: prices,
  when: dates,
  items: fc.subarray(['a', 'b', 'c']),
  ordinal: fc.boolean(),
});

/** Each message starts with its key, so that the wrong choice of one shows. */
const catalogOf = (keys, text) => Object.fromEntries(keys.map((key) => [key, `${key}: ${text}`]));
const categoriesOf = (language, type) => new Intl.PluralRules(language, { type }).resolvedOptions().pluralCategories;

test('messages agree with i18next', () => {
  const texts = joined(fc.oneof(words, placeholders));
  const property = fc.property(
    languages,
    texts,
    i18nextArgs,
    fc.subarray(['key', 'key_female']),
    fc.boolean(),
    (language, text, args, plurals, hasZero) => {
      const keys = plurals.flatMap((stem) => [
        ...[...categoriesOf(language), ...(hasZero ? ['zero'] : [])].map((form) => `${stem}_${form}`),
        ...categoriesOf(language, 'ordinal').map((form) => `${stem}_ordinal_${form}`),
      ]);
      const catalog = {
        ...catalogOf(['key', 'key_female', ...keys], text),
        ...catalogOf(
          categoriesOf(language).map((form) => `pet_${form}`),
          '{{count, number}}',
        ),
        game: 'Mole Run',
        group: { inner: '{{name}} in $t(game)' },
      };
      // The pets would be ranked too, and have no forms for that.
      const all = { ...args, ordinal: args.ordinal && !text.includes('pet') };
      expect(say({ [language]: catalog }, language, all)).toBe(i18nextWith(i18next, catalog, language).t('key', all));
    },
  );
  fc.assert(property, settings);
});

test("plurals agree with i18next's third format", () => {
  const property = fc.property(
    fc.oneof({ arbitrary: languages, weight: 8 }, fc.constant('fil')),
    counts,
    fc.constantFrom(undefined, 'female'),
    (language, count, context) => {
      const instanceWith = (catalog) => i18nextWith(oldI18next, catalog, language, { compatibilityJSON: 'v3' });
      const suffixes = instanceWith({}).services.pluralResolver.getSuffixes(language);
      const catalog = catalogOf(
        ['key', 'key_female'].flatMap((stem) => suffixes.map((suffix) => stem + suffix)),
        'text',
      );
      expect(say({ [language]: catalog }, language, { count, context })).toBe(
        instanceWith(catalog).t('key', { count, context }),
      );
    },
  );
  fc.assert(property, settings);
});

const icuLeaves = fc.constantFrom(
  '{name}',
  '{ n }',
  '{price, number}',
  '{price, number, integer}',
  '{price, number, percent}',
  '{price, number, ::currency/EUR}',
  '{price, number, ::.00}',
  '{price, number, ::compact-short}',
  '{when, date, long}',
  '{when, date, ::yMMMd}',
  '{when, time, short}',
  "it's ",
  " '' ",
  " '{name}' ",
);
const { message: icuMessages } = fc.letrec((tie) => {
  const casesOf = (keys, inner) =>
    fc
      .tuple(fc.subarray(keys), inner)
      .map(([chosen, text]) => [...chosen, 'other'].map((key) => `${key} {${key} ${text}}`).join(' '));
  const counted = fc.tuple(fc.constantFrom('', '# '), tie('message')).map((parts) => parts.join(''));
  const forms = casesOf(['=0', '=2', 'zero', 'one', 'two', 'few', 'many'], counted);
  const kinds = fc.constantFrom('plural,', 'plural, offset:1', 'selectordinal,');
  return {
    message: joined(
      fc.oneof({ maxDepth: 2, depthIdentifier: 'icu' }, fc.oneof(words, icuLeaves), tie('plural'), tie('select')),
    ),
    plural: fc.tuple(kinds, forms).map(([kind, cases]) => `{n, ${kind} ${cases}}`),
    select: casesOf(['she', 'he'], tie('message')).map((cases) => `{who, select, ${cases}}`),
  };
});

test('ICU messages agree with intl-messageformat', () => {
  const values = fc.record({
    n: fc.oneof(counts, fc.constantFrom(1.5, 1000, 1_000_000)),
    who: fc.constantFrom('she', 'he', 'it'),
    name: fc.constantFrom('Al', '{n}'),
    price: prices,
    when: dates,
  });
  const property = fc.property(languages, icuMessages, values, (language, key, args) => {
    expect(say(parseIcuCatalogs({ key }, { language }), language, args)).toBe(
      new IntlMessageFormat(key, language).format(args),
    );
  });
  fc.assert(property, settings);
});
