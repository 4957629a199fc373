import type { Rect } from '../geometry/rect.js';
import type { AccessPatch } from '../input/access-tree.js';
import type { GamepadInput, KeyInput, TextInput, WheelInput } from '../input/input.js';

// A page and a GUI talk only through these, in plain data, so the GUI may be in a worker.

export type PointerMethod = 'pointerMove' | 'pointerDown' | 'pointerUp' | 'pointerCancel' | 'pointerLeave' | 'wheel';

/** A GUI as a page sees it. Positions are in CSS pixels from the corner of the canvas's content. */
export interface Client {
  /** Whether it has focus or could take it. */
  readonly wantsKeys: boolean;
  /** Whether a widget has made use of the last turn of the wheel. */
  readonly usedWheel: boolean;
  pointer(method: PointerMethod, input: WheelInput): boolean;
  key(method: 'keyDown' | 'keyUp', input: KeyInput): boolean;
  gamepads(pads: readonly (GamepadInput | null)[]): void;
  /** `id` is that of the text entry that it was typed into. */
  textInput(id: number, input: TextInput): void;
  /** Moves the whole GUI up by so many CSS pixels, to clear a phone's keyboard. */
  setLift(lift: number): void;
  /** The window has lost focus, so no release will come. */
  blur(): void;
  setHidden(hidden: boolean): void;
  setReducedMotion(reduced: boolean): void;
  setPrefersDark(dark: boolean): void;
  /** Whether the device's main pointer is a finger. */
  setCoarsePointer(isCoarse: boolean): void;
  /** By the id of an entry in the mirror. */
  focus(id: number | null): void;
  activate(id: number): void;
}

/** Where GUI coordinates lie on the canvas, as shares of its size. */
export interface MirrorView {
  readonly x: number;
  readonly y: number;
  readonly scaleX: number;
  readonly scaleY: number;
}

/** What the page's own text field must be like, to type for the focused widget. */
export interface TextEntry {
  /** A new one needs a new field. */
  readonly id: number;
  /** It changes when the GUI has changed the text or the selection. Otherwise the field's own are the newer. */
  readonly revision: number;
  /** It changes when the player taps the widget, which brings back a phone's keyboard. */
  readonly taps: number;
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
  readonly kind: 'text' | 'password' | 'multiline';
  readonly attributes: Readonly<Record<string, string | null>>;
  /** The font and the place of the text, so that an input method's window opens beside the caret. */
  readonly font: string;
  readonly padding: string;
  readonly rect: Rect;
  /** How far the GUI was lifted when `rect` was measured. */
  readonly lift: number;
}

/** What a GUI tells its page. */
export interface PageUpdate {
  readonly cursor?: string | null;
  readonly paused?: boolean;
  /** A widget has just taken focus. */
  readonly focused?: boolean;
  readonly mirror?: { readonly patch: AccessPatch; readonly view: MirrorView };
  /** `heard` counts the page's `textInput` calls that the GUI had dealt with by then. */
  readonly typing?: { readonly entry: TextEntry | null; readonly view: MirrorView; readonly heard: number };
  readonly vibration?: { readonly rumbleTime: number; readonly onPad: boolean };
  readonly announcement?: { readonly text: string; readonly isUrgent: boolean };
}

export interface PageOptions {
  /** `false` leaves out the hidden DOM that screen readers use. */
  readonly screenReader?: boolean;
  /**
   * Which keys and pads the GUI listens to. With `'page'`, the default, it is all that no other element has focus for.
   * With `'focus'`, it is only those after a click on the canvas or a Tab into it, which suits a canvas in an article.
   */
  readonly keys?: 'page' | 'focus' | 'none';
}
