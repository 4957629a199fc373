import { type Check, checkFields, checkPositive } from '../errors.js';
import type { ImageSource } from '../platform.js';
import { checkImage } from './image.js';

export interface AnimationFrame {
  readonly image: ImageSource;
  /** In milliseconds. */
  readonly duration: number;
}

/** Images to show in turn. */
export interface FrameAnimation {
  readonly frames: readonly AnimationFrame[];
  /** How many times it plays. The default is for ever. */
  readonly repeat?: number;
}

const checkFrames: Check = (value) =>
  Array.isArray(value) &&
  value.length &&
  value.every((frame: Partial<AnimationFrame> | null) => !checkImage(frame?.image) && !checkPositive(frame?.duration))
    ? undefined
    : 'is not a list of one or more { image, duration }.';

export const checkAnimation: Check = (value) =>
  checkFields(value, { frames: checkFrames, repeat: checkPositive }) ??
  ((value as FrameAnimation).frames ? undefined : 'has no frames. Give atlas.animation(name), or { frames }.');
