import { median } from './measure.js';

/** A sample that was taken while the page had less of a core is dropped, if enough others remain. */
const FAIR_SHARE = 0.85;
const ENOUGH = 3;

/** The samples of one run, by metric and peer. Runs are never mixed, because only ratios within one mean anything. */
export class Results {
  samples = {};

  record(metric, peer, value, cpuShare = 1) {
    ((this.samples[metric] ??= {})[peer] ??= []).push({ value, cpuShare });
  }

  /** The median, or undefined where nothing was measured. */
  valueOf(metric, peer) {
    const all = this.samples[metric]?.[peer];
    if (!all) return undefined;
    const fair = all.filter(({ cpuShare }) => cpuShare >= FAIR_SHARE);
    return median((fair.length >= ENOUGH ? fair : all).map(({ value }) => value));
  }
}
