import { relative, resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const SOURCE = [
  { find: /^gesso-gui$/, replacement: resolve(import.meta.dirname, 'src/index.ts') },
  { find: /^gesso-gui\/(kit|fonts|debug|testing)$/, replacement: resolve(import.meta.dirname, 'src/$1/index.ts') },
  { find: /^gesso-gui\/(themes\/.*)$/, replacement: resolve(import.meta.dirname, '$1.ts') },
];
const BUILD = SOURCE.map(({ find, replacement }) => ({
  find,
  replacement: resolve(import.meta.dirname, 'dist/esm', relative(import.meta.dirname, replacement)).replace(
    /ts$/,
    'js',
  ),
}));

// Tests in Node import the source by the package's name, and with `--mode build` what games run, whose internal names are
// shortened. Browser and package tests always use the build.
export default defineConfig(({ mode }) => ({
  resolve: { alias: mode === 'build' ? BUILD : SOURCE },
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/global-setup.js',
    server: {
      deps: {
        // Its ES modules are not marked as such, so an older Node 20 cannot import them.
        inline: ['gl-matrix'],
        // Node loads the build several times as fast by itself.
        external: [/\/dist\/esm\//],
      },
    },
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
}));
