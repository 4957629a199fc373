import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

/** The targets of a Markdown page's links and pictures, other than those on the web. */
export const linksIn = (page) =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)\s]+)\)/g),
  ]
    .map(([, target]) => target)
    .filter((target) => !/^https?:/.test(target));

/** As GitHub makes them. */
const anchorsIn = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

export const deadLinksIn = (page) =>
  linksIn(page)
    .filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? resolve(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
    })
    .map((link) => `${page}: ${link}`);
