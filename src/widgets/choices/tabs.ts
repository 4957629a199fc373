import type { Description } from '../../core/description.js';
import type { Handlers } from '../../core/event-types.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import { Widget, type WidgetClass, type WidgetOptions } from '../../core/widget.js';
import { checkChoice, checkString, demand } from '../../errors.js';
import { Bin } from '../containers/bin.js';
import { Deck } from '../containers/deck.js';
import { Flow } from '../containers/flow.js';
import { VBox } from '../containers/vbox.js';
import { type ChangeEvent, type ChangeEvents, type ChangeSource, consume, sourceOf } from '../controls/change.js';
import { Item } from '../controls/item.js';
import { without } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import { unmirrored } from '../controls/helpers.js';

export class Tab extends Item {
  static override themeKey = 'Tab';
  static override themeDefaults: ThemeDefaults = {
    Tab: {
      text_alignment: 'center',
      content_padding: { horz: 16, vert: 8 },
      base_radius: '$radius',
      text_color: '$muted',
      over_text_color: '$text',
      off_text_color: '$disabled',
    },
  };

  protected override doDescribe(): Description {
    return { role: 'tab', name: this.$unshownText, selected: this.checked };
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
  #value: string | null = null;
  #awaited: string | undefined;

  constructor(options: TabsOptions = {}) {
    super(without(options, 'value'));
    this.#awaited = options.value;
    demand(this, 'value', this.#awaited ?? '', checkString);
    const column = this.attachChild(new VBox(), { silent: true });
    this.#bar = column.pack(new new.target.Bar());
    column.add(this.#deck);
    this.#bar.on('action', (event) => {
      if ((event.action !== 'left' && event.action !== 'right') || event.defaultPrevented) return;
      consume(event);
      this.#move(unmirrored(this, event.action) === 'left' ? -1 : 1);
    });
    this.addShortcut('nextTab', () => this.#move(1));
    this.addShortcut('previousTab', () => this.#move(-1));
  }

  /** The name of the page that shows, or null with no pages. */
  get value(): string | null {
    return this.#value;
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
    const panel = new Bin({ accessibleRole: 'tabpanel', accessibleName: name });
    const tab = new (this.constructor as typeof Tabs).Tab();
    Object.assign(tab, { text, focusable: null });
    panel.add(page);
    this.#tabs.set(name, tab);
    this.#deck.addState(name, panel);
    this.#bar.add(tab).on('click', (event) => this.#select(name, sourceOf(event)));
    tab.on('repack', () => (panel.accessibleName = tab.text));
    if (this.#value === null || name === this.#awaited) this.#show(name);
    return page;
  }

  /** The page is left with no parent. */
  removeTab(name: string): void {
    const tab = this.getTab(name);
    const { names } = this;
    const index = names.indexOf(name);
    if (name === this.#value) this.#select(names[index + 1] ?? names[index - 1] ?? null, 'code');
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

  #demandName(name: string): void {
    if (!this.#tabs.has(name)) demand(this, 'name', name, (value) => checkChoice(value, this.names, 'one of its tabs'));
  }

  #move(way: number): void {
    const names = this.names.filter(
      (name) => name === this.#value || (this.#tabs.get(name)!.isEnabled && !this.#tabs.get(name)!.isHidden),
    );
    if (names.length) this.#select(names.at((names.indexOf(this.#value!) + way) % names.length)!, 'player');
  }

  #select(value: string | null, source: ChangeSource): void {
    const previous = this.#value;
    if (value === previous) return;
    this.#awaited = undefined;
    const hadFocus = this.#tabs.get(previous!)?.isFocused;
    this.#show(value);
    if (hadFocus) this.#tabs.get(value!)?.focus();
    this.emit('change', { value, previous, source });
  }

  /** Only the chosen tab can take focus, so that Tab goes on into the page. */
  #show(value: string | null): void {
    this.#value = value;
    for (const [name, tab] of this.#tabs)
      Object.assign(tab, { checked: name === value, focusable: name === value || null });
    this.#deck.state = value;
  }
}
