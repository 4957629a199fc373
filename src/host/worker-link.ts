import { matches } from '../core/keys.js';
import { demand, UsageError } from '../errors.js';
import type { Point } from '../geometry/rect.js';
import { listen } from '../platform.js';
import { CanvasSizer, demandFreeCanvas } from './canvas-sizer.js';
import type { Client, PageOptions, PageUpdate } from './client.js';
import { checkElement } from './dom-platform.js';
import { FieldPlaces } from './field-places.js';
import { contentSizeOf } from './measure.js';
import { useNativeFields } from './native-field.js';
import { Page } from './page.js';
import { focusStandIn, refocus } from './phone-keyboard.js';
import type { Runtime } from './runtime.js';

/** In CSS pixels. A finger that has moved further is scrolling. */
const TAP_REACH = 10;

/** The message that `connectWorker` sends, and that `new WorkerGui` takes. */
export interface WorkerHandle {
  readonly type: 'gesso';
  readonly canvas: OffscreenCanvas;
  readonly port: MessagePort;
}

type Calls = Omit<Client, 'wantsKeys' | 'usedWheel'> & Pick<Runtime, 'setMetrics' | 'destroy'>;

/** A call of one of the runtime's methods. Its name is a key and not a string, so that the build can shorten it. */
export type ToWorker = { readonly [Method in keyof Calls]?: readonly unknown[] };

export interface FromWorker extends PageUpdate {
  /** A page must know at once whether to keep a key or the wheel from the browser, so it is told beforehand. */
  readonly wouldConsume?: { readonly keys?: readonly string[]; readonly wheel?: boolean; readonly usesWheel?: boolean };
  readonly destroyed?: boolean;
}

/**
 * Hands a canvas element to a worker, which makes a `WorkerGui` from the message, and gives that GUI the page's size,
 * input, cursor and screen reader. Returns a function that destroys both ends.
 */
export function connectWorker(
  canvas: HTMLCanvasElement,
  worker: Pick<Worker, 'postMessage'>,
  options: PageOptions = {},
): () => void {
  demand('connectWorker', 'canvas', canvas, checkElement);
  demandFreeCanvas(canvas);
  if (!canvas.transferControlToOffscreen)
    throw new UsageError(
      'connectWorker',
      'this browser cannot draw in a worker, as Safari before 16.4. Use a Gui on the page.',
    );
  const { port1: port, port2 } = new MessageChannel();
  const handle: WorkerHandle = { type: 'gesso', canvas: canvas.transferControlToOffscreen(), port: port2 };
  worker.postMessage(handle, [handle.canvas, port2]);

  const call = (message: ToWorker) => port.postMessage(message);
  let expected = { keys: [] as readonly string[], wheel: false, usesWheel: false };
  const fields = new FieldPlaces();
  let pressedAt: Point = { x: 0, y: 0 };
  const client: Client = {
    get wantsKeys() {
      return expected.keys.length > 0;
    },
    get usedWheel() {
      return expected.usesWheel;
    },
    pointer(method, input) {
      call({ pointer: [method, input] });
      if (method === 'pointerDown') pressedAt = input;
      if (method === 'pointerUp' && input.pointerType !== 'mouse') takeTap(input);
      return method === 'wheel' && expected.wheel;
    },
    setLift: (lift) => call({ setLift: [lift] }),
    key: (method, input) => (call({ key: [method, input] }), expected.keys.some((combo) => matches(combo, input))),
    // A Gamepad cannot be cloned.
    gamepads: (pads) =>
      call({
        gamepads: [
          pads.map(
            (pad) =>
              pad && {
                id: pad.id,
                mapping: pad.mapping,
                axes: [...pad.axes],
                buttons: pad.buttons.map(({ pressed }) => ({ pressed })),
              },
          ),
        ],
      }),
    textInput: (id, input) => call({ textInput: [id, input] }),
    blur: () => call({ blur: [] }),
    setHidden: (hidden) => call({ setHidden: [hidden] }),
    setReducedMotion: (reduced) => call({ setReducedMotion: [reduced] }),
    setPrefersDark: (dark) => call({ setPrefersDark: [dark] }),
    setCoarsePointer: (isCoarse) => call({ setCoarsePointer: [isCoarse] }),
    focus: (id) => call({ focus: [id] }),
    activate: (id) => call({ activate: [id] }),
  };
  const sizer = new CanvasSizer(canvas, undefined, (metrics) => call({ setMetrics: [metrics] }), true);
  sizer.start();
  // The page cannot know whether the worker has text fields.
  useNativeFields();
  const page = new Page(canvas, client, options);

  let connected = true;
  const unlisten = listen(port, 'message', ({ data }: MessageEvent<FromWorker>) => {
    expected = { ...expected, ...data.wouldConsume };
    if (data.destroyed) disconnect();
    else page.show(data);
    if (data.mirror) fields.update(data.mirror);
  });
  port.start();

  /** Brings a phone's keyboard up within the tap, which is the only time that iOS allows it. */
  function takeTap({ x, y }: Point): void {
    const size = contentSizeOf(canvas);
    const isTap = Math.hypot(x - pressedAt.x, y - pressedAt.y) < TAP_REACH;
    if (!size || !isTap || options.keys === 'none' || !fields.hasFieldAt(x / size.width, y / size.height)) return;
    const field = page.nativeField;
    if (field) refocus(field);
    else focusStandIn(canvas);
  }

  function disconnect(): void {
    if (!connected) return;
    connected = false;
    call({ destroy: [] });
    unlisten();
    port.close();
    page.destroy();
    sizer.destroy();
  }
  return disconnect;
}
