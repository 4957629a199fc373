import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { Live, Styles } from '../../core/style/types.js';
import { Gui } from '../../gui/gui.js';
import { checkAnimation, type FrameAnimation } from '../../pictures/animation.js';
import { Image, type ImageOptions } from './image.js';

export interface AnimatedImageStyles {
  /** A new one starts from its first frame. */
  animation: FrameAnimation | null;
  playing: boolean;
}

export interface AnimatedImageEvents extends WidgetEvents {
  /** An animation with a `repeat` has played to its end. */
  end: GuiEvent;
}

export interface AnimatedImageOptions
  extends ImageOptions, Partial<AnimatedImageStyles>, Handlers<AnimatedImageEvents> {}

export interface AnimatedImage extends AnimatedImageStyles {}

/** Shows the frames of an animation in turn. It rests while it is hidden, and under reduced motion. */
export class AnimatedImage extends Image {
  static override themeKey = 'AnimatedImage';
  static override events: readonly string[] = ['end'];
  static override styles: Styles = {
    animation: { type: checkAnimation, default: null },
    playing: { type: 'boolean', default: true, affects: 'paint' },
  };
  declare static custom_animation?: FrameAnimation | null;
  declare static custom_playing?: boolean;

  declare readonly eventTypes: AnimatedImageEvents;
  onEnd?(event: GuiEvent): unknown;

  #current: FrameAnimation | null = null;
  /** Frames shown so far, over all rounds. */
  #step = 0;
  /** How late the present frame was, which it makes up for. */
  #late = 0;
  #hasEnded = false;
  #stop: (() => void) | null = null;

  constructor(options?: Live<AnimatedImageOptions>) {
    super(options);
    this.whileAttached(() => Gui.of(this)!.on('motionChange', () => this.restyle()));
  }

  /** Goes back to the first frame. */
  rewind(): void {
    this.#current = null;
    this.restyle();
  }

  protected override doRestyle(): void {
    const { animation } = this;
    const isNew = animation !== this.#current;
    if (isNew) {
      [this.#current, this.#step, this.#late, this.#hasEnded] = [animation, 0, 0, false];
      this.image = animation?.frames[0]!.image ?? null;
    }
    if (isNew || this.#runs !== !!this.#stop) this.#schedule();
  }

  protected override doChangeVisibility(): void {
    this.#schedule();
  }

  get #runs(): boolean {
    // One that ends is waited for, so it plays under reduced motion too.
    const rests = !this.#current?.repeat && Gui.of(this)?.reducedMotion;
    return !!this.#current && this.playing && !this.#hasEnded && !this.isHidden && !rests;
  }

  #schedule(): void {
    this.#stop?.();
    this.#stop = null;
    if (!this.#runs) return;
    const { frames } = this.#current!;
    const wait = Math.max(0, frames[this.#step % frames.length]!.duration - this.#late);
    this.#stop = this.startTimer(wait, (elapsed) => this.#advance(elapsed));
  }

  #advance(elapsed: number): void {
    const { frames, repeat = Infinity } = this.#current!;
    const frame = () => frames[this.#step % frames.length]!;
    const round = frames.reduce((sum, { duration }) => sum + duration, 0);
    const last = Math.ceil(repeat * frames.length) - 1;
    this.#late += elapsed;
    const rounds = Math.min(Math.floor(this.#late / round), Math.floor((last - this.#step) / frames.length));
    this.#step += rounds * frames.length;
    this.#late -= rounds * round;
    for (; this.#late >= frame().duration && this.#step < last; this.#step++) this.#late -= frame().duration;
    this.#hasEnded = this.#late >= frame().duration;
    this.image = frame().image;
    this.#schedule();
    if (this.#hasEnded) this.emit('end', {});
  }
}
