import type { WidgetState } from '../../core/node.js';
import type { ResolvedStateStyle } from '../../core/style/types.js';
import type { Widget } from '../../core/widget.js';
import type { Insets } from '../../geometry/insets.js';
import type { ChildPlace } from '../../kit/child-slot.js';
import type { Appearance } from '../../paint/appearance.js';
import { controlParts } from './fittings.js';
import { looksOf, NO_STATES } from './looks.js';
import type { Surface } from './surface.js';

/** The protected members of Surface that its parts use. */
interface SurfaceTools {
  getContent(): Widget | null;
  setContent(content: Widget, options?: { silent?: boolean }): void;
  clearContent(): void;
  resolveStateStyles(): readonly ResolvedStateStyle[];
}

const surfaceToolsOf = (surface: Surface) => surface as unknown as SurfaceTools;

class ContentPlace implements ChildPlace {
  readonly #tools: SurfaceTools;

  constructor(surface: Surface) {
    this.#tools = surfaceToolsOf(surface);
  }

  get child(): Widget | null {
    return this.#tools.getContent();
  }

  add<Child extends Widget>(child: Child, options?: { silent?: boolean }): Child {
    this.#tools.setContent(child, options);
    return child;
  }

  clear(): void {
    this.#tools.clearContent();
  }
}

/** For a ChildSlot: the place inside a surface's `contentPadding`, which the surface lays out. */
export const contentOf = (surface: Surface): ChildPlace => new ContentPlace(surface);

/** What a surface's styles make its background in a state, for drawing something to match, such as an arrow. */
export const appearanceOf = (surface: Surface, state: WidgetState = 'base'): Appearance =>
  looksOf(surfaceToolsOf(surface).resolveStateStyles(), NO_STATES).appearances[state];

/** The insets of a surface's content, with the room that its parts take. */
export const contentRoomOf = (surface: Surface): Insets => controlParts.get(surface)?.insets ?? surface.$paddingInsets;
