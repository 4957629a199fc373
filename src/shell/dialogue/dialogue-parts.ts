import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Button } from '../../widgets/controls/button.js';
import { Image } from '../../widgets/display/image.js';
import { Mark } from '../../widgets/foundation/mark.js';
import { Label } from '../../widgets/text/label.js';
import { RichLabel } from '../../widgets/text/rich-label.js';
import { textEffects } from '../../widgets/text/text-effects.js';
import type { TextTags } from '../../widgets/text/text-tags.js';
import { promptTag } from '../actions/prompt.js';

// The stock inner classes of a DialogueBox. Each has a key, so that a theme can style it.

export class DialogueSpeaker extends Label {
  static override themeKey = 'DialogueSpeaker';
  static override themeDefaults: ThemeDefaults = { DialogueSpeaker: { color: '$link', bold: true } };
  static override custom_ellipsis = true;
  /** The box has it for a name. */
  static override custom_accessible_role = 'none';
}

export class DialogueText extends RichLabel {
  static override themeKey = 'DialogueText';
  static override themeDefaults: ThemeDefaults = { DialogueText: { line_spacing: 1.25, reveal_speed: 45 } };
  static override custom_wrap = true;
  static override custom_effects: TextTags | null = { ...textEffects, prompt: promptTag };
}

export class DialoguePortrait extends Image {
  static override themeKey = 'DialoguePortrait';
  static override themeDefaults: ThemeDefaults = {
    DialoguePortrait: { size_hint: [96, 96], when: [{ maxWidth: 500, styles: { size_hint: [56, 56] } }] },
  };
  static override custom_fit: string = 'contain';
  static override custom_alignment: Alignment | (string & {}) = 'top';
}

/** Shows while the box waits for the player. */
export class DialogueMore extends Mark {
  static override themeKey = 'DialogueMore';
  static override themeDefaults: ThemeDefaults = { DialogueMore: { color: '$link', thickness: 3 } };
  static override custom_shape: string | null = 'down';
  static override custom_alignment: Alignment | (string & {}) = 'bottom';
}

export class DialogueChoice extends Button {
  static override themeKey = 'DialogueChoice';
  static override custom_alignment: Alignment | (string & {}) = 'fill';
  static override custom_wrap = true;
}
