// The roots of a univariate polynomial, with multiplicities. A small field is scanned. In a large one the linear
// factors are split off by gcd(f, x^q - x) and separated by the method of Cantor and Zassenhaus.
import type { Kernel, Span } from '../bulk/kernel.js';
import { load } from '../bulk/spans.js';
import { PointSet } from '../points/point-set.js';
import { addMultiple, derivative, leadInverse, scaled, trim } from '../polynomials/basics.js';
import { divide, powerModulo } from '../polynomials/division.js';
import { multiply } from '../polynomials/product.js';
import { SCAN } from '../thresholds.js';
import { equalDegreeFactors } from './equal-degree.js';
import { gcd } from './euclid.js';

/** A root of a univariate polynomial. */
export interface Root<E> {
  readonly root: E;
  readonly multiplicity: number;
}

/** The roots of a nonzero polynomial, in the order of the field where it has one. */
export function roots<E>(K: Kernel<E>, polynomial: Span): Root<E>[] {
  const F = K.scalars;
  const mark = K.mark();
  const zeros = K.valuation(polynomial.at, polynomial.length);
  const f = trim(K, { at: polynomial.at + zeros, length: polynomial.length - zeros });
  const found = f.length > 1 ? nonzeroRoots(K, f) : [];
  if (zeros > 0) found.unshift({ root: F.zero, multiplicity: zeros });
  K.release(mark);
  return F.compare && found.length > 1 ? found.sort((a, b) => F.compare!(a.root, b.root)) : found;
}

function nonzeroRoots<E>(K: Kernel<E>, f: Span): Root<E>[] {
  if (f.length === 2) return [{ root: linearRoot(K, f), multiplicity: 1 }];
  const single = onlyRoot(K, f);
  if (single !== undefined) return [{ root: single, multiplicity: f.length - 1 }];
  const distinct = distinctRoots(K, f);
  if (distinct.length === f.length - 1 || distinct.length === 0)
    return distinct.map((root) => ({ root, multiplicity: 1 }));
  const slopes = new PointSet(distinct).evaluate(K, derivative(K, f));
  return distinct.map((root, i) => ({ root, multiplicity: K.isZero(slopes + i) ? multiplicityOf(K, f, root) : 1 }));
}

function linearRoot<E>(K: Kernel<E>, f: Span): E {
  return K.scalars.neg(K.scalars.div(K.get(f.at), K.get(f.at + 1)));
}

/** c, if f is a multiple of (x - c)^m and the characteristic exceeds m: the common case along a multiple series root. */
function onlyRoot<E>(K: Kernel<E>, f: Span): E | undefined {
  const F = K.scalars;
  const m = f.length - 1;
  if (F.characteristic !== 0n && F.characteristic <= m) return undefined;
  // The coefficients of (x + b)^m satisfy (m - j) f_j = b (j + 1) f_(j+1).
  const side = (j: number, factor: number): E => F.mul(K.get(f.at + j), F.fromInteger(factor));
  const b = F.div(side(m - 1, 1), side(m, m));
  for (let j = m - 2; j >= 0; j--) if (!F.equals(side(j, m - j), F.mul(b, side(j + 1, j + 1)))) return undefined;
  return F.neg(b);
}

/** Divides by (x - root)^(2^i) for rising and then falling i. */
function multiplicityOf<E>(K: Kernel<E>, f: Span, root: E): number {
  const mark = K.mark();
  let multiplicity = 0;
  const divides = (factor: Span): boolean => {
    const { quotient, remainder } = divide(K, f, factor);
    // A remainder vanishes at the root exactly as often as f does, and is shorter.
    f = remainder.length > 0 ? remainder : quotient;
    if (remainder.length === 0) multiplicity += factor.length - 1;
    return remainder.length === 0;
  };
  const factors = [load(K, [K.scalars.neg(root), K.scalars.one])];
  while (divides(factors[0])) factors.unshift(multiply(K, factors[0], factors[0]));
  factors.slice(1).forEach(divides);
  K.release(mark);
  return multiplicity;
}

const wholeFields = /* @__PURE__ */ new WeakMap<object, PointSet<unknown>>();

function distinctRoots<E>(K: Kernel<E>, f: Span): E[] {
  const F = K.scalars;
  if (F.order === undefined) return F.roots(K.read(f.at, f.length));
  if (F.order <= Math.max(SCAN.order, SCAN.perDegree * f.length)) {
    if (!wholeFields.has(F))
      wholeFields.set(F, new PointSet(Array.from({ length: Number(F.order) }, (_, i) => F.element(i))));
    const everything = wholeFields.get(F) as PointSet<E>;
    return K.zeroIndices(everything.evaluate(K, f), everything.size).map((i) => everything.points[i]);
  }
  // Where no multiplicity can be a multiple of the characteristic, f / gcd(f, f') has every root once.
  if (F.characteristic >= f.length) f = divide(K, f, gcd(K, f, derivative(K, f))).quotient;
  if (f.length === 2) return [linearRoot(K, f)];
  // Each of the many divisions by f inverts its leading coefficient.
  f = scaled(K, f, leadInverse(K, f));
  const x = load(K, [F.zero, F.one]);
  const linearPart = gcd(K, f, addMultiple(K, powerModulo(K, x, F.order, f), x, F.neg(F.one)));
  return equalDegreeFactors(K, linearPart, 1).map(([constant]) => F.neg(constant));
}
