import type { Widget } from '../../core/widget.js';
import { toolsOf } from '../../kit/tools.js';
import type { ListItem } from './list-item.js';

/** What takes no focus itself, from `widget` down, in tree order. A control hears of its own focus. */
function passiveWidgetsIn(widget: Widget): Widget[] {
  return widget.focusable ? [] : [widget, ...widget.children.flatMap(passiveWidgetsIn)];
}

/**
 * A game sees only the content of a cell, so that hears `focus` and `unfocus` for it, and can show a tooltip. Where a
 * part of the content has a description, as a tooltip gives it, the first such part hears them too.
 */
export function relayFocusToContent(cell: ListItem): void {
  let hearers: Widget[] = [];
  // The cell has played any cue already, and none plays for code.
  const tell = (type: string) => hearers.forEach((widget) => toolsOf(widget).emit(type, { source: 'code' }));
  cell.on('focus', () => {
    const content: Widget | null = cell.foreground;
    const passive = content ? passiveWidgetsIn(content) : [];
    const described = passive.find(({ accessibleDescription }) => accessibleDescription !== null);
    hearers = passive.filter((widget) => widget === content || widget === described);
    tell('focus');
  });
  cell.on('unfocus', () => {
    tell('unfocus');
    hearers = [];
  });
}
