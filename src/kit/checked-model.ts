import type { EventDetail } from '../core/event-types.js';
import { bubble, demandEvent } from '../core/events.js';
import { NODE } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import type { ChangeEvent, ChangeSource } from './change.js';
import { ValueModel } from './value-model.js';

/** What makes toggles exclude each other, as radio buttons do. */
export interface ExclusiveGroup {
  /** The toggles to uncheck when this one is checked. */
  rivals(): readonly CheckedModel[];
  /** Runs `report`, which unchecks the rivals and sends this toggle's events, and may then send the group's own. */
  around?(report: () => void, source: ChangeSource): void;
}

/** Whether a widget is checked, kept in its `checked` style. Each change emits `toggle`, and then `change`. */
export class CheckedModel extends ValueModel<boolean> {
  /** In a group, a click only checks. */
  group: ExclusiveGroup | null = null;

  constructor(owner: Widget) {
    super(owner, { style: 'checked' });
    demandEvent(owner[NODE], 'toggle');
  }

  /** Does what a click should. */
  takeClick(source: ChangeSource): void {
    this.set(this.group ? true : !this.value, source);
  }

  protected override report(change: EventDetail<ChangeEvent<boolean>>): void {
    const { value: checked, source } = change;
    const { group } = this;
    const report = () => {
      if (checked) for (const rival of group?.rivals() ?? []) rival.set(false, source);
      bubble([this.owner[NODE]], 'toggle', { checked, source });
      super.report(change);
    };
    if (group?.around) group.around(report, source);
    else report();
  }
}
