import { argumentOf, type Scope, type Values } from './message.js';
import { PRINTF, printfWriter } from './printf.js';

const NAME = '[\\p{L}\\p{N}_.-]+';

/** Every kind of placeholder but printf's. Which of its groups is set tells the kind. */
const PLACEHOLDER = /*#__PURE__*/ new RegExp(
  [
    // i18next's `{{name, format}}`. A dash turns off its escaping of HTML, which is never on here.
    `\\{\\{(?:- *| *)(?<double>${NAME}) *(?:,(?<doubleFormat>[^{}]*))?\\}\\}`,
    `(?<percent>%(?!\\{\\{))?\\{ *(?<single>${NAME}) *(?:, *(?<singleFormat>\\w+) *)?\\}`,
    '\\$t\\((?<nested>[^(),]+)(?:,(?<nestedArgs>[^()]*))?\\)',
  ].join('|'),
  'gu',
);
const PLACEHOLDER_OR_PRINTF = /*#__PURE__*/ new RegExp(`${PLACEHOLDER.source}|${PRINTF.source}`, 'gu');

const INNER_PLACEHOLDER = /\{\{(?:- *| *)([\p{L}\p{N}_.-]+) *\}\}/gu;
const NESTED_ARGUMENT = /["']?\b(\w+)["']?\s*:\s*(?:"([^"]*)"|'([^']*)'|(\{\{[^{}]*\}\}|[^\s,{}]+))/g;

/** Puts arguments into a key or an option of `$t()`. */
const withArguments = (text: string, values: Values) =>
  text.replace(
    INNER_PLACEHOLDER,
    (whole, name: string) => `${(argumentOf(values, name) as string | undefined) ?? whole}`,
  );

/** The options of `$t(key, { "count": {{n}} })`. They are matched and not parsed as JSON, so no argument can add another. */
function nestedValues(text: string, outer: Values): Values {
  const own = [...text.matchAll(NESTED_ARGUMENT)].map(([, name, doubleQuoted, singleQuoted, bare]) => {
    const value = withArguments(doubleQuoted ?? singleQuoted ?? bare!, outer);
    if (bare === undefined) return [name, value];
    if (value === 'true' || value === 'false') return [name, value === 'true'];
    return [name, value && !Number.isNaN(Number(value)) ? Number(value) : value];
  });
  return { ...outer, ...(Object.fromEntries(own) as Values) };
}

/** The formats that a template's `{{name, format}}` placeholders name. */
export const formatsIn = (template: string): string[] =>
  template.match(/\{\{[^{},]*,[^{}]*(?=\}\})/g)?.map((start) => start.slice(start.indexOf(',') + 1).trim()) ?? [];

/** A placeholder with no argument stays as it is, for a slider's `{value}`. Arguments are never searched for more. */
export function writeTemplate(template: string, scope: Scope): void {
  const { values, writer, syntax, output } = scope;
  const printf = syntax.printf ? printfWriter(values) : undefined;
  let end = 0;
  for (const { 0: whole, index, groups = {} } of template.matchAll(printf ? PLACEHOLDER_OR_PRINTF : PLACEHOLDER)) {
    output.addText(template.slice(end, index));
    end = index + whole.length;
    const name = groups.double ?? groups.single;
    const value = name === undefined ? printf && groups.type && printf(groups) : argumentOf(values, name);
    if (groups.nested) {
      scope.nest(withArguments(groups.nested.trim(), values), nestedValues(groups.nestedArgs ?? '', values));
    } else if (value === undefined) {
      output.addText(whole === '%%' ? '%' : whole);
    } else {
      if (groups.percent && !syntax.percentBraces) output.addText('%');
      output.addValue(writer.write(value, groups.singleFormat ?? groups.doubleFormat?.trim()));
    }
  }
  output.addText(template.slice(end));
}
