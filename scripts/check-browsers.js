// Checks the build's syntax with esbuild, and the source's use of built-in APIs with MDN's data, against the oldest
// browsers that the package supports. Run it after a build.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** docs/compatibility.md states the same. */
const OLDEST = { chrome: 102, firefox: 125, safari: 16 };

/** What some of those lack, and how the library does without. */
const DONE_WITHOUT = {
  'CanvasRenderingContext2D.filter': 'It is only ever cleared.',
  'CanvasRenderingContext2D.imageSmoothingQuality': 'Images are scaled at the usual quality.',
  'CanvasRenderingContext2D.letterSpacing': 'Letters are not spaced.',
  'Element.checkVisibility': 'The canvas counts as visible.',
  'Element.currentCSSZoom': 'It is worked out from the ancestors.',
  'Element.requestFullscreen': 'setFullscreen() gives false.',
  'Document.exitFullscreen': 'It is never reached where there is no fullscreen.',
  'Document.fullscreenElement': 'The inspector goes into the body.',
  'TouchEvent.changedTouches': 'Safari on a Mac sends no touch events.',
  'TouchEvent.targetTouches': 'Safari on a Mac sends no touch events.',
  'TouchEvent.touches': 'Safari on a Mac sends no touch events.',
  'TouchList.length': 'Safari on a Mac sends no touch events.',
  'Gamepad.vibrationActuator': 'The pad does not rumble.',
  'GamepadHapticActuator.playEffect': 'The pad does not rumble.',
  'HTMLCanvasElement.transferControlToOffscreen': 'connectWorker() says so.',
  'Navigator.userActivation': 'A sound is tried before the first input too.',
  'Navigator.vibrate': 'The phone does not vibrate.',
  OffscreenCanvas: 'Text is measured once there is a Gui.',
  'OffscreenCanvas.getContext': 'A misspelt name of a colour is not caught.',
  'OffscreenCanvasRenderingContext2D.createLinearGradient': 'A misspelt name of a colour is not caught.',
  'ResizeObserverEntry.devicePixelContentBoxSize': 'The size is worked out from the pixel ratio.',
  'ShadowRoot.adoptedStyleSheets': 'The inspector uses a style element.',
  'UserActivation.hasBeenActive': 'A sound is tried before the first input too.',
  'CSSStyleSheet.replaceSync': 'The inspector uses a style element.',
};

function checkSyntax() {
  const target = Object.entries(OLDEST).map(([browser, version]) => browser + version);
  // esbuild counts `\p{…}` as missing wherever the newest Unicode properties are. Those that we use are old.
  const supported = { 'regexp-unicode-property-escapes': true };
  const files = readdirSync('dist/esm', { recursive: true }).filter((name) => name.endsWith('.js'));
  return ['dist/gesso.min.js', ...files.map((name) => `dist/esm/${name}`)].flatMap((file) => {
    const code = readFileSync(file, 'utf8');
    // esbuild rewrites what a target lacks, so the two differ only if there is any. It may also add harmless brackets.
    const rewrite = (options) => transformSync(code, options).code.replace(/[()]/g, '');
    const isRewritten = rewrite({ target, supported }) !== rewrite({});
    return isRewritten ? `${file} has syntax that is too new.` : [];
  });
}

/** The browsers that lack a feature in their oldest supported version. */
function lackersOf({ __compat: { support } }) {
  const hasIt = (version) => (record) =>
    !record.flags &&
    !record.prefix &&
    !record.alternative_name &&
    parseFloat(`${record.version_added}`.replace('≤', '')) <= version;
  return Object.keys(OLDEST).filter((browser) => ![support[browser] ?? []].flat().some(hasIt(OLDEST[browser])));
}

function recordOf(name) {
  const { builtins } = data.javascript;
  return data.api[name] ?? builtins[name] ?? builtins.Intl[name];
}

/** A type's own name and those of its bases, as MDN has them. It files a mixin's members under the classes that use it. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const name = type.symbol?.name.replace(/^Readonly|Constructor$/g, '');
  return [name, ...((type.target ?? type).getBaseTypes() ?? []).flatMap(namesOf)];
}

function checkApis() {
  const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const program = ts.createProgram(config.fileNames, config.options);
  const checker = program.getTypeChecker();
  const isBuiltIn = (symbol) =>
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()));
  const problems = [];
  const used = new Set();

  function check(node, name, record) {
    const lackers = record?.__compat ? lackersOf(record) : [];
    if (!lackers.length) return;
    used.add(name);
    if (!DONE_WITHOUT[name])
      problems.push(`${relative('.', node.getSourceFile().fileName)}: ${name} is not in ${lackers.join(', ')}.`);
  }

  function visit(node) {
    if (ts.isPropertyAccessExpression(node) && isBuiltIn(checker.getSymbolAtLocation(node.name))) {
      const member = node.name.text;
      const receiver = checker.getApparentType(checker.getTypeAtLocation(node.expression).getNonNullableType());
      const owner = namesOf(receiver).find((name) => recordOf(name)?.[member] ?? recordOf(name)?.[`${member}_static`]);
      if (owner) check(node, `${owner}.${member}`, recordOf(owner)[member] ?? recordOf(owner)[`${member}_static`]);
    } else if (ts.isCallOrNewExpression(node) && ts.isIdentifier(node.expression)) {
      const { text } = node.expression;
      if (isBuiltIn(checker.getSymbolAtLocation(node.expression))) check(node, text, recordOf(text));
    }
    ts.forEachChild(node, visit);
  }

  for (const file of config.fileNames) visit(program.getSourceFile(file));
  const stale = Object.keys(DONE_WITHOUT).filter((name) => !used.has(name));
  return [
    ...new Set(problems),
    ...stale.map((name) => `${name} is listed as done without, but is not used or not missing.`),
  ];
}

const problems = [...checkSyntax(), ...checkApis()];
for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
