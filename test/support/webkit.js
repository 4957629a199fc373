// Drives WebKitGTK by WebDriver, with the few calls of Playwright's that the tests make. It needs a display: use xvfb-run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../scripts/chromium.js';
import { emulate } from './emulate.js';

/** WebDriver's characters for the keys that type none. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F1: '\uE031',
};

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function until(check, what) {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(30)) if (await check()) return;
  throw new Error(`WebKit timed out waiting for ${what}`);
}

async function request(url, body, method = body ? 'POST' : 'GET') {
  const { value } = await (await fetch(url, { method, body: body && JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** Runs in a page, since WebDriver reports none of its errors. */
function collectErrors() {
  const errors = (globalThis.pageErrors = []);
  globalThis.addEventListener('error', ({ message }) => errors.push(message));
  globalThis.addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));
}

/** WebDriver cannot run a script before a page's own, so the page is served again from `files` with those in front. */
function pageOf(call, files, options) {
  const scripts = [`(${collectErrors})()`, `(${emulate})(${JSON.stringify(options)})`];
  const listeners = [];
  const act = (type, actions) => call('/actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const evaluate = (code, argument = null) =>
    call('/execute/sync', {
      script: `return (${code})${typeof code === 'function' ? '(arguments[0])' : ''}`,
      args: [argument],
    });
  const reportErrors = async () => {
    for (const message of await evaluate('pageErrors.splice(0)'))
      listeners.forEach((listener) => listener({ message }));
  };
  let servedPath;
  return {
    evaluate,
    on: (_, listener) => listeners.push(listener),
    addInitScript: (script) => scripts.push(`(${script})()`),
    async goto(url) {
      const html = await (await fetch(url)).text();
      const prefix = `<!doctype html><script>${scripts.join(';')}</script>`;
      servedPath = new URL(url).pathname;
      files.set(servedPath, prefix + html.replace(/^<!doctype html>/i, ''));
      await call('/url', { url });
    },
    async reload() {
      await reportErrors();
      await call('/refresh', {});
    },
    waitForFunction: (check, argument) =>
      until(() => evaluate(`!!(${check})${typeof check === 'function' ? `(${JSON.stringify(argument)})` : ''}`), check),
    focus: (selector) => evaluate((wanted) => globalThis.document.querySelector(wanted).focus(), selector),
    mouse: {
      move: (x, y) => act('pointer', [moveTo(x, y)]),
      click: (x, y) =>
        act('pointer', [moveTo(x, y), { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }]),
    },
    keyboard: {
      down: (name) => act('key', [key('keyDown', name)]),
      up: (name) => act('key', [key('keyUp', name)]),
      press: (name) => act('key', [key('keyDown', name), key('keyUp', name)]),
    },
    async close() {
      await reportErrors();
      await evaluate('localStorage.clear()');
      // A mouse that is moved to where it is already sends no event.
      await act('pointer', [moveTo(0, 0)]);
      await call('/url', { url: 'about:blank' });
      files.delete(servedPath);
    },
  };
}

export async function launchWebKit(files) {
  const executable = findOnPath(['WebKitWebDriver']);
  if (!executable) throw new Error('No WebKitWebDriver was found. On Debian, install webkit2gtk-driver.');
  const port = await findFreePort();
  const driver = spawn(executable, [`--port=${port}`], { stdio: 'ignore' });
  const base = `http://127.0.0.1:${port}`;
  await until(() => request(`${base}/status`).catch(() => null), 'its driver');
  const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { args: ['--automation'] } } };
  const { sessionId } = await request(`${base}/session`, { capabilities });
  const call = (path, body, method) => request(`${base}/session/${sessionId}${path}`, body, method);
  return {
    async newPage({ viewport, ...options }) {
      const page = pageOf(call, files, options);
      const outer = await call('/window/rect');
      const [width, height] = await page.evaluate('[innerWidth, innerHeight]');
      const wanted = { width: outer.width - width + viewport.width, height: outer.height - height + viewport.height };
      if (wanted.width !== outer.width || wanted.height !== outer.height) await call('/window/rect', wanted);
      return page;
    },
    async close() {
      await call('', undefined, 'DELETE').catch(() => {});
      driver.kill();
    },
  };
}
