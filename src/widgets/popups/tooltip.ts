import type { Description } from '../../core/description.js';
import { withText } from '../../core/options.js';
import type { TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { demand } from '../../errors.js';
import { HintTrigger } from '../../kit/hint-trigger.js';
import { liveStyle } from '../../kit/styles.js';
import { checkWidget } from '../../kit/tree.js';
import { Label } from '../text/label.js';
import { adaptPopup } from './popup-rules.js';
import { Popup, type PopupOptions } from './popup.js';

export class TooltipText extends Label {
  static override themeKey = 'TooltipText';
  static override custom_wrap = true;
}

export interface TooltipStyles {
  get text(): string;
  set text(text: TextSource);
  /** Milliseconds that the pointer, or focus, must rest on the widget. */
  delay: number;
}

export interface TooltipOptions extends PopupOptions<never>, WithLiveText<TooltipStyles> {}

export interface Tooltip extends TooltipStyles {}

/** A hint that shows on hover, on focus and on a long press. It takes no input. */
export class Tooltip extends Popup<never> {
  static override themeKey = 'Tooltip';
  static override themeDefaults: ThemeDefaults = {
    Tooltip: {
      arrow_size: 7,
      content_padding: { horz: 12, vert: 8 },
      base_radius: 6,
      base_outline: '$muted',
      base_shadow: { color: '$shadow', blur: 8, y: 2 },
    },
  };
  static override styles: Styles = {
    text: { type: 'string', default: '', affects: 'group', live: true },
    delay: { type: 'size', default: 500, affects: 'group' },
  };
  static override custom_side: string = 'top';
  static override custom_anchor_alignment: string = 'center';
  static override custom_exclusive: boolean = false;
  static override custom_focusable: boolean | null = false;
  declare static custom_text?: TextSource;
  declare static custom_delay?: number;

  /** Shows `text`, until other content is added. */
  static Label: WidgetClass<Label> = TooltipText;

  readonly #trigger = new HintTrigger({
    delay: () => this.delay,
    show: (widget) => void this.open(widget),
    hide: (widget) => {
      if (this.anchor === widget) this.close();
    },
    description: liveStyle<string>(this, 'text'),
  });

  constructor(text?: TextSource, options?: Live<TooltipOptions>);
  constructor(options?: Live<TooltipOptions>);
  constructor(text?: TextSource | Live<TooltipOptions>, options?: Live<TooltipOptions>) {
    super(withText(text, options));
    this.forwardStyles(this.add(new new.target.Label()), { text: 'text' });
    adaptPopup(this, { takesInput: false });
  }

  /** One tooltip can serve many widgets. Returns a function that ends this. */
  attachTo(widget: Widget): () => void {
    demand(this, 'widget', widget, checkWidget);
    return this.#trigger.attachTo(widget);
  }

  protected override doDescribe(): Description {
    return { role: 'tooltip' };
  }
}
