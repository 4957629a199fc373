import { show } from '../errors.js';
import type { Warn } from '../files/warnings.js';
import type { FontSpec } from '../text/font.js';
import { setTypeface } from '../text/typefaces.js';
import type { FontFile } from './font-file.js';
import { shareCovered } from './font-traits.js';

/** A font that has been loaded. */
export interface Member {
  readonly font: FontFile;
  readonly file: string;
  /** The same for a font that is loaded again. */
  readonly source: string;
  readonly unicodeRange: string | undefined;
  /** Whether the game gave its weight and style. */
  readonly isDescribed: boolean;
  /** Takes it from the page again. */
  remove(): void;
}

/** Subsets of a family have a few characters in common, such as the space. Two that share more than this are rivals. */
const MOST_SHARED = 0.9;

const families = /*#__PURE__*/ new Map<string, Member[]>();

const hasSameSlot = (a: Member, b: Member) =>
  a.font.weights === b.font.weights && a.font.style === b.font.style && a.unicodeRange === b.unicodeRange;

/** The share of an earlier font's characters that a later one draws in its place. Null if that is not known. */
function shareHidden(earlier: Member, later: Member): number | null {
  if (earlier.source === later.source) return 1;
  const [own, other] = [earlier.font.traits, later.font.traits];
  return own && other && shareCovered(own.coverage, other.coverage);
}

function warnOfRival(earlier: Member, { font, source, isDescribed }: Member, share: number | null, warn: Warn): void {
  const isRival = share === null ? !(earlier.isDescribed && isDescribed) : share > MOST_SHARED;
  if (!isRival || earlier.source === source) return;
  const slot = `${show(font.family)} at weight ${font.weights}, ${font.style}`;
  const fix = 'Tell them apart with the weight, style, family or unicodeRange option.';
  warn('rival', `it ${share === null ? 'may replace' : 'replaces'} ${earlier.file}, since both are ${slot}. ${fix}`);
}

function setMetrics(family: string, members: readonly Member[]): void {
  const measured = members.map((member) => member.font).filter(({ metrics }) => metrics);
  const metricsOf = ({ bold, italic }: FontSpec) => {
    const distance = ({ weight, style }: FontFile) =>
      Math.abs(weight - (bold ? 700 : 400)) + ((style === 'italic') === !!italic ? 0 : 1000);
    const { ascent, descent } = measured.reduce((best, other) =>
      distance(other) < distance(best) ? other : best,
    ).metrics!;
    return [ascent, descent] as const;
  };
  setTypeface(family, measured.length ? { metricsOf } : undefined);
}

/** Fonts of one weight and style add up: the latest that has a character draws it. One that is wholly hidden is removed. */
export function addToFamily(added: Member, warn: Warn): void {
  const key = added.font.family.toLowerCase();
  const earlier = families.get(key) ?? [];
  const rivals = new Map(
    earlier.filter((each) => hasSameSlot(each, added)).map((each) => [each, shareHidden(each, added)]),
  );
  const hidden = earlier.filter((each) => rivals.get(each) === 1);
  for (const member of hidden) member.remove();
  // The new font takes the place of one that it hides, so that the order of the others' metrics stays.
  const members = [...new Set([...earlier.map((each) => (hidden.includes(each) ? added : each)), added])];
  families.set(key, members);
  setMetrics(added.font.family, members);
  for (const [rival, share] of rivals) warnOfRival(rival, added, share, warn);
}
