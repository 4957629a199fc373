import type { GuiEvent, Handlers } from '../core/event-types.js';
import { emit } from '../core/events.js';
import { sameValue } from '../core/style/plain-data.js';
import { demand } from '../errors.js';
import type { Point } from '../geometry/rect.js';
import { FrameLoop } from '../host/frame-loop.js';
import { CONNECT, type Connect } from '../host/hosts.js';
import type { FromWorker, ToWorker, WorkerHandle } from '../host/worker-link.js';
import { expectedKeys } from '../input/expected-keys.js';
import { hitTest } from '../input/hit-test.js';
import type { KeyInput, WheelInput } from '../input/input.js';
import { usesWheel } from '../input/pointer-router.js';
import { listen } from '../platform.js';
import type { GuiEvents, GuiOptions } from './gui-types.js';
import { Gui } from './gui.js';

/** `method` is that of `gui.input`. Positions are in CSS pixels on the canvas. */
export type UnconsumedEvent = GuiEvent &
  (
    | {
        readonly method: 'pointerMove' | 'pointerDown' | 'pointerUp' | 'pointerCancel' | 'pointerLeave' | 'wheel';
        readonly input: WheelInput;
      }
    | { readonly method: 'keyDown' | 'keyUp'; readonly input: KeyInput }
  );

export interface WorkerGuiEvents extends GuiEvents {
  /** Input that is the game's. */
  unconsumed: UnconsumedEvent;
}

export interface WorkerGuiOptions extends GuiOptions, Handlers<WorkerGuiEvents> {}

/** A GUI in a worker, on the canvas that `connectWorker` sent. It runs its own frames. */
export class WorkerGui extends Gui {
  static override themeKey = 'WorkerGui';
  static override events: readonly string[] = ['unconsumed'];

  declare readonly eventTypes: WorkerGuiEvents;
  onUnconsumed?(event: UnconsumedEvent): unknown;

  constructor(handle: WorkerHandle, options: WorkerGuiOptions = {}) {
    demand('WorkerGui', 'the handle', handle, () =>
      handle?.type === 'gesso' ? undefined : 'is not what connectWorker() sent. Give the "data" of its message.',
    );
    const { canvas, port } = handle;
    const connect: Connect = (runtime) => {
      const { stage, input } = runtime;
      const frames = new FrameLoop(globalThis, stage);
      const post = (message: FromWorker) => port.postMessage(message);
      // The description of the tree changes whenever the keys that would be consumed can.
      runtime.connect(
        (update) => post({ ...update, wouldConsume: update.mirror && { keys: expectedKeys(stage, input) } }),
        true,
      );

      let told = { wheel: false, usesWheel: false };
      const unlisten = listen(port, 'message', ({ data }: MessageEvent<ToWorker>) => {
        const [method, args] = Object.entries(data)[0] as [keyof ToWorker, unknown[]];
        if (data.destroy) return (stage.root.widget as Gui).destroy();
        const consumed = (runtime[method] as (...given: unknown[]) => unknown)(...args);
        if (consumed === false) emit(stage.root, 'unconsumed', { method: args[0], input: args[1] });
        if (args[0] !== 'pointerMove') return;
        const point = args[1] as Point;
        const { x, y } = runtime.toGui(point.x, point.y);
        const under = consumed ? hitTest(stage.root, x, y, input.focusManager.modal).node : null;
        const now = { wheel: !!consumed, usesWheel: !!under?.path().some(usesWheel) };
        if (!sameValue(now, told)) post({ wouldConsume: (told = now) });
      });
      port.start();
      stage.wake();
      return {
        destroy() {
          post({ destroyed: true });
          unlisten();
          port.close();
          frames.destroy();
        },
      };
    };
    super(canvas, { ...options, [CONNECT]: connect } as GuiOptions);
  }
}
