// List recovery, for the families that have a fitter.
import type { Integer } from '@rs/field';
import type { Fitter } from '../soft/fitter.js';
import {
  leastAgreementsWith,
  type Recovered,
  recoverWith,
  type RecoveryOptions,
  type SymbolSets,
} from '../soft/recovery.js';
import { checkCode, fitterFor } from './algorithms.js';
import type { Code } from './codes.js';

function requireFitter<E extends Integer>(code: Code<E>): Fitter<E> {
  checkCode(code);
  const fitter = fitterFor(code);
  if (!fitter) throw new RangeError(`list recovery needs a Reed-Solomon or AG code, but got ${code.name}`);
  return fitter;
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
  return recoverWith(requireFitter(code), code, sets, options);
}

/** The least `agreements` that `listRecover` takes with these sets and limits; n + 1 if there is none. */
export function leastAgreements<E extends Integer>(
  code: Code<E>,
  sets: SymbolSets<E>,
  limits: Pick<RecoveryOptions, 'maxWork' | 'maxMemory'> = {},
): number {
  return leastAgreementsWith(requireFitter(code), code, sets, limits);
}
