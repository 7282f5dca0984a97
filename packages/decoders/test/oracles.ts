import { grsCode, reedSolomonCode } from '@rs/decoders';
import { expect } from 'vitest';
import { elements } from '../../../test/vectors/load.js';

/** Every codeword of a small code. */
export function allCodewords(code) {
  const q = Number(code.field.order);
  return Array.from({ length: q ** code.k }, (_, index) =>
    code.encode(Array.from({ length: code.k }, (_, i) => code.field.element(Math.floor(index / q ** i) % q))),
  );
}

export const differences = (a, b, erasures = []) =>
  a.flatMap((symbol, i) => (symbol !== b[i] && !erasures.includes(i) ? [i] : []));

/** A word stitched together from a few codewords, so that several lie near it. */
export function between(code, codewords, random) {
  const first = codewords[random.below(codewords.length)];
  const near = Array.from({ length: 12 }, () => codewords[random.below(codewords.length)])
    .sort((a, b) => differences(a, first).length - differences(b, first).length)
    .slice(0, random.below(4));
  const sources = [first, ...near];
  const word = first.map((_, i) => sources[i % sources.length][i]);
  return random.corrupt(code.field, word, random.positions(code.n, random.below(Math.min(code.n, 3))));
}

/** Checks all that a list must satisfy by itself, and returns its codewords as sorted strings. */
export function checkedList(code, list, word, radius, erasures = []) {
  list.forEach((candidate, i) => {
    expect(code.encode(candidate.message)).toEqual(candidate.codeword);
    expect(candidate.errorPositions).toEqual(differences(candidate.codeword, word, erasures));
    expect(candidate.distance).toBe(candidate.errorPositions.length);
    expect(candidate.distance).toBeLessThanOrEqual(list[i + 1]?.distance ?? radius);
  });
  return list.map(({ codeword }) => String(codeword)).sort();
}

/** The list by exhaustive search, in the form that `checkedList` returns. */
export function searchedList(codewords, word, radius, erasures = []) {
  const known = [...word.keys()].filter((i) => !erasures.includes(i));
  const near = (codeword) => {
    let errors = 0;
    for (const i of known) if (codeword[i] !== word[i] && ++errors > radius) return false;
    return true;
  };
  return codewords.filter(near).map(String).sort();
}

/** Runs a decoder on the cases of one entry of a vector file. */
export function expectVectorCases(decoder, entry) {
  expect([decoder.code.n, decoder.code.k]).toEqual([entry.n, entry.k]);
  for (const { received, list, contains } of entry.cases) {
    const word = elements(received);
    const found = checkedList(decoder.code, decoder.decode(word), word, entry.radius);
    if (list) expect(found).toEqual(list.map(String).sort());
    else expect(found).toEqual(expect.arrayContaining(contains.map(String)));
  }
}

/** A random conventional or generalised Reed-Solomon code with at most `most` codewords. */
export function smallReedSolomonCode(F, random, most) {
  const conventional = random.below(2) === 0;
  const longest = conventional ? F.order - 1 : F.order;
  const n = random.below(3) ? longest - random.below(Math.min(3, longest)) : 1 + random.below(longest);
  const k = 1 + random.below(Math.min(n, Math.floor(Math.log(most) / Math.log(F.order))));
  if (conventional) return reedSolomonCode(F, { n, k, firstRoot: random.below(9) - 3 });
  const multipliers = Array.from({ length: n }, () => random.nonzero(F));
  return grsCode(F, { k, points: random.points(F, n), multipliers });
}
