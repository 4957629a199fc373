import type { Description } from '../../core/description.js';
import type { ClickEvent, DragStartEvent, GuiEvent, Handlers, KeyEvent, WidgetEvents } from '../../core/event-types.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { Claim } from '../../core/node.js';
import { without } from '../../core/options.js';
import { stopAll } from '../../core/stops.js';
import type { AddedProperty } from '../../core/style/added-property.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { checkFunction, demand } from '../../errors.js';
import { type Direction, OPPOSITE } from '../../geometry/directions.js';
import type { Point } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { functionOption } from '../../kit/function-option.js';
import { onTouchHold } from '../../kit/holds.js';
import { consume } from '../../kit/input.js';
import { wordsFor } from '../../kit/library-texts.js';
import { leaveClicksToRow } from '../../kit/row-clicks.js';
import type { ScrollController } from '../../kit/scroll-controller.js';
import { scrollControllersAround } from '../../kit/scrollers.js';
import { Holder } from '../foundation/holder.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { Carry } from './carry.js';
import { DragGhost } from './drag-ghost.js';
import type { DropTarget } from './drop-target.js';
import { DropZone } from './drop-zone.js';

export interface PutDownEvent<Data = unknown> extends GuiEvent {
  /** The target that took it, or null if the drag was cancelled or refused. */
  readonly dropTarget: DropTarget<Data> | null;
}

export interface DraggableEvents<Data = unknown> extends WidgetEvents {
  /** `preventDefault()` keeps it where it is. */
  pickUp: GuiEvent;
  putDown: PutDownEvent<Data>;
}

export interface DraggableOptions<Data = unknown> extends SurfaceOptions, Handlers<DraggableEvents<Data>> {
  /** What drop targets are told. */
  data?: Data;
  /** Makes what follows the pointer. By default the child itself is lifted. */
  createGhost?: () => Widget;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Draggable<Data = unknown> {
  /** A new one counts from the next drag. With `undefined`, the child itself is lifted. */
  createGhost?(): Widget;
}

/** One child that can be dragged to a `DropTarget`, or carried there by keys or a pad. */
export class Draggable<Data = unknown> extends Holder {
  static override themeKey = 'Draggable';
  static override themeDefaults: ThemeDefaults = { Draggable: { base_radius: 4 } };
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = ['pickUp', 'putDown'];
  static override ownOptions: readonly string[] = ['data', 'createGhost'];
  static override custom_cursor: string | null = 'grab';
  static override custom_focusable: boolean | null = true;
  static override custom_solid: boolean | null = true;
  static override custom_propagate_mouse_events: boolean = false;
  static override addedProperties: Readonly<Record<string, AddedProperty>> = {
    createGhost: /*#__PURE__*/ functionOption<Draggable, () => Widget>('createGhost', {
      get: (draggable) => draggable.#createGhost,
      set: (draggable, createGhost) => (draggable.#createGhost = createGhost),
    }),
  };

  static Ghost: WidgetClass<DragGhost> = DragGhost;

  declare readonly eventTypes: DraggableEvents<Data>;
  onPickUp?(event: GuiEvent): unknown;
  onPutDown?(event: PutDownEvent<Data>): unknown;

  data: Data;

  #createGhost: (() => Widget) | undefined;
  #carry: Carry<Data> | null = null;
  /** The child while it is in the ghost, and the room that is kept for it. */
  #lifted: { readonly child: Widget; readonly claim: Claim } | null = null;
  #stopCarrying = () => {};
  #wasHeld = false;

  constructor(options: Live<DraggableOptions<Data>, 'data' | 'createGhost'> = {}) {
    super(without(options, 'data', 'createGhost'));
    this.data = options.data as Data;
    this.#createGhost = options.createGhost;
    if (this.#createGhost !== undefined) demand(this, 'createGhost', this.#createGhost, checkFunction);
    leaveClicksToRow(this);
    this.on('mousePress', ({ button }) => {
      if (button === 0) this.#wasHeld = false;
    });
    onTouchHold(this, () => (this.#wasHeld = true));
    this.on('dragStart', (event) => this.#startDrag(event));
    this.on('mouseDrag', ({ x, y }) => {
      if (!this.#carry?.pointer) return;
      this.#carry.pointer = { x, y };
      this.#carry.follow();
    });
    this.on('mouseRelease', ({ button }) => {
      if (button === 0 && this.#carry?.pointer) this.#putDown(this.#carry.target);
    });
    this.on('mouseCancel', () => {
      if (this.#carry?.pointer) this.cancel();
    });
    for (const type of ['disable', 'detach'] as const) this.on(type, () => this.cancel());
    this.on('keyDown', (event) => {
      if (event.action !== 'accept' || event.defaultPrevented || event.repeat || this.#carry) return;
      consume(event);
      this.pickUp();
    });
    this.on('click', (event) => {
      if (event.source !== 'screenReader' || carried.has(Gui.of(this)!)) return;
      event.stopPropagation();
      this.pickUp();
    });
  }

  get isCarried(): boolean {
    return this.#carry !== null;
  }

  override get child(): Widget | null {
    return this.#lifted?.child ?? super.child;
  }

  override add<Child extends Widget>(child: Child): Child {
    this.cancel();
    return super.add(child);
  }

  override clear(): void {
    this.cancel();
    super.clear();
  }

  /** Lifts it, for the arrows to carry. Returns whether it could. */
  pickUp(): boolean {
    this.focus();
    const carry = this.#begin(null);
    carry?.aim(carry.targetAround(this));
    carry?.follow();
    carry?.gui.announce(wordsFor(this, 'pickedUp'));
    return !!carry;
  }

  /** Ends any drag, with no drop. */
  cancel(): void {
    this.#putDown(null);
  }

  protected override doChangeVisibility(): void {
    this.cancel();
  }

  protected override doClaim(): Claim {
    return this.#lifted?.claim ?? super.doClaim();
  }

  protected override doClaimHeight(width: number): number {
    return this.#lifted?.claim.height ?? super.doClaimHeight(width);
  }

  /** While it is carried, the target shows where the player is. */
  protected override doShapeFocus(width: number, height: number): FocusShape | null {
    return this.#carry ? null : super.doShapeFocus(width, height);
  }

  protected override doDescribe(): Description {
    return { role: 'button', pressed: this.isCarried };
  }

  /** In a pane, a finger or a pen scrolls unless it has rested first. */
  #startDrag(event: DragStartEvent): void {
    const axis = Math.abs(event.dx) > Math.abs(event.dy) ? 'x' : 'y';
    const wouldScroll = ({ owner, limit }: ScrollController) => owner.dragScroll !== 'never' && limit[axis] > 0;
    const isSwipe = event.pointerType !== 'mouse' && !this.#wasHeld && scrollControllersAround(this).some(wouldScroll);
    if (!isSwipe && this.#begin({ x: event.x - event.dx, y: event.y - event.dy })) event.takeOver();
  }

  #canLiftIn(gui: Gui): boolean {
    return Gui.of(this) === gui && this.isEnabled && !this.isHidden && !this.#carry;
  }

  /** `from` is where the pointer went down, or null for keys. */
  #begin(from: Point | null): Carry<Data> | null {
    const gui = Gui.of(this);
    if (!gui || !this.#canLiftIn(gui)) return null;
    // A handler may also hide it, or take it away.
    if (this.emit('pickUp', {}).defaultPrevented || !this.#canLiftIn(gui)) return null;
    carried.get(gui)?.cancel();
    const ghost = new (this.constructor as typeof Draggable).Ghost();
    const standIn = this.#createGhost ? ghost.add(this.#createGhost()) : null;
    const carry = new Carry(this, ghost, from);
    this.#carry = carry;
    if (!standIn) this.#liftChild(ghost, carry.size.width);
    carried.set(gui, this);
    this.#stopCarrying = stopAll([
      () => carried.delete(gui),
      gui.on('settle', () => carry.follow()),
      ghost.on('detachChild', ({ child }) => this.#loseLifted(child)),
      // Before a list around it takes the arrows, and also while focus is elsewhere.
      ...[this, gui].map((widget: Widget) =>
        widget.on('keyDown', (event) => this.#takeKey(event, carry), { first: true }),
      ),
      ...(from ? [this.startTimer(0, (elapsed) => carry.scrollAtEdge(elapsed))] : this.#watchClicks(carry)),
    ]);
    this.regroup();
    return carry;
  }

  #liftChild(ghost: DragGhost, width: number): void {
    const { child } = this;
    if (!child) return;
    this.#lifted = { child, claim: { ...super.doClaim(), height: super.doClaimHeight(width) } };
    this.clearContent();
    ghost.add(child);
  }

  /** The game has taken the child out of the ghost, so it must not be put back. */
  #loseLifted(child: Widget): void {
    if (child !== this.#lifted?.child) return;
    this.#lifted = null;
    this.cancel();
  }

  /** A pointer, or a screen reader, can put down what keys have picked up. */
  #watchClicks(carry: Carry<Data>): (() => void)[] {
    const click = (event: ClickEvent) => {
      event.stopPropagation();
      this.#putDown(carry.targetAround(event.target));
    };
    return [
      carry.gui.on('anyPress', ({ widget }) => this.#putDown(carry.targetAround(widget))),
      ...carry.targets.map((target) => target.on('click', click)),
    ];
  }

  #takeKey(event: KeyEvent, carry: Carry<Data>): void {
    const { action, key } = event;
    if (event.defaultPrevented) return;
    if (action === 'back') this.cancel();
    else if (carry.pointer) return;
    else if (key === 'Tab') carry.step(event.shiftKey ? -1 : 1);
    else if (action && action in OPPOSITE) carry.step(action as Direction);
    else if (action !== 'accept') return;
    // A refusal leaves it in hand, to try elsewhere.
    else if (!event.repeat && carry.target?.dropState !== 'reject') this.#putDown(carry.target);
    consume(event);
  }

  #putDown(target: DropTarget<Data> | null): void {
    const carry = this.#carry;
    const lifted = this.#lifted;
    if (!carry) return;
    const hadFocus = this.isFocused;
    this.#carry = this.#lifted = null;
    this.#stopCarrying();
    carry.end();
    if (lifted && !lifted.child.parent) this.setContent(lifted.child);
    this.repack();
    const took = target !== null && DropZone.of(target).receive(carry.offer);
    if (hadFocus) {
      const hasFollowed = took && target.focus();
      if (!hasFollowed) this.focus();
    }
    if (!carry.pointer) carry.gui.announce(wordsFor(carry.gui, took ? 'putDown' : 'putBack'));
    this.emit('putDown', { dropTarget: took ? target : null });
  }
}

/** A GUI carries one thing at a time. */
const carried = /*#__PURE__*/ new WeakMap<Gui, { cancel(): void }>();
