// A bundler writes modules in the order in which they are first imported, and gzip finds repeats only within 32 kB.
// So the index begins by naming the modules that every game has, in an order that keeps like code together.
// `find-order.js` writes the list. A module that it lacks comes where it is first imported, which costs only bytes.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';

const INDEX = 'src/index.js';

export function moduleOrder() {
  return {
    name: 'module-order',
    generateBundle(_, chunks) {
      const listed = readFileSync(new URL('module-order.txt', import.meta.url), 'utf8').split('\n');
      // A bare import would do, but bundlers warn of one in a package with no side effects.
      const lines = listed
        .filter((name) => chunks[name])
        .map((name) => `export {} from './${posix.relative('src', name)}';\n`);
      chunks[INDEX].code = lines.join('') + chunks[INDEX].code;
    },
  };
}
