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
  const bitsFor = (f: Span): number => Math.floor(Math.log2((f.length - 1) / degree));
  const unity = rootsOfUnity(F, bitsFor(product), random);

  /** A random function takes values among the roots of unity of order 2^bits, so one long power serves that many splits. */
  const separate = (f: Span): void => {
    if (f.length === degree + 1) found.push(K.read(f.at, f.length));
    if (f.length <= degree + 1) return;
    const mark = K.mark();
    const bits = Math.min(bitsFor(f), unity.length - 1);
    const trial = load(K, Array.from({ length: 2 * degree }, random));
    const g = degree > 1 ? relativeTrace(K, f, trial, degree) : trial;
    const h = F.characteristic === 2n ? absoluteTrace(K, f, g) : powerModulo(K, g, F.order >> BigInt(bits), f);
    halve(f, h, F.one, bits);
    K.release(mark);
  };
  /** Modulo the factors of f, h is 0 or c times a power of `unity[bits]`. Even powers part from the rest. */
  const halve = (f: Span, h: Span, c: E, bits: number): void => {
    if (bits === 0 || f.length <= degree + 1) return separate(f);
    const mark = K.mark();
    const exponent = 1n << BigInt(bits - 1);
    const residue = divide(K, h, f).remainder;
    const power = bits > 1 ? powerModulo(K, residue, exponent, f) : residue;
    const even = gcd(K, f, addMultiple(K, power, load(K, [F.pow(c, exponent)]), F.neg(F.one)));
    halve(even, residue, c, bits - 1);
    halve(divide(K, f, even).quotient, residue, F.mul(c, unity[bits]), bits - 1);
    K.release(mark);
  };
  separate(product);
  return found;
}

/** Entry k has order 2^k, for k up to `most` or as far as the field has them. There are at least 1 and -1. */
function rootsOfUnity<E>(F: FiniteScalars<E>, most: number, random: () => E): E[] {
  let bits = 1;
  while (bits < most && (F.order - 1n) % (2n << BigInt(bits)) === 0n) bits++;
  const minusOne = F.neg(F.one);
  for (;;) {
    const roots = [bits === 1 ? minusOne : F.pow(random(), F.order >> BigInt(bits))];
    while (roots.length <= bits) roots.unshift(F.mul(roots[0], roots[0]));
    if (F.equals(roots[1], minusOne)) return roots;
  }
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

/** In characteristic 2, the trace of g over GF(2), modulo f. It is 1 on half the field. */
function absoluteTrace<E>(K: Kernel<E>, f: Span, g: Span): Span {
  const F = K.scalars as FiniteScalars<E>;
  const times = modularProduct(K, f);
  const mark = K.mark();
  let trace = g;
  for (let power = 2n; power < F.order; power *= 2n)
    trace = keep(K, mark, addMultiple(K, times(trace, trace), g, F.one));
  return trace;
}
