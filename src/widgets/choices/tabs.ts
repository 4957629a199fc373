import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import { without } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import { Widget, type WidgetClass, type WidgetOptions } from '../../core/widget.js';
import { checkChoice, checkString, demand } from '../../errors.js';
import { Gui } from '../../gui/gui.js';
import { type ChangeEvent, type ChangeEvents, type ChangeSource, sourceOf } from '../../kit/change.js';
import { onArrowsAlong } from '../../kit/direction.js';
import { liveStyle, setOwnerDefaults } from '../../kit/styles.js';
import { isSetAside } from '../../kit/tree.js';
import { ValueModel } from '../../kit/value-model.js';
import { Bin } from '../containers/bin.js';
import { Deck } from '../containers/deck.js';
import { Flow } from '../containers/flow.js';
import { VBox } from '../containers/vbox.js';
import { Item } from '../controls/item.js';
import { unshownTextOf } from '../foundation/readers.js';

export class Tab extends Item {
  static override themeKey = 'Tab';
  static override themeDefaults: ThemeDefaults = {
    Tab: {
      text_alignment: 'center',
      content_padding: { horz: 16, vert: 8 },
      base_radius: '$radius',
      base_color: '$field',
      base_outline: '$line',
      checked_color: '$accent',
      checked_gradient: '$sheen',
      checked_outline: '$edge',
      checked_border: 'slab',
      text_color: '$muted',
      over_text_color: '$text',
      off_text_color: '$disabled',
    },
  };

  protected override doDescribe(): Description {
    return { role: 'tab', name: unshownTextOf(this), selected: this.checked };
  }
}

export class TabBar extends Flow {
  static override themeKey = 'TabBar';
  static override themeDefaults: ThemeDefaults = { TabBar: { cell_padding: 6, padding: { bottom: 14 } } };
  static override custom_accessible_role: string | null = 'tablist';
}

export interface TabsOptions extends WidgetOptions, Handlers<ChangeEvents<string | null>> {
  /** The page to show once it has been added. The default is the first. */
  value?: string;
}

/** Pages, of which one shows, under a row of tabs. It claims room for them all. */
export class Tabs extends Widget {
  static override themeKey = 'Tabs';
  static override events: readonly string[] = ['change'];
  static override ownOptions: readonly string[] = ['value'];

  static Tab: WidgetClass<Item> = Tab;
  static Bar: WidgetClass<Flow> = TabBar;

  declare readonly eventTypes: ChangeEvents<string | null>;
  onChange?(event: ChangeEvent<string | null>): unknown;

  readonly #bar: Flow;
  readonly #deck = new Deck();
  readonly #tabs = new Map<string, Item>();
  readonly #value = new ValueModel<string | null>(this, { initial: null });
  #awaited: string | undefined;
  /** Until its first layout it is being built, which is no change of page. */
  #isBuilt = false;
  #tabStop: Item | undefined;

  constructor(options: Live<TabsOptions, 'value'> = {}) {
    super(without(options, 'value'));
    this.#awaited = options.value;
    demand(this, 'value', this.#awaited ?? '', checkString);
    const column = this.attachChild(new VBox(), { silent: true });
    this.#bar = column.pack(new new.target.Bar());
    column.add(this.#deck);
    onArrowsAlong(
      this.#bar,
      () => 'horizontal',
      (way) => this.#move(way),
    );
    this.whileAttached(() =>
      Gui.of(this)!.on('settle', () => {
        this.#isBuilt = true;
        // Any change to the layout may be a tab that was hidden, disabled or brought back.
        this.#pickTabStop();
      }),
    );
    this.addShortcut('nextTab', () => this.#move(1));
    this.addShortcut('previousTab', () => this.#move(-1));
  }

  /** The name of the page that shows, or null with no pages. */
  get value(): string | null {
    return this.#value.value;
  }

  set value(name: string) {
    this.#demandName(name);
    this.#select(name, 'code');
  }

  get names(): string[] {
    return [...this.#tabs.keys()];
  }

  /** Returns the page. */
  addTab<Child extends Widget>(name: string, page: Child, text: TextSource = name): Child {
    demand(
      this,
      'name',
      name,
      (value) => checkString(value) ?? (this.#tabs.has(name) ? 'is taken. Give each tab its own.' : undefined),
    );
    const panel = new Bin({ accessibleRole: 'tabpanel' });
    const tab = new (this.constructor as typeof Tabs).Tab();
    tab.text = text;
    setOwnerDefaults(tab, { focusable: null });
    panel.accessibleName = liveStyle<string>(tab, 'text');
    panel.add(page);
    this.#tabs.set(name, tab);
    this.#deck.addState(name, panel);
    this.#bar.add(tab).on('click', (event) => this.#select(name, sourceOf(event)));
    if (this.value === null || name === this.#awaited) this.#showFirst(name);
    return page;
  }

  /** The page is left with no parent. */
  removeTab(name: string): void {
    const tab = this.getTab(name);
    const { names } = this;
    const index = names.indexOf(name);
    // The nearest that the player could have opened, the later ones first.
    const others = [...names.slice(index + 1), ...names.slice(0, index).reverse()];
    if (name === this.value) this.#select(others.find((other) => this.#isUsable(other)) ?? others[0] ?? null, 'code');
    // A handler may have removed it already.
    if (this.#tabs.get(name) !== tab) return;
    const panel = this.#deck.getState(name) as Bin;
    this.#tabs.delete(name);
    this.#bar.remove(tab);
    this.#deck.remove(panel);
    panel.clear();
  }

  /** The tab itself, to give it another text or an image, or to disable it. */
  getTab(name: string): Item {
    this.#demandName(name);
    return this.#tabs.get(name)!;
  }

  /** Sets `value`, and reports the change as the player's. */
  protected setValueAsPlayer(name: string): void {
    this.#demandName(name);
    this.#select(name, 'player');
  }

  #demandName(name: string): void {
    if (!this.#tabs.has(name)) demand(this, 'name', name, (value) => checkChoice(value, this.names, 'one of its tabs'));
  }

  /** It asks only about the tab itself, since the whole widget may be hidden or disabled for now. */
  #isUsable(name: string): boolean {
    return !isSetAside(this.#tabs.get(name)!);
  }

  #move(way: 1 | -1): void {
    const { value } = this;
    const from = [...this.#tabs].find(([, tab]) => tab.isFocused)?.[0] ?? value;
    const names = this.names.filter((name) => name === from || this.#isUsable(name));
    if (names.length) this.#select(names.at((names.indexOf(from!) + way) % names.length)!, 'player');
  }

  /** Opens a page because there was none, or because the `value` option asked for it. */
  #showFirst(name: string): void {
    this.#value.edit(() => {
      this.#show(name);
      if (!this.#isBuilt) this.#value.adopt();
    });
  }

  #select(name: string | null, source: ChangeSource): void {
    if (name === this.value) return;
    this.#awaited = undefined;
    this.#value.edit(() => {
      const hadFocus = [...this.#tabs.values()].some(({ isFocused }) => isFocused);
      this.#show(name);
      if (hadFocus && name !== null) this.#tabs.get(name)!.focus();
    }, source);
  }

  #show(open: string | null): void {
    this.#value.set(open);
    for (const [name, tab] of this.#tabs) tab.checked = name === open;
    this.#pickTabStop();
    this.#deck.state = open;
  }

  /** Only one tab can take focus, so that the Tab key goes on into the page. It is the open one, if that can be used. */
  #pickTabStop(): void {
    const { value } = this;
    const stop = value !== null && this.#isUsable(value) ? value : this.names.find((name) => this.#isUsable(name));
    const tab = stop === undefined ? undefined : this.#tabs.get(stop);
    if (tab === this.#tabStop) return;
    if (this.#tabStop) setOwnerDefaults(this.#tabStop, { focusable: null });
    if (tab) setOwnerDefaults(tab, { focusable: true });
    this.#tabStop = tab;
  }
}
