import {
  type ActionEvent,
  type ChangeEvent,
  type ClickEvent,
  type Description,
  type Handlers,
  HBox,
  type KeyEvent,
  Label,
  ListItem,
  type ScrollEvents,
  ScrollPane,
  Widget,
  type WidgetOptions,
} from 'gesso-gui';
import {
  consume,
  FIELD_LOOK,
  IconButton,
  isByPointer,
  SCROLL_STYLES,
  type Scrollable,
  ScrollController,
  ScrollFrame,
  type ScrollFrameOptions,
  type ScrollStyles,
  SelectionModel,
  sourceOf,
  unmirrored,
  VirtualRows,
} from 'gesso-gui/kit';

export interface TreeNode {
  readonly name: string;
  readonly children?: readonly TreeNode[];
}

/** A node with its place in the tree. */
interface Entry {
  /** Its index among all entries, which folding does not change. The selection goes by it. */
  readonly id: number;
  readonly node: TreeNode;
  readonly parent: Entry | null;
  readonly level: number;
  readonly position: number;
  readonly setSize: number;
  /** The id that follows its last descendant. */
  end: number;
  isOpen: boolean;
}

const INDENT = 20;

const isBranch = ({ id, end }: Entry) => end > id + 1;

/** Lists every node, each before its descendants. */
function flatten(nodes: readonly TreeNode[], parent: Entry | null = null, entries: Entry[] = []): Entry[] {
  const level = (parent?.level ?? 0) + 1;
  nodes.forEach((node, index) => {
    const place = { level, position: index + 1, setSize: nodes.length };
    const entry = { id: entries.length, node, parent, ...place, end: 0, isOpen: false };
    entries.push(entry);
    flatten(node.children ?? [], entry, entries);
    entry.end = entries.length;
  });
  return entries;
}

/** One row, which shows many nodes in turn. */
export class TreeRow extends ListItem {
  static custom_content_padding = { horz: 4, vert: 2 };

  readonly #line = new HBox({ cellPadding: 2 });
  // A screen reader folds the row itself, so it is not told of the button.
  readonly twisty = this.#line.pack(new IconButton({ accessibleRole: 'none' }));
  readonly #label = this.#line.add(new Label({ alignment: 'left' }));
  #entry: Entry | null = null;

  constructor() {
    super();
    this.foreground = this.#line;
  }

  show(entry: Entry): void {
    this.#entry = entry;
    this.#label.text = entry.node.name;
    this.#line.padding = { left: (entry.level - 1) * INDENT };
    this.twisty.shape = entry.isOpen ? 'down' : unmirrored(this, 'right');
    this.twisty.hidden = !isBranch(entry);
    this.redraw();
  }

  protected doDescribe(): Description {
    if (!this.#entry) return { role: 'treeitem' };
    const { node, level, position, setSize, isOpen } = this.#entry;
    const expanded = isBranch(this.#entry) ? isOpen : undefined;
    return { role: 'treeitem', name: node.name, level, position, setSize, expanded, selected: this.checked };
  }
}

interface VirtualTreeEvents extends ScrollEvents {
  change: ChangeEvent<readonly number[]>;
}

export interface VirtualTreeOptions extends ScrollFrameOptions, Handlers<VirtualTreeEvents> {}

/** A tree of very many nodes, of which only those in view have widgets. */
export class VirtualTree extends ScrollFrame {
  static themeKey = 'VirtualTree';
  static themeDefaults = {
    VirtualTree: { ...FIELD_LOOK, over_outline: '$line', base_radius: 8, content_padding: 1, inner_padding: 4 },
  };
  static events = ['change'];
  static Pane = ScrollPane.styled({ custom_accessible_role: 'tree' });
  declare eventTypes: VirtualTreeEvents;

  readonly #entries: readonly Entry[];
  /** The entries that no folded ancestor hides: one for each row. */
  #shown: Entry[] = [];
  readonly #selection = new SelectionModel(this, { count: () => this.#entries.length });
  readonly #rows: VirtualRows<TreeRow>;

  constructor(nodes: readonly TreeNode[], options?: VirtualTreeOptions) {
    super(options);
    this.#entries = flatten(nodes);
    this.#rows = new VirtualRows(this.pane, {
      createCell: () => new TreeRow(),
      bindCell: (row, index) => row.show(this.#shown[index]),
      onCellsChange: () => this.#markRows(),
    });
    this.pane.add(this.#rows);
    this.pane.accessibleName = options?.accessibleName ?? null;
    this.on('change', () => this.#markRows());
    this.#rows.on('click', (event) => this.#click(event));
    this.#rows.on('keyDown', (event) => this.#takeKey(event));
    this.#rows.on('action', (event) => this.#takeAction(event));
    this.#listRows();
  }

  /** The selected node after its ancestors, or nothing. */
  get selectedPath(): TreeNode[] {
    const path: TreeNode[] = [];
    let entry: Entry | null | undefined = this.#entries[this.#selection.value[0]];
    for (; entry; entry = entry.parent) path.unshift(entry.node);
    return path;
  }

  /** Folds or unfolds every branch, and keeps the selection in view. */
  setAllOpen(isOpen: boolean): void {
    for (const entry of this.#entries) entry.isOpen = isOpen && isBranch(entry);
    const hadFocus = this.#rows.focusedIndex >= 0;
    this.#listRows();
    let entry: Entry | null = this.#entries[this.#selection.value[0]] ?? null;
    while (entry && !this.#shown.includes(entry)) entry = entry.parent;
    const index = entry ? this.#shown.indexOf(entry) : 0;
    this.#rows.activeIndex = index;
    this.#rows.scrollToIndex(index, 'center');
    if (hadFocus) this.#rows.focusIndex(index);
    this.#selection.set(entry ? [entry.id] : []);
  }

  #listRows(): void {
    const entries = this.#entries;
    this.#shown = [];
    for (let id = 0; id < entries.length; id = entries[id].isOpen ? id + 1 : entries[id].end)
      this.#shown.push(entries[id]);
    this.#rows.itemCount = this.#shown.length;
    this.#rows.refresh();
  }

  /** Only one row takes focus, so Tab passes through the tree and comes back to the same node. */
  #markRows(): void {
    for (const [index, row] of this.#rows.cells) {
      // A fold may have taken the row away since the last layout.
      const entry: Entry | undefined = this.#shown[index];
      row.checked = !!entry && this.#selection.has(entry.id);
      row.focusable = index === this.#rows.tabStop || row.isFocused;
    }
  }

  #toggle(entry: Entry): void {
    if (!isBranch(entry)) return;
    entry.isOpen = !entry.isOpen;
    this.#listRows();
  }

  #goTo(index: number): void {
    if (this.#rows.focusIndex(index)) this.#selection.pick(this.#shown[index].id, 'player');
  }

  /** A pointer folds by the twisty. Accept and a screen reader have only the row, so for them that folds too. */
  #click(event: ClickEvent): void {
    const index = this.#rows.indexByClick(event.target);
    if (index < 0) return;
    const entry = this.#shown[index];
    const isOnTwisty = this.#rows.cells.get(index)!.twisty.contains(event.target);
    this.#rows.activeIndex = index;
    if (this.#rows.focusedIndex >= 0) this.#rows.focusIndex(index);
    if (isOnTwisty || !isByPointer(event)) this.#toggle(entry);
    this.#selection.pick(entry.id, sourceOf(event));
  }

  #takeKey(event: KeyEvent): void {
    const to = this.#rows.indexByKey(event.key, this.#rows.focusedIndex);
    if (to === null || event.defaultPrevented) return;
    consume(event);
    this.#goTo(to);
  }

  /** Right unfolds and then goes in. Left folds and then goes out. Where neither can, focus may leave the tree. */
  #takeAction(event: ActionEvent): void {
    if (event.defaultPrevented) return;
    const from = this.#rows.focusedIndex;
    const entry = this.#shown[from];
    const way = unmirrored(this, event.action);
    const to = this.#rows.indexByAction(event.action, from);
    if (to !== null) this.#goTo(to);
    else if (way === 'right' && entry.isOpen) this.#goTo(from + 1);
    else if (way === 'right' && isBranch(entry)) this.#toggle(entry);
    else if (way === 'left' && entry.isOpen) this.#toggle(entry);
    else if (way === 'left' && entry.parent) this.#goTo(this.#shown.indexOf(entry.parent));
    else return;
    consume(event);
  }
}

export interface PathStrip extends ScrollStyles {}

/** A line of text that scrolls sideways: the least that a widget needs in order to scroll by itself. */
export class PathStrip extends Widget implements Scrollable {
  static styles = SCROLL_STYLES;
  static events = ['scroll'];
  static custom_focusable = true;

  readonly #scroller = new ScrollController(this);
  readonly #label = this.attachChild(new Label({ padding: 6 }));

  constructor(options?: WidgetOptions) {
    super(options);
  }

  /** Shows the end of the path. */
  show(path: readonly TreeNode[]): void {
    this.#label.text = path.map(({ name }) => name).join('  /  ') || 'Nothing is selected.';
    this.#scroller.scrollTo(Infinity, 0);
  }

  protected doClaim() {
    return { width: 0, height: this.#label.claimedHeight };
  }

  protected doResizeChildren(width: number, height: number) {
    const content = { width: Math.max(width, this.#label.claimedWidth), height };
    this.#scroller.setSizes({ width, height }, content);
    this.placeChild(this.#label, { x: 0, y: 0, ...content });
  }

  protected doRegroupChildren() {
    this.setGroup(this.#label, this.#scroller.contentGroup);
  }
}
