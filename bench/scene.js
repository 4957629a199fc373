// The scene every adapter draws. All geometry is whole pixels.
export const W = 1280,
  H = 720,
  FONT = 'DejaVu Sans',
  GAP = 1;
export const FILL = '#335577',
  HOVER = '#cc6622',
  INK = '#ffffff';
// `small` is the root size that the resize scenario alternates with; the canvas keeps its size.
export const GRIDS = {
  1000: { rows: 40, cols: 25, fontSize: 12, width: 1275, height: 720, small: [1250, 680] },
  10000: { rows: 100, cols: 100, fontSize: 3.5, width: 1200, height: 700, small: [1100, 600] },
};
/** Six columns that cut no text. */
export const TABLE_WIDTH = 600;
export const LIST = { count: 10000, width: 400, height: 720, rowHeight: 24, fontSize: 14, step: 7 };
export const label = (n) => (n & 0xffff).toString(16).padStart(4, '0');
export const rowLabel = (n) => `Row number ${n}`;
export function makeCanvas(host) {
  return host.appendChild(Object.assign(document.createElement('canvas'), { width: W, height: H }));
}
