// RS [31, 15] corrects 8 symbols uniquely and 10 by list decoding. Knowing which bits are doubtful, Koetter-Vardy corrects 13.
import assert from 'node:assert/strict';
import { createDecoder, reedSolomonCode } from '@rs/decoders';
import { GF } from '@rs/field';

const code = reedSolomonCode(GF(32), { n: 31, k: 15 });
const message = [3, 1, 4, 1, 5, 9, 26, 5, 3, 5, 8, 9, 7, 9, 31];
const sent = code.encode(message);

// ln(P(0) / P(1)) for each bit, lowest bit first. In 13 symbols one bit leans slightly the wrong way.
const logLikelihoodRatios = sent.flatMap((symbol) => [0, 1, 2, 3, 4].map((j) => ((symbol >> j) & 1 ? -6 : 6)));
const hard = [...sent];
for (const i of [0, 2, 3, 7, 11, 12, 15, 19, 20, 24, 26, 29, 30]) {
  logLikelihoodRatios[5 * i + (i % 5)] *= -0.1;
  hard[i] ^= 1 << (i % 5);
}

const decoder = createDecoder(code, { algorithm: 'koetter-vardy', listSize: 8 });
console.log(`the hard decisions have ${decoder.decode(hard).length} codewords within radius ${decoder.radius}`);

const { candidates, scoreBound } = decoder.decodeSoft({ logLikelihoodRatios });
console.log(`soft decoding lists every codeword with a score above ${scoreBound}:`);
for (const { message, score, logLikelihood, distance } of candidates) {
  console.log(`  ${message.join(' ')}: score ${score}, log-likelihood ${logLikelihood.toFixed(2)}, ${distance} errors`);
}
assert.deepEqual([candidates[0].message, candidates[0].distance], [message, 13]);
