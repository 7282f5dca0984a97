/** Q(x), the probability that a standard normal variable exceeds x >= 0, to a relative error near 1e-14. */
export function gaussianTail(x: number): number {
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (x < 2) {
    let sum = 0;
    for (let j = 3, term = x; term > 1e-18; term *= (x * x) / j, j += 2) sum += term;
    return 0.5 - density * sum;
  }
  // Laplace's continued fraction for Mills' ratio; 200 levels converge from x = 2 on.
  let denominator = x;
  for (let j = 200; j > 0; j--) denominator = x + j / denominator;
  return density / denominator;
}
