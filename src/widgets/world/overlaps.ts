import { type EdgeBox, moveBox, overlaps } from '../../geometry/rect.js';
import type { Sighting } from './sighting.js';
import type { Overlap } from './world-place.js';

/** Boxes are filed by the columns of the screen that they meet, so each is tested only against those near it. */
const COLUMN_WIDTH = 64;
/** A child that would have to climb over more than this many others is hidden instead. */
const MOST_NUDGES = 4;
const GAP = 1;

const byImportance = (a: Sighting, b: Sighting) =>
  (b.place.priority ?? 0) - (a.place.priority ?? 0) || a.depth - b.depth;

/** Hides, or moves up, each child that would lie over a more important one. */
export function resolveOverlaps(sightings: readonly Sighting[], usual: Overlap): void {
  const ruleOf = ({ place }: Sighting) => place.overlap ?? (place.edge ? 'allow' : usual);
  const columns = new Map<number, EdgeBox[]>();
  const firstColumn = (box: EdgeBox) => Math.floor(box.left / COLUMN_WIDTH);

  function obstacleTo(box: EdgeBox): EdgeBox | undefined {
    for (let column = firstColumn(box); column * COLUMN_WIDTH < box.right; column++) {
      const obstacle = columns.get(column)?.find((other) => overlaps(box, other));
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  const contenders = sightings.filter((sighting) => sighting.isShown && ruleOf(sighting) !== 'allow');
  for (const sighting of contenders.sort(byImportance)) {
    const { box } = sighting;
    let obstacle = obstacleTo(box);
    for (let nudges = 0; obstacle && ruleOf(sighting) === 'nudge' && nudges < MOST_NUDGES; nudges++) {
      moveBox(box, 0, obstacle.top - GAP - box.bottom);
      obstacle = obstacleTo(box);
    }
    sighting.isShown = !obstacle;
    for (let column = firstColumn(box); !obstacle && column * COLUMN_WIDTH < box.right; column++) {
      if (!columns.get(column)?.push(box)) columns.set(column, [box]);
    }
  }
}
