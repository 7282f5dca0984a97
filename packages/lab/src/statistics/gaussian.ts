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

/**
 * The x below which a standard normal variable falls with probability p <= 1/2, to a relative error of 1.2e-9. The two
 * rational approximations are Peter Acklam's.
 */
export function gaussianQuantile(p: number): number {
  if (p < 0.02425) {
    const t = Math.sqrt(-2 * Math.log(Math.max(p, Number.MIN_VALUE)));
    const high = (-7.784894002430293e-3 * t - 0.3223964580411365) * t - 2.400758277161838;
    const low = (7.784695709041462e-3 * t + 0.3224671290700398) * t + 2.445134137142996;
    const top = ((high * t - 2.549732539343734) * t + 4.374664141464968) * t + 2.938163982698783;
    return top / ((low * t + 3.754408661907416) * t + 1);
  }
  const r = (p - 0.5) * (p - 0.5);
  const high = (-39.69683028665376 * r + 220.9460984245205) * r - 275.9285104469687;
  const low = (-54.47609879822406 * r + 161.5858368580409) * r - 155.6989798598866;
  const top = ((high * r + 138.357751867269) * r - 30.66479806614716) * r + 2.506628277459239;
  return ((p - 0.5) * top) / (((low * r + 66.80131188771972) * r - 13.28068155288572) * r + 1);
}
