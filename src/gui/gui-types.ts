import type { Cue } from '../core/cues.js';
import type { Device, GuiEvent, Handlers, WidgetEvents } from '../core/event-types.js';
import type { Theme } from '../core/style/theme.js';
import type { Widget, WidgetOptions } from '../core/widget.js';
import type { Scaling } from '../geometry/view.js';
import type { PageOptions } from '../host/client.js';
import type { GuiColorScheme } from '../host/runtime.js';
import type { Platform } from '../platform.js';

export interface GuiErrorEvent extends GuiEvent {
  readonly error: unknown;
  /** The widget whose handler or hook threw. */
  readonly widget: Widget;
}

export interface OverflowEvent extends GuiEvent {
  /** The widget most to blame. */
  readonly widget: Widget;
  readonly claimedWidth: number;
  readonly claimedHeight: number;
  /** The scale that the GUI is shown at. It is 1 where it is clipped. */
  readonly scale: number;
}

export interface DeviceChangeEvent extends GuiEvent {
  readonly device: Device;
}

export interface MotionChangeEvent extends GuiEvent {
  readonly reducedMotion: boolean;
}

export interface CueEvent extends GuiEvent {
  readonly cue: Cue;
  readonly widget: Widget;
  /** The type of the widget's event. */
  readonly cause: string;
}

export interface AnyPressEvent extends GuiEvent {
  /** The innermost widget that is pressed, or null for the game, or for what a modal blocks. */
  readonly widget: Widget | null;
  readonly x: number;
  readonly y: number;
}

export interface GuiEvents extends WidgetEvents {
  /** A handler or a hook threw. */
  error: GuiErrorEvent;
  /** The widgets claim more than the canvas has. */
  overflow: OverflowEvent;
  /** The player has taken up another device. */
  deviceChange: DeviceChangeEvent;
  /** The player's system setting for reduced motion has changed. */
  motionChange: MotionChangeEvent;
  /** `gui.theme` has been set. */
  themeChange: GuiEvent;
  /** `gui.locale` has been set. */
  localeChange: GuiEvent;
  /** A cue is about to play. `preventDefault()` stops it. */
  cue: CueEvent;
  /** The size of the GUI, or its scale on the canvas, may have changed. */
  resize: GuiEvent;
  /** Layout has been brought up to date after a change, so any widget may have moved. */
  settle: GuiEvent;
  /** A pointer was pressed anywhere. It comes before `mousePress`, and listening keeps nothing from the game. */
  anyPress: AnyPressEvent;
  pause: GuiEvent;
  resume: GuiEvent;
  /** The GUI is about to be destroyed, and is still whole. */
  destroy: GuiEvent;
}

export interface GuiMethods {
  onError?(event: GuiErrorEvent): unknown;
  onOverflow?(event: OverflowEvent): unknown;
  onDeviceChange?(event: DeviceChangeEvent): unknown;
  onMotionChange?(event: MotionChangeEvent): unknown;
  onThemeChange?(event: GuiEvent): unknown;
  onLocaleChange?(event: GuiEvent): unknown;
  onCue?(event: CueEvent): unknown;
  onResize?(event: GuiEvent): unknown;
  onSettle?(event: GuiEvent): unknown;
  onAnyPress?(event: AnyPressEvent): unknown;
  onPause?(event: GuiEvent): unknown;
  onResume?(event: GuiEvent): unknown;
  onDestroy?(event: GuiEvent): unknown;
}

export interface GuiOptions extends WidgetOptions, PageOptions, Handlers<GuiEvents> {
  /** The default is the built-in theme. With null, no padding, size or fill comes from a theme. */
  theme?: Theme | null;
  /** Picks the light or the dark scheme of themes that have them. `'auto'` follows the system. */
  colorScheme?: GuiColorScheme;
  /** Multiplies the size of all text, as a player's setting would. */
  fontScale?: number;
  /** The volume of cues, from 0 to 1. */
  soundVolume?: number;
  /** Whether cues may vibrate. The default is true. */
  vibration?: boolean;
  /** What happens when the canvas is smaller than the claim. The default is `'scale'`. */
  overflow?: 'scale' | 'clip';
  /** Device pixels in a CSS pixel. The default follows the screen for a canvas element, and is 1 for other canvases. */
  pixelRatio?: number;
  /** The `[width, height]` that the GUI is laid out at, and scaled from. The default, null, follows the canvas. */
  designSize?: readonly [width: number, height: number] | null;
  /** The default is `'fit'`. */
  scaling?: Scaling;
  /** Makes everything larger or smaller, as a player's setting would. */
  uiScale?: number;
  /** Whether layout keeps clear of notches and system bars. The default is true. */
  safeArea?: boolean;
  /** Replaces parts of the platform. */
  platform?: Partial<Platform>;
}
