// Hears what Orca says of a page. It needs a display and a session bus: use `npm run test:orca`.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../scripts/chromium.js';

/** These keep a new profile from showing its own pages, and from calling home. */
const FIREFOX_PREFERENCES = {
  'browser.aboutwelcome.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'termsofuse.bypassNotification': true,
};

/** Orca has finished with a key once it has said nothing for this long. */
const QUIET_MS = 600;

/**
 * HTML to put first in a page. Orca often says nothing as a page loads, so `open` moves focus between these buttons
 * until it hears them. That also shows that any later silence is the GUI's.
 */
export const PLAIN_START = `<button id="one" tabindex="-1">Plain one</button><button id="two" tabindex="-1">Plain two</button>
  <script>onkeydown = ({ key }) => void (key === 'F8' && (document.activeElement === one ? two : one).focus())</script>`;

function commandFor(browser, home, url) {
  if (browser === 'firefox') {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(home, 'user.js'), lines.join('\n'));
    return [findOnPath(['firefox-esr', 'firefox']), '--profile', home, '--no-remote', '--kiosk', url];
  }
  const flags = [
    'test-type',
    'no-first-run',
    'disable-gpu',
    'disable-background-networking',
    'disable-component-update',
    'force-renderer-accessibility',
  ];
  if (process.getuid() === 0) flags.push('no-sandbox');
  return [
    findOnPath(['chromium']),
    ...flags.map((flag) => `--${flag}`),
    `--user-data-dir=${home}/chromium`,
    `--app=${url}`,
  ];
}

function kill({ pid }) {
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Starts Orca. A session bus serves only the first one that is started on it, so all browsers share one. */
export async function startOrca() {
  const home = mkdtempSync(join(tmpdir(), 'gesso-orca-'));
  const log = join(home, 'orca.log');
  const env = {
    ...process.env,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    // This leaves Orca without a voice. Its own switch for that would also stop it from reading live regions.
    SPEECHD_CMD: '/bin/false',
  };
  const started = [];
  const start = (command, ...args) => started.unshift(spawn(command, args, { env, stdio: 'ignore', detached: true }));

  const everything = () => {
    const text = existsSync(log) ? readFileSync(log, 'utf8') : '';
    return [...text.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice|\r?$)/gm)]
      .map(([, words]) => words.trim())
      .filter(Boolean);
  };
  let heardCount = 0;

  /** What Orca says from now, until that matches `expected` and it has fallen quiet, or the time is up. */
  async function hear(expected = /^/, timeout = 8000) {
    const deadline = Date.now() + timeout;
    let said = [];
    for (let quietSince = Date.now(); Date.now() < deadline; await sleep(100)) {
      const now = everything().slice(heardCount);
      if (now.length !== said.length) quietSince = Date.now();
      said = now;
      if (expected.test(said.join(' ')) && Date.now() - quietSince > QUIET_MS) break;
    }
    heardCount += said.length;
    return said;
  }

  async function stop() {
    started.forEach(kill);
    // Orca will not start while another is there, even one that is only waiting to be reaped.
    for (let tries = 0; tries < 100 && spawnSync('pgrep', ['-x', 'orca']).status === 0; tries++) await sleep(100);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  start('openbox');
  start('/usr/libexec/at-spi-bus-launcher', '--launch-immediately');
  await sleep(500);
  // Orca buffers its log in a file, but not on a terminal, so `script` gives it one.
  start('script', '-qfc', 'orca --debug-file /dev/tty', log);
  await hear(/Screen reader on/, 15_000);

  /** Presses a key, by its name in X. Returns what Orca then says, as separate utterances. */
  function press(key, expected, timeout) {
    execFileSync('xdotool', ['key', key]);
    return hear(expected, timeout);
  }

  /** Opens a page that begins with PLAIN_START. Returns what closes the browser. */
  async function open(browser, url) {
    start(...commandFor(browser, home, url));
    const [running] = started;
    // The first may be heard while Orca is still reading the page from the top, which would talk over the tests.
    for (let tries = 0, heard = 0; heard < 2; tries++) {
      if (tries === 25) throw new Error(`Orca did not read a plain HTML button in ${browser}.`);
      if (/Plain/.test(await press('F8', /Plain/, 2000))) heard++;
    }
    return () => kill(running);
  }

  return { open, press, stop };
}
