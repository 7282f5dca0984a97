// Roots of a polynomial Q that is known exactly, for callers who want a number of terms rather than a precision.
import { type Kernel, load, pade, type Span } from '@rs/field/kernel';
import { fastRoots } from './algorithms/fast.js';
import { primitivePart } from './algorithms/steps.js';
import { extended, type RootFinder, type SeriesRoot } from './algorithms/types.js';
import { type Bivariate, copied, stretched, truncated, upsideDown } from './bivariate/polynomial.js';

/**
 * The first `terms` terms of every power-series root of a nonzero Q, whose terms past `Q.precision` are zero.
 * A prefix may also belong to roots that leave K[[x]] later on.
 *
 * A root of multiplicity m uses up to m of the precision for each term, so the precision starts low and is raised
 * only while some root is short.
 */
export function leadingTerms<E>(
  K: Kernel<E>,
  Q: Bivariate,
  terms: number,
  find: RootFinder = fastRoots,
): SeriesRoot<E>[] {
  const P = primitivePart(K, Q)!;
  const known = (precision: number): Bivariate =>
    precision <= P.precision ? truncated(P, precision) : copied(K, P, P.rows, precision);
  const mark = K.mark();
  const found = leadingTermsOfSeries(K, known(terms + Math.min(P.rows, 8)), known, terms, find);
  K.release(mark);
  return found;
}

/**
 * `leadingTerms` for a nonzero Q whose coefficients are true power series. `first` is Q to some positive precision, and
 * `more` gives it to any greater one.
 */
export function leadingTermsOfSeries<E>(
  K: Kernel<E>,
  first: Bivariate,
  more: (precision: number) => Bivariate,
  terms: number,
  find: RootFinder = fastRoots,
): SeriesRoot<E>[] {
  const mark = K.mark();
  for (let Q = first; ;) {
    const P = primitivePart(K, Q);
    const found = P ? find(K, P, terms) : [{ prefix: [], multiplicity: 1 }];
    K.release(mark);
    const missing = found.reduce((most, root) => Math.max(most, root.multiplicity * (terms - root.prefix.length)), 0);
    if (missing === 0) return found;
    Q = more(Q.precision + Math.min(missing, 3 * Q.precision));
  }
}

/** A fraction in lowest terms that agrees with a root of Q as far as its degrees determine it. */
export interface Approximant {
  readonly numerator: Span;
  readonly denominator: Span;
}

/**
 * Fractions within the degree bounds, among which are all rational roots of a nonzero Q. A fraction with a pole at
 * 0 is no power series; its inverse is a root of the reversed Q that starts with 0.
 *
 * @returns the fractions, which stay on the stack, and the series roots of Q itself
 */
export function rationalApproximants<E>(
  K: Kernel<E>,
  Q: Bivariate,
  numeratorDegree: number,
  denominatorDegree: number,
  find: RootFinder = fastRoots,
): { fractions: Approximant[]; roots: SeriesRoot<E>[] } {
  const terms = numeratorDegree + denominatorDegree + 1;
  const P = primitivePart(K, Q)!;
  const roots = leadingTerms(K, P, terms, find);
  const fractions = roots.flatMap(({ prefix }) => pade(K, load(K, prefix), numeratorDegree, denominatorDegree) ?? []);
  if (denominatorDegree > 0 && K.isZero(upsideDown(P).at)) {
    const pastZero = stretched(K, upsideDown(P), 1, P.precision + P.rows);
    const head = { prefix: [K.scalars.zero], multiplicity: 0 };
    for (const { prefix } of extended(head, leadingTerms(K, pastZero, terms - 1, find))) {
      const inverse = pade(K, load(K, prefix), denominatorDegree, numeratorDegree);
      if (inverse && inverse.numerator.length > 0)
        fractions.push({ numerator: inverse.denominator, denominator: inverse.numerator });
    }
  }
  return { fractions, roots };
}
