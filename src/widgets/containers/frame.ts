import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { UsageError } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Background } from '../display/background.js';
import type { BackgroundWidget } from '../foundation/background-widgets.js';
import { Surface, type SurfaceOptions } from '../foundation/surface.js';
import { Bin } from './bin.js';

/** Holds one child in front of a background. */
export class Frame extends Surface {
  static override themeKey = 'Frame';
  static override themeDefaults: ThemeDefaults = {
    Frame: {
      content_padding: 16,
      base_color: '$panel',
      base_outline: '$edge',
      base_radius: '$panel_radius',
      base_shadow: { color: '$shadow', blur: 16, y: 6 },
      off_color: '$panel',
    },
  };
  static override custom_alignment: Alignment | (string & {}) = 'center';

  /** The background. */
  static Decoration: WidgetClass<BackgroundWidget> = Background;
  /** A bin around the child. */
  static Box: WidgetClass<Bin> = Bin;
  /** The child that a new frame starts with. */
  static Content: WidgetClass | null = null;

  /** @internal */
  static override $sharedBackground(): WidgetClass<BackgroundWidget> {
    return this.Decoration === Background ? this.Background : this.Decoration;
  }

  /** A plain Bin would change nothing, so it is made only on request. */
  #box: Bin | null = null;

  constructor(options?: SurfaceOptions) {
    super(options);
    const { Box, Content } = new.target;
    if (Box !== Bin) this.setContent((this.#box = new Box()), { silent: true });
    if (Content) this.$hold(new Content(), true);
  }

  get child(): Widget | null {
    return this.#held;
  }

  get box(): Bin {
    if (!this.#box) {
      const child = this.#held;
      this.setContent((this.#box = new Bin()));
      if (child) this.#box.add(child);
    }
    return this.#box;
  }

  /** The same as `baseBackground`. */
  get decoration(): Background {
    return this.baseBackground;
  }

  /** Replaces the current child. */
  add<Child extends Widget>(child: Child): Child {
    return this.$hold(child, false);
  }

  remove(child: Widget): void {
    if (!child || child !== this.child)
      throw new UsageError(this, `${child} is not its child. Use the widget that holds it, its "parent".`);
    this.clear();
  }

  clear(): void {
    if (this.#box) this.#box.clear();
    else this.clearContent();
  }

  get #held(): Widget | null {
    return this.#box ? this.#box.child : this.getContent();
  }

  /** @internal */
  protected $hold<Child extends Widget>(child: Child, silent: boolean): Child {
    if (this.#box) this.#box.add(child);
    else this.setContent(child, { silent });
    return child;
  }
}
