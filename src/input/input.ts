import type { Device, Modifiers, PointerType } from '../core/event-types.js';
import type { Action, KeyStroke } from '../core/keys.js';

/** A pointer's position in GUI coordinates. A DOM `PointerEvent`'s other fields mean the same here. */
export interface PointerInput extends Partial<Modifiers> {
  readonly x: number;
  readonly y: number;
  /** Tells fingers apart. The default is 1. */
  readonly pointerId?: number;
  /** The default is `'mouse'`. */
  readonly pointerType?: PointerType | (string & {});
  /** The default is 0, the primary button. */
  readonly button?: number;
}

export interface WheelInput extends PointerInput {
  /** In GUI pixels. Positive values scroll right and down. */
  readonly deltaX?: number;
  readonly deltaY?: number;
}

/** A DOM `KeyboardEvent` will do. */
export interface KeyInput extends KeyStroke {
  readonly repeat?: boolean;
}

/** The whole state of a system's text field. Offsets count UTF-16 code units. */
export interface TextInput {
  readonly text: string;
  /** Where the selection began. The default is the end of the text. */
  readonly anchor?: number;
  /** Where it ends. The default is `anchor`. */
  readonly caret?: number;
  /** The part that an input method is still composing. */
  readonly composition?: readonly [start: number, end: number] | null;
}

/** A DOM `Gamepad` will do. */
export interface GamepadInput {
  /** The browser's name for it, from which `padFamily` tells what its buttons look like. */
  readonly id?: string;
  readonly buttons: readonly { readonly pressed: boolean }[];
  readonly axes: readonly number[];
  /** With any but `'standard'`, the default, only the first stick and the first two buttons are used. */
  readonly mapping?: string;
  readonly connected?: boolean;
}

/** For each action, the keys and pad buttons that mean it, written as shortcuts are. */
export type Bindings = Readonly<Record<Action, readonly string[]>>;

/** The way into a GUI for all input. Each method returns whether the GUI consumed it, so the game should ignore it. */
export interface GuiInput {
  pointerMove(input: PointerInput): boolean;
  pointerDown(input: PointerInput): boolean;
  /** It is consumed if its press was, so the game never sees half a click. */
  pointerUp(input: PointerInput): boolean;
  /** The pointer is gone, with no release and no click. */
  pointerCancel(input?: Partial<PointerInput>): boolean;
  /** The pointer has left the canvas. A press goes on until its release. */
  pointerLeave(input?: Partial<PointerInput>): boolean;
  wheel(input: WheelInput): boolean;
  keyDown(input: KeyInput): boolean;
  /** It is consumed if its `keyDown` was. */
  keyUp(input: KeyInput): boolean;
  /** Replaces the text and the selection of the focused text field, as the player's doing. */
  textInput(input: TextInput): boolean;
  /** Takes the state of all pads, as `navigator.getGamepads()` gives it. Call it each frame. */
  gamepads(pads: readonly (GamepadInput | null)[]): boolean;
  /** The device that the player used last, or null before any. */
  readonly device: Device | null;
  /** Whether a widget has focus or a modal shows. A game that polls keys or pads itself should then ignore them. */
  readonly hasKeys: boolean;
  /** Setting it changes only the actions that are given. */
  get bindings(): Bindings;
  set bindings(bindings: Partial<Bindings>);
  /** Ends every press and grab with no click, as when a dialog opens. */
  cancelPresses(): void;
}
