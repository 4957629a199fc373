/* global window */

/** Runs in a page. It stands in for the options that only Chromium's driver has. */
export function emulate({ locale, reducedMotion }) {
  if (locale)
    Object.defineProperties(window.navigator, { language: { value: locale }, languages: { value: [locale] } });
  if (reducedMotion !== 'reduce') return;
  const matchMedia = window.matchMedia.bind(window);
  window.matchMedia = (query) => matchMedia(query.includes('prefers-reduced-motion') ? 'all' : query);
}
