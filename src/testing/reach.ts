import { visibleBox } from '../core/coordinates.js';
import { findDrawingProblems } from '../core/debug/drawing.js';
import { NODE, type Node } from '../core/node.js';
import type { Widget } from '../core/widget.js';
import { isEmpty, type Point } from '../geometry/rect.js';
import { type Gui, RUNTIME } from '../gui/gui.js';
import { hitTest } from '../input/hit-test.js';
import { PlayerError } from './player-error.js';

/** The middle first. A widget may be partly covered, or have a shape of its own. */
const SHARES = [0.5, 0.25, 0.75, 0.05, 0.95];

export function demandUsable(gui: Gui, widget: Widget, verb: string, mustBeEnabled = true): void {
  const fail = (problem: string) => new PlayerError(`A player cannot ${verb} ${widget}: ${problem}`);
  const node = widget[NODE];
  const { modal } = gui[RUNTIME].input.focusManager;
  if (gui.state !== 'running') throw fail(`the GUI is ${gui.state}.`);
  if (!gui.contains(widget)) throw fail('it is not in the GUI.');
  if (node.hidden) throw fail(findDrawingProblems(node)[0]!.replace(`${widget}: `, ''));
  if (mustBeEnabled && node.disabled) throw fail('it is disabled.');
  if (modal && !node.isWithin(modal) && (verb === 'focus' || verb === 'activate'))
    throw fail(`it is under the modal ${modal.widget}.`);
  if (node.path().some((each) => (each.widget as { isTransitioning?: boolean }).isTransitioning))
    throw fail('its screen is in a transition. Let its time pass first, as by wait(300).');
}

/** A point where the pointer reaches the widget, once it has been scrolled into view as a player could. */
export function pointOn(gui: Gui, widget: Widget, verb: string, mustBeEnabled = true): Point {
  const node = widget[NODE];
  gui[NODE].stage!.settle();
  demandUsable(gui, widget, verb, mustBeEnabled);
  const { modal } = gui[RUNTIME].input.focusManager;
  let cover: Node | null = null;
  // A control takes the pointer for its parts.
  const reaches = (hit: Node | null) =>
    hit?.isWithin(node) || (!!hit && node.isWithin(hit) && !hit.values.propagateMouseEvents);
  function search(): Point | undefined {
    const { left, top, right, bottom } = visibleBox(node);
    if (isEmpty({ left, top, right, bottom })) return undefined;
    const points = SHARES.flatMap((down) =>
      SHARES.map((across) => ({ x: left + across * (right - left), y: top + down * (bottom - top) })),
    );
    return points.find(({ x, y }) => {
      const hit = hitTest(gui[NODE], x, y, modal).node;
      cover ??= hit ?? modal;
      return reaches(hit);
    });
  }
  const point =
    search() ?? (modal && !node.isWithin(modal) ? undefined : (widget.scrollIntoView(), void widget.rect, search()));
  if (point) return point;
  const problem = cover
    ? `${(cover as Node).widget} is in the way.`
    : findDrawingProblems(node)[0]?.replace(`${widget}: `, '');
  throw new PlayerError(`A player cannot ${verb} ${widget}: ${problem ?? 'the pointer does not reach it.'}`);
}
