// Chase's second algorithm (1972), for binary codes on a channel that gives log-likelihood ratios: flip the least
// reliable bits in every way, decode each such word up to half the distance, and rank the codewords by likelihood.
import { uniqueDecoder } from '@rs/decoders';

/** @type {import('@rs/lab').DecoderModule<{ flips?: number }>} */
export default (code, { flips = 4 }) => {
  if (code.field.order !== 2) throw new RangeError(`it needs a binary code, but got ${code.name}`);
  const most = Math.min(code.n, 20);
  if (!Number.isInteger(flips) || flips < 0 || flips > most) throw new RangeError(`flips must be from 0 to ${most}`);
  const inner = uniqueDecoder(code);

  return {
    decode(word, { logLikelihoodRatios }) {
      if (!logLikelihoodRatios) throw new TypeError('it needs a channel with log-likelihood ratios, such as awgn');
      const reliability = logLikelihoodRatios.map(Math.abs);
      const weakest = [...word.keys()].sort((i, j) => reliability[i] - reliability[j]).slice(0, flips);

      const found = new Map();
      for (let pattern = 0; pattern < 2 ** flips; pattern++) {
        const test = [...word];
        weakest.forEach((position, bit) => (test[position] ^= (pattern >> bit) & 1));
        for (const { codeword } of inner.decode(test)) {
          const cost = codeword.reduce((sum, bit, i) => (bit === word[i] ? sum : sum + reliability[i]), 0);
          found.set(codeword.join(''), { codeword, cost });
        }
      }
      return [...found.values()].sort((a, b) => a.cost - b.cost);
    },
  };
};
