import type { Emitter } from 'mitt';
import type { AlignmentFunction } from '../geometry/alignment.js';
import { type Insets, NO_INSETS } from '../geometry/insets.js';
import type { EdgeBox, Rect } from '../geometry/rect.js';
import type { Matrix, Transform } from '../geometry/transform.js';
import type { CanvasPainter } from '../paint/canvas-painter.js';
import type { Painter } from '../paint/painter.js';
import type { Cache } from './cache.js';
import type { ChildList } from './child-list.js';
import type { Description } from './description.js';
import type { LayoutDirection } from './direction.js';
import type { GuiEvent } from './event-types.js';
import type { FocusShape } from './focus-ring.js';
import type { Motion } from './motion.js';
import type { Fit } from './passes/fit.js';
import type { Stage } from './stage.js';
import { EVERYTHING } from './stale.js';
import type { ActiveTheme } from './style/active-theme.js';
import type { ClassInfo } from './style/class-info.js';
import type { Follower } from './style/live.js';
import type { Sheet } from './style/sheet.js';
import type { ResolvedStateStyle } from './style/types.js';
import type { Forwarding, Values } from './style/values.js';
import type { Widget } from './widget.js';

/** The least space that a widget's content needs. */
export interface Claim {
  readonly width: number;
  readonly height: number;
  /** The width that the content would rather have, as wrapped text prefers one line. */
  readonly preferredWidth?: number;
}

/** How a parent shows a child. Painting and hit testing both follow it, and changing it causes no layout. */
export interface Group {
  /** Among siblings, higher layers lie on top. Within a layer, later children do. */
  readonly layer?: number;
  /** In the parent's coordinates. What lies outside is neither drawn nor hit. */
  readonly clip?: Rect | null;
  readonly transform?: Transform | null;
  readonly opacity?: number;
  readonly hidden?: boolean;
  /** Keeps the pointer and focus from the child and its descendants. They look as they would otherwise. */
  readonly inert?: boolean;
  /** `false` leaves the child and its descendants out of the screen-reader mirror. */
  readonly accessible?: boolean;
  /** Stands in for the child's own `cacheAsBitmap`, while that is null. */
  readonly cacheAsBitmap?: boolean;
}

export type RolloverState = 'base' | 'over' | 'down';

/** How a widget should look. `'off'` is disabled, and `'focus'` is `'base'` with focus from keys or a pad. */
export type WidgetState = RolloverState | 'off' | 'focus';

/** A widget as the passes see it, with its protected hooks open. `Widget` documents them. */
export interface Hooks {
  doRestyle(): void;
  doClaim(): Claim;
  doClaimHeight(width: number): number;
  doFindBaseline?(width: number, height: number): number | null;
  doResize(width: number, height: number): void;
  doResizeChildren(width: number, height: number): void;
  doRegroup(): void;
  doRegroupChildren(width: number, height: number): void;
  doMeasureInk(width: number, height: number): Rect | null;
  doDrawBackground(painter: Painter): void;
  doDraw(painter: Painter): void;
  doUndraw(): void;
  doAttach(): void;
  doDetach(): void;
  doChangeState(state: WidgetState): void;
  doChangeVisibility(): void;
  doFindChildrenNearMouse(x: number, y: number): Iterable<Widget>;
  isUnderMouse(x: number, y: number): boolean;
  hasBackground(): boolean;
  doShapeFocus(width: number, height: number): FocusShape | null;
  doReveal(rect: Rect): void;
  doDescribe(): Description | null;
}

const FARTHEST = 1e9;
const whole = (edge: number) => (edge > FARTHEST ? FARTHEST : edge < -FARTHEST ? -FARTHEST : edge | 0);

/** A box of whole pixels. It has a class of its own so that engines store its edges as small integers. */
export class WholeBox implements EdgeBox {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** Takes the edges of a box that is already whole, and returns whether they differed. */
  update({ left, top, right, bottom }: EdgeBox): boolean {
    if (left === this.left && top === this.top && right === this.right && bottom === this.bottom) return false;
    this.left = whole(left);
    this.top = whole(top);
    this.right = whole(right);
    this.bottom = whole(bottom);
    return true;
  }
}

/** What `maxSize` and `aspectRatio` come to. */
export interface Limits {
  readonly widest: number;
  readonly tallest: number;
  /** Width over height, or 0 for any shape. */
  readonly ratio: number;
}

export const NO_LIMITS: Limits = { widest: Infinity, tallest: Infinity, ratio: 0 };
export const DEFAULT_GROUP: Group = {};
export const NO_NODES: readonly Node[] = [];

/** The key under which a widget keeps its node. */
export const NODE = /*#__PURE__*/ Symbol('node');

/** What most widgets leave at its default, and so share one copy of. */
class Extras {
  /** Caches, dropped and never changed, so that loops over them survive edits to the tree. */
  childWidgets: readonly Widget[] | null = null;
  paintOrder: readonly Node[] | null = null;
  /** Takes the place of `paintOrder` where the children are many. */
  list: ChildList | null = null;

  collapsed = false;
  selfHidden = false;
  selfDisabled = false;
  rollover: RolloverState = 'base';
  /** It has been drawn, and has a `doUndraw` of its own to be told when it no longer is. */
  awaitsUndraw = false;
  drawsRollover = false;
  /** A hook has read its opacity or its transform, so a change of those restyles it as other styles do. */
  readsOwnMotion = false;
  awaitsImage = false;
  showsFocus = false;
  /** One of its handlers for the wheel only scrolls, and leaves Ctrl+wheel to the page. */
  leavesZoom = false;

  /** Undefined where it follows its parent. */
  ownTheme: ActiveTheme | null | undefined = undefined;
  /** Whether the instance has ever had a state style, and if so the resolved list. */
  hasStateStyles = false;
  stateStyles: readonly ResolvedStateStyle[] | null = null;
  followers: Map<string, Follower> | null = null;
  /** What the widget that owns this one has given it, by style. The instance's own values beat these. */
  ownerDefaults: Map<string, { readonly value: unknown; applies: boolean }> | null = null;
  /** Called after any of its styles may have changed, at a time when handlers may run. */
  styleWatchers: readonly (() => void)[] | null = null;
  /** As a child of the GUI, it claims nothing, and this places it. */
  floatOver: ((root: Node, child: Node) => void) | null = null;
  /** What stands over its user's `alignment` and `collapsed`, and leaves those as they were given. */
  overrides: { alignment?: AlignmentFunction; collapse?: (asked: boolean) => boolean } | null = null;
  /** Its own styles of those names, as of the last restyling. */
  direction: LayoutDirection | null = null;
  ownCacheAsBitmap: boolean | null = null;
  limits = NO_LIMITS;
  /** For each style that a `when` rule gives just now, the instance's own value under it. */
  covered: Map<string, unknown> | null = null;

  flexible = false;
  /** How many of its children are flexible and not collapsed. */
  flexibleChildren = 0;
  /** How it was made to fit, if it is the root or floats over it. */
  fit: Fit | null = null;
  /** The last answer of `doClaimHeight`, and the width asked for. */
  askedWidth = -1;
  answeredHeight = 0;

  group = DEFAULT_GROUP;
  // What the regroup pass made of the group, and what painting and hit testing read.
  matrix: Matrix | null = null;
  clip: EdgeBox | null = null;
  opacity = 1;

  /** Cuts what has been drawn into its bitmap to a shape. */
  mask: ((painter: CanvasPainter, matrix: Matrix) => void) | null = null;
  motion: Motion | null = null;
  /** The bitmap that it and its descendants are drawn from. */
  cache: Cache | null = null;
  /** What its own drawing last cost, where a plain shape is 1. It is 0 until known, and kept only where it matters. */
  effort = 0;
}

export const NO_EXTRAS: Readonly<Extras> = /*#__PURE__*/ new Extras();

/**
 * All that the library knows about one widget. It is kept apart so that a subclass's fields cannot collide with it,
 * and so that the passes meet objects of one shape. It is its own `bounds`, which saves an object for each widget.
 */
export class Node extends WholeBox {
  readonly widget: Widget;

  readonly info: ClassInfo;
  stage: Stage | null = null;
  /** Change them through `ownExtras`. */
  extras = NO_EXTRAS;

  // Children form a linked list, so adding and removing cost the same in any number of siblings.
  parent: Node | null = null;
  previous: Node | null = null;
  nextSibling: Node | null = null;
  first: Node | null = null;
  last: Node | null = null;
  childCount = 0;
  /** At least the number of levels from here down. It is not lowered when children leave. */
  levels = 1;
  slot: unknown = undefined;
  onUnlink: (() => void) | null = null;

  /** Flags from `stale.ts`. */
  stale = EVERYTHING;
  staleChildren: Node[] | null = null;
  isQueued = false;

  /** Whether this or an ancestor is. */
  hidden = false;
  disabled = false;
  /** The stage that `doAttach` last told the widget about. */
  announced: Stage | null = null;

  /** The stage's `epoch` when the widget was last attached or unhidden. */
  shownIn = 0;
  emitter: Emitter<Record<string, GuiEvent>> | null = null;
  /** For the stage's observer: its record of the widget, and flags for what of that is out of date. */
  observed: unknown = null;
  unobserved = 0;

  sheet: Sheet;
  values: Values;
  ownStyles: Record<string, unknown> | null = null;
  /** The ancestor whose styles this widget takes, and which of them. */
  styleOwner: Node | null = null;
  forwarding: Forwarding | null = null;
  /** The widgets that take this one's styles, as a linked list. */
  firstTaker: Node | null = null;
  nextTaker: Node | null = null;
  /** As of the last restyling. */
  ownPadding: Insets = NO_INSETS;

  // The claim of the content, with the size hint and without padding.
  leastWidth = 0;
  leastHeight = 0;
  preferredWidth = 0;
  /** The claim as the parent last saw it. */
  claimedWidth = 0;
  claimedHeight = 0;

  // Whole pixels, from the corner of the parent's rect. A negative assigned width means never placed.
  assignedX = 0;
  assignedY = 0;
  assignedWidth = -1;
  assignedHeight = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  /** What the widget itself paints, in its own coordinates. */
  readonly ink = new WholeBox();

  constructor(widget: Widget, info: ClassInfo) {
    super();
    this.widget = widget;

    this.info = info;
    this.sheet = info.bareSheet;
    this.values = info.bareSheet.values;
  }

  /** The widget, as the passes see it. */
  get hooks(): Hooks {
    return this.widget as unknown as Hooks;
  }

  /** What it and its descendants paint or occupy, in the parent's coordinates. Empty while hidden. */
  get bounds(): WholeBox {
    return this;
  }

  get collapsed(): boolean {
    return this.extras.collapsed;
  }

  /** Whether the height depends on the width. */
  get flexible(): boolean {
    return this.extras.flexible;
  }

  get rollover(): RolloverState {
    return this.extras.rollover;
  }

  get ownExtras(): Extras {
    return this.extras === NO_EXTRAS ? (this.extras = new Extras()) : this.extras;
  }

  get state(): WidgetState {
    return this.disabled ? 'off' : this.extras.showsFocus && this.rollover === 'base' ? 'focus' : this.rollover;
  }

  /** Whether this widget itself is hidden, whatever its ancestors are. */
  get concealed(): boolean {
    const { extras } = this;
    return extras.collapsed || extras.selfHidden || extras.group.hidden === true;
  }

  /** Enters it in its parent's count of flexible children, or with -1 takes it out. It must be out while it changes. */
  countAsFlexible(change: 1 | -1): void {
    if (this.flexible && !this.collapsed && this.parent) this.parent.ownExtras.flexibleChildren += change;
  }

  /** Whether this is `other` or one of its descendants. */
  isWithin(other: Node): boolean {
    if (this === other) return true;
    for (let node = this.parent; node; node = node.parent) if (node === other) return true;
    return false;
  }

  /** The nodes from the top of the tree down to this one. */
  path(): Node[] {
    const path: Node[] = [this];
    for (let node = this.parent; node; node = node.parent) path.push(node);
    return path.reverse();
  }

  /** Visits this node and its descendants, parents first. `visit` must leave the tree alone. */
  walk(visit: (node: Node) => void): void {
    visit(this);
    for (let child = this.first; child; child = child.nextSibling) child.walk(visit);
  }
}
