import { polynomials } from '@rs/field';

/** The product of polynomials in x and y, modulo x^precision if one is given. */
export function productOf(F, factors, precision = Infinity) {
  const P = polynomials(F);
  return factors.reduce(
    (A, B) => {
      const C = Array.from({ length: A.length + B.length - 1 }, () => []);
      A.forEach((a, i) => B.forEach((b, j) => (C[i + j] = P.add(C[i + j], P.multiply(a, b).slice(0, precision)))));
      return C;
    },
    [[F.one]],
  );
}

/** y - f. */
export const linear = (F, f) => [f.map((c) => F.neg(c)), [F.one]];

/** Roots that copy a random stretch of an earlier one, or all of it, times a factor with few roots or none. */
export function clustered(F, random, count, precision) {
  const roots = [random.extremes(F, precision)];
  while (roots.length < count) {
    const shared = [random.below(3), random.below(precision), random.below(1 + (precision >> 3)), precision][
      random.below(4)
    ];
    roots.push([...roots[random.below(roots.length)].slice(0, shared), ...random.vector(F, precision)]);
  }
  const noise = Array.from({ length: 1 + random.below(4) }, () => random.extremes(F, 1 + random.below(precision)));
  return productOf(F, [noise, ...roots.map((f) => linear(F, f))], precision);
}
