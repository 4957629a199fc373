import type { Stage } from '../core/stage.js';
import { FrameLoop } from './frame-loop.js';

/** Deeper than any element that a page is likely to observe. */
const SENTINEL_DEPTH = 96;

/** A sentinel has reported in this frame, so none can again before the next. It holds for all the GUIs of a page. */
let isSentinelSpent = false;

/** An invisible element far down a chain of others, at the end of the page. */
function makeSentinel(document: Document): [holder: HTMLElement, sentinel: HTMLElement] {
  const holder = document.createElement('gesso-frame');
  holder.style.cssText = 'all:initial;position:fixed;top:0;left:0;visibility:hidden';
  let sentinel = holder.attachShadow({ mode: 'closed' }).appendChild(document.createElement('div'));
  for (let depth = 0; depth < SENTINEL_DEPTH; depth++) sentinel = sentinel.appendChild(document.createElement('div'));
  sentinel.style.cssText = 'width:1px;height:1px';
  return [holder, sentinel];
}

/**
 * Paints what a game changes in its own animation frame within that same frame, whichever callback runs first.
 *
 * A ResizeObserver reports an element that it starts to observe after all of a frame's callbacks, and before its paint.
 * But the browser raises an error for any report that is asked for during another's, unless its element lies deeper.
 * So from an animation frame the loop observes the topmost element, which leaves the page's own observers free. From
 * anywhere else, which may be inside one of those, it observes a sentinel that is deeper than theirs.
 */
export class LateFrameLoop extends FrameLoop {
  readonly #document: Document;
  readonly #observer: ResizeObserver;
  readonly #holder: HTMLElement;
  readonly #sentinel: HTMLElement;
  #observed: Element | null = null;
  /** Whether the game has changed anything since this loop's animation frame. */
  #isChanged = false;
  /** The game came after this loop in the last frame, so painting before it would only be done again. */
  #expectsLateChange = false;

  constructor(window: Window & typeof globalThis, stage: Stage) {
    super(window, stage);
    this.#document = window.document;
    this.#observer = new window.ResizeObserver(() => this.#paintLate());
    [this.#holder, this.#sentinel] = makeSentinel(window.document);
  }

  override destroy(): void {
    super.destroy();
    this.#observer.disconnect();
    this.#holder.remove();
    isSentinelSpent = false;
  }

  protected override wake(): void {
    super.wake();
    this.#isChanged = true;
    if (this.#observed || isSentinelSpent || this.stage.paused) return;
    if (!this.#holder.isConnected) this.#document.documentElement.append(this.#holder);
    this.#observe(this.#sentinel);
  }

  protected override runAnimationFrame(): void {
    const { stage } = this;
    const paintsLate = this.#expectsLateChange;
    isSentinelSpent = this.#expectsLateChange = this.#isChanged = false;
    this.#observe(this.#document.documentElement);
    // Timers always run here, since their handlers may change the page.
    this.run(() => {
      if (!paintsLate) return stage.frame();
      stage.clock.tick();
      stage.settle();
    });
  }

  #observe(element: Element): void {
    this.#observer.disconnect();
    this.#observer.observe((this.#observed = element));
  }

  #paintLate(): void {
    const { stage } = this;
    if (this.#observed === this.#sentinel) isSentinelSpent = true;
    this.#observer.disconnect();
    this.#expectsLateChange = this.#isChanged;
    if (!stage.paused && (stage.hasWork || stage.beforePaint.size)) this.run(() => this.#paint());
    this.#observed = null;
  }

  #paint(): void {
    const { stage } = this;
    stage.followGame();
    this.#expectsLateChange ||= stage.root.stale !== 0;
    stage.paint();
  }
}
