import type { Description } from '../../core/description.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { ChildSlot } from '../../kit/child-slot.js';
import { setOwnerCollapsed } from '../../kit/overrides.js';
import { HRule } from '../display/rule.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { Label } from '../text/label.js';
import { Bin } from './bin.js';
import { Frame } from './frame.js';
import { VBox } from './vbox.js';

export interface PanelStyles {
  get title(): string;
  set title(title: TextSource);
  /** The gap on each side of the line under the title. */
  spacing: number;
}

export interface PanelOptions extends SurfaceOptions, WithLiveText<PanelStyles> {}

export class PanelTitle extends Label {
  static override themeKey = 'PanelTitle';
  static override themeDefaults: ThemeDefaults = { PanelTitle: { font_size: '$title_size', bold: true } };
  static override custom_wrap = true;
  static override custom_accessible_role: string | null = 'heading';
}

export class PanelRule extends HRule {
  static override themeKey = 'PanelRule';
  static override themeDefaults: ThemeDefaults = { PanelRule: { thickness: 2 } };
}

export interface Panel extends PanelStyles {}

/** A frame with a title over its child. */
export class Panel extends Frame {
  static override themeKey = 'Panel';
  static override themeDefaults: ThemeDefaults = { Panel: { spacing: 10 } };
  static override styles: Styles = {
    title: { type: 'string', default: '', affects: 'group', live: true },
    spacing: { type: 'size', default: 0 },
  };
  declare static custom_title?: TextSource;
  declare static custom_spacing?: number;

  static Title: WidgetClass<Label> = PanelTitle;
  static Rule: WidgetClass = PanelRule;

  readonly #head = new VBox();

  constructor(options?: Live<PanelOptions>) {
    super(options);
    const body = new Bin();
    const column = ChildSlot.of(this).wrap(new VBox(), body);
    column.pack(this.#head);
    column.add(body);
    this.forwardStyles(this.#head.pack(new new.target.Title()), { text: 'title' });
    this.#head.pack(new new.target.Rule());
    for (const box of [column, this.#head]) this.forwardStyles(box, { cellPadding: 'spacing' });
  }

  protected override doRestyle(): void {
    super.doRestyle();
    setOwnerCollapsed(this.#head, !this.title);
  }

  protected override doDescribe(): Description {
    return { role: 'group', name: this.title };
  }
}
