export { glass, retro, soft, type SoundSet } from './sets.js';
export { type Note, type Synth, synth } from './synth.js';
export { withSounds } from './with-sounds.js';
