// Measures a page that has `window.bench`, from outside it.
import { writeFileSync } from 'node:fs';

/** Counts what the page schedules. It runs before the page's own code. */
export function countRequests() {
  window.requests = 0;
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
    const real = window[name];
    window[name] = (...args) => (window.requests++, real(...args));
  }
}

const QUIET_MS = 250;
/** A page that takes less than this share of a core, for a while, has nothing left to do. */
const QUIET_SHARE = 0.03;
const MOST_WAITS = 60;

/** With `profiles`, a folder, each timed call leaves a CPU profile there. */
export async function probe(page, record, profiles) {
  await page.waitForFunction(() => window.bench && crossOriginIsolated, null, { timeout: 10000 });
  // The browser's own start-up work for the page must be over.
  await page.waitForTimeout(300);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable');
  const call = (method, ...args) => page.evaluate(([name, rest]) => window.bench[name](...rest), [method, args]);
  const cpuMs = async () =>
    (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;

  async function profiled(name, run) {
    if (!profiles) return run();
    await cdp.send('Profiler.enable');
    // Quicker sampling keeps the page so busy that `drain` never finds it quiet.
    await cdp.send('Profiler.setSamplingInterval', { interval: 1000 });
    await cdp.send('Profiler.start');
    const result = await run();
    const { profile } = await cdp.send('Profiler.stop');
    writeFileSync(`${profiles}-${name.replaceAll(' ', '-')}.cpuprofile`, JSON.stringify(profile));
    return result;
  }

  /** Waits until the page is quiet, and returns the main thread's time until then: timers, style and layout. */
  async function drain() {
    const start = await cpuMs();
    let last = start;
    for (let wait = 0; wait < MOST_WAITS; wait++) {
      await page.waitForTimeout(QUIET_MS);
      const now = await cpuMs();
      if (now - last < QUIET_MS * QUIET_SHARE) return now - start;
      last = now;
    }
    throw new Error('the page never fell quiet');
  }

  /** Returns what `method` returns, and the CPU time of the call and of all that it left for later. */
  async function withLaterWork(metric, method, ...args) {
    const before = await cpuMs();
    const ms = await profiled(metric, () => call(method, ...args));
    const returned = await cpuMs();
    await profiled(`${metric} later`, drain);
    // Both are too low: the call's wall time exceeds its CPU time, and a timer may have run before `returned` was read.
    return { ms, laterMs: (await cpuMs()) - Math.min(before + ms, returned) };
  }

  return {
    page,
    call,
    drain,
    withLaterWork,
    /** Also notes how much of the wall time the page had a core. */
    async time(metric, method, ...args) {
      const before = await cpuMs();
      const timed = ([name, rest]) => {
        const start = performance.now();
        return [window.bench[name](...rest), performance.now() - start];
      };
      const [ms, wall] = await profiled(metric, () => page.evaluate(timed, [method, args]));
      record(metric, ms, ((await cpuMs()) - before) / wall);
    },
    /** Bytes in use on the JavaScript heap, and on the browser's own, which holds elements. */
    async heap() {
      for (let pass = 0; pass < 2; pass++) await cdp.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize } = await cdp.send('Runtime.getHeapUsage');
      return { script: usedSize, dom: embedderHeapUsedSize };
    },
    /** Bytes of JavaScript values, without the machine code that the engine adds for as long as it finds hot functions. */
    async dataBytes() {
      let json = '';
      const append = ({ chunk }) => (json += chunk);
      cdp.on('HeapProfiler.addHeapSnapshotChunk', append);
      await cdp.send('HeapProfiler.takeHeapSnapshot');
      cdp.off('HeapProfiler.addHeapSnapshotChunk', append);
      const { snapshot, nodes } = JSON.parse(json);
      const { node_fields: fields, node_types: types } = snapshot.meta;
      let bytes = 0;
      for (let at = 0; at < nodes.length; at += fields.length)
        if (!['code', 'native'].includes(types[0][nodes[at]])) bytes += nodes[at + fields.indexOf('self_size')];
      return bytes;
    },
    /** Bytes that scripts allocate during a call, whether or not they are kept. */
    async allocatedBy(method, ...args) {
      await cdp.send('HeapProfiler.startSampling', {
        samplingInterval: 1024,
        includeObjectsCollectedByMajorGC: true,
        includeObjectsCollectedByMinorGC: true,
      });
      await call(method, ...args);
      const { profile } = await cdp.send('HeapProfiler.stopSampling');
      const sum = ({ callFrame, selfSize, children }) =>
        children.reduce((bytes, child) => bytes + sum(child), callFrame.url ? selfSize : 0);
      return sum(profile.head);
    },
  };
}
