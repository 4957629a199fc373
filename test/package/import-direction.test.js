import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/core/x.ts', '../widgets/controls/button.js', false],
  ['src/paint/x.ts', '../core/widget.js', false],
  ['src/widgets/controls/x.ts', '../../core/stage.js', false],
  ['src/widgets/controls/x.ts', '../../core/widget.js', true],
  ['src/host/x.ts', '../input/input.js', true],
])('whether %s may import %s', async (filePath, source, allowed) => {
  const [{ messages }] = await eslint.lintText(`export * from '${source}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['gesso/import-direction']);
});

test.each([
  { name: 'insetsOf', source: '../../geometry/insets.js', allowed: true },
  { name: 'NO_INSETS', source: '../../geometry/insets.js', allowed: false },
  { name: 'StateLook', source: '../foundation/state-look.js', allowed: true },
  { name: 'stateLooks', source: '../foundation/fittings.js', allowed: false },
  { name: 'anything', source: './sibling.js', allowed: true },
])('a widget imports $name only if the package or its own family has it', async ({ name, source, allowed }) => {
  const code = `export { ${name} } from '${source}';`;
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/widgets/controls/x.ts' });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['gesso/import-direction']);
});
