import type { Description } from '../../core/description.js';
import type { ClickEvent, Handlers } from '../../core/event-types.js';
import type { Claim, WidgetState } from '../../core/node.js';
import { Stack } from '../../core/stack.js';
import { capitalize } from '../../core/style/declaration.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import type { ImageSource } from '../../platform.js';
import { type ChangeSource, sourceOf } from '../controls/change.js';
import { CompoundControl } from '../controls/compound.js';
import type { ControlOptions } from '../controls/control.js';
import { checkWidget, stopAll } from '../controls/helpers.js';
import { Image } from '../display/image.js';
import { CAPTION_LOOK } from '../parts/field-look.js';
import { Part } from '../parts/part.js';
import { FALLBACK } from '../surface/looks.js';
import { DIMMED } from '../surface/surface.js';
import { Label } from '../text/label.js';
import { CheckIndicator } from './indicators.js';
import type { ToggleEvents, ToggleMethods } from './toggle-events.js';
import type { TextSource } from '../../core/readable.js';

type ImageName = `${'checked' | 'unchecked'}${'Base' | 'Over' | 'Down' | 'Off'}`;

/** With any of the eight images, they take the place of the indicator. They fall back as backgrounds do. */
export interface CheckboxStyles extends Record<ImageName, ImageSource | null> {
  checked: boolean;
}

export interface CheckboxOptions extends ControlOptions, Partial<CheckboxStyles>, Handlers<ToggleEvents> {}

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

export interface Checkbox extends Omit<CheckboxStyles, 'checked'>, ToggleMethods {}

/** A box that is ticked or not, and a label. */
export class Checkbox extends (CompoundControl as typeof CompoundControl & Customs<CheckboxStyles>) {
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

  /** A `Part` is told the state, and whether it is checked. */
  static Indicator: WidgetClass = CheckIndicator;

  declare readonly eventTypes: ToggleEvents;

  readonly #indicator: Widget;
  readonly #art = new Image();
  readonly #proxies = new Map<Widget, () => void>();
  #state: WidgetState = this.isEnabled ? 'base' : 'off';

  constructor(text?: TextSource, options?: CheckboxOptions);
  constructor(options?: CheckboxOptions);
  constructor(text?: TextSource | CheckboxOptions, options?: CheckboxOptions) {
    super(text as string, options);
    const sign = this.$attachPart(new Stack(), 'before');
    this.#indicator = sign.add(new new.target.Indicator());
    sign.add(this.#art);
    this.on('click', (event) => this.$takeClick(sourceOf(event)), { first: true });
  }

  get checked(): boolean {
    return this.resolveStyle('checked').value as boolean;
  }

  set checked(checked: boolean) {
    this.$changeChecked(checked, 'code');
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
    const follow = () => this.doChangeState(this.#state);
    const click = (event: ClickEvent) => {
      // A proxy may be the row that holds the checkbox.
      if (this.isEnabled && !this.isHidden && !this.contains(event.target)) this.$takeClick(sourceOf(event));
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

  /** @internal */
  get $proxies(): Iterable<Widget> {
    return this.#proxies.keys();
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.doChangeState(this.#state);
  }

  protected override doChangeState(own: WidgetState): void {
    this.#state = own;
    const states = [own, ...[...this.#proxies.keys()].map(({ rolloverState }) => rolloverState)];
    const state = (['off', 'down', 'over'] as const).find((active) => states.includes(active)) ?? own;
    super.doChangeState(state);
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
      name: this.$unshownText ?? (this.text ? undefined : proxied || undefined),
      checked: this.checked,
    };
  }

  /** @internal */
  protected $takeClick(source: ChangeSource): void {
    this.$changeChecked(!this.checked, source);
  }

  /** `beforeEvents` runs once the new state holds. @internal */
  protected $changeChecked(wanted: boolean, source: ChangeSource, beforeEvents?: () => void): void {
    const previous = this.checked;
    this.setStyles({ checked: wanted });
    const { checked } = this;
    if (checked === previous) return;
    beforeEvents?.();
    this.emit('toggle', { checked, source });
    this.emit('change', { value: checked, previous, source });
  }

  get #images(): ImageSource[] {
    return Object.keys(IMAGES).flatMap((name) => this[name as ImageName] ?? []);
  }
}
