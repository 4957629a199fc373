import type { Description } from '../../core/description.js';
import type { ClickEvent, Handlers } from '../../core/event-types.js';
import type { Claim, WidgetState } from '../../core/node.js';
import type { TextSource } from '../../core/readable.js';
import { Stack } from '../../core/stack.js';
import { stopAll } from '../../core/stops.js';
import { capitalize } from '../../core/style/declaration.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { sourceOf } from '../../kit/change.js';
import { CheckedModel } from '../../kit/checked-model.js';
import { refreshState } from '../../kit/frames.js';
import { checkWidget } from '../../kit/tree.js';
import type { ImageSource } from '../../platform.js';
import { Image } from '../display/image.js';
import { ControlParts } from '../foundation/control-parts.js';
import { Control, type ControlOptions } from '../foundation/control.js';
import { CAPTION_LOOK } from '../foundation/field-look.js';
import { FALLBACK } from '../foundation/looks.js';
import { Part } from '../foundation/part.js';
import { shownStateOf, unshownTextOf } from '../foundation/readers.js';
import { StateLook } from '../foundation/state-look.js';
import { DIMMED } from '../foundation/surface.js';
import { Label } from '../text/label.js';
import { CheckIndicator } from './indicators.js';
import { type ToggleEvents, type ToggleMethods, VALUE_IS_CHECKED } from './toggle-events.js';

type ImageName = `${'checked' | 'unchecked'}${'Base' | 'Over' | 'Down' | 'Off'}`;

/** With any of the eight images, they take the place of the indicator. They fall back as backgrounds do. */
export interface CheckboxStyles extends Record<ImageName, ImageSource | null> {
  checked: boolean;
}

export interface CheckboxOptions extends ControlOptions, Partial<CheckboxStyles>, Handlers<ToggleEvents> {
  /** Another name for `checked`. */
  value?: unknown;
}

const IMAGES: Styles = {
  checkedBase: { type: 'image', default: null },
  checkedOver: { type: 'image', default: null },
  checkedDown: { type: 'image', default: null },
  checkedOff: { type: 'image', default: null },
  uncheckedBase: { type: 'image', default: null },
  uncheckedOver: { type: 'image', default: null },
  uncheckedDown: { type: 'image', default: null },
  uncheckedOff: { type: 'image', default: null },
};

export interface Checkbox extends Omit<CheckboxStyles, 'checked'>, ToggleMethods {
  /** Another name for `checked`. Its type is open because a RadioButton's `value` is its choice. */
  value: unknown;
}

/**
 * A box that is ticked or not, and a label.
 *
 * @example
 * new Checkbox('Subtitles', { checked: true, onChange: ({ value }) => console.log(value) });
 */
export class Checkbox extends (Control as typeof Control & Customs<CheckboxStyles>) {
  static override themeKey = 'Checkbox';
  static override themeDefaults: ThemeDefaults = {
    Checkbox: {
      ...CAPTION_LOOK,
      icon_spacing: 10,
      content_padding: { vert: 3 },
      base_radius: 4,
      text_alignment: 'left',
    },
  };
  static override events: readonly string[] = ['toggle', 'change'];
  static override styles: Styles = { checked: { type: 'boolean', default: false, affects: 'group' }, ...IMAGES };
  static override ownOptions: readonly string[] = ['value'];
  static override addedProperties = VALUE_IS_CHECKED;

  /** A `Part` is told the state, and whether it is checked. */
  static Indicator: WidgetClass = CheckIndicator;

  declare readonly eventTypes: ToggleEvents;

  readonly #indicator: Widget;
  readonly #art = new Image();
  readonly #proxies = new Map<Widget, () => void>();
  readonly #checked = new CheckedModel(this);

  constructor(text?: TextSource, options?: Live<CheckboxOptions, 'foreground'>);
  constructor(options?: Live<CheckboxOptions, 'foreground'>);
  constructor(text?: TextSource | Live<CheckboxOptions, 'foreground'>, options?: Live<CheckboxOptions, 'foreground'>) {
    super(text as string, options);
    const sign = ControlParts.of(this).add(new Stack(), { side: 'before' });
    this.#indicator = sign.add(new new.target.Indicator());
    sign.add(this.#art);
    new StateLook(this, { state: (own) => this.#withProxies(own) });
    this.on('click', (event) => this.#checked.takeClick(sourceOf(event)), { first: true });
  }

  get checked(): boolean {
    return this.#checked.value;
  }

  set checked(checked: boolean) {
    this.#checked.set(checked);
  }

  toggle(): void {
    this.checked = !this.checked;
  }

  /** Clicks it from code. A disabled one ignores it. */
  click(): void {
    this.activate();
  }

  /** Makes clicking, and hovering over, another widget count as doing so here. */
  addProxy(proxy: Widget): void {
    demand(this, 'proxy', proxy, checkWidget);
    if (this.#proxies.has(proxy)) return;
    const follow = () => refreshState(this);
    const click = (event: ClickEvent) => {
      // A proxy may be the row that holds the checkbox.
      if (this.isEnabled && !this.isHidden && !this.contains(event.target)) this.#checked.takeClick(sourceOf(event));
    };
    this.#proxies.set(
      proxy,
      this.whileAttached(() => stopAll([proxy.on('click', click), proxy.on('rollover', follow)])),
    );
    this.restyle();
  }

  removeProxy(proxy: Widget): void {
    this.#proxies.get(proxy)?.();
    this.#proxies.delete(proxy);
    this.restyle();
  }

  /** For `lintLayout`, which must not call a proxy a control that keys cannot reach. @internal */
  get $proxies(): Iterable<Widget> {
    return this.#proxies.keys();
  }

  /** Sets `checked`, and reports the change as the player's. */
  protected setValueAsPlayer(checked: boolean): void {
    this.#checked.set(checked, 'player');
  }

  protected override doChangeState(own: WidgetState): void {
    super.doChangeState(own);
    const state = shownStateOf(this);
    if (this.#indicator instanceof Part) this.#indicator.showState(state, this.checked);
    const imageIn = (shown: WidgetState) => this[`${this.checked ? '' : 'un'}checked${capitalize(shown)}` as ImageName];
    let shown = state;
    while (shown !== 'base' && !imageIn(shown)) shown = FALLBACK[shown]!;
    this.#art.image = imageIn(shown);
    this.#art.opacity = state === 'off' && shown !== 'off' ? DIMMED : 1;
    this.#indicator.collapsed = this.#images.length > 0;
  }

  protected override doClaim(): Claim {
    const sizes = this.#images.map((image) => this.measureImage(image) ?? { width: 0, height: 0 });
    this.#art.sizeHint = [
      Math.max(0, ...sizes.map(({ width }) => width)),
      Math.max(0, ...sizes.map(({ height }) => height)),
    ];
    return super.doClaim();
  }

  protected override doDescribe(): Description {
    const proxied = [...this.#proxies.keys()].flatMap((proxy) => (proxy instanceof Label ? proxy.text : [])).join(' ');
    return {
      role: 'checkbox',
      name: unshownTextOf(this) ?? (this.text ? undefined : proxied || undefined),
      checked: this.checked,
    };
  }

  /** The most active of its own state and those of its proxies. */
  #withProxies(own: WidgetState): WidgetState {
    const states = [own, ...[...this.#proxies.keys()].map(({ rolloverState }) => rolloverState)];
    return (['off', 'down', 'over'] as const).find((active) => states.includes(active)) ?? own;
  }

  get #images(): ImageSource[] {
    return Object.keys(IMAGES).flatMap((name) => this[name as ImageName] ?? []);
  }
}
