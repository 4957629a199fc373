import {
  type ActionEvent,
  type Color,
  Frame,
  Gui,
  type GuiEvent,
  type GuiMouseEvent,
  type Handlers,
  HBox,
  Label,
  type MouseScrollEvent,
  type Painter,
  type Styles,
  VBox,
  Widget,
  type WidgetEvents,
  type WidgetOptions,
} from 'gesso-gui';

interface DialEvents extends WidgetEvents {
  change: GuiEvent & { value: number };
}

interface DialOptions extends WidgetOptions, Handlers<DialEvents> {
  value?: number;
  diameter?: number;
  color?: Color;
}

const START = 0.75 * Math.PI;
const SWEEP = 1.5 * Math.PI;

/** A round control that is turned by dragging, by the wheel, or by up and down on any device. */
class Dial extends Widget {
  // Each line makes a static, an option, a live property and a name for themes.
  static styles: Styles = {
    value: { type: 'fraction', default: 0, affects: 'paint' },
    diameter: { type: 'size', default: 120 },
    color: { type: 'color', default: '#6f9bff', affects: 'paint' },
  };
  declare value: number;
  declare diameter: number;
  declare color: string;

  static events = ['change'];
  declare eventTypes: DialEvents;

  static custom_alignment = 'center';
  static custom_cursor = 'ns-resize';
  static custom_focusable = true;
  static custom_grab_mouse_on_click = true;

  constructor(options?: DialOptions) {
    super(options);
  }

  onMouseDrag({ dy }: GuiMouseEvent) {
    if (this.rolloverState === 'down') this.#turn(-dy / 200);
  }

  onMouseScroll({ deltaY }: MouseScrollEvent) {
    this.#turn(-deltaY / 2000);
  }

  onAction(event: ActionEvent) {
    if (event.action !== 'up' && event.action !== 'down') return;
    event.preventDefault();
    this.#turn(event.action === 'up' ? 0.05 : -0.05);
  }

  protected doDescribe() {
    return { role: 'slider', orientation: 'vertical' as const, value: Math.round(this.value * 100), min: 0, max: 100 };
  }

  protected doShapeFocus(width: number, height: number) {
    return { x: 0, y: 0, width, height, radius: width / 2 };
  }

  protected doClaim() {
    return { width: this.diameter, height: this.diameter };
  }

  protected isUnderMouse(x: number, y: number) {
    const radius = this.diameter / 2;
    return Math.hypot(x - radius, y - radius) <= radius;
  }

  protected doDraw(painter: Painter) {
    const { context } = painter;
    const radius = this.diameter / 2;
    context.lineWidth = 10;
    context.lineCap = 'round';
    for (const [color, share] of [['#323a52', 1] as const, [this.color, this.value] as const]) {
      context.strokeStyle = color;
      context.beginPath();
      context.arc(radius, radius, radius - 6, START, START + SWEEP * share);
      context.stroke();
    }

    const face = { base: '#2a3146', over: '#364060', down: '#414d70' }[this.rolloverState];
    painter.drawAppearance(
      { color: face, radius, outline: '#ffffff24' },
      20,
      20,
      this.diameter - 40,
      this.diameter - 40,
    );
    const number = this.getFont({ fontName: 'system-ui, sans-serif', fontSize: 24, bold: true }).measure(
      `${Math.round(this.value * 100)}`,
    );
    painter.drawText(number, radius - number.width / 2, radius - (number.top + number.bottom) / 2, '#ffffff');
  }

  #turn(amount: number) {
    this.value = Math.min(1, Math.max(0, this.value + amount));
    this.emit('change', { value: this.value });
  }
}

const gui = new Gui(document.querySelector('canvas')!);
const column = gui.add(new Frame({ contentPadding: 32, padding: 16 })).add(new VBox({ cellPadding: 24 }));
const dials = column.pack(new HBox({ cellPadding: 32, when: [{ maxWidth: 540, styles: { cellPadding: 12 } }] }));
const status = column.pack(
  new Label('Drag a dial, turn the wheel, or use the arrows.', {
    color: '#aab3c8',
    wrap: true,
    textAlignment: 'center',
  }),
);

for (const [name, color, value] of [
  ['Music', '#6f9bff', 0.7],
  ['Effects', '#55d69b', 0.45],
  ['Voices', '#ffb35c', 0.9],
] as const) {
  const cell = dials.add(new VBox({ cellPadding: 12 }));
  cell.pack(
    new Dial({
      accessibleName: name,
      color,
      value,
      when: [{ maxWidth: 540, styles: { diameter: 88 } }],
      onChange: (event) => (status.text = `${name}: ${Math.round(event.value * 100)}%`),
    }),
  );
  cell.pack(new Label(name, { alignment: 'center' }));
}

Object.assign(window, { gui });
