/** In a browser, an image that sends no events never has to load. See `node-images.ts`. */
export const watchNodeImage = () => () => {};
