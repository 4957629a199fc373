import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import type { Alignment } from '../../geometry/alignment.js';
import { ChildSlot, demandHeld } from '../../kit/child-slot.js';
import { Background } from '../display/background.js';
import type { BackgroundWidget } from '../foundation/background-widgets.js';
import { Surface, type SurfaceOptions } from '../foundation/surface.js';
import { Bin } from './bin.js';
import { FramePlace } from './frame-box.js';

/**
 * Holds one child in front of a background.
 *
 * @example
 * gui.add(new Frame({ contentPadding: 24 })).add(new Label('Paused'));
 */
export class Frame extends Surface {
  static override themeKey = 'Frame';
  static override themeDefaults: ThemeDefaults = {
    Frame: {
      content_padding: 16,
      base_color: '$panel',
      base_outline: '$edge',
      base_outline_width: 2,
      base_border: 'slab',
      base_border_width: 7,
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

  /** Surface asks for this in its constructor, before any part could tell it. @internal */
  static override $sharedBackground(): WidgetClass<BackgroundWidget> {
    return this.Decoration === Background ? this.Background : this.Decoration;
  }

  readonly #place: FramePlace;
  readonly #slot: ChildSlot;

  constructor(options?: Live<SurfaceOptions>) {
    super(options);
    const { Box, Content } = new.target;
    this.#place = new FramePlace(this, Box);
    this.#slot = new ChildSlot(this, { inside: this.#place });
    if (Content) this.#slot.add(new Content(), { silent: true });
  }

  get child(): Widget | null {
    return this.#slot.child;
  }

  /** The bin around the child. Unless the class has a `Box` of its own, it joins the tree when it is first changed. */
  get box(): Bin {
    return this.#place.box;
  }

  /** The same as `baseBackground`. */
  get decoration(): Background {
    return this.baseBackground;
  }

  /** Replaces the current child. */
  add<Child extends Widget>(child: Child): Child {
    return this.#slot.add(child);
  }

  remove(child: Widget): void {
    demandHeld(this, child);
    this.clear();
  }

  clear(): void {
    this.#slot.clear();
  }
}
