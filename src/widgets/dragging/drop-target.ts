import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import type { AddedProperty } from '../../core/style/added-property.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, StateStyles } from '../../core/style/types.js';
import { checkFunction, demand } from '../../errors.js';
import { functionOption } from '../../kit/function-option.js';
import { wordsFor } from '../../kit/library-texts.js';
import { APPEARANCE_STYLES } from '../display/background.js';
import type { StylesOfStates } from '../foundation/alternate-looks.js';
import { Holder } from '../foundation/holder.js';
import { StateLook } from '../foundation/state-look.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import type { Draggable } from './draggable.js';
import { DropZone } from './drop-zone.js';

/** The background under something that it would take, and under something that it would not. */
export type DropTargetStyles = StylesOfStates<'accept' | 'reject'>;

export interface DropEvent<Data = unknown> extends GuiEvent {
  readonly data: Data;
  readonly draggable: Draggable<Data>;
}

export interface DropTargetEvents<Data = unknown> extends WidgetEvents {
  /** Something that it accepts was put down on it. `preventDefault()` refuses it after all. */
  drop: DropEvent<Data>;
}

export interface DropTargetOptions<Data = unknown>
  extends SurfaceOptions, Partial<DropTargetStyles>, Handlers<DropTargetEvents<Data>> {
  /** The default accepts everything. */
  accepts?: (data: Data) => boolean;
}

const STAND_INS = { accept: { accept: 'base' }, reject: { reject: 'base' } } as const;

export interface DropTarget<Data = unknown> extends DropTargetStyles {
  /** With `undefined`, it accepts everything. */
  accepts?(data: Data): boolean;
}

/** A place that a `Draggable` can be put down on. It only reports that, and moves nothing. */
export class DropTarget<Data = unknown> extends (Holder as typeof Holder & Customs<DropTargetStyles>) {
  static override themeKey = 'DropTarget';
  static override themeDefaults: ThemeDefaults = {
    DropTarget: {
      content_padding: 5,
      base_color: '$field',
      base_outline: '$line',
      base_radius: 8,
      accept_color: '$control',
      accept_outline: '$link',
      accept_outline_width: 3,
      reject_outline: '$danger',
      reject_outline_width: 3,
    },
  };
  static override events: readonly string[] = ['drop'];
  static override ownOptions: readonly string[] = ['accepts'];
  static override stateStyles: StateStyles = { states: ['accept', 'reject'], attributes: APPEARANCE_STYLES };
  static override addedProperties: Readonly<Record<string, AddedProperty>> = {
    accepts: /*#__PURE__*/ functionOption<DropTarget, (data: unknown) => boolean>('accepts', {
      get: (target) => target.#zone.accepts,
      set: (target, accepts) => (target.#zone.accepts = accepts),
    }),
  };

  declare readonly eventTypes: DropTargetEvents<Data>;
  onDrop?(event: DropEvent<Data>): unknown;

  readonly #zone = new DropZone<Data>(this);

  constructor(options: Live<DropTargetOptions<Data>, 'accepts'> = {}) {
    super(without(options, 'accepts'));
    const zone = this.#zone;
    new StateLook(this, { standIns: () => zone.state && STAND_INS[zone.state] });
    if (options.accepts !== undefined) demand(this, 'accepts', options.accepts, checkFunction);
    zone.accepts = options.accepts;
  }

  /** What it makes of the thing that is held over it, or null with none. */
  get dropState(): 'accept' | 'reject' | null {
    return this.#zone.state;
  }

  /** While it is empty, it is a button, so that a screen reader can put things down on it. */
  protected override doDescribe(): Description {
    return this.child ? { role: 'group' } : { role: 'button', name: wordsFor(this, 'emptySlot') };
  }
}
