import type { Claim, Group, WidgetState } from '../../core/node.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { inset, type Insets } from '../../geometry/insets.js';
import type { Size } from '../../geometry/rect.js';
import { setOwnerDefaults } from '../../kit/styles.js';
import { toolsOf, type WidgetTools } from '../../kit/tools.js';
import type { Caption } from './caption.js';
import type { Control } from './control.js';
import { controlParts, stateLooks } from './fittings.js';
import { Mark } from './mark.js';
import { Part } from './part.js';
import { captionLabelOf, contentInsetsOf } from './readers.js';

/** Over a background widget, and under the caption. */
const PART_LAYER = -0.5;

export interface PartPlace {
  /** Beside the caption, which makes room for it. With no side, the control claims for the part and places it. */
  readonly side?: 'before' | 'after';
  /** The style of the control that gives a Part its `color`. */
  readonly colorStyle?: string;
  /** For a Label: whether it has the font and the colour of the caption. */
  readonly matchesCaption?: boolean;
}

const FONT_STYLES = { fontName: 'fontName', fontSize: 'fontSize' };
const NO_SIZE: Size = { width: 0, height: 0 };

/** The pieces of a control that lie beside or under its caption. A Part shows the control's state, and a Mark takes its text colour. */
export class ControlParts {
  /** A control has one of these, which is made on first use. */
  static of(control: Control): ControlParts {
    let parts = controlParts.get(control);
    if (!parts) controlParts.set(control, (parts = new ControlParts(control)));
    return parts;
  }

  /** @internal */
  caption: Caption | null = null;
  readonly #control: Control;
  readonly #parts = new Map<Widget, PartPlace>();
  readonly #beside: { before?: Widget; after?: Widget } = {};

  private constructor(control: Control) {
    this.#control = control;
  }

  /** Attaches a part in silence, and returns it. It replaces any part that is on that side. */
  add<Child extends Widget>(part: Child, place: PartPlace = {}): Child {
    const { side, colorStyle } = place;
    const old = side && this.#beside[side];
    const onLink = () => {
      this.#parts.set(part, place);
      if (side) this.#beside[side] = part;
      return () => {
        this.#parts.delete(part);
        if (side) this.#beside[side] = undefined;
      };
    };
    const group = { layer: PART_LAYER };
    this.#tools.attachChild(part, { slot: 'part', silent: true, group, replace: old && [old], onLink });
    if (colorStyle && part instanceof Part) this.#tools.forwardStyles(part, { color: colorStyle });
    // The control tells its parts of its state when it is restyled, which may have happened already.
    this.#tools.restyle();
    return part;
  }

  /** Attaches a button on each side of the caption. The keys go to the control, and not to them. */
  addArrows(types: {
    Backward: WidgetClass<Control>;
    Forward: WidgetClass<Control>;
  }): readonly [backward: Control, forward: Control] {
    const backward = this.add(new types.Backward(), { side: 'before' });
    const forward = this.add(new types.Forward(), { side: 'after' });
    for (const arrow of [backward, forward]) setOwnerDefaults(arrow, { focusable: false });
    return [backward, forward];
  }

  /** Changes how a part is shown, and keeps it under the caption unless the group has a layer. */
  setGroup(part: Widget, group: Group): void {
    this.#tools.setGroup(part, { layer: PART_LAYER, ...group });
  }

  // The control calls the rest from its hooks.

  /** The padding, and the room that the parts beside the caption take. @internal */
  get insets(): Insets {
    const { left, top, right, bottom } = contentInsetsOf(this.#control);
    const hasCaption = this.#content?.claimedWidth || this.caption?.alternatives.length;
    const gap = hasCaption ? this.#control.iconSpacing : 0;
    const roomFor = (part?: Widget) => (part && !part.collapsed ? part.claimedWidth + gap : 0);
    return { left: left + roomFor(this.#beside.before), top, right: right + roomFor(this.#beside.after), bottom };
  }

  /** @internal */
  widenClaim({ width, height, preferredWidth = width }: Claim): Claim {
    const { left, right } = this.insets;
    const widest = this.caption?.measure() ?? NO_SIZE;
    const { claimedWidth = 0, preferredWidth: contentWidth = 0 } = this.#content ?? {};
    // The content may hold an icon as well as the label.
    const spare = Math.max(0, widest.width - (captionLabelOf(this.#control)?.preferredWidth ?? 0));
    const shrinks = contentWidth > claimedWidth || this.#control.ellipsis;
    return {
      width: Math.max(width, left + claimedWidth + (shrinks ? 0 : spare) + right),
      height: Math.max(height, this.#heightWith(widest)),
      preferredWidth: preferredWidth + spare,
    };
  }

  /** @internal */
  get leastHeight(): number {
    return this.#heightWith(this.caption?.measure() ?? NO_SIZE);
  }

  /** @internal */
  place(width: number, height: number): void {
    const inside = inset(width, height, contentInsetsOf(this.#control));
    const { before, after } = this.#beside;
    if (before) this.#tools.placeChild(before, inside, 'fill left');
    if (after) this.#tools.placeChild(after, inside, 'fill right');
  }

  /** @internal */
  showState(state: WidgetState, colorStyle: string): void {
    const isChecked = stateLooks.get(this.#control)?.isChecked;
    for (const [part, { matchesCaption }] of this.#parts) {
      if (part instanceof Part) part.showState(state, isChecked);
      else if (part instanceof Mark) this.#tools.forwardStyles(part, { color: colorStyle });
      else if (matchesCaption) this.#tools.forwardStyles(part, { ...FONT_STYLES, color: colorStyle });
    }
  }

  get #tools(): WidgetTools {
    return toolsOf(this.#control);
  }

  get #content(): Widget | null {
    return (this.#tools as WidgetTools & { getContent(): Widget | null }).getContent();
  }

  #heightWith(caption: Size): number {
    const { top, bottom } = contentInsetsOf(this.#control);
    const { before, after } = this.#beside;
    return top + Math.max(before?.claimedHeight ?? 0, after?.claimedHeight ?? 0, caption.height) + bottom;
  }
}
