import { readFileSync } from 'node:fs';
import { codeFromSpec } from '@rs/decoders';
import { GF, QQ } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCodeFile } from '../src/experiment/reading.js';
import { parseCurve } from '../src/input/algebra/polynomial.js';
import { familyTable, parseCode, parseExperiment, parsePolynomial, parseWords } from '../src/index.js';
import { parsePolynomialJson } from '../src/input/algebra/polynomial-json.js';
import { fixture } from './command.js';

/** What the engine says when code, and not a check, meets bad input. */
const CRASH =
  /Cannot (read|convert|mix|destructure)|is not (a function|iterable|defined)|call stack|Invalid (array|typed|string|input|count)|BigInt|Division by zero|undefined|NaN|\[object/;

/** Valid texts with pieces inserted, removed or replaced, which reach deeper than noise does. */
function mutations(samples: string[], pieces: string[]) {
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom('', ...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), piece), { maxLength: 3 });
  return fc.tuple(fc.constantFrom(...samples), fc.noBias(edits)).map(([sample, list]) =>
    list.reduce((text, [place, cut, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + cut);
    }, sample),
  );
}

function fuzz(inputs, parse) {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, (input) => {
      try {
        parse(input);
        outcomes.add('result');
      } catch (error) {
        outcomes.add('error');
        expect(['SyntaxError', 'RangeError', 'TypeError']).toContain(error.name);
        expect(error.message).not.toMatch(CRASH);
        expect(error.message).toMatch(/^[^\n]{10,600}$/);
      }
    }),
    { numRuns: 6 * fc.readConfigureGlobal().numRuns },
  );
  expect(outcomes.size).toBe(2);
}

const NUMBERS = ['0', '1', '2', '-', '.', '9', '999999999999', '1e400', '0x'];
const JSON_PIECES = [...NUMBERS, ...'[]{}",:', 'null', 'true', '[]', '{}', '""', '"type"', '/*', '\\u0000'];

describe('any input gives a result or a clear error', () => {
  test.each([GF(7), GF(256), GF(2n ** 64n - 2n ** 32n + 1n), QQ])('polynomials over $name', (field) => {
    const samples = ['y^2 - (1+x)', 'x*y^2 - y + 1 = 0', '(y - 3x)^3 (y + x/5)'];
    fuzz(mutations(samples, [...NUMBERS, ...'xya()^*/+=#\n²', 'constructor']), (text) => parsePolynomial(field, text));
    fuzz(mutations(['y^2 - t (1 + 2t)', 'Q = f_1^3 - x f_1'], [...NUMBERS, ...'xytaeQ()^*=#\n']), (text) =>
      parseCurve(field, text, 'Q'),
    );
  });

  test('polynomials in JSON', () => {
    const samples = ['[[1, "-1/2"], [], [1]]', '{"field": {"order": 7}, "Q": [[6, 6], [], [1]], "precision": 4}'];
    fuzz(mutations(samples, JSON_PIECES), (text) => parsePolynomialJson(text, 'Q').coefficients(QQ));
  });

  test('word files', () => {
    const samples = ['1 2 ? 4\n5,6,7,8', 'a,b\n0a0b0c0d', '[ Z(2^4)^3, 0*Z(2), 1, 2 ]', 'vector([a^2 + 1, a, 0, 1])'];
    const texts = mutations(samples, [...NUMBERS, ...'[](),;?"#\n^+*', 'Z(1)', 'Z(0)', 'Z(^)']);
    const options = fc.record({
      field: fc.constantFrom(GF(2), GF(16), GF(256), GF(2n ** 61n - 1n)),
      format: fc.constantFrom('auto', 'decimal', 'hex', 'bytes'),
    });
    fuzz(fc.tuple(fc.oneof(texts, texts, fc.uint8Array()), options), ([input, { field, format }]) => {
      for (const { word } of parseWords(input, { field, format, length: 4 })) {
        expect(word.map((symbol) => field.isElement(symbol))).toEqual([true, true, true, true]);
      }
    });
  });

  test('shorthands', () => {
    const samples = [
      'rs:15,9,alpha=2',
      'grs:8,2,field=3^2',
      'bch:15,7',
      'goppa:16,2',
      'hermitian:2,3',
      'qr:1-H',
      'ccsds:223',
      'datamatrix:10x10',
    ];
    const pieces = [...'0-.,:=^()', '999999999999', 'field=', ',modulus=7', ',d=3', 'constructor'];
    fuzz(mutations(samples, pieces), (text) => codeFromSpec(parseCode(text)));
  });

  test('curves and divisors', () => {
    const samples = [
      'klein:divisor=3*(0,0)+2*zeroOf(1/x,y/x)-(1,a)',
      'curve:y^2=x^3+1,field=5,divisor=2*infinity,differential',
    ];
    const pieces = [...'01xy+-*/,=^()[]', '999999999999', 'zeroOf(', 'constructor'];
    fuzz(mutations(samples, pieces), (text) => codeFromSpec(parseCode(text)));
  });

  test('specs', () => {
    const samples = [
      '{"type":"grs","field":{"order":7},"k":2,"points":[0,1,2],"multipliers":[1,2,3]}',
      '{"type":"rs","field":{"order":8,"modulus":11},"n":7,"k":3,"firstRoot":0}',
      '{"type":"goppa","field":{"order":8},"support":[0,1,2,3,4,5,6,7],"polynomial":[1,1,1]}',
      '{"type":"ag","field":{"order":5},"curve":[[1,0,2],[4,3,0],[4,0,0]],"m":2}',
      '{"type":"curve","field":{"order":5},"equation":"y^2=x^3+1","divisor":[[{"zeroOf":["1/x"]},2]],"places":[[0,1],[0,4],"(2,2)"]}',
      '{"type":"bch","field":{"order":8},"n":7,"designedDistance":3}',
    ];
    fuzz(mutations(samples, JSON_PIECES), (text) => codeFromSpec(parseCodeFile(text, 'code.json')));
  });

  test('experiments', () => {
    const texts = mutations([readFileSync(fixture('experiment.json'), 'utf8')], JSON_PIECES);
    fuzz(fc.oneof(texts, texts, fc.json()), parseExperiment);
  });
});

const polynomial =
  (text, field = GF(101)) =>
  () =>
    parsePolynomial(field, text);
const experiment = (changes) => () =>
  parseExperiment(JSON.stringify({ code: 'rs:7,2', channel: { type: 'errors', noise: [1] }, ...changes }));

test.each([
  ['a huge degree in x', polynomial('x^999999999999'), 'the degree in x is past the limit of 1048576'],
  ['a huge degree in y', polynomial('(y+1)^999999999999'), 'the degree in y is past the limit of 4096'],
  ['a huge power', polynomial('(1+x+y)^4000', GF(65537)), 'past the limit of 2097152 operations'],
  ['a huge rational power', polynomial('(1+x)^100000', QQ), 'past the limit of 2097152 operations'],
  ['a huge constant', polynomial('9^999999999999', QQ), 'past the limit of 20000 digits'],
  ['a huge dense form', polynomial('x^1000000*(1+y)^50'), 'past the limit of 4194304 coefficients'],
  ['deep brackets', polynomial('('.repeat(1e6)), 'the depth of brackets is past the limit of 100'],
  ['deep JSON', () => parseExperiment('['.repeat(1e6)), 'the depth of brackets is past the limit of 100'],
  ['deep lists', () => parseWords('['.repeat(1e6), { field: GF(2), length: 4 }), 'past the limit of 100'],
  ['a huge length', () => parseCode('rs:1000000000000,5'), 'past the limit of 1048576'],
  ['a huge family', () => familyTable('rs:10^12'), 'past the limit of 1048576'],
  ['a huge curve', () => parseCode('hermitian:1024,5'), 'past the limit of 1048576'],
  ['a huge order', () => parseCode('rs:7,2,field=2^999999999999'), 'past the limit of 1024 bits'],
  [
    'a huge length in a spec',
    experiment({ code: { type: 'grs', field: { order: 7 }, n: 1e12, k: 1 } }),
    'limit of 1048576',
  ],
  [
    'a huge order in a spec',
    experiment({ code: { type: 'grs', field: { order: '9'.repeat(1e6) }, k: 1 } }),
    'limit of 1024 bits',
  ],
  ['a huge range', experiment({ channel: { type: 'errors', noise: '1:1e12' } }), 'past the limit of 1000'],
])('%s is refused, with the limit named', (_, parse, message) => expect(parse).toThrow(message));
