export function median(values) {
  const v = [...values].sort((a, b) => a - b);
  return (v[(v.length - 1) >> 1] + v[v.length >> 1]) / 2;
}

/** Median ms per call of step(k), after a warm-up. Fast steps are timed in batches of about 2 ms. */
export function measure(step, warmMs = 150, runMs = 350) {
  let k = 0;
  const t0 = performance.now();
  do step(k++);
  while (k < 2 || performance.now() - t0 < warmMs);
  const batch = Math.ceil((2 * k) / (performance.now() - t0));
  const samples = [];
  for (const end = performance.now() + runMs; samples.length < 4 || performance.now() < end;) {
    const t = performance.now();
    for (let j = 0; j < batch; j++) step(k++);
    samples.push((performance.now() - t) / batch);
  }
  return median(samples);
}
