// Checks a user's Q and options, and moves Q into and out of a workspace.
import type { Field, Vector } from '@rs/field';
import {
  type CancelSignal,
  checkArray,
  checkChoice,
  checkField,
  checkKeys,
  type Kernel,
  loadChecked,
  resized,
  reversed,
  type Span,
  taylorShift,
  trim,
} from '@rs/field/kernel';
import { alekhnovich } from './algorithms/alekhnovich.js';
import { rothRuckenstein } from './algorithms/roth-ruckenstein.js';
import type { RootFinder } from './algorithms/types.js';
import { type Bivariate, withoutZeroRows, zero } from './bivariate/polynomial.js';
import { fastestRoots } from './rationals/finder.js';
import { stoppable } from './stopping.js';

/** A polynomial in x and y: Q[j][i] is the coefficient of x^i y^j. Rows may differ in length. */
export type BivariateInput<E> = ArrayLike<Vector<E>>;

/** The name of a root-finding algorithm. */
export type RootAlgorithm = 'fast' | 'alekhnovich' | 'roth-ruckenstein';

/** The options of the root finders. */
export interface RootOptions {
  /** All three give the same result. Default: `fast`. */
  readonly algorithm?: RootAlgorithm;
  /** Read between steps. Once it is aborted, its reason is thrown. */
  readonly signal?: CancelSignal;
}

/** The options of the root finders whose results are series. */
export interface ExpansionOptions<E> extends RootOptions {
  /** The series are in x - centre, or at infinity in 1 / x. Default: 0. */
  readonly centre?: E | 'infinity';
}

/** The most that rows times terms may be. */
const LARGEST = 2 ** 23;

/** Checks the options, which may have `more` keys. `fast` is the finder of that name. */
export function finderFor(
  options: RootOptions,
  more: readonly string[] = [],
  fast: RootFinder = fastestRoots,
): RootFinder {
  checkKeys(options, 'the options', ['algorithm', 'signal', ...more]);
  const finders = { fast, alekhnovich, 'roth-ruckenstein': rothRuckenstein };
  return finders[checkChoice(options.algorithm ?? 'fast', 'algorithm', Object.keys(finders) as RootAlgorithm[])];
}

/**
 * Runs `work` on Q in the field's workspace, in the variable that is zero at the centre. Q is cut or filled up to `terms`
 * terms; if `exact`, it keeps all of its own, and `terms` counts only towards the size limit.
 */
export function withBivariate<E, T>(
  field: Field<E>,
  Q: BivariateInput<E>,
  { terms, exact, signal, centre }: ExpansionOptions<E> & { terms: number; exact: boolean },
  work: (K: Kernel<E>, Q: Bivariate) => T,
): T {
  checkField(field);
  checkArray(Q, 'Q');
  const origin = checkCentre(field, centre);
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
  return field.withKernel((kernel) => {
    const K = stoppable(kernel, signal);
    const loaded = zero(K, Q.length, precision);
    const mark = K.mark();
    const rowAt = (j: number): Span => {
      K.release(mark);
      return trim(K, loadChecked(K, field, Q[j], `Q[${j}]`));
    };
    let width = 0;
    for (let j = 0; origin === 'infinity' && j < Q.length; j++) width = Math.max(width, rowAt(j).length);
    for (let j = 0; j < Q.length; j++) {
      let row = rowAt(j);
      if (origin === 'infinity') row = reversed(K, resized(K, row, width));
      else if (!K.scalars.equals(origin, field.zero)) row = taylorShift(K, row, origin);
      K.copy(loaded.at + j * precision, row.at, Math.min(row.length, precision));
    }
    K.release(mark);
    const trimmed = withoutZeroRows(K, loaded);
    if (exact && trimmed.rows === 0) throw new RangeError('Q is zero, so everything is a root');
    return work(K, trimmed);
  });
}

function checkCentre<E>(field: Field<E>, centre: E | 'infinity' | undefined): E | 'infinity' {
  if (centre === undefined) return field.zero;
  if (centre === 'infinity') return centre;
  if (centre === Infinity || (typeof centre === 'string' && !field.isElement(centre)))
    throw new TypeError(`centre must be an element of ${field.name} or the string 'infinity', but is ${centre}`);
  return field.check(centre, 'centre');
}
