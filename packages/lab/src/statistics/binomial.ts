/**
 * The binomial distribution: tails with a small relative error however small they are, and the exact
 * confidence interval of Clopper and Pearson.
 */

/** log(n!) less Stirling's approximation to it. */
function stirlingError(n: number): number {
  if (n > 15) {
    const r = 1 / (n * n);
    return (1 / 12 - (1 / 360 - (1 / 1260 - (1 / 1680 - r / 1188) * r) * r) * r) / n;
  }
  let factorial = 1;
  for (let i = 2; i <= n; i++) factorial *= i;
  return Math.log(factorial) - (n + 0.5) * Math.log(n) + n - 0.5 * Math.log(2 * Math.PI);
}

/** x log(x / mean) + mean - x, by a series where the direct form would cancel. */
function deviance(x: number, mean: number): number {
  if (Math.abs(x - mean) >= 0.1 * (x + mean)) return x * Math.log(x / mean) + mean - x;
  const v = (x - mean) / (x + mean);
  let sum = (x - mean) * v;
  for (let j = 3, power = 2 * x * v; j < 24; j += 2) sum += (power *= v * v) / j;
  return sum;
}

/** P(X = k) in Loader's saddle-point form, which stays accurate where differences of log-factorials do not. */
function mass(n: number, p: number, k: number): number {
  if (k === 0) return Math.exp(n * Math.log1p(-p));
  if (k === n) return p ** n;
  const stirling = stirlingError(n) - stirlingError(k) - stirlingError(n - k);
  const exponent = stirling - deviance(k, n * p) - deviance(n - k, n * (1 - p));
  return Math.exp(exponent) * Math.sqrt(n / (2 * Math.PI * k * (n - k)));
}

/** The masses from k outwards, in a direction that leads away from the mean so that they only fall. */
function sumOutwards(n: number, p: number, k: number, step: 1 | -1): number {
  const odds = p / (1 - p);
  let sum = 0;
  for (let term = mass(n, p, k); term > sum * 1e-17; k += step) {
    sum += term;
    term *= step > 0 ? (odds * (n - k)) / (k + 1) : k / (odds * (n - k + 1));
  }
  return sum;
}

function checkCount(value: number, name: string, most = Number.MAX_SAFE_INTEGER): void {
  if (!Number.isInteger(value) || value < 0 || value > most) {
    throw new RangeError(`${name} must be an integer from 0 to ${most}, but is ${value}`);
  }
}

/**
 * The probability of more than `threshold` successes in `trials` trials.
 *
 * @example
 * binomialTail(255, 1e-3, 16); // 1.07e-25: more than 16 symbol errors among 255
 */
export function binomialTail(trials: number, probability: number, threshold: number): number {
  checkCount(trials, 'trials');
  if (!(probability >= 0 && probability <= 1)) {
    throw new RangeError(`probability must be from 0 to 1, but is ${probability}`);
  }
  if (!Number.isInteger(threshold)) throw new RangeError(`threshold must be an integer, but is ${threshold}`);
  if (threshold < 0) return 1;
  if (threshold >= trials || probability === 0) return 0;
  if (probability === 1) return 1;
  return threshold + 1 >= trials * probability
    ? sumOutwards(trials, probability, threshold + 1, 1)
    : 1 - sumOutwards(trials, probability, threshold, -1);
}

/** The p at which P(X > threshold), which rises with p, equals `target`: bisection on log p. */
function solveTail(trials: number, threshold: number, target: number): number {
  let [low, high] = [Math.log(1e-3 / trials), 0];
  for (let i = 0; i < 56; i++) {
    const middle = (low + high) / 2;
    if (binomialTail(trials, Math.exp(middle), threshold) < target) low = middle;
    else high = middle;
  }
  return Math.exp(high);
}

/**
 * The exact (Clopper-Pearson) two-sided 95% interval for a probability, from `count` events in `trials` trials.
 *
 * @example
 * binomialInterval(0, 1000); // [0, 0.00368]
 */
export function binomialInterval(count: number, trials: number): [number, number] {
  checkCount(trials, 'trials');
  checkCount(count, 'count', trials);
  return [
    count === 0 ? 0 : solveTail(trials, count - 1, 0.025),
    count === trials ? 1 : solveTail(trials, count, 0.975),
  ];
}
