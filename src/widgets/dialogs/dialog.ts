import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import { isReadable, type TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Live, Styles, WithLiveText } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { Gui } from '../../gui/gui.js';
import { offerBack } from '../../kit/back-offers.js';
import { ChildSlot } from '../../kit/child-slot.js';
import { consume } from '../../kit/input.js';
import { floatOverGui } from '../../kit/layout.js';
import { setOwnerCollapsed } from '../../kit/overrides.js';
import { Presenter } from '../../kit/presenter.js';
import { descendantsOf } from '../../kit/tree.js';
import { SHOW_STYLES, type ShowStyles } from '../../kit/showing.js';
import type { Color } from '../../paint/color.js';
import { Frame } from '../containers/frame.js';
import type { HBox } from '../containers/hbox.js';
import { VBox } from '../containers/vbox.js';
import { WrappingRow } from '../containers/wrapping-row.js';
import type { Button } from '../controls/button.js';
import { contentInsetsOf } from '../foundation/readers.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { FittedScrollBox } from '../scrolling/fitted-scroll-box.js';
import { Label } from '../text/label.js';
import { Backdrop } from './backdrop.js';
import { COLUMN_STYLES, DialogButton, DialogButtons, DialogText, DialogTitle, MESSAGE_STYLES } from './dialog-parts.js';

export interface DialogStyles extends ShowStyles {
  /** The message, shown while the content is a Label. */
  get text(): string;
  set text(text: TextSource);
  get title(): string;
  set title(text: TextSource);
  /** What dims the rest of the canvas. With null, it is still modal. */
  backdropColor: Color;
  dismissOnOutsideClick: boolean;
  /** Whether Escape, or the pad's back button, closes it. */
  dismissOnBack: boolean;
  /** The gap between the title, the content and the buttons. */
  spacing: number;
  /** The widest that the dialog grows to keep text on one line. Its claim can still be more. */
  maxPreferredWidth: number;
}

export interface DialogCloseEvent<Response = unknown> extends GuiEvent {
  readonly response: Response | undefined;
  /** Whether `preventDefault()` keeps the dialog open. It cannot where the dialog was removed or its GUI destroyed. */
  readonly cancelable: boolean;
}

export interface DialogEvents<Response = unknown> extends WidgetEvents {
  open: GuiEvent;
  close: DialogCloseEvent<Response>;
}

export interface DialogOptions<Response = unknown>
  extends SurfaceOptions, WithLiveText<DialogStyles>, Handlers<DialogEvents<Response>> {
  /** Any widget, in place of the message. */
  content?: Widget;
}

/** On a screen too small even for this, the dialog scales down. */
const LEAST_BODY_HEIGHT = 48;

const TITLE_STYLES = { text: 'title' };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Dialog<Response = unknown> extends DialogStyles {}

/**
 * A modal frame with an optional title, content and a row of buttons.
 *
 * @example
 * const dialog = new Dialog<'save' | 'discard'>('You have changes.');
 * dialog.addButton('Save', 'save');
 * dialog.addButton('Discard', 'discard');
 * const choice = await dialog.open(gui);
 */
export class Dialog<Response = unknown> extends Frame {
  static override themeKey = 'Dialog';
  static override themeDefaults: ThemeDefaults = {
    Dialog: {
      show_duration: 160,
      padding: 16,
      content_padding: 24,
      spacing: 14,
      size_hint: [280, 0],
      backdrop_color: '$backdrop',
      base_shadow: { color: '$shadow', blur: 32, y: 12 },
    },
  };
  static override events: readonly string[] = ['open', 'close'];
  static override ownOptions: readonly string[] = ['content'];
  static override styles: Styles = {
    ...SHOW_STYLES,
    text: { type: 'string', default: '', affects: 'group', live: true },
    title: { type: 'string', default: '', affects: 'group', live: true },
    backdropColor: { type: 'color', default: '#00000080', affects: 'group' },
    dismissOnOutsideClick: { type: 'boolean', default: false, affects: 'group' },
    dismissOnBack: { type: 'boolean', default: true, affects: 'group' },
    spacing: { type: 'size', default: 0, affects: 'group' },
    maxPreferredWidth: { type: 'size', default: 480 },
  };
  static override custom_solid: boolean | null = true;
  declare static custom_show_duration?: number;
  declare static custom_text?: TextSource;
  declare static custom_title?: TextSource;
  declare static custom_backdrop_color?: Color;
  declare static custom_dismiss_on_outside_click?: boolean;
  declare static custom_dismiss_on_back?: boolean;
  declare static custom_spacing?: number;
  declare static custom_max_preferred_width?: number;

  static override Content: WidgetClass | null = DialogText;
  static Title: WidgetClass<Label> = DialogTitle;
  /** The row of buttons. */
  static Buttons: WidgetClass<HBox> = DialogButtons;

  declare readonly eventTypes: DialogEvents<Response>;
  onOpen?(event: GuiEvent): unknown;
  onClose?(event: DialogCloseEvent<Response>): unknown;

  readonly #title: Label;
  readonly #body = new FittedScrollBox();
  /** The label that shows `text`. */
  #message: Label | null = null;
  /** The message, while it lies over a control and is collapsed for being empty. */
  #emptyMessage: Label | null = null;
  readonly #buttons: HBox;
  readonly #backdrop = new Backdrop();
  readonly #presenter: Presenter<Response> = new Presenter(this, {
    mayClose: (response) => !this.emit('close', { response, cancelable: true }).defaultPrevented,
    opened: () => this.emit('open', {}),
    closed: (response, wasRemoved) => {
      if (wasRemoved) this.emit('close', { response, cancelable: false });
    },
  });
  #fittedTo = Infinity;

  constructor(text?: TextSource, options?: Live<DialogOptions<Response>, 'content'>);
  constructor(options?: Live<DialogOptions<Response>, 'content'>);
  constructor(
    text?: TextSource | Live<DialogOptions<Response>, 'content'>,
    options?: Live<DialogOptions<Response>, 'content'>,
  ) {
    const all = withText(text, options);
    super(without(all, 'content'));
    floatOverGui(this);
    const column = ChildSlot.of(this).wrap(new VBox(), this.#body);
    // Frame has made the Content.
    const content = all.content ?? this.#body.child;
    this.#title = column.pack(new new.target.Title());
    column.add(this.#body);
    this.#buttons = column.pack(new new.target.Buttons());
    this.forwardStyles(column, COLUMN_STYLES);
    this.forwardStyles(this.#title, TITLE_STYLES);
    if (content) this.#setBody(content);
    for (const part of [this.#body.pane, this.#buttons] as Widget[]) {
      for (const type of ['attachChild', 'detachChild'] as const) part.on(type, () => this.#collapseEmptyParts());
    }
    this.on('action', (event) => {
      if (event.action !== 'back' || event.defaultPrevented || !this.isOpen) return;
      // Otherwise the same press would close the screen under the dialog too.
      consume(event);
      if (this.dismissOnBack && !event.repeat) this.close();
    });
    offerBack(this, () => this.isOpen && this.dismissOnBack);
    this.on('outsideClick', () => this.dismissOnOutsideClick && this.close());
    this.whileAttached(() => Gui.of(this)!.on('settle', () => this.#room === this.#fittedTo || this.repack()));
  }

  get content(): Widget | null {
    return super.child;
  }

  set content(content: Widget | null) {
    if (content === null) this.clear();
    else this.add(content);
  }

  /** The same as `content`. */
  override get child(): Widget | null {
    return this.content;
  }

  /** The row of buttons. */
  get buttons(): HBox {
    return this.#buttons;
  }

  get isOpen(): boolean {
    return this.#presenter.isOpen;
  }

  /** Replaces the content. */
  override add<Child extends Widget>(child: Child): Child {
    return this.#setBody(child);
  }

  /** Adds a button that closes the dialog with `response`. Text makes a stock button. */
  addButton(text: TextSource, response?: Response): Button;
  addButton<Child extends Widget>(button: Child, response?: Response): Child;
  addButton(button: Widget | TextSource, response?: Response): Widget {
    return this.#answerWith(
      this.#buttons.add(typeof button === 'string' || isReadable(button) ? new DialogButton(button) : button),
      response,
    );
  }

  /** Puts `button` in the place of `old`. */
  replaceButton<Child extends Widget>(old: Widget, button: Child, response?: Response): Child {
    if (button === old) return button;
    return old.parent === this.#buttons
      ? this.#answerWith(this.#buttons.replace(old, button), response)
      : this.addButton(button, response);
  }

  /**
   * Shows the dialog above everything, earlier dialogs included. The promise gives the response, or `undefined` if the
   * dialog goes any other way.
   */
  open(gui: Gui): Promise<Response | undefined> {
    return this.#presenter.open(gui, { modal: true, backdrop: this.#backdrop });
  }

  /** Closes the dialog, unless a `close` handler vetoes it. Returns whether it closed. */
  close(response?: Response): boolean {
    return this.#presenter.close(response);
  }

  protected override doRestyle(): void {
    super.doRestyle();
    this.#backdrop.color = this.backdropColor;
    this.#collapseEmptyParts();
  }

  protected override doClaim(): Claim {
    const { width, height, preferredWidth = width } = super.doClaim();
    this.#body.overhang = contentInsetsOf(this).right;
    return {
      width,
      height: Math.max(height, this.#fitHeight(this.getContent()!.claimedHeight, this.content?.claimedHeight ?? 0)),
      preferredWidth: Math.max(Math.min(preferredWidth, this.maxPreferredWidth), this.#unwrappedWidth),
    };
  }

  protected override doClaimHeight(width: number): number {
    const least = super.doClaimHeight(width);
    const column = this.getContent()!.claimHeightAt(inset(width, 0, contentInsetsOf(this)).width);
    return Math.max(least, this.#fitHeight(column, this.#body.wantedHeight));
  }

  protected override doDescribe(): Description {
    const title = this.#title.text;
    const message = this.contains(this.#message) ? this.#message!.text : '';
    return { role: 'dialog', name: title || message || undefined, description: (title && message) || undefined };
  }

  /** Rows that can wrap do so only where the screen is too narrow, whatever `maxPreferredWidth` is. */
  get #unwrappedWidth(): number {
    const { left, right } = contentInsetsOf(this);
    const rows = descendantsOf(this).filter((widget) => widget instanceof WrappingRow);
    return rows.reduce((most, row) => Math.max(most, left + row.unwrappedWidth + right), 0);
  }

  get #room(): number {
    const gui = Gui.of(this);
    const margins = (gui ? [this, gui] : []).map(({ padding }) => insetsOf(padding));
    return margins.reduce((left, { top, bottom }) => left - top - bottom, gui?.viewSize.height ?? Infinity);
  }

  /** The body claims no height. It gets all that its content wants, as far as the screen allows, and scrolls the rest. */
  #fitHeight(column: number, content: number): number {
    const room = (this.#fittedTo = this.#room);
    const frame = column + contentInsetsOf(this).top + contentInsetsOf(this).bottom;
    return (
      frame + (this.#body.collapsed ? 0 : Math.min(content, Math.max(LEAST_BODY_HEIGHT, Math.floor(room - frame))))
    );
  }

  #setBody<Child extends Widget>(child: Child): Child {
    super.add(child);
    if (child instanceof Label) {
      this.#message = child;
      this.forwardStyles(child, MESSAGE_STYLES);
    }
    this.#collapseEmptyParts();
    return child;
  }

  #collapseEmptyParts(): void {
    const { content } = this;
    setOwnerCollapsed(this.#title, !this.#title.text);
    this.#body.collapsed = !content || (content instanceof DialogText && !content.text);
    setOwnerCollapsed(this.#buttons, !this.#buttons.firstChild);

    const message = this.#message;
    const isEmpty = message?.parent instanceof VBox && this.contains(message) && !message.text;
    const emptyMessage = isEmpty ? message : null;
    if (emptyMessage === this.#emptyMessage) return;
    if (this.#emptyMessage) setOwnerCollapsed(this.#emptyMessage, false);
    if (emptyMessage) setOwnerCollapsed(emptyMessage, true);
    this.#emptyMessage = emptyMessage;
  }

  #answerWith<Child extends Widget>(button: Child, response: Response | undefined): Child {
    const stop = (button as Widget).on('click', () => this.close(response));
    const stopWatching = this.#buttons.on('detachChild', ({ child }) => {
      if (child !== button) return;
      stop();
      stopWatching();
    });
    return button;
  }
}
