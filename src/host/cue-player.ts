import type { Cue } from '../core/cues.js';
import { bubble, report } from '../core/events.js';
import type { Node } from '../core/node.js';
import type { Stage } from '../core/stage.js';
import type { GuiInput } from '../input/input.js';
import type { PageUpdate } from './client.js';

type Vibrate = (vibration: PageUpdate['vibration']) => void;

/** Plays the cues of a GUI's widgets, as the player's settings allow. */
export class CuePlayer {
  soundVolume = 1;
  vibration = true;

  constructor(stage: Stage, input: GuiInput, vibrate: Vibrate) {
    stage.onCue = (cue: Cue, node: Node, cause: string) => {
      if (cause === 'cue' || bubble([stage.root], 'cue', { cue, widget: node.widget, cause }).defaultPrevented) return;
      const { device } = input;
      // A phone in the pocket of someone who uses a mouse or keys has nothing to tell them.
      if (cue.vibrate && this.vibration && (device === 'touch' || device === 'gamepad'))
        vibrate({ rumbleTime: cue.vibrate, onPad: device === 'gamepad' });
      const volume = this.soundVolume * (cue.volume ?? 1);
      try {
        if (volume) cue.sound?.(volume);
      } catch (error) {
        report(stage, error, node);
      }
    };
  }
}
