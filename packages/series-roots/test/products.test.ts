import { GF, polynomials } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomSource } from '../../../test/random.js';
import { loadRows, readRows } from '../src/bivariate/arrays.js';
import { zero } from '../src/bivariate/polynomial.js';
import { byKronecker, byPoints, byRows } from '../src/bivariate/product-plans.js';
import { products } from '../src/bivariate/product.js';

const upTo = (max) => fc.integer({ min: 1, max });
const side = fc.array(fc.tuple(fc.oneof(upTo(6), upTo(48)), upTo(40)), { minLength: 1, maxLength: 2 });

describe.each([2, 9, 97, 256, 65536, 2013265921, 2 ** 31 - 1, 4294967291, 2n ** 61n - 1n, 2n ** 127n - 1n, 2 ** 31])(
  'over GF(%s)',
  (order) => {
    const F = GF(order);
    const P = polynomials(F);
    const rowOfProduct = (A, B, j, length) =>
      A.reduce((sum, row, i) => P.add(sum, P.seriesMultiply(row, B[j - i] ?? [], length)), []);

    it('every plan gives any window of the products of several factors', () =>
      fc.assert(
        fc.property(side, side, fc.nat(), fc.nat(), fc.nat(), (lefts, rights, u, v, w) => {
          const random = randomSource(u);
          const [As, Bs] = [lefts, rights].map((shapes) =>
            shapes.map(([rows, terms]) => Array.from({ length: rows }, () => random.extremes(F, terms))),
          );
          const [left, right] = [lefts, rights].map((shapes) => ({
            count: shapes.length,
            rows: Math.max(...shapes.map(([rows]) => rows)),
            precision: Math.max(...shapes.map(([, terms]) => terms)),
          }));
          // Plans get factors without the rows and terms that reach nothing.
          const longest = Math.max(left.rows, right.rows);
          const to = longest + (u % Math.min(left.rows, right.rows));
          const from = v % to;
          const length = Math.max(left.precision, right.precision) + (w % Math.min(left.precision, right.precision));
          const window = (A, B) => Array.from({ length: to - from }, (_, j) => rowOfProduct(A, B, from + j, length));
          const expected = As.flatMap((A) => Bs.map((B) => window(A, B).join(' ')));

          F.withKernel((K) => {
            const [a, b] = [As, Bs].map((factors) => factors.map((rows) => loadRows(K, rows)));
            const read = (outs) => outs.map((out) => readRows(K, out).join(' '));
            expect(read(products(K, a, b, length, from, to))).toEqual(expected);
            for (const planOf of left.rows <= right.rows ? [byKronecker, byRows, byPoints] : []) {
              const plan = planOf(K, { left, right, from, to, length });
              if (plan === undefined) continue;
              const outs = expected.map(() => zero(K, to - from, length));
              plan.run(outs, a, b);
              expect(read(outs), planOf.name).toEqual(expected);
            }
          });
        }),
        { numRuns: Number(process.env.RS_RUNS ?? 20) },
      ));
  },
);
