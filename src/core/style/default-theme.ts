import type { Theme } from './theme.js';

/**
 * The theme of a GUI that is given none. It is dark, to sit over a game. Its entries are each class's `themeDefaults`,
 * so that a game pays only for those of its widgets.
 */
export const defaultTheme: Theme = {
  version: 1,
  name: 'dark',
  tokens: {
    font: 'system-ui, sans-serif',
    font_size: 16,
    title_size: 20,
    radius: 8,
    panel_radius: 12,
    text: '#eef1f8',
    muted: '#a8b3d6',
    disabled: '#949ebf',
    link: '#9db8ff',
    focus: '#ffd866',
    panel: '#19203c',
    field: '#0c1126',
    line: '#3c4c88',
    edge: '#9db8ff47',
    edge_over: '#c9d8ff',
    control: '#34457f',
    control_off: '#252d50',
    accent: '#1f58d6',
    danger: '#b53441',
    on_accent: '#ffffff',
    sheen: ['#ffffff1c', '#00000021'],
    sheen_over: ['#ffffff26', '#ffffff0a'],
    sheen_down: ['#00000047', '#00000033'],
    shadow: '#00000059',
    backdrop: '#00000080',
  },
  schemes: {
    light: {
      tokens: {
        text: '#1a2030',
        muted: '#556078',
        disabled: '#5f687d',
        link: '#2450bd',
        focus: '#2f6bff',
        panel: '#f6f8fc',
        field: '#ffffff',
        line: '#c3cada',
        edge: '#1a203033',
        edge_over: '#335ecbcc',
        control: '#eef1f8',
        control_off: '#e9ecf3',
        sheen_down: ['#00000029', '#0000001a'],
        shadow: '#1a20302e',
        backdrop: '#1a203059',
      },
    },
  },
};
