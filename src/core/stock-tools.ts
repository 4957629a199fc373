// What only a few of the library's widgets need of the core. As methods of Widget, every game would carry them.
import { inset } from '../geometry/insets.js';
import { makeBox, type Rect } from '../geometry/rect.js';
import type { Painter } from '../paint/painter.js';
import type { Platform } from '../platform.js';
import { listOf } from './child-index.js';
import type { Unchanged } from './child-list.js';
import { mirrors } from './direction.js';
import { whileAttached } from './event-tools.js';
import { report } from './events.js';
import { type Group, NODE, type Node } from './node.js';
import { fitInto } from './passes/fit.js';
import { assign } from './passes/resize.js';
import { yieldingStyle } from './style/read.js';
import { setGroup } from './tree.js';
import type { Widget } from './widget.js';

/** The value of a style that `yields`, whatever a subclass has under that name. */
export function libraryStyle<Owner extends Widget, Name extends keyof Owner & string>(
  widget: Owner,
  name: Name,
): Owner[Name] {
  return yieldingStyle(widget[NODE], name) as Owner[Name];
}

/** Which children have come, gone or claimed anew since the last call. With few children, all count. */
export function takeChildChanges(parent: Widget): Unchanged {
  return listOf(parent[NODE])?.takeClaimChanges() ?? { head: 0, tail: 0 };
}

/** Gives `children[index]` as they are now, without making a snapshot of many. */
export function childReaderOf(parent: Widget): (index: number) => Widget {
  const nodes = listOf(parent[NODE])?.nodes;
  const widgets = nodes ? null : parent.children;
  return (index) => nodes?.[index]!.widget ?? widgets![index]!;
}

/** `setGroup` less the check and the copy, for hundreds of new groups in each frame. */
export function setTrustedGroup(child: Widget, group: Group): void {
  setGroup(child[NODE].parent!, child[NODE], group, true);
}

/** Scales a widget down by itself if it is too large for the room, and returns that scale. */
export const fitAlone = (widget: Widget, room: Rect): number => fitInto(widget[NODE], room).scale;

/** Gives a dialog the screen less the GUI's padding, whatever size and place the GUI's other children have given that. */
export function floatOver(root: Node, dialog: Node): void {
  const { room, scale } = root.extras.fit!;
  const [width, height] = [Math.round(room.width / scale), Math.round(room.height / scale)];
  // `assign` turns a right-to-left place round, so it is measured from the right then.
  const x = mirrors(root) ? root.x + root.width - room.x - width : room.x - root.x;
  const inside = inset(width, height, root.padding);
  const cell = { ...inside, x: x + inside.x, y: room.y - root.y + inside.y };
  const fit = fitInto(dialog, cell);
  assign(dialog, cell.x, cell.y, fit.width, fit.height, 'fill');
}

/** Calls `run` in each frame after the timers, and again after the game's own frame, until told to stop. */
export function beforePaint(widget: Widget, run: () => void): () => void {
  return whileAttached(widget[NODE], (stage) => {
    const guarded = () => {
      try {
        run();
      } catch (error) {
        report(stage, error, widget[NODE]);
      }
    };
    stage.beforePaint.add(guarded);
    return () => stage.beforePaint.delete(guarded);
  });
}

/** Makes a widget and its descendants show only as far as what `paint` draws is opaque. */
export function setMask(widget: Widget, paint: (painter: Painter) => void): void {
  const node = widget[NODE];
  node.ownExtras.mask = (painter, matrix) => {
    // This way of blending clears all that it does not paint, as far as the clip goes.
    painter.pen.applyClip();
    painter.pen.context.globalCompositeOperation = 'destination-in';
    painter.enter(matrix, 0, 0, node.width, node.height, makeBox(0, 0, node.width, node.height), 1);
    paint(painter);
  };
}

/** For a widget in a GUI. */
export const platformOf = (widget: Widget): Platform => widget[NODE].stage!.platform;

/** A number that changes whenever a widget of the same GUI may have become one that can take focus. */
export const focusablesVersionOf = (widget: Widget): number | undefined => widget[NODE].stage?.focusablesVersion;
