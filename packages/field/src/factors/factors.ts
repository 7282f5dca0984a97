// Irreducible factors over a finite field: by degree, through gcd(f, x^(q^d) - x), and then by the method of Cantor and
// Zassenhaus.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, load } from '../bulk/spans.js';
import { addMultiple } from '../polynomials/basics.js';
import { divide, modularProduct, powerModulo } from '../polynomials/division.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { gcd } from './euclid.js';

type FiniteScalars<E> = Scalars<E> & { order: bigint };

/** The distinct monic irreducible factors of a nonzero polynomial over a finite field, by ascending degree. */
export function irreducibleFactors<E>(K: Kernel<E>, polynomial: Span): E[][] {
  const F = K.scalars as FiniteScalars<E>;
  const x = load(K, [F.zero, F.one]);
  const found: E[][] = [];
  let f = gcd(K, polynomial, { at: x.at, length: 0 });
  for (let degree = 1, power = x; 2 * degree < f.length; degree++) {
    power = powerModulo(K, power, F.order, f);
    let part = gcd(K, f, addMultiple(K, power, x, F.neg(F.one)));
    found.push(...equalDegreeFactors(K, part, degree));
    for (; part.length > 1; part = gcd(K, f, part)) f = divide(K, f, part).quotient;
  }
  if (f.length > 1) found.push(K.read(f.at, f.length));
  K.release(x.at);
  return found;
}

/** The factors of a monic product of distinct irreducible polynomials of one degree. */
export function equalDegreeFactors<E>(K: Kernel<E>, product: Span, degree: number): E[][] {
  const F = K.scalars as FiniteScalars<E>;
  const random = pseudorandomElements(F);
  const found: E[][] = [];
  const separate = (f: Span): void => {
    if (f.length === degree + 1) found.push(K.read(f.at, f.length));
    if (f.length <= degree + 1) return;
    const mark = K.mark();
    let factor: Span;
    do {
      const trial = load(K, Array.from({ length: 2 * degree }, random));
      factor = keep(K, mark, gcd(K, f, halving(K, f, trial, F.order ** BigInt(degree))));
    } while (factor.length === 1 || factor.length === f.length);
    separate(factor);
    separate(divide(K, f, factor).quotient);
    K.release(mark);
  };
  separate(product);
  return found;
}

/** A fixed sequence, so that runs repeat. The factors do not depend on it. */
function pseudorandomElements<E>(F: FiniteScalars<E>): () => E {
  let state = 1n;
  return () => {
    let index = 0n;
    for (let rest = F.order; rest > 0n; rest >>= 32n) {
      state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
      index = (index << 32n) | (state >> 32n);
    }
    return F.element(index % F.order);
  };
}

/** Modulo f, a function of g that vanishes on half the field of this order: its trace, or g^((order - 1) / 2) - 1. */
function halving<E>(K: Kernel<E>, f: Span, g: Span, order: bigint): Span {
  const F = K.scalars;
  if (F.characteristic !== 2n) return addMultiple(K, powerModulo(K, g, order >> 1n, f), load(K, [F.one]), F.neg(F.one));
  const times = modularProduct(K, f);
  const mark = K.mark();
  let trace = g;
  for (let power = 2n; power < order; power *= 2n) trace = keep(K, mark, addMultiple(K, times(trace, trace), g, F.one));
  return trace;
}
