import { resolve } from 'node:path';
import { themeNames } from '../../scripts/theme-names.js';

const fileOf = (name) => (process.env.MODE === 'build' ? `dist/cjs/themes/${name}.cjs` : `themes/${name}.ts`);
const load = async (name) => (await import(resolve(import.meta.dirname, '../..', fileOf(name)))).theme;

/** Every shipped theme, by the name of its file. */
export const themes = Object.fromEntries(await Promise.all(themeNames.map(async (name) => [name, await load(name)])));
