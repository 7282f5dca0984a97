// List recovery, for the families whose Guruswami-Sudan takes weighted points.
import type { Integer } from '@rs/field';
import { measuredCosts } from '../costs/pricing.js';
import type { WeightedInterpolator } from '../decoding/soft.js';
import { structured } from '../decoding/structure.js';
import {
  leastAgreementsWith,
  type Recovered,
  recoverWith,
  type RecoveryOptions,
  type SymbolSets,
} from '../soft/recovery.js';
import { GURUSWAMI_SUDAN } from './algorithms.js';
import type { Code } from './codes.js';

function interpolatorOf<E extends Integer>(code: Code<E>): WeightedInterpolator<E> {
  const methods = GURUSWAMI_SUDAN.methods(structured(code), { costsOf: measuredCosts });
  const { interpolator } = methods.find((method) => method.interpolator) ?? {};
  if (!interpolator) throw new RangeError(`list recovery needs a Reed-Solomon or AG code, but got ${code.name}`);
  return interpolator;
}

/**
 * Every codeword of a Reed-Solomon or AG code that meets at least `agreements` of the sets, most agreements first.
 * Throws at once if that is past the Johnson bound or the limits, and names the least number that works.
 *
 * @example
 * const code = grsCode(GF(7), { k: 2, points: [0, 1, 2, 3] });
 * listRecover(code, [[1, 5], [2, 5], [3, 5], [4, 5]], { agreements: 4 }); // the codewords 1 2 3 4 and 5 5 5 5
 */
export function listRecover<E extends Integer>(
  code: Code<E>,
  sets: SymbolSets<E>,
  options: RecoveryOptions,
): Recovered<E>[] {
  return recoverWith(interpolatorOf(code), code, sets, options);
}

/** The least `agreements` that `listRecover` takes with these sets and limits; n + 1 if there is none. */
export function leastAgreements<E extends Integer>(
  code: Code<E>,
  sets: SymbolSets<E>,
  limits: Pick<RecoveryOptions, 'maxWork' | 'maxMemory'> = {},
): number {
  return leastAgreementsWith(interpolatorOf(code), code, sets, limits);
}
