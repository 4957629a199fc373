import type { GuiEvent } from '../core/event-types.js';
import type { Group } from '../core/node.js';
import type { AttachOptions } from '../core/tree.js';
import type { Widget } from '../core/widget.js';
import type { Alignment } from '../geometry/alignment.js';
import type { Rect, Size } from '../geometry/rect.js';
import type { ImageSource } from '../platform.js';
import type { Font, FontSpec } from '../text/font.js';

/** The protected tools of `Widget`, which documents them. */
export interface WidgetTools {
  attachChild<Child extends Widget>(child: Child, options?: AttachOptions): Child;
  detachChild(child: Widget): void;
  placeChild(child: Widget, cell: Rect, cellAlignment?: Alignment): void;
  setGroup(child: Widget, group: Group): void;
  restyle(): void;
  regroup(): void;
  emit(type: string, detail: object, options?: { bubbles?: boolean }): GuiEvent;
  whileAttached(start: () => () => void): () => void;
  startTimer(interval: number, run: (elapsed: number) => void): () => void;
  setStyles(values: Readonly<Record<string, unknown>>): void;
  forwardStyles(descendant: Widget, names: Readonly<Record<string, string>>): void;
  getFont(spec: FontSpec): Font;
  measureImage(image: ImageSource): Size | null;
}

/** Gives a part the protected tools of the widget that owns it. TypeScript keeps those from any class but a subclass. */
export const toolsOf = (owner: Widget): WidgetTools => owner as unknown as WidgetTools;
