import { checkKeys, matches } from '../core/keys.js';
import type { Stage } from '../core/stage.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import { checkBoolean, checkChoice, checkFields, demand } from '../errors.js';
import { type EdgeBox, makeBox } from '../geometry/rect.js';
import { type Gui, RUNTIME } from '../gui/gui.js';
import { consume } from '../kit/input.js';
import { nodeOf, stageOf } from './facts.js';
import { type DebugMark, type InspectorLayer, LAYERS, MarkOverlay, marksOfLayer, marksOfWidget } from './marks.js';
import { openPanel, type Panel } from './panel/panel.js';
import { divertPointer, pickAt } from './picking.js';
import { watch } from './probe.js';

export interface InspectorOptions {
  /** A key that opens and closes it, such as `'F8'`. With one, it starts closed. */
  readonly hotkey?: string;
  /** Whether it has a panel in the page. The default is true where there is a page. */
  readonly panel?: boolean;
}

const FLASH_MS = 250;

/** Shows a GUI's layout, styles and work. It draws over the widgets, and its panel is part of the page. */
export class Inspector {
  readonly gui: Gui;
  readonly #stage: Stage;
  readonly #overlay: MarkOverlay;
  readonly #layers = new Set<InspectorLayer>();
  readonly #flashes = new Set<readonly EdgeBox[]>();
  readonly #hasPanel: boolean;
  readonly #stop: () => void;
  #panel: Panel | null = null;
  #stopWatching: (() => void) | null = null;
  #stopPicking: (() => void) | null = null;
  #selected: Widget | null = null;

  constructor(gui: Gui, options: InspectorOptions = {}) {
    const stage = (this.#stage = stageOf('inspect', gui));
    demand('inspect', 'options', options, (value) =>
      checkFields(value, { hotkey: (key) => checkKeys([key])?.replace(/^.*?that /, ''), panel: checkBoolean }),
    );
    const { hotkey, panel = true } = options;
    this.gui = gui;
    this.#hasPanel = panel;
    this.#overlay = new MarkOverlay(stage, () => this.#marks);
    this.#stop = stopAll([
      gui.on('keyDown', (event) => {
        if (!hotkey || !matches(hotkey, event)) return;
        consume(event);
        if (!event.repeat) this.isOpen = !this.isOpen;
      }),
      gui.on('destroy', () => this.destroy()),
    ]);
    this.isOpen = !hotkey;
  }

  /** It opens picking. While it is closed, it costs nothing. */
  get isOpen(): boolean {
    return this.#stopWatching !== null;
  }

  set isOpen(isOpen: boolean) {
    demand('Inspector', 'isOpen', isOpen, checkBoolean);
    if (isOpen === this.isOpen) return;
    const stage = this.#stage;
    this.#stopWatching?.();
    this.#panel?.close();
    this.#stopWatching = isOpen ? watch(stage, { onDamage: (boxes) => this.#flash(boxes) }) : null;
    this.#panel = isOpen && this.#hasPanel ? openPanel(this) : null;
    this.isPicking = isOpen;
    if (!isOpen) this.#selected = null;
    this.#overlay.updateOverlay();
    stage.overlays[isOpen ? 'add' : 'delete'](this.#overlay);
  }

  /** While true, the pointer selects widgets and does not reach them. A click ends it. */
  get isPicking(): boolean {
    return this.#stopPicking !== null;
  }

  set isPicking(isPicking: boolean) {
    this.#stopPicking?.();
    const stage = this.#stage;
    const point = ({ x, y }: { x: number; y: number }) => {
      stage.settle();
      this.selected = pickAt(stage.root, x, y).widget;
    };
    this.#stopPicking =
      isPicking && this.isOpen ? divertPointer(this.gui.input, point, () => (this.isPicking = false)) : null;
    this.#changed();
  }

  /** The widget whose rectangles, padding and cells are drawn. */
  get selected(): Widget | null {
    return this.gui.contains(this.#selected) ? this.#selected : null;
  }

  set selected(widget: Widget | null) {
    if (widget) nodeOf('Inspector', widget);
    if (widget === this.#selected) return;
    this.#selected = widget;
    this.#changed();
  }

  shows(layer: InspectorLayer): boolean {
    return this.#layers.has(layer);
  }

  /** Turns a layer on or off. With no second argument, it flips. */
  toggle(layer: InspectorLayer, on = !this.shows(layer)): void {
    demand('Inspector', 'layer', layer, (value) => checkChoice(value, LAYERS, 'a layer'));
    this.#layers[on ? 'add' : 'delete'](layer);
    this.#changed();
  }

  /** Closes it, and lets go of its hotkey. */
  destroy(): void {
    this.isOpen = false;
    this.#stop();
  }

  get #marks(): DebugMark[] {
    if (!this.isOpen) return [];
    const { scope } = this.gui[RUNTIME].input.focusManager;
    const { selected } = this;
    return [
      ...[...this.#layers].flatMap((layer) => marksOfLayer(layer, this.#stage, scope)),
      ...[...this.#flashes].flat().map((box) => ({ box: { ...box }, fill: '#22c55e40', line: '#22c55e' })),
      ...(selected ? marksOfWidget(nodeOf('Inspector', selected)) : []),
    ];
  }

  #flash(boxes: readonly EdgeBox[]): void {
    if (!this.shows('repaints')) return;
    const { deviceScale: scale, deviceArea: area } = this.#stage.view;
    const inGui = boxes.map(({ left, top, right, bottom }) =>
      makeBox(
        (left - area.left) / scale,
        (top - area.top) / scale,
        (right - area.left) / scale,
        (bottom - area.top) / scale,
      ),
    );
    this.#flashes.add(inGui);
    this.gui.after(FLASH_MS, () => this.#flashes.delete(inGui) && this.#stage.wake());
  }

  #changed(): void {
    this.#stage.wake();
    this.#panel?.refresh();
  }
}

/** Opens an inspector on a GUI or, with `hotkey`, makes one ready. */
export const inspect = (gui: Gui, options?: InspectorOptions): Inspector => new Inspector(gui, options);
