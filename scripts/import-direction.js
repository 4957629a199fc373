import { readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

/** A part of `src/` imports only from itself and from earlier rows. */
const ROWS = [
  ['errors'],
  ['geometry'],
  ['platform'],
  ['files'],
  ['pictures'],
  ['text'],
  ['paint'],
  ['core'],
  ['input'],
  ['host'],
  ['gui'],
  ['kit'],
  ['widgets'],
  ['asset-loading'],
  ['theme-files'],
  ['shell'],
  ['debug'],
  ['index', 'kit/index', 'fonts', 'testing', 'icons', 'sounds'],
];

/** The entry points that a game's own widget would import from. */
const ENTRIES = ['index', 'kit/index'];

const SOURCE = resolve(import.meta.dirname, '../src');
const moduleOf = (file) =>
  relative(SOURCE, file)
    .replaceAll(sep, '/')
    .replace(/\.[jt]s$/, '');
const partOf = (module) => (ENTRIES.includes(module) ? module : module.split('/')[0]);
const rowOf = (module) => ROWS.findIndex((row) => row.includes(partOf(module)));
/** Such as `widgets/lists`. Its files are one piece of work, and may use each other freely. */
const familyOf = (module) => module.split('/').slice(0, 2).join('/');

/** Each name that the package exports, as "module name". */
function readExports() {
  return ENTRIES.flatMap((entry) => {
    const file = resolve(SOURCE, `${entry}.ts`);
    const statements = readFileSync(file, 'utf8').matchAll(/export (?:type )?\{([^}]*)\} from '([^']*)'/g);
    return [...statements].flatMap(([, names, path]) =>
      names.split(',').map((name) => {
        const original = name.trim().replace(/^type | as .*/g, '');
        return `${moduleOf(resolve(dirname(file), path))} ${original}`;
      }),
    );
  });
}

/** The names that a module declares and exports. */
function namesIn(module) {
  const source = readFileSync(resolve(SOURCE, `${module}.ts`), 'utf8');
  return [...source.matchAll(/^export (?:abstract )?\w+ (\w+)/gm)].map(([, name]) => name);
}

export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = moduleOf(context.filename);

    /** A stock widget is written as a game's would be, with only what the package exports. */
    function checkNames(node, to) {
      const exported = readExports();
      const names = node.specifiers?.map(({ imported, local }) => (imported ?? local).name) ?? [];
      const missing = (names.length ? names : namesIn(to)).filter((name) => !exported.includes(`${to} ${name}`));
      if (missing.length)
        context.report({
          node,
          message: `A widget may not use ${missing.join(', ')}, which the package does not export.`,
        });
    }

    function check(node) {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const to = moduleOf(resolve(dirname(context.filename), path));
      // Generated files hold only types and data, and describe every part.
      if (partOf(from) === 'generated' || partOf(to) === 'generated') return;
      if (partOf(to) !== partOf(from) && (rowOf(to) < 0 || rowOf(to) >= rowOf(from)))
        context.report({ node, message: `${partOf(from)} may not import from ${partOf(to)}.` });
      else if (partOf(from) === 'widgets' && familyOf(to) !== familyOf(from)) checkNames(node, to);
    }

    return {
      ImportDeclaration: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      ImportExpression: check,
    };
  },
};
