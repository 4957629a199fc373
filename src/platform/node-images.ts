// A bundler for browsers takes `node-images.browser.ts` in place of this file, by the "browser" field of package.json.

/** Images from Node canvases have a single callback, which the game may be using too. */
export function watchNodeImage(image: object, onLoad: () => void): () => void {
  const single = image as { onload?: ((...details: unknown[]) => void) | null };
  const theirs = single.onload;
  let watching = true;
  single.onload = (...details) => {
    if (watching) onLoad();
    theirs?.apply(image, details);
  };
  return () => void (watching = false);
}
