import type { Action } from './keys.js';
import type { RolloverState } from './node.js';
import type { Widget } from './widget.js';

export interface GuiEvent {
  readonly type: string;
  /** The widget that the event is about. For a mouse event, the innermost one that gets it. */
  readonly target: Widget;
  /** The widget whose handler is running. */
  readonly currentTarget: Widget;
  readonly defaultPrevented: boolean;
  /** Keeps the event from the widget's ancestors. */
  stopPropagation(): void;
  /** Keeps it from this widget's remaining handlers too. */
  stopImmediatePropagation(): void;
  /** Vetoes what the event announces, where its documentation says that it can be vetoed. */
  preventDefault(): void;
}

export type PointerType = 'mouse' | 'touch' | 'pen';

export type Device = PointerType | 'keyboard' | 'gamepad';

export interface Modifiers {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

/** An event from a mouse, a finger or a pen. */
export interface GuiMouseEvent extends GuiEvent, Modifiers {
  /** In GUI coordinates. */
  readonly x: number;
  readonly y: number;
  /** From the top left corner of `currentTarget`. */
  readonly localX: number;
  readonly localY: number;
  /** How far the pointer moved since its last event. */
  readonly dx: number;
  readonly dy: number;
  /** The button last pressed or released: 0 is the primary, 1 the middle and 2 the secondary. */
  readonly button: number;
  readonly pointerId: number;
  readonly pointerType: PointerType;
}

/** A click that no pointer made lies at the widget's centre. */
export interface ClickEvent extends GuiEvent, Modifiers {
  readonly source: Device | 'screenReader' | 'code';
  readonly x: number;
  readonly y: number;
  readonly localX: number;
  readonly localY: number;
}

export interface MouseScrollEvent extends GuiMouseEvent {
  /** In GUI pixels. Positive values scroll right and down. */
  readonly deltaX: number;
  readonly deltaY: number;
}

/** `dx` and `dy` are the whole way from the press. */
export interface DragStartEvent extends GuiMouseEvent {
  /** Makes `currentTarget` grab the pointer. The widgets inside it get `mouseCancel`, and nothing is clicked. */
  takeOver(): void;
  /** Lets the ancestors of a widget that has grabbed the pointer hear of the drag too, so that a pane can take it over. */
  offerToAncestors(): void;
}

/** One step of a pinch. The position is midway between the fingers, and `dx` and `dy` are how far that moved. */
export interface PinchEvent extends GuiMouseEvent {
  /** By how much the distance between the fingers has been multiplied since the last event. */
  readonly scale: number;
}

/** A key, or a gamepad button. `preventDefault()` consumes it, and keeps the GUI from acting on it. */
export interface KeyEvent extends GuiEvent, Modifiers {
  /** As in the DOM, or a pad button's name such as `'PadA'`. */
  readonly key: string;
  readonly code: string;
  /** What the bindings make of it. */
  readonly action: Action | null;
  readonly repeat: boolean;
  readonly device: 'keyboard' | 'gamepad';
}

/** `preventDefault()` says that it has been dealt with: it is consumed, and the GUI does not act on it. */
export interface ActionEvent extends GuiEvent {
  readonly action: Action;
  readonly repeat: boolean;
  readonly device: 'keyboard' | 'gamepad';
}

/** Where a pad's left stick is, from -1 to 1. Positive values are right and down. */
export interface StickEvent extends GuiEvent {
  readonly x: number;
  readonly y: number;
}

export interface RepeatEvent extends GuiEvent {
  /** Milliseconds since the last repeat. */
  readonly dt: number;
}

export interface MouseHoldEvent extends GuiMouseEvent, RepeatEvent {
  /** Milliseconds since the press. */
  readonly duration: number;
}

export interface RolloverEvent extends GuiEvent {
  readonly state: RolloverState;
  readonly previous: RolloverState;
}

export interface ChildEvent extends GuiEvent {
  readonly child: Widget;
}

export interface WidgetEvents {
  /** The widget became part of a GUI. */
  attach: GuiEvent;
  detach: GuiEvent;
  attachChild: ChildEvent;
  detachChild: ChildEvent;
  /** The widget was laid out again. */
  repack: GuiEvent;
  regroup: GuiEvent;
  mousePress: GuiMouseEvent;
  mouseRelease: GuiMouseEvent;
  /** A press ended with no release: the pointer was cancelled, or the widget was hidden, disabled or detached. */
  mouseCancel: GuiMouseEvent;
  /** Every frame, while the primary button is down on the widget. */
  mouseHold: MouseHoldEvent;
  mouseMotion: GuiMouseEvent;
  mouseEnter: GuiMouseEvent;
  mouseLeave: GuiMouseEvent;
  mouseDrag: GuiMouseEvent;
  mouseDragEnter: GuiMouseEvent;
  mouseDragLeave: GuiMouseEvent;
  mouseScroll: MouseScrollEvent;
  click: ClickEvent;
  doubleClick: ClickEvent;
  tripleClick: ClickEvent;
  /** The widget is the modal, and a click fell on what it blocks. */
  outsideClick: ClickEvent;
  /** A pointer has stayed down and still for 500 ms. Its release is then no click. */
  longPress: GuiMouseEvent;
  /** A held pointer has moved far enough to be a drag, and not a shaky tap. */
  dragStart: DragStartEvent;
  /** Two fingers on the widget have moved, or a trackpad was pinched over it. It ends the fingers' presses. */
  pinch: PinchEvent;
  keyDown: KeyEvent;
  keyUp: KeyEvent;
  action: ActionEvent;
  /** It goes where keys go, before the direction that the stick stands for. */
  stickMove: StickEvent;
  focus: GuiEvent;
  unfocus: GuiEvent;
  rollover: RolloverEvent;
  enable: GuiEvent;
  disable: GuiEvent;
}

/** The methods that a subclass may define. Each runs after the handlers of its event. */
export interface WidgetMethods {
  onAttach?(event: GuiEvent): unknown;
  onDetach?(event: GuiEvent): unknown;
  onAttachChild?(event: ChildEvent): unknown;
  onDetachChild?(event: ChildEvent): unknown;
  onRepack?(event: GuiEvent): unknown;
  onRegroup?(event: GuiEvent): unknown;
  onMousePress?(event: GuiMouseEvent): unknown;
  onMouseRelease?(event: GuiMouseEvent): unknown;
  onMouseCancel?(event: GuiMouseEvent): unknown;
  onMouseHold?(event: MouseHoldEvent): unknown;
  onMouseMotion?(event: GuiMouseEvent): unknown;
  onMouseEnter?(event: GuiMouseEvent): unknown;
  onMouseLeave?(event: GuiMouseEvent): unknown;
  onMouseDrag?(event: GuiMouseEvent): unknown;
  onMouseDragEnter?(event: GuiMouseEvent): unknown;
  onMouseDragLeave?(event: GuiMouseEvent): unknown;
  onMouseScroll?(event: MouseScrollEvent): unknown;
  onClick?(event: ClickEvent): unknown;
  onDoubleClick?(event: ClickEvent): unknown;
  onTripleClick?(event: ClickEvent): unknown;
  onOutsideClick?(event: ClickEvent): unknown;
  onLongPress?(event: GuiMouseEvent): unknown;
  onDragStart?(event: DragStartEvent): unknown;
  onPinch?(event: PinchEvent): unknown;
  onKeyDown?(event: KeyEvent): unknown;
  onKeyUp?(event: KeyEvent): unknown;
  onAction?(event: ActionEvent): unknown;
  onStickMove?(event: StickEvent): unknown;
  onFocus?(event: GuiEvent): unknown;
  onUnfocus?(event: GuiEvent): unknown;
  onRollover?(event: RolloverEvent): unknown;
  onEnable?(event: GuiEvent): unknown;
  onDisable?(event: GuiEvent): unknown;
}

/** Handlers by the names that options, methods and `pushHandlers` use: `onClick` for `click`. */
export type Handlers<Events> = {
  [Type in keyof Events & string as `on${Capitalize<Type>}`]?: (event: Events[Type]) => unknown;
};

/** What an event carries besides the members of every event. */
export type EventDetail<Event> = Omit<Event, keyof GuiEvent>;

export interface ListenOptions {
  /** Aborting it removes the handler. */
  readonly signal?: AbortSignal;
  /** Runs it before the handlers that are there already. */
  readonly first?: boolean;
  /** Removes the handler after its first call. */
  readonly once?: boolean;
}
