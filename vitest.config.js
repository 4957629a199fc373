import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests in Node import the source by the package's name. Browser and package tests use the build.
  resolve: {
    alias: [
      { find: /^gesso-gui$/, replacement: resolve(import.meta.dirname, 'src/index.ts') },
      { find: /^gesso-gui\/(kit|fonts|debug|testing)$/, replacement: resolve(import.meta.dirname, 'src/$1/index.ts') },
      { find: /^gesso-gui\/(themes\/.*)$/, replacement: resolve(import.meta.dirname, '$1.ts') },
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
