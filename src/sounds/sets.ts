import type { Sound } from '../core/cues.js';
import { type Note, type Synth, synth } from './synth.js';

/** The sounds of a GUI. */
export type SoundSet<Kind extends Sound | null = Sound | null> = Readonly<
  Record<'hover' | 'click' | 'toggle' | 'open' | 'back' | 'error', Kind>
>;

/** Some pitches in turn, `step` milliseconds apart. */
const run = (pitches: readonly number[], step: number, voice: Omit<Note, 'pitch'>) =>
  synth(pitches.map((pitch, index) => ({ ...voice, pitch, at: index * step })));

/** Round and quiet. It suits most games. */
export const soft: SoundSet<Synth> = {
  hover: /*#__PURE__*/ synth([{ pitch: 880, length: 45, level: 0.07 }]),
  click: /*#__PURE__*/ synth([{ pitch: 620, to: 420, length: 90, wave: 'triangle', level: 0.32 }]),
  toggle: /*#__PURE__*/ run([587, 784], 45, { length: 70, wave: 'triangle' }),
  open: /*#__PURE__*/ run([392, 523, 659], 45, { length: 170, level: 0.2 }),
  back: /*#__PURE__*/ run([523, 392], 55, { length: 130, level: 0.22 }),
  error: /*#__PURE__*/ run([196, 175], 110, { length: 170, wave: 'triangle', level: 0.36 }),
};

/** Square waves, for pixel art. */
export const retro: SoundSet<Synth> = {
  hover: /*#__PURE__*/ synth([{ pitch: 1047, length: 35, wave: 'square', level: 0.035 }]),
  click: /*#__PURE__*/ run([784, 1175], 45, { length: 90, wave: 'square', level: 0.09 }),
  toggle: /*#__PURE__*/ synth([{ pitch: 523, to: 1047, length: 90, wave: 'square', level: 0.09 }]),
  open: /*#__PURE__*/ run([523, 659, 784, 1047], 40, { length: 90, wave: 'square', level: 0.08 }),
  back: /*#__PURE__*/ run([659, 440], 55, { length: 100, wave: 'square', level: 0.08 }),
  error: /*#__PURE__*/ run([147, 110], 110, { length: 190, wave: 'sawtooth', level: 0.16 }),
};

/** High and clear, for science fiction and for magic. */
export const glass: SoundSet<Synth> = {
  hover: /*#__PURE__*/ synth([{ pitch: 2093, length: 60, level: 0.04 }]),
  click: /*#__PURE__*/ run([1319, 2637], 0, { length: 200, level: 0.12 }),
  toggle: /*#__PURE__*/ synth([{ pitch: 988, to: 1976, length: 130, level: 0.16 }]),
  open: /*#__PURE__*/ run([880, 1319, 1760], 55, { length: 380, level: 0.12 }),
  back: /*#__PURE__*/ synth([{ pitch: 1319, to: 659, length: 200, level: 0.16 }]),
  error: /*#__PURE__*/ run([311, 330], 0, { length: 340, wave: 'triangle', level: 0.2 }),
};
