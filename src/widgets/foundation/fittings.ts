import type { Widget } from '../../core/widget.js';
import type { ControlParts } from './control-parts.js';
import type { Fade } from './fade.js';
import type { StateLook } from './state-look.js';

// Where a surface finds the parts that have been fitted to it. A plain button has none, and so carries nothing for them.

export const stateLooks = /*#__PURE__*/ new WeakMap<Widget, StateLook>();

export const controlParts = /*#__PURE__*/ new WeakMap<Widget, ControlParts>();

/** The latest fade of each surface that has had one. */
export const fades = /*#__PURE__*/ new WeakMap<Widget, Fade>();
