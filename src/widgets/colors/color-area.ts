import type { Description } from '../../core/description.js';
import type { ActionEvent, KeyEvent } from '../../core/event-types.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import { clamp } from '../../geometry/numbers.js';
import type { Point, Rect } from '../../geometry/rect.js';
import { fromStart, unmirrored } from '../../kit/direction.js';
import { trackDrag } from '../../kit/drag.js';
import { consume, isByPointer } from '../../kit/input.js';
import { ownSizeOf } from '../../kit/layout.js';
import { wordsFor } from '../../kit/library-texts.js';
import type { Painter } from '../../paint/painter.js';
import { paintColors } from './color-parts.js';
import { hexOf, type Hsva, pureHue } from './hsv.js';

const STEP = 0.02;
const PAGE = 0.1;
const THUMB_RADIUS = 8;
const HELD_THUMB_RADIUS = 11;
const PAGE_KEYS: Readonly<Record<string, number>> = { PageUp: PAGE, PadRT: PAGE, PageDown: -PAGE, PadLT: -PAGE };

type Shade = Pick<Hsva, 'saturation' | 'brightness'>;

/** Saturation across, and brightness upwards. */
export class ColorArea extends Widget {
  static override themeKey = 'ColorArea';
  static override themeDefaults: ThemeDefaults = { ColorArea: { size_hint: [220, 130], radius: '$radius' } };
  static override styles: Styles = { radius: { type: 'size', default: 0, affects: 'paint' } };
  static override custom_focusable: boolean | null = true;
  static override custom_solid: boolean | null = true;
  static override custom_grab_mouse_on_click: boolean = true;
  static override custom_cursor: string | null = 'crosshair';

  declare radius: number;

  readonly #pick: (shade: Shade) => void;
  #color: Hsva = { hue: 0, saturation: 0, brightness: 0, alpha: 1 };
  /** Up and down must go on moving focus for a pad, so they move the thumb only once accept has taken hold of it. */
  #isHeld = false;

  /** `pick` is told what the player chooses. */
  constructor(pick: (shade: Shade) => void) {
    super();
    this.#pick = pick;
    trackDrag(this, { start: (at) => (this.#pickAt(at), true), move: (_, at) => this.#pickAt(at) });
    this.on('click', (event) => this.#hold(!isByPointer(event) && !this.#isHeld));
    this.on('unfocus', () => this.#hold(false));
    this.on('action', (event) => this.#takeAction(event));
    this.on('keyDown', (event) => this.#takeKey(event));
  }

  showColor(color: Hsva): void {
    this.#color = color;
    this.redraw();
  }

  protected override doMeasureInk(width: number, height: number): Rect {
    const reach = HELD_THUMB_RADIUS + 3;
    return { x: -reach, y: -reach, width: width + 2 * reach, height: height + 2 * reach };
  }

  protected override doDraw(painter: Painter): void {
    const { context, width, height } = painter;
    const { hue, saturation, brightness } = this.#color;
    context.globalAlpha *= this.isEnabled ? 1 : 0.5;
    paintColors(painter, ['#ffffff', pureHue(hue)], 0, this.radius, this.isRightToLeft);
    const shade = context.createLinearGradient(0, 0, 0, height);
    shade.addColorStop(0, '#00000000');
    shade.addColorStop(1, '#000000');
    context.fillStyle = shade;
    context.beginPath();
    context.roundRect(0, 0, width, height, Math.min(this.radius, height / 2));
    context.fill();

    // A dark ring round a light one shows on any colour.
    const radius = this.#isHeld ? HELD_THUMB_RADIUS : THUMB_RADIUS;
    const discs = [
      [radius + 1, '#00000080'],
      [radius, '#ffffff'],
      [radius - 2.5, hexOf({ ...this.#color, alpha: 1 })],
    ] as const;
    for (const [size, color] of discs) {
      context.fillStyle = color;
      context.beginPath();
      context.arc(fromStart(this, saturation * width, width), (1 - brightness) * height, size, 0, 2 * Math.PI);
      context.fill();
    }
  }

  protected override doShapeFocus(width: number, height: number): FocusShape {
    return { x: 0, y: 0, width, height, radius: this.radius };
  }

  protected override doDescribe(): Description {
    const [saturation, brightness] = [
      Math.round(100 * this.#color.saturation),
      Math.round(100 * this.#color.brightness),
    ];
    return {
      role: 'slider',
      name: wordsFor(this, 'shade'),
      description: wordsFor(this, 'shadeHelp'),
      value: saturation,
      min: 0,
      max: 100,
      valueText: wordsFor(this, 'shadeValue', { saturation, brightness }),
    };
  }

  #hold(isHeld: boolean): void {
    if (isHeld !== this.#isHeld) this.redraw();
    this.#isHeld = isHeld;
  }

  #pickAt({ x, y }: Point): void {
    const { width, height } = ownSizeOf(this);
    if (!width || !height) return;
    this.#pick({ saturation: clamp(fromStart(this, x, width) / width, 0, 1), brightness: clamp(1 - y / height, 0, 1) });
  }

  #moveBy(across: number, up: number): void {
    const { saturation, brightness } = this.#color;
    this.#pick({ saturation: clamp(saturation + across, 0, 1), brightness: clamp(brightness + up, 0, 1) });
  }

  #takeAction(event: ActionEvent): void {
    if (event.defaultPrevented) return;
    const way = unmirrored(this, event.action);
    if (way === 'left' || way === 'right') this.#moveBy(way === 'right' ? STEP : -STEP, 0);
    else if (this.#isHeld && (way === 'up' || way === 'down')) this.#moveBy(0, way === 'up' ? STEP : -STEP);
    else if (this.#isHeld && way === 'back') this.#hold(false);
    else return;
    consume(event);
  }

  #takeKey(event: KeyEvent): void {
    const step = PAGE_KEYS[event.key];
    if (!step || event.defaultPrevented) return;
    consume(event);
    this.#moveBy(0, step);
  }
}
