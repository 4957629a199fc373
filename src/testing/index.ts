export { type ClickOptions, Player } from './player.js';
export type { Query, Target } from './query.js';
export { PlayerError } from './player-error.js';
export { checkScreens } from './screens/check-screens.js';
export type {
  CheckProgress,
  CheckScreensOptions,
  ScreenBuilder,
  ScreenProblem,
  ScreensResult,
  ScreenVariant,
} from './screens/types.js';
