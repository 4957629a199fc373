import { type AddedProperty, defineField, isOfGameClass } from '../core/style/added-property.js';
import type { Widget } from '../core/widget.js';
import type { OptionAccess } from './function-option.js';

/**
 * For `static addedProperties`: a property whose values cannot be told from a subclass's own data. In a subclass with no
 * `themeKey` of its own, the name is free for such data unless `hasOptedIn` says that the widget was made to use the property.
 */
export function optInProperty<Owner extends Widget, Value>(
  name: string,
  hasOptedIn: (owner: Owner) => boolean,
  access: OptionAccess<Owner, Value>,
): AddedProperty {
  const isOurs = (widget: Widget) => hasOptedIn(widget as Owner) || !isOfGameClass(widget);
  return {
    configurable: true,
    get() {
      return isOurs(this) ? access.get(this as Owner) : undefined;
    },
    set(value) {
      if (isOurs(this)) access.set(this as Owner, value as Value | undefined);
      else defineField(this, name, value);
    },
  };
}
