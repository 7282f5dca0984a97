import { GF, QQ } from '@rs/field';
import { expect, test } from 'vitest';
import { parseConstant, parseCurve } from '../src/input/algebra/polynomial.js';
import { parsePolynomialJson } from '../src/input/algebra/polynomial-json.js';
import { lab } from './command.js';

const read = (F, text, unknown?) => parseCurve(F, text, 'Q', unknown);
const json = (F, text) => parsePolynomialJson(text, 'Q').coefficients(F);

test.each([
  ['0.1', '1/10'],
  ['.5', '1/2'],
  ['2.', '2'],
  ['-1e-3', '-1/1000'],
  ['2.50E+2', '250'],
  ['1.e2', '100'],
  ['0.0', '0'],
  ['1.00000000000000000001', '100000000000000000001/100000000000000000000'],
  ['1e-400', '1/10^400'],
  ['1e30', '10^30'],
])('%s is %s, in text and in JSON', (decimal, fraction) => {
  for (const F of [QQ, GF(7), GF(2n ** 127n - 1n)]) {
    expect(read(F, `y + ${decimal}x`)).toEqual(read(F, `y + (${fraction})*x`));
    expect(read(F, `w == ${decimal} t`, 'w')).toEqual(read(F, `w = (${fraction})*t`, 'w'));
    const value = parseConstant(F, fraction);
    expect(json(F, `[[${decimal}, /* "1.5 */ "${decimal}"]] // 2.5`)).toEqual([[value, value]]);
  }
});

test('a decimal is put in lowest terms before it is reduced', () => {
  expect(json(GF(5), '[[0.5, 0.25, 1e1, 2.5]]')).toEqual([[3, 4, 0, 0]]);
  expect(json(GF(2), '[[0.2, 3.0, 0.40]]')).toEqual([[1, 1, 0]]);
});

test('a JSON number that is an integer stays one', () => {
  const file = parsePolynomialJson('{ "field": { "order": 9.0 }, "terms": 1e1, "Q": [[5.0]] }', 'Q');
  expect([file.field.order, file.terms, file.coefficients(GF(9))]).toEqual([9, 10, [[5]]]);
});

test.each(['f(x, y) == y - x', 'Q == y - x', 'y == x', 'u == x'])('%s', (text) => {
  expect(read(QQ, text).Q).toEqual(read(QQ, 'y - x').Q);
});

test.each([
  [() => read(GF(5), 'y - 0.2'), /column 5: "0.2" has no value in GF\(5\): 5 divides its denominator/],
  [() => read(GF(9), 'y - 2.0'), /"2.0" is a decimal, but a number in GF\(9\) is the integer form/],
  [() => json(GF(9), '[[1],\n[0.5]]'), /line 2: Q\[1\]\[0\]: "0.5" is a decimal/],
  [() => read(QQ, 'y - e^2 - 2e-3'), /"2e-3" could be one number or hold the variable e/],
  [() => read(QQ, 'y - x^0.5'), /whole number as the exponent/],
  [() => read(QQ, 'y - 1.2.3'), /expected an operator/],
  [() => read(QQ, 'y - 1e999999999'), /past the limit/],
  [() => parseConstant(GF(7), '0.5'), /as an integer or a fraction/],
])('bad input: %s', (action, message) => expect(action).toThrow(message));

test('the command takes decimals in Q and in the centre', () => {
  const answer = (Q, centre) => JSON.parse(lab(['roots', Q, '--terms', '3', '--json', '--centre', centre]).stdout);
  expect(answer('w == 0.1 x^2', '-.5')).toMatchObject({
    centre: '-1/2',
    roots: [{ prefix: ['1/40', '-1/10', '1/10'] }],
  });
});
