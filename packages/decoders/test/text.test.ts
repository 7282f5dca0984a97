import { GF } from '@rs/field';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseEquation, parseFraction } from '../src/text/parse.js';

describe('equations', () => {
  test.each(['x^3*y + y^3 + a x', 'x^3 y + y^3 = 2x', 'X³Y == Y**3 + x/a^6'])('%s', (text) => {
    expect(parseEquation(GF(8), text, 'the equation')).toEqual([[0, 2], [0, 0, 0, 1], [], [1]]);
  });

  test.each([
    ['y/x + 1', 'the equation, column 5: only constants can divide'],
    ['x^-1', 'column 3: expected a whole number as the exponent'],
    ['y +\n t', 'the equation, line 2, column 2: expected a number, x, y, a or "(", but found "t"'],
    ['y = x = 1', 'column 7: expected an operator'],
    ['', 'column 1: expected a number'],
  ])('refuses %j', (text, message) => expect(() => parseEquation(GF(8), text, 'the equation')).toThrow(message));
});

describe('fractions', () => {
  test.each([
    ['y/x', [[], [1]], [[0, 1]]],
    ['x^-2', [[1]], [[0, 0, 1]]],
    ['(x/y)^(-1)', [[], [1]], [[0, 1]]],
    ['x/2', [[0, 4]], [[1]]],
    ['1/x + 1/x^2 - 1/x^3', [[6, 1, 1]], [[0, 0, 0, 1]]],
    ['x/(y + 1) + 1/(1 + y)', [[1, 1]], [[1], [1]]],
    ['(y + 3 x)/x', [[0, 3], [1]], [[0, 1]]],
    ['1/x*y', [[], [1]], [[0, 1]]],
    ['1/x - 1/x', [], [[1]]],
  ])('%s over GF(7)', (text, numerator, denominator) => {
    expect(parseFraction(GF(7), text, 'f')).toEqual({ numerator, denominator });
  });

  test('a is the root of the modulus, in large fields too', () => {
    expect(parseFraction(GF(2n ** 64n), 'a/y', 'f')).toEqual({ numerator: [[2n]], denominator: [[], [1n]] });
  });

  test('an expression and its fraction have the same value', () => {
    const F = GF(2 ** 31 - 1);
    const [x, y] = [123456, 7654321];
    const operations = { '+': F.add, '-': F.sub, '*': F.mul, '/': F.div };
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(['x', x], ['y', y], ['5', 5], ['(x+y+1)', x + y + 1]),
        fc
          .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/'), tie('expression'))
          .filter(([, sign, b]) => sign !== '/' || b[1] !== 0)
          .map(([a, sign, b]) => [`(${a[0]} ${sign} ${b[0]})`, operations[sign].call(F, a[1], b[1])]),
        fc
          .tuple(tie('expression'), fc.integer({ min: -2, max: 2 }))
          .filter(([a]) => a[1] !== 0)
          .map(([a, e]) => [`(-${a[0]}^${e})`, F.neg(F.pow(e < 0 ? F.inv(a[1]) : a[1], Math.abs(e)))]),
      ),
    }));
    const horner = (values, at) => values.reduceRight((sum, value) => F.add(F.mul(sum, at), value), 0);
    const valueOf = (rows) =>
      horner(
        rows.map((row) => horner(row, x)),
        y,
      );
    fc.assert(
      fc.property(expression, ([text, value]) => {
        const { numerator, denominator } = parseFraction(F, text, 'f');
        return F.div(valueOf(numerator), valueOf(denominator)) === value;
      }),
      { numRuns: 500 },
    );
  });

  test.each([
    ['1/(x - x)', 'f, column 10: the divisor is zero in GF(10007)'],
    ['0^-1', 'the divisor is zero'],
    ['1/xy', 'f, column 4: "y" could be above the line or below it'],
    ['y/2x', '"x" could be above the line or below it'],
    ['y = x', 'column 3: expected an operator'],
    ['a/x', 'expected a number, x, y or "(", but found "a"'],
    ['x^-5000', 'the degree in x is past the limit of 4096'],
    ['(x + y + 1)^-4000', 'multiplying this out is past the limit'],
    ['x^4000 (y + 1)^4000', 'the polynomial is past the limit'],
    ['('.repeat(200), 'the depth of brackets is past the limit'],
  ])('refuses %j', (text, message) => expect(() => parseFraction(GF(10007), text, 'f')).toThrow(message));
});
