import type { GuiEvent, WidgetEvents } from '../../core/event-types.js';
import type { Live } from '../../core/style/types.js';
import { Widget } from '../../core/widget.js';
import { checkFunction, demand } from '../../errors.js';
import { Placeholder, type PlaceholderOptions } from './placeholder.js';

export interface EventLoggerOptions extends PlaceholderOptions {
  /** Where the lines go. The default is the console. */
  log?: (line: string, event: GuiEvent) => void;
}

const LOGGED_FIELDS = ['x', 'y', 'button', 'deltaX', 'deltaY', 'state'];

/** A placeholder that logs every event it gets, except `mouseHold`, which would drown the rest. */
export class EventLogger extends Placeholder {
  static override themeKey = 'EventLogger';
  static override ownOptions: readonly string[] = ['log'];

  constructor({ log = (line) => console.log(line), ...options }: Live<EventLoggerOptions, 'log'> = {}) {
    super(options);
    demand(this, 'log', log, checkFunction);
    for (const type of Widget.events as readonly (keyof WidgetEvents)[]) {
      if (type === 'mouseHold') continue;
      this.on(type, (event) => {
        const fields = Object.entries(event).filter(([name]) => LOGGED_FIELDS.includes(name));
        log([`${this}: ${type}`, ...fields.map(([name, value]) => `${name}=${value}`)].join(' '), event);
      });
    }
  }
}
