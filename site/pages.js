import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Converter, ReflectionKind } from 'typedoc';
import { DOCS } from '../scripts/manual.js';

const read = (page) => readFileSync(join(DOCS, page), 'utf8');

/** The pages that an index links to, in its order, and that lie in its folder or under it. */
const listedIn = (index) =>
  [...read(index).matchAll(/\]\(([\w/-]+\.md)\)/g)].map(([, path]) => join(dirname(index), path).replaceAll('\\', '/'));

/** Titles each page by its heading, and orders and nests the pages as the manual's own indexes do. */
export function arrangePages(app) {
  // It runs last, so that TypeDoc's own sorting does not undo it.
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => arrange(project), -1000);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module))
      module.name = module.name === 'index' ? 'gesso-gui' : `gesso-gui/${module.name}`;
  });
}

function arrange(project) {
  const byPage = new Map(project.documents.map((document) => [pageOf(project, document), document]));
  for (const [page, document] of byPage) document.name = /^# (.*)/.exec(read(page))[1];

  const top = ['README.md', ...new Set(listedIn('README.md'))];
  for (const index of top.filter((page) => page.includes('/'))) {
    for (const page of new Set(listedIn(index))) {
      byPage.get(index).addChild(byPage.get(page));
      byPage.get(page).parent = byPage.get(index);
    }
  }
  project.documents = top.map((page) => byPage.get(page));
  project.childrenIncludingDocuments = [...project.documents, ...project.children];
  for (const group of project.groups) if (group.title === 'Documents') group.children = project.documents;
}

const pageOf = (project, document) => relative(DOCS, project.files.getReflectionPath(document)).replaceAll('\\', '/');
