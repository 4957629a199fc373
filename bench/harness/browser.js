// Bundles pages, serves them on the loopback address, and opens each in a fresh browser context.
import { createServer } from 'node:http';
import { basename, resolve } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium.js';
import { H, W } from '../scene.js';

const BENCH = resolve(import.meta.dirname, '..');
const FLAGS = ['--disable-gpu', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

/** `fromSource` bundles `src/` unminified, so that a profile has names in it. */
export async function openBrowser({ fromSource }) {
  const scripts = new Map();
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const entry = url.searchParams.get('entry');
    const body = entry
      ? `<!doctype html><body style="margin:0;background:#111"><div id="host"></div>
        <script type="module" src="${entry}"></script>`
      : scripts.get(url.pathname);
    // An isolated page gets a fine clock.
    response
      .writeHead(body ? 200 : 204, {
        'Content-Type': entry ? 'text/html' : 'text/javascript',
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      })
      .end(body);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const browser = await chromium.launch({ executablePath: await findChromium(), args: FLAGS });

  const session = await browser.newBrowserCDPSession();

  return {
    scripts,
    version: browser.version(),
    /** The CPU time of all the browser's processes so far, in milliseconds. */
    async cpuMs() {
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      return 1000 * processInfo.reduce((seconds, { cpuTime }) => seconds + cpuTime, 0);
    },
    async bundle(name, contents, options) {
      if (scripts.has(`/${name}.js`)) return;
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: BENCH },
        entryNames: name,
        alias: fromSource ? { 'gesso-gui': resolve(BENCH, '../src/index.ts') } : { 'gesso-gui': resolve(BENCH, '..') },
        bundle: true,
        minify: !fromSource,
        format: 'esm',
        target: 'es2022',
        logLevel: 'error',
        outdir: 'dist',
        write: false,
        ...options,
      });
      for (const file of outputFiles) scripts.set(`/${basename(file.path)}`, file.contents);
    },
    /** A failure is reported, and the run goes on. */
    async withPage(name, use, prepare) {
      const page = await browser.newPage({ viewport: { width: W, height: H }, deviceScaleFactor: 1 });
      const fail = (error) => {
        console.error(`\nFAILED ${name}: ${error.message.split('\n')[0]}`);
        process.exitCode = 1;
      };
      page.on('pageerror', fail);
      try {
        await prepare?.(page);
        await page.goto(`http://127.0.0.1:${server.address().port}/?entry=/${name}.js`);
        await use(page);
      } catch (error) {
        fail(error);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
