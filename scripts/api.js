// Describes the public API from the built declarations: a report that CI compares, and a reference page.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const TYPES = resolve(import.meta.dirname, '../dist/types');
const ENTRIES = {
  'gesso-gui': 'index',
  'gesso-gui/kit': 'kit',
  'gesso-gui/fonts': 'fonts',
  'gesso-gui/debug': 'debug',
  'gesso-gui/testing': 'testing',
  'gesso-gui/icons': 'icons',
  'gesso-gui/sounds': 'sounds',
};
const LONGEST_SIGNATURE = 240;

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, '');
const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.getText();
const docOf = (node) => (ts.getTextOfJSDocComment(node.jsDoc?.at(-1).comment) ?? '').replace(/\s+/g, ' ');
const byName = (a, b) => (a.name < b.name ? -1 : +(a.name > b.name));

function code(text) {
  const line = text.replace(/\s+/g, ' ').replace(/;$/, '');
  const short = line.length > LONGEST_SIGNATURE ? `${line.slice(0, LONGEST_SIGNATURE)}…` : line;
  return short.includes('`') ? `\`\` ${short} \`\`` : `\`${short}\``;
}

const itemOf = (node) => `- ${code(print(node))} ${docOf(node)}`.trimEnd();

/** Each style has a static too, and the tables of a class are for the library. */
const isWorthListing = (member) =>
  !/^(custom_|#private$|eventTypes$|theme(Key|Defaults)$|styles$|events$|ownOptions$|stateStyles$)/.test(
    nameOf(member) ?? '',
  );

/** A class goes with the interface of its styles that is merged into it, and a mixin's constant stands for its base. */
function sectionOf(name, declarations) {
  const parts = declarations.filter((node) => nameOf(node) === name);
  const withMembers = parts.filter((node) => node.members);
  const baseOf = (type) => {
    const mixin = declarations.find((node) => ts.isVariableStatement(node) && nameOf(node) === type.getText());
    return mixin ? /typeof (\w+)/.exec(print(mixin))[1] : type.expression.getText();
  };
  const bases = withMembers.flatMap((node) => node.heritageClauses ?? []).flatMap(({ types }) => types);
  const linked = (type) => {
    const names = [baseOf(type), ...(type.getText().match(/\w+/g) ?? []).slice(1)];
    return names.filter((each) => declarations.some((node) => nameOf(node) === each && node.members));
  };
  const related = [...new Set(bases.flatMap(linked))];
  const lines = withMembers.length
    ? [
        withMembers.map(docOf).find(Boolean),
        related.length &&
          `It builds on ${related.map((base) => `[${base}](#${base.toLowerCase().replace('$', '')})`).join(', ')}.`,
        withMembers
          .flatMap(({ members }) =>
            members.filter((member) =>
              name === 'Widget' ? !/^(custom_|#)/.test(nameOf(member) ?? '') : isWorthListing(member),
            ),
          )
          .map(itemOf)
          .join('\n'),
      ]
    : [parts.map(itemOf).join('\n')];
  return { name, related, text: [`### ${name}`, ...lines].filter(Boolean).join('\n\n') };
}

/** The text of each generated file, by its path. */
export function describeApi() {
  const files = readdirSync(TYPES)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => resolve(TYPES, name));
  const program = ts.createProgram(files, { target: ts.ScriptTarget.ES2022, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const declarations = files.flatMap((file) => program.getSourceFile(file).statements.filter(nameOf));
  const report = ['The public API. `npm run api` writes this file, and a test fails where the build differs from it.'];
  const page = [
    '# API reference',
    '`npm run api` writes this page from the declarations. The guides say how the parts fit together.',
  ];
  const bases = new Set();
  const listed = new Set();
  const add = (sections) => {
    for (const { name, related, text } of sections.sort(byName)) {
      listed.add(name);
      related.forEach((base) => bases.add(base));
      page.push(text);
    }
  };

  for (const [entry, file] of Object.entries(ENTRIES)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(resolve(TYPES, `${file}.d.ts`)));
    const names = checker
      .getExportsOfModule(module)
      .map(({ name }) => name)
      .sort();
    report.push(`${entry} exports:\n${names.map((name) => `    ${name}`).join('\n')}`);
    page.push(`## ${entry}`);
    add(names.map((name) => sectionOf(name, declarations)));
  }
  page.push('## Bases that are not exported', 'Their members are part of the classes and options that build on them.');
  for (const name of bases) if (!listed.has(name)) add([sectionOf(name, declarations)]);
  report.push(
    ...declarations
      .map((node) => ({ name: `${nameOf(node)} ${print(node)}`, node }))
      .sort(byName)
      .map(({ node }) => print(node)),
  );
  return { 'api-report.txt': `${report.join('\n\n')}\n`, 'docs/api.md': `${page.join('\n\n')}\n` };
}
