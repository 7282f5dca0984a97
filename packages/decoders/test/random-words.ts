// Received words, soft words and sets that lie near codewords.
import { differences, positionOf, range } from './oracles.js';

export const pick = (random, items) => items[random.below(items.length)];
export const added = ({ field }, a, b) => a.map((symbol, i) => field.add(symbol, b[i]));

/** A copy with a uniformly random nonzero error at each of these positions. */
export function damaged(code, word, positions, random) {
  const copy = [...word];
  for (const i of positions) {
    let error;
    do error = random.vector(code.field, code.width);
    while (error.every((symbol) => symbol === code.field.zero));
    copy.splice(i * code.width, code.width, ...added(code, error, positionOf(code, word, i)));
  }
  return copy;
}

/** A word whose positions come in turn from these codewords, in a random order. */
export const mixed = (code, codewords, random) =>
  random.positions(code.n, code.n).flatMap((turn, i) => positionOf(code, codewords[turn % codewords.length], i));

/** The word with the commonest value of these codewords at each position. Ties go to each in turn. */
export function amid(code, codewords) {
  let turn = 0;
  return range(code.n).flatMap((i) => {
    const values = codewords.map((codeword) => positionOf(code, codeword, i));
    const votes = values.map((value) => values.filter((other) => String(other) === String(value)).length);
    const commonest = values.filter((_, c) => votes[c] === Math.max(...votes));
    return commonest[commonest.length > Math.max(...votes) ? turn++ % commonest.length : 0];
  });
}

/** A word stitched together from a few codewords, so that several lie near it. */
export function between(code, codewords, random) {
  const first = pick(random, codewords);
  const near = range(12)
    .map(() => pick(random, codewords))
    .sort((a, b) => differences(code, a, first).length - differences(code, b, first).length)
    .slice(0, random.below(4));
  const noise = random.positions(code.n, random.below(Math.min(code.n, 3)));
  return damaged(code, mixed(code, [first, ...near], random), noise, random);
}

/** Weights that favour a few codewords, with noise and some zeros. */
export function reliabilitiesNear(code, codewords, random, count) {
  const favoured = range(count).map(() => pick(random, codewords));
  return range(code.n).map((i) => {
    const row = range(code.field.order).map(() => (random.below(8) ? random.below(1000) / 1e4 : 0));
    for (const codeword of favoured) row[codeword[i]] += random.below(8) ? 5 + random.below(5) : 0.01;
    return row;
  });
}

/** Sets that hold most symbols of a few codewords, and a few others. */
export function setsNear(code, codewords, random, count) {
  const planted = range(count).map(() => pick(random, codewords));
  return range(code.n).map((i) => [
    ...planted.flatMap((codeword) => (random.below(8) ? [codeword[i]] : [])),
    ...random.vector(code.field, random.below(2)),
  ]);
}

/** Maps of small whole weights near a codeword, with ties, zeros, errors and about this many erasures. */
export function softWordNear(code, codewords, random, erased) {
  const [sent, rival] = [pick(random, codewords), pick(random, codewords)];
  const erasures = random.positions(code.n, Math.min(code.n, erased));
  const doubt = 1 + random.below(8);
  return range(code.n).map((i) => {
    if (erasures.includes(i)) return new Map();
    const others = [rival[i], random.below(code.field.order)].map((symbol) => [symbol, random.below(doubt)]);
    const row = new Map([...others, [sent[i], random.below(9)]]);
    return [...row.values()].some(Boolean) ? row : new Map([[rival[i], 1]]);
  });
}
