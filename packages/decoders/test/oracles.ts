// What a decoder must return, by a scan of all codewords. A position holds `code.width` symbols.
import { expect } from 'vitest';
import { elements } from '../../../test/vectors/load.js';

export const range = (length) => Array.from({ length }, (_, i) => i);
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const positionOf = ({ width }, word, i) => word.slice(i * width, (i + 1) * width);

/** The rank of a matrix, by plain elimination. */
export function rankOf(F, matrix) {
  const pivots = [];
  for (let row of matrix) {
    for (const [column, pivot] of pivots) {
      const factor = F.div(row[column], pivot[column]);
      row = row.map((value, i) => F.sub(value, F.mul(factor, pivot[i])));
    }
    const column = row.findIndex((value) => value !== F.zero);
    if (column >= 0) pivots.push([column, row]);
  }
  return pivots.length;
}

/** The form in which lists are compared. */
export const asStrings = (codewords) => codewords.map(String).sort();
export const codewordsOf = (list) => asStrings(list.map(({ codeword }) => codeword));

/** Every codeword of a small code, with the zero word first. */
export function allCodewords(code) {
  const q = Number(code.field.order);
  const places = range(code.k).map((i) => q ** i);
  return range(q ** code.k).map((index) =>
    code.encode(places.map((place) => code.field.element(Math.floor(index / place) % q))),
  );
}

/** The positions, erasures aside, at which two words differ. Stops after one more than `most`. */
export function differences({ n, width }, a, b, erasures = [], most = n) {
  const positions = [];
  for (let i = 0; i < n && positions.length <= most; i++) {
    let r = 0;
    while (r < width && a[i * width + r] === b[i * width + r]) r++;
    if (r < width && !erasures.includes(i)) positions.push(i);
  }
  return positions;
}

export const codewordsWithin = (code, codewords, word, radius, erasures = []) =>
  codewords.filter((codeword) => differences(code, codeword, word, erasures, radius).length <= radius);

/** The list by a scan, in the form that `checkedList` returns. */
export const searchedList = (...scan) => asStrings(codewordsWithin(...scan));

/** Whether `a` comes strictly before `b`: by `key`, and then by the first symbol that differs. */
function precedes(a, b, key) {
  const i = a.codeword.findIndex((symbol, i) => symbol !== b.codeword[i]);
  return key(a) === key(b) ? i >= 0 && a.codeword[i] < b.codeword[i] : key(a) < key(b);
}

const outOfOrder = (list, key) => list.filter((entry, i) => i > 0 && !precedes(list[i - 1], entry, key));
const isSame = (a, b) => a.length === b.length && a.every((value, i) => value === b[i]);

/** Checks all that a list must satisfy by itself, which includes its order, and returns its codewords as strings. */
export function checkedList(code, list, word, radius, erasures = []) {
  const isSound = ({ message, codeword, errorPositions, distance }) =>
    isSame(code.encode(message), codeword) &&
    isSame(differences(code, codeword, word, erasures), errorPositions) &&
    distance === errorPositions.length &&
    distance <= radius;
  expect({
    unsound: list.filter((candidate) => !isSound(candidate)),
    outOfOrder: outOfOrder(list, ({ distance }) => distance),
  }).toEqual({ unsound: [], outOfOrder: [] });
  return codewordsOf(list);
}

/** Holds the result of `decodeSoft` on a matrix of reliabilities against the scan. */
export function expectSoftList(code, codewords, reliabilities, { candidates, scoreBound, points }) {
  const score = (codeword) => sum(points.map((p) => (codeword[p.position] === p.symbol ? p.multiplicity : 0)));
  expect(codewordsOf(candidates)).toEqual(asStrings(codewords.filter((codeword) => score(codeword) > scoreBound)));
  const hard = reliabilities.map((row) => row.indexOf(Math.max(...row)));
  candidates.forEach(({ codeword, message, logLikelihood, errorPositions, ...rest }, i) => {
    expect(code.encode(message)).toEqual(codeword);
    expect(errorPositions).toEqual(differences(code, codeword, hard));
    expect(rest).toEqual({ score: score(codeword), distance: errorPositions.length });
    expect(logLikelihood).toBeCloseTo(sum(reliabilities.map((row, j) => Math.log(row[codeword[j]] / sum(row)))), 8);
    expect(logLikelihood).toBeGreaterThanOrEqual(candidates[i + 1]?.logLikelihood ?? -Infinity);
  });
}

/** Holds the result of `listRecover` against the scan. */
export function expectRecovered(code, codewords, sets, agreements, list) {
  const missed = (codeword) => range(code.n).filter((i) => !sets[i].includes(codeword[i]));
  const meetsEnough = (codeword) => code.n - missed(codeword).length >= agreements;
  expect(codewordsOf(list)).toEqual(asStrings(codewords.filter(meetsEnough)));
  expect(list).toEqual(
    list.map(({ message, codeword }) => ({
      message,
      codeword: code.encode(message),
      agreements: code.n - missed(codeword).length,
      missedPositions: missed(codeword),
    })),
  );
  expect(outOfOrder(list, (entry) => -entry.agreements)).toEqual([]);
}

/** Runs a decoder on the cases of one entry of a vector file. */
export function expectVectorCases(decoder, entry) {
  expect([decoder.code.n, decoder.code.k]).toEqual([entry.n, entry.k]);
  for (const { received, list, contains } of entry.cases) {
    const word = elements(received);
    const found = checkedList(decoder.code, decoder.decode(word), word, entry.radius);
    if (list) expect(found).toEqual(asStrings(list));
    else expect(found).toEqual(expect.arrayContaining(contains.map(String)));
  }
}
