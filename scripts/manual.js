// Finds the programs in the manual. A listing that a picture under `pictures/programs/` follows is one, and that picture is of it.
// A listing whose first line is a comment such as `// buttons.ts` is a file, which the later listings of its page can import.
// The chapters of the tutorial share their files.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

export const DOCS = resolve(import.meta.dirname, '../docs');

const PUBLIC = resolve(import.meta.dirname, '../site/public');
const FONTS = dirname(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/package.json'));
const LISTING = /^```(tsx?)\r?\n(.*?)^```\s*^(!\[.*?$)?/gms;
const PICTURE = /\(([./]*pictures\/programs\/[\w-]+-(\d+)x(\d+)\.png)\)/g;

/** As paths from `docs/`. */
export const pagesOfManual = () =>
  readdirSync(DOCS, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.md'))
    .sort();

/** Each has `page`, `code`, its file's `name` if any, `files` as they stand with it, their `entry`, and its `pictures`. */
export function listingsOfManual() {
  const listings = [];
  let files = {};
  for (const page of pagesOfManual()) {
    if (!/^tutorial\/[2-9]/.test(page)) files = {};
    for (const [, language, code, after = ''] of readFileSync(join(DOCS, page), 'utf8').matchAll(LISTING)) {
      const name = /^\/\/ ([\w.-]+\.tsx?)\s/.exec(code)?.[1];
      if (name) files = { ...files, [name]: code };
      const entry = !name || name.startsWith('main.') ? (name ?? `main.${language}`) : 'main.ts';
      const pictures = [...after.matchAll(PICTURE)].map(([, path, width, height]) => ({
        path: resolve(DOCS, dirname(page), path),
        width: Number(width),
        height: Number(height),
      }));
      listings.push({ page, code, name, entry, files: name ? files : { [entry]: code }, pictures });
    }
  }
  return listings;
}

/** The page that the tutorial's first chapter gives, which the recipes use too. */
export const pageOfTutorial = () =>
  /^```html\r?\n(.*?)^```/ms.exec(readFileSync(join(DOCS, 'tutorial/1-menu.md'), 'utf8'))[1];

/** The art, fonts and catalogs that the listings load, in place of a reader's own. Maps each URL to a path. */
export function filesOfListings() {
  const drawn = readdirSync(PUBLIC, { recursive: true })
    .filter((path) => statSync(join(PUBLIC, path)).isFile())
    .map((path) => [path.replaceAll('\\', '/'), join(PUBLIC, path)]);
  return new Map([
    ...drawn,
    ['fonts/Title.ttf', join(FONTS, 'ttf/DejaVuSerif-Bold.ttf')],
    ['fonts/Body.ttf', join(FONTS, 'ttf/DejaVuSerif.ttf')],
    ['fonts/Body-Bold.ttf', join(FONTS, 'ttf/DejaVuSerif-Bold.ttf')],
    ['fonts/Body-Italic.ttf', join(FONTS, 'ttf/DejaVuSerif-Italic.ttf')],
    ['fonts/LICENSE', join(FONTS, 'LICENSE')],
  ]);
}
