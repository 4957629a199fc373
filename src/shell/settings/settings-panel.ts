import { without } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live } from '../../core/style/types.js';
import { Widget, type WidgetClass, type WidgetOptions } from '../../core/widget.js';
import { checkChoice, demand } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import { liveWordsFor } from '../../kit/library-texts.js';
import { setOwnerDefaults } from '../../kit/styles.js';
import { Dropdown } from '../../widgets/choices/dropdown.js';
import { KeyBinder } from '../../widgets/choices/key-binder.js';
import { Tabs } from '../../widgets/choices/tabs.js';
import { Grid } from '../../widgets/containers/grid.js';
import { WrappingRow } from '../../widgets/containers/wrapping-row.js';
import { Form } from '../../widgets/editing/form.js';
import { ScrollBox } from '../../widgets/scrolling/scroll-box.js';
import { Label } from '../../widgets/text/label.js';
import { Checkbox } from '../../widgets/toggles/checkbox.js';
import { Switch } from '../../widgets/toggles/switch.js';
import { Slider } from '../../widgets/values/slider.js';
import { Stepper } from '../../widgets/values/stepper.js';
import { bind } from '../bind.js';
import type { KeyOption, SettingOption } from './option.js';
import { Settings } from './settings.js';
import { type StockLabel, wordsOfName } from './stock-options.js';

export class SettingLabel extends Label {
  static override themeKey = 'SettingLabel';
  static override custom_alignment: Alignment = 'left';
  static override custom_wrap = true;
  /** Its control has the same name. */
  static override custom_accessible_role = 'none';
}

export class SettingsGrid extends Grid {
  static override themeKey = 'SettingsGrid';
  static override themeDefaults: ThemeDefaults = { SettingsGrid: { cell_padding: 12 } };
}

export interface SettingsPanelOptions extends WidgetOptions {
  /** The sections to show, in this order. The default is all. `''` is that of the options that name none. */
  sections?: readonly string[];
  /** Makes the control for an option, which the panel then binds. With `undefined`, it has the usual one. */
  makeControl?: (name: string, option: SettingOption) => Widget | undefined;
}

/** Beyond this many steps, a slider is quicker than two buttons. */
const MOST_STEPPER_STEPS = 10;

function controlFor(option: SettingOption): Widget | undefined {
  if (option.type === 'boolean') return new Switch();
  if (option.type === 'choice') return new Dropdown();
  if (option.type === 'key') return new KeyBinder({ device: option.device, allowMouse: option.device === 'keyboard' });
  if (option.type === 'string') return new Form({ sizeHint: [120, 38] });
  if (option.type === 'data') return undefined;
  const { min, max, step = 0, text = '{value}' } = option;
  if (min === undefined || max === undefined) return new Form({ sizeHint: [120, 38], inputMode: 'decimal' });
  return (max - min) / step > MOST_STEPPER_STEPS ? new Slider({ text, length: 110 }) : new Stepper({ text });
}

/** A bound control for each option of a Settings, on a tab for each section. It scrolls where it lacks room. */
export class SettingsPanel extends Widget {
  static override themeKey = 'SettingsPanel';
  static override themeDefaults: ThemeDefaults = { SettingsPanel: { size_hint: [0, 260] } };
  static override ownOptions: readonly string[] = ['sections', 'makeControl'];

  static Label: WidgetClass<Label> = SettingLabel;
  static Grid: WidgetClass<Grid> = SettingsGrid;

  /** The tabs, whose values are the ids of the sections. Null with only one section. */
  readonly tabs: Tabs | null;
  readonly #controls = new Map<string, Widget>();

  constructor(
    settings: Pick<Settings, 'options' | 'sections'>,
    options: Live<SettingsPanelOptions, 'sections' | 'makeControl'> = {},
  ) {
    super(without(options, 'sections', 'makeControl'));
    demand(this, 'settings', settings, (value) => (value instanceof Settings ? undefined : 'is not a Settings.'));
    const rows = Object.entries(settings.options).flatMap(([name, option]) => {
      const { section = '' } = option;
      const isShown = !option.hidden && (options.sections?.includes(section) ?? true);
      const control = isShown && (options.makeControl?.(name, option) ?? controlFor(option));
      return control ? { name, option, section, control: bind(control, (settings as Settings).option(name)) } : [];
    });
    const known = [...new Set(rows.map(({ section }) => section))];
    const { sections = known } = options;
    for (const section of sections)
      demand(this, 'section', section, (value) => checkChoice(value, known, 'one of its sections'));
    const tabs = (this.tabs = sections.length > 1 ? this.attachChild(new Tabs(), { silent: true }) : null);

    for (const section of sections) {
      const page = new ScrollBox();
      const grid = Object.assign(page.add(new new.target.Grid()), { defaultRowHeight: 0 });
      grid.setColWidth(0, 0);
      let lastRow: string | undefined;
      for (const { name, option, control } of rows.filter((row) => row.section === section)) {
        const { row } = option as KeyOption;
        this.#addRow(grid, name, option, control, row !== undefined && row === lastRow);
        lastRow = row;
      }
      const title = settings.sections[section] ?? this.#titleOf(section);
      if (tabs) tabs.addTab(section, page, title);
      else this.attachChild(page, { silent: true });
    }
  }

  /** The control of an option. */
  getControl(name: string): Widget {
    demand(this, 'name', name, (value) => checkChoice(value, [...this.#controls.keys()], 'one of its options'));
    return this.#controls.get(name)!;
  }

  #titleOf(section: string): TextSource {
    if (section === 'controls') return liveWordsFor(this, 'controls');
    return section ? wordsOfName(section) : liveWordsFor(this, 'general');
  }

  #addRow(grid: Grid, name: string, option: SettingOption, control: Widget, sharesRow: boolean): void {
    const { label = wordsOfName(name) } = option;
    const { libraryKey } = label as Partial<StockLabel>;
    const text: TextSource = libraryKey ? liveWordsFor(this, libraryKey) : label;
    const helpId = `settings.${name}`;
    const usual = { accessibleName: text, helpId, alignment: control instanceof Checkbox ? 'right' : 'fill horz' };
    setOwnerDefaults(control, usual);
    this.#controls.set(name, control);
    if (sharesRow) return addBeside(grid, control);
    const row = grid.numRows;
    const caption = grid.add(
      row,
      0,
      Object.assign(new (this.constructor as typeof SettingsPanel).Label(), { text, helpId }),
    );
    grid.add(row, 1, control);
    if (control instanceof Checkbox) control.addProxy(caption);
  }
}

/** Puts a control beside that of the grid's last row. */
function addBeside(grid: Grid, control: Widget): void {
  const row = grid.numRows - 1;
  const first = grid.childAt(row, 1)!;
  const pair = grid.add(row, 1, new WrappingRow({ cellPadding: 8 }));
  pair.add(first);
  pair.add(control);
}
