import { NODE, type Node } from '../core/node.js';
import type { Overlay, Stage } from '../core/stage.js';
import type { Styles } from '../core/style/types.js';
import { yieldingStyle } from '../core/style/read.js';
import { setGroup } from '../core/tree.js';
import type { Widget } from '../core/widget.js';
import { boxOf, type EdgeBox, makeBox } from '../geometry/rect.js';
import { type Matrix, multiply, scaling, translation } from '../geometry/transform.js';
import type { Gui } from '../gui/gui.js';
import type { CanvasPainter } from '../paint/canvas-painter.js';
import type { Color } from '../paint/color.js';
import type { ImageSource } from '../platform.js';
import { Glide } from './glide.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';

// How dialogs, popups and toasts come and go. Only pixels change: each is in place, or gone, at once.

export interface ShowStyles {
  /** Milliseconds that it takes to fade in when it is opened, and out when it is closed. */
  showDuration: number;
}

/** A Presenter animates a widget that declares these. */
export const SHOW_STYLES: Styles = { showDuration: { type: 'size', default: 0, affects: 'group', yields: true } };

/** It can be seen from its first frame. */
const FIRST_OPACITY = 0.3;
const LAST_SCALE = 0.94;

/** What a game opens before the player has done anything is part of its first screen, and is there at once. */
function durationOf(widget: Widget): number {
  const node = widget[NODE];
  const gui = node.stage?.root.widget as Gui | undefined;
  if (!gui?.input.device || gui.reducedMotion || node.stage!.destroyed || !node.info.styles.has('showDuration'))
    return 0;
  return node.hidden ? 0 : (yieldingStyle(node, 'showDuration') as number);
}

function setOpacity(node: Node, opacity: number | undefined): void {
  if (node.parent) setGroup(node.parent, node, { ...node.extras.group, opacity });
}

/** Fades a widget in that has just been opened. Returns a function that ends that. */
export function fadeIn(widget: Widget, backdrop?: Widget): () => void {
  const duration = durationOf(widget);
  if (!duration) return () => {};
  // What has just gone would lie over the newcomer.
  if (backdrop) for (const overlay of widget[NODE].stage!.overlays) if (overlay instanceof Afterimage) overlay.end();
  const show = (share: number) => {
    for (const part of backdrop ? [widget, backdrop] : [widget])
      setOpacity(part[NODE], share < 1 ? FIRST_OPACITY + (1 - FIRST_OPACITY) * share : undefined);
  };
  const glide = new Glide(widget);
  show(0);
  glide.start(duration, show);
  return () => {
    glide.stop();
    show(1);
  };
}

/** Call it just before a widget is taken out. `dim` is the colour of its backdrop. */
export function fadeOut(widget: Widget, dim: Color): void {
  const duration = durationOf(widget);
  const node = widget[NODE];
  const { stage, parent } = node;
  if (!duration || !stage || !parent || stage.inPass) return;
  let space = scaling(1);
  for (const { x, y, extras } of parent.path())
    space = multiply(multiply(space, translation(x, y)), extras.matrix ?? scaling(1));
  const snapshot = takeSnapshot(stage, node, space);
  if (snapshot) new Afterimage(stage, snapshot, dim, duration);
}

/** A picture of a widget that has gone, which shrinks and fades above everything. */
class Afterimage implements Overlay {
  readonly areas: readonly EdgeBox[];
  readonly #stage: Stage;
  readonly #snapshot: Snapshot;
  readonly #dim: Color;
  readonly #stopTimer: () => void;
  #presence = 1;

  constructor(stage: Stage, snapshot: Snapshot, dim: Color, duration: number) {
    this.#stage = stage;
    this.#snapshot = snapshot;
    this.#dim = dim;
    this.areas = [dim ? makeBox(0, 0, stage.view.width, stage.view.height) : boxOf(snapshot.rect)];
    stage.overlays.add(this);
    this.#damage();
    this.#stopTimer = stage.clock.repeat(0, (elapsed) => {
      this.#presence -= elapsed / duration;
      if (this.#presence <= 0) this.end();
      else this.#damage();
    });
  }

  end(): void {
    this.#stopTimer();
    this.#stage.overlays.delete(this);
    this.#stage.display.bitmaps.giveBack(this.#snapshot.bitmap);
    this.#damage();
  }

  updateOverlay(): void {}

  drawOverlay(painter: CanvasPainter, space: Matrix): void {
    const { view } = this.#stage;
    const { bitmap, rect } = this.#snapshot;
    const scale = LAST_SCALE + (1 - LAST_SCALE) * this.#presence;
    const [width, height] = [rect.width * scale, rect.height * scale];
    painter.enter(space, 0, 0, view.width, view.height, this.areas[0]!, this.#presence ** 2);
    painter.fillRect(0, 0, view.width, view.height, this.#dim);
    const [x, y] = [rect.x + (rect.width - width) / 2, rect.y + (rect.height - height) / 2];
    painter.drawImage(bitmap.canvas as ImageSource, x, y, width, height);
    painter.leave();
  }

  #damage(): void {
    this.#stage.damage(null, this.areas[0]!);
    this.#stage.wake();
  }
}
