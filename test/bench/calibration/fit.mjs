// Least squares in logarithms. An estimate is a sum of parts, each of which is proportional to one rate or to none.

/** How much a rate resists a change by a factor of e, beside one sample's misfit by that factor. */
const STIFFNESS = 0.1;

/** The estimate under these factors on the rates, as a multiple of the one without. */
const scaled = (shares, factors) => shares.reduce((sum, share, j) => sum + share * (factors[j] - 1), 1);

/** The root mean square of the logarithms of time over estimate, as a factor. */
export function misfit(samples, factors) {
  const squares = samples.map(({ ratio, shares }) => Math.log(ratio / scaled(shares, factors)) ** 2);
  return Math.exp(Math.sqrt(squares.reduce((a, b) => a + b) / samples.length));
}

/** The best factor on each rate. A sample has the `ratio` of its time to its estimate, and each rate's share of the estimate. */
export function fittedFactors(samples) {
  const factors = samples[0].shares.map(() => 1);
  for (let round = 0; round < 200; round++) {
    // A damped Gauss-Newton step in the logarithm of one rate at a time.
    factors.forEach((factor, j) => {
      let [slope, curvature] = [-STIFFNESS * Math.log(factor), STIFFNESS];
      for (const { ratio, shares } of samples.filter((sample) => sample.shares[j] > 0)) {
        const estimate = scaled(shares, factors);
        const pull = (shares[j] * factor) / estimate;
        slope += pull * Math.log(ratio / estimate);
        curvature += pull * pull;
      }
      factors[j] *= Math.exp(Math.max(-0.2, Math.min(0.2, slope / curvature)));
    });
  }
  return factors;
}
