import { GF, polynomials } from '@rs/field';
import { load } from '@rs/field/kernel';
import { readRows, resultant } from '@rs/series-roots/kernel';
import { expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';

/** The determinant of Sylvester's matrix, by Gaussian elimination. */
function sylvester(F, a, b) {
  const M = a.length - 1;
  const rows = [a, b].flatMap((f) =>
    Array.from({ length: M }, (_, i) => Array.from({ length: 2 * M }, (_, j) => f[j - i] ?? 0)),
  );
  let determinant = 1;
  for (let j = 0; j < 2 * M; j++) {
    const index = rows.findIndex((row) => row[j] !== 0);
    if (index < 0) return 0;
    const [pivot] = rows.splice(index, 1);
    determinant = F.mul(determinant, index % 2 ? F.neg(pivot[j]) : pivot[j]);
    rows.forEach((row, i) => (rows[i] = row.map((c, l) => F.sub(c, F.mul(F.div(row[j], pivot[j]), pivot[l])))));
  }
  return determinant;
}

it.each([2, 9, 256, 2013265921])("equals Sylvester's determinant up to one sign, over GF(%i)", (order) => {
  const F = GF(order);
  const P = polynomials(F);
  const random = randomSource(order);
  const valueOf = (Q, x, y) =>
    P.evaluate(
      Q.map((row) => P.evaluate(row, x)),
      y,
    );
  for (let M = 1; M <= 5; M++) {
    // Coefficients of z with up to three powers of y, or none at all, and four terms in x.
    const draw = () =>
      Array.from({ length: M + 1 }, () => Array.from({ length: random.below(4) }, () => random.vector(F, 4)));
    const [A, B] = [draw(), draw()];
    const [whole, short] = F.withKernel((K) => {
      const loaded = (parts) => parts.map((Q) => ({ at: load(K, Q.flat()).at, rows: Q.length, step: 4, precision: 4 }));
      return [6 * M + 1, 3].map((precision) => readRows(K, resultant(K, loaded(A), loaded(B), precision)));
    });
    const places = Array.from({ length: 8 }, () => random.vector(F, 2));
    const expected = places.map(([x, y]) => sylvester(F, ...[A, B].map((parts) => parts.map((Q) => valueOf(Q, x, y)))));
    expect([expected, expected.map((value) => F.neg(value))]).toContainEqual(
      places.map(([x, y]) => valueOf(whole, x, y)),
    );
    for (const [x, y] of places)
      expect(valueOf(short, x, y)).toBe(
        valueOf(
          whole.map((row) => row.slice(0, 3)),
          x,
          y,
        ),
      );
  }
});
