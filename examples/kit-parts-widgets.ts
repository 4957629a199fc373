// Small widgets, each of which shows a part of the kit at work.
import {
  type ChangeEvents,
  type Choice,
  Control,
  type Description,
  type Gui,
  type Handlers,
  type Painter,
  Part,
  type Styles,
  type ThemeDefaults,
  type ToggleEvents,
  Widget,
  type WidgetOptions,
} from 'gesso-gui';
import {
  CAPTION_LOOK,
  Caption,
  CHECKED_STATES,
  CheckedModel,
  ChildSlot,
  captionTextOf,
  ChoiceControl,
  ChoiceModel,
  FIELD_LOOK,
  FittedScrollBox,
  ControlParts,
  filterInput,
  fromStart,
  IconButton,
  isByPointer,
  Mark,
  modelOf,
  onArrowsAlong,
  ownSizeOf,
  RangeControl,
  RangeModel,
  repeatOnHold,
  ShapeMask,
  sourceOf,
  StateLook,
  textOf,
  Typeahead,
} from 'gesso-gui/kit';

class Lamp extends Part {
  static themeKey = 'Lamp';
  static themeDefaults: ThemeDefaults = {
    Lamp: { size_hint: [12, 12], base_radius: 6, base_color: '$muted', checked_color: '#55d69b' },
  };
  static custom_alignment = 'center';
}

/** A lobby's toggle, from CheckedModel, StateLook, ControlParts and Caption. */
export class ReadyButton extends Control {
  static themeKey = 'ReadyButton';
  static themeDefaults: ThemeDefaults = {
    ReadyButton: {
      ...CAPTION_LOOK,
      content_padding: { horz: 16, vert: 10 },
      base_radius: 99,
      base_color: '$field',
      base_outline: '$line',
      over_outline: '$edge_over',
      checked_outline: '#55d69b',
    },
  };
  static events = ['toggle', 'change'];
  static styles: Styles = { checked: { type: 'boolean', default: false } };
  static stateStyles = CHECKED_STATES;

  declare eventTypes: ToggleEvents;
  declare checked: boolean;

  constructor(options?: WidgetOptions & Handlers<ToggleEvents> & { checked?: boolean }) {
    super(options);
    const model = new CheckedModel(this);
    new StateLook(this, { checked: () => model.value });
    ControlParts.of(this).add(new Lamp(), { side: 'before' });
    new Caption(this, { text: () => (model.value ? 'Ready' : 'Not ready'), alternatives: () => ['Not ready'] });
    this.on('click', (event) => model.takeClick(sourceOf(event)));
  }

  protected doDescribe(): Description {
    return { role: 'switch', name: 'Ready', checked: this.checked };
  }
}

/** A number with one button that counts it up and starts again, from RangeControl and its model. */
export class Counter extends RangeControl {
  static themeKey = 'Counter';
  static themeDefaults: ThemeDefaults = { Counter: CAPTION_LOOK };
  static custom_step = 1;
  static custom_propagate_mouse_events = true;

  constructor(options?: ConstructorParameters<typeof RangeControl>[0]) {
    super(options);
    modelOf(this, RangeModel).listenToKeys();
    const plus = ControlParts.of(this).add(new IconButton({ shape: 'plus' }), { side: 'after' });
    repeatOnHold(plus, () => this.setValueAsPlayer(this.value < this.max ? this.value + 1 : this.min));
  }
}

/** A button that goes to its next choice on each click, from ChoiceControl and its model. */
export class Cycler extends ChoiceControl {
  static themeKey = 'Cycler';
  static themeDefaults: ThemeDefaults = {
    Cycler: { ...CAPTION_LOOK, ...FIELD_LOOK, content_padding: { horz: 16, vert: 8 } },
  };

  onClick() {
    const model = modelOf(this, ChoiceModel);
    model.setIndex(model.nextIndex(1, { loops: true }), 'player');
  }

  protected doDescribe(): Description {
    return { role: 'button', description: captionTextOf(this) };
  }
}

const TALLEST_NOTE = 60;

/** As tall as its content, until that must scroll, from FittedScrollBox. */
export class Note extends Widget {
  readonly #body = this.attachChild(new FittedScrollBox(), { silent: true });

  constructor(content: Widget) {
    super({ sizeHint: [200, 0] });
    this.#body.add(content);
  }

  protected doClaimHeight(width: number) {
    this.#body.claimHeightAt(width);
    return Math.min(this.#body.wantedHeight, TALLEST_NOTE);
  }
}

const SWATCH = 36;

interface SwatchesOptions extends WidgetOptions, Handlers<ChangeEvents<string | null>> {
  choices: readonly Choice<string>[];
}

/** A row of colours to pick one from, from ChoiceModel and Typeahead. */
export class Swatches extends Widget {
  static events = ['change'];
  static custom_alignment = 'center';
  static custom_focusable = true;

  declare eventTypes: ChangeEvents<string | null>;

  readonly #model: ChoiceModel<string>;

  constructor({ choices, ...options }: SwatchesOptions) {
    super(options);
    const model = (this.#model = new ChoiceModel(this, { choices }));
    const typeahead = new Typeahead();
    const step = (way: 1 | -1) => model.setIndex(model.nextIndex(way, { loops: true }), 'player');
    onArrowsAlong(this, () => 'horizontal', step);
    this.on('click', (event) => {
      if (!isByPointer(event)) return step(1);
      model.setIndex(Math.floor(fromStart(this, event.localX, ownSizeOf(this).width) / SWATCH), 'player');
    });
    this.on('keyDown', (event) => {
      const labels = model.choices.map(({ label }) => textOf(label));
      model.setIndex(typeahead.take(event, labels, model.index) ?? model.index, 'player');
    });
  }

  get value(): string | null {
    return this.#model.value;
  }

  set value(value: string | null) {
    this.#model.set(value);
  }

  protected doRestyle() {
    this.redraw();
  }

  protected doClaim() {
    return { width: this.#model.choices.length * SWATCH, height: SWATCH };
  }

  protected doDescribe(): Description {
    const { index, choices, chosen } = this.#model;
    return {
      role: 'spinbutton',
      value: index + 1,
      min: 1,
      max: choices.length,
      valueText: textOf(chosen?.label ?? ''),
    };
  }

  protected doDraw(painter: Painter) {
    this.#model.choices.forEach(({ value: color }, index) => {
      const left = fromStart(this, (index + 0.5) * SWATCH, painter.width) - SWATCH / 2;
      painter.drawAppearance({ color, radius: SWATCH }, left + 6, 6, SWATCH - 12, SWATCH - 12);
      if (index !== this.#model.index) return;
      painter.drawAppearance({ outline: color, outlineWidth: 2, radius: SWATCH }, left + 1, 1, SWATCH - 2, SWATCH - 2);
    });
  }
}

/** One child in a rounded square with a tick at its corner, from ChildSlot, ShapeMask and Mark. */
export class Badge extends Widget {
  static custom_alignment = 'center';
  static custom_size_hint = [44, 44];

  readonly #slot = new ChildSlot(this);
  readonly #mask = new ShapeMask(this, () => ({ radius: 12 }));

  constructor(picture: Widget) {
    super();
    this.#slot.add(picture, { silent: true });
    const tick = new Mark({ shape: 'check', padding: 7, alignment: 'bottom right' });
    this.attachChild(tick, { silent: true, group: { layer: 1 } });
  }

  set picture(picture: Widget) {
    this.#slot.add(picture);
  }

  protected isUnderMouse(x: number, y: number) {
    return this.#mask.holds(x, y);
  }
}

/** Holds all input back for a time, as a cutscene does, with `filterInput`. */
export function holdInput(gui: Gui, milliseconds: number): void {
  gui.after(
    milliseconds,
    filterInput(gui, () => false),
  );
}
