// Koetter-Vardy's list without interpolation. The hard decisions have the greatest score of any word. A position's gap is the
// multiplicity of its first symbol less that of its second, and a word that differs from them there loses at least the gap.
//
// Take a codeword that differs from the hard decisions in e positions. Any other codeword differs from it in d, and so from the
// hard decisions in d - e of the rest. If the least such gaps bring the score down to the bound, no other codeword is listed.
//
// If that codeword is listed itself, its own gaps add up to less than those. By Forney's argument for GMD, `unique` then finds
// it with the positions up to some gap erased. So there is one trial for each value of the gap.
import type { Integer } from '@rs/field';
import type { DecodeObserver } from '../decoding/observer.js';
import { differences } from '../decoding/positions.js';
import type { Found, Word } from '../decoding/received.js';
import type { WeightedInterpolator } from '../decoding/soft.js';
import { type Assignment, scoreOf } from './multiplicities.js';
import { erasing, type UniqueTrials } from './trials.js';

/** The gap at each position, and the score of the hard decisions. */
function gapsOf({ points }: Assignment<Integer>, n: number): { gaps: Int32Array; topScore: number } {
  const gaps = new Int32Array(n);
  let topScore = 0;
  for (let p = 0; p < points.length; p++) {
    const { position, multiplicity } = points[p];
    if (p > 0 && points[p - 1].position === position) continue;
    const hasSecond = p + 1 < points.length && points[p + 1].position === position;
    gaps[position] = multiplicity - (hasSecond ? points[p + 1].multiplicity : 0);
    topScore += multiplicity;
  }
  return { gaps, topScore };
}

/** The `count` least gaps, added up. `counts[g]` positions have the gap g. */
function sumOfLeast(counts: readonly number[], count: number): number {
  let sum = 0;
  for (let gap = 0; gap < counts.length && count > 0; count -= counts[gap++]) sum += gap * Math.min(count, counts[gap]);
  return sum;
}

/** The erasures of each trial: the word's own, and then the positions up to each gap. */
function* erasureSets(
  erasures: readonly number[],
  gaps: Int32Array,
  counts: readonly number[],
): Iterable<readonly number[]> {
  yield erasures;
  for (let level = 0; level < counts.length; level++) {
    if (counts[level] === (level === 0 ? erasures.length : 0)) continue;
    const positions: number[] = [];
    for (let i = 0; i < gaps.length; i++) if (gaps[i] <= level) positions.push(i);
    yield positions;
  }
}

/** The first trial may cost as much as the interpolation. Later ones succeed less often, and end at this share of it. */
const LATER_SHARE = 0.03;

/**
 * Codewords, among which are all with a score above the bound; undefined if the trials prove no such list. `work` is the
 * estimate for the interpolation.
 */
export function certifiedList<E extends Integer>(
  trials: UniqueTrials<E>,
  { weight }: WeightedInterpolator<E>,
  hard: Word<E>,
  assignment: Assignment<E>,
  work: number,
  observer?: DecodeObserver,
): Found<E>[] | undefined {
  const { n, field } = trials.code;
  const { gaps, topScore } = gapsOf(assignment, n);
  if (topScore <= assignment.scoreBound) return [];
  // Two codewords agree in at most `weight` of the positions that take points. The others have no gap, and may count as different.
  const distance = Math.max(trials.distance(), n - weight);
  const counts: number[] = [];
  for (const gap of gaps) {
    while (counts.length <= gap) counts.push(0);
    counts[gap]++;
  }
  const excludesOthers = (errors: readonly number[]): boolean => {
    const rest = counts.slice();
    for (const i of errors) rest[gaps[i]]--;
    return topScore - sumOfLeast(rest, distance - errors.length) <= assignment.scoreBound;
  };
  // No codeword excludes more than the hard decisions would.
  if (!excludesOthers([])) return undefined;

  let spent = 0;
  for (const erasures of erasureSets(hard.erasures, gaps, counts)) {
    if (trials.radius(erasures.length) < 0) break;
    const allowed = spent === 0 ? work : LATER_SHARE * work;
    if ((spent += trials.cost(1, erasures.length).work) > allowed) break;
    const found = trials.decode(erasing(hard, erasures, field.zero), observer);
    if (!found) continue;
    if (excludesOthers(differences(found.codeword, hard.word, 1, []))) return [found];
    // No other codeword can exclude one that is listed.
    if (scoreOf(assignment, found.codeword) > assignment.scoreBound) break;
  }
  return undefined;
}
