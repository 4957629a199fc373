import type { Cues } from '../core/cues.js';
import type { Theme } from '../core/style/theme.js';
import { type Check, checkFields, checkFunction, demand, isPlainObject } from '../errors.js';
import { soft, type SoundSet } from './sets.js';

type SoundName = keyof SoundSet;

const POINTED_AT = { mouseEnter: 'hover', focus: 'hover' } as const;
const CLICKED = { ...POINTED_AT, click: 'click' } as const;
const CHANGED = { ...POINTED_AT, change: 'toggle' } as const;
const SHOWN = { open: 'open', close: 'back' } as const;

/** For each theme key, the sound of each event. A class that is not listed has those of its base. */
const SOUNDS_BY_CLASS: Readonly<Record<string, Readonly<Record<string, SoundName>>>> = {
  Button: CLICKED,
  Item: CLICKED,
  MenuItem: CLICKED,
  ActionHint: CLICKED,
  KeyboardKey: { click: 'click' },
  ToggleButton: CHANGED,
  Checkbox: CHANGED,
  Selector: CHANGED,
  Stepper: CHANGED,
  Dropdown: POINTED_AT,
  Slider: POINTED_AT,
  KeyBinder: { ...CLICKED, change: 'toggle', conflict: 'error' },
  Form: { focus: 'hover', validationError: 'error' },
  Dialog: SHOWN,
  Popup: { open: 'open' },
  Tooltip: {},
  SuggestionList: {},
  DialogueBox: { advance: 'click' },
  Draggable: { pickUp: 'toggle', putDown: 'click' },
  Screen: { resume: 'back' },
};

const checkSound: Check = (sound) => (sound === null ? undefined : checkFunction(sound));
const checkSet: Check = (set) =>
  checkFields(set, Object.fromEntries(Object.keys(soft).map((name) => [name, checkSound])));

/**
 * A theme with sounds for its widgets. What `sounds` leaves out comes from `soft`, and null is silence.
 *
 * @example
 * gui.theme = withSounds(gui.theme, retro);
 */
export function withSounds(theme: Theme | null | undefined, sounds: Partial<SoundSet> = soft): Theme {
  demand('withSounds', 'theme', theme, (value) =>
    value === null || value === undefined || isPlainObject(value)
      ? undefined
      : 'is not a theme. Give one, such as gui.theme.',
  );
  demand('withSounds', 'sounds', sounds, checkSet);
  const cuesOf = (events: Readonly<Record<string, SoundName>>): Cues =>
    Object.fromEntries(
      Object.entries(events).map(([event, name]) => [
        event,
        { sound: sounds[name] === undefined ? soft[name] : sounds[name] },
      ]),
    );
  const widgets = Object.fromEntries(
    Object.entries(SOUNDS_BY_CLASS).map(([key, events]) => [key, { cues: cuesOf(events) }]),
  );
  return { version: 1, name: theme?.name, extends: theme === null ? undefined : (theme ?? 'dark'), widgets };
}
