import { Container } from '../../core/container.js';
import type { Description } from '../../core/description.js';
import type { GuiEvent, Handlers, WidgetEvents } from '../../core/event-types.js';
import type { Claim } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import { isReadable, type TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Styles, WithLiveText } from '../../core/style/types.js';
import type { Widget, WidgetClass } from '../../core/widget.js';
import { UsageError } from '../../errors.js';
import { inset, insetsOf } from '../../geometry/insets.js';
import { Gui } from '../../gui/gui.js';
import { floatOverGui } from '../../kit/layout.js';
import { demandGui } from '../../kit/tree.js';
import type { Color } from '../../paint/color.js';
import { Frame } from '../containers/frame.js';
import type { HBox } from '../containers/hbox.js';
import { VBox } from '../containers/vbox.js';
import type { Button } from '../controls/button.js';
import { contentInsetsOf } from '../foundation/readers.js';
import type { SurfaceOptions } from '../foundation/surface.js';
import { DIALOG_LAYER } from '../popups/floating-layer.js';
import { FittedScrollBox } from '../scrolling/fitted-scroll-box.js';
import { Label } from '../text/label.js';
import { Backdrop } from './backdrop.js';
import { DialogButton, DialogButtons, DialogText, DialogTitle } from './dialog-parts.js';

export interface DialogStyles {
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

const MESSAGE_STYLES = { text: 'text' };
const TITLE_STYLES = { text: 'title' };
const COLUMN_STYLES = { cellPadding: 'spacing' };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations must repeat the parameter
export interface Dialog<Response = unknown> extends DialogStyles {}

/** A modal frame with an optional title, content and a row of buttons. */
export class Dialog<Response = unknown> extends Frame {
  static override themeKey = 'Dialog';
  static override themeDefaults: ThemeDefaults = {
    Dialog: {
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
    text: { type: 'string', default: '', affects: 'group', live: true },
    title: { type: 'string', default: '', affects: 'group', live: true },
    backdropColor: { type: 'color', default: '#00000080', affects: 'group' },
    dismissOnOutsideClick: { type: 'boolean', default: false, affects: 'group' },
    dismissOnBack: { type: 'boolean', default: true, affects: 'group' },
    spacing: { type: 'size', default: 0, affects: 'group' },
    maxPreferredWidth: { type: 'size', default: 480 },
  };
  static override custom_solid: boolean | null = true;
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
  readonly #buttons: HBox;
  readonly #backdrop = new Backdrop();
  #pending: { promise: Promise<Response | undefined>; resolve(response: Response | undefined): void } | null = null;
  #asking = false;
  #fittedTo = Infinity;

  constructor(text?: TextSource, options?: DialogOptions<Response>);
  constructor(options?: DialogOptions<Response>);
  constructor(text?: TextSource | DialogOptions<Response>, options?: DialogOptions<Response>) {
    const all = withText(text, options);
    super(without(all, 'content'));
    floatOverGui(this);
    // Frame has made the Content, which moves into the column.
    const content = all.content ?? super.child;
    const column = this.$hold(new VBox(), true);
    this.#title = column.pack(new new.target.Title());
    column.add(this.#body);
    this.#buttons = column.pack(new new.target.Buttons());
    this.forwardStyles(column, COLUMN_STYLES);
    this.forwardStyles(this.#title, TITLE_STYLES);
    if (content) this.#setBody(content);
    for (const part of [this.#body.pane, this.#buttons] as Widget[]) {
      for (const type of ['attachChild', 'detachChild'] as const) part.on(type, () => this.#collapseEmptyParts());
    }
    if (all.hidden) this.#backdrop.hide();
    this.#backdrop.collapsed = this.collapsed;
    this.on('action', (event) => {
      if (event.action !== 'back' || event.defaultPrevented || !this.isOpen) return;
      // Otherwise the same press would close the screen under the dialog too.
      event.stopPropagation();
      event.preventDefault();
      if (this.dismissOnBack && !event.repeat) this.close();
    });
    this.on('outsideClick', () => this.dismissOnOutsideClick && this.close());
    this.on('detach', () => this.#finishRemoved());
    this.whileAttached(() => Gui.of(this)!.on('settle', () => this.#room === this.#fittedTo || this.repack()));
  }

  get content(): Widget | null {
    return this.#body.child;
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
    return this.#pending !== null;
  }

  /** Replaces the content. */
  override add<Child extends Widget>(child: Child): Child {
    return this.#setBody(child);
  }

  override clear(): void {
    this.#body.clear();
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
    demandGui(this, gui);
    // From a `close` handler, it opens again once it has closed.
    if (this.#asking) return Promise.resolve().then(() => this.open(gui));
    if (this.#pending && this.parent === gui) return this.#pending.promise;
    if (this.parent) throw new UsageError(this, 'it already has a parent. Close it, or remove it, before opening it.');
    gui.add(this.#backdrop, DIALOG_LAYER);
    let resolve!: (response: Response | undefined) => void;
    const promise = new Promise<Response | undefined>((settle) => (resolve = settle));
    const pending = (this.#pending = { promise, resolve });
    try {
      gui.add(this, DIALOG_LAYER);
    } catch (error) {
      this.#finish(undefined);
      throw error;
    }
    this.modal = this.isOpen;
    gui.input.cancelPresses();
    if (this.#pending === pending) this.emit('open', {});
    return promise;
  }

  /** Closes the dialog, unless a `close` handler vetoes it. Returns whether it closed. */
  close(response?: Response): boolean {
    if (!(this.parent instanceof Container) || this.#asking) return false;
    this.#asking = true;
    const { defaultPrevented } = this.emit('close', { response, cancelable: true });
    this.#asking = false;
    const { parent } = this;
    if (defaultPrevented && parent) return false;
    this.#finish(response);
    if (parent instanceof Container) parent.remove(this);
    return true;
  }

  // A dialog that cannot be seen must not go on dimming the GUI.

  override get collapsed(): boolean {
    return super.collapsed;
  }

  override set collapsed(collapsed: boolean) {
    super.collapsed = collapsed;
    this.#backdrop.collapsed = collapsed;
  }

  override hide(): void {
    super.hide();
    this.#backdrop.hide();
  }

  override unhide(): void {
    super.unhide();
    this.#backdrop.unhide();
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
      preferredWidth: Math.min(preferredWidth, this.maxPreferredWidth),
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

  /** For a dialog with a control of its own under the message. @internal */
  protected $addUnderMessage<Child extends Widget>(child: Child): Child {
    const { content } = this;
    const column = this.add(new VBox({ defaultCellSize: 0 }));
    this.forwardStyles(column, COLUMN_STYLES);
    if (content) column.add(content);
    if (content instanceof Label) this.forwardStyles(content, MESSAGE_STYLES);
    return column.add(child);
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
    this.#body.add(child);
    if (child instanceof Label) this.forwardStyles((this.#message = child), MESSAGE_STYLES);
    this.#collapseEmptyParts();
    return child;
  }

  #collapseEmptyParts(): void {
    const { content } = this;
    this.#title.collapsed = !this.#title.text;
    this.#body.collapsed = !content || (content instanceof DialogText && !content.text);
    this.#buttons.collapsed = !this.#buttons.firstChild;
    if (this.#message?.parent instanceof VBox && this.contains(this.#message))
      this.#message.collapsed = !this.#message.text;
  }

  #answerWith<Child extends Widget>(button: Child, response: Response | undefined): Child {
    const stop = (button as Widget).on('click', () => this.close(response));
    const stopWatching = this.#buttons.on('detachChild', ({ child }) => {
      if (child === button) [stop, stopWatching].forEach((unsubscribe) => unsubscribe());
    });
    return button;
  }

  #finishRemoved(): void {
    // Within `close`, that call gives the response.
    if (!this.#pending || this.#asking) return;
    this.#finish(undefined);
    this.emit('close', { response: undefined, cancelable: false });
  }

  #finish(response: Response | undefined): void {
    const pending = this.#pending;
    this.#pending = null;
    this.modal = false;
    (this.#backdrop.parent as Container | null)?.remove(this.#backdrop);
    pending?.resolve(response);
  }
}
