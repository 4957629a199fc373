import type { Description } from '../../core/description.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import { Control, type ControlOptions } from '../foundation/control.js';
import { unshownTextOf } from '../foundation/readers.js';

export interface ButtonOptions extends ControlOptions {}

/**
 * A control that is there to be clicked.
 *
 * @example
 * class MenuButton extends Button {
 *   static custom_size_hint = [220, 48];
 *   static custom_base_color = '#2d4f8a';
 * }
 * gui.add(new MenuButton('Play', { onClick: () => console.log('play') }));
 */
export class Button extends Control {
  static override themeKey = 'Button';
  static override themeDefaults: ThemeDefaults = {
    Button: {
      font_name: '$font',
      font_size: '$font_size',
      text_color: '$text',
      off_text_color: '$disabled',
      content_padding: { horz: 20, vert: 10 },
      base_color: '$control',
      base_gradient: '$sheen',
      over_color: '$control',
      over_gradient: '$sheen_over',
      down_color: '$control',
      down_gradient: '$sheen_down',
      base_outline: '$edge',
      base_border: 'slab',
      base_border_width: 5,
      off_border: null,
      fade_duration: 90,
      press_offset: 2,
      base_radius: '$radius',
      base_shadow: { color: '$shadow', blur: 4, y: 2 },
      over_outline: '$edge_over',
      down_shadow: null,
      off_color: '$control_off',
      off_shadow: null,
    },
    'Button.primary': {
      text_color: '$on_accent',
      off_text_color: '$disabled',
      base_color: '$accent',
      base_gradient: '$sheen',
      over_color: '$accent',
      over_gradient: '$sheen_over',
      down_color: '$accent',
      down_gradient: '$sheen_down',
    },
    'Button.danger': {
      text_color: '$on_accent',
      off_text_color: '$disabled',
      base_color: '$danger',
      base_gradient: '$sheen',
      over_color: '$danger',
      over_gradient: '$sheen_over',
      down_color: '$danger',
      down_gradient: '$sheen_down',
    },
  };

  /** Clicks the button from code. A disabled button ignores it. */
  click(): void {
    this.activate();
  }

  protected override doDescribe(): Description {
    return { role: 'button', name: unshownTextOf(this) };
  }
}
