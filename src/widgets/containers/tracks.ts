import { type Check, checkFields, checkPositive, checkSize, isSize } from '../../errors.js';
import { roundEdge, roundUp } from '../../geometry/rect.js';

/**
 * How a row, column or cell is sized. A number is a least size, and 0 is "as small as possible". A percentage is of the
 * length less the gaps. Expanding tracks share what is left, equally or by weight, and up to their `max`.
 */
export type TrackSize =
  | number
  | 'expand'
  | `${number}%`
  | { readonly weight: number; readonly max?: number }
  | { readonly weight?: number; readonly max: number };

/** Where the room goes that no cell takes, as in CSS flexbox. */
export type Justify = 'start' | 'center' | 'end' | 'between' | 'around' | 'evenly';

/** For each, the share of the spare room before the first cell: of all of it, or of one gap's part. */
const LEADS: Readonly<Record<Justify, number>> = { start: 0, center: 0.5, end: 1, between: 0, around: 0.5, evenly: 1 };

export const JUSTIFY_STYLE = { type: /*#__PURE__*/ Object.keys(LEADS), default: null, yields: true };

export interface Track {
  readonly size: TrackSize;
  /** The largest claim in the track. */
  least: number;
  /** The largest preferred size in the track. */
  preferred: number;
}

/** Only a track that expands without limit has one. The others claim as packed ones do. */
function weightOf(size: TrackSize): number {
  return typeof size === 'object' ? (size.max === undefined ? size.weight! : 0) : +(size === 'expand');
}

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
  /** Whether any track is a percentage or has a maximum. */
  isLimited = false;

  add(track: Track): void {
    const weight = weightOf(track.size);
    this.count++;
    if (weight) {
      this.weights += weight;
      this.unit = Math.max(this.unit, track.least / weight);
      this.unitPreferred = Math.max(this.unitPreferred, track.preferred / weight);
      this.isUneven ||= weight !== 1;
    } else {
      this.isLimited ||= typeof track.size !== 'number';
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

function lengthOfTrack(track: Track, { perWeight, growth }: Shares): number {
  if (typeof track.size !== 'number') return perWeight * weightOf(track.size);
  return needOf(track, 'least') + (track.size === 0 ? growth * (track.preferred - track.least) : 0);
}

const SEARCH_STEPS = 80;

/**
 * The lengths of a line that has percentages or maxima. As `level` rises, the percentages grow first, then the packed
 * tracks, and then the expanding ones, so the level that fills the room is found by bisection.
 */
function limitedLengths(tracks: readonly Track[], room: number): (track: Track) => number {
  let level = 0;
  const lengthOf = ({ size, least, preferred }: Track) => {
    if (typeof size === 'number') return Math.max(least, size || least + (preferred - least) * Math.min(1, level - 1));
    const share = parseFloat(size as string) / 100;
    const { weight = 1, max = Infinity } = size as { weight?: number; max?: number };
    return Math.max(least, share >= 0 ? share * room * Math.min(1, level) : Math.min(max, weight * (level - 2)));
  };
  for (let step = 0, stride = 2 ** 32; step < SEARCH_STEPS; step++, stride /= 2) {
    level += stride;
    if (tracks.reduce((sum, track) => sum + lengthOf(track), 0) > room) level -= stride;
  }
  return lengthOf;
}

/** How a line of tracks lies in its length. */
export interface LinePlan extends Shares {
  readonly lengthOf: (track: Track) => number;
  /** The space before the first track, and between two. */
  readonly lead: number;
  readonly stride: number;
}

/** The space before the first of some cells, and what is added to each gap. */
export function justified(justify: Justify | null, spare: number, count: number): [lead: number, extra: number] {
  if (!justify || spare <= 0) return [0, 0];
  const lead = LEADS[justify];
  if (['start', 'center', 'end'].includes(justify)) return [lead * spare, 0];
  const extra = spare / Math.max(1, count - 1 + 2 * lead);
  return [lead * extra, extra];
}

/** `tracks` is asked only where the sums are not enough. */
export function planLine(
  sums: TrackSums,
  tracks: () => readonly Track[],
  gap: number,
  length: number,
  justify: Justify | null,
): LinePlan {
  const shares = sums.shareOut(gap, length);
  const room = length - gap * (sums.count - 1);
  const lengthOf = sums.isLimited ? limitedLengths(tracks(), room) : (track: Track) => lengthOfTrack(track, shares);
  const spare = justify ? tracks().reduce((left, track) => left - lengthOf(track), room) : 0;
  const [lead, extra] = justified(justify, spare, sums.count);
  return { ...shares, lengthOf, lead, stride: gap + extra };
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

/** The whole-pixel start and end of each track, as `[start0, end0, start1, end1, …]`. */
export function placeTracks(
  tracks: readonly Track[],
  gap: number,
  length: number,
  justify: Justify | null = null,
): number[] {
  const { lengthOf, lead, stride } = planLine(sumsOf(tracks), () => tracks, gap, length, justify);
  const edges: number[] = [];
  let edge = lead;
  for (const track of tracks) {
    edges.push(roundEdge(edge));
    edge += lengthOf(track);
    edges.push(roundEdge(edge));
    edge += stride;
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
  const isNamed = typeof value === 'string' && /^(expand|\d{1,9}(\.\d+)?%)$/.test(value);
  const isWeighted =
    !checkFields(value, { weight: checkPositive, max: checkSize }) && Object.values(value as object).some(isSize);
  if (isNamed || isWeighted || isSize(value)) return undefined;
  return 'is not a track size. Give a finite number, 0 or more, "expand", "25%", or { weight, max } with a weight above 0.';
};
