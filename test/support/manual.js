import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { pageOfTutorial } from '../../scripts/manual.js';

/** Inside the checkout, so that `gesso-gui` is the build. */
const WORK = resolve(import.meta.dirname, '../../.work');

/** Saves a listing's files as a reader would, and returns their folder. */
export function saveProject({ page, files, entry }) {
  const folder = join(WORK, page.replace(/\W/g, '-'));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, name), code);
  writeFileSync(join(folder, 'index.html'), pageOfTutorial().replace('main.ts', entry));
  return folder;
}

export async function bundleProgram(listing) {
  const { outputFiles } = await build({
    entryPoints: [join(saveProject(listing), listing.entry)],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    write: false,
  });
  return outputFiles[0].contents;
}
