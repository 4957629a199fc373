import type { Readable } from '../core/readable.js';
import { stopAll } from '../core/stops.js';
import type { Widget } from '../core/widget.js';
import { checkFunction, demand } from '../errors.js';
import { Gui } from '../gui/gui.js';
import { setFallbackStyles } from './fallback-styles.js';
import { onTouchHold } from './holds.js';
import { usesKeys } from './input.js';
import { ancestryOf, checkWidget } from './tree.js';

export interface HintRules {
  /** Milliseconds that the pointer, or focus, must rest on a widget. */
  delay(): number;
  show(widget: Widget): void;
  /** It is also called when the hint is not showing, or is showing for another widget. */
  hide(widget: Widget): void;
  /** What a screen reader adds for each widget that has no `accessibleDescription` of its own. */
  readonly description?: Readable<string>;
}

/** One trigger's hold on one widget. */
interface Hint {
  readonly description: Readable<string | null> | undefined;
  isHovered: boolean;
  wait(): void;
  hide(): void;
}

const hintsOn = /*#__PURE__*/ new WeakMap<Widget, readonly Hint[]>();
/** The hints that are waiting or showing in each GUI, with their widgets. */
const activeIn = /*#__PURE__*/ new WeakMap<Gui, Map<Hint, Widget>>();

const nearestHinted = (widget: Widget | null) => ancestryOf(widget).find((step) => hintsOn.get(step)?.length);

/** Of a button and the card around it, only one shows its hint. */
function hideNested(gui: Gui, widget: Widget): void {
  for (const [hint, other] of activeIn.get(gui) ?? [])
    if (other !== widget && (other.contains(widget) || widget.contains(other))) hint.hide();
}

/** The pointer has left a widget, and may still be on one around it. */
function resumeAround(widget: Widget): void {
  const outer = nearestHinted(widget.parent);
  for (const hint of (outer && hintsOn.get(outer)) ?? []) if (hint.isHovered) hint.wait();
}

function setHints(widget: Widget, hints: readonly Hint[]): void {
  hintsOn.set(widget, hints);
  setFallbackStyles(widget, { accessibleDescription: hints.find((hint) => hint.description)?.description });
}

function nullIfEmpty(text: Readable<string>): Readable<string | null> {
  return {
    get value() {
      return text.value || null;
    },
    subscribe: (listener) => text.subscribe(() => listener(text.value || null)),
  };
}

/** Says when to show a hint such as a tooltip: after a rest of the pointer or of focus by keys, and on a long press. */
export class HintTrigger {
  readonly #rules: HintRules;
  /** It waits for one widget at a time. */
  #waiting: { readonly hint: Hint; readonly stop: () => void } | null = null;

  constructor(rules: HintRules) {
    for (const name of ['delay', 'show', 'hide'] as const)
      demand('HintTrigger', `rules.${name}`, (rules as HintRules | undefined)?.[name], checkFunction);
    this.#rules = rules;
  }

  /** One trigger can serve many widgets. Returns a function that ends this. */
  attachTo(widget: Widget): () => void {
    demand('HintTrigger', 'widget', widget, checkWidget);
    const rules = this.#rules;
    let active: Map<Hint, Widget> | undefined;
    const activate = (gui: Gui) => {
      hideNested(gui, widget);
      active = activeIn.get(gui) ?? new Map<Hint, Widget>();
      activeIn.set(gui, active.set(hint, widget));
    };
    const show = () => {
      const gui = Gui.of(widget);
      if (!gui) return;
      activate(gui);
      rules.show(widget);
    };
    const hint: Hint = {
      description: rules.description && nullIfEmpty(rules.description),
      isHovered: false,
      wait: () => {
        const gui = Gui.of(widget);
        if (!gui) return;
        activate(gui);
        this.#stopWaiting();
        this.#waiting = { hint, stop: gui.after(rules.delay(), show) };
      },
      hide: () => {
        active?.delete(hint);
        if (this.#waiting?.hint === hint) this.#stopWaiting();
        rules.hide(widget);
      },
    };
    const leave = () => {
      hint.isHovered = false;
      hint.hide();
    };

    setHints(widget, [...(hintsOn.get(widget) ?? []), hint]);
    return stopAll([
      widget.on('mouseEnter', ({ pointerType }) => {
        hint.isHovered = pointerType !== 'touch';
        if (hint.isHovered) hint.wait();
      }),
      widget.on('mouseLeave', () => {
        leave();
        resumeAround(widget);
      }),
      widget.on('mouseDragLeave', leave),
      widget.on('detach', leave),
      widget.on('focus', () => usesKeys(widget) && hint.wait()),
      widget.on('unfocus', hint.hide),
      widget.on('rollover', ({ state }) => state === 'down' && hint.hide()),
      onTouchHold(widget, ({ target }) => nearestHinted(target) === widget && show()),
      leave,
      () =>
        setHints(
          widget,
          hintsOn.get(widget)!.filter((other) => other !== hint),
        ),
    ]);
  }

  #stopWaiting(): void {
    this.#waiting?.stop();
    // Kept, it would keep the widget too.
    this.#waiting = null;
  }
}
