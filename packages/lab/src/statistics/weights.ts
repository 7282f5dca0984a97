/**
 * Sums of weights, and what they estimate. A sum is exact, so it does not depend on the order of its terms. It is kept as
 * the text of a decimal number, such as `1234567e-21`.
 */
import { binomialInterval } from './binomial.js';

/** The sum of some weights, and that of their squares. */
export type Moments = readonly [sum: string, squares: string];

export const DECIMAL = /^-?\d{1,1400}e-?\d{1,3}$/;
const NO_WEIGHT: Moments = ['0e0', '0e0'];
/** An interval that rests on fewer effective events than this is not to be trusted. */
export const TRUSTED = 30;

function parts(decimal: string): [digits: bigint, exponent: number] {
  const at = decimal.indexOf('e');
  return [BigInt(decimal.slice(0, at)), Number(decimal.slice(at + 1))];
}

function add(a: string, b: string): string {
  const [[x, i], [y, j]] = [parts(a), parts(b)];
  return i <= j ? `${x + y * 10n ** BigInt(j - i)}e${i}` : `${x * 10n ** BigInt(i - j) + y}e${j}`;
}

/** Those of one weight, rounded to nine digits. */
export function momentsOf(weight: number): Moments {
  const [digits, exponent] = parts(weight.toExponential(8).replace('.', ''));
  return [`${digits}e${exponent - 8}`, `${digits * digits}e${2 * (exponent - 8)}`];
}

export const addMoments = (a: Moments | undefined, b: Moments): Moments => (a ? [add(a[0], b[0]), add(a[1], b[1])] : b);

/** (sum w)^2 / sum w^2: the number of equal weights that would give as good an estimate. */
export function effectiveCount([sum, squares]: Moments = NO_WEIGHT): number {
  const [[x, i], [y, j]] = [parts(sum), parts(squares)];
  return y === 0n ? 0 : Number(`${(x * x * 10n ** 12n) / y}e${2 * i - j - 12}`);
}

export const totalOf = ([sum]: Moments = NO_WEIGHT): number => Number(sum);

/**
 * An approximate 95% interval for the probability that weighted events estimate. It is as wide, relatively, as the exact interval
 * for as many unweighted events as these are worth, which have the same relative variance. Without events nothing is known.
 */
export function weightedInterval(moments: Moments | undefined, trials: number): [number, number] {
  const count = Math.min(trials, Math.floor(effectiveCount(moments)));
  if (count === 0) return [0, 1];
  const factor = totalOf(moments) / count;
  const [low, high] = binomialInterval(count, trials);
  return [Math.min(low * factor, 1), Math.min(high * factor, 1)];
}
