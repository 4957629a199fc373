export type NumberFormats = Readonly<Record<string, Intl.NumberFormatOptions>>;

type Formatter = (value: never) => string;
type Options = Record<string, string | number | boolean>;

const FORMATS: NumberFormats = {
  number: {},
  integer: { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  compact: { notation: 'compact' },
  plain: { useGrouping: false },
};
const MOST_FORMATTERS = 256;

const isNumber = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint';

/** i18next writes options as `a: 1; b: x`. One with no name is called `main`. */
function optionsOf(text: string, main: string): Options {
  const entries = text.split(';').flatMap((part) => {
    const colon = part.indexOf(':');
    const name = colon < 0 ? main : part.slice(0, colon).trim();
    const value = part
      .slice(colon + 1)
      .trim()
      .replace(/^'|'$/g, '');
    const typed = value === 'true' || value === 'false' ? value === 'true' : Number.isNaN(+value) ? value : +value;
    return value ? [[name, typed] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** The formats that i18next has built in, such as `currency(USD)`. It throws if Intl refuses the options. */
function intlFormatter(format: string, language: string): Formatter | undefined {
  const [, name = '', text = ''] = /^(\w+) *(?:\((.*)\))?$/s.exec(format) ?? [];
  switch (name.toLowerCase()) {
    case 'number':
      return new Intl.NumberFormat(language, optionsOf(text, 'style')).format;
    case 'currency':
      return new Intl.NumberFormat(language, { ...optionsOf(text, 'currency'), style: 'currency' }).format;
    case 'datetime':
      return new Intl.DateTimeFormat(language, optionsOf(text, 'dateStyle')).format;
    case 'relativetime': {
      const { range = 'day', ...options } = optionsOf(text, 'range');
      const times = new Intl.RelativeTimeFormat(language, options);
      return (value: number) => times.format(value, range as Intl.RelativeTimeFormatUnit);
    }
    case 'list': {
      const lists = new Intl.ListFormat(language, optionsOf(text, 'type'));
      return (value: unknown) => lists.format([value].flat().map(String));
    }
    default:
      return undefined;
  }
}

/** Writes arguments as one language does. Making a format is slow, so each is kept. */
export class ValueWriter {
  readonly #language: string;
  readonly #options: NumberFormats;
  readonly #formatters = new Map<string, Formatter | undefined>();

  constructor(language: string, formats: NumberFormats) {
    this.#language = language;
    this.#options = { ...FORMATS, ...formats };
  }

  knows(format: string): boolean {
    return !!this.#named(format);
  }

  /** A format that nobody has defined, or that does not suit the value, writes it plainly. */
  write(value: unknown, format = 'number'): string {
    // A string is the game's own spelling of a number.
    const isFormatted = isNumber(value) || value instanceof Date || Array.isArray(value);
    const suits = isNumber(value) || !Object.hasOwn(this.#options, format);
    const text = isFormatted && suits ? attempt(this.#named(format), value) : undefined;
    return text ?? (isNumber(value) ? this.#named('number')!(value as never) : String(value));
  }

  /** Writes with a format that `make` builds for this language, once for each `key`. Undefined if that fails. */
  writeWith(value: unknown, key: string, make: (language: string) => Formatter): string | undefined {
    return attempt(this.#formatter(key, make), value);
  }

  #named(format: string): Formatter | undefined {
    return this.#formatter(format, (language) =>
      Object.hasOwn(this.#options, format)
        ? new Intl.NumberFormat(language, this.#options[format]).format
        : intlFormatter(format, language),
    );
  }

  #formatter(key: string, make: (language: string) => Formatter | undefined): Formatter | undefined {
    if (!this.#formatters.has(key)) {
      if (this.#formatters.size >= MOST_FORMATTERS) this.#formatters.clear();
      this.#formatters.set(key, attempt(make, this.#language));
    }
    return this.#formatters.get(key);
  }
}

/** Intl throws for options and values that it does not take, and a translator's slip must not stop a game. */
function attempt<Result>(run: ((value: never) => Result) | undefined, value: unknown): Result | undefined {
  try {
    return run?.(value as never);
  } catch {
    return undefined;
  }
}
