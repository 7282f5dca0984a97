// Small codes with awkward words, and their lists by a scan of all codewords.
import { bchCode, createDecoder, goppaCode, grsCode, reedSolomonCode } from '@rs/decoders';
import { GF } from '@rs/field';
import { measuredCosts } from '../src/costs/pricing.js';
import { withinRadius } from '../src/decoding/decoder.js';
import { shorteningMethod } from '../src/families/reed-solomon/shortening.js';
import { allCodewords, codewordsOf, searchedList } from './oracles.js';
import { between, pick } from './random-words.js';

/** Of dimension `least` or more, with at most about 20,000 codewords. Half of the `grs` codes have 0 as a point. */
export function smallCode(random, least) {
  const F = GF(pick(random, [4, 5, 7, 8, 8, 9, 9, 11, 13, 16, 16, 17, 19, 25, 27]));
  const k = least + random.below(Math.min(F.order - 1, Math.floor(Math.log(20000) / Math.log(F.order))) - least + 1);
  const n = Math.max(k, F.order - random.below(1 + (F.order >> 1)));
  if (n < F.order && random.below(3) === 0) return reedSolomonCode(F, { n, k, firstRoot: random.below(5) });
  const points = random.points(F, n);
  if (random.below(2) && !points.includes(0)) points[random.below(n)] = 0;
  return grsCode(F, { k, points, multipliers: points.map(() => (n % 2 ? 1 : random.nonzero(F))) });
}

export function smallBinaryCode(random) {
  if (random.below(2)) {
    const [order, designedDistance] = pick(random, [
      [16, 3],
      [16, 5],
      [16, 7],
      [32, 9],
      [32, 11],
      [32, 15],
      [64, 23],
    ]);
    return bchCode(GF(order), { n: order - 1, designedDistance });
  }
  const [order, n, polynomial] = pick(random, [
    [16, 14, [8, 1, 1]],
    [16, 16, [8, 1, 1]],
    [32, 20, [1, 1, 1]],
    [32, 26, [1, 1, 0, 1]],
  ]);
  return goppaCode(GF(order), { support: random.points(GF(order), n), polynomial });
}

/** The values of any function at the points of a Reed-Solomon code, times its multipliers. */
export function valuesOf({ field: F, structure }, f) {
  const multipliers = F.withKernel((K) => structure.fromPolynomial(K, [F.one]).codeword);
  return structure.nodes.points.map((x, i) => F.mul(multipliers[i], f(x)));
}

/** A word near several codewords, near one, the zero word, a monomial, a simple fraction, few-valued, or random. */
export function awkwardWord(code, codewords, radius, random) {
  const { field: F, n } = code;
  const damaged = (word, most) => random.corrupt(F, word, random.positions(n, random.below(Math.min(n, most) + 1)));
  const values = (f) => (F.order === 2 ? random.vector(F, n) : valuesOf(code, f));
  const [exponent, pole, few] = [random.below(F.order), random.element(F), random.vector(F, 3)];
  return pick(random, [
    () => between(code, codewords, random),
    () => between(code, codewords, random),
    () => damaged(pick(random, codewords), radius),
    () => random.corrupt(F, pick(random, codewords), random.positions(n, radius)),
    () => damaged(new Array(n).fill(0), random.below(2) * radius),
    () => values((x) => F.pow(x, exponent)),
    () => values((x) => (x === pole ? 0 : F.inv(F.sub(x, pole)))),
    () => values(() => pick(random, few)),
    () => random.vector(F, n),
  ])();
}

/** The codewords, as sorted strings, that a method's search finds. */
export function listFrom(method, options, word, erasures) {
  const received = { word: word.map((symbol, i) => (erasures.includes(i) ? word[0] - word[0] : symbol)), erasures };
  const { radius } = options;
  const plan = method.plan({ radius, erasures: erasures.length, options });
  return codewordsOf(withinRadius(received, plan.run(received), radius));
}

export function shortenedList(code, word, radius, erasures = []) {
  return listFrom(shorteningMethod(code, measuredCosts), { radius }, word, erasures);
}

/** A word midway between two codewords of a Reed-Solomon code that are as close as any. */
export function stitched(code, random) {
  const first = code.encode(random.vector(code.field, code.k));
  const [changed, ...erasures] = random.positions(code.n, code.n - code.k + 1);
  const [{ codeword: second }] = createDecoder(code, { radius: 0 }).decode(
    random.corrupt(code.field, first, [changed]),
    { erasures },
  );
  const taken = erasures.slice(0, (erasures.length + 1) >> 1);
  return first.map((symbol, i) => (taken.includes(i) ? second[i] : symbol));
}

const WORDS_PER_CODE = 25;

/**
 * Holds `count` lists against the scan. `decoderFor(code, erasures)` gives a radius and a function from a word to its
 * list, or to undefined if it is undecided. Returns the wrong cases, and counts that show what was covered.
 */
export function compareWithScan(count, random, build, decoderFor) {
  const tally = { wrong: [], lists: 0, undecided: 0, several: 0, erased: 0 };
  while (tally.lists < count) {
    const code = build(random);
    const codewords = allCodewords(code);
    for (let i = 0; i < WORDS_PER_CODE && tally.lists < count; i++) {
      const erased = random.below(3) ? 0 : random.below(Math.min(code.designedDistance, 5));
      const erasures = random.positions(code.n, erased).sort((a, b) => a - b);
      const decoder = decoderFor(code, erased);
      if (!decoder) continue;
      const word = awkwardWord(code, codewords, decoder.radius, random);
      const [found, expected] = [
        decoder.list(word, erasures),
        searchedList(code, codewords, word, decoder.radius, erasures),
      ];
      if (!found) tally.undecided++;
      else tally.lists++;
      if (found && found.join(' ') !== expected.join(' '))
        tally.wrong.push(JSON.stringify({ spec: code.spec, word, erasures, ...decoder }));
      tally.several += Number(expected.length > 1);
      tally.erased += Number(erased > 0);
    }
  }
  return tally;
}
