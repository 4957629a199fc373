import { checkKeys, PAD_BUTTONS } from '../core/keys.js';
import { NODE } from '../core/node.js';
import { Widget } from '../core/widget.js';
import { shownNodes, stageOf } from '../debug/facts.js';
import { checkBoolean, checkChoice, checkFields, checkSize, checkString, demand, show, UsageError } from '../errors.js';
import type { Point } from '../geometry/rect.js';
import { type Gui, RUNTIME } from '../gui/gui.js';
import type { KeyInput, PointerInput } from '../input/input.js';
import { focusablesIn } from '../input/navigation.js';
import { tabGroupOf } from '../kit/tab-stops.js';
import { ancestryOf } from '../kit/tree.js';
import { graphemeEnds } from '../text/graphemes.js';
import { Draggable } from '../widgets/dragging/draggable.js';
import { PlayerError } from './player-error.js';
import { candidatesIn, checkQuery, matchesOf, type Query, type Target, textOfLabel, writeQuery } from './query.js';
import { demandUsable, pointOn } from './reach.js';
import { arrowTowards, strokeOf } from './strokes.js';

export interface ClickOptions extends Pick<PointerInput, 'button' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'> {
  /** With a finger, in place of the mouse. */
  readonly touch?: boolean;
}

const SUBJECT = 'Player';
const FRAME_MS = 20;
const DRAG_STEPS = 4;
const HOLD_MS = 520;
const PICK_UP_DISTANCE = 16;
const MOST_LISTED = 30;

const isPoint = (value: unknown): value is Point =>
  typeof (value as Point | null)?.x === 'number' && !(value instanceof Widget);

function pointerOf(options: ClickOptions): Omit<PointerInput, 'x' | 'y'> {
  const flag = checkBoolean;
  demand(SUBJECT, 'options', options, (value) =>
    checkFields(value, { touch: flag, button: checkSize, shiftKey: flag, ctrlKey: flag, altKey: flag, metaKey: flag }),
  );
  const { touch, ...rest } = options;
  return touch ? { ...rest, pointerType: 'touch', pointerId: 2 } : rest;
}

/**
 * Uses a GUI as a player would, through `gui.input`, and throws a PlayerError where a player could not. It takes over
 * the GUI's clock, which then moves only in `wait`.
 *
 * @example
 * const player = new Player(gui);
 * player.click('Quit');
 * await player.wait(300);
 * assert(player.sees('Really quit?'));
 */
export class Player {
  readonly gui: Gui;
  #now = 0;

  constructor(gui: Gui) {
    stageOf(SUBJECT, gui);
    this.gui = gui;
    gui.frame(this.#now);
    // A button that is down when a pad is first seen is ignored.
    this.#holdPad(null);
  }

  /** The widgets that show and match. Under a modal, those in it hide any others. */
  findAll(query: Query | string | RegExp): Widget[] {
    demand(SUBJECT, 'query', query, checkQuery);
    this.gui[NODE].stage!.settle();
    const found = matchesOf(((query as Query).within ?? this.gui)[NODE], query);
    const inScope = found.filter((node) => node.isWithin(this.gui[RUNTIME].input.focusManager.scope));
    return (inScope.length ? inScope : found).map(({ widget }) => widget);
  }

  /** The one widget that matches. It throws for none or several. */
  find<Found extends Widget = Widget>(target: Target): Found {
    if (target instanceof Widget) return target as Found;
    const found = this.findAll(target);
    if (found.length === 1) return found[0] as Found;
    const list = (lines: string[]) =>
      `${lines
        .slice(0, MOST_LISTED)
        .map((line) => `\n  ${line}`)
        .join('')}${lines.length > MOST_LISTED ? '\n  …' : ''}`;
    if (found.length)
      throw new PlayerError(
        `${found.length} widgets match ${writeQuery(target)}. Add a role or "within":${list(found.map(String))}`,
      );
    const there = candidatesIn(this.gui[NODE]).flatMap(([, said]) =>
      said?.name ? `${said.role} ${show(said.name)}` : [],
    );
    throw new PlayerError(
      `Nothing that shows matches ${writeQuery(target)}. There is:${list(there) || ' nothing with a name.'}`,
    );
  }

  /** Whether anything that shows matches. */
  sees(query: Query | string | RegExp): boolean {
    return this.findAll(query).length > 0;
  }

  /** The texts of the labels that are in view, in the order of the tree. */
  texts(within: Widget = this.gui): string[] {
    this.gui[NODE].stage!.settle();
    return shownNodes(within[NODE]).flatMap((node) => {
      const text = textOfLabel(node);
      return text && node.widget.visibleRect ? text : [];
    });
  }

  /** Returns whether the GUI consumed it, as do `scroll` and `press`. A point is in GUI coordinates, and is not checked. */
  click(target: Target | Point, options: ClickOptions = {}): boolean {
    const pointer = { ...this.#pointOf(target, 'click'), ...pointerOf(options) };
    const { input } = this.gui;
    if (!options.touch) input.pointerMove(pointer);
    const consumed = input.pointerDown(pointer);
    input.pointerUp(pointer);
    return consumed;
  }

  doubleClick(target: Target | Point, options?: ClickOptions): void {
    const point = this.#pointOf(target, 'click');
    for (let count = 0; count < 2; count++) this.click(point, options);
  }

  hover(target: Target | Point): void {
    this.gui.input.pointerMove(this.#pointOf(target, 'hover over', false));
  }

  /** Presses, moves in a few steps, and releases. A finger rests on a Draggable first, as it must where a pane scrolls. */
  drag(from: Target | Point, to: Target | Point, options: ClickOptions = {}): void {
    const { input } = this.gui;
    const pointer = pointerOf(options);
    const goal = isPoint(to) ? to : this.find(to);
    let at = this.#pointOf(from, 'drag');
    const moveTo = ({ x, y }: Point) => {
      const start = at;
      for (let step = 1; step <= DRAG_STEPS; step++) {
        at = { x: start.x + ((x - start.x) * step) / DRAG_STEPS, y: start.y + ((y - start.y) * step) / DRAG_STEPS };
        input.pointerMove({ ...at, ...pointer });
      }
    };
    const carries = ancestryOf(this.gui.widgetAt(at.x, at.y)).some((widget) => widget instanceof Draggable);
    input.pointerDown({ ...at, ...pointer });
    try {
      if (carries && options.touch) void this.wait(HOLD_MS);
      // It must be picked up before the way to the goal scrolls it away.
      if (carries && !isPoint(goal)) moveTo({ x: at.x + PICK_UP_DISTANCE, y: at.y });
      moveTo(this.#pointOf(goal, 'drag to'));
      input.pointerUp({ ...at, ...pointer });
    } catch (error) {
      input.pointerCancel(pointer);
      throw error;
    }
  }

  /** Turns the wheel over a widget, by GUI pixels. */
  scroll(target: Target | Point, deltaY: number, deltaX = 0): boolean {
    return this.gui.input.wheel({ ...this.#pointOf(target, 'scroll'), deltaX, deltaY });
  }

  /** Presses Tab, and in a radio group the arrows, until the widget or one inside it has focus. */
  focus(target: Target): void {
    const widget = this.find(target);
    const { gui } = this;
    void gui.focused;
    demandUsable(gui, widget, 'focus');
    const { scope } = gui[RUNTIME].input.focusManager;
    for (let left = 2 * focusablesIn(scope, scope).length + 2; !widget.contains(gui.focused); left--) {
      if (!left)
        throw new PlayerError(
          `A player cannot focus ${widget}: Tab never comes to it. If it is a tab or a row, focus what holds it and press the arrows.`,
        );
      const group = tabGroupOf(widget);
      this.press(group && group === tabGroupOf(gui.focused) ? arrowTowards(gui.focused!, widget) : 'Tab');
    }
  }

  /** Clicks as a screen reader does: with no pointer, and whether or not the widget is in view. */
  activate(target: Target): void {
    const widget = this.find(target);
    demandUsable(this.gui, widget, 'activate');
    this.gui[RUNTIME].input.activate(widget[NODE]);
  }

  /** Types into what has focus, key by key. A line break is Enter. */
  type(text: string): void {
    demand(SUBJECT, 'text', text, checkString);
    const { focused } = this.gui;
    if (!focused?.[NODE].info.events.has('textInput'))
      throw new PlayerError(
        `A player cannot type: ${focused ? `${focused} has focus, and is no` : 'focus is in no'} text field. Click one first.`,
      );
    graphemeEnds(text).forEach((end, index, ends) => {
      const character = text.slice(ends[index - 1] ?? 0, end);
      for (const key of /[\r\n]/.test(character) ? ['Enter'] : character) this.#tap({ key });
    });
  }

  /** Presses and releases keys, such as `'Ctrl+A'`, and pad buttons, such as `'PadA'`, in turn. It returns whether the last was consumed. */
  press(...keys: string[]): boolean {
    demand(SUBJECT, 'keys', keys, checkKeys);
    return (
      keys
        .map((key) =>
          PAD_BUTTONS.includes(key) ? [this.#holdPad(key), this.#holdPad(null)][0]! : this.#tap(strokeOf(key)),
        )
        .at(-1) ?? false
    );
  }

  /** Presses a key or a pad button, and keeps it down until `release`. It returns whether the press was consumed. */
  hold(key: string): boolean {
    demand(SUBJECT, 'keys', [key], checkKeys);
    return PAD_BUTTONS.includes(key) ? this.#holdPad(key) : this.gui.input.keyDown(strokeOf(key));
  }

  release(key: string): void {
    demand(SUBJECT, 'keys', [key], checkKeys);
    if (PAD_BUTTONS.includes(key)) this.#holdPad(null);
    else this.gui.input.keyUp(strokeOf(key));
  }

  /** Holds a stick of the pad, from -1 to 1 each way, until it is moved again or a button is pressed. */
  moveStick(x: number, y: number, stick: 'left' | 'right' = 'left'): void {
    demand(SUBJECT, 'stick', stick, (value) => checkChoice(value, ['left', 'right']));
    this.#holdPad(null, stick === 'left' ? [x, y] : [0, 0, x, y]);
  }

  /** Moves the GUI's clock on, in frames of 20 ms. Await it to let the game's own promises settle too. */
  wait(milliseconds = 0): Promise<void> {
    demand(SUBJECT, 'milliseconds', milliseconds, checkSize);
    for (const end = this.#now + milliseconds; this.#now < end;)
      this.gui.frame((this.#now = Math.min(end, this.#now + FRAME_MS)));
    // Unlike a timer, a message is left alone by a test runner's fake clock.
    return new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (port1.close(), resolve());
      port2.postMessage(null);
    });
  }

  /** The bytes of a PNG of the GUI as it is now. The canvas must have `toBuffer`, as those for Node do. */
  png(): Uint8Array {
    this.gui.frame();
    const canvas = this.gui[NODE].stage!.display.context.canvas as unknown as { toBuffer?(type: string): Uint8Array };
    if (!canvas.toBuffer)
      throw new UsageError(SUBJECT, 'its canvas has no toBuffer(). Make the GUI on a canvas from @napi-rs/canvas.');
    return canvas.toBuffer('image/png');
  }

  #pointOf(target: Target | Point, verb: string, mustBeEnabled?: boolean): Point {
    return isPoint(target) ? { x: target.x, y: target.y } : pointOn(this.gui, this.find(target), verb, mustBeEnabled);
  }

  #tap(stroke: KeyInput): boolean {
    const consumed = this.gui.input.keyDown(stroke);
    this.gui.input.keyUp(stroke);
    return consumed;
  }

  #holdPad(button: string | null, axes: number[] = []): boolean {
    return this.gui.input.gamepads([{ buttons: PAD_BUTTONS.map((name) => ({ pressed: name === button })), axes }]);
  }
}
