import type { Theme } from '../../core/style/theme.js';
import { contrastOf, darken, hueOf, lighten, mix } from './color-math.js';

/** WCAG asks for 4.5. The rest is for the sheen and the hover that lie over a fill. */
const TEXT_CONTRAST = 4.8;
const CONTRAST_UNDER_SHEEN = 7.4;

/** The nearest colour toward white or black that stands out enough from all of some others. */
function setOff(color: string, from: readonly string[], least: number, change: typeof lighten): string {
  let share = 0;
  while (share < 100 && from.some((other) => contrastOf(change(color, share / 100), other) < least)) share += 2;
  return change(color, share / 100);
}

/**
 * The built-in theme in the shades of one colour, with a light scheme too. All its text keeps a contrast of 4.5, so the
 * accent itself is made darker or lighter where its captions need that.
 *
 * @example
 * gui.theme = themeFromAccent('#d9480f');
 */
export function themeFromAccent(color: string): Theme {
  const { hue, saturation, solid } = hueOf('themeFromAccent', color);
  const shade = (colorfulness: number, lightness: number) => {
    const hsl = `hsl(${hue}, ${Math.round(100 * saturation * colorfulness)}%, ${lightness}%)`;
    return mix(hsl, hsl);
  };
  const [ink, paper] = [shade(0.5, 7), '#ffffff'];
  // A bright accent, such as yellow, would turn to mud under white text.
  const isBright = contrastOf(solid, ink) > 2 * contrastOf(solid, paper);
  const accent = isBright ? setOff(solid, [ink], 10.5, lighten) : setOff(solid, [paper], CONTRAST_UNDER_SHEEN, darken);

  const text = shade(0.5, 96);
  const [panel, controlOff] = [shade(0.4, 13), shade(0.35, 18)];
  const control = setOff(shade(0.42, 32), [text], CONTRAST_UNDER_SHEEN + 0.5, darken);
  const onDark = (wanted: string) => setOff(wanted, [panel, controlOff], TEXT_CONTRAST + 0.6, lighten);

  const [lightPanel, lightControl, lightOff] = [shade(0.6, 98), shade(0.6, 93), shade(0.2, 93)];
  const onLight = (wanted: string) => setOff(wanted, [lightPanel, lightControl, lightOff], TEXT_CONTRAST + 0.6, darken);
  return {
    version: 1,
    extends: 'dark',
    tokens: {
      accent,
      on_accent: isBright ? ink : paper,
      ...(isBright && { danger: '#ffb0a8' }),
      text,
      panel,
      control,
      control_off: controlOff,
      field: shade(0.45, 7),
      line: shade(0.35, 32),
      edge: `${shade(1, 80)}40`,
      edge_over: shade(1, 82),
      muted: onDark(shade(0.25, 70)),
      disabled: onDark(shade(0.15, 60)),
      link: onDark(shade(1, 76)),
    },
    schemes: {
      light: {
        tokens: {
          text: ink,
          panel: lightPanel,
          control: lightControl,
          control_off: lightOff,
          field: paper,
          line: shade(0.3, 78),
          edge: `${ink}33`,
          edge_over: onLight(solid),
          muted: onLight(shade(0.25, 40)),
          disabled: onLight(shade(0.1, 45)),
          link: onLight(solid),
          focus: onLight(solid),
        },
      },
    },
  };
}
