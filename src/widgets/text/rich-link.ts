import type { Description } from '../../core/description.js';
import type { WidgetState } from '../../core/node.js';
import { Widget } from '../../core/widget.js';
import { boxOf, holdsPoint, makeBox, type Rect, rectOf, unite } from '../../geometry/rect.js';

/** What makes part of a rich label a control. The label draws it. */
export class RichLink extends Widget {
  static override themeKey = 'RichLink';
  static override custom_cursor: string | null = 'pointer';
  static override custom_focusable: boolean | null = true;
  static override custom_solid: boolean | null = true;

  target = '';
  text = '';
  /** Where it starts in the label's text. */
  start = 0;
  isLit = false;
  /** One for each part of a line that it covers, in the label's coordinates. */
  fragments: Rect[] = [];

  get bounds(): Rect {
    return rectOf(this.fragments.reduce((box, fragment) => unite(box, boxOf(fragment)), makeBox()));
  }

  protected override doChangeState(state: WidgetState): void {
    this.isLit = state !== 'base' && state !== 'off';
    this.parent?.redraw();
  }

  protected override isUnderMouse(localX: number, localY: number): boolean {
    const { bounds } = this;
    return this.fragments.some((fragment) => holdsPoint(fragment, localX + bounds.x, localY + bounds.y));
  }

  protected override doDescribe(): Description {
    return { role: 'link', name: this.text };
  }
}
