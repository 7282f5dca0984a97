// Which algorithms apply to which code.
//
// A code may carry its family's algorithms, and then needs no line here. A family is named here instead when its
// algorithms are large, as each function below lets a bundler keep one algorithm and drop the others.
import type { Integer } from '@rs/field';
import type { BlockCode } from '../decoding/code.js';
import type { Algorithms, CarriesAlgorithms } from '../decoding/family.js';
import type { Method } from '../decoding/method.js';
import type { Planner } from '../decoding/planner.js';
import { exhaustiveMethod, exhaustivePlanner } from '../exhaustive/method.js';
import { agFitter } from '../families/ag/fitter.js';
import { agGuruswamiSudanMethod } from '../families/ag/guruswami-sudan.js';
import { isAg } from '../families/ag/structure.js';
import { agUniqueMethod } from '../families/ag/unique.js';
import { isBinary } from '../families/binary/structure.js';
import { binaryUniqueMethod } from '../families/binary/unique.js';
import { binaryWuMethod } from '../families/binary/wu.js';
import { reedSolomonFitter, reedSolomonSizes } from '../families/reed-solomon/fitter.js';
import { guruswamiSudanMethod, guruswamiSudanPlanner } from '../families/reed-solomon/guruswami-sudan.js';
import { shorteningSearch, shorteningStrategy } from '../families/reed-solomon/shortening.js';
import { isReedSolomon } from '../families/reed-solomon/structure.js';
import { uniqueMethod, uniquePlanner } from '../families/reed-solomon/unique.js';
import { wuMethod, wuPlanner } from '../families/reed-solomon/wu.js';
import type { Fitter } from '../soft/fitter.js';
import { asKoetterVardy } from '../soft/koetter-vardy.js';
import { nominalCosts } from '../thresholds.js';

/** Throws unless this is a code of this package, or of another copy of it. */
export function checkCode(code: unknown): void {
  if (typeof code === 'object' && code !== null && 'structure' in code) return;
  throw new TypeError('expected a code; build one from a spec with codeFromSpec');
}

export function carriedBy<E extends Integer>(code: BlockCode<E> & Partial<CarriesAlgorithms<E>>): Algorithms<E> {
  return code.algorithms?.() ?? { methods: [], searches: [] };
}

export function uniqueMethods<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  if (isReedSolomon(code)) return [uniqueMethod(code)];
  if (isBinary(code)) return [binaryUniqueMethod(code) as Method<E>];
  return isAg(code) ? [agUniqueMethod(code)] : [];
}

export function guruswamiSudanMethods<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  if (isReedSolomon(code)) return [guruswamiSudanMethod(code)];
  return isAg(code) ? [agGuruswamiSudanMethod(code)] : [];
}

export function wuMethods<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  if (isReedSolomon(code)) return [wuMethod(code)];
  return isBinary(code) ? [binaryWuMethod(code) as Method<E>] : [];
}

/** For soft decoding and list recovery. */
export function fitterFor<E extends Integer>(code: BlockCode<E>): Fitter<E> | undefined {
  if (isReedSolomon(code)) return reedSolomonFitter(code);
  return isAg(code) ? agFitter(code) : undefined;
}

export function koetterVardyMethods<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  const fitter = fitterFor(code);
  return fitter ? guruswamiSudanMethods(code).map((method) => asKoetterVardy(method, fitter)) : [];
}

export function exhaustiveMethods<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  const own = isReedSolomon(code) ? { searches: [shorteningSearch(code)], alphabet: code.structure } : carriedBy(code);
  return [exhaustiveMethod(code, boundedMethods(code), own)];
}

/** The algorithms that `auto` chooses from. */
function boundedMethods<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  return [...uniqueMethods(code), ...guruswamiSudanMethods(code), ...wuMethods(code), ...carriedBy(code).methods];
}

export function methodsFor<E extends Integer>(code: BlockCode<E>): Method<E>[] {
  checkCode(code);
  return [...boundedMethods(code), ...koetterVardyMethods(code), ...exhaustiveMethods(code)];
}

/** The planners of a Reed-Solomon code over an unnamed field that is just large enough. */
export function plannersOfSize(n: number, k: number): Planner[] {
  const costs = nominalCosts(n);
  const sizes = { n, k, order: n + 1, designedDistance: n - k + 1, costs };
  const guruswamiSudan = guruswamiSudanPlanner(n, k, costs);
  const bounded = [uniquePlanner(n, k, costs), guruswamiSudan, wuPlanner(n, k, costs)];
  return [
    ...bounded,
    asKoetterVardy(guruswamiSudan, reedSolomonSizes(n, k, costs)),
    exhaustivePlanner(sizes, bounded, [shorteningStrategy(sizes)]),
  ];
}
