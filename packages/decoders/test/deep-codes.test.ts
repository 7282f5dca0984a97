// Interleaved codes that are deep enough to take all rows at once.
import {
  ccsdsSpec,
  codeFromSpec,
  createDecoder,
  grsCode,
  interleavedCode,
  linearCode,
  reedSolomonCode,
} from '@rs/decoders';
import { babyBear, GF, goldilocks } from '@rs/field';
import { describe, expect, it } from 'vitest';
import { bits, codesOf, FAMILIES, seeded } from './families.js';
import { allCodewords, asStrings, checkedList, codewordsWithin, differences, range } from './oracles.js';
import { between, damaged, pick } from './random-words.js';

const weave = (rows) => rows[0].flatMap((_, i) => rows.map((row) => row[i]));
const rowsOf = (word, depth) => range(depth).map((r) => word.filter((_, at) => at % depth === r));

/** Every choice of one codeword for each row whose errors together lie within the radius. */
function searched(row, codewords, words, radius, erasures) {
  let choices = [{ rows: [], wrong: [] }];
  for (const word of words) {
    const near = codewordsWithin(row, codewords, word, radius, erasures);
    choices = choices.flatMap(({ rows, wrong }) =>
      near
        .map((c) => ({ rows: [...rows, c], wrong: [...new Set([...wrong, ...differences(row, c, word, erasures)])] }))
        .filter(({ wrong }) => wrong.length <= radius),
    );
  }
  return asStrings(choices.map(({ rows }) => weave(rows)));
}

function rowsDecoded(decoder, word, options = {}) {
  let count = 0;
  const list = decoder.decode(word, {
    ...options,
    observer: { stage: (stage) => (count += +(stage === 'syndromes')) },
  });
  return { list, count };
}

describe.each(Object.keys(FAMILIES))('deep rows of %s', (name) => {
  const depth = 40;
  const codes = codesOf(name).filter(({ field, k, n }) => Number(field.order) ** k <= 1000 && n <= 32);

  it('are encoded and read as each row is', () => {
    const random = seeded(name);
    for (const row of codesOf(name)) {
      const code = interleavedCode(row, { depth });
      const message = random.vector(code.field, code.k);
      const codeword = weave(rowsOf(message, depth).map((own) => row.encode(own)));
      expect(code.encode(message)).toEqual(codeword);
      expect(code.unencode(codeword)).toEqual(message);
      const at = random.below(codeword.length);
      const other = random.corrupt(code.field, codeword, [at]);
      expect(code.isCodeword(other)).toBe(row.isCodeword(rowsOf(other, depth)[at % depth]));
    }
  });

  it('are listed as a search lists them, at any radius below the distance', () => {
    const random = seeded(name);
    for (const row of codes.slice(0, 10)) {
      const [code, codewords, d] = [interleavedCode(row, { depth }), allCodewords(row), row.designedDistance];
      for (let trial = 0; trial < 3; trial++) {
        const erasures = random.positions(row.n, random.below(2) * random.below(d));
        const radius = Math.max(0, d - 1 - erasures.length - random.below(3));
        // Clean rows, rows with errors in some of a few positions, and rows between codewords.
        const struck = random.positions(row.n, Math.min(row.n, radius + random.below(2)));
        const words = range(depth).map(() => pick(random, codewords));
        for (const r of random.positions(depth, random.below(5))) {
          const some = struck.filter(() => random.below(2));
          words[r] = random.below(3) ? damaged(row, words[r], some, random) : between(row, codewords, random);
        }
        const word = weave(words);
        const decoder = createDecoder(code, { algorithm: 'exhaustive', radius: 0, maxWork: Infinity });
        const list = decoder.decode(word, { erasures, radius });
        expect(checkedList(code, list, word, radius, erasures), row.name).toEqual(
          searched(row, codewords, words, radius, erasures),
        );
      }
    }
  });
});

describe('a deep word', () => {
  const fields = [GF(256), GF(65536), GF(243), GF(2 ** 32), babyBear, goldilocks, GF(2n ** 127n - 1n)];
  const rows = [...fields, GF(251, { backend: 'portable' })].map((F) => grsCode(F, { n: 14, k: 6 }));
  const row = reedSolomonCode(GF(256), { n: 14, k: 6 });
  const depth = 300;

  it.each([...rows, row, codeFromSpec({ ...ccsdsSpec({ basis: 'dual' }), n: 40, k: 8 })])(
    'of $name decodes only its first row, and those that show a new position',
    (row) => {
      const [code, random] = [interleavedCode(row, { depth }), seeded('new positions')];
      const message = random.vector(code.field, code.k);
      const codeword = weave(rowsOf(message, depth).map((own) => row.encode(own)));
      expect(code.encode(message)).toEqual(codeword);
      const errors = [3 * depth + 31, 3 * depth + 100, 9 * depth + 32, 9 * depth + 280, 13 * depth + 299];
      const word = random.corrupt(code.field, codeword, [...errors, ...range(depth)]);
      const decoder = createDecoder(code, { algorithm: 'unique' });
      expect(rowsDecoded(decoder, word, { erasures: [0, 12] })).toEqual({
        list: [{ codeword, message, distance: 3, errorPositions: [3, 9, 13] }],
        count: 4,
      });
      expect(decoder.decode(word, { erasures: [0, 12], radius: 2 })).toEqual([]);
    },
  );

  it('has both codewords that it lies between, though most rows are clean', () => {
    const [code, random] = [interleavedCode(row, { depth }), seeded('between')];
    const words = range(depth).map(() => row.encode(random.vector(row.field, 6)));
    const light = row.encode([0, 0, 0, 0, 0, 1]);
    const plus = (count) =>
      words.with(
        200,
        words[200].map((symbol, i) => (i < count ? symbol ^ light[i] : symbol)),
      );
    const word = weave(plus(9));
    const list = createDecoder(code, { radius: 5 }).decode(word);
    expect(checkedList(code, list, word, 5)).toEqual(asStrings([weave(words), weave(plus(14))]));
  });

  it('fills as many erasures as the distance where they fix the codeword', () => {
    const hamming = linearCode(GF(2), { parityCheck: [0b1011001, 0b1101010, 0b1110100].map(bits) });
    const code = interleavedCode(hamming, { depth });
    const codeword = code.encode(seeded('fixed').vector(GF(2), code.k));
    const decoder = createDecoder(code);
    expect(decoder.decode(codeword, { erasures: [0, 1, 2] }).map((found) => found.codeword)).toEqual([codeword]);
    expect(() => decoder.decode(codeword, { erasures: [0, 1, 3] })).toThrow(RangeError);
  });

  it('reports progress once, and can be cancelled between rows', () => {
    const code = interleavedCode(row, { depth });
    const word = seeded('progress').corrupt(code.field, new Array(14 * depth).fill(0), [50]);
    const ends = [];
    const progress = (done, total) => done === total && ends.push(done);
    expect(
      createDecoder(code, { algorithm: 'exhaustive', radius: 6 }).decode(word, { observer: { progress } }),
    ).toHaveLength(1);
    expect(ends).toHaveLength(1);

    const controller = new AbortController();
    const options = { signal: controller.signal, observer: { stage: () => controller.abort(new Error('enough')) } };
    expect(() => createDecoder(code, { algorithm: 'unique' }).decode(word, options)).toThrow('enough');
  });

  it('leaves earlier lists as they were, and may be decoded from an observer', () => {
    const [code, random] = [interleavedCode(row, { depth }), seeded('earlier')];
    const decoder = createDecoder(code, { algorithm: 'unique' });
    const sent = range(3).map(() => code.encode(random.vector(code.field, code.k)));
    const lists = [decoder.decode(sent[0])];
    const stage = (stage) => stage === 'syndromes' && lists.push(decoder.decode(sent[1]));
    lists.push(decoder.decode(sent[2], { observer: { stage } }));
    expect(lists.map(([{ codeword }]) => codeword)).toEqual(sent);
  });

  it('is checked outside its erasures only', () => {
    const decoder = createDecoder(interleavedCode(row, { depth }));
    const word = new Array(14 * depth).fill(0).fill(NaN, depth, 2 * depth);
    expect(decoder.decode(word, { erasures: [1] })).toHaveLength(1);
    expect(() => decoder.decode(word.with(2 * depth, 256), { erasures: [1] })).toThrow(/symbol 600 /);
  });
});
