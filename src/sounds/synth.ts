import type { Sound } from '../core/cues.js';
import { checkChoice, checkFields, checkFraction, checkPositive, checkSize, demand } from '../errors.js';
import { playSoon } from '../host/speaker.js';

/** One tone. Times are in milliseconds, and pitches in hertz. */
export interface Note {
  readonly pitch: number;
  /** The pitch that it slides to. */
  readonly to?: number;
  readonly length: number;
  /** When it starts. The default is 0. */
  readonly at?: number;
  /** The default is `'sine'`. */
  readonly wave?: 'sine' | 'triangle' | 'square' | 'sawtooth';
  /** From 0 to 1. The default is 0.25. */
  readonly level?: number;
}

/** A cue's sound that is made of tones, and needs no file. Where there is no Web Audio, it is silent. */
export interface Synth extends Sound {
  /** Plays it into a node of the game's own, such as its mixer, or the destination of an offline context. */
  playInto(destination: AudioNode, volume?: number): void;
}

/** A tone that starts more sharply than this clicks. */
const ATTACK_SECONDS = 0.004;
const SILENCE = 0.0005;
const USUAL_LEVEL = 0.25;

const NOTE_FIELDS = {
  pitch: checkPositive,
  to: checkPositive,
  length: checkPositive,
  at: checkSize,
  wave: (wave: unknown) => checkChoice(wave, ['sine', 'triangle', 'square', 'sawtooth']),
  level: checkFraction,
};

function checkNotes(notes: unknown): string | undefined {
  if (
    !Array.isArray(notes) ||
    !notes.every((note: Note | null) => note?.pitch !== undefined && note.length !== undefined)
  )
    return 'is not a list of notes. Give one such as [{ pitch: 660, length: 80 }].';
  return notes.map((note) => checkFields(note, NOTE_FIELDS)).find(Boolean);
}

function playNote(destination: AudioNode, note: Note, volume: number): void {
  const { context } = destination;
  const { pitch, to = pitch, length, at = 0, wave = 'sine', level = USUAL_LEVEL } = note;
  const start = context.currentTime + at / 1000;
  const end = start + ATTACK_SECONDS + length / 1000;
  const tone = new OscillatorNode(context, { type: wave });
  tone.frequency.setValueAtTime(pitch, start).exponentialRampToValueAtTime(to, end);
  const envelope = new GainNode(context, { gain: 0 });
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(level * volume, start + ATTACK_SECONDS)
    .exponentialRampToValueAtTime(SILENCE * volume, end);
  tone.connect(envelope).connect(destination);
  tone.start(start);
  tone.stop(end);
}

/** Makes a sound of some tones, each of which fades away. */
export function synth(notes: readonly Note[]): Synth {
  demand('synth', 'notes', notes, checkNotes);
  const kept = notes.map((note) => ({ ...note }));
  const playInto = (destination: AudioNode, volume = 1) => {
    if (volume > 0) for (const note of kept) playNote(destination, note, volume);
  };
  return Object.assign((volume: number) => playSoon(null, ({ destination }) => playInto(destination, volume)), {
    playInto,
  });
}
