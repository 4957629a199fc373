import type { Node } from '../node.js';
import { EVERYTHING, mark } from '../stale.js';
import { ActiveTheme } from './active-theme.js';
import { tellStyleWatchersLater } from './live.js';
import type { Sheet } from './sheet.js';
import type { Theme } from './theme.js';
import { refreshValues } from './values.js';

/** The theme that a node has in a GUI, if its parent has `inherited`. */
export const themeOf = (node: Node, inherited = node.parent?.sheet.theme ?? null): ActiveTheme | null =>
  node.extras.ownTheme === undefined ? inherited : node.extras.ownTheme;

/** Throws if the theme's entry for the widget is wrong. */
export function sheetFor(node: Node, theme: ActiveTheme | null, own = node.ownStyles?.variant): Sheet {
  if (!theme) return node.info.bareSheet;
  const variant = own === undefined ? node.info.bareSheet.values.variant : own;
  return theme.sheetOf(node.info, variant as string | null, node.stage?.colorScheme ?? null);
}

/** Throws if the theme, or that of a descendant, is wrong for any widget from here down. */
export function demandThemable(node: Node, theme: ActiveTheme | null): void {
  sheetFor(node, theme);
  for (let child = node.first; child; child = child.nextSibling) demandThemable(child, themeOf(child, theme));
}

/** Gives a node the sheet that it should have by now. Its parent must have its own. */
export function refreshSheet(node: Node): void {
  const sheet = sheetFor(node, node.stage && themeOf(node));
  if (sheet === node.sheet) return;
  if (node.values.focusable === false && node.stage) node.stage.focusablesVersion++;
  node.sheet = sheet;
  if (node.extras.stateStyles) node.ownExtras.stateStyles = null;
  refreshValues(node);
  markAll(node);
}

function markAll(node: Node): void {
  mark(node, EVERYTHING);
  tellStyleWatchersLater(node);
  for (let taker = node.firstTaker; taker; taker = taker.nextTaker) markAll(taker);
}

/** With `undefined`, the node follows its parent again. A theme with a mistake is refused, and nothing changes. */
export function setTheme(node: Node, theme: Theme | null | undefined): void {
  const own = theme === undefined || theme === null ? theme : ActiveTheme.of(theme);
  demandThemable(node, own === undefined ? (node.parent?.sheet.theme ?? null) : own);
  node.ownExtras.ownTheme = own;
  node.walk(refreshSheet);
}
