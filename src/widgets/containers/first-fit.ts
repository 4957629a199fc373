import { Container } from '../../core/container.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import type { Live } from '../../core/style/types.js';
import type { Widget, WidgetOptions } from '../../core/widget.js';
import { SHARES } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import { afterLayout, dependOn } from '../../kit/frames.js';
import { scrollControllerOf } from '../../kit/scrollers.js';
import { settleLayout } from '../../kit/settle.js';
import { ancestryOf, descendantsOf } from '../../kit/tree.js';
import { Board } from './board.js';
import { Box } from './box.js';
import { placedChildren } from './cell-container.js';
import { Flow } from './flow.js';
import { Grid } from './grid.js';
import { VBox } from './vbox.js';

export interface FirstFitEvents extends WidgetEvents {
  /** Another child has taken the place of the one that showed. */
  switch: GuiEvent;
}

export interface FirstFitOptions extends WidgetOptions, Handlers<FirstFitEvents> {}

/** Whether a widget's height is what its parent has, and not what it claims. */
function takesHeightOfParent(widget: Widget): boolean {
  const { alignment, parent } = widget;
  if (typeof alignment !== 'string' || SHARES[alignment][1] !== null) return false;
  if (parent instanceof VBox || (parent instanceof Box && parent.orientation === 'vertical'))
    return typeof parent.getCellSize(widget) !== 'number';
  return !(parent instanceof Flow || parent instanceof Grid || parent instanceof Board);
}

const focusablesOf = (top: Widget) => [top, ...descendantsOf(top)].filter(({ focusable }) => focusable);

/** Shows the first of its children that fits, or else the last. Text that could wrap counts as fitting. */
export class FirstFit extends Container {
  static override themeKey = 'FirstFit';
  static override events: readonly string[] = ['switch'];

  declare readonly eventTypes: FirstFitEvents;
  onSwitch?(event: GuiEvent): unknown;

  #shown: Widget | null = null;
  /**
   * The height to choose a child for, as it claims. Where its ancestors hand it all their room, that is 0: it claims the
   * least, and chooses once it knows. Elsewhere it gets only what it claims, so it asks for the best that could show.
   */
  readonly #heightToClaimFor = dependOn(this, () => {
    const ancestry = ancestryOf(this);
    if (ancestry.some((widget) => scrollControllerOf(widget))) return Infinity;
    return ancestry.every(takesHeightOfParent) ? 0 : (Gui.of(this)?.viewSize.height ?? Infinity);
  });

  constructor(options?: Live<FirstFitOptions>) {
    super(options);
  }

  /** The child that shows. */
  get shownChild(): Widget | null {
    settleLayout(this);
    return this.#shown?.parent === this ? this.#shown : null;
  }

  /** Adds a choice. Put the roomiest first. */
  add<Child extends Widget>(child: Child): Child {
    return this.attachChild(child);
  }

  protected override doClaim(): Claim {
    const children = placedChildren(this);
    if (!children.length) return { width: 0, height: 0 };
    const width = Math.min(...children.map((child) => child.claimedWidth));
    const height = Math.min(...children.map((child) => child.claimedHeight));
    return { width, height, preferredWidth: children[0]!.preferredWidth };
  }

  protected override doClaimHeight(width: number): number {
    const heights = this.#narrowEnough(width).map((child) => child.claimHeightAt(width));
    const room = this.#heightToClaimFor.read();
    return heights.find((height) => height <= room) ?? (heights.length ? Math.min(...heights) : 0);
  }

  protected override doResizeChildren(width: number, height: number): void {
    const candidates = this.#narrowEnough(width);
    const chosen =
      candidates.find((child) => Math.floor(child.claimHeightAt(width)) <= height) ?? candidates.at(-1) ?? null;
    const previous = this.#shown;
    this.#shown = chosen;
    if (previous && chosen && previous !== chosen) this.#handOver(previous, chosen);
    for (const child of this.children) {
      // A hidden child keeps a layout that it fits, and so keeps its place in whatever scrolls.
      const cellWidth = Math.max(width, Math.ceil(child.claimedWidth));
      const cellHeight = Math.max(height, Math.ceil(child.claimHeightAt(cellWidth)));
      const isShown = child === chosen;
      this.placeChild(child, { x: 0, y: 0, width: isShown ? width : cellWidth, height: isShown ? height : cellHeight });
      this.setGroup(child, { hidden: !isShown });
    }
  }

  /** Where none is, that is the last. */
  #narrowEnough(width: number): Widget[] {
    const children = placedChildren(this);
    const fitting = children.filter((child) => Math.floor(child.claimedWidth) <= width);
    return fitting.length ? fitting : children.slice(-1);
  }

  /** Focus goes to the control at the same position in the new child. */
  #handOver(from: Widget, to: Widget): void {
    const index = focusablesOf(from).findIndex(({ isFocused }) => isFocused);
    afterLayout(this, () => {
      const controls = focusablesOf(to);
      if (index >= 0) (controls[index] ?? controls.at(-1))?.focus();
      this.emit('switch', {});
    });
  }
}
