// A minifier cannot shorten `Math.max`. The build imports the language's most used functions from one module instead,
// so that each becomes a letter or two.
import inject from '@rollup/plugin-inject';

const MODULE = '\0built-ins';
/** Only functions that need no `this`. */
const FUNCTIONS = {
  Math: ['max', 'min', 'round', 'floor', 'ceil', 'abs', 'hypot', 'sin', 'cos'],
  Object: [
    'keys',
    'values',
    'entries',
    'fromEntries',
    'assign',
    'hasOwn',
    'getPrototypeOf',
    'freeze',
    'defineProperty',
  ],
  Array: ['isArray', 'from'],
  Number: ['isFinite', 'isInteger'],
  JSON: ['stringify'],
};

/** A minifier writes `undefined` as `void 0`, which is longer than the name of a variable that is never set. */
const NOTHING = 'nothing';

export function builtIns() {
  const owners = Object.entries(FUNCTIONS);
  const code =
    owners.map(([owner, names]) => `export const { ${names} } = ${owner};`).join('\n') + `export let ${NOTHING};`;
  const imports = owners.flatMap(([owner, names]) => names.map((name) => [`${owner}.${name}`, [MODULE, name]]));
  return [
    { name: 'built-ins', resolveId: (id) => (id === MODULE ? id : null), load: (id) => (id === MODULE ? code : null) },
    inject({ modules: { ...Object.fromEntries(imports), undefined: [MODULE, NOTHING] } }),
  ];
}
