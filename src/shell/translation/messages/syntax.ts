import { show } from '../../../errors.js';
import type { Warn } from '../../../files/warnings.js';
import type { MessageSyntax } from './message.js';
import type { ValueWriter } from './value-writer.js';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '', '"': '"', "'": "'", '\\': '\\' };

export const withoutEscapes = (text: string): string =>
  text.replace(/\\(?:u([\da-fA-F]{4})|([ntr"'\\]))/g, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : ESCAPES[letter]!,
  );

/** What an option turns on, by its sign. */
const OPTIONAL = [
  ['percentBraces', /%\{ *[\p{L}\p{N}_.-]+ *\}/u, 'a %{name} placeholder'],
  // Not after a number or before a letter, where it is a percentage.
  ['printf', /(?:^|[^\d%}])%(?:\d{1,2}\$|\(\w+\))?[-+0]?\d{0,2}(?:\.\d)?(?:[sdif]\b|@)/, 'a printf placeholder'],
  ['escapes', /\\[nt]/, 'a backslash escape'],
] as const;

const ICU = /(?:^|[^{])\{\s*[\p{L}\p{N}_]+\s*,\s*(?:(?:plural|select|selectordinal|number)\s*,|(?:date|time)\s*[,}])/u;
const REWRITE = 'Write {name} for an argument, or convert the file in a `read` function.';

/** What is shown as it is written, by its sign, with its name and the way out. */
const FOREIGN = [
  [
    /<\/(?:[a-z][\w-]{0,20}|\d{1,2})>|<br ?\/?>/i,
    'HTML or XML tags',
    'A RichLabel takes tags in square brackets, such as [b].',
  ],
  [/\{ *\$[a-z][\w-]{0,40} *(?:\}|->)/i, "Fluent's { $name }", REWRITE],
  [/\{\w{1,40}:[^{}\n]{1,40}\}/, 'a .NET or Python format, such as {0:N2}', REWRITE],
  [/(?:^|\W)__[a-z]\w{0,40}?__/, 'the __name__ of early i18next', REWRITE],
  [/\{\{[#/]\w/, 'a Handlebars block', REWRITE],
  [/(?:^|\s)@(?:\.\w+)?:[\w({]/, "Vue I18n's @:key", 'Write $t(key).'],
  [/\|\|\|\||\| [^|]{0,80}\{(?:n|count)\}/, 'plural forms divided by bars', 'Give each a key: key.one and key.other.'],
  [/^\(\d+(?:-\w+)?\)\[/, "i18next's interval plurals", 'Give each a key: key.=1 and key.other.'],
] as const;

/** Says once for each kind what a player would see raw. */
export function warnOfSyntax(key: string, template: string, syntax: MessageSyntax, warn: Warn): void {
  // Most messages are only words.
  if (!/[%\\<{_@|[]/.test(template)) return;
  const has = (what: string) => `the message ${show(key)} has ${what}, which is shown as it is written.`;
  for (const [option, sign, name] of OPTIONAL) {
    if (syntax[option] !== undefined || !sign.test(template)) continue;
    warn(option, `${has(name)} Give the Translator { syntax: { ${option}: true } } to read it, or false to keep it.`);
  }
  if (syntax.warnings === false) return;
  if (ICU.test(template)) return warn('ICU', `${has('ICU MessageFormat syntax')} Read it with parseIcuCatalogs.`);
  for (const [sign, name, wayOut] of FOREIGN) if (sign.test(template)) warn(name, `${has(name)} ${wayOut}`);
}

/** Says once that a message names a format that nobody has defined. */
export function warnOfFormats(key: string, formats: readonly string[], writer: ValueWriter, warn: Warn): void {
  const unknown = formats.find((format) => !writer.knows(format));
  if (!unknown) return;
  const wayOut = 'Define a number format with the formats option, or format the argument in the game.';
  warn('format', `the message ${show(key)} has the unknown format ${show(unknown)}, which is ignored. ${wayOut}`);
}
