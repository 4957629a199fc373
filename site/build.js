// Builds the manual and the reference into `site/out/`. Run it after the package's build.
import { join, resolve } from 'node:path';
import { Application, JSX } from 'typedoc';
import { DOCS, pagesOfManual } from '../scripts/manual.js';
import { buildLiveExamples } from './live-examples.js';
import { arrangePages } from './pages.js';
import { listStylesOfClasses } from './style-tables.js';

const ROOT = resolve(import.meta.dirname, '..');
const OUT = join(import.meta.dirname, 'out');
const ENTRIES = ['index', 'icons', 'sounds', 'fonts', 'testing', 'debug', 'kit'];

const app = await Application.bootstrap({
  name: 'Gesso',
  entryPoints: ENTRIES.map((name) => join(ROOT, `dist/types/${name}.d.ts`)),
  tsconfig: join(import.meta.dirname, 'tsconfig.json'),
  readme: join(ROOT, 'README.md'),
  projectDocuments: pagesOfManual().map((page) => join(DOCS, page)),
  searchInDocuments: true,
  searchGroupBoosts: { Documents: 6, Classes: 3 },
  sortEntryPoints: false,
  disableSources: true,
  excludeExternals: true,
  excludeProtected: false,
  skipErrorChecking: true,
  // The interfaces of styles, and the bases that join them to a class, are shown as members of that class.
  validation: { notExported: false },
  visibilityFilters: { inherited: true, protected: true },
  highlightLanguages: ['typescript', 'tsx', 'javascript', 'json', 'html', 'shellscript', 'csv'],
  customCss: join(import.meta.dirname, 'client/style.css'),
  customFooterHtml: 'MIT licence',
  logLevel: 'Warn',
});
arrangePages(app);
listStylesOfClasses(app);
app.renderer.hooks.on('body.end', (context) =>
  JSX.createElement('script', { type: 'module', src: context.relativeURL('live/page.js') }),
);

const project = await app.convert();
await app.generateDocs(project, OUT);
await buildLiveExamples(join(OUT, 'live'));
if (app.logger.hasErrors() || app.logger.hasWarnings()) process.exit(1);
