import type { WidgetEvents } from './event-types.js';

const NO_TRAITS = 0;
/** It goes on from its target to the ancestors. */
export const BUBBLES = 1;
/** The player acts by it, so input filters see it first. */
export const INPUT = 2;
/** A widget that listens for it keeps presses from the game. */
export const MAKES_SOLID = 4;

/** The events that every widget has. */
const OF_EVERY_WIDGET: Readonly<Record<keyof WidgetEvents, number>> = {
  attach: NO_TRAITS,
  detach: NO_TRAITS,
  attachChild: NO_TRAITS,
  detachChild: NO_TRAITS,
  repack: NO_TRAITS,
  regroup: NO_TRAITS,
  mousePress: BUBBLES | INPUT | MAKES_SOLID,
  mouseRelease: BUBBLES | INPUT | MAKES_SOLID,
  mouseCancel: NO_TRAITS,
  mouseHold: BUBBLES | INPUT | MAKES_SOLID,
  mouseMotion: BUBBLES,
  mouseEnter: NO_TRAITS,
  mouseLeave: NO_TRAITS,
  mouseDrag: BUBBLES | INPUT | MAKES_SOLID,
  mouseDragEnter: NO_TRAITS,
  mouseDragLeave: NO_TRAITS,
  mouseScroll: BUBBLES | INPUT,
  click: BUBBLES | INPUT | MAKES_SOLID,
  doubleClick: BUBBLES | INPUT | MAKES_SOLID,
  tripleClick: BUBBLES | INPUT | MAKES_SOLID,
  outsideClick: INPUT,
  longPress: BUBBLES | INPUT | MAKES_SOLID,
  dragStart: BUBBLES | INPUT | MAKES_SOLID,
  pinch: BUBBLES | INPUT | MAKES_SOLID,
  keyDown: BUBBLES | INPUT,
  keyUp: BUBBLES | INPUT,
  action: BUBBLES | INPUT,
  stickMove: BUBBLES | INPUT,
  focus: NO_TRAITS,
  unfocus: NO_TRAITS,
  rollover: NO_TRAITS,
  enable: NO_TRAITS,
  disable: NO_TRAITS,
};

const TRAITS: Readonly<Record<string, number>> = {
  ...OF_EVERY_WIDGET,
  // Only text widgets have this one, and only filters see the next.
  textInput: INPUT,
  shortcut: INPUT,
};

export const hasTrait = (type: string, trait: number): boolean => ((TRAITS[type] ?? NO_TRAITS) & trait) !== 0;

export const WIDGET_EVENTS: readonly string[] = /*#__PURE__*/ Object.keys(OF_EVERY_WIDGET);

export const SOLID_EVENTS: readonly string[] = /*#__PURE__*/ WIDGET_EVENTS.filter((type) =>
  hasTrait(type, MAKES_SOLID),
);
