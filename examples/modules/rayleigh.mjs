// BPSK over Rayleigh fading, for codes over GF(2^m). Each bit fades on its own, with a mean power of 1, and the receiver
// knows the gain. The noise level is the mean Eb/N0 in dB. A symbol is erased if one of its gains is below `eraseBelow`.

/** @type {import('@rs/lab').ChannelModule<{ eraseBelow?: number }>} */
export default ({ field, n, k }, { eraseBelow = 0 }) => {
  if (field.characteristic !== 2) throw new RangeError(`it sends bits, so it cannot carry symbols of ${field.name}`);
  const m = field.degree;

  return {
    transmit(codeword, decibels, random) {
      const variance = n / (2 * k * 10 ** (decibels / 10));
      const rayleigh = () => Math.sqrt(-Math.log(1 - random()));
      const gaussian = () => Math.SQRT2 * rayleigh() * Math.cos(2 * Math.PI * random());

      const logLikelihoodRatios = new Float64Array(n * m);
      const erasures = new Set();
      const word = codeword.map((symbol, i) => {
        let decided = 0;
        for (let j = 0; j < m; j++) {
          const gain = rayleigh();
          const level = gain * (1 - 2 * ((symbol >>> j) & 1)) + Math.sqrt(variance) * gaussian();
          logLikelihoodRatios[i * m + j] = (2 * gain * level) / variance;
          if (level < 0) decided += 2 ** j;
          if (gain < eraseBelow) erasures.add(i);
        }
        return decided;
      });
      return { word, erasures: [...erasures], logLikelihoodRatios };
    },
  };
};
