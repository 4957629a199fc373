// Describes the public API from the built declarations, as a report that CI compares.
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

const printer = ts.createPrinter({ removeComments: true });
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export )?(declare )?/, '');
const nameOf = (node) => (node.name ?? node.declarationList?.declarations[0].name)?.getText();
const byName = (a, b) => (a.name < b.name ? -1 : +(a.name > b.name));

/** The text of each generated file, by its path. */
export function describeApi() {
  const files = readdirSync(TYPES)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => resolve(TYPES, name));
  const program = ts.createProgram(files, { target: ts.ScriptTarget.ES2022, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const declarations = files.flatMap((file) => program.getSourceFile(file).statements.filter(nameOf));
  const report = ['The public API. `npm run api` writes this file, and a test fails where the build differs from it.'];

  for (const [entry, file] of Object.entries(ENTRIES)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(resolve(TYPES, `${file}.d.ts`)));
    const names = checker
      .getExportsOfModule(module)
      .map(({ name }) => name)
      .sort();
    report.push(`${entry} exports:\n${names.map((name) => `    ${name}`).join('\n')}`);
  }
  report.push(
    ...declarations
      .map((node) => ({ name: `${nameOf(node)} ${print(node)}`, node }))
      .sort(byName)
      .map(({ node }) => print(node)),
  );
  return { 'api-report.txt': `${report.join('\n\n')}\n` };
}
