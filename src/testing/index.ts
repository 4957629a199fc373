export { type ClickOptions, Player } from './player.js';
export type { Query, Target } from './query.js';
export { PlayerError } from './player-error.js';
