import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import { arrowFunctions } from './scripts/shrink/arrow-functions.js';
import { builtIns } from './scripts/shrink/built-ins.js';
import { moduleOrder } from './scripts/shrink/module-order.js';
import { shortNames } from './scripts/shrink/short-names.js';
import { themeNames } from './scripts/theme-names.js';

const entries = {
  index: 'src/index',
  kit: 'src/kit/index',
  fonts: 'src/fonts/index',
  debug: 'src/debug/index',
  testing: 'src/testing/index',
  icons: 'src/icons/index',
  sounds: 'src/sounds/index',
  ...Object.fromEntries(themeNames.map((name) => [`themes/${name}`, `themes/${name}`])),
};
const entriesAt = (pathOf) => Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, pathOf(path)]));
const input = entriesAt((path) => `${path}.ts`);
/** What the "browser" field of package.json puts in place of the modules for Node. */
const FOR_BROWSERS = ['src/paint/color-names.browser.ts', 'src/platform/node-images.browser.ts'];
/** The only path to opentype.js that every bundler and Node can import. It cannot be required. */
const OPENTYPE = 'opentype.js/dist/opentype.mjs';
const external = [
  '@messageformat/parser',
  'bidi-js',
  'brotli/decompress',
  'colord',
  'fflate',
  'mitt',
  'papaparse',
  'pofile-ts',
  OPENTYPE,
];
/**
 * What is used of these goes into the build, with its licence. An older Node 20 cannot load their modules both ways, and
 * of the icons we need a hundredth.
 */
const VENDORED = [
  'gl-matrix/LICENSE.md',
  'color-name/LICENSE',
  '@mdi/js/LICENSE',
  '@messageformat/date-skeleton/LICENSE',
  '@messageformat/number-skeleton/LICENSE',
];

/** The package holds the sources once, as files, and the maps of all three builds point to those. */
const SOURCE_MAPS = { sourcemap: true, sourcemapExcludeSources: true };

// Any warning fails the build: type errors, and import cycles too.
function onwarn(warning) {
  throw new Error(warning.message);
}

const compile = () =>
  typescript({
    noEmit: false,
    noEmitOnError: true,
    outDir: undefined,
    transformers: { before: [shortNames('dist/types')], after: [arrowFunctions] },
  });

/** Folds each module's own constants and small functions into their uses, which a bundler's quick minifier does not. */
const compress = () =>
  terser({
    compress: {
      ecma: 2022,
      passes: 2,
      sequences: false,
      reduce_funcs: false,
      unsafe_arrows: true,
      unsafe_symbols: true,
    },
    mangle: false,
    keep_classnames: true,
    format: { beautify: true, preserve_annotations: true },
  });

rmSync('dist', { recursive: true, force: true });

export default [
  // The declarations come first, because they say which names are public.
  {
    input,
    external,
    onwarn,
    plugins: [dts()],
    output: ['d.ts', 'd.cts'].map((ending) => ({
      dir: 'dist/types',
      entryFileNames: `[name].${ending}`,
      chunkFileNames: `shared-[hash].${ending}`,
    })),
  },
  {
    input: [...Object.values(input), ...FOR_BROWSERS],
    external,
    onwarn,
    plugins: [nodeResolve(), compile(), builtIns(), vendorLicences(), compress(), moduleOrder()],
    // Otherwise a theme would keep bare imports of all that the index names, and bundlers warn of those.
    treeshake: { moduleSideEffects: false },
    // One file for each module, so that a bundler can leave whole widgets out.
    output: {
      dir: 'dist/esm',
      preserveModules: true,
      preserveModulesRoot: '.',
      entryFileNames: ({ name }) => `${name.replace('node_modules', 'vendor')}.js`,
      ...SOURCE_MAPS,
    },
  },
  {
    input: entriesAt((path) => `dist/esm/${path}.js`),
    external,
    onwarn,
    plugins: [builtModules()],
    output: {
      dir: 'dist/cjs',
      format: 'cjs',
      interop: 'auto',
      paths: { [OPENTYPE]: 'opentype.js' },
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[hash].cjs',
      ...SOURCE_MAPS,
    },
  },
  {
    input: 'script',
    onwarn,
    plugins: [scriptEntry(), builtModules(), nodeResolve({ browser: true }), commonjs(), terser()],
    output: { file: 'dist/gesso.min.js', format: 'iife', name: 'Gesso', ...SOURCE_MAPS },
  },
];

/** Ships the licence of the code that the build takes in. */
function vendorLicences() {
  return {
    name: 'vendor-licences',
    generateBundle() {
      for (const path of VENDORED)
        this.emitFile({ type: 'asset', fileName: `vendor/${path}`, source: readFileSync(`node_modules/${path}`) });
    },
  };
}

/** Reads the first build's modules with their source maps, so that TypeScript runs only once. */
function builtModules() {
  return {
    name: 'built-modules',
    load(id) {
      if (!id.startsWith(resolve('dist'))) return null;
      return {
        code: readFileSync(id, 'utf8').replace(/\/\/# sourceMappingURL=.*/, ''),
        map: readFileSync(`${id}.map`, 'utf8'),
      };
    },
  };
}

/** A page with no bundler gets the other entry points as `Gesso.themes`, `Gesso.kit`, `Gesso.debug` and so on. */
function scriptEntry() {
  const built = (path) => JSON.stringify(resolve(`dist/esm/${path}.js`));
  const code = `export * from ${built('src/index')};
    export * as kit from ${built('src/kit/index')};
    export * as icons from ${built('src/icons/index')};
    export * as sounds from ${built('src/sounds/index')};
    export * as debug from ${built('src/debug/index')};
    ${themeNames.map((name) => `import { theme as ${name} } from ${built(`themes/${name}`)};`).join('')}
    export const themes = { ${themeNames} };`;
  return {
    name: 'script-entry',
    resolveId: (id) => (id === 'script' ? '\0script' : null),
    load: (id) => (id === '\0script' ? code : null),
  };
}
