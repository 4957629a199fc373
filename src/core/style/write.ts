import { demand, show, suggest, UsageError } from '../../errors.js';
import type { Node } from '../node.js';
import type { Readable } from '../readable.js';
import { EVERYTHING, mark, RESTYLE } from '../stale.js';
import { snakeCase, type Style } from './declaration.js';
import { follow, type Follower, isLiveFor, plainValueOf, tellStyleWatchers, tellStyleWatchersLater } from './live.js';
import { frozen, sameValue } from './plain-data.js';
import { refreshSheet, sheetFor } from './theming.js';
import { Forwarding, refreshValues, setValue } from './values.js';

export function demandStyle(node: Node, name: string): Style {
  const { styles } = node.info;
  const style = styles.get(name);
  if (!style)
    throw new UsageError(node.widget, `${show(name)} is not one of its styles. ${suggest(name, styles.keys())}`);
  return style;
}

/** Checks and keeps an instance's value, and tells nobody. Returns the copy that it keeps. */
export function storeStyle(node: Node, name: string, style: Style, value: unknown): unknown {
  if (value !== undefined) demand(node.widget, name, value, style.checkGiven);
  if (style.state) {
    node.ownExtras.hasStateStyles = true;
    node.ownExtras.stateStyles = null;
  }
  return ((node.ownStyles ??= {})[name] = frozen(value));
}

/** Ties a style to a live value, or for any other value unties it. Returns the plain value to store. */
export function tieStyle(node: Node, name: string, style: Style, given: unknown): unknown {
  if (typeof given === 'string' && !node.extras.followers) return given;
  const value = plainValueOf(style, given);
  const isLive = isLiveFor(style, given);
  if (!isLive && !node.extras.followers?.has(name)) return value;
  if (isLive || value !== undefined) demand(node.widget, name, value, style.checkGiven);
  follow(node, name, isLive ? followerOf(node, name, style, given) : null);
  return value;
}

function followerOf(node: Node, name: string, style: Style, source: Readable<unknown>): Follower {
  return { source, write: () => writePlain(node, name, style, plainValueOf(style, source)) };
}

/** Sets an instance's value. `undefined` goes back to that of its owner, its class or the theme. */
export function writeStyle(node: Node, name: string, value: unknown): void {
  writeUntold(node, name, value);
  tellStyleWatchers(node);
}

/** Sets all of them or, if one is wrong, none. */
export function writeStyles(node: Node, values: Readonly<Record<string, unknown>>): void {
  demandValues(node, values);
  for (const name in values) writeUntold(node, name, values[name]);
  tellStyleWatchers(node);
}

export function demandValues(node: Node, values: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(values)) {
    const style = demandStyle(node, name);
    if (value !== undefined) demand(node.widget, name, plainValueOf(style, value), style.checkGiven);
  }
}

function writeUntold(node: Node, name: string, value: unknown): void {
  const style = demandStyle(node, name);
  const ofOwner = node.extras.ownerDefaults?.get(name);
  const fallback = ofOwner ? ofOwner.value : node.info.liveStatics?.get(name);
  writePlain(node, name, style, tieStyle(node, name, style, value === undefined ? fallback : value));
  if (ofOwner) ofOwner.applies = value === undefined;
  // The later of two assignments wins, whether it was to this widget or to the one that shows its style.
  forEachTaker(node, name, yieldToOwner);
}

/** Stores a value and leaves any tie as it is. Returns whether the value differed. */
export function writePlain(node: Node, name: string, style: Style, value: unknown): boolean {
  if (name === 'variant' && typeof value === 'string') sheetFor(node, node.sheet.theme, value);
  const { covered } = node.extras;
  if (covered?.has(name)) {
    // It waits under a `when` rule. If that is a theme's or a class's, the next restyling lets it win.
    if (value !== undefined) demand(node.widget, name, value, style.checkGiven);
    covered.set(name, frozen(value));
    mark(node, RESTYLE);
    return false;
  }
  if (sameValue(node.ownStyles?.[name], value)) return false;
  passOn(node, name, storeStyle(node, name, style, value));
  if (name === 'variant') refreshSheet(node);
  return true;
}

function yieldToOwner(taker: Node, name: string): void {
  if (taker.ownStyles?.[name] === undefined) return;
  const style = demandStyle(taker, name);
  writePlain(taker, name, style, tieStyle(taker, name, style, undefined));
  forEachTaker(taker, name, yieldToOwner);
}

function forEachTaker(
  node: Node,
  name: string,
  visit: (taker: Node, takerName: string, value: unknown) => void,
  value?: unknown,
): void {
  for (let taker = node.firstTaker; taker; taker = taker.nextTaker) {
    const names = taker.forwarding!.takers.get(name);
    if (names) for (const takerName of names) visit(taker, takerName, value);
  }
}

/** Makes an instance's new value, or with `undefined` the lack of one, known to the widget and its takers. */
function passOn(node: Node, name: string, given: unknown): void {
  const own = node.ownStyles?.[name];
  const value = own === undefined ? given : own;
  if (value === undefined) refreshValues(node);
  else setValue(node, name, value);
  markStyle(node, name);
  forEachTaker(node, name, passOn, value);
}

function markStyle(node: Node, name: string): void {
  if (name === 'focusable' && node.stage) node.stage.focusablesVersion++;
  mark(node, node.info.styles.get(name)!.stale | (node.extras.readsOwnMotion || node.extras.covered ? RESTYLE : 0));
  tellStyleWatchersLater(node);
}

function markChanged(node: Node, name: string): void {
  markStyle(node, name);
  forEachTaker(node, name, markChanged);
}

function dropTaker(owner: Node, taker: Node): void {
  if (owner.firstTaker === taker) owner.firstTaker = taker.nextTaker;
  for (let other = owner.firstTaker; other; other = other.nextTaker)
    if (other.nextTaker === taker) other.nextTaker = taker.nextTaker;
  taker.nextTaker = null;
}

/** Makes `taker` show some of `owner`'s styles. `names` maps the taker's names to the owner's; null ends it. */
export function forwardStyles(owner: Node, taker: Node, names: Readonly<Record<string, string>> | null): void {
  const forwarding = names && Forwarding.of(names);
  const { forwarding: previous, styleOwner: former, values: before } = taker;
  if (previous === forwarding && former === owner) return;
  if (forwarding && !forwarding.sharedBy(taker, owner)) {
    for (const name in names) {
      demandStyle(taker, name);
      demandStyle(owner, names[name]!);
    }
  }
  taker.styleOwner = names && owner;
  taker.forwarding = forwarding;
  if (former !== taker.styleOwner) {
    if (former) dropTaker(former, taker);
    if (names) {
      taker.nextTaker = owner.firstTaker;
      owner.firstTaker = taker;
    }
  }
  refreshValues(taker);
  if ((taker.stale & EVERYTHING) === EVERYTHING && !taker.firstTaker) return;
  for (const name in { ...previous?.names, ...names })
    if (taker.values[name] !== before[name]) markChanged(taker, name);
}

/** Catches the class fields that were meant to be statics, and those that hide a style's live property. */
export function demandNoStrayFields(node: Node): void {
  const { info, widget } = node;
  for (const key in widget) {
    if (key.startsWith('custom_') || info.innerClasses.has(key)) {
      throw new UsageError(widget, `${key} is an instance field, so it has no effect. Write "static ${key}".`);
    }
    if (info.styles.has(key) && !info.styles.get(key)!.yields) {
      const fix = `Write "static custom_${snakeCase(key)}" to give it a value, or "declare ${key}" to give it a type.`;
      throw new UsageError(widget, `the field ${key} hides the style of that name. ${fix}`);
    }
  }
}
