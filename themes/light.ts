import type { Theme } from '../src/index.js';
import { border, fillLip } from './art/borders.js';

/** A dent, with the shade of its upper rim. */
const dent = border('light dent', (context, shape) => fillLip(context, shape, 3, '#1a20401c'));

/** A boiled sweet: a shine along the top, and a lip below. */
const sweet = border('light sweet', (context, shape) => {
  const { width, height } = shape;
  const thickness = Math.min(width, height);
  fillLip(context, shape, -Math.max(2, thickness / shape.scale / 6), '#00000026');
  context.beginPath();
  context.roundRect(
    thickness * 0.35,
    thickness * 0.1,
    Math.max(0, width - thickness * 0.7),
    thickness * 0.12,
    thickness,
  );
  context.fillStyle = '#ffffff4d';
  context.fill();
});

const sunken = { base_border: dent, base_outline_width: 2 };
const raised = { base_color: '$control', base_border: 'material', base_outline: null, off_border: null } as const;

/** Bright and friendly, for casual games: white cards, and plump pills that a press pushes flat. */
export const theme: Theme = {
  version: 1,
  name: 'light',
  extends: 'dark',
  tokens: {
    font: 'ui-rounded, Nunito, Trebuchet MS, system-ui, sans-serif',
    title_size: 22,
    radius: 22,
    panel_radius: 24,
    text: '#24304d',
    muted: '#5a6580',
    disabled: '#60697e',
    link: '#0a5fc2',
    focus: '#ffb321',
    panel: '#ffffff',
    field: '#f0f4fa',
    line: '#dbe2ee',
    edge: '#24304d14',
    edge_over: '#24304d40',
    control: '#dce9fb',
    control_off: '#eef1f6',
    accent: '#087443',
    danger: '#c2273d',
    on_accent: '#ffffff',
    sheen: null,
    sheen_over: null,
    sheen_down: null,
    shadow: '#24304d38',
    backdrop: '#24304d66',
  },
  schemes: {
    dark: {
      tokens: {
        text: '#f3f0ff',
        muted: '#b9b2d9',
        disabled: '#aaa3c9',
        link: '#8fd0ff',
        panel: '#2c2552',
        field: '#211b40',
        line: '#473e7c',
        edge: '#ffffff14',
        edge_over: '#ffffff59',
        control: '#4d4391',
        control_off: '#362e61',
        shadow: '#00000066',
        backdrop: '#0d0a1f99',
      },
    },
  },
  widgets: {
    Button: {
      bold: true,
      // The lip takes room from the face, so the caption sits a little high.
      content_padding: { horz: 24, top: 10, bottom: 14 },
      base_border: 'material',
      base_border_width: 4,
      base_outline: null,
      base_shadow: null,
      off_border: null,
    },
    Frame: {
      content_padding: 20,
      base_border: 'slab',
      base_border_width: 6,
      base_shadow: { color: '$shadow', blur: 24, y: 8 },
    },
    Rule: { thickness: 2 },
    PanelTitle: { text_alignment: 'top' },
    DialogTitle: { text_alignment: 'top' },
    DialogText: { text_alignment: 'top' },
    DialogButtons: { alignment: 'fill' },
    ToggleButton: { checked_border: null },
    Tab: { bold: true, base_outline: null, base_border: dent, checked_border: 'material', checked_outline: null },
    Form: sunken,
    Stepper: sunken,
    Selector: sunken,
    Dropdown: { ...raised, over_outline: '$edge_over' },
    KeyBinder: sunken,
    CheckIndicator: { base_radius: 7, checked_outline: '$accent' },
    RadioIndicator: { base_radius: 99 },
    SwitchIndicator: { checked_outline: '$accent' },
    SliderTrack: { base_color: '$line', base_outline: null, base_border: dent },
    SliderFill: { base_outline: null, base_border: sweet },
    SliderGrip: { base_border: 'material' },
    FillBar: { base_color: '$line', base_outline: null, base_border: dent },
    BarFill: { base_border: sweet },
    ScrollBar: { base_color: '$edge' },
    TableHeader: { base_color: '$control', base_radius: [15, 15, 0, 0] },
    Tooltip: { base_radius: 12, base_outline: '$line', base_outline_width: 2 },
    Toast: { base_outline: null, base_border: 'material' },
    ActionHint: { bold: true, base_outline: null, base_border: 'material' },
    Popup: { base_radius: 16 },
    MenuItem: { base_radius: 11 },
    ListView: { base_radius: 16, base_outline_width: 2 },
    Item: { base_radius: 11, over_color: '$control' },
    GridItem: { base_color: '$control', over_outline: '$edge_over' },
    DropTarget: { ...sunken, base_radius: 14 },
    Window: { content_padding: { all: 20, top: 10 } },
  },
};
