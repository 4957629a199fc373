import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const at = (path) => resolve(import.meta.dirname, path);

const SOURCE = [
  { find: /^gesso-gui$/, replacement: at('src/index.ts') },
  { find: /^gesso-gui\/(kit|fonts|debug|testing|icons|sounds)$/, replacement: at('src/$1/index.ts') },
  { find: /^gesso-gui\/(themes\/.*)$/, replacement: at('$1.ts') },
];
/** The CJS build is the ES modules joined into a few files, and each test file loads it a second sooner. */
const BUILD = [
  { find: /^gesso-gui$/, replacement: at('dist/cjs/index.cjs') },
  { find: /^gesso-gui\/(.*)$/, replacement: at('dist/cjs/$1.cjs') },
];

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
        external: [/\/dist\/cjs\//],
      },
    },
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
}));
