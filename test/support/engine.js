import { launchChromium } from '../../scripts/chromium.js';
import { useBrowser } from './browser.js';
import { launchFirefox } from './firefox.js';
import { launchWebKit } from './webkit.js';

const LAUNCHERS = { chromium: () => launchChromium(), firefox: launchFirefox, webkit: launchWebKit };

/** The browser that the tests in `test/engines/` run in. */
export const engine = process.env.ENGINE ?? 'chromium';

export function useEngine() {
  if (!LAUNCHERS[engine]) throw new Error(`ENGINE is "${engine}". Use one of: ${Object.keys(LAUNCHERS).join(', ')}.`);
  return useBrowser(LAUNCHERS[engine]);
}
