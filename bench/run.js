// node bench/run.js [suite…] [--peers=a,b] [--sizes=1000] [--runs=5] [--scenarios=a,b] [--source] [--profile]
// docs/performance.md says what each does.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openBrowser } from './harness/browser.js';
import { Results } from './harness/results.js';
import { suitesFor } from './harness/suites.js';
import { tablesOf } from './harness/table.js';
import { MOTION_PEERS, PEERS } from './peers.js';
import { GRIDS } from './scene.js';

const USUAL_SUITES = ['check', 'grid', 'list', 'idle', 'games', 'motion', 'growth', 'soak', 'size'];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    peers: { type: 'string' },
    sizes: { type: 'string', default: `${Object.keys(GRIDS)}` },
    runs: { type: 'string', default: '5' },
    scenarios: { type: 'string' },
    source: { type: 'boolean' },
    profile: { type: 'boolean' },
  },
});

function among(known, kind, names) {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  console.error(`"${unknown}" is not a ${kind}. Use one of: ${known.join(', ')}.`);
  process.exit(2);
}

const names = among([...USUAL_SUITES, 'micro'], 'suite', positionals.length ? positionals : USUAL_SUITES);
const named = values.peers && among(Object.keys({ ...PEERS, ...MOTION_PEERS }), 'peer', values.peers.split(','));
const peers = Object.keys(PEERS).filter((peer) => (named ? named.includes(peer) : !PEERS[peer].tuned));
const motionPeers = Object.keys(MOTION_PEERS).filter((peer) => !named || named.includes(peer));
const sizes = among(Object.keys(GRIDS), 'size', values.sizes.split(',')).map(Number);
const folder = `${import.meta.dirname}/results`;
mkdirSync(folder, { recursive: true });

const results = new Results();
const browser = await openBrowser({ fromSource: values.source });
try {
  const [runs, scenarios] = [Number(values.runs), values.scenarios?.split(',')];
  const suites = suitesFor({
    browser,
    results,
    peers,
    motionPeers,
    sizes,
    runs,
    scenarios,
    profiles: values.profile,
    folder,
  });
  const jobs = names.flatMap((name) => suites[name]);
  for (const [index, job] of jobs.entries()) {
    process.stderr.write(`\r${index + 1}/${jobs.length} ${job.name}`.padEnd(40));
    await job.run();
  }
  process.stderr.write(`${'\r'.padEnd(40)}\r`);
} finally {
  await browser.close();
}
writeFileSync(`${folder}/samples.json`, JSON.stringify(results.samples));
console.log(tablesOf(results, peers, motionPeers, sizes));
console.log(`\nChromium ${browser.version}, software rendering, ${cpus().length} × ${cpus()[0].model}`);
