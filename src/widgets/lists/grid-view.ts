import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { checkPositive } from '../../errors.js';
import type { Label } from '../text/label.js';
import { GridItem, type ListItem } from './list-item.js';
import { ListView, type ListViewOptions, type OwnListOptions, ROW_STYLES } from './list-view.js';

export interface GridViewStyles {
  /** There are as many columns as fit, and they share the spare room. */
  itemWidth: number;
}

export interface GridViewOptions<Content extends Widget = Label, Item = unknown>
  extends ListViewOptions<Content, Item>, Partial<GridViewStyles> {}

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface GridView<Content extends Widget = Label, Item = unknown> extends GridViewStyles {}

/** A list view whose items lie side by side, in rows. */
export class GridView<Content extends Widget = Label, Item = unknown> extends ListView<Content, Item> {
  static override themeKey = 'GridView';
  static override themeDefaults: ThemeDefaults = { GridView: { cell_padding: 4 } };
  static override styles: Styles = { itemWidth: { type: checkPositive, default: 64 } };
  declare static custom_item_width?: number;

  static override Item: WidgetClass<ListItem> = GridItem;

  constructor(options?: Live<GridViewOptions<Content, Item>, OwnListOptions>) {
    super(options);
    this.forwardStyles(this.pane.child!, { ...ROW_STYLES, itemWidth: 'itemWidth' });
  }
}
