import type { WidgetState } from '../../core/node.js';
import type { ResolvedStateStyle, StateStyles } from '../../core/style/types.js';
import { type AppearanceStyles, isFill } from '../../paint/appearance.js';
import { APPEARANCE_STYLES } from '../display/background.js';
import { STATES } from './looks.js';

// A widget that can be checked, or can accept a drop, has sets of state styles that stand in for the usual ones.

type StateStyleList = readonly ResolvedStateStyle[];

export type StylesOfStates<State extends string> = {
  [Name in keyof AppearanceStyles as `${State}${Capitalize<Name>}`]: AppearanceStyles[Name] | undefined;
};

/** The background while checked, and while checked and under the mouse: `checkedColor`, `checkedOverImage` and so on. */
export type CheckedBackgroundStyles = StylesOfStates<'checked' | 'checkedOver'>;

export const CHECKED_STATES: StateStyles = { states: ['checked', 'checkedOver'], attributes: APPEARANCE_STYLES };

/** For each stand-in, the state that it replaces. */
export type StandIns = Readonly<Record<string, WidgetState>>;

export const NO_STAND_INS: StandIns = {};
export const WHILE_CHECKED: StandIns = { checked: 'base', checkedOver: 'over' };

const known = /*#__PURE__*/ new WeakMap<StateStyleList, Map<StandIns, StateStyleList>>();

const hasFill = (styles: StateStyleList) => styles.some(({ attribute }) => isFill(attribute));

/** Whether the stand-ins paint anything of their own. */
export const standsOut = (styles: StateStyleList, standIns: StandIns): boolean =>
  styles.some(({ state }) => state in standIns);

function replace(styles: StateStyleList, standIns: StandIns): StateStyleList {
  const given = styles
    .filter(({ state }) => state in standIns)
    .map((style) => ({ ...style, state: standIns[style.state]! }));
  const replacesFill = hasFill(given);
  const isReplaced = ({ state, attribute }: ResolvedStateStyle) =>
    isFill(attribute) ? replacesFill : given.some((style) => style.attribute === attribute && style.state === state);
  const usual = styles.filter((style) => STATES.includes(style.state as WidgetState));
  // A fill of the user's sets the theme's shape aside, and the shape must not come back with the stand-ins.
  const isUsers = ({ origin }: ResolvedStateStyle) => origin !== 'theme';
  const kept = replacesFill && hasFill(usual.filter(isUsers)) ? usual.filter(isUsers) : usual;
  return [...kept.filter((style) => !isReplaced(style)), ...given];
}

/** The five usual states, with the stand-ins in their places. The same arguments give the same list. */
export function withStandIns(styles: StateStyleList, standIns: StandIns): StateStyleList {
  let lists = known.get(styles);
  if (!lists) known.set(styles, (lists = new Map<StandIns, StateStyleList>()));
  if (!lists.has(standIns)) lists.set(standIns, replace(styles, standIns));
  return lists.get(standIns)!;
}
