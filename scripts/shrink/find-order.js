// Searches for the order of a menu's modules that gzip packs smallest, and writes it for `module-order.js`.
// Run it after a build, with the seconds to search for. It goes on from the order that the build has.
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { context } from 'esbuild';

const PREFIX = 'dist/esm/';
const OPENING = '(()=>{'.length;
const LONGEST_BLOCK = 12;
/** An order that is roughly this many bytes worse may still prove better. */
const PROMISING = 4;

/** The start of the index, once another order is being tried. */
let opening = '';
const bundler = await context({
  stdin: {
    contents: `import { Button, Gui, VBox } from 'gesso-gui'; console.log(Button, Gui, VBox);`,
    resolveDir: '.',
  },
  bundle: true,
  minify: true,
  target: 'es2022',
  write: false,
  metafile: true,
  plugins: [
    {
      name: 'order',
      setup: (build) =>
        build.onLoad({ filter: /esm.src.index\.js$/ }, ({ path }) => ({
          contents: opening + readFileSync(path, 'utf8'),
        })),
    },
  ],
});
const { outputFiles, metafile } = await bundler.rebuild();

function importsOf(path, found = new Set()) {
  for (const { path: imported } of metafile.inputs[path]?.imports ?? [])
    if (!found.has(imported)) importsOf(imported, found.add(imported));
  return found;
}

let end = OPENING;
let order = Object.entries(Object.values(metafile.outputs)[0].inputs)
  .filter(([, { bytesInOutput }]) => bytesInOutput)
  .map(([path, { bytesInOutput }]) => ({
    path,
    code: outputFiles[0].contents.subarray(end, (end += bytesInOutput)),
    imports: importsOf(path),
  }));

const sizeOf = (modules) => gzipSync(Buffer.concat(modules.map(({ code }) => code)), { level: 9 }).length;
const below = (limit) => Math.floor(Math.random() * limit);

/** Moves a few neighbours to a place that is after all that they import, and before all that imports them. */
function withBlockMoved(modules) {
  const rest = [...modules];
  const block = rest.splice(below(rest.length - 1), 1 + Math.floor(Math.random() ** 4 * LONGEST_BLOCK));
  const first = 1 + rest.findLastIndex(({ path }) => block.some(({ imports }) => imports.has(path)));
  const importer = rest.findIndex(({ imports }) => block.some(({ path }) => imports.has(path)));
  rest.splice(first + below((importer < 0 ? rest.length : importer) - first + 1), 0, ...block);
  return rest;
}

const pathsOf = (modules) =>
  modules.filter(({ path }) => path.startsWith(PREFIX)).map(({ path }) => path.slice(PREFIX.length));

/** The bundler's short names depend on the order too, so only this is exact. It takes many times as long. */
async function bundledSizeOf(modules) {
  opening = pathsOf(modules)
    .map((path) => `export {} from '../${path}';`)
    .join('');
  return gzipSync((await bundler.rebuild()).outputFiles[0].contents, { level: 9 }).length;
}

let size = await bundledSizeOf(order);
let roughSize = sizeOf(order);
console.log(`From ${size} bytes`);
for (const deadline = Date.now() + 1000 * (process.argv[2] ?? 120); Date.now() < deadline;) {
  const candidate = withBlockMoved(order);
  const roughly = sizeOf(candidate);
  if (roughly > roughSize + PROMISING || candidate.every((each, index) => each === order[index])) continue;
  const exactly = await bundledSizeOf(candidate);
  if (exactly < size) [order, size, roughSize] = [candidate, exactly, roughly];
}
console.log(`To ${size} bytes`);
await bundler.dispose();
writeFileSync(new URL('module-order.txt', import.meta.url), `${pathsOf(order).join('\n')}\n`);
