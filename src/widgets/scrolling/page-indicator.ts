import type { Description } from '../../core/description.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { Claim } from '../../core/node.js';
import { without } from '../../core/options.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import { checkPositive, demand } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import { fromStart, onArrowsAlong } from '../../kit/direction.js';
import { isByPointer } from '../../kit/input.js';
import { ownSizeOf } from '../../kit/layout.js';
import { wordsFor } from '../../kit/library-texts.js';
import type { Color } from '../../paint/color.js';
import type { Painter } from '../../paint/painter.js';
import { ScrollBox } from './scroll-box.js';
import { restOf, ScrollPane } from './scroll-pane.js';

export interface PageIndicatorStyles {
  color: Color;
  /** The colour of the dot for the page that shows. */
  currentColor: Color;
  dotSize: number;
  dotRadius: number;
  /** The room that each dot has for a finger. Where the dots do not fit, they move closer. */
  targetSize: number;
}

export interface PageIndicatorOptions extends WidgetOptions, Partial<PageIndicatorStyles> {
  /** A Pager, or a pane that has a `scrollSnap`. */
  pane?: ScrollPane | ScrollBox | null;
}

export interface PageIndicator extends PageIndicatorStyles {}

/** A dot for each stop of a pane that snaps. A tap or an arrow turns the page. */
export class PageIndicator extends (Widget as typeof Widget & Customs<PageIndicatorStyles>) {
  static override themeKey = 'PageIndicator';
  static override themeDefaults: ThemeDefaults = { PageIndicator: { color: '$disabled', current_color: '$text' } };
  static override ownOptions: readonly string[] = ['pane'];
  static override styles: Styles = {
    color: { type: 'color', default: '#ffffff66', affects: 'paint' },
    currentColor: { type: 'color', default: '#ffffff', affects: 'paint' },
    dotSize: { type: checkPositive, default: 8 },
    dotRadius: { type: 'size', default: 6, affects: 'paint' },
    targetSize: { type: checkPositive, default: 28 },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';
  static override custom_cursor: string | null = 'pointer';
  static override custom_focusable: boolean | null = true;

  #pane: ScrollPane | ScrollBox | null = null;
  #index = 0;
  #count = 0;

  constructor(options: Live<PageIndicatorOptions, 'pane'> = {}) {
    super(without(options, 'pane'));
    this.pane = options.pane ?? null;
    this.whileAttached(() => Gui.of(this)!.on('settle', () => this.#follow()));
    onArrowsAlong(
      this,
      () => 'horizontal',
      (way) => this.#turnTo(this.#index + way),
    );
    this.on('click', (event) => {
      const { width } = ownSizeOf(this);
      if (isByPointer(event)) this.#turnTo(Math.floor((fromStart(this, event.localX, width) / width) * this.#count));
      else this.#turnTo((this.#index + 1) % Math.max(1, this.#count));
    });
  }

  get pane(): ScrollPane | ScrollBox | null {
    return this.#pane;
  }

  set pane(pane: ScrollPane | ScrollBox | null) {
    const isPane = pane === null || pane instanceof ScrollPane || pane instanceof ScrollBox;
    demand(this, 'pane', pane, () =>
      isPane ? undefined : 'is not a pane. Give a Pager, a ScrollPane or a ScrollBox.',
    );
    this.#pane = pane;
    this.repack();
  }

  /** It claims one dot whatever their number, or that could change the pane's size, and so their number again. */
  protected override doClaim(): Claim {
    const { targetSize } = this;
    return { width: targetSize, height: targetSize, preferredWidth: targetSize * Math.max(1, this.#count) };
  }

  protected override doDraw(painter: Painter): void {
    const step = painter.width / this.#count;
    if (!this.isEnabled) painter.opacity = 0.5;
    for (let index = 0; index < this.#count; index++) {
      const isCurrent = index === this.#index;
      // Size tells it too, for a player who cannot tell the colours apart.
      const size = Math.min(step, this.dotSize + (isCurrent ? 4 : 0));
      const middle = fromStart(this, (index + 0.5) * step, painter.width);
      const dot = { color: isCurrent ? this.currentColor : this.color, radius: this.dotRadius };
      painter.drawAppearance(dot, Math.round(middle - size / 2), Math.round((painter.height - size) / 2), size, size);
    }
  }

  protected override doShapeFocus(width: number, height: number): FocusShape {
    return { x: 0, y: 0, width, height, radius: height / 2 };
  }

  protected override doDescribe(): Description {
    const [page, count] = [this.#index + 1, Math.max(1, this.#count)];
    const valueText = wordsFor(this, 'pageOf', { page, count });
    return { role: 'slider', name: wordsFor(this, 'pages'), value: page, min: 1, max: count, valueText };
  }

  #turnTo(index: number): void {
    if (this.#pane) restOf(this.#pane).goTo(index, 'player');
    this.#follow();
  }

  #follow(): void {
    const rest = this.#pane?.isAttached ? restOf(this.#pane) : null;
    const [index, count] = [rest?.index ?? 0, rest?.stops.length ?? 0];
    if (count !== this.#count) this.repack();
    if (index !== this.#index) this.redraw();
    this.#index = index;
    this.#count = count;
  }
}
