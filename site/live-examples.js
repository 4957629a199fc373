import { copyFileSync, cpSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import * as ui from '../dist/esm/src/index.js';
import { filesOfListings, listingsOfManual } from '../scripts/manual.js';
import { themeNames } from '../scripts/theme-names.js';

const CLIENT = join(import.meta.dirname, 'client');
const PACKAGES = [
  'gesso-gui',
  ...['kit', 'fonts', 'icons', 'sounds', 'debug', ...themeNames.map((name) => `themes/${name}`)].map(
    (name) => `gesso-gui/${name}`,
  ),
  'pixi.js',
  'phaser',
  'three',
  'react',
  'react/jsx-runtime',
  'react-dom/client',
];
/** A listing that leaves a part to the reader, or is one half of a page and its worker, cannot run by itself. */
const INCOMPLETE = /^declare |Worker/m;
const WIDGETS = Object.keys(ui).filter((name) => ui[name] === ui.Widget || ui[name].prototype instanceof ui.Widget);

function canRun({ files, entry, name }) {
  const code = files[entry];
  if (!code || INCOMPLETE.test(code) || name?.includes('.test.')) return false;
  const imports = [...code.matchAll(/from '([^.'][^']*)'/g)].map(([, path]) => path);
  return imports.every((path) => PACKAGES.includes(path)) && /\bnew [A-Z]/.test(code);
}

/** Exports each name of a package. esbuild cannot do that for a CommonJS one, so its names are looked up. */
async function entryOf(path) {
  if (path === 'phaser') return `export { default } from 'phaser';`;
  if (!path.startsWith('react')) return `export * from '${path}';`;
  const names = Object.keys((await import(path)).default);
  return `import all from '${path}'; export const { ${names} } = all;`;
}

/** The package once more, for a listing that makes widgets and no GUI. Its classes note each widget, so that all can be shown. */
const NOTING_ENTRY = `import * as ui from 'gesso-gui';
  export * from 'gesso-gui';
  export const made = [];
  const noting = (type) => new Proxy(type, { construct: (...args) => made[made.push(Reflect.construct(...args)) - 1] });
  ${WIDGETS.map((name) => `export const ${name} = noting(ui.${name});`).join('\n')}`;

/** Writes the editor, the page that runs a program, the packages that it may import, and the listings that can run. */
export async function buildLiveExamples(folder) {
  const sources = new Map([
    ...(await Promise.all(PACKAGES.map(async (path) => [path, await entryOf(path)]))),
    ['noting', NOTING_ENTRY],
  ]);
  const packages = {
    name: 'packages',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice('entry:'.length), namespace: 'entry' }));
      onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: sources.get(path),
        resolveDir: resolve(CLIENT, '../..'),
      }));
    },
  };
  await build({
    entryPoints: {
      page: join(CLIENT, 'page.js'),
      run: join(CLIENT, 'run.js'),
      ...Object.fromEntries([...sources.keys()].map((path) => [`packages/${path}`, `entry:${path}`])),
    },
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    minifyWhitespace: true,
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [packages],
  });
  copyFileSync(join(CLIENT, 'run.html'), join(folder, 'run.html'));
  for (const [url, path] of filesOfListings()) cpSync(path, join(folder, url));

  // A file that only others import is run as a part of the next program of its page.
  const listings = listingsOfManual();
  const programOf = (listing, index) =>
    listing.name
      ? listings.slice(index).find(({ page, pictures }) => page === listing.page && pictures.length)
      : listing;
  const live = listings.flatMap((listing, index) => {
    const program = programOf(listing, index);
    if (!program || !canRun(program) || listing.name?.includes('.test.')) return [];
    const { files, entry, pictures } = program;
    return { code: listing.code, name: listing.name ?? entry, files, entry, height: pictures[0]?.height ?? 260 };
  });
  writeFileSync(join(folder, 'listings.json'), JSON.stringify(live));
}
