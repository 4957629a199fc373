import { launch } from 'puppeteer-core';
import { findOnPath } from '../../scripts/chromium.js';
import { emulate } from './emulate.js';

/** Puppeteer drives a stock Firefox. This gives it the few calls of Playwright's that the tests make. */
export async function launchFirefox() {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath(['firefox', 'firefox-esr']);
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH.');
  const browser = await launch({ browser: 'firefox', executablePath });
  return {
    close: () => browser.close(),
    async newPage({ viewport, deviceScaleFactor = 1, locale, reducedMotion }) {
      const page = await browser.newPage();
      const [waitForFunction, close] = [page.waitForFunction.bind(page), page.close.bind(page)];
      await page.setViewport({ ...viewport, deviceScaleFactor });
      await page.evaluateOnNewDocument(emulate, { locale, reducedMotion });
      return Object.assign(page, {
        addInitScript: page.evaluateOnNewDocument,
        waitForFunction: (check, argument) => waitForFunction(check, {}, argument),
        async close() {
          await page.evaluate('localStorage.clear()');
          await close();
        },
      });
    },
  };
}
