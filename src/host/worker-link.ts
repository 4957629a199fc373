import { matches } from '../core/keys.js';
import { demand } from '../errors.js';
import { listen } from '../platform.js';
import { CanvasSizer, demandFreeCanvas } from './canvas-sizer.js';
import type { Client, PageOptions, PageUpdate } from './client.js';
import { checkElement } from './dom-platform.js';
import { useNativeFields } from './native-field.js';
import { Page } from './page.js';

/** The message that `connectWorker` sends, and that `new WorkerGui` takes. */
export interface WorkerHandle {
  readonly type: 'gesso';
  readonly canvas: OffscreenCanvas;
  readonly port: MessagePort;
}

/** A call of one of the runtime's methods. */
export type ToWorker = [method: Exclude<keyof Client, 'wantsKeys'> | 'setMetrics' | 'destroy', ...args: unknown[]];

export interface FromWorker extends PageUpdate {
  /** A page must know at once whether to keep a key or the wheel from the browser, so it is told beforehand. */
  readonly wouldConsume?: { readonly keys?: readonly string[]; readonly wheel?: boolean };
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
  const { port1: port, port2 } = new MessageChannel();
  const handle: WorkerHandle = { type: 'gesso', canvas: canvas.transferControlToOffscreen(), port: port2 };
  worker.postMessage(handle, [handle.canvas, port2]);

  const call = (...message: ToWorker) => port.postMessage(message);
  let expected = { keys: [] as readonly string[], wheel: false };
  const client: Client = {
    get wantsKeys() {
      return expected.keys.length > 0;
    },
    pointer: (method, input) => (call('pointer', method, input), method === 'wheel' && expected.wheel),
    key: (method, input) => (call('key', method, input), expected.keys.some((combo) => matches(combo, input))),
    // A Gamepad cannot be cloned.
    gamepads: (pads) =>
      call(
        'gamepads',
        pads.map(
          (pad) =>
            pad && {
              mapping: pad.mapping,
              axes: [...pad.axes],
              buttons: pad.buttons.map(({ pressed }) => ({ pressed })),
            },
        ),
      ),
    textInput: (id, input) => call('textInput', id, input),
    blur: () => call('blur'),
    setHidden: (hidden) => call('setHidden', hidden),
    setReducedMotion: (reduced) => call('setReducedMotion', reduced),
    setPrefersDark: (dark) => call('setPrefersDark', dark),
    focus: (id) => call('focus', id),
    activate: (id) => call('activate', id),
  };
  const sizer = new CanvasSizer(canvas, undefined, (metrics) => call('setMetrics', metrics), true);
  sizer.start();
  // The page cannot know whether the worker has text fields.
  useNativeFields();
  const page = new Page(canvas, client, options);

  let connected = true;
  const unlisten = listen(port, 'message', ({ data }: MessageEvent<FromWorker>) => {
    expected = { ...expected, ...data.wouldConsume };
    if (data.destroyed) disconnect();
    else page.show(data);
  });
  port.start();

  function disconnect(): void {
    if (!connected) return;
    connected = false;
    call('destroy');
    unlisten();
    port.close();
    page.destroy();
    sizer.destroy();
  }
  return disconnect;
}
