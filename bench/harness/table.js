// The rows of the table, and the target of each.
import { MOTION_SCENES, PEERS } from '../peers.js';

const short = (value) =>
  value === undefined ? '' : value.toLocaleString('en', { maximumSignificantDigits: value < 10 ? 2 : 3 });

// A target turns a row into [what is wanted, the figure, whether it is met], or null if a figure is missing.
const faster =
  (times) =>
  ({ ours, best }) =>
    best && [`${times}× the best peer`, `${short(best / ours)}×`, best / ours >= times];
const ahead = ({ ours, best }) => best && ['ahead of all', `${short(best / ours)}×`, best > ours];
const within =
  (times, name, metric, peer) =>
  ({ ours, results, metric: own }) => {
    const other = results.valueOf(metric ?? own, peer);
    return other && [`≤ ${times}× ${name}`, `${short(ours / other)}×`, ours / other <= times];
  };
const atMost =
  (most) =>
  ({ ours }) => [`≤ ${short(most)}`, short(ours), ours <= most];

function gridRows(size) {
  const row = (name, title, targets, scale) => [`${size} ${name}`, `${short(size)}: ${title}`, targets, scale];
  const flat = (name) => (size > 1000 ? [within(2, 'at 1,000', `1000 ${name}`, 'gesso')] : []);
  return [
    row('build', 'build and first frame', [faster(3)]),
    row('idle', 'idle frame (µs)', [], 1000),
    row('hoverNear', 'hover, neighbour', [faster(1.5)]),
    row('hoverFar', 'hover, far corner', [faster(10), ...flat('hoverFar')]),
    row('label1', 'one label', [faster(10), ...flat('label1')]),
    row('label100', '100 labels', [faster(4)]),
    row('resize', 'resize', [ahead, within(2.5, 'the floor', null, 'floor')]),
    row('hitTest', 'hit test (µs)', [ahead], 1000),
    row('heap', 'heap (bytes a button)', [atMost(1000)]),
    row('domHeap', 'DOM heap (bytes a button)', []),
    row('build later', 'later, after the build', []),
    row('hoverFar later', 'later, after a hover', []),
    row('label1 later', 'later, after one label', []),
    row('label100 later', 'later, after 100 labels', []),
    row('resize later', 'later, after a resize', []),
  ];
}

const rowsFor = (sizes) => [
  ...sizes.flatMap(gridRows),
  ['10000 scroll', 'Scroll 10,000 rows', [faster(3)]],
  ['1000000 scroll', 'Scroll 1,000,000 rows', [within(1.5, 'at 10,000', '10000 scroll', 'gesso')]],
  ['table scroll', 'Scroll a table of 100,000 by 6', [within(3, 'the list', '10000 scroll', 'gesso')]],
  ['10000 scroll later', 'Later, after a scroll', []],
  ['idle requests', 'Idle: frames and timers asked for', [atMost(0)]],
  ['idle allocation', 'Idle: bytes allocated a frame', [atMost(0)]],
  ['size', 'Three-button menu (kB)', [atMost(28)]],
  ['optionsOpen', 'Options screen: open', []],
  ['optionsHover', 'Options screen: hover', []],
  ['fade', 'Options screen: fade in', []],
  ['themeSwitch', 'Options screen: switch theme', []],
  ['hud', 'HUD of 20 numbers and bars', []],
  ['reflow', '20 labels move their neighbours', []],
  ...['children', 'depth', 'text', 'removals'].map((name) => [
    `growth ${name}`,
    `10× the ${name} (× the cost)`,
    [atMost(20)],
  ]),
  ['soak', 'An hour of play: heap growth (kB)', []],
  ['soak data', 'The same, less compiled code (kB)', [atMost(100)]],
];

const MOTION_TARGETS = [within(2.5, 'the floor', null, 'floor'), within(1, 'Konva', null, 'konva')];
const motionRows = (suffix, titleOf, targets) =>
  Object.entries(MOTION_SCENES).map(([name, title]) => [name + suffix, titleOf(title), targets]);

/** Markdown tables of what was measured. Figures are milliseconds, where the row does not say otherwise. */
export function tablesOf(results, peers, motionPeers, sizes) {
  const micro = Object.keys(results.samples).filter((metric) => metric.startsWith('micro '));
  const inMotion = [
    ...motionRows('', (title) => title, MOTION_TARGETS),
    ...motionRows(' whole', (title) => `Whole frame: ${title}`, []),
    ...motionRows(' slowest', (title) => `Slowest early frame: ${title}`, []),
  ];
  return [
    tableOf(results, peers, [...rowsFor(sizes), ...micro.map((metric) => [metric, metric, []])]),
    tableOf(results, motionPeers, inMotion),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function tableOf(results, peers, rows) {
  const lines = rows
    .filter(([metric]) => results.samples[metric])
    .map(([metric, title, targets, scale = 1]) => {
      const valueOf = (peer) => results.valueOf(metric, peer);
      const rivals = peers.filter((peer) => PEERS[peer]?.rival && valueOf(peer) !== undefined).map(valueOf);
      const row = { results, metric, ours: valueOf('gesso'), best: rivals.length ? Math.min(...rivals) : null };
      const verdicts = (row.ours === undefined ? [] : targets).map((target) => target(row)).filter(Boolean);
      return [
        title,
        ...peers.map((peer) => short(valueOf(peer) && valueOf(peer) * scale)),
        verdicts.map(([wanted, got, met]) => `${wanted}: ${met ? got : `**${got}, missed**`}`).join('; '),
      ];
    });
  if (!lines.length) return '';
  const head = ['Scenario', ...peers, 'Target'];
  const widths = head.map((_, column) => Math.max(...[head, ...lines].map((line) => line[column].length)));
  const format = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...lines].map(format).join('\n');
}
