import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve } from 'node:path';
import { build } from 'esbuild';

const EXAMPLES = resolve(import.meta.dirname, '../examples');
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.ts': 'text/plain; charset=utf-8',
};

/** A request for `name.js` gets `name.ts`, bundled with the built package. */
async function read(path) {
  if (!path.endsWith('.js')) return readFile(path);
  const entry = path.replace(/js$/, 'ts');
  await readFile(entry);
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    sourcemap: 'inline',
    write: false,
  });
  return outputFiles[0].contents;
}

/** Serves the examples on loopback, and `extras`: a map from paths to what they answer. Port 0 takes any free one. */
export function serveExamples(port, extras = new Map()) {
  const server = createServer(async (request, response) => {
    try {
      // Parsing removes every "..", and the path is never decoded, so it cannot leave the folder.
      const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
      const body = await (extras.get(path) ?? read(join(EXAMPLES, path)));
      response.writeHead(200, {
        'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
        'cache-control': 'no-store',
      });
      response.end(body);
    } catch (error) {
      const missing = ['ENOENT', 'EISDIR', 'ENOTDIR'].includes(error.code);
      response.writeHead(missing ? 404 : 500, { 'content-type': 'text/plain' });
      response.end(missing ? 'Not found' : error.message);
    }
  });
  return new Promise((done, fail) => {
    server.once('error', fail);
    server.listen(port, '127.0.0.1', () => done({ server, url: `http://127.0.0.1:${server.address().port}` }));
  });
}
