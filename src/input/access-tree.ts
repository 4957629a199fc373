import { toGui } from '../core/coordinates.js';
import type { Description } from '../core/description.js';
import { report } from '../core/events.js';
import { type Node, NODE } from '../core/node.js';
import type { Stage, StageObserver } from '../core/stage.js';
import { sameValue } from '../core/style/plain-data.js';
import { makeBox, type Point, type Rect, roundEdge } from '../geometry/rect.js';
import type { FocusManager } from './focus.js';
import { boxInGui } from './navigation.js';

/** The parents of the entries that have no other: one for modals, and one for all else. */
export const MAIN = 0;
export const MODALS = -1;

/** Roles whose descendants ARIA treats as mere looks. */
export const LEAF_ROLE =
  /^(text|none|button|link|heading|img|checkbox|radio|switch|slider|spinbutton|progressbar|meter|scrollbar|separator|textbox|combobox|tooltip|tab|option|menuitem.*)$/;

/** The most entries that one patch writes, so that a large screen reaches the page in short tasks. */
const MOST_ENTRIES = 400;

/** A container with this many children gets a mute box, to which the page confines the layout that one of them causes. */
const MANY_CHILDREN = 32;
const BOX: Description = { role: 'presentation' };

/** Long enough for the least change of scale or turn to show. */
const RULER_LENGTH = 10_000;

// The flags of `node.unobserved`.
/** It, or a descendant whose text may be its name, has changed. */
const CHANGED = 1;
/** It has moved, appeared or vanished, and so have its descendants. */
const MOVED = 2;
/** It speaks for its descendants. This one stays set. */
const LEAF = 4;
/** Its group leaves it out, and the mirror has taken note. This one stays set too. */
const LEFT_OUT = 8;

/**
 * One widget as a screen reader meets it. It is plain data, so it can leave a worker.
 * Its rectangle is in whole GUI pixels, from the corner of the parent's entry.
 */
export interface AccessEntry extends Rect {
  readonly id: number;
  readonly parent: number;
  readonly description: Omit<Description, 'controls'>;
  /** The id of the entry that it controls. */
  readonly controls?: number;
  /** Where a fixed box of its own lands, from its corner. While that holds, its descendants keep their places in it. */
  readonly ruler: readonly number[];
  readonly disabled: boolean;
  readonly focusable: boolean;
}

/** What has changed since the last patch. */
export interface AccessPatch {
  readonly removedIds: number[];
  readonly changedEntries: AccessEntry[];
  /** The children, in order, of each entry that gained any. */
  readonly childOrders: [parent: number, children: number[]][];
  readonly focusedId: number | null;
  readonly modalId: number | null;
  /** The GUI's own name. */
  readonly name: string | null;
  readonly language: string | undefined;
}

/** The entry that those below a widget go in, and its corner in the GUI. */
interface MirrorParent extends Point {
  readonly id: number;
}

const entryOf = (node: Node | null) => (node?.observed ?? null) as AccessEntry | null;

const isLeftOut = (node: Node) => node.extras.group.accessible === false;

const whole = (edge: number) => roundEdge(edge) | 0;

/** What is clipped may scroll, and then only its own box has to move. */
const needsBox = (node: Node) =>
  node.extras.group.clip ||
  // A box stays until half of them have gone, or a list that grows and shrinks would keep moving its rows between parents.
  node.childCount >= (entryOf(node) ? MANY_CHILDREN / 2 : MANY_CHILDREN);

function textIn(node: Node): string {
  let text = '';
  for (let child = node.first; child; child = child.nextSibling) {
    const part =
      !child.concealed &&
      !isLeftOut(child) &&
      (child.values.accessibleName ?? child.hooks.doDescribe()?.name ?? textIn(child));
    if (part) text = text ? `${text} ${part}` : part;
  }
  return text;
}

export function describe(node: Node): Description | null {
  try {
    const own = node.hooks.doDescribe();
    const { accessibleName, accessibleDescription, accessibleRole, focusable, modal } = node.values;
    const name = accessibleName ?? own?.name;
    const description = accessibleDescription ?? own?.description;
    const role = accessibleRole ?? own?.role ?? (name || description || focusable || modal ? 'group' : null);
    if (!role) return needsBox(node) ? BOX : null;
    const isNamedByContent = LEAF_ROLE.test(role) || focusable || role === 'dialog';
    return {
      ...own,
      ...(description && { description }),
      role,
      name: name ?? (isNamedByContent ? textIn(node) : undefined),
    };
  } catch (error) {
    report(node.stage, error, node);
    return null;
  }
}

/**
 * Keeps a description of what is not hidden, whether it is scrolled into sight or not. A frame only notes what changed;
 * `takePatch` does the work, later.
 */
export class AccessTree implements StageObserver {
  readonly #stage: Stage;
  readonly #focus: FocusManager;
  readonly #onChange: () => void;
  readonly #reordered = new Set<number>();
  #removed: number[] = [];
  #changed: AccessEntry[] = [];
  readonly #ids = new WeakMap<Node, number>();
  #lastId = 0;
  /** The way to the focus and the modal, which a patch always includes. */
  #urgent = new Set<Node>();

  constructor(stage: Stage, focus: FocusManager, onChange: () => void) {
    this.#stage = stage;
    this.#focus = focus;
    this.#onChange = onChange;
  }

  /** Whether the last patch left work for another. */
  get isBehind(): boolean {
    return !!(this.#stage.root.unobserved & CHANGED);
  }

  nodeOf(id: number): Node | undefined {
    let found: Node | undefined;
    this.#stage.root.walk((node) => entryOf(node)?.id === id && (found = node));
    return found;
  }

  noteChanged(node: Node, deep: boolean): void {
    if (deep) node.unobserved |= MOVED;
    // The flags make a trail down from the root.
    for (let step: Node | null = node; step && !(step.unobserved & CHANGED); step = step.parent) {
      if (step.unobserved & LEFT_OUT && isLeftOut(step)) return;
      step.unobserved |= CHANGED;
      if (!step.parent) this.#onChange();
    }
  }

  noteRemoved(node: Node): void {
    this.#silence(node);
    this.noteChanged(this.#stage.root, false);
  }

  reordered(node: Node): void {
    this.#reordered.add(entryOf(node.path().filter(entryOf).at(-1) ?? null)?.id ?? MAIN).add(MODALS);
  }

  takePatch(): AccessPatch {
    const { root } = this.#stage;
    const { node: focused, modal } = this.#focus;
    // A modal's place is not measured from its parent's, so it does not move along.
    for (const node of this.#stage.modals) this.noteChanged(node, false);
    this.#urgent = new Set([...(focused?.path() ?? []), ...(modal?.path() ?? [])]);
    this.#update(root, { id: MAIN, x: 0, y: 0 });
    this.#urgent.clear();
    const patch: AccessPatch = {
      removedIds: this.#removed,
      changedEntries: this.#changed,
      childOrders: this.#takeOrders(),
      focusedId: entryOf(focused)?.id ?? null,
      modalId: entryOf(modal)?.id ?? null,
      name: root.values.accessibleName,
      language: this.#stage.locale?.language,
    };
    this.#removed = [];
    this.#changed = [];
    return patch;
  }

  #drop(node: Node): void {
    if (node.observed) this.#removed.push(entryOf(node)!.id);
    node.observed = null;
  }

  #update(node: Node, holder: MirrorParent): void {
    if (isLeftOut(node)) {
      node.walk(this.#silence);
      node.unobserved = LEFT_OUT;
      return;
    }
    const flags = node.unobserved;
    const old = entryOf(node);
    node.unobserved &= LEAF;
    const description = node.hidden || !node.parent ? null : describe(node);
    const isLeaf = !!description && LEAF_ROLE.test(description.role);
    node.unobserved = (node.unobserved & ~LEAF) | (isLeaf ? LEAF : 0);
    if (description) holder = this.#write(node, description, holder);
    else this.#drop(node);

    // Places are measured from the entry above, so scrolling a long page changes one entry.
    const entry = entryOf(node);
    const carriesChildren = entry && old && sameValue(entry.ruler, old.ruler);
    const movesAll =
      (flags & MOVED && !carriesChildren) || flags & LEFT_OUT || isLeaf !== !!(flags & LEAF) || !entry !== !old;
    for (let child = node.first; child; child = child.nextSibling) {
      if (movesAll) child.unobserved |= MOVED;
      if (!(child.unobserved & (CHANGED | MOVED))) continue;
      if (isLeaf) child.walk(this.#silence);
      else if (this.#changed.length < MOST_ENTRIES || this.#urgent.has(child)) this.#update(child, holder);
      else this.noteChanged(child, false);
      if (child.unobserved & CHANGED) this.noteChanged(node, false);
    }
  }

  readonly #silence = (node: Node): void => {
    node.unobserved = 0;
    this.#drop(node);
  };

  /** An entry may name another that is yet to be written. */
  #idOf(node: Node): number {
    if (!this.#ids.has(node)) this.#ids.set(node, ++this.#lastId);
    return this.#ids.get(node)!;
  }

  #write(node: Node, { controls, ...description }: Description, holder: MirrorParent): MirrorParent {
    const { modal, focusable } = node.values;
    const { left, top, right, bottom } = boxInGui(node);
    const ruler = toGui(node, makeBox(0, 0, 2 * RULER_LENGTH, RULER_LENGTH));
    const old = entryOf(node);
    const entry: AccessEntry = {
      id: this.#idOf(node),
      parent: modal ? MODALS : holder.id,
      x: whole(modal ? left : left - holder.x),
      y: whole(modal ? top : top - holder.y),
      width: whole(right - left),
      height: whole(bottom - top),
      ruler: [ruler.left - left, ruler.top - top, ruler.right - left, ruler.bottom - top].map(whole),
      description,
      controls: controls && this.#idOf(controls[NODE]),
      disabled: node.disabled,
      focusable: focusable === true || modal,
    };
    if (!sameValue(entry, old)) this.#changed.push((node.observed = entry));
    if (entry.parent !== old?.parent) this.#reordered.add(entry.parent);
    return { id: entry.id, x: left, y: top };
  }

  #takeOrders(): AccessPatch['childOrders'] {
    const orders = new Map([...this.#reordered].map((id) => [id, [] as number[]]));
    this.#reordered.clear();
    const list = (node: Node) => {
      const entry = entryOf(node);
      if (entry) orders.get(entry.parent)?.push(entry.id);
    };
    if (orders.size) this.#stage.root.walk(list);
    return [...orders];
  }
}
