// Checks a user's Q and options, and moves Q into and out of a workspace.
import type { Field, Vector } from '@rs/field';
import { checkArray, checkChoice, checkField, checkKeys, type Kernel, loadChecked } from '@rs/field/kernel';
import { alekhnovich } from './algorithms/alekhnovich.js';
import { fastRoots } from './algorithms/fast.js';
import { rothRuckenstein } from './algorithms/roth-ruckenstein.js';
import type { RootFinder } from './algorithms/types.js';
import { type Bivariate, withoutZeroRows, zero } from './bivariate/polynomial.js';

/** A polynomial in x and y: Q[j][i] is the coefficient of x^i y^j. Rows may differ in length. */
export type BivariateInput<E> = ArrayLike<Vector<E>>;

/** The name of a root-finding algorithm. */
export type RootAlgorithm = 'fast' | 'alekhnovich' | 'roth-ruckenstein';

/** The options of the root finders. */
export interface RootOptions {
  /** All three give the same result. Default: `fast`. */
  readonly algorithm?: RootAlgorithm;
}

/** The most that rows times terms may be. */
const LARGEST = 2 ** 23;

export function finderFor(options: RootOptions): RootFinder {
  checkKeys(options, 'the options', ['algorithm']);
  const finders = { fast: fastRoots, alekhnovich, 'roth-ruckenstein': rothRuckenstein };
  return finders[checkChoice(options.algorithm ?? 'fast', 'algorithm', Object.keys(finders) as RootAlgorithm[])];
}

/**
 * Runs `work` on Q in the field's workspace. Q is cut or filled up to `terms` terms; if `exact`, it keeps all of its
 * own, and `terms` counts only towards the size limit.
 */
export function withBivariate<E, T>(
  field: Field<E>,
  Q: BivariateInput<E>,
  { terms, exact }: { terms: number; exact: boolean },
  work: (K: Kernel<E>, Q: Bivariate) => T,
): T {
  checkField(field);
  checkArray(Q, 'Q');
  let longest = 1;
  for (let j = 0; j < Q.length; j++) {
    checkArray(Q[j], `Q[${j}]`);
    longest = Math.max(longest, Q[j].length);
  }
  const precision = exact ? longest : terms;
  const rows = Math.max(1, Q.length);
  if (rows * Math.max(precision, terms) > LARGEST) {
    throw new RangeError(
      `${rows} powers of y with ${Math.max(precision, terms)} terms each are past the limit of ${LARGEST} coefficients; ` +
        `the most terms at this degree is ${Math.floor(LARGEST / rows)}`,
    );
  }
  return field.withKernel((K) => {
    const loaded = zero(K, Q.length, precision);
    for (let j = 0; j < Q.length; j++) {
      const { at, length } = loadChecked(K, field, Q[j], `Q[${j}]`);
      K.copy(loaded.at + j * precision, at, Math.min(length, precision));
      K.release(at);
    }
    const trimmed = withoutZeroRows(K, loaded);
    if (exact && trimmed.rows === 0) throw new RangeError('Q is zero, so everything is a root');
    return work(K, trimmed);
  });
}

/** The rows of A as arrays without trailing zeros. */
export function readRows<E>(K: Kernel<E>, A: Bivariate): E[][] {
  return Array.from({ length: A.rows }, (_, j) => K.read(A.at + j * A.step, K.trimmed(A.at + j * A.step, A.precision)));
}
