import { nineSlice, pixelArt, type Theme } from '../src/index.js';
import { border } from './art/borders.js';
import { pixelLetters } from './art/pixel-letters.js';

/** GUI pixels in a pixel of the art, and of the font at its usual size. */
const PIXEL = 2;
const INK = '#120f24';

// o is the outline, h the highlight, f the face and s the shade.
// prettier-ignore
const RAISED = [
  '..ooooo..',
  '.ohhhhho.',
  'ohfffffho',
  'offfffffo',
  'offfffffo',
  'osfffffso',
  'ossssssso',
  '.ossssso.',
  '..ooooo..',
];
// prettier-ignore
const SUNKEN = [
  '.........',
  '..ooooo..',
  '.ossssso.',
  'osfffffso',
  'offfffffo',
  'offfffffo',
  'offfffffo',
  '.offfffo.',
  '..ooooo..',
];
// prettier-ignore
const PANEL = [
  '..ooooooooo..',
  '.ohhhhhhhhho.',
  'ohhssssssshho',
  'ohsooooooosho',
  'ohsofffffosho',
  'ohsofffffosho',
  'ohsofffffosho',
  'ohsofffffosho',
  'ohsofffffosho',
  'ohsooooooosho',
  'ohhssssssshho',
  '.ohhhhhhhhho.',
  '..ooooooooo..',
];

// prettier-ignore
const TAB = [
  '..ooooo..',
  '.ohhhhho.',
  'ohfffffho',
  'offfffffo',
  'offfffffo',
  'offfffffo',
  'offfffffo',
  'ossssssso',
  'ooooooooo',
];

type Shades = readonly [highlight: string, face: string, shade: string];

function sliced(rows: readonly string[], [h, f, s]: Shades, o = INK) {
  return nineSlice(pixelArt(rows, { o, h, f, s }, PIXEL), { insets: 4 * PIXEL });
}

/** A filled circle with a rim, `size` pixels of the art across. */
function disc(f: string, o: string, size = 12) {
  const radius = size / 2;
  const cells = Array.from({ length: size }, (_, at) => at + 0.5 - radius);
  const letterAt = (distance: number) => (distance > radius ? '.' : distance > radius - 1.1 ? 'o' : 'f');
  const rows = cells.map((y) => cells.map((x) => letterAt(Math.hypot(x, y))).join(''));
  return pixelArt(rows, { o, f }, PIXEL);
}

const buttonArt = (base: Shades, over: Shades) => ({
  base_image: sliced(RAISED, base),
  over_image: sliced(RAISED, over, '#fff3d6'),
  down_image: sliced(SUNKEN, base),
});

const PANEL_COLOR = '#262347';
const panel = sliced(PANEL, ['#fff3d6', PANEL_COLOR, '#8b83b8']);

/** Rows and columns of art pixels inside the edge: `top` along the top and the left, and `bottom` along the other two. */
const bevelled = (name: string, inset: number, top: string, bottom: string) =>
  border(`pixel ${name}`, (context, { width, height, scale }) => {
    const pixel = Math.max(1, Math.floor(PIXEL * scale));
    const edge = inset * pixel;
    context.fillStyle = top;
    context.fillRect(edge, edge, width - 2 * edge, pixel);
    context.fillRect(edge, edge + pixel, pixel, height - 2 * edge - 2 * pixel);
    context.fillStyle = bottom;
    context.fillRect(edge, height - edge - pixel, width - 2 * edge, pixel);
    context.fillRect(width - edge - pixel, edge + pixel, pixel, height - 2 * edge - 2 * pixel);
  });

const hollow = bevelled('hollow', 1, '#000000cc', '#8b83b847');
const block = bevelled('block', 0, '#ffffff66', '#00000059');
const key = bevelled('key', 1, '#ffffff47', '#00000059');
const dashes = nineSlice(pixelArt(['hhh.', 'ooo.'], { h: '#8b83b8', o: INK }, PIXEL), { insets: 0, center: 'tile' });

const square = { base_outline_width: PIXEL, base_radius: 0 };
const field = { ...square, base_outline: '#7a72ad', base_border: hollow };
const raised = { ...square, base_color: '$control', base_outline: INK, base_border: key, off_border: null };
const tray = { ...square, base_outline: '$text', base_shadow: { color: `${INK}99`, x: 2 * PIXEL, y: 2 * PIXEL } };

/** Crisp nine-slice pixel art, with a pixel font of its own. Its sizes are multiples of 8. */
export const theme: Theme = {
  version: 1,
  name: 'pixel',
  extends: 'dark',
  fonts: [pixelLetters],
  tokens: {
    font: `${pixelLetters.name}, monospace`,
    title_size: 24,
    radius: 0,
    panel_radius: 0,
    text: '#fff3d6',
    muted: '#b3abdb',
    disabled: '#aaa5c4',
    link: '#7ee0f0',
    focus: '#ffd23f',
    panel: PANEL_COLOR,
    field: INK,
    line: '#57508f',
    edge: INK,
    edge_over: '$text',
    control: '#444f9e',
    control_off: '#353254',
    accent: '#1d7040',
    danger: '#a82e44',
    on_accent: '$text',
    sheen: null,
    sheen_over: null,
    sheen_down: null,
    shadow: INK,
    backdrop: `${INK}b3`,
  },
  widgets: {
    Label: { text_shadow: { color: '$shadow', y: PIXEL } },
    'Label.title': { bold: false, color: '$focus' },
    Button: {
      ...buttonArt(['#7f8fe0', '#444f9e', '#2c3070'], ['#a3b1f5', '#525fb8', '#383f8a']),
      off_image: sliced(SUNKEN, ['#353254', '#353254', '#2b2848']),
      content_padding: { horz: 18, top: 6, bottom: 10 },
      text_shadow: { color: `${INK}99`, y: PIXEL },
    },
    'Button.primary': buttonArt(['#5fc96b', '#1d7040', '#124a35'], ['#8fe88a', '#217a45', '#17593b']),
    'Button.danger': buttonArt(['#f0737a', '#a82e44', '#6e1d3d'], ['#ff9c96', '#bd364b', '#822242']),
    Frame: { base_image: panel, off_image: panel, content_padding: 22 },
    Dialog: { content_padding: 26 },
    DialogTitle: { bold: false, color: '$focus' },
    DialogText: { line_spacing: 1 },
    Rule: { thickness: PIXEL },
    HRule: { image: dashes },
    PanelTitle: { bold: false, color: '$focus' },
    Tab: {
      base_image: sliced(TAB, ['#57508f', '#353254', '#2b2848']),
      over_image: sliced(TAB, ['#7f8fe0', '#444f9e', '#2c3070']),
      checked_image: sliced(TAB, ['#5fc96b', '#1d7040', '#124a35']),
    },
    ToggleButton: {
      checked_image: sliced(SUNKEN, ['#5fc96b', '#1d7040', '#124a35']),
      checked_over_image: sliced(SUNKEN, ['#8fe88a', '#217a45', '#17593b'], '#fff3d6'),
    },
    Mark: { blocky: true },
    CheckIndicator: { base_radius: 0, size_hint: [24, 24], checked_outline: '#5fc96b' },
    RadioIndicator: {
      size_hint: [24, 24],
      base_image: disc(INK, '#b3abdb'),
      over_image: disc(INK, '#fff3d6'),
      checked_image: disc('#1d7040', '#5fc96b'),
      checked_outline: null,
    },
    SwitchIndicator: { base_radius: 0, checked_outline: '#5fc96b' },
    SwitchKnob: { base_radius: 0, base_border: block },
    SliderTrack: { ...field, size_hint: [12, 12] },
    SliderFill: { ...square, size_hint: [12, 12], base_color: '#2f9e52', base_outline: INK, base_border: key },
    BarFill: { base_border: block },
    ScrollBar: { base_color: '$field', over_color: '$field' },
    ScrollGrip: { base_color: '#7a72ad', base_border: block },
    TableHeader: { base_color: '$control', base_border: block },
    TableHeading: { bold: false, base_radius: 0 },
    ActionHint: { ...square, base_outline: '#7a72ad' },
    PageIndicator: { dot_radius: 0, current_color: '$focus' },
    DialogueSpeaker: { bold: false, color: '$focus' },
    DialogueText: { line_spacing: 1 },
    DialogueMore: { color: '$focus', thickness: PIXEL },
    SliderGrip: {
      ...buttonArt(['#ffffff', '#fff3d6', '#8b83b8'], ['#ffffff', '#ffd23f', '#b3812b']),
      size_hint: [20, 24],
    },
    FillBar: { ...field, content_padding: 2 * PIXEL, thickness: 24 },
    Joystick: { base_image: disc(`${INK}99`, '#b3abdb', 64) },
    JoystickKnob: { base_image: disc('#444f9e', '#fff3d6', 26), down_image: disc('#1d7040', '#fff3d6', 26) },
    Stepper: field,
    Selector: field,
    Dropdown: raised,
    KeyBinder: raised,
    Form: { ...field, invalid_outline: '#f0737a' },
    ListView: { ...field, content_padding: PIXEL },
    DropTarget: {
      ...field,
      accept_outline_width: 2 * PIXEL,
      reject_outline: '#f0737a',
      reject_outline_width: 2 * PIXEL,
    },
    Item: { base_radius: 0 },
    IconButton: { base_radius: 0 },
    MenuItem: { base_radius: 0 },
    RadialItem: tray,
    KeyboardKey: raised,
    Popup: tray,
    Tooltip: tray,
    Toast: tray,
    Window: { content_padding: { all: 20, top: 12 } },
    WindowTitle: { bold: false, color: '$focus' },
  },
};
