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
  ['index', 'fonts', 'testing'],
];

/** Widgets use only what a user's widget could, so the workings of the core are closed to them. */
const OPEN_TO_WIDGETS = /^core\/(widget|container|stack|options|readable|stock-tools|style\/(types|declaration))$/;
const CLOSED_TO_WIDGETS = /^(core|input|host)\//;

const SOURCE = resolve(import.meta.dirname, '../src');
const moduleOf = (file) =>
  relative(SOURCE, file)
    .replaceAll(sep, '/')
    .replace(/\.[jt]s$/, '');
const partOf = (module) => module.split('/')[0];
const rowOf = (module) => ROWS.findIndex((row) => row.includes(partOf(module)));

export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = moduleOf(context.filename);
    function check(node) {
      const path = node.source?.value;
      if (typeof path !== 'string' || !path.startsWith('.')) return;
      const to = moduleOf(resolve(dirname(context.filename), path));
      if (partOf(from) === 'generated' || partOf(to) === 'generated') return;
      const isValue = node.importKind !== 'type';
      if (partOf(to) !== partOf(from) && (rowOf(to) < 0 || rowOf(to) >= rowOf(from))) {
        context.report({ node, message: `${partOf(from)} may not import from ${partOf(to)}.` });
      } else if (partOf(from) === 'widgets' && isValue && CLOSED_TO_WIDGETS.test(to) && !OPEN_TO_WIDGETS.test(to)) {
        context.report({ node, message: `A widget may not use ${to}, which users cannot.` });
      }
    }
    return {
      ImportDeclaration: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      ImportExpression: check,
    };
  },
};
