import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binomialInterval, binomialTail } from '../src/statistics/binomial.js';
import { gaussianTail } from '../src/statistics/gaussian.js';

// Expected values: mpmath at 60 digits, and SciPy's beta quantiles.
test.each([
  [255, 0.001, 16, 1.060950811202395e-25],
  [255, 0.0005, 16, 9.057412827008619e-31],
  [255, 0.1, 32, 0.07572976971171078],
  [255, 0.5, 100, 0.9996547615460024],
  [3488, 0.001, 65, 2.194232440968693e-59],
  [7, 0.3, 0, 0.9176457],
  [15, 1e-20, 7, 6.435e-157],
  [1e6, 1e-6, 30, 4.616036870705898e-35],
])('the tail of Bin(%d, %d) past %d', (n, p, threshold, expected) => {
  expect(binomialTail(n, p, threshold) / expected).toBeCloseTo(1, 11);
});

test('tails equal sums of exact fractions', () => {
  fc.assert(
    fc.property(fc.nat(80), fc.nat(16), fc.integer({ min: -1, max: 81 }), (n, sixteenths, threshold) => {
      let [sum, binomial] = [0n, 1n];
      for (let k = 0; k <= n; k++) {
        if (k > threshold) sum += binomial * BigInt(sixteenths) ** BigInt(k) * BigInt(16 - sixteenths) ** BigInt(n - k);
        binomial = (binomial * BigInt(n - k)) / BigInt(k + 1);
      }
      const exact = Number(sum) / 16 ** n;
      expect(Math.abs(binomialTail(n, sixteenths / 16, threshold) - exact)).toBeLessThanOrEqual(1e-12 * exact);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [0, 1000, 0, 0.003682083896865671],
  [1, 10, 0.0025285785444617848, 0.4450161170281954],
  [5, 20, 0.08657146910143461, 0.49104587170795744],
  [20, 20, 0.8315665290169146, 1],
  [100, 1e9, 8.13639919683912e-8, 1.2162679247722757e-7],
  [499_000, 1e6, 0.4980195240515341, 0.49998048174098836],
])('the interval for %d in %d', (count, trials, ...ends) => {
  binomialInterval(count, trials).forEach((end, i) => expect(Math.abs(end - ends[i])).toBeLessThanOrEqual(1e-7 * end));
});

test.each([
  [0, 0.5],
  [0.5, 0.3085375387259869],
  [1.999, 0.02280417693265889],
  [2, 0.02275013194817921],
  [3.5, 0.000232629079035525],
  [8, 6.220960574271784e-16],
  [20, 2.753624118606234e-89],
])('Q(%d)', (x, expected) => expect(gaussianTail(x) / expected).toBeCloseTo(1, 12));

test('bad arguments are named', () => {
  expect(() => binomialTail(10, NaN, 1)).toThrow('probability must be from 0 to 1, but is NaN');
  expect(() => binomialInterval(11, 10)).toThrow('count must be an integer from 0 to 10, but is 11');
});
