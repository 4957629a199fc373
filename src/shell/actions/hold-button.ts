import { activate } from '../../core/activation.js';
import type { ClickEvent } from '../../core/event-types.js';
import { NODE } from '../../core/node.js';
import { withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import { checkPositive } from '../../errors.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui, RUNTIME } from '../../gui/gui.js';
import type { Painter } from '../../paint/painter.js';
import { Button, type ButtonOptions } from '../../widgets/controls/button.js';
import { ControlParts } from '../../widgets/foundation/control-parts.js';
import { Mark } from '../../widgets/foundation/mark.js';

export interface HoldButtonStyles {
  /** Milliseconds that it must be held for. */
  holdDuration: number;
}

export interface HoldButtonOptions extends ButtonOptions, Partial<HoldButtonStyles> {}

/** The ring that fills while a HoldButton is held. It has the colour of the caption. */
export class HoldRing extends Mark {
  static override themeKey = 'HoldRing';
  static override styles: Styles = { progress: { type: 'fraction', default: 0, affects: 'paint' } };
  static override custom_size = 18;
  declare progress: number;

  protected override doMeasureInk(width: number, height: number): Rect {
    return { x: 0, y: 0, width, height };
  }

  protected override doDraw({ context, width, height }: Painter): void {
    const lineWidth = this.size / 6;
    const drawArc = (turns: number) => {
      context.beginPath();
      context.arc(width / 2, height / 2, (this.size - lineWidth) / 2, -Math.PI / 2, (2 * turns - 0.5) * Math.PI);
      context.stroke();
    };
    Object.assign(context, { strokeStyle: this.color ?? 'transparent', lineWidth });
    drawArc(this.progress);
    context.globalAlpha *= 0.35;
    drawArc(1);
  }
}

export interface HoldButton extends HoldButtonStyles {}

/** A button that clicks only once it has been held for a while. A screen reader, which cannot hold, clicks it at once. */
export class HoldButton extends (Button as typeof Button & Customs<HoldButtonStyles>) {
  static override themeKey = 'HoldButton';
  static override styles: Styles = { holdDuration: { type: checkPositive, default: 800, affects: 'group' } };

  readonly #ring = ControlParts.of(this).add(new HoldRing(), { side: 'after' });
  #stopHolding: (() => void) | null = null;
  #isConfirming = false;

  constructor(text?: TextSource, options?: Live<HoldButtonOptions, 'foreground'>);
  constructor(options?: Live<HoldButtonOptions, 'foreground'>);
  constructor(
    text?: TextSource | Live<HoldButtonOptions, 'foreground'>,
    options?: Live<HoldButtonOptions, 'foreground'>,
  ) {
    super(withText(text, options));
    this.on('click', (event) => this.#takeClick(event), { first: true });
    this.on('rollover', ({ state }) => state === 'down' && this.#hold(() => this.rolloverState === 'down'));
    for (const type of ['detach', 'disable'] as const) this.on(type, () => this.#letGo());
  }

  /** How far the hold has come, from 0 to 1. */
  get holdProgress(): number {
    return this.#ring.progress;
  }

  /** A shortcut clicks as its key goes down, and the hold then lasts for as long as that key does. */
  #takeClick(event: ClickEvent): void {
    if (this.#isConfirming || event.source === 'code' || event.source === 'screenReader') return;
    event.stopImmediatePropagation();
    if (this.#stopHolding || (event.source !== 'keyboard' && event.source !== 'gamepad')) return;
    const { held } = Gui.of(this)![RUNTIME].input.keys;
    const before = new Set(held.keys());
    let key: string | undefined;
    this.#hold(() => held.has((key ??= [...held.keys()].find((id) => !before.has(id)) ?? '')));
  }

  #hold(isHeld: () => boolean): void {
    this.#letGo();
    let time = 0;
    this.#stopHolding = this.startTimer(0, (elapsed) => {
      if (!isHeld() || this.isHidden) return this.#letGo();
      time += elapsed;
      if (time < this.holdDuration) this.#ring.progress = time / this.holdDuration;
      else this.#confirm();
    });
  }

  #confirm(): void {
    this.#letGo();
    this.#isConfirming = true;
    activate(this[NODE], Gui.of(this)!.input.device ?? 'code');
    this.#isConfirming = false;
  }

  #letGo(): void {
    this.#stopHolding?.();
    this.#stopHolding = null;
    this.#ring.progress = 0;
  }
}
