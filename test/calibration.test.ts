// `npm run calibrate`, whose times are not judged here.
import { execFileSync } from 'node:child_process';
import { RATES } from '@rs/decoders/internal';
import { expect, test } from 'vitest';
import { fittedFactors, misfit } from './bench/calibration/fit.mjs';

test('the fit finds the factors that made the times', () => {
  const truth = [3, 0.5, 1];
  const samples = Array.from({ length: 200 }, (_, i) => {
    const first = (i % 10) / 10;
    const shares = [first, ((1 - first) * (i % 7)) / 7, 0];
    return { shares, ratio: 1 + shares[0] * (truth[0] - 1) + shares[1] * (truth[1] - 1) };
  });
  const factors = fittedFactors(samples);
  factors.forEach((factor, j) => expect(factor).toBeCloseTo(truth[j], 1));
  expect(misfit(samples, factors)).toBeLessThan(1.01);
});

test('the command prints every rate', () => {
  const printed = execFileSync(process.execPath, ['test/bench/calibration/run.mjs', '70'], { encoding: 'utf8' });
  for (const name of Object.keys(RATES))
    expect(printed).toMatch(new RegExp(`^${name} +[\\d.]+ +(-|[\\d.e+-]+) +\\d+%$`, 'm'));
  expect(printed).toMatch(/^syndromeCall +1800 +\d/m);
  expect(printed).not.toContain('NaN');
});
