import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell comes first, because it opens pages faster. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export function findOnPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

/** `CHROMIUM_PATH`, else an installed browser. Only on a Linux that has none, the build from npm, so that tests need no set-up. */
export async function findChromium() {
  const installed = process.env.CHROMIUM_PATH || (findOnPath(COMMANDS) ?? USUAL_PLACES.find(existsSync));
  if (installed) return installed;
  if (process.platform !== 'linux') throw new Error('No Chromium was found. Install Chrome, or set CHROMIUM_PATH.');
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** WebGL runs in software, and 2D canvases on the CPU, so pixels are the same on every machine. */
export async function launchChromium(args = []) {
  return chromium.launch({
    executablePath: await findChromium(),
    args: [
      '--disable-quic',
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-accelerated-2d-canvas',
      ...args,
    ],
  });
}
