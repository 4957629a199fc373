import type { Widget } from './widget.js';

/** What a screen reader says about a widget. The names and values are those of WAI-ARIA. */
export interface Description {
  /** An ARIA role such as `'button'` or `'slider'`, or `'text'` for plain text. */
  readonly role: string;
  /** The default is the text of the widget's descendants. */
  readonly name?: string;
  readonly description?: string;
  readonly value?: number;
  readonly min?: number;
  readonly max?: number;
  /** The value in words, such as "Hard" or "40%". */
  readonly valueText?: string;
  readonly checked?: boolean | 'mixed';
  readonly pressed?: boolean;
  readonly selected?: boolean;
  readonly expanded?: boolean;
  /** A heading's rank. The default is 1. */
  readonly level?: number;
  readonly orientation?: 'horizontal' | 'vertical';
  readonly hasPopup?: 'menu' | 'listbox' | 'dialog';
  /** The widget that a combobox opens, or that a scroll bar moves. */
  readonly controls?: Widget;
  /** For a combobox that is typed into. */
  readonly autocomplete?: 'list';
  /** An item's place, from 1, in a set that is not all there. */
  readonly position?: number;
  readonly setSize?: number;
  /** A row's place, from 1, in a grid that is not all there, and how many rows such a grid has. */
  readonly rowIndex?: number;
  readonly rowCount?: number;
  /** For the header of the column that a grid is sorted by. */
  readonly sort?: 'ascending' | 'descending';
  readonly invalid?: boolean;
  readonly readOnly?: boolean;
  readonly multiline?: boolean;
  readonly multiselectable?: boolean;
}
