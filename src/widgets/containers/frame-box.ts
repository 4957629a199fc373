import type { ListenOptions } from '../../core/event-types.js';
import type { Theme } from '../../core/style/theme.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { inset } from '../../geometry/insets.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import type { ChildPlace } from '../../kit/child-slot.js';
import { watchStyles } from '../../kit/styles.js';
import { contentInsetsOf } from '../foundation/readers.js';
import { contentOf } from '../foundation/surface-tools.js';
import type { Surface } from '../foundation/surface.js';
import { Bin } from './bin.js';

/** Keeps a frame's child: in its box where that is in the tree, and otherwise as its content. */
export class FramePlace implements ChildPlace {
  readonly #frame: Surface;
  readonly #content: ChildPlace;
  #box: Bin | null = null;
  /** A box that has been asked for, and is not yet in the tree. */
  #waitingBox: WaitingBox | null = null;

  /** A plain Bin would change nothing, so it joins the tree only once it is used. */
  constructor(frame: Surface, Box: WidgetClass<Bin>) {
    this.#frame = frame;
    this.#content = contentOf(frame);
    if (Box !== Bin) this.#box = this.#content.add(new Box(), { silent: true });
  }

  get box(): Bin {
    return this.#boxInTree ?? (this.#waitingBox ??= new WaitingBox(this.#frame, this, () => this.#insertBox()));
  }

  get child(): Widget | null {
    return (this.#boxInTree ?? this.#content).child;
  }

  add<Child extends Widget>(child: Child, options?: { silent?: boolean }): Child {
    const box = this.#boxInTree;
    return box ? box.add(child) : this.#content.add(child, options);
  }

  clear(): void {
    (this.#boxInTree ?? this.#content).clear();
  }

  /** The user may have taken it out. */
  get #boxInTree(): Bin | null {
    return this.#box?.parent === this.#frame ? this.#box : null;
  }

  #insertBox(): void {
    const { child } = this;
    const focused = Gui.of(this.#frame)?.focused ?? null;
    const box = (this.#box = this.#waitingBox!);
    this.#waitingBox = null;
    this.#content.add(box);
    if (child && !child.parent) box.add(child);
    if (box.contains(focused)) focused!.focus();
  }
}

/** A frame's plain box. It answers for the frame until it is changed, and only then goes in between that and its child. */
class WaitingBox extends Bin {
  readonly #frame: Surface;
  readonly #place: ChildPlace;
  #insert: (() => void) | null;

  constructor(frame: Surface, place: ChildPlace, insert: () => void) {
    super();
    this.#frame = frame;
    this.#place = place;
    this.#insert = insert;
    watchStyles(this, () => this.#join());
  }

  override get child(): Widget | null {
    return this.#insert ? this.#place.child : super.child;
  }

  override get children(): readonly Widget[] {
    if (!this.#insert) return super.children;
    return this.child ? [this.child] : [];
  }

  override get rect(): Rect {
    if (!this.#insert) return super.rect;
    const { x, y, width, height } = this.#frame.rect;
    const inside = inset(width, height, contentInsetsOf(this.#frame));
    return this.#frame.isAttached ? { ...inside, x: x + inside.x, y: y + inside.y } : super.rect;
  }

  override get collapsed(): boolean {
    return super.collapsed;
  }

  override set collapsed(collapsed: boolean) {
    this.#join();
    super.collapsed = collapsed;
  }

  override get theme(): Theme | null {
    return this.#insert ? this.#frame.theme : super.theme;
  }

  override set theme(theme: Theme | null | undefined) {
    this.#join();
    super.theme = theme;
  }

  override add<Child extends Widget>(child: Child): Child {
    this.#join();
    return super.add(child);
  }

  override remove(child: Widget): void {
    this.#join();
    super.remove(child);
  }

  override clear(): void {
    this.#join();
    super.clear();
  }

  override hide(): void {
    this.#join();
    super.hide();
  }

  override disable(): void {
    this.#join();
    super.disable();
  }

  override on(type: string, handler: (event: never) => unknown, options?: ListenOptions): () => void {
    this.#join();
    return super.on(type as 'click', handler as () => unknown, options);
  }

  #join(): void {
    const insert = this.#insert;
    this.#insert = null;
    insert?.();
  }
}
