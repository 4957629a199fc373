import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import { withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WideCustoms, WithLiveText } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { checkPositive, UsageError } from '../../errors.js';
import { type Anchor, checkAnchor, SHARES } from '../../geometry/alignment.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import type { Rect } from '../../geometry/rect.js';
import { Gui } from '../../gui/gui.js';
import { demandGui } from '../../kit/tree.js';
import { VBox } from '../containers/vbox.js';
import { Holder } from '../foundation/holder.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { Label } from '../text/label.js';
import { FloatingLayer, NOTICE_LAYER } from './floating-layer.js';

export class ToastText extends Label {
  static override themeKey = 'ToastText';
  static override custom_wrap = true;
}

export interface ToastStyles {
  get text(): string;
  set text(text: TextSource);
  /** Milliseconds that it shows for. With null, it stays until it is closed. */
  duration: number | null;
  /** The part of the screen where it, and others that name the same, stack up. */
  corner: Anchor;
}

export interface ToastEvents extends WidgetEvents {
  close: GuiEvent;
}

export interface ToastOptions extends SurfaceOptions, WithLiveText<ToastStyles>, Handlers<ToastEvents> {}

/** The others wait their turn. */
const MOST_SHOWN = 4;
const WIDEST = 420;
const MARGIN = 12;

class ToastColumn extends VBox {
  readonly $screenMargin = MARGIN;
  readonly #corner: Anchor;

  constructor(corner: Anchor) {
    super({ defaultCellSize: 0, cellAlignment: corner, focusable: false });
    this.#corner = corner;
  }

  $floatIn(screen: Rect): Rect {
    const area = inset(screen.width, screen.height, insetsOf(MARGIN));
    const width = Math.max(this.claimedWidth, Math.min(area.width, WIDEST));
    const height = this.claimHeightAt(width);
    const [share, down] = SHARES[this.#corner];
    const across = this.isRightToLeft ? 1 - share! : share!;
    return { x: area.x + (area.width - width) * across, y: area.y + (area.height - height) * down!, width, height };
  }
}

const columnsIn = /*#__PURE__*/ new WeakMap<Gui, Map<Anchor, ToastColumn>>();

export interface Toast extends ToastStyles {}

/** A notice that goes by itself. It takes no input, and a screen reader says its text. */
export class Toast extends (Holder as typeof Holder & WideCustoms<ToastStyles>) {
  static override themeKey = 'Toast';
  static override themeDefaults: ThemeDefaults = {
    Toast: {
      padding: 4,
      content_padding: { horz: 18, vert: 12 },
      base_color: '$panel',
      base_outline: '$muted',
      base_radius: '$radius',
      base_shadow: { color: '$shadow', blur: 12, y: 4 },
    },
    'Toast.danger': { base_outline: '$danger', base_outline_width: 2 },
  };
  static override events: readonly string[] = ['close'];
  static override styles: Styles = {
    text: { type: 'string', default: '', affects: 'group', live: true },
    duration: { type: checkPositive, default: null, affects: 'group' },
    corner: { type: checkAnchor, default: 'bottom', affects: 'group' },
  };

  static override custom_duration: number | null = 4000;

  /** Shows `text`, until other content is added. */
  static Label: WidgetClass<Label> = ToastText;

  declare readonly eventTypes: ToastEvents;
  onClose?(event: GuiEvent): unknown;

  #column: ToastColumn | null = null;
  #stopTimer: (() => void) | undefined;

  constructor(text?: TextSource, options?: ToastOptions);
  constructor(options?: ToastOptions);
  constructor(text?: TextSource | ToastOptions, options?: ToastOptions) {
    super(withText(text, options));
    const label = new new.target.Label();
    this.setContent(label, { silent: true });
    this.forwardStyles(label, { text: 'text' });
    this.on('detach', () => this.close());
  }

  get isOpen(): boolean {
    return this.#column !== null;
  }

  /** Opening one that is open starts its time again. */
  open(gui: Gui): void {
    demandGui(this, gui);
    if (Gui.of(this) !== gui) this.close();
    if (!this.#column) {
      if (this.parent) throw new UsageError(this, 'it already has a parent. A toast is opened, and not added.');
      const columns = columnsIn.get(gui) ?? new Map<Anchor, ToastColumn>();
      if (!columns.get(this.corner)?.isAttached) {
        columnsIn.set(gui, columns.set(this.corner, new ToastColumn(this.corner)));
        gui.add(new FloatingLayer(false), NOTICE_LAYER).add(columns.get(this.corner)!);
      }
      const column = columns.get(this.corner)!;
      this.collapsed = column.childCount >= MOST_SHOWN;
      column.add(this);
      this.#column = column;
    }
    if (!this.collapsed) this.#start();
  }

  close(): void {
    const column = this.#column;
    if (!column) return;
    this.#column = null;
    this.#stopTimer?.();
    if (this.parent === column) column.remove(this);
    const next = column.children[MOST_SHOWN - 1] as Toast | undefined;
    if (next?.collapsed) next.#start();
    if (!column.childCount) (column.parent as FloatingLayer | null)?.dispose();
    this.emit('close', {});
  }

  #start(): void {
    const gui = Gui.of(this);
    this.collapsed = false;
    this.#stopTimer?.();
    this.#stopTimer = this.duration === null ? undefined : gui?.after(this.duration, () => this.close());
    const words = this.accessibleName ?? this.text;
    if (words) gui?.announce(words);
  }
}
