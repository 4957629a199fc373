import type { WidgetState } from '../../core/node.js';
import type { ResolvedStateStyle } from '../../core/style/types.js';
import { type Appearance, imagesOf, isFill } from '../../paint/appearance.js';

export const STATES: readonly WidgetState[] = ['base', 'over', 'down', 'off', 'focus'];

/** Where each state finds what it lacks. */
export const FALLBACK: Readonly<Record<WidgetState, WidgetState | null>> = {
  base: null,
  over: 'base',
  down: 'over',
  off: 'base',
  focus: 'base',
};

export const NO_STATES: readonly WidgetState[] = [];

/** A surface's appearance in every state. Surfaces that are styled alike share one. */
export interface Looks {
  /** A state with no attributes of its own has the very object of its fallback. */
  readonly appearances: Readonly<Record<WidgetState, Appearance>>;
  /** The states that have attributes of their own. */
  readonly styled: readonly WidgetState[];
  /** With no fill of its own, `off` is `base`, dimmed. */
  readonly dimsOff: boolean;
  readonly hasImages: boolean;
}

const highest = (styles: readonly ResolvedStateStyle[]) => Math.max(0, ...styles.map(({ precedence }) => precedence));

/** `replaced` lists the states whose background is a widget of the user's, which starts from its own styles. */
function resolve(all: readonly ResolvedStateStyle[], replaced: readonly WidgetState[]): Looks {
  // Whoever gives a fill takes the backgrounds over, or a red button would turn to the theme's grey under the mouse.
  const takeover = replaced.length
    ? Infinity
    : highest(all.filter((style) => style.origin !== 'theme' && isFill(style.attribute)));
  const styles = all.filter(({ origin, precedence }) => origin !== 'theme' || precedence > takeover);
  const appearances = {} as Record<WidgetState, Appearance>;
  const styled: WidgetState[] = [];
  let dimsOff = true;

  for (const state of STATES) {
    const own = styles.filter((style) => style.state === state);
    const fill = highest(own.filter(({ attribute }) => isFill(attribute)));
    const fallback = FALLBACK[state];
    const inherited = fallback && !replaced.includes(state) ? appearances[fallback] : {};
    appearances[state] = inherited;
    if (state === 'off') dimsOff = !fill;
    const isActive = state === 'over' || state === 'down';
    const border = own.find(({ attribute }) => attribute === 'border');
    const shaded =
      isActive && (border ? border.value : (inherited as Appearance).border) ? [['borderState', state]] : [];
    if (!own.length && !shaded.length) continue;
    styled.push(state);
    appearances[state] = Object.fromEntries([
      ...Object.entries(inherited).filter(([attribute]) => !fill || !isFill(attribute)),
      ...shaded,
      ...own
        .filter((style) => !isFill(style.attribute) || style.precedence === fill)
        .map((style) => [style.attribute, style.value]),
    ]) as Appearance;
  }
  return { appearances, styled, dimsOff, hasImages: STATES.some((state) => imagesOf(appearances[state]).length) };
}

const known = /*#__PURE__*/ new WeakMap<readonly ResolvedStateStyle[], Map<string, Looks>>();

export function looksOf(styles: readonly ResolvedStateStyle[], replaced: readonly WidgetState[]): Looks {
  let variants = known.get(styles);
  if (!variants) known.set(styles, (variants = new Map<string, Looks>()));
  const key = replaced.length ? replaced.join() : '';
  let looks = variants.get(key);
  if (!looks) variants.set(key, (looks = resolve(styles, replaced)));
  return looks;
}
