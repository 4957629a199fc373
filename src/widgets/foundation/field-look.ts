/** The theme's entry for a sunken area that holds a value. */
export const FIELD_LOOK = {
  base_color: '$field',
  base_outline: '$line',
  base_radius: '$radius',
  fade_duration: 90,
  over_outline: '$edge_over',
  off_color: '$control_off',
};

/** The theme's entry for the caption of a control. */
export const CAPTION_LOOK = {
  font_name: '$font',
  font_size: '$font_size',
  text_color: '$text',
  off_text_color: '$disabled',
};
