import { GF, QQ, rational } from '@rs/field';
import {
  affineFactor,
  polynomialRoots,
  puiseuxRoots,
  rationalRoots,
  rootsToTerms,
  seriesRoots,
} from '@rs/series-roots';
import { describe, expect, it } from 'vitest';
import { curve, ownField } from './norms.js';
import { linear, productOf } from './shapes.js';

describe.each([QQ, GF(7), GF(2 ** 31 - 1), GF(3n ** 30n), ownField(7)])('a signal over $name', (F) => {
  const Q = productOf(F, [curve(F, [1, 0, 2], [-1, 0, 0], [-1, 1, 0]), curve(F, [1, 1, 2], [-1, 0, 0], [1, 1, 1])]);
  it.each([
    ['seriesRoots', (options) => seriesRoots(F, Q, 60, options)],
    ['alekhnovich', (options) => seriesRoots(F, Q, 20, { ...options, algorithm: 'alekhnovich' })],
    ['roth-ruckenstein', (options) => seriesRoots(F, Q, 20, { ...options, algorithm: 'roth-ruckenstein' })],
    ['rootsToTerms', (options) => rootsToTerms(F, Q, 60, { ...options, strict: true })],
    ['polynomialRoots', (options) => polynomialRoots(F, Q, 20, options)],
    ['rationalRoots', (options) => rationalRoots(F, Q, 8, 8, options)],
    ['affineFactor', (options) => affineFactor(F, Q, 60, options)],
    ['puiseuxRoots', (options) => puiseuxRoots(F, Q, 60, options)],
  ])('stops %s at any step, and leaves the field in working order', (_, run) => {
    const reason = new Error('enough');
    let reads = 0;
    const after = (count) => (
      (reads = 0),
      {
        reason,
        get aborted() {
          return ++reads > count;
        },
      }
    );
    const expected = run({});
    expect(run({ signal: after(Infinity) })).toEqual(expected);
    const steps = reads;
    expect(steps).toBeGreaterThan(15);
    for (const share of [0, 0.2, 0.5, 0.9]) expect(() => run({ signal: after(share * steps) })).toThrow(reason);
    expect(run({})).toEqual(expected);
  });
});

it('takes an AbortSignal, and refuses what is no signal', () => {
  const run = (signal) => () => rootsToTerms(GF(7), [[1], [1]], 1, { signal });
  expect(run(AbortSignal.abort())).toThrow(expect.objectContaining({ name: 'AbortError' }));
  expect(run({ aborted: true })).toThrow('root finding was cancelled');
  expect(run(true)).toThrow(/signal must be an AbortSignal/);
});

describe('strict', () => {
  it.each([QQ, GF(7), GF(2), GF(4), ownField(2)])('drops roots that leave the power series late, over $name', (F) => {
    const zeros = new Array(5).fill(F.zero);
    const Q = curve(F, [1, 0, 2], [-1, 9, 0]);
    expect(rootsToTerms(F, Q, 5)).toEqual([{ prefix: zeros, multiplicity: 2 }]);
    expect(rootsToTerms(F, Q, 5, { strict: true })).toEqual([]);
    // y^2 + x^6 y + x^12 needs a cube root of 1. Two true roots lie among the false ones, one of them twice.
    const [a, b] = [curve(F, [1, 0, 1], [1, 7, 0]), curve(F, [1, 0, 1], [1, 8, 0])];
    const mixed = productOf(F, [Q, a, a, b, curve(F, [1, 0, 2], [1, 6, 1], [1, 12, 0])]);
    const multiplicity = [4, 7].includes(F.order) ? 5 : 3;
    expect(rootsToTerms(F, mixed, 5, { strict: true })).toEqual([{ prefix: zeros, multiplicity }]);
  });

  it('must be a boolean', () =>
    expect(() => rootsToTerms(GF(7), [[1], [1]], 1, { strict: 'yes' })).toThrow(/true or false/));
});

it('expands about a centre, and at infinity', () => {
  const texts = (roots) => roots.map(({ prefix }) => prefix.map(QQ.format).join(' '));
  const Q = curve(QQ, [1, 0, 2], [-1, 1, 0]);
  expect(texts(rootsToTerms(QQ, Q, 3, { centre: rational(4) }))).toEqual(['-2 -1/4 1/64', '2 1/4 -1/64']);
  // The precision cuts Q after the shift, not before it.
  expect(
    texts(
      seriesRoots(
        QQ,
        linear(
          QQ,
          [0, 0, 0, 1].map((c) => rational(c)),
        ),
        2,
        { centre: QQ.one },
      ),
    ),
  ).toEqual(['1 3']);
  // (x - 1) y = x, with zeros after the last coefficients.
  expect(
    seriesRoots(
      GF(7),
      [
        [0, 6, 0],
        [6, 1, 0, 0],
      ],
      3,
      { centre: 'infinity' },
    ),
  ).toEqual([{ prefix: [1, 1, 1], multiplicity: 1 }]);
});
