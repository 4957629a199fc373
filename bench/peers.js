/**
 * Each entry is `adapters/<adapter>.js` with its options. A `rival` paints, and is managed by its library, so targets
 * are set against the best of those. The variants that the app tunes by hand run only when `--peers` names them.
 */
export const PEERS = {
  gesso: { adapter: 'gesso', games: true },
  floor: { adapter: 'floor', games: true },
  babylon: { adapter: 'babylon', rival: true, games: true },
  konva: { adapter: 'konva', rival: true },
  leafer: { adapter: 'leafer', rival: true, games: true },
  pixi: { adapter: 'pixi', rival: true },
  yoga: { adapter: 'yoga' },
  'babylon-grid': { adapter: 'babylon', options: { stack: false }, tuned: true },
  'konva-manual': { adapter: 'konva', options: { manual: true }, tuned: true },
  'leafer-manual': { adapter: 'leafer', options: { manual: true }, tuned: true },
  'pixi-cache': { adapter: 'pixi', options: { cache: true }, tuned: true },
  'pixi-bitmap': { adapter: 'pixi', options: { bitmap: true }, tuned: true },
};

/** Only Gesso and the floor have the scenes of the map. */
const SHARED = ['plates', 'numbers', 'zoom', 'slide', 'drag'];

/** For the scenes in motion. Each entry is `motion/<adapter>.js` with its options. */
export const MOTION_PEERS = {
  gesso: { adapter: 'gesso' },
  'gesso-board': { adapter: 'gesso', options: { plain: true }, scenes: ['plates', 'numbers'] },
  floor: { adapter: 'floor' },
  konva: { adapter: 'konva', scenes: SHARED },
  'konva-cache': { adapter: 'konva', options: { cache: true }, scenes: SHARED },
  leafer: { adapter: 'leafer', scenes: SHARED },
  pixi: { adapter: 'pixi', scenes: SHARED },
  dom: { adapter: 'dom', scenes: SHARED },
};

export const MOTION_SCENES = {
  plates: '300 name plates',
  numbers: '120 damage numbers',
  zoom: '80 buttons scale and fade in',
  slide: 'A panel of 56 buttons slides',
  drag: 'A window is dragged',
  mapPan: 'A map of 500 linked nodes is panned',
  mapZoom: 'The same map is zoomed',
};
