import { codeFromSpec } from '@rs/decoders';
import { GF, QQ } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCode, parseExperiment, parsePolynomial } from '../src/index.js';
import { parseRanges } from '../src/input/numbers.js';

describe('polynomials', () => {
  test.each([
    ['y^2 - (1+x)', [[6, 6], [], [1]]],
    ['Q = y**2 − 1 − x;  # a square root', [[6, 6], [], [1]]],
    ['y² = 1 +\n x', [[6, 6], [], [1]]],
    ['-x^2', [[0, 0, 6]]],
    ['2xy(x - 1)', [[], [0, 5, 2]]],
    ['x/2 + 15', [[1, 4]]],
    ['(x + y)^7', [[0, 0, 0, 0, 0, 0, 0, 1], [], [], [], [], [], [], [1]]],
    ['0^0 + 3^6000000000000000000001', [[4]]],
    ['x - x', []],
  ])('%j over GF(7)', (text, expected) => expect(parsePolynomial(GF(7), text)).toEqual(expected));

  test('integers are integer forms in an extension field, and fractions are exact over the rationals', () => {
    expect(parsePolynomial(GF(256), 'a^8 + 0x80*2*x + 3y')).toEqual([[29, 29], [3]]);
    expect(parsePolynomial(QQ, '(x/2 - 1/3)^2')[0].map((c) => QQ.format(c))).toEqual(['1/9', '-1/3', '1/4']);
  });

  test('an expression and its expansion have the same value', () => {
    const F = GF(10007);
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(['x', 123], ['y', 4567], ['9999', 9999], ['(x+y+1)', 4691]),
        fc.tuple(tie('expression'), fc.constantFrom('+', '-', '*'), tie('expression')).map(([a, sign, b]) => {
          return [`(${a[0]} ${sign} ${b[0]})`, F[{ '+': 'add', '-': 'sub', '*': 'mul' }[sign]](a[1], b[1])];
        }),
        fc.tuple(tie('expression'), fc.nat(3)).map(([a, e]) => [`(${a[0]}^${e})`, F.pow(a[1], e)]),
      ),
    }));
    const horner = (values, at) => values.reduceRight((sum, value) => F.add(F.mul(sum, at), value), 0);
    const valueOf = (text) =>
      horner(
        parsePolynomial(F, text).map((row) => horner(row, 123)),
        4567,
      );
    fc.assert(fc.property(expression, ([text, value]) => valueOf(text) === value));
    expect(valueOf('(x + y + 1)^90')).toBe(F.pow(4691, 90));
  });

  test.each([
    ['y^2 -\n (1 + t)', 'line 2, column 7: expected a number, x, y, a or "(", but found "t"'],
    ['(x + 1', 'expected ")", but found the end'],
    ['x^-1', 'a whole number as the exponent'],
    ['y/x', 'only constants can divide'],
    ['y/0', 'the divisor is zero in GF(256)'],
    ['0.5*y', 'write "0.5" as an integer or a fraction'],
    ['256*y', 'GF(256) holds 0 to 255'],
    ['y - 1\ny - x', 'line 2, column 1: expected an operator'],
  ])('refuses %j', (text, message) => expect(() => parsePolynomial(GF(256), text)).toThrow(message));
});

describe('shorthands', () => {
  test.each([
    ['rs:255,223', 255, 223, 33],
    ['RS(15, 9)', 15, 9, 7],
    ['rs:10,4,field=11,first-root=0', 10, 4, 7],
    ['grs:16,4', 16, 4, 13],
    ['grs:8,k=2,field=2^64-2^32+1', 8, 2, 7],
    ['bch:127,64', 127, 64, 21],
    ['bch:31,11', 31, 11, 11],
    ['bch:127,d=21', 127, 64, 21],
    ['bch:23,12,field=2^11', 23, 12, 5],
    ['bch:20,10', 20, 10, 5],
    ['goppa:64,4', 64, 40, 9],
    ['hermitian:4,15', 64, 10, 49],
    ['qr:1-H', 26, 9, 18],
    ['qr:5-q,long', 34, 16, 19],
    ['datamatrix:16x16', 24, 12, 13],
    ['dvb', 204, 188, 17],
    ['ccsds:239,dual', 255, 239, 17],
  ])('%s', (text, n, k, designedDistance) => {
    expect(codeFromSpec(parseCode(text))).toMatchObject({ n, k, designedDistance });
  });

  test.each([
    ['rs:255', 'k is missing (example: rs:255,223)'],
    ['rs:255,223,feild=256', '"feild=256" is not expected; it takes n=, k=, field='],
    ['rs:255,223,k=1', 'k is given twice'],
    ['bch:127,65', 'has dimension 65; try 64, 71 or d=65'],
    ['qr:1', 'as in qr:1-H'],
    ['ldpc:8,4', 'is not a code; write one like rs:255,223'],
  ])('refuses %s', (text, message) => expect(() => parseCode(text)).toThrow(message));
});

test('ranges hold the numbers that typing them would give', () => {
  expect(parseRanges('5:0.2:6', 99)).toEqual([5, 5.2, 5.4, 5.6, 5.8, 6]);
  expect(parseRanges('-0.3:0.1:0, 3..5 1e-3', 99)).toEqual([-0.3, -0.2, -0.1, 0, 3, 4, 5, 0.001]);
  expect(() => parseRanges('5:6:0.5', 99)).toThrow('from:step:to');
});

describe('experiment files', () => {
  const TEXT = `{
    "code": { "type": "rs", "field": { "order": 16 }, "n": 15, "k": 3 },
    "decoders": [{ "algorithm": "unique" }, "wu:8"], // both see the same words
    "channel": { "type": "errors", "noise": [7, 8] },
    "seed": 5,
  }`;

  test('comments, shorthands, defaults and encodings', () => {
    expect(parseExperiment(Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual({
      code: { type: 'rs', field: { order: 16 }, n: 15, k: 3 },
      decoders: [{ algorithm: 'unique' }, { algorithm: 'wu', radius: 8 }],
      channel: { type: 'errors', noise: [7, 8] },
      seed: '5',
      maxTrials: 1000,
    });
  });

  test('an integer past 2^53 keeps its digits', () => {
    expect(parseExperiment(TEXT.replace('16', '18446744069414584321')).code.field.order).toBe('18446744069414584321');
  });

  test.each([
    ['"seed"', '"sead"', 'e.json, line 5: the experiment has an unknown key "sead"; its keys are'],
    ['"noise"', '"nosie"', 'line 4: channel has an unknown key "nosie"'],
    ['"order"', '"__proto__": 1, "order"', 'line 2: code.field has an unknown key "__proto__"'],
    ['"algorithm"', '"algoritm"', 'line 3: decoders[0] has an unknown key "algoritm"'],
    ['"unique"', '"sudan"', 'decoders[0].algorithm must be "auto", "unique"'],
    [
      '"errors"',
      '"bsc"',
      'channel.type must be "errors", "symmetric", "burst", "gilbert-elliott", "awgn", "worst-case" or "module", but is "bsc"',
    ],
    ['"errors"', '"symmetric"', 'channel.noise[0] must be a probability from 0 to 1, but is 7'],
    ['[7, 8]', '[7, 7.5]', 'channel.noise[1] must be an integer'],
    ['[7, 8]', '[7, 7]', 'channel.noise[1] repeats the level 7'],
    [', "k": 3', '', 'line 2: code.k is missing'],
    ['"seed": 5', '"seed": 5, "seed": 6', 'line 5: key "seed" is repeated'],
    ['"seed": 5', '"format": 2', 'format must be 1'],
    ['"seed"', "'seed'", 'line 5: not valid JSON'],
  ])('%s as %s', (right, wrong, message) => {
    expect(() => parseExperiment(TEXT.replace(right, wrong), 'e.json')).toThrow(message);
  });
});
