import type { Theme } from '../src/index.js';
import { BRIGHT_GOLD, framedPanel, GOLD, IRON, jewel, plaque } from './art/ornaments.js';

const buttonArt = (light: string, middle: string, dark: string) => ({
  base_image: plaque([middle, dark], GOLD),
  over_image: plaque([light, middle], BRIGHT_GOLD),
  down_image: plaque([dark, dark, middle], [...GOLD].reverse()),
});

const PANEL_COLOR = '#2e1f18';
const panel = framedPanel(PANEL_COLOR);
const gilded = { base_outline: '$edge', base_radius: '$radius' } as const;
const heading = {
  color: '$gold',
  bold: true,
  letter_spacing: 1,
  text_shadow: { color: '$shadow', blur: 3, y: 2 },
} as const;

/** Gilded frames with jewels and vines, pointed plaques, and a serif face. */
export const theme: Theme = {
  version: 1,
  name: 'fantasy',
  extends: 'dark',
  tokens: {
    font: 'Palatino Linotype, Palatino, Book Antiqua, Georgia, serif',
    font_size: 17,
    title_size: 23,
    radius: 2,
    panel_radius: 2,
    gold: '#f0cd78',
    text: '#f6e9cc',
    muted: '#c2ab88',
    disabled: '#a99f94',
    link: '#8fd6c4',
    focus: '#fff0b8',
    panel: PANEL_COLOR,
    field: '#190f0b',
    line: GOLD[2],
    edge: GOLD[1],
    edge_over: BRIGHT_GOLD[1],
    control: '#5c3d24',
    control_off: '#2b2522',
    accent: '#1d5c4a',
    danger: '#85201f',
    on_accent: '$text',
    sheen: ['#ffffff14', '#00000033'],
    sheen_over: ['#ffffff26', '#00000014'],
    sheen_down: ['#00000059', '#00000026'],
    shadow: '#000000b3',
    backdrop: '#0d0603a6',
  },
  widgets: {
    'Label.title': heading,
    Button: {
      ...buttonArt('#7d5631', '#5c3d24', '#33200f'),
      off_image: plaque(['#2b2522', '#221d1a'], IRON),
      content_padding: { horz: 30, vert: 10 },
      letter_spacing: 0.5,
      text_shadow: { color: '$shadow', y: 1 },
    },
    'Button.primary': buttonArt('#25705a', '#1d5c4a', '#0d3029'),
    'Button.danger': buttonArt('#a82f27', '#85201f', '#470e13'),
    Frame: { base_image: panel, off_image: panel, content_padding: 32 },
    Dialog: { content_padding: { horz: 40, vert: 34 }, size_hint: [340, 0] },
    DialogTitle: { ...heading, text_alignment: 'top' },
    DialogText: { text_alignment: 'top' },
    DialogButtons: { alignment: 'center' },
    ToggleButton: {
      checked_image: plaque(['#0d3029', '#1d5c4a'], BRIGHT_GOLD),
      checked_over_image: plaque(['#1d5c4a', '#25705a'], BRIGHT_GOLD),
    },
    CheckIndicator: { ...gilded, checked_outline: '$gold' },
    CheckMark: { color: '$gold' },
    SwitchIndicator: { ...gilded, checked_outline: '$gold' },
    SwitchKnob: { base_radius: '$radius', checked_color: '$gold' },
    SliderFill: { base_color: GOLD[1], base_gradient: '$sheen' },
    SliderGrip: { base_image: jewel(GOLD), over_image: jewel(BRIGHT_GOLD), off_image: jewel(IRON, IRON) },
    ScrollGrip: { base_color: GOLD[2], over_color: GOLD[1], down_color: GOLD[0] },
    FillBar: { thickness: 28 },
    ScrollBar: { over_color: '$field' },
    Item: { base_radius: '$radius', checked_outline: '$edge' },
    MenuItem: { base_radius: '$radius' },
    KeyboardKey: { base_radius: '$radius', base_outline: '$line' },
    ListView: { base_radius: '$radius' },
    DropTarget: { base_radius: '$radius', reject_outline: '#ff8d7a' },
    Form: { invalid_outline: '#ff8d7a' },
    RadialItem: gilded,
    Popup: gilded,
    Tooltip: gilded,
    Toast: gilded,
    Window: { content_padding: { horz: 36, top: 22, bottom: 32 } },
    WindowTitle: heading,
  },
};
