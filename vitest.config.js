import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

/** With FROM_BUILD=1 they import the build instead, which shows whether shortening its names has broken anything. */
const moduleAt = (path) => resolve(import.meta.dirname, process.env.FROM_BUILD ? `dist/esm/${path}.js` : `${path}.ts`);

export default defineConfig({
  // Tests in Node import the source by the package's name. Browser and package tests use the build.
  resolve: {
    alias: [
      { find: /^gesso-gui$/, replacement: moduleAt('src/index') },
      { find: /^gesso-gui\/(kit|fonts|debug|testing)$/, replacement: moduleAt('src/$1/index') },
      { find: /^gesso-gui\/(themes\/.*)$/, replacement: moduleAt('$1') },
    ],
  },
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/global-setup.js',
    // Its ES modules are not marked as such, so an older Node 20 cannot import them.
    server: { deps: { inline: ['gl-matrix'] } },
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
