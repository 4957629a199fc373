/** Fills a rounded rectangle with one colour, or with several that blend from top to bottom. */
export function fillRound(context, [x, y, width, height], radius, ...colors) {
  const gradient = context.createLinearGradient(0, y, 0, y + height);
  colors.forEach((color, index) => gradient.addColorStop(index / Math.max(1, colors.length - 1), color));
  context.fillStyle = gradient;
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  context.fill();
}
