import type { Description } from '../../core/description.js';
import type { Claim } from '../../core/node.js';
import { without, withText } from '../../core/options.js';
import { checkText, isReadable, textOf, type TextSource } from '../../core/readable.js';
import type { ThemeDefaults } from '../../core/style/theme.js';
import type { Customs, Live, StateStyles } from '../../core/style/types.js';
import type { WidgetClass } from '../../core/widget.js';
import { type Check, checkFunction, demand } from '../../errors.js';
import type { Alignment } from '../../geometry/alignment.js';
import { Gui } from '../../gui/gui.js';
import type { ChangeSource } from '../../kit/change.js';
import { TextEditor } from '../../kit/editing/text-editor.js';
import { consume } from '../../kit/input.js';
import { APPEARANCE_STYLES } from '../display/background.js';
import type { StandIns, StylesOfStates } from '../foundation/alternate-looks.js';
import type { BackgroundWidget } from '../foundation/background-widgets.js';
import { FIELD_LOOK } from '../foundation/field-look.js';
import { StateLook } from '../foundation/state-look.js';
import { Tooltip } from '../popups/tooltip.js';
import { toolsOf } from '../../kit/tools.js';
import { EditableLabel } from './editable-label.js';
import type { EditableLabelOptions, FormEvents, ValidationErrorEvent } from './field-types.js';
import { checkSuggestions, SuggestionList, type Suggestions } from './suggestions.js';

/** The background while the text is not valid: `invalidOutline` and so on. */
export type FormStyles = StylesOfStates<'invalid'>;

/** Returns what is wrong with the text, or nothing if it is good. */
export type Validator = (text: string) => TextSource | null | undefined;

export interface FormOptions extends EditableLabelOptions, Partial<FormStyles> {
  onValidationError?(event: ValidationErrorEvent): unknown;
  validate?: Validator | null;
  suggestions?: Suggestions | null;
}

const checkMessage: Check = (value) =>
  checkText(value) && 'is not a message. Return a string, or nothing for good text.';

const WHILE_INVALID: StandIns = { invalid: 'base' };

export interface Form extends FormStyles {}

/**
 * A text field with a background, which can check its text and offer to complete it.
 *
 * @example
 * new Form({ placeholder: 'Name', maxLength: 16, onSubmit: ({ text }) => console.log(text) });
 */
export class Form extends (EditableLabel as typeof EditableLabel & Customs<FormStyles>) {
  static override themeKey = 'Form';
  static override themeDefaults: ThemeDefaults = {
    Form: {
      ...FIELD_LOOK,
      content_padding: { horz: 12, vert: 8 },
      size_hint: [180, 38],
      focus_outline: '$link',
      focus_outline_width: 2,
      invalid_outline: '$danger',
      invalid_outline_width: 2,
    },
  };
  static override claimsHeightOnDemand = true;
  static override events: readonly string[] = ['validationError'];
  declare readonly eventTypes: FormEvents;
  onValidationError?(event: ValidationErrorEvent): unknown;
  static override ownOptions: readonly string[] = ['validate', 'suggestions'];
  static override stateStyles: StateStyles = { states: ['invalid'], attributes: APPEARANCE_STYLES };
  static override custom_alignment: Alignment | (string & {}) = 'fill horz';

  /** The background while it has focus. */
  static Focused: WidgetClass<BackgroundWidget> | null = null;
  static override get Focus(): WidgetClass<BackgroundWidget> | null {
    return this.Focused;
  }
  static override set Focus(type: WidgetClass<BackgroundWidget> | null) {
    this.Focused = type;
  }

  readonly #editor = TextEditor.of(this)!;
  #validate: Validator | null = null;
  #suggestions: Suggestions | null = null;
  #list: SuggestionList | null = null;
  #notice: Tooltip | null = null;
  /** A field that the player has not finished with is not yet marked as wrong. */
  #shownError: TextSource | null = null;
  #stopFollowingError = () => {};
  /** What `validate` last returned, which may be a live text. */
  #lastMessage: TextSource | null = null;

  constructor(text?: string, options?: Live<FormOptions, 'filter' | 'validate' | 'suggestions'>);
  constructor(options?: Live<FormOptions, 'filter' | 'validate' | 'suggestions'>);
  constructor(
    text?: string | Live<FormOptions, 'filter' | 'validate' | 'suggestions'>,
    options?: Live<FormOptions, 'filter' | 'validate' | 'suggestions'>,
  ) {
    const all = withText(text, options);
    super(without(all, 'validate', 'suggestions'));
    new StateLook(this, {
      standIns: () => (this.#shownError ? WHILE_INVALID : null),
      // Hover and focus must not hide the warning.
      styles: (usual) =>
        this.#shownError ? usual.filter(({ state, attribute }) => state === 'base' || attribute !== 'outline') : usual,
    });
    this.validate = all.validate ?? null;
    this.suggestions = all.suggestions ?? null;
    this.#editor.guardSubmit(() => {
      this.#list?.close();
      return this.reportValidity();
    });
    this.on('keyDown', (event) => this.#list?.takeKey(event) && consume(event), { first: true });
    this.on('editText', ({ source }) => this.#followEdit(source), { first: true });
    this.on('change', ({ source }) => {
      if (source === 'player') this.#showError(this.error);
    });
    this.on('unfocus', () => {
      this.#list?.close();
      this.#notice?.close();
    });
  }

  get validate(): Validator | null {
    return this.#validate;
  }

  set validate(validate: Validator | null) {
    if (validate !== null) demand(this, 'validate', validate, checkFunction);
    this.#validate = validate;
    if (this.#shownError) this.#showError(this.error);
  }

  get suggestions(): Suggestions | null {
    return this.#suggestions;
  }

  set suggestions(suggestions: Suggestions | null) {
    if (suggestions !== null) demand(this, 'suggestions', suggestions, checkSuggestions);
    this.#suggestions = suggestions;
    this.regroup();
    if (this.#list?.isOpen) this.#offerSuggestions();
  }

  /** What `validate` says is wrong with the text, or null. */
  get error(): string | null {
    const message = this.#validate?.(this.text) ?? null;
    if (message !== null) demand(this, 'the result of validate', message, checkMessage);
    this.#lastMessage = message;
    return (message && textOf(message)) || null;
  }

  /** Tells the player what is wrong, if anything is. Returns whether the text is good. It first ends any composition. */
  reportValidity(): boolean {
    this.#editor.endComposition();
    const { error } = this;
    this.#showError(error);
    if (!error || !this.isAttached) return !error;
    this.focus();
    this.#notice ??= new Tooltip();
    this.#notice.text = this.#shownError ?? error;
    void this.#notice.open(this);
    Gui.of(this)?.announce(error, { interrupt: true });
    toolsOf(this).emit('validationError', { error });
    return false;
  }

  /** A field that grew with its text would move all around it. */
  protected override doClaim(): Claim {
    const { width, height } = super.doClaim();
    return { width, height };
  }

  protected override doDescribe(): Description {
    // ARIA has no combobox of several lines, and a password must stay one.
    const suggests = !!this.#suggestions && !this.multiline && !this.password;
    const list = this.#list?.isOpen ? this.#list : undefined;
    return {
      ...super.doDescribe(),
      ...(suggests && { role: 'combobox', autocomplete: 'list', expanded: !!list, controls: list }),
      invalid: !!this.#shownError || undefined,
      description: this.#shownError ? textOf(this.#shownError) : undefined,
    };
  }

  /** The message as `validate` gave it, so that a translation goes on following the language. */
  #liveFormOf(error: string | null): TextSource | null {
    const message = this.#lastMessage;
    return message && error && textOf(message) === error ? message : error;
  }

  #showError(text: string | null): void {
    const error = this.#liveFormOf(text);
    const previous = this.#shownError;
    if (error === previous) return;
    this.#shownError = error;
    this.#stopFollowingError();
    if (isReadable(error)) this.#stopFollowingError = this.whileAttached(() => error.subscribe(() => this.redraw()));
    if (error && previous && textOf(error) === textOf(previous)) return;
    this.#notice?.close();
    this.restyle();
    this.regroup();
  }

  #followEdit(source: ChangeSource): void {
    this.#showError(source === 'player' && this.#shownError ? this.error : null);
    if (source === 'player') this.#offerSuggestions();
    else this.#list?.close();
  }

  #offerSuggestions(): void {
    if (!this.#suggestions || this.password || !this.isFocused) {
      this.#list?.close();
      return;
    }
    this.#list ??= this.#makeList();
    this.#list.offer(this, this.text, this.#suggestions);
  }

  #makeList(): SuggestionList {
    const list = new SuggestionList();
    list.on('close', ({ response }) => {
      if (response === undefined) return;
      this.#editor.insert(response, { source: 'player', start: 0, end: this.text.length });
      // That edit has offered suggestions again.
      list.close();
    });
    // A screen reader is told whether it is open.
    for (const type of ['open', 'close'] as const) list.on(type, () => this.regroup());
    return list;
  }
}
