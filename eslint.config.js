import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.js';

const PAGE_GLOBALS = ['window', 'document', 'navigator', 'requestAnimationFrame', 'devicePixelRatio', 'matchMedia'];

const TEST_PAGE_GLOBALS = ['Gesso', 'canvas', 'gui', 'button', 'log', 'nextFrames', 'framesRequested', 'findByText'];

export default defineConfig(
  { ignores: ['dist', 'coverage', '.work', 'site/out', 'starter/.test'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: globals.node },
  },
  {
    // These hand functions to a page.
    files: ['test/browser/**/*.js', 'test/engines/**/*.js', 'test/orca/**/*.js', 'test/manual/**/*.js'],
    languageOptions: {
      globals: { ...globals.browser, ...Object.fromEntries(TEST_PAGE_GLOBALS.map((name) => [name, 'writable'])) },
    },
  },
  {
    files: ['bench/**/*.js', 'site/client/**/*.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // A widget's styles are one interface, merged into its class and its options. The accessors come at run time.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { gesso: { rules: { 'import-direction': importDirection } } },
    rules: { 'gesso/import-direction': 'error' },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/host/**', 'src/debug/panel/**'],
    rules: { 'no-restricted-globals': ['error', ...PAGE_GLOBALS] },
  },
);
