import type { Gui } from '../../gui/gui.js';
import type { BooleanOption, ChoiceOption } from '../settings/option.js';
import { labelOf } from '../settings/stock-options.js';
import { setPadFamily } from './input-hints.js';
import type { PadFamily } from './pad-family.js';

/** Lets the player say what their pad's buttons look like, for one that passes itself off as another. */
export const padFamilyOption = (more?: Partial<ChoiceOption<string>>): ChoiceOption<string> => ({
  type: 'choice',
  label: labelOf('padFamily'),
  section: 'controls',
  default: 'auto',
  choices: [
    { value: 'auto', label: 'Auto' },
    { value: 'xbox', label: 'Xbox' },
    { value: 'playstation', label: 'PlayStation' },
    { value: 'nintendo', label: 'Nintendo' },
    { value: 'generic', label: 'Generic' },
  ],
  apply: (family, gui) => setPadFamily(gui, family === 'auto' ? null : (family as PadFamily)),
  ...more,
});

const swapped = /*#__PURE__*/ new WeakSet<Gui>();
const OTHER_BUTTON: Readonly<Record<string, string>> = { PadA: 'PadB', PadB: 'PadA' };

function swapAcceptAndBack(isSwapped: boolean, gui: Gui): void {
  if (isSwapped === swapped.has(gui)) return;
  if (!swapped.delete(gui)) swapped.add(gui);
  const { accept, back } = gui.input.bindings;
  const swap = (bindings: readonly string[]) => bindings.map((binding) => OTHER_BUTTON[binding] ?? binding);
  gui.input.bindings = { accept: swap(accept), back: swap(back) };
}

/** Makes the right face button accept, and the bottom one go back, as on Nintendo's consoles. */
export const swapAcceptOption = (more?: Partial<BooleanOption>): BooleanOption => ({
  type: 'boolean',
  label: labelOf('swapAccept'),
  section: 'controls',
  default: false,
  apply: swapAcceptAndBack,
  ...more,
});
