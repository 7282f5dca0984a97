// Irreducible factors over a finite field. They are separated by multiplicity, then by degree, and then from each other.
import type { Kernel, Span } from '../bulk/kernel.js';
import { load } from '../bulk/spans.js';
import { trim } from '../polynomials/basics.js';
import { distinctDegreeParts } from './distinct-degree.js';
import { equalDegreeFactors } from './equal-degree.js';
import { type Factor, separableParts } from './square-free.js';

/** The monic irreducible factors of a nonzero polynomial, with their multiplicities, by ascending degree. */
export function factorsOf<E>(K: Kernel<E>, polynomial: Span): Factor<E>[] {
  const F = K.scalars;
  const p = Number(F.characteristic);
  const found: Factor<E>[] = [];
  const mark = K.mark();
  // What is left of the polynomial is f^exponent.
  for (let f = K.read(polynomial.at, trim(K, polynomial).length), exponent = 1; f.length > 1; exponent *= p) {
    const { parts, rest } = separableParts(K, f);
    for (const part of parts) {
      const multiplicity = exponent * part.multiplicity;
      for (const { product, degree } of distinctDegreeParts(K, load(K, part.factor))) {
        for (const factor of equalDegreeFactors(K, load(K, product), degree)) found.push({ factor, multiplicity });
      }
      K.release(mark);
    }
    // `rest` is a p-th power, and the p-th root of a coefficient c is c^(order / p).
    f = rest.filter((_, i) => i % p === 0).map((c) => F.pow(c, F.order! / F.characteristic));
  }
  return found.sort((a, b) => a.factor.length - b.factor.length);
}

/** The distinct monic irreducible factors of a nonzero polynomial over a finite field, by ascending degree. */
export function irreducibleFactors<E>(K: Kernel<E>, polynomial: Span): E[][] {
  return factorsOf(K, polynomial).map(({ factor }) => factor);
}
