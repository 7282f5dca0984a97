// The root stage for equations Q(x, f, f') = 0. The resultant in z of two of them has f as a power-series root in y. A
// solution at which the equations touch, or dQ/dz vanishes, is a multiple root, which the root finder takes as it is.
import type { Integer } from '@rs/field';
import { addMultiple, type Address, type Kernel, load, multiply, type Scalars, type Span } from '@rs/field/kernel';
import type { SeriesRoot } from '@rs/series-roots';
import { type Bivariate, leadingTerms, leadingTermsOfSeries, readRows, resultant } from '@rs/series-roots/kernel';
import { checkSignal } from '../decoding/observer.js';
import type { Received } from '../decoding/received.js';
import { showRoots } from './curve-fitting.js';
import type { DifferentialShape } from './differential.js';
import type { Basis } from './engine.js';

/** Terms of the resultant beyond those wanted of its roots, which spare a second pass where it vanishes at x = 0. */
const SPARE_TERMS = 4;
/** Pairs of equations to try. Where the equations have no factor in common, nearly every pair has none. */
const PAIRS = 4;

/** The coefficients of the powers of z in the row at `at`, without the zero ones at the top. */
function byPowerOfZ<E>(
  K: Kernel<E>,
  at: Address,
  length: number,
  { derivativeDegree: M, listSize: mu }: DifferentialShape,
): Bivariate[] {
  const parts: Bivariate[] = [];
  for (let b = 0; b <= M; at += (mu - b++ + 1) * length) {
    parts.push({ at, rows: Math.ceil(K.trimmed(at, (mu - b + 1) * length) / length), step: length, precision: length });
  }
  while (parts[parts.length - 1]?.rows === 0) parts.pop();
  return parts;
}

/** A at y = g(x), exactly. */
function substituted<E>(K: Kernel<E>, A: Bivariate, g: Span): Bivariate {
  let value = load(K, []);
  for (let a = A.rows - 1; a >= 0; a--) {
    value = addMultiple(K, multiply(K, value, g), { at: A.at + a * A.step, length: A.precision }, K.scalars.one);
  }
  return { at: value.at, rows: Math.min(1, value.length), step: value.length, precision: value.length };
}

/**
 * Whether the whole resultant is nonzero at y = g(x). That tells a multiple of a high power of x from zero, far more
 * cheaply than the resultant at all y would.
 */
function isNonzeroAt<E>(K: Kernel<E>, pair: readonly Bivariate[][], g: Span, between: () => void): boolean {
  const mark = K.mark();
  const [A, B] = pair.map((parts) => parts.map((part) => substituted(K, part, g)));
  const longest = Math.max(1, ...[...A, ...B].map(({ precision }) => precision));
  const { rows } = resultant(K, A, B, 2 * (A.length - 1) * longest, between);
  K.release(mark);
  return rows > 0;
}

/**
 * The first `terms` terms of series, among which are all common solutions of the equations in the basis. Undefined if
 * every pair that was tried has a common factor in z, so that its resultant says nothing.
 */
export function differentialRoots<E extends Integer>(
  K: Kernel<E>,
  { matrix, degrees }: Basis,
  shape: DifferentialShape,
  terms: number,
  { observer, signal }: Pick<Received<E>, 'observer' | 'signal'>,
): SeriesRoot<E>[] | undefined {
  const { length } = matrix;
  const size = matrix.columns * length;
  const order = [...degrees.keys()].sort((i, j) => degrees[i] - degrees[j]).map((i) => matrix.at + i * size);
  observer?.stage?.('interpolation');
  const solve = (first: Bivariate, find: () => SeriesRoot<E>[]): SeriesRoot<E>[] => {
    observer?.interpolant?.(readRows(K, first));
    return showRoots(find(), observer);
  };

  const equations = order.map((at) => byPowerOfZ(K, at, length, shape));
  const plain = equations.find((parts) => parts.length === 1)?.[0];
  if (plain) return solve(plain, () => leadingTerms(K, plain, terms));

  const next = elementStream(K.scalars);
  const between = (): void => checkSignal(signal);
  for (let pair = 0; pair < PAIRS && order.length > 1; pair++) {
    const mark = K.mark();
    const mixture = K.zeros(size);
    for (const at of order.slice(1)) K.axpy(mixture, at, next(), size);
    const [A, B] = [[...equations[0]], byPowerOfZ(K, mixture, length, shape)];
    const none = { at: mixture, rows: 0, step: 0, precision: 0 };
    while (A.length < B.length) A.push(none);
    while (B.length < A.length) B.push(none);
    const more = (precision: number): Bivariate => resultant(K, A, B, precision, between);
    const first = more(terms + SPARE_TERMS);
    if (first.rows > 0 || isNonzeroAt(K, [A, B], load(K, [next(), next(), next()]), between)) {
      return solve(first, () => leadingTermsOfSeries(K, first, more, terms));
    }
    K.release(mark);
  }
  return undefined;
}

/** Nonzero elements from a fixed linear congruential sequence, so that a word's fate never depends on chance. */
function elementStream<E>(F: Scalars<E>): () => E {
  let state = 1;
  const most = Math.min(Number(F.order) - 1, 2 ** 30);
  return () => (F as { element(index: number): E }).element(1 + ((state = (state * 48271) % 2147483647) % most));
}
