// A bundler writes modules in the order in which they are first imported, and gzip finds repeats only within 32 kB.
// So the index begins by naming its modules folder by folder, which keeps like code together in a game's bundle.
import { posix } from 'node:path';

const FOLDERS = ['geometry', 'text', 'paint', 'host', 'core', 'input', 'gui'];
const INDEX = 'src/index.js';

export function moduleOrder() {
  return {
    name: 'module-order',
    generateBundle(_, chunks) {
      const reached = new Set([INDEX]);
      for (const name of reached) chunks[name]?.imports.forEach((imported) => reached.add(imported));
      const names = FOLDERS.flatMap((folder) =>
        [...reached].filter((name) => name.startsWith(`src/${folder}/`)).sort(),
      );
      // A bare import would do, but bundlers warn of one in a package with no side effects.
      const lines = names.map((name) => `export {} from './${posix.relative('src', name)}';\n`);
      chunks[INDEX].code = lines.join('') + chunks[INDEX].code;
    },
  };
}
