import { without } from '../../core/options.js';
import { Stack } from '../../core/stack.js';
import type { Live } from '../../core/style/types.js';
import { Widget, type WidgetOptions } from '../../core/widget.js';
import {
  type Check,
  checkChoice,
  checkFields,
  checkFunction,
  checkNumber,
  checkString,
  demand,
  isPlainObject,
  show,
} from '../../errors.js';
import { type Alignment, checkAlignment } from '../../geometry/alignment.js';
import { checkPadding, type Padding } from '../../geometry/insets.js';
import { checkPoint, type Point } from '../../geometry/rect.js';
import { checkWidget } from '../../kit/tree.js';
import type { Appearance } from '../../paint/appearance.js';
import type { Painter } from '../../paint/painter.js';
import { checkImage } from '../../pictures/image.js';
import type { ImageSource } from '../../platform.js';
import { Rollover } from '../controls/rollover.js';
import { Background } from '../display/background.js';
import { Image } from '../display/image.js';
import { Label, type LabelOptions } from '../text/label.js';

/** Where a layer lies. */
export interface LayerPlace {
  /** Higher layers lie on top, and among equals the later. */
  readonly zIndex?: number;
  /** Space between it and the edges. It counts in the claim. */
  readonly inset?: Padding;
  /** Moves it as drawn, with no effect on layout. */
  readonly offset?: Partial<Point>;
  readonly alignment?: Alignment;
}

/** A layer has one kind of content. */
export type LayerContent =
  | { readonly image: ImageSource }
  /** By the state of the layered widget. They fall back as backgrounds do. */
  | { readonly images: Readonly<Partial<Record<'base' | 'over' | 'down' | 'off', ImageSource>>> }
  /** A colour, a nine-slice, a border or anything else that a background can be. */
  | { readonly background: Appearance }
  | { readonly label: string | LabelOptions }
  | { readonly draw: (painter: Painter) => void }
  | { readonly widget: Widget };

export type Layer = LayerContent & LayerPlace;

export interface LayeredWidgetOptions extends WidgetOptions {
  layers?: Readonly<Record<string, Layer>>;
}

class DrawnLayer extends Widget {
  readonly #draw: (painter: Painter) => void;

  constructor(draw: (painter: Painter) => void) {
    super();
    this.#draw = draw;
  }

  protected override doDraw(painter: Painter): void {
    this.#draw(painter);
  }
}

const PLACE_CHECKS = { zIndex: checkNumber, inset: checkPadding, offset: checkPoint, alignment: checkAlignment };
const CONTENT_CHECKS: Readonly<Record<string, Check>> = {
  image: checkImage,
  images: (value) => checkFields(value, { base: checkImage, over: checkImage, down: checkImage, off: checkImage }),
  background: (value) => (isPlainObject(value) ? undefined : 'is not an object. Give one such as { color: "red" }.'),
  label: (value) => (isPlainObject(value) ? undefined : checkString(value)),
  draw: checkFunction,
  widget: checkWidget,
};

const checkLayer: Check = (value) =>
  checkFields(value, { ...CONTENT_CHECKS, ...PLACE_CHECKS }) ??
  (Object.keys(value as object).filter((key) => key in CONTENT_CHECKS).length === 1
    ? undefined
    : `must have just one of: ${Object.keys(CONTENT_CHECKS).join(', ')}.`);

/** A stack of named layers, as for an icon with a frame, a count and a cooldown. */
export class LayeredWidget extends Stack {
  static override themeKey = 'LayeredWidget';
  static override ownOptions: readonly string[] = ['layers'];
  static override custom_alignment: Alignment | (string & {}) = 'center';

  readonly #layers = new Map<string, { readonly widget: Widget; place: LayerPlace }>();

  constructor(options: Live<LayeredWidgetOptions, 'layers'> = {}) {
    super(without(options, 'layers'));
    for (const [name, layer] of Object.entries(options.layers ?? {})) this.#put(name, layer, true);
  }

  get layerNames(): string[] {
    return [...this.#layers.keys()];
  }

  /** Replaces a layer that has the name. Returns the widget that shows it. */
  addLayer(name: string, layer: { readonly label: string | LabelOptions } & LayerPlace): Label;
  addLayer(name: string, layer: Layer): Widget;
  addLayer(name: string, layer: Layer): Widget {
    return this.#put(name, layer, false);
  }

  /** The widget that shows it: an Image, a Rollover, a Background, a Label or the one given. */
  getLayer(name: string): Widget {
    return this.#find(name).widget;
  }

  /** Changes the fields that are given. */
  moveLayer(name: string, place: LayerPlace): void {
    const layer = this.#find(name);
    demand(this, 'place', place, (value) => checkFields(value, PLACE_CHECKS));
    layer.place = { ...layer.place, ...place };
    this.#place(layer.widget, layer.place);
  }

  removeLayer(name: string): void {
    this.remove(this.getLayer(name));
  }

  /** Runs the `draw` layers again too. */
  override redraw(): void {
    super.redraw();
    for (const child of this.children) if (child instanceof DrawnLayer) child.redraw();
  }

  #find(name: string): { readonly widget: Widget; place: LayerPlace } {
    if (!this.#layers.has(name))
      demand(this, 'name', name, (value) => checkChoice(value, this.layerNames, 'one of its layers'));
    return this.#layers.get(name)!;
  }

  #put(name: string, layer: Layer, silent: boolean): Widget {
    demand(this, 'name', name, checkString);
    demand(this, `the layer ${show(name)}`, layer, checkLayer);
    const widget = this.#make(layer);
    const old = this.#layers.get(name)?.widget;
    const onLink = () => {
      this.#layers.set(name, { widget, place: layer });
      return () => void this.#layers.delete(name);
    };
    this.attachChild(widget, { before: old, replace: old && [old], onLink, silent });
    if (widget.parent === this) this.#place(widget, layer);
    return widget;
  }

  #make(layer: LayerContent): Widget {
    if ('widget' in layer) return layer.widget;
    if ('image' in layer) return new Image({ image: layer.image });
    if ('background' in layer) return new Background(layer.background);
    if ('draw' in layer) return new DrawnLayer(layer.draw);
    if ('label' in layer)
      return new Label({
        alignment: 'center',
        ...(typeof layer.label === 'string' ? { text: layer.label } : layer.label),
      });
    const rollover = new Rollover({ controllers: [this] });
    for (const [state, image] of Object.entries(layer.images)) rollover.addState(state, new Image({ image }));
    return rollover;
  }

  #place(widget: Widget, { zIndex, inset, offset, alignment }: LayerPlace): void {
    if (inset !== undefined) widget.padding = inset;
    if (alignment !== undefined) widget.alignment = alignment;
    this.setGroup(widget, { layer: zIndex, transform: offset });
  }
}
