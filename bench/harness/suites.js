// Each suite lists its jobs. A job measures one peer in one fresh page.
import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { MOTION_PEERS, MOTION_SCENES, PEERS } from '../peers.js';
import { LIST } from '../scene.js';
import { countRequests, probe } from './probe.js';

const SCENARIOS = ['idle', 'hoverNear', 'hoverFar', 'label1', 'label100', 'hitTest', 'resize'];
const LAYOUT_SCENARIOS = ['idle', 'label1', 'label100', 'resize'];
const LEAVE_WORK = ['hoverFar', 'label1', 'label100', 'resize'];
const GAMES = ['optionsOpen', 'optionsHover', 'hud', 'reflow', 'fade', 'themeSwitch'];
const GROWTH = ['children', 'depth', 'text', 'removals'];
const LONG_LIST = 1_000_000;
const TABLE_ROWS = 100_000;
const PLAYED_FRAMES = 90;
const IDLE_FRAMES = 200_000;

const gridPage = (peer) => {
  const { adapter, options = {} } = PEERS[peer];
  return `import { setup } from './adapters/${adapter}.js'; import { start } from './harness/grid-page.js';
    start(setup, ${JSON.stringify(options)});`;
};
const gamePage = (peer) =>
  `import * as scenes from './games/${peer}.js'; import { start } from './harness/game-page.js'; start(scenes);`;

const motionPage = (peer) => {
  const { adapter, options = {} } = MOTION_PEERS[peer];
  return `import * as scenes from './motion/${adapter}.js'; import { start } from './harness/motion-page.js';
    start(scenes, ${JSON.stringify(options)});`;
};

export function suitesFor({ browser, results, peers, motionPeers, sizes, runs, scenarios, profiles, folder }) {
  const isWanted = (name) => !scenarios || scenarios.includes(name);
  const job = (name, peer, source, use, prepare) => ({
    name: `${name} ${peer}`,
    async run() {
      const record = (metric, value, cpuShare) => results.record(metric, peer, value, cpuShare);
      await browser.bundle(`${name}-${peer}`, source);
      const measure = async (page) => use(await probe(page, record, profiles && `${folder}/${peer}`), record);
      await browser.withPage(`${name}-${peer}`, measure, prepare);
    },
  });
  const gridJob = (peer, use, prepare) => job('grid', peer, gridPage(peer), use, prepare);
  const ownJob = (name, use) => (peers.includes('gesso') ? [job(name, 'gesso', `import './${name}.js';`, use)] : []);
  // Peers take turns, so that the machine's noise falls on all alike.
  const repeated = (jobs) => Array.from({ length: runs }, () => jobs).flat();
  const painters = peers.filter((peer) => peer !== 'yoga');
  /** The floor shows what the browser does after any frame. */
  const showsLaterWork = (peer) => peer === 'gesso' || peer === 'floor';

  const check = (peer, scene) =>
    gridJob(peer, async ({ page, call }) => {
      await (scene === 'list' ? call('buildList', LIST.count) : call('buildGrid', scene));
      for (const name of scene === 'list' ? ['scroll'] : ['built', 'hover', 'label', 'resize'])
        await call('check', name).finally(() => page.screenshot({ path: `${folder}/${peer}-${scene}-${name}.png` }));
    });

  const grid = (peer, size) =>
    gridJob(peer, async ({ time, heap, withLaterWork, drain }, record) => {
      const before = await heap();
      if (showsLaterWork(peer)) {
        const { ms, laterMs } = await withLaterWork(`${size} build`, 'buildGrid', size);
        record(`${size} build`, ms);
        record(`${size} build later`, laterMs);
      } else await time(`${size} build`, 'buildGrid', size);
      const after = await heap();
      record(`${size} heap`, (after.script - before.script) / size);
      record(`${size} domHeap`, Math.max(0, after.dom - before.dom) / size);
      for (const name of (peer === 'yoga' ? LAYOUT_SCENARIOS : SCENARIOS).filter(isWanted)) {
        await time(`${size} ${name}`, 'run', name);
        if (!showsLaterWork(peer) || !LEAVE_WORK.includes(name)) continue;
        await drain();
        record(`${size} ${name} later`, (await withLaterWork(`${size} ${name} once`, 'step', name)).laterMs);
      }
    });

  const list = (peer, count) =>
    gridJob(peer, async ({ call, time, heap, withLaterWork, drain }, record) => {
      await call('buildList', count);
      await heap();
      await time(`${count} scroll`, 'run', 'scroll');
      if (!showsLaterWork(peer)) return;
      await drain();
      record(`${count} scroll later`, (await withLaterWork(`${count} scroll once`, 'step', 'scroll')).laterMs);
    });

  const table = gridJob('gesso', async ({ call, time, heap }) => {
    await call('buildTable', TABLE_ROWS);
    await heap();
    await time('table scroll', 'run', 'scroll');
  });

  const idle = gridJob(
    'gesso',
    async ({ page, call, drain, allocatedBy }, record) => {
      await call('buildGrid', sizes[0]);
      await call('step', 'hoverFar');
      await drain();
      const before = await page.evaluate(() => window.requests);
      await call('idleFrames', IDLE_FRAMES);
      record('idle allocation', (await allocatedBy('idleFrames', IDLE_FRAMES)) / IDLE_FRAMES);
      await page.waitForTimeout(1000);
      record('idle requests', (await page.evaluate(() => window.requests)) - before);
    },
    (page) => page.addInitScript(countRequests),
  );

  const game = (peer, name) =>
    job('game', peer, gamePage(peer), async ({ page, call, time, drain }) => {
      if (!(await call('open', name))) return;
      await page.screenshot({ path: `${folder}/${peer}-${name}.png` });
      if (showsLaterWork(peer)) await drain();
      await time(name, 'run');
    });

  const motion = (peer, name) =>
    job('motion', peer, motionPage(peer), async ({ page, call, time, drain }, record) => {
      const slowest = await call('open', name);
      const before = await page.screenshot({ path: `${folder}/${peer}-${name}.png` });
      await call('step');
      if (before.equals(await page.screenshot())) throw new Error(`check failed: ${name} stands still`);
      await drain();
      const start = await browser.cpuMs();
      await call('play', PLAYED_FRAMES);
      record(`${name} whole`, ((await browser.cpuMs()) - start) / PLAYED_FRAMES);
      if (peer === 'dom') return;
      record(`${name} slowest`, slowest);
      await time(name, 'run');
    });

  /** The bundle is split, and only the chunks that a working menu loads count. */
  const size = (peer) => ({
    name: `size ${peer}`,
    async run() {
      await browser.bundle(`menu-${peer}`, `import './menus/${peer}.js';`, { splitting: true, minify: true });
      const loaded = new Set();
      const logs = [];
      const watch = (page) =>
        page
          .on('request', (request) => loaded.add(new URL(request.url()).pathname))
          .on('console', (message) => logs.push(message.text()));
      const weigh = async (page) => {
        await page.waitForTimeout(2000);
        await page.mouse.click(100, 70, { delay: 50 });
        await page.waitForTimeout(300);
        if (!logs.includes('Options')) throw new Error('the menu did not answer a click');
        const code = [...loaded].map((url) => browser.scripts.get(url)).filter(Boolean);
        results.record('size', peer, gzipSync(Buffer.concat(code), { level: 9 }).length / 1000);
      };
      await browser.withPage(`menu-${peer}`, weigh, watch);
    },
  });

  return {
    check: painters.flatMap((peer) => [...sizes, 'list'].map((scene) => check(peer, scene))),
    grid: sizes.flatMap((count) => repeated(peers.map((peer) => grid(peer, count)))),
    list: repeated([
      ...painters.map((peer) => list(peer, LIST.count)),
      ...peers.filter(showsLaterWork).map((peer) => list(peer, LONG_LIST)),
      ...(peers.includes('gesso') ? [table] : []),
    ]),
    idle: peers.includes('gesso') ? [idle] : [],
    games: repeated(
      GAMES.filter(isWanted).flatMap((name) =>
        peers.filter((peer) => PEERS[peer].games).map((peer) => game(peer, name)),
      ),
    ),
    motion: repeated(
      Object.keys(MOTION_SCENES)
        .filter(isWanted)
        .flatMap((name) =>
          motionPeers
            .filter((peer) => MOTION_PEERS[peer].scenes?.includes(name) ?? true)
            .map((peer) => motion(peer, name)),
        ),
    ),
    growth: repeated(
      ownJob('growth', async ({ time }) => {
        for (const name of GROWTH.filter(isWanted)) await time(`growth ${name}`, 'growthOf', name);
      }),
    ),
    soak: ownJob('soak', async ({ call, heap, dataBytes, drain }, record) => {
      const after = async (minutes) => {
        await call('play', minutes);
        await drain();
        return [(await heap()).script, await dataBytes()];
      };
      const warm = await after(10);
      const played = await after(60);
      ['soak', 'soak data'].forEach((metric, index) => record(metric, (played[index] - warm[index]) / 1000));
    }),
    size: peers.filter((peer) => existsSync(new URL(`../menus/${peer}.js`, import.meta.url))).map(size),
    micro: repeated([
      job('micro', 'floor', `import './harness/micro-page.js';`, async ({ call }, record) => {
        for (const [name, ms] of await call('micro')) record(`micro ${name}`, ms);
      }),
    ]),
  };
}
