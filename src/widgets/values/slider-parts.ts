import type { ThemeDefaults } from '../../core/style/theme.js';
import { Part } from '../foundation/part.js';

export class SliderTrack extends Part {
  static override themeKey = 'SliderTrack';
  static override themeDefaults: ThemeDefaults = {
    SliderTrack: { size_hint: [8, 8], base_color: '$field', base_outline: '$line', base_radius: '$radius' },
  };
}

export class SliderFill extends Part {
  static override themeKey = 'SliderFill';
  static override themeDefaults: ThemeDefaults = {
    SliderFill: {
      size_hint: [8, 8],
      base_color: '$accent',
      base_gradient: '$sheen_over',
      base_outline: '$edge',
      base_radius: '$radius',
    },
  };
}

export class SliderGrip extends Part {
  static override themeKey = 'SliderGrip';
  static override themeDefaults: ThemeDefaults = {
    SliderGrip: {
      size_hint: [22, 22],
      fade_duration: 90,
      base_color: '$on_accent',
      base_outline: '$accent',
      base_outline_width: 2,
      base_radius: 99,
      base_shadow: { color: '$shadow', blur: 3, y: 1 },
      over_outline_width: 4,
      down_outline_width: 6,
      off_color: '$control_off',
      off_outline: '$line',
      off_shadow: null,
    },
  };
}
