import type { Claim } from '../../core/node.js';
import type { Live } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import { HBox } from '../containers/hbox.js';
import { scrollerOf, ScrollPane, type ScrollPaneOptions } from './scroll-pane.js';

/** Pages side by side, each as large as the pane. It claims what the largest needs, and snaps to one at a time. */
export class Pager extends ScrollPane {
  static override themeKey = 'Pager';
  static override claimsHeightOnDemand = true;
  static override custom_scroll_direction: string = 'horizontal';
  static override custom_scroll_snap: string | null = 'page';

  readonly #strip = new HBox();

  constructor(options?: Live<ScrollPaneOptions>) {
    super(options);
    this.attachChild(this.#strip, { silent: true });
  }

  get pages(): readonly Widget[] {
    return this.#strip.children;
  }

  /** Adds a page at the end. */
  override add<Child extends Widget>(page: Child): Child {
    return this.#strip.add(page);
  }

  override remove(page: Widget): void {
    this.#strip.remove(page);
  }

  override clear(): void {
    this.#strip.clear();
  }

  protected override doClaim(): Claim {
    const most = (lengthOf: (page: Widget) => number) => Math.ceil(Math.max(0, ...this.pages.map(lengthOf)));
    return {
      width: most((page) => page.claimedWidth),
      height: most((page) => page.claimedHeight),
      preferredWidth: most((page) => page.preferredWidth),
    };
  }

  protected override doClaimHeight(width: number): number {
    return Math.max(0, ...this.pages.map((page) => page.claimHeightAt(width)));
  }

  protected override doResizeChildren(width: number, height: number): void {
    const count = Math.max(1, this.pages.filter(({ collapsed }) => !collapsed).length);
    const strip = { width: count * width, height };
    scrollerOf(this).setSizes({ width, height }, strip);
    this.placeChild(this.#strip, { x: 0, y: 0, ...strip });
  }
}
