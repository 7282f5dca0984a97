// From branches back to polynomials, by linear algebra alone.
import { defineField, GF, polynomials, QQ, rational } from '@rs/field';
import { productOf } from './shapes.js';

/** Q from terms [coefficient, power of x, power of y], with integer coefficients. */
export function curve(F, ...terms) {
  const rows = Array.from({ length: 1 + Math.max(...terms.map(([, , j]) => j)) }, () => []);
  for (const [c, i, j] of terms) rows[j] = polynomials(F).add(rows[j], timesX(F, [F.fromInteger(c)], i));
  return rows;
}

export const timesX = (F, f, power) => (f.length > 0 ? [...new Array(power).fill(F.zero), ...f] : f);

/** A finite field as a user's own, which hides its order. */
export function ownField(order) {
  const F = GF(order);
  const { characteristic, zero, one, isElement, equals, add, neg, mul, inv } = F;
  const roots = () => Array(order).keys();
  return defineField({
    name: `own(${order})`,
    characteristic,
    zero,
    one,
    isElement,
    equals,
    add,
    neg,
    mul,
    inv,
    roots,
  });
}

/** Draws small elements of QQ, and any of a finite field. */
export const elementsOf = (F, order, random) => () =>
  F === QQ ? rational(random.below(7) - 3, 1 + random.below(2)) : random.element(GF(order));

/** The matrix of x^lift y on K[x][z, t] / (modulus, scale t^e - x), in the basis z^a t^b. */
function matrixOf(F, { ramification: e, modulus, scale, valuation, coefficients }, lift) {
  const P = polynomials(F);
  const d = modulus.length - 1;
  const times = (a, b) => P.divide(P.multiply(a, b), modulus).remainder;
  const inverse = P.extendedGcd(scale, modulus).u;
  const power = (n) => (n === 0 ? [F.one] : n > 0 ? times(power(n - 1), inverse) : times(power(n + 1), scale));
  const M = Array.from({ length: d * e }, () => Array.from({ length: d * e }, () => []));
  for (let column = 0; column < d * e; column++) {
    coefficients.forEach((c, i) => {
      if (c.length === 0) return;
      const k = valuation + i + Math.floor(column / d);
      const whole = Math.floor(k / e);
      times(timesX(F, c, column % d), power(whole)).forEach((digit, a) => {
        const row = M[(k - whole * e) * d + a];
        row[column] = P.add(row[column], timesX(F, [digit], whole + lift));
      });
    });
  }
  return M;
}

const dot = (P, u, v, precision) => u.reduce((sum, a, i) => P.add(sum, P.multiply(a, v[i]).slice(0, precision)), []);

/** The product of y - x^lift root over the roots of an entry, once each, modulo x^precision (Berkowitz's algorithm). */
export function norm(F, entry, lift = 0, precision = Infinity) {
  const P = polynomials(F);
  const M = matrixOf(F, entry, lift);
  let falling = [[F.one]];
  for (let n = 0; n < M.length; n++) {
    const series = [[F.one], P.subtract([], M[n][n])];
    for (let v = M.slice(0, n).map((row) => row[n]); series.length < n + 2;) {
      series.push(P.subtract([], dot(P, v, M[n], precision)));
      v = v.map((_, i) => dot(P, v, M[i], precision));
    }
    falling = productOf(F, [falling, series], precision).slice(0, n + 2);
  }
  return falling.reverse();
}

/** The sums of the first `count` powers of x^lift root, over all roots with their multiplicities, as traces. */
export function powerSums(F, entries, count, lift, precision) {
  const P = polynomials(F);
  const sums = Array.from({ length: count + 1 }, () => []);
  for (const entry of entries) {
    const M = matrixOf(F, entry, lift);
    M.forEach((_, i) => {
      let v = M.map((_, j) => (i === j ? [F.fromInteger(entry.multiplicity)] : []));
      for (let k = 0; k <= count; k++, v = M.map((row) => dot(P, v, row, precision))) sums[k] = P.add(sums[k], v[i]);
    });
  }
  return sums;
}

/** The exponents of t at which the gcd with the ramification index falls. */
export function characteristicExponents({ ramification, valuation, coefficients }) {
  const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
  const exponents = [ramification];
  coefficients.reduce((common, c, i) => {
    if (c.length === 0 || (valuation + i) % common === 0) return common;
    exponents.push(valuation + i);
    return gcd(common, valuation + i);
  }, ramification);
  return exponents;
}
