import { whileAttached } from '../../core/event-tools.js';
import { NODE } from '../../core/node.js';
import type { Widget } from '../../core/widget.js';
import { checkFields, checkFraction, checkNumber, checkSize, demand } from '../../errors.js';
import { styleOf } from '../../kit/styles.js';
import type { ChildMotion, MotionOwner } from '../../widgets/containers/child-motion.js';
import { ChildGlider, type GlideRules } from './child-glider.js';
import { checkEasing, type Easing, EASINGS } from './easing.js';

export interface GlideOptions {
  /** In milliseconds. The default is 220. */
  readonly duration?: number;
  /** The default is `'easeOut'`. */
  readonly easing?: Easing;
  /** How a child looks before it has come, and once it has gone. The default is `{ opacity: 0, scale: 0.8 }`. */
  readonly away?: { readonly x?: number; readonly y?: number; readonly scale?: number; readonly opacity?: number };
}

const animated = /*#__PURE__*/ new WeakSet<Widget>();

class GlideMotion implements ChildMotion {
  readonly rules: GlideRules;

  constructor(rules: GlideRules) {
    this.rules = rules;
  }

  readonly animateChildrenOf = (container: Widget): void => {
    if (animated.has(container)) return;
    animated.add(container);
    const readRules = () => {
      const motion = styleOf(container as MotionOwner, 'childMotion');
      return motion instanceof GlideMotion ? motion.rules : null;
    };
    whileAttached(container[NODE], (stage) => {
      const glider = new ChildGlider(container, stage, readRules);
      return () => glider.stop();
    });
  };
}

const checkAway = (value: unknown) =>
  checkFields(value, { x: checkNumber, y: checkNumber, scale: checkSize, opacity: checkFraction });

/**
 * For the `childMotion` of a box, a Grid, a Flow or a Board: children fade in and out, and slide to their new places.
 *
 * @example
 * const quests = new VBox({ childMotion: glide({ away: { x: 40, opacity: 0 } }) });
 */
export function glide(options: GlideOptions = {}): ChildMotion {
  demand('glide', 'options', options, (value) =>
    checkFields(value, { duration: checkSize, easing: checkEasing, away: checkAway }),
  );
  const { duration = 220, easing = 'easeOut', away = { opacity: 0, scale: 0.8 } } = options;
  const { x = 0, y = 0, scale = 1, opacity = 1 } = away;
  const curve = typeof easing === 'function' ? easing : EASINGS[easing];
  return new GlideMotion({ duration, curve, away: { x, y, scale, opacity } });
}
