import type { Description } from '../../core/description.js';
import type { FocusShape } from '../../core/focus-ring.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import type { SelectionMode } from '../../kit/selection.js';
import { Item } from '../controls/item.js';
import { ScrollPane } from '../scrolling/scroll-pane.js';
import { ListRows } from './list-rows.js';

/** The cell of one item. Its foreground is what `createItem` made. */
export class ListItem extends Item {
  static override themeKey = 'ListItem';
  // The content may be any widget, whose colours must stay readable, so selection keeps clear of the accent.
  static override themeDefaults: ThemeDefaults = {
    ListItem: {
      checked_color: '$control',
      checked_outline: '$link',
      checked_outline_width: 2,
      checked_text_color: null,
    },
  };
  static override custom_cursor: string | null = null;
  static override custom_propagate_mouse_events: boolean = true;

  protected override doDescribe(): Description {
    const rows = this.parent;
    if (!(rows instanceof ListRows)) return { role: 'listitem', position: 1, setSize: 1 };
    const place = { position: rows.indexOf(this) + 1, setSize: rows.itemCount };
    return rows.selects ? { role: 'option', selected: this.checked, ...place } : { role: 'listitem', ...place };
  }

  /** A ring outside it would lie over its neighbours, and be cut by the list's edge. */
  protected override doShapeFocus(width: number, height: number): FocusShape | null {
    const shape = super.doShapeFocus(width, height);
    return shape && { ...shape, ...inset(width, height, insetsOf(4)), radius: 2 };
  }
}

export class GridItem extends ListItem {
  static override themeKey = 'GridItem';
  static override themeDefaults: ThemeDefaults = {
    GridItem: { text_alignment: 'center', content_padding: 4, base_color: '$control_off', over_color: '$control' },
  };
}

export class ListPane extends ScrollPane {
  selectionMode: SelectionMode = 'none';

  protected override doDescribe(): Description {
    const { selectionMode } = this;
    return selectionMode === 'none'
      ? { role: 'list' }
      : { role: 'listbox', multiselectable: selectionMode === 'multiple' };
  }
}
