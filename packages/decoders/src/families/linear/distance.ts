// The minimum distance of a linear code, by the method of Brouwer and Zimmermann, where that is quick.
import type { FiniteField, Integer } from '@rs/field';
import type { InformationSet } from './information-sets.js';
import { type Level, levelsFor, stepsOf } from './levels.js';
import { Coset, levelSteps, type Quest } from './patterns.js';

/**
 * The work that counts as quick: about two seconds. It is counted and never timed, and stored experiments depend on it,
 * since it decides which specs need a distance and which have theirs raised. So neither it nor the counting may change.
 */
const QUICK = 2e9;
/** The work spent on contradicting a stated distance that cannot be proved quickly. */
const GLANCE = 4e7;

/**
 * Throws if a codeword turns up that is lighter than is stated. Where the distance is not quick to find and none is stated, it
 * throws too, unless `mayBeLower` lets the bound that was reached do.
 */
export function designedDistanceOf<E extends Integer>(
  { field, n, k }: { readonly field: FiniteField<E>; readonly n: number; readonly k: number },
  sets: readonly InformationSet[],
  stated: number | undefined,
  mayBeLower = false,
): number {
  const order = Number(field.order);
  const wide = order > (field.degree === 1 ? 2 ** 31 : 2 ** 16);
  const stepWork = order === 2 ? 6 + (n - k) / 16 : wide ? 75 * (n - k + 4) : 40 + 2 * (n - k);
  const shared = sets.map((set) => set.shared);
  const below = (distance: number): Quest => ({ radius: distance - 1, upToScale: true, solvable: true });
  const workBelow = (distance: number) => (weight: number) => levelSteps(order, k, weight, below(distance)) * stepWork;
  const levelsBelow = (distance: number): Level[] => levelsFor(shared, k, distance - 1, workBelow(distance));
  let budget = stated === undefined || stepsOf(levelsBelow(stated), workBelow(stated)) <= QUICK ? QUICK : GLANCE;

  // The distance lies from `least` to `most`. No row of a systematic generator passes Singleton's bound.
  let [least, most] = [1, n - k + 1];
  field.withKernel((K) => {
    const zero = { word: new Array<E>(n).fill(field.zero), erasures: [] };
    const cosets = sets.map((set) => new Coset(K, field, set, zero));
    const search = (set: number, weight: number): void => {
      const lighter = (codeword: E[]): boolean => {
        most = Math.min(most, codeword.filter((symbol) => symbol !== field.zero).length);
        return most <= least;
      };
      cosets[set].search(weight, below(most), lighter);
    };
    search(0, 1);
    for (const { set, weight, covered } of levelsBelow(most)) {
      if (most <= least || (budget -= workBelow(most)(weight)) < 0) break;
      search(set, weight);
      least = Math.max(least, covered);
    }
  });

  if (stated !== undefined && stated > most) {
    throw new RangeError(`designedDistance is ${stated}, but the code has a codeword of weight ${most}`);
  }
  if (most <= least) return most;
  if (stated !== undefined || mayBeLower) return stated ?? least;
  throw new RangeError(
    `the minimum distance of this [${n}, ${k}] code is not quick to find; it lies from ${least} to ${most}, ` +
      'so state it, or a lower bound on it, as designedDistance',
  );
}
