import { checkCues } from '../core/cues.js';
import { CHECKS } from '../core/style/declaration.js';
import { checkMaxSize } from '../core/passes/limits.js';
import { checkWhen } from '../core/style/when-rules.js';
import { checkChildMotion } from '../widgets/containers/child-motion.js';
import { checkNeighbors } from '../core/widget-styles.js';
import { type Check, checkCount, checkPositive } from '../errors.js';
import { checkAnchor } from '../geometry/alignment.js';
import { checkPoint, checkSizeHint } from '../geometry/rect.js';
import { checkTransform } from '../geometry/transform.js';
import { checkItemCount } from '../kit/virtual-rows.js';
import { checkGradient, checkRadius, checkShadow } from '../paint/appearance.js';
import { checkBorder } from '../paint/borders.js';
import { checkMaskShape } from '../paint/mask-shape.js';
import { checkAnimation } from '../pictures/animation.js';
import { checkHex, checkSwatches } from '../widgets/colors/hsv.js';
import { checkTrackCount } from '../widgets/containers/grid-checks.js';
import { checkTrackSize } from '../widgets/containers/tracks.js';
import { checkAmount } from '../widgets/text/lorem-ipsum.js';
import { checkMarkup } from '../widgets/text/markup.js';
import { checkIcons } from '../widgets/text/rich-label.js';
import { checkTextTags } from '../widgets/text/text-tags.js';
import { checkWrap } from '../widgets/text/text-styles.js';

/** Every check that a library style has, by the name that the catalog gives it. */
export const valueTypes = (): Record<string, Check> => ({
  ...CHECKS,
  amount: checkAmount,
  anchor: checkAnchor,
  animation: checkAnimation,
  border: checkBorder,
  maskShape: checkMaskShape,
  count: checkCount,
  cues: checkCues,
  gradient: checkGradient,
  hex: checkHex,
  icons: checkIcons,
  itemCount: checkItemCount,
  markup: checkMarkup,
  neighbors: checkNeighbors,
  point: checkPoint,
  positive: checkPositive,
  radius: checkRadius,
  shadow: checkShadow,
  sizeHint: checkSizeHint,
  swatches: checkSwatches,
  trackCount: checkTrackCount,
  trackSize: checkTrackSize,
  transform: checkTransform,
  wrap: checkWrap,
  when: checkWhen,
  textTags: checkTextTags,
  maxSize: checkMaxSize,
  childMotion: checkChildMotion,
});

/** What one class adds to its base. A type is a name, with "?" if it takes null, or a list of choices. */
export interface CatalogClass {
  readonly base?: string;
  /** A base class that themes cannot name. */
  readonly hidden?: true;
  readonly events?: readonly string[];
  readonly styles?: Readonly<Record<string, string | readonly (string | null)[]>>;
  /** Each of these has a style `<state>_<attribute>`. */
  readonly states?: readonly string[];
  readonly attributes?: CatalogClass['styles'];
}
