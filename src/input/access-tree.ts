import { visibleBox } from '../core/coordinates.js';
import type { Description } from '../core/description.js';
import { report } from '../core/events.js';
import type { Node } from '../core/node.js';
import type { Stage, StageObserver } from '../core/stage.js';
import { sameValue } from '../core/style/declaration.js';
import { readStyle } from '../core/style/read.js';
import { type Box, isEmpty, makeBox, moveBox, type Rect, rectOf } from '../geometry/rect.js';
import type { FocusManager } from './focus.js';
import { boxInGui } from './navigation.js';

/** The parents of the entries that have no other: one for modals, and one for all else. */
export const MAIN = 0;
export const MODALS = -1;

/** Roles whose descendants ARIA treats as mere looks. */
const LEAF_ROLE =
  /^(text|none|button|link|heading|img|checkbox|radio|switch|slider|spinbutton|progressbar|meter|scrollbar|separator|textbox|combobox|tooltip|tab|option|menuitem.*)$/;

/** One widget as a screen reader meets it. It is plain data, so it can leave a worker. */
export interface AccessEntry extends Description {
  readonly id: number;
  readonly parent: number;
  /** In GUI pixels, from the corner of the parent's entry. */
  readonly rect: Rect;
  readonly disabled: boolean;
  readonly focusable: boolean;
}

/** What has changed since the last patch. */
export interface AccessPatch {
  readonly removed: number[];
  readonly changed: AccessEntry[];
  /** The children, in order, of each entry that gained any. */
  readonly orders: [parent: number, children: number[]][];
  readonly focused: number | null;
  readonly modal: number | null;
  /** The GUI's own name. */
  readonly name: string | null;
}

interface Written {
  entry: AccessEntry;
  box: Box;
}

function textIn(node: Node): string {
  const parts: string[] = [];
  for (let child = node.first; child; child = child.next) {
    if (child.concealed) continue;
    parts.push(
      (readStyle(child, 'accessibleName') as string | null) ?? child.hooks.doDescribe()?.name ?? textIn(child),
    );
  }
  return parts.filter(Boolean).join(' ');
}

function describe(node: Node): Description | null {
  try {
    const own = node.hooks.doDescribe();
    const name = (readStyle(node, 'accessibleName') as string | null) ?? own?.name;
    const description = (readStyle(node, 'accessibleDescription') as string | null) ?? own?.description;
    const needsEntry = name || description || node.focusable || node.stage!.modals.has(node);
    const role = (readStyle(node, 'accessibleRole') as string | null) ?? own?.role ?? (needsEntry ? 'group' : null);
    if (!role) return null;
    return {
      ...own,
      role,
      description,
      name: name ?? (LEAF_ROLE.test(role) || node.focusable || role === 'dialog' ? textIn(node) : undefined),
    };
  } catch (error) {
    report(node.stage, error, node);
    return null;
  }
}

/** Keeps a description of what is visible. A frame only notes what changed; `takePatch` does the work, later. */
export class AccessTree implements StageObserver {
  readonly #stage: Stage;
  readonly #focus: FocusManager;
  readonly #onChange: () => void;
  readonly #records = new Map<Node, Written>();
  readonly #nodes = new Map<number, Node>();
  /** Each node to look at again, and whether to look at its descendants too. */
  readonly #stale = new Map<Node, boolean>();
  /** The widgets that speak for their descendants, whether they show or not. */
  readonly #leaves = new WeakSet<Node>();
  readonly #reordered = new Set<number>();
  #removed: number[] = [];
  #changed: AccessEntry[] = [];
  #lastId = 0;
  #focused: Node | null = null;

  constructor(stage: Stage, focus: FocusManager, onChange: () => void) {
    this.#stage = stage;
    this.#focus = focus;
    this.#onChange = onChange;
  }

  nodeOf(id: number): Node | undefined {
    return this.#nodes.get(id);
  }

  changed(node: Node, deep: boolean): void {
    if (deep || !this.#stale.has(node)) this.#stale.set(node, deep);
    this.#onChange();
  }

  removed(node: Node): void {
    this.#stale.delete(node);
    this.#drop(node);
    this.#onChange();
  }

  reordered(node: Node): void {
    const holder = node
      .path()
      .reverse()
      .find((step) => this.#records.has(step));
    for (const id of [holder ? this.#records.get(holder)!.entry.id : MAIN, MODALS]) this.#reordered.add(id);
  }

  takePatch(): AccessPatch {
    const { node: focused, modal } = this.#focus;
    const stale = new Map(this.#stale);
    this.#stale.clear();
    // What has focus is described even where it is clipped away.
    for (const node of [this.#focused, focused]) if (node && !stale.has(node)) stale.set(node, false);
    this.#focused = focused;
    // The loop also visits what it adds.
    for (const [node, deep] of stale) {
      if (node.stage !== this.#stage) continue;
      const ancestors = node.path().slice(0, -1);
      // An ancestor may be named by this node's text, as a button is by its label's.
      for (const ancestor of ancestors)
        if (this.#records.has(ancestor) && !stale.has(ancestor)) stale.set(ancestor, false);
      if (!ancestors.some((ancestor) => stale.get(ancestor) || this.#leaves.has(ancestor))) this.#update(node, deep);
    }
    const orders = [...this.#reordered].map((id): [number, number[]] => [id, this.#childrenOf(id)]);
    const idOf = (node: Node | null) => (node && this.#records.get(node)?.entry.id) ?? null;
    const name = readStyle(this.#stage.root, 'accessibleName') as string | null;
    const patch = {
      removed: this.#removed,
      changed: this.#changed,
      orders,
      focused: idOf(focused),
      modal: idOf(modal),
      name,
    };
    this.#reordered.clear();
    this.#removed = [];
    this.#changed = [];
    return patch;
  }

  #drop(node: Node): void {
    const id = this.#records.get(node)?.entry.id;
    if (id === undefined) return;
    this.#records.delete(node);
    this.#nodes.delete(id);
    this.#removed.push(id);
  }

  #update(node: Node, deep: boolean): void {
    const old = this.#records.get(node);
    const description = node.hidden || !node.parent ? null : describe(node);
    const isLeaf = !!description && LEAF_ROLE.test(description.role);
    const wasLeaf = this.#leaves.delete(node);
    if (isLeaf) this.#leaves.add(node);
    // A group may be empty or clipped where its children are not.
    const shows = description && (!isLeaf || node === this.#focus.node || !isEmpty(visibleBox(node)));
    if (shows) this.#write(node, description, old);
    else this.#drop(node);
    if (!deep && isLeaf === wasLeaf && !shows === !old) return;
    for (let child = node.first; child; child = child.next) {
      if (isLeaf) child.walk((inner) => this.#drop(inner));
      else this.#update(child, true);
    }
  }

  #write(node: Node, description: Description, old: Written | undefined): void {
    let parent: Written | undefined;
    const isModal = this.#stage.modals.has(node);
    for (let ancestor = node.parent; ancestor && !parent && !isModal; ancestor = ancestor.parent)
      parent = this.#records.get(ancestor);
    const box = boxInGui(node);
    const origin = parent?.box ?? makeBox();
    const entry: AccessEntry = {
      ...description,
      id: old?.entry.id ?? ++this.#lastId,
      parent: isModal ? MODALS : (parent?.entry.id ?? MAIN),
      rect: rectOf(moveBox({ ...box }, -origin.left, -origin.top)),
      disabled: node.disabled,
      focusable: node.focusable === true || isModal,
    };
    this.#records.set(node, { entry, box });
    if (sameValue(entry, old?.entry)) return;
    this.#nodes.set(entry.id, node);
    this.#changed.push(entry);
    if (entry.parent !== old?.entry.parent) this.#reordered.add(entry.parent);
  }

  #childrenOf(parent: number): number[] {
    const ids: number[] = [];
    (this.#nodes.get(parent) ?? this.#stage.root).walk((node) => {
      const entry = this.#records.get(node)?.entry;
      if (entry?.parent === parent) ids.push(entry.id);
    });
    return ids;
  }
}
