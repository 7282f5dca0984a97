// The size of a list, and the cost of building it.
import type { Cost } from './algebra.js';
import type { Costs } from './pricing.js';

/** What the estimates need to know of a code. */
export interface CodeSizes {
  readonly field: { readonly order: number | bigint };
  readonly n: number;
  readonly k: number;
  readonly width: number;
}

/** The natural logarithm of C(n, k); by Stirling's formula where the product would be long. */
function logBinomial(n: number, k: number): number {
  k = Math.min(k, n - k);
  if (k > 256) {
    const correction = Math.log(n / (2 * Math.PI * k * (n - k))) / 2 + (1 / n - 1 / k - 1 / (n - k)) / 12;
    return k * Math.log(n / k) - (n - k) * Math.log1p(-k / n) + correction;
  }
  let sum = 0;
  for (let i = 1; i <= k; i++) sum += Math.log((n - i + 1) / i);
  return sum;
}

/** The natural logarithm of the number of words within the radius of one, with `length` positions of `width` symbols. */
export function logBall(symbols: number, length: number, radius: number, width = 1): number {
  const order = symbols ** width;
  // The spheres are added from the outside in, while they count. Those ten deviations past the largest do not.
  const top = Math.min(radius, length, Math.ceil(length - length / order + 10 * Math.sqrt(length / order)));
  if (top <= 0) return 0;
  let sum = 1;
  for (let i = top, term = 1; i > 0 && term > 1e-17 * sum; i--) sum += term *= i / ((length - i + 1) * (order - 1));
  return logBinomial(length, top) + top * (width * Math.log(symbols) + Math.log1p(-1 / order)) + Math.log(sum);
}

/** The mean size of the list of a random word. */
export function expectedList({ field, n, k, width }: CodeSizes, radius: number, erasures: number): number {
  const order = Number(field.order);
  return Math.exp(logBall(order, n - erasures, radius, width) - ((n - erasures) * width - k) * Math.log(order));
}

/** Building and holding the list of a random word. */
export function listCost({ rates, bytes }: Costs, code: CodeSizes, radius: number, erasures: number): Cost {
  const { n, k, width } = code;
  const size = expectedList(code, radius, erasures);
  return {
    work: size * (rates.listCodeword + rates.listSymbol * n * width),
    memory: size * (300 + (n * width + k + radius) * (16 + 4 * bytes)),
  };
}
