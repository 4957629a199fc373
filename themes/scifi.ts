import type { Theme } from '../src/index.js';
import { border } from './art/borders.js';
import { brackets, cells, plate, scale } from './art/plating.js';

const CYAN = '#4be3ff';
const LINE = '#1f6580';
const PANEL_COLOR = '#081826';

const buttonArt = (face: string, lit: string, light: string) => ({
  base_image: plate({ face, line: `${light}99`, light }),
  over_image: plate({ face: lit, line: light, light: '#ffffff' }),
  down_image: plate({ face: PANEL_COLOR, line: light, light }),
});

const panel = plate({ face: PANEL_COLOR, line: LINE, light: CYAN, cut: 16 });
const corners = border('scifi corners', brackets(CYAN));
const charge = border('scifi charge', cells);
const square = { base_radius: 0 } as const;
const field = { ...square, base_border: corners, off_border: null } as const;
const readout = { ...square, base_outline: CYAN, base_shadow: { color: `${CYAN}47`, blur: 10 } } as const;
const heading = { color: CYAN, bold: true, letter_spacing: 2, text_shadow: { color: `${CYAN}73`, blur: 8 } } as const;

/** A ship's console: cut plates with glowing edges, brackets round its fields, and meters in cells. */
export const theme: Theme = {
  version: 1,
  name: 'scifi',
  extends: 'dark',
  tokens: {
    font: 'Bahnschrift, DIN Alternate, Eurostile, Roboto Condensed, system-ui, sans-serif',
    radius: 0,
    panel_radius: 0,
    text: '#dff7ff',
    muted: '#8fb8c9',
    disabled: '#84a0ad',
    link: CYAN,
    focus: '#ffc44d',
    panel: PANEL_COLOR,
    field: '#030b13',
    line: LINE,
    edge: `${CYAN}59`,
    edge_over: CYAN,
    control: '#0f3549',
    control_off: '#0f2130',
    accent: '#08627f',
    danger: '#a3233c',
    on_accent: '#ffffff',
    sheen: null,
    sheen_over: null,
    sheen_down: null,
    shadow: '#00000099',
    backdrop: '#01060cb3',
  },
  widgets: {
    'Label.title': heading,
    Button: {
      ...buttonArt('#0f3549', '#14485f', CYAN),
      off_image: plate({ face: '#0f2130', line: '#2c4756', light: null }),
      letter_spacing: 1,
      press_offset: 1,
    },
    'Button.primary': buttonArt('#07566f', '#08627f', '#9ff1ff'),
    'Button.danger': buttonArt('#5c1626', '#7d1b31', '#ff6b81'),
    ToggleButton: {
      checked_image: plate({ face: '#5c4208', line: '#ffc44d', light: '#ffc44d' }),
      checked_over_image: plate({ face: '#6b4d09', line: '#ffc44d', light: '#ffffff' }),
    },
    Frame: { base_image: panel, off_image: panel, content_padding: 22 },
    Dialog: { content_padding: 26 },
    DialogTitle: heading,
    PanelTitle: heading,
    WindowTitle: heading,
    Window: { content_padding: { all: 20, top: 12 } },
    DialogueSpeaker: heading,
    HRule: { image: scale(LINE, CYAN) },
    Tab: {
      letter_spacing: 1,
      base_image: plate({ face: '#030b13', line: LINE, light: null, cut: 7 }),
      over_image: plate({ face: '#0f3549', line: CYAN, light: null, cut: 7 }),
      checked_image: plate({ face: '#07566f', line: CYAN, light: CYAN, cut: 7 }),
    },
    CheckIndicator: { ...square, base_outline: LINE, base_outline_width: 2, checked_outline: CYAN },
    RadioIndicator: { base_radius: 99 },
    SwitchIndicator: { ...square, base_outline: LINE, checked_outline: CYAN },
    SwitchKnob: square,
    SliderFill: { base_color: CYAN, base_outline: null, base_border: charge },
    SliderGrip: { ...square, size_hint: [12, 22], base_outline: CYAN, base_shadow: { color: `${CYAN}99`, blur: 8 } },
    BarFill: { base_border: charge },
    FillBar: { content_padding: 3, thickness: 24 },
    ScrollBar: { base_color: '$field', over_color: '$field' },
    ScrollGrip: { base_color: LINE, over_color: CYAN },
    Stepper: field,
    Selector: field,
    Dropdown: field,
    KeyBinder: field,
    Form: { ...field, invalid_outline: '#ff6b81' },
    DropTarget: { ...field, reject_outline: '#ff6b81' },
    ListView: square,
    Item: square,
    MenuItem: square,
    KeyboardKey: square,
    TableHeader: { base_color: '$control', line_color: CYAN },
    TableHeading: { ...square, text_color: CYAN },
    PageIndicator: { dot_radius: 0, color: '$line', current_color: CYAN },
    MapLink: { color: LINE },
    RadialItem: readout,
    Popup: readout,
    Tooltip: readout,
    Toast: readout,
  },
};
