import type { Claim, Group, WidgetState } from '../../core/node.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { inset, type Insets } from '../../geometry/insets.js';
import type { Size } from '../../geometry/rect.js';
import { Mark } from '../parts/mark.js';
import { Part } from '../parts/part.js';
import { Control } from './control.js';

/** Measuring is slow, and a text with few characters is seldom the widest. */
const MOST_MEASURED_CAPTIONS = 32;
/** Over a background widget, and under the caption. */
const PART_LAYER = -0.5;

/** A control with parts beside or under its caption, which follow its state. */
export abstract class CompoundControl extends Control {
  static override claimsHeightOnDemand = true;

  readonly #parts: Widget[] = [];
  #before: Widget | null = null;
  #after: Widget | null = null;

  /** The subclass claims for, and places, a part that is on neither side. @internal */
  protected $attachPart<Child extends Widget>(part: Child, side?: 'before' | 'after', colorStyle?: string): Child {
    this.#parts.push(this.attachChild(part, { slot: 'part', silent: true, group: { layer: PART_LAYER } }));
    if (side === 'before') this.#before = part;
    if (side === 'after') this.#after = part;
    if (colorStyle && part instanceof Part) this.forwardStyles(part, { color: colorStyle });
    return part;
  }

  /** Attaches a button on each side of the caption. The keys go to the control, and not to them. @internal */
  protected $attachArrows(types: {
    Backward: WidgetClass<Control>;
    Forward: WidgetClass<Control>;
  }): readonly Control[] {
    const arrows = [this.$attachPart(new types.Backward(), 'before'), this.$attachPart(new types.Forward(), 'after')];
    for (const arrow of arrows) arrow.focusable = false;
    return arrows;
  }

  /** Changes how a part is shown, and keeps it under the caption. @internal */
  protected $groupPart(part: Widget, group: Group): void {
    this.setGroup(part, { layer: PART_LAYER, ...group });
  }

  /** @internal */
  protected get $showsChecked(): boolean {
    return false;
  }

  /** What the label shows, if not `text`. After a change, call `restyle()`. @internal */
  protected get $writtenCaption(): string | null {
    return null;
  }

  /** The captions to keep room for, so that the size holds still as they change. @internal */
  protected get $possibleCaptions(): readonly string[] {
    return [];
  }

  /** @internal */
  protected override get $contentInsets(): Insets {
    const { left, top, right, bottom } = this.$paddingInsets;
    const gap = this.getContent()?.claimedWidth || this.$possibleCaptions.length ? this.iconSpacing : 0;
    const roomFor = (part: Widget | null) => (part && !part.collapsed ? part.claimedWidth + gap : 0);
    return { left: left + roomFor(this.#before), top, right: right + roomFor(this.#after), bottom };
  }

  protected override doRestyle(): void {
    const { $captionLabel: captionLabel, $writtenCaption: writtenCaption } = this;
    if (captionLabel && writtenCaption !== null) captionLabel.text = writtenCaption;
    super.doRestyle();
    this.#leadParts();
  }

  protected override doChangeState(state: WidgetState): void {
    super.doChangeState(state);
    this.#leadParts();
  }

  protected override doClaim(): Claim {
    const { width, height, preferredWidth } = super.doClaim();
    const { left, top, right, bottom } = this.$contentInsets;
    const widest = this.#measureCaptions();
    const content = this.getContent()!;
    // The content may hold an icon as well as the label.
    const spare = Math.max(0, widest.width - (this.$captionLabel?.preferredWidth ?? 0));
    const shrinks = content.preferredWidth > content.claimedWidth || this.ellipsis;
    return {
      width: Math.max(width, left + content.claimedWidth + (shrinks ? 0 : spare) + right),
      height: Math.max(height, this.#partsHeight, top + widest.height + bottom),
      preferredWidth: preferredWidth! + spare,
    };
  }

  protected override doClaimHeight(width: number): number {
    const { top, bottom } = this.$paddingInsets;
    return Math.max(super.doClaimHeight(width), this.#partsHeight, top + this.#measureCaptions().height + bottom);
  }

  protected override doResizeChildren(width: number, height: number): void {
    super.doResizeChildren(width, height);
    const inside = inset(width, height, this.$paddingInsets);
    if (this.#before) this.placeChild(this.#before, inside, 'fill left');
    if (this.#after) this.placeChild(this.#after, inside, 'fill right');
  }

  get #partsHeight(): number {
    const { top, bottom } = this.$paddingInsets;
    return top + Math.max(this.#before?.claimedHeight ?? 0, this.#after?.claimedHeight ?? 0) + bottom;
  }

  #measureCaptions(): Size {
    const { $captionLabel: label, $possibleCaptions: possibleCaptions } = this;
    if (!label || !possibleCaptions.length) return { width: 0, height: 0 };
    const { fontName, fontSize, bold, italic, letterSpacing } = label;
    const font = this.getFont({ fontName, fontSize, bold, italic, letterSpacing });
    const longest = [...possibleCaptions].sort((a, b) => b.length - a.length).slice(0, MOST_MEASURED_CAPTIONS);
    return {
      width: Math.ceil(Math.max(...longest.map((text) => font.measure(text).width))),
      height: Math.ceil(font.ascent + font.descent),
    };
  }

  #leadParts(): void {
    const { $shownState: shownState } = this;
    for (const part of this.#parts) {
      if (part instanceof Part) part.showState(shownState, this.$showsChecked);
      else if (part instanceof Mark) this.forwardStyles(part, { color: this.$pickTextColor(shownState) });
    }
  }
}
