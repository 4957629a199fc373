import { type AddedProperty, defineField, isOfGameClass } from '../core/style/added-property.js';
import type { Widget } from '../core/widget.js';
import { checkFunction, demand } from '../errors.js';

export interface OptionAccess<Owner extends Widget, Value> {
  get(owner: Owner): Value | undefined;
  set(owner: Owner, value: Value | undefined): void;
}

/** For `static addedProperties`: makes an option that takes a function, or `undefined`, settable later. */
export function functionOption<Owner extends Widget, Value>(
  name: string,
  access: OptionAccess<Owner, Value>,
): AddedProperty {
  return {
    configurable: true,
    get() {
      return access.get(this as Owner);
    },
    set(value) {
      // Games hang their own data on their subclasses. What is no function must be that.
      if (typeof value !== 'function' && value !== undefined && isOfGameClass(this)) {
        defineField(this, name, value);
        return;
      }
      if (value !== undefined) demand(this, name, value, checkFunction);
      access.set(this as Owner, value as Value | undefined);
    },
  };
}
