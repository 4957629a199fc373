// For each type of value that a style has: its JSON Schema, and its TypeScript type.

const ref = (name) => ({ $ref: `#/definitions/${name}` });
const object = (properties, required) => ({ type: 'object', properties, required, additionalProperties: false });
const list = (items, minItems, maxItems) => ({ type: 'array', items, minItems, maxItems });
const either = (...anyOf) => ({ anyOf });
const each = (names, schema) => Object.fromEntries(names.split(' ').map((name) => [name, schema]));
const NULL = { type: 'null' };
const URL = { type: 'string', pattern: '^url\\(.+\\)$' };
const MODE = either({ enum: ['stretch', 'tile'] }, ref('token'));
const HEX = { type: 'string', pattern: '^#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})$' };
const COLORS = list(ref('color'), 2);

const ANCHORS = ['top left', 'top', 'top right', 'left', 'center', 'right', 'bottom left', 'bottom', 'bottom right'];
const FILLS = ['fill', 'fill horz', 'fill vert', 'fill top', 'fill bottom', 'fill left', 'fill right'];

const NINE_SLICE = object(
  {
    nine_slice: either(URL, ref('token')),
    ...each('insets ratios padding', ref('padding')),
    ...each('edges center', MODE),
    scale: ref('positive'),
    tint: ref('color'),
    smooth: ref('boolean'),
  },
  ['nine_slice'],
);
const CUE = object({
  sound: either(URL, { type: 'array', items: URL, minItems: 1 }, ref('token'), NULL),
  volume: ref('fraction'),
  vibrate: ref('size'),
});

const WHEN_RULE = object(
  {
    ...each('minWidth maxWidth minHeight maxHeight', ref('size')),
    orientation: { enum: ['portrait', 'landscape'] },
    pointer: { enum: ['coarse', 'fine'] },
    styles: { type: 'object' },
  },
  ['styles'],
);

export const VALUE_TYPES = {
  alignment: [{ enum: [...FILLS, ...ANCHORS] }, 'Alignment'],
  amount: [{ type: 'integer', minimum: 1, maximum: 100 }, 'number'],
  anchor: [{ enum: ANCHORS }, 'Anchor'],
  animation: [
    object({ frames: list(object({ image: ref('image'), duration: ref('positive') }), 1), repeat: ref('positive') }, [
      'frames',
    ]),
    'FrameAnimation',
  ],
  boolean: [{ type: 'boolean' }, 'boolean'],
  border: [either({ enum: ['flat', 'gradient', 'bevel', 'material', 'slab'] }, { type: 'string' }), 'string'],
  maskShape: [
    either(
      { const: 'circle' },
      object({ radius: ref('radius') }, ['radius']),
      object({ image: ref('image') }, ['image']),
    ),
    'MaskShape',
  ],
  color: [{ type: ['string', 'null'], format: 'color' }, 'Color'],
  count: [{ type: 'integer', minimum: 1 }, 'number'],
  cues: [{ type: 'object', additionalProperties: either(CUE, ref('token'), NULL) }, 'Cues'],
  fraction: [{ type: 'number', minimum: 0, maximum: 1 }, 'number'],
  gradient: [either(COLORS, object({ colors: COLORS, angle: ref('number') }, ['colors'])), 'Gradient'],
  hex: [HEX, 'string'],
  swatches: [list(HEX), 'readonly string[]'],
  icons: [{ type: 'object', additionalProperties: ref('image') }, 'Record<string, ImageSource>'],
  image: [either(URL, NINE_SLICE), 'ImageSource'],
  itemCount: [{ type: 'integer', minimum: 0, maximum: 10_000_000 }, 'number'],
  markup: [{ type: 'string' }, 'string'],
  neighbors: [object(each('up down left right', NULL)), 'Partial<Record<Direction, null>>'],
  number: [{ type: 'number' }, 'number'],
  padding: [either(ref('size'), object(each('all horz vert left right top bottom', ref('size')))), 'Padding'],
  point: [object(each('x y', ref('number'))), 'Partial<Point>'],
  positive: [{ type: 'number', exclusiveMinimum: 0 }, 'number'],
  radius: [either(ref('size'), list(ref('size'), 4, 4)), 'number | readonly number[]'],
  shadow: [object({ color: ref('color'), blur: ref('size'), ...each('x y', ref('number')) }), 'Shadow'],
  size: [{ type: 'number', minimum: 0 }, 'number'],
  sizeHint: [list(ref('size'), 2, 2), 'readonly number[]'],
  string: [{ type: 'string' }, 'string'],
  trackCount: [{ type: 'integer', minimum: 0 }, 'number'],
  trackSize: [
    either(
      ref('size'),
      { type: 'string', pattern: '^(expand|[0-9]+(\\.[0-9]+)?%)$' },
      { ...object({ weight: ref('positive'), max: ref('size') }), minProperties: 1 },
    ),
    'TrackSize',
  ],
  maxSize: [list(either(ref('size'), NULL), 2, 2), 'readonly (number | null)[]'],
  when: [list(WHEN_RULE), 'readonly WhenRule[]'],
  // Only code can make these.
  textTags: [NULL, 'TextTags'],
  childMotion: [NULL, 'ChildMotion'],
  transform: [
    object({ ...each('x y scaleX scaleY rotation pivotX pivotY', ref('number')), scale: ref('size') }),
    'Transform',
  ],
  wrap: [either(ref('boolean'), ref('positive')), 'boolean | number'],
};

export const TYPE_IMPORTS = `
import type { FrameAnimation } from '../pictures/animation.js';
import type { Alignment, Anchor } from '../geometry/alignment.js';
import type { Direction } from '../geometry/directions.js';
import type { Padding } from '../geometry/insets.js';
import type { Point } from '../geometry/rect.js';
import type { TrackSize } from '../widgets/containers/tracks.js';
import type { Transform } from '../geometry/transform.js';
import type { Gradient, Shadow } from '../paint/appearance.js';
import type { MaskShape } from '../paint/mask-shape.js';
import type { Color } from '../paint/color.js';
import type { ImageSource } from '../platform.js';
import type { ChildMotion } from '../widgets/containers/child-motion.js';
import type { WhenRule } from '../core/style/when-rules.js';
import type { TextTags } from '../widgets/text/text-tags.js';
import type { Cues } from '../core/cues.js';
import type { Entry, StateEntry } from '../core/style/types.js';`;
