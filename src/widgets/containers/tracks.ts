import { type Check, checkPositive, checkSize, isPlainObject } from '../../errors.js';
import { roundEdge, roundUp } from '../../geometry/rect.js';

/**
 * How a row, column or cell is sized. A number is a least size, and 0 is "as small as possible".
 * Expanding tracks share what is left, equally or by weight.
 */
export type TrackSize = number | 'expand' | { readonly weight: number };

export interface Track {
  readonly size: TrackSize;
  /** The largest claim in the track. */
  least: number;
  /** The largest preferred size in the track. */
  preferred: number;
}

const weightOf = (size: TrackSize): number => (typeof size === 'number' ? 0 : size === 'expand' ? 1 : size.weight);

/** A track of a given size keeps to it; only packed and expanding ones follow what their content prefers. */
function needOf(track: Track, want: 'least' | 'preferred'): number {
  const { size } = track;
  return typeof size === 'number' && size > 0 ? Math.max(size, track.least) : track[want];
}

/** What the sizes of a line of tracks depend on. It is added up track by track, so a longer line can go on from it. */
export class TrackSums {
  count = 0;
  /** The least and the preferred length of the tracks that do not expand. */
  fixed = 0;
  fixedPreferred = 0;
  weights = 0;
  /** The least and the preferred length for each unit of weight. */
  unit = 0;
  unitPreferred = 0;
  isUneven = false;

  add(track: Track): void {
    const weight = weightOf(track.size);
    this.count++;
    if (weight) {
      this.weights += weight;
      this.unit = Math.max(this.unit, track.least / weight);
      this.unitPreferred = Math.max(this.unitPreferred, track.preferred / weight);
      this.isUneven ||= weight !== 1;
    } else {
      this.fixed += needOf(track, 'least');
      this.fixedPreferred += needOf(track, 'preferred');
    }
  }

  /** The length that gives every track its least, or its preferred, size. */
  claim(gap: number, want: 'least' | 'preferred' = 'least'): number {
    const [fixed, unit] = want === 'least' ? [this.fixed, this.unit] : [this.fixedPreferred, this.unitPreferred];
    const expanding = unit * this.weights;
    return gap * Math.max(0, this.count - 1) + fixed + (this.isUneven ? roundUp(expanding) : expanding);
  }

  /** Packed tracks grow toward what they prefer, and the expanding ones share the rest. */
  shareOut(gap: number, length: number): Shares {
    const least = this.claim(gap);
    const wanted = this.fixedPreferred - this.fixed;
    const grown = Math.min(wanted, Math.max(0, length - least));
    const shared = Math.max(length, least) - gap * (this.count - 1) - this.fixed - grown;
    return { perWeight: this.weights && shared / this.weights, growth: wanted && grown / wanted };
  }
}

/** How the spare length of a line is given out. */
export interface Shares {
  readonly perWeight: number;
  /** How far each packed track gets from its least size toward its preferred one, from 0 to 1. */
  readonly growth: number;
}

export function lengthOfTrack(track: Track, { perWeight, growth }: Shares): number {
  if (typeof track.size !== 'number') return perWeight * weightOf(track.size);
  return needOf(track, 'least') + (track.size === 0 ? growth * (track.preferred - track.least) : 0);
}

function sumsOf(tracks: readonly Track[]): TrackSums {
  const sums = new TrackSums();
  for (const track of tracks) sums.add(track);
  return sums;
}

/** The length that gives every track its least, or its preferred, size. */
export function claimTracks(tracks: readonly Track[], gap: number, want?: 'least' | 'preferred'): number {
  return sumsOf(tracks).claim(gap, want);
}

/** The whole-pixel start and end of each track, as `[start0, end0, start1, end1, …]`. Spare room stays at the end. */
export function placeTracks(tracks: readonly Track[], gap: number, length: number): number[] {
  const shares = sumsOf(tracks).shareOut(gap, length);
  const edges: number[] = [];
  let edge = 0;
  for (const track of tracks) {
    edges.push(roundEdge(edge));
    edge += lengthOfTrack(track, shares);
    edges.push(roundEdge(edge));
    edge += gap;
  }
  return edges;
}

/** Grows the tracks that one child spans until they hold it: the expanding ones if there are any, else all equally. */
export function spanTracks(tracks: readonly Track[], gap: number, least: number, preferred: number): void {
  const expanding = tracks.filter((track) => weightOf(track.size));
  const growing = expanding.length ? expanding : tracks;
  const weights = growing.reduce((sum, track) => sum + (weightOf(track.size) || 1), 0);
  for (const [want, size] of [['least', least] as const, ['preferred', preferred] as const]) {
    const lacking = size - claimTracks(tracks, gap, want);
    if (lacking <= 0) continue;
    const shared = claimTracks(expanding, 0, want);
    for (const track of growing) {
      const share = (weightOf(track.size) || 1) / weights;
      track[want] = roundUp(expanding.length ? (shared + lacking) * share : needOf(track, want) + lacking * share);
      track.preferred = Math.max(track.preferred, track.least);
    }
  }
}

export const checkTrackSize: Check = (value) => {
  const weighted = isPlainObject(value) && Object.keys(value).length === 1 && !checkPositive(value.weight);
  if (value === 'expand' || weighted || !checkSize(value)) return undefined;
  return 'is not a track size. Give a finite number (0 or more), "expand", or { weight } with a weight above 0.';
};
