// Equal-degree factorisation, by the method of Cantor and Zassenhaus, with the traces of von zur Gathen and Shoup.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, load } from '../bulk/spans.js';
import { addMultiple } from '../polynomials/basics.js';
import { divide, modularProduct, powerModulo } from '../polynomials/division.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { gcd } from './euclid.js';
import { frobenius } from './frobenius.js';

type FiniteScalars<E> = Scalars<E> & { order: bigint };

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
      factor = keep(K, mark, gcd(K, f, halving(K, f, degree > 1 ? relativeTrace(K, f, trial, degree) : trial)));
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

/** The sum of g^(q^i) for i < degree, modulo f. It is a constant modulo each irreducible factor of that degree. */
function relativeTrace<E>(K: Kernel<E>, f: Span, g: Span, degree: number): Span {
  const F = K.scalars as FiniteScalars<E>;
  const start = K.mark();
  const first = powerModulo(K, load(K, [F.zero, F.one]), F.order, f);
  const bits = degree.toString(2).slice(1);
  const once = frobenius(K, f, 1, first, bits.length);
  // `sum` has k terms, and `image` is x^(q^k).
  let [k, sum, image] = [1, g, first];
  for (const bit of bits) {
    const mark = K.mark();
    const leap = frobenius(K, f, k, image, 2);
    [k, sum, image] = [2 * k, addMultiple(K, sum, leap(sum), F.one), leap(image)];
    if (bit === '1') [k, sum, image] = [k + 1, addMultiple(K, g, once(sum), F.one), once(image)];
    const kept = [sum, image].map(({ at, length }) => K.read(at, length));
    K.release(mark);
    [sum, image] = kept.map((residue) => load(K, residue));
  }
  return keep(K, start, sum);
}

/** Modulo f, a function of g that vanishes on half the field: its trace, or g^((order - 1) / 2) - 1. */
function halving<E>(K: Kernel<E>, f: Span, g: Span): Span {
  const F = K.scalars as FiniteScalars<E>;
  const { order } = F;
  if (F.characteristic !== 2n) return addMultiple(K, powerModulo(K, g, order >> 1n, f), load(K, [F.one]), F.neg(F.one));
  const times = modularProduct(K, f);
  const mark = K.mark();
  let trace = g;
  for (let power = 2n; power < order; power *= 2n) trace = keep(K, mark, addMultiple(K, times(trace, trace), g, F.one));
  return trace;
}
