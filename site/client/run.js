// Runs one program of the manual, in a frame of its own.
import { transform } from 'sucrase';

const packageAt = (path) => new URL(`packages/${path}.js`, import.meta.url).href;

/** Strips the types of a file and of those that it imports, and returns a URL to import it from. */
function moduleOf(name, files, gesso, urls = new Map()) {
  if (!(name in files)) throw new Error(`This example has no file "${name}".`);
  const transforms = name.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'];
  const { code } = transform(files[name], {
    transforms,
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  });
  const linked = code.replace(/(?<=\bfrom )(['"])(.*?)\1/g, (_, quote, path) => {
    if (!path.startsWith('./')) return quote + packageAt(path === 'gesso-gui' ? gesso : path) + quote;
    const file = `${path.slice(2)}.ts`;
    return quote + (urls.get(file) ?? moduleOf(file, files, gesso, urls)) + quote;
  });
  urls.set(name, URL.createObjectURL(new Blob([linked], { type: 'text/javascript' })));
  return urls.get(name);
}

/** Shows the widgets that a listing has made and put nowhere. */
async function showLooseWidgets() {
  const { Flow, Gui } = await import(packageAt('gesso-gui'));
  const { made } = await import(packageAt('noting'));
  const row = new Gui(document.querySelector('canvas')).add(
    new Flow({ padding: 16, cellPadding: 16, justify: 'center' }),
  );
  for (const widget of made.filter(({ parent }) => !parent)) {
    // A list claims next to nothing, and a popup or a dialog is opened by its owner.
    if (widget.scrollTo && !widget.sizeHint[1]) widget.sizeHint = [360, 200];
    if (!widget.open || widget.choices) row.add(widget);
  }
}

window.runProgram = async (files, entry, report) => {
  addEventListener('error', ({ message }) => report(message));
  addEventListener('unhandledrejection', ({ reason }) => report(String(reason)));
  const makesGui = Object.values(files).some((code) => /new \w*Gui\(/.test(code));
  try {
    await import(moduleOf(entry, files, makesGui ? 'gesso-gui' : 'noting'));
    if (!makesGui) await showLooseWidgets();
  } catch (error) {
    report(String(error));
  }
};
