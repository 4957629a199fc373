import { type AccessEntry, type AccessPatch, LEAF_ROLE, MAIN, MODALS } from '../input/access-tree.js';
import { listen } from '../platform.js';
import type { Client, MirrorView } from './client.js';
import { ElementTracker } from './element-tracker.js';
import { contentSizeOf } from './measure.js';

/** A live region keeps its last few lines, so that one line does not cut off the one before. */
const MOST_ANNOUNCEMENTS = 4;

/**
 * A screen reader speaks a move of focus only if the place that it came from is still there when it gets to that move.
 * On a busy machine, Orca with Firefox can be more than 100 ms behind.
 */
const READER_DELAY_MS = 500;

/** Roles that are named by their content. Text is the form that browser search and translation can read too. */
const NAMED_BY_TEXT = /^(text|button|link|heading|tab|tooltip|option|menuitem.*)$/;
/** Roles whose content is their value. */
const VALUED_BY_TEXT = /^(textbox|combobox)$/;
// A name of our own keeps the page's rules for `div` off an element. Orca calls an empty one an image if its name has a hyphen.
const TAG = 'gessoitem';
const ROOT_TAG = 'gesso-mirror';

/** The fields of a description that ARIA has under the same name, each with its attribute. */
const SAME_IN_ARIA = /*#__PURE__*/ (
  [
    'autocomplete',
    'description',
    'checked',
    'pressed',
    'selected',
    'expanded',
    'orientation',
    'hasPopup',
    'setSize',
    'rowIndex',
    'rowCount',
    'sort',
    'invalid',
    'readOnly',
    'multiline',
    'multiselectable',
  ] as const
).map((field) => [field, `aria-${field.toLowerCase()}`] as const);

let lastSerial = 0;

type Attribute = string | number | boolean | undefined;

/** `prefix` makes the entries' numbers into ids that no other GUI in the page has. */
function attributesOf(entry: AccessEntry, prefix: string): Record<string, Attribute> {
  const { description: said, parent, disabled, focusable, controls } = entry;
  const { role, name } = said;
  const attributes: Record<string, Attribute> = {
    id: LEAF_ROLE.test(role) ? undefined : prefix + entry.id,
    'aria-controls': controls && prefix + controls,
    role: role === 'text' ? undefined : role,
    tabindex: focusable ? -1 : undefined,
    'aria-label': NAMED_BY_TEXT.test(role) || role === 'none' ? undefined : name || undefined,
    'aria-valuenow': said.value,
    'aria-valuemin': said.min,
    'aria-valuemax': said.max,
    'aria-valuetext': VALUED_BY_TEXT.test(role) ? undefined : said.valueText,
    'aria-posinset': said.position,
    'aria-level': said.level ?? (role === 'heading' ? 1 : undefined),
    'aria-disabled': (disabled && role !== 'text') || undefined,
    'aria-modal': (parent === MODALS && role.endsWith('dialog')) || undefined,
  };
  for (const [field, attribute] of SAME_IN_ARIA) attributes[attribute] = said[field];
  return attributes;
}

const textOf = ({ description: { role, name, valueText } }: AccessEntry): string =>
  (NAMED_BY_TEXT.test(role) ? name : VALUED_BY_TEXT.test(role) ? valueText : '') ?? '';

export function setAttribute(element: Element, name: string, value: Attribute): void {
  if (value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** Invisible elements over a canvas, one for each widget that a screen reader should meet. */
export class Mirror {
  readonly root: HTMLElement;
  readonly #surface: HTMLElement;
  readonly #plane: HTMLElement;
  readonly #polite: HTMLElement;
  readonly #assertive: HTMLElement;
  readonly elements = new Map<number, HTMLElement>();
  readonly entries = new WeakMap<EventTarget, AccessEntry>();
  readonly #tracker: ElementTracker;
  readonly #stops: (() => void)[];
  readonly #idPrefix = `gesso-${++lastSerial}-`;
  #view: MirrorView | null = null;
  #modal: Element | undefined;
  readonly #leaving: Element[] = [];
  #timeout: ReturnType<typeof setTimeout> | undefined;
  focusedId: number | null = null;
  /** While true, DOM focus is following the GUI's, and must not be reported back. */
  isApplying = false;

  constructor(surface: HTMLElement, client: Client) {
    this.#surface = surface;
    const root = (this.root = this.makeElement('', ROOT_TAG));
    this.#plane = root.appendChild(this.makeElement('position:relative;transform-origin:0 0'));
    for (const id of [MAIN, MODALS]) this.elements.set(id, this.#plane.appendChild(this.makeElement()));
    this.#polite = root.appendChild(this.makeElement());
    this.#assertive = root.appendChild(this.makeElement());
    this.#polite.setAttribute('aria-live', 'polite');
    this.#assertive.setAttribute('aria-live', 'assertive');
    root.setAttribute('role', 'region');
    this.#name(null);
    this.#tracker = new ElementTracker(root, surface, false, () => this.#fit());
    root.style.cssText += 'opacity:0;overflow:clip;user-select:none;-webkit-user-select:none';

    // Focus rests on the surface while the keys are the game's. In an application, a screen reader passes them on.
    const borrowed = surface.hasAttribute('role')
      ? []
      : ['role', 'aria-label'].filter((name) => !surface.hasAttribute(name));
    for (const name of borrowed) surface.setAttribute(name, name === 'role' ? 'application' : root.getAttribute(name)!);

    const idOf = ({ target }: Event) => this.entries.get(target!)?.id;
    const click = (event: Event) => {
      const id = idOf(event);
      if (id !== undefined) client.activate(id);
    };
    this.#stops = [
      () => borrowed.forEach((name) => surface.removeAttribute(name)),
      listen(root, 'click', click),
      listen(root, 'focusin', (event) => this.isApplying || client.focus(idOf(event) ?? null)),
      listen(root, 'focusout', ({ relatedTarget }: FocusEvent) => {
        // When the whole window loses focus, the element keeps it.
        if (!this.isApplying && !root.contains(relatedTarget as Element) && !this.hasFocus) client.focus(null);
      }),
      // A screen reader's click comes with a press and a release, which are not the game's either.
      ...['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'].map((type) =>
        listen(root, type, (event) => event.stopPropagation()),
      ),
    ];
  }

  get hasFocus(): boolean {
    return this.root.contains((this.root.getRootNode() as Document).activeElement);
  }

  apply(patch: AccessPatch, view: MirrorView): void {
    const elements = this.elements;
    const hadFocus = this.hasFocus;
    const focused = patch.focusedId ?? patch.modalId;
    const movesFocus = focused !== this.focusedId;
    this.isApplying = true;
    for (const id of patch.removedIds) {
      const element = elements.get(id);
      if (movesFocus && element?.matches(':focus-within')) this.tidyLater(element);
      else element?.remove();
      elements.delete(id);
    }
    for (const entry of patch.changedEntries) this.write(entry);
    for (const [id, children] of patch.childOrders) {
      const parent = elements.get(id);
      let next = parent?.firstElementChild ?? null;
      for (const child of children.map((childId) => elements.get(childId)!)) {
        if (child === next) next = next.nextElementSibling;
        else parent?.insertBefore(child, next);
      }
    }
    const modal = elements.get(patch.modalId!);
    (modal ?? elements.get(MAIN)!).toggleAttribute('inert', false);
    // New entries do not put off a tidying that is due, or a busy game would put it off for ever.
    if (modal && (modal !== this.#modal || (patch.childOrders.length && !this.#timeout))) this.tidyLater();
    this.#modal = modal;
    this.#name(patch.name);
    setAttribute(this.root, 'lang', patch.language);
    if (JSON.stringify(view) !== JSON.stringify(this.#view)) {
      this.#view = view;
      this.#fit();
    }

    if (movesFocus || (hadFocus && !this.hasFocus)) {
      (elements.get(focused!) ?? (hadFocus ? this.#surface : null))?.focus({ preventScroll: true });
    }
    this.focusedId = focused;
    this.isApplying = false;
  }

  /** Once a screen reader has followed the focus, removes elements, and makes all that is behind a modal inert. */
  tidyLater(...elements: Element[]): void {
    this.#leaving.push(...elements);
    clearTimeout(this.#timeout);
    this.#timeout = setTimeout(() => {
      this.#timeout = undefined;
      for (const element of this.#leaving.splice(0)) element.remove();
      for (const layer of [this.elements.get(MAIN)!, ...this.elements.get(MODALS)!.children])
        layer.toggleAttribute('inert', !!this.#modal && layer !== this.#modal);
    }, READER_DELAY_MS);
  }

  announce(text: string, interrupt: boolean): void {
    const region = interrupt ? this.#assertive : this.#polite;
    // A new element each time, so that the same words can be said twice.
    region.appendChild(this.makeElement()).textContent = text;
    if (region.children.length > MOST_ANNOUNCEMENTS) region.firstChild!.remove();
  }

  destroy(): void {
    clearTimeout(this.#timeout);
    for (const stop of this.#stops) stop();
    this.#tracker.destroy();
  }

  makeElement(style = '', tag = TAG): HTMLElement {
    const element = this.#surface.ownerDocument.createElement(tag);
    element.style.cssText = `display:block;${style}`;
    return element;
  }

  #name(name: string | null): void {
    setAttribute(this.root, 'aria-label', name ?? (this.#surface.ownerDocument.title || 'Game'));
  }

  #fit(): void {
    const size = contentSizeOf(this.#surface);
    if (!size || !this.#view) return;
    const { x, y, scaleX, scaleY } = this.#view;
    this.#plane.style.transform = `matrix(${scaleX * size.width},0,0,${scaleY * size.height},${x * size.width},${y * size.height})`;
  }

  write(entry: AccessEntry): void {
    const element = this.elements.get(entry.id) ?? this.makeElement('position:absolute');
    const old = this.entries.get(element);
    this.elements.set(entry.id, element);
    this.entries.set(element, entry);
    const isOurs = element.localName === TAG;
    const attributes = attributesOf(entry, this.#idPrefix);
    // With a role, a password field is an ordinary one to a screen reader, which then speaks each letter.
    if ((element as HTMLInputElement).type === 'password') attributes.role = undefined;
    // A native field sets some of its own attributes, so only ours are known to be as they were left.
    const before: Record<string, Attribute> | null = isOurs ? (old ? attributesOf(old, this.#idPrefix) : {}) : null;
    for (const name in attributes)
      if (!before || attributes[name] !== before[name]) setAttribute(element, name, attributes[name]);
    if (isOurs && textOf(entry) !== (old ? textOf(old) : '')) element.textContent = textOf(entry);
    const { style } = element;
    style.contain = attributes.role === 'presentation' ? 'size layout' : '';
    if (entry.x !== old?.x) style.left = `${entry.x}px`;
    if (entry.y !== old?.y) style.top = `${entry.y}px`;
    if (entry.width !== old?.width) style.width = `${entry.width}px`;
    if (entry.height !== old?.height) style.height = `${entry.height}px`;
  }
}
