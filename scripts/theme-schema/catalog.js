import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const SOURCE = resolve(import.meta.dirname, '../../src');

export const snakeCase = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** Everything that the widgets' modules export, whether the package does or not. */
async function importSource() {
  const folders = ['widgets', 'gui', 'shell'].flatMap((folder) =>
    readdirSync(`${SOURCE}/${folder}`, { recursive: true }).map((file) => `${folder}/${file.replaceAll('\\', '/')}`),
  );
  const files = ['core/stack.ts', 'core/style/default-theme.ts', 'theme-files/value-types.ts', ...folders.sort()];
  const modules = files.filter((file) => /(?<!\.d)\.ts$/.test(file));
  const contents = `${modules.map((file, index) => `import * as m${index} from './${file}';`).join('\n')}
    export default Object.assign({}, ${modules.map((_, index) => `m${index}`)});`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: SOURCE },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return (await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`))
    .default;
}

/** What each class adds to its base, from the classes' own declarations. Bases come first. */
export async function readCatalog() {
  const source = await importSource();
  const checks = Object.entries(source.valueTypes());
  const catalog = {};

  function typeOf(name, { type, default: fallback }) {
    if (Array.isArray(type)) return fallback === null ? [...type, null] : type;
    const named = typeof type === 'string' ? type : checks.find(([, check]) => check === type)?.[0];
    if (!named) throw new Error(`The check of the style "${name}" is not in src/theme-files/value-types.ts.`);
    return fallback === null && named !== 'color' ? `${named}?` : named;
  }
  const tableOf = (styles) =>
    styles && Object.fromEntries(Object.entries(styles).map(([name, spec]) => [snakeCase(name), typeOf(name, spec)]));

  function add(type) {
    const own = (key) => (Object.hasOwn(type, key) ? type[key] : undefined);
    const base = Object.getPrototypeOf(type).styles && add(Object.getPrototypeOf(type));
    if (!own('themeKey') && !own('styles') && !own('events') && !own('stateStyles')) return base;
    const name = own('themeKey') ?? type.name.replace(/^_|\d+$/g, '');
    catalog[name] ??= {
      base,
      hidden: own('themeKey') ? undefined : true,
      events: own('events'),
      styles: tableOf(own('styles')),
      states: own('stateStyles')?.states.map(snakeCase),
      attributes: tableOf(own('stateStyles')?.attributes),
    };
    return name;
  }
  for (const value of Object.values(source)) if (typeof value === 'function' && value.themeKey) add(value);
  return { catalog, tokens: source.defaultTheme.tokens };
}
