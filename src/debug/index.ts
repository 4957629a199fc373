export { dumpTree, type DumpTreeOptions } from './dump-tree.js';
export { explainSize } from './explain-size.js';
export { inspect, type Inspector, type InspectorOptions } from './inspector.js';
export { type LayoutProblem, lintLayout, type LintOptions } from './lint-layout.js';
export type { InspectorLayer } from './marks.js';
export { type FrameStats, watchEvents, watchFrames } from './probe.js';
export { listStyles, type StyleFact } from './style-facts.js';
