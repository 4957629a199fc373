import { nameOf } from '../../core/describe.js';
import { NODE } from '../../core/node.js';
import { stopAll } from '../../core/stops.js';
import type { Widget } from '../../core/widget.js';
import type { Inspector } from '../inspector.js';
import { lintLayout } from '../lint-layout.js';
import type { InspectorLayer } from '../marks.js';
import { type FrameStats, watchEvents, watchFrames } from '../probe.js';
import { addStyles, make } from './dom.js';
import { editorOf, layoutFacts, styleTable } from './pages.js';
import { treeRows } from './tree-view.js';

export interface Panel {
  refresh(): void;
  close(): void;
}

const LAYER_NAMES: Record<InspectorLayer, string> = {
  outlines: 'Outlines',
  repaints: 'Repaints',
  focusOrder: 'Focus order',
  solid: 'Solid',
};
const PAGES = ['Layout', 'Styles', 'Events', 'Lint'] as const;
const REFRESH_MS = 120;
const MOST_EVENTS = 200;

const statsLine = ({ claims, resizes, draws, regions, pixels, layoutMs, paintMs }: FrameStats) =>
  `Last frame: ${claims} claims and ${resizes} resizes in ${layoutMs.toFixed(1)} ms; ${draws} draws in ${paintMs.toFixed(1)} ms, over ${pixels} pixels in ${regions} regions`;

/** Leaves what is the same alone, so that a press or a selection in it outlasts a frame of the game. */
function fillWith(parent: HTMLElement, children: HTMLElement[]): boolean {
  const isSame =
    children.length === parent.children.length &&
    children.every((child, index) => child.isEqualNode(parent.children[index]!));
  if (isSame) children.forEach((child, index) => ((parent.children[index] as HTMLElement).onclick = child.onclick));
  else parent.replaceChildren(...children);
  return !isSame;
}

/** Null where there is no page. */
export function openPanel(inspector: Inspector): Panel | null {
  if (typeof document !== 'object') return null;
  const { gui } = inspector;
  const events: string[] = [];
  let page: (typeof PAGES)[number] = 'Layout';
  let edited: Widget | null = null;
  let timeout: ReturnType<typeof setTimeout> | undefined;

  const pressable: [HTMLElement, () => boolean][] = [];
  function button(text: string, press: () => void, isPressed?: () => boolean): HTMLElement {
    const element = make('button', { onclick: () => (press(), render()) }, text);
    if (isPressed) pressable.push([element, isPressed]);
    return element;
  }
  const select = (widget: Widget) => ((inspector.selected = widget), render());
  const [tree, facts, editor, stats] = [
    make('div', { className: 'tree' }),
    make('div'),
    make('div'),
    make('output', { ariaLive: 'off' }),
  ];
  const layers = Object.entries(LAYER_NAMES) as [InspectorLayer, string][];
  const aside = make(
    'aside',
    { ariaLabel: 'Gesso inspector' },
    make(
      'header',
      {},
      make('b', {}, 'Gesso inspector'),
      button(
        'Pick',
        () => (inspector.isPicking = !inspector.isPicking),
        () => inspector.isPicking,
      ),
      button('Move', () => aside.classList.toggle('left')),
      button('Close', () => (inspector.isOpen = false)),
    ),
    make(
      'nav',
      { ariaLabel: 'Layers' },
      ...layers.map(([layer, name]) =>
        button(
          name,
          () => inspector.toggle(layer),
          () => inspector.shows(layer),
        ),
      ),
    ),
    tree,
    make(
      'nav',
      { ariaLabel: 'Pages' },
      ...PAGES.map((name) =>
        button(
          name,
          () => (page = name),
          () => page === name,
        ),
      ),
    ),
    make('div', { className: 'page' }, facts, editor),
    stats,
  );
  // A press on a button must not take the page's focus, and with it the GUI's.
  aside.onmousedown = (event) => (event.target as Element).closest('button') && event.preventDefault();
  const host = make('div');
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.append(aside);
  addStyles(shadow);
  (document.fullscreenElement ?? document.body).append(host);

  function contentOf(selected: Widget | null): HTMLElement[] {
    if (page === 'Events') return events.map((line) => make('div', {}, line));
    if (page === 'Lint') {
      const rows = lintLayout(gui).map(({ widget, message }) =>
        make('button', { className: 'row', onclick: () => select(widget) }, message),
      );
      return rows.length ? rows : [make('p', {}, 'No problems found.')];
    }
    if (!selected) return [make('p', { className: 'muted' }, 'Point at a widget, or choose one in the tree.')];
    return page === 'Styles' ? [styleTable(selected)] : layoutFacts(selected);
  }

  function render(): void {
    clearTimeout(timeout);
    timeout = undefined;
    const { selected } = inspector;
    for (const [element, isPressed] of pressable) element.ariaPressed = `${isPressed()}`;
    const hadFocus = tree.matches(':focus-within');
    const isNew = fillWith(tree, treeRows(gui[NODE], selected, select));
    const current = tree.querySelector<HTMLElement>('[aria-current=true]');
    if (isNew && hadFocus) current?.focus();
    fillWith(facts, contentOf(selected));
    editor.hidden = page !== 'Layout';
    if (selected === edited) return;
    current?.scrollIntoView({ block: 'nearest' });
    edited = selected;
    editor.replaceChildren(...(selected ? [editorOf(selected)] : []));
  }

  const refresh = () => void (timeout ??= setTimeout(render, REFRESH_MS));
  const stop = stopAll([
    watchFrames(gui, (frame) => ((stats.value = statsLine(frame)), refresh())),
    watchEvents(gui, ({ type, target }) => {
      events.unshift(`${type}  ${nameOf(target[NODE])}`);
      events.length = Math.min(events.length, MOST_EVENTS);
      refresh();
    }),
  ]);
  return {
    refresh,
    close() {
      stop();
      clearTimeout(timeout);
      host.remove();
    },
  };
}
