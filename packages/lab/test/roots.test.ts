import { setTimeout } from 'node:timers/promises';
import { GF, polynomials, QQ } from '@rs/field';
import { puiseuxRoots } from '@rs/series-roots';
import { describe, expect, test } from 'vitest';
import { loadVectors } from '../../../test/vectors/load.js';
import { characteristicExponents } from '../../series-roots/test/norms.js';
import { parseCurve, parsePolynomial } from '../src/input/algebra/polynomial.js';
import { X_AND_Y } from '../src/input/algebra/variables.js';
import { branchText } from '../src/report/series.js';
import { lab, startLab } from './command.js';

const roots = (Q, flags = '') => lab(['roots', Q, ...flags.split(' ').filter(Boolean)]);
const lines = (Q, flags) => roots(Q, flags).stdout.trimEnd().split('\n');

test('branches have the characteristic exponents that Singular finds', () => {
  for (const { characteristic, polynomial, exponents } of loadVectors('branches')) {
    const F = characteristic === 0 ? QQ : GF(characteristic);
    const found = puiseuxRoots(F, parsePolynomial(F, polynomial), 40)
      .filter(({ valuation, coefficients }) => valuation > 0 || coefficients[0].length === 0)
      .flatMap((entry) => new Array(entry.modulus.length - 1).fill(characteristicExponents(entry)));
    expect(found.sort(), polynomial).toEqual(exponents.sort());
  }
});

describe('without --puiseux', () => {
  test.each(['QQ', '2'])('a prefix of roots that are no power series is not a root over %s', (field) => {
    const [heading, missing, ...rest] = lines('y^2 - x^9', `--terms 5 -f ${field}`);
    expect([heading.slice(0, 8), rest]).toEqual(['no roots', []]);
    expect(missing).toMatch(/^2 of the 2 roots are missing.*--puiseux/);
    expect(missing.includes('unless the characteristic divides')).toBe(field === '2');
  });

  test('only true roots count, and nothing is said if all are there', () => {
    const { roots: found, missing } = JSON.parse(roots('(y^2 - x^9) (y - x^7)', '-t 2 --json').stdout);
    expect([found, missing]).toEqual([[{ prefix: ['0', '0'], multiplicity: 1 }], 2]);
    expect(lines('y^2 - x^10', '-t 5')).toEqual(['1 root over QQ, to 5 terms', 'y = O(x^5)    (multiplicity 2)']);
    expect(lines('y^2 - x', '-p 3')[1]).toMatch(/^at least 2 of the 2 roots/);
  });

  test.each([
    ['x y - 1', '--centre -2 -t 2', 'y = -1/2 - 1/4*(x + 2) + O((x + 2)^2)'],
    ['x y - 1 - x', '--center oo -t 3', 'y = 1 + x^(-1) + O(x^(-3))'],
    ['x y - 1', '--centre a -f 4 -t 2', 'y = 3 + 2*(x - 2) + O((x - 2)^2)'],
  ])('%s with %s', (Q, flags, expected) => expect(lines(Q, flags)[1]).toBe(expected));
});

describe('--puiseux', () => {
  test.each([
    ['y^2 - x', '-t 2', 'y = x^(1/2) + O(x^(3/2))    (2 roots)'],
    ['x y - 1 - x', '-t 2', 'y = x^(-1) + 1 + O(x)'],
    ['y^2 - 2 - x', '-t 2', 'y = z + 1/4*z*x + O(x^2), where z^2 = 2    (2 roots)'],
    ['(y^3 - 2 x^2)^2', '-t 1', 'y = z*x^(2/3) + O(x), where z^3 = 2    (3 roots, each of multiplicity 2)'],
    ['y^2 - 2 - z', '-t 1', 'y = w + O(z), where w^2 = 2    (2 roots)'],
    ['y^2 - x^3 + x', '-t 5 --centre infinity', 'y = x^(3/2) - 1/2*x^(-1/2) + O(x^(-1))    (2 roots)'],
    ['y^3', '', 'y = 0    (multiplicity 3)'],
  ])('prints %s', (Q, flags, expected) => expect(lines(Q, `--puiseux ${flags}`).slice(1)).toEqual([expected]));

  test.each(['y^2 - x', '[[0, -1], [], [1]]'])('reads %s in a Markdown block', (Q) =>
    expect(lines('```text\n' + Q + '\n```\n', '--puiseux -t 1')[1]).toBe('y = x^(1/2) + O(x)    (2 roots)'),
  );

  test('--json has the entries of the library', () => {
    expect(JSON.parse(roots('y^2 - 2 - x', '--puiseux -t 2 --centre 1 --json').stdout)).toEqual({
      field: 'QQ',
      terms: 2,
      centre: '1',
      branches: [
        {
          ramification: 1,
          multiplicity: 1,
          modulus: ['-3', '0', '1'],
          scale: ['1'],
          valuation: 0,
          coefficients: [
            ['0', '1'],
            ['0', '1/6'],
          ],
        },
      ],
    });
  });

  test.each([
    'y^2 - 3x - x y',
    '3 x y^3 - 2 - y',
    'y^5 - 3 x^3 - x^2 y^2',
    '(y^2 - 2)^2 - 3 x - x y',
    '(y^2 - 2 x^3)^2 - 5 x^5 y - x^7',
    '(y^2 - 3 x)^3 - 2 x^3 y - x^4',
    '(y^3 - 2 x^2)^2 - 3 x^5',
  ])('what is printed for %s is a root, for any values of its symbols', (text) => {
    const terms = 24;
    let checked = 0;
    for (const branch of puiseuxRoots(QQ, parsePolynomial(QQ, text), terms)) {
      const printed = branchText({ field: QQ, variables: X_AND_Y, centre: QQ.zero }, branch);
      const [, series, relations] = /^y = (.*) \+ O\(.*\), where (.*)$/.exec(printed) ?? [];
      if (series === undefined) continue;
      const { ramification: e, valuation } = branch;
      const lift = Math.max(0, -valuation);
      for (const p of [101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157]) {
        const [F, P] = [GF(p), polynomials(GF(p))];
        // With x^(1/e) called x, and the series multiplied by the power of that which clears its pole.
        const whole = series.replace(
          /(?<![\^\w])x(?:\^\(?(-?\d+)(?:\/(\d+))?\)?)?/g,
          (_, top = 1, bottom = 1) => `x^${(top * e) / bottom + lift}*y`,
        );
        let choices = [whole + ' # ' + relations];
        for (const name of ['z', 'w']) {
          choices = choices.flatMap((choice) => {
            const relation = choice
              .split('#')[1]
              .split('and')
              .find((part) => part.includes(`${name}^`));
            if (relation === undefined) return [choice];
            const [polynomial] = parsePolynomial(F, relation.replaceAll(name, 'x'));
            return P.roots(polynomial).map(({ root }) => choice.replaceAll(name, `(${root})`));
          });
        }
        for (const choice of choices) {
          // The terms with a power of x carry the mark y, and the constant term does not.
          const [constant, marked] = parsePolynomial(F, choice);
          const y = P.add([...new Array(lift).fill(0), ...constant], marked);
          const Q = parsePolynomial(F, text);
          const rows = Q.map((row, j) => [
            ...new Array(lift * (Q.length - 1 - j)).fill(0),
            ...row.flatMap((c) => [c, ...new Array(e - 1).fill(0)]),
          ]);
          const orderAt = (polynomial) =>
            polynomial.reduceRight((sum, row) => P.add(P.multiply(sum, y), row), []).findIndex((c) => c !== 0);
          // A step of Newton's iteration would change no printed term.
          const [value, slope] = [orderAt(rows), orderAt(rows.slice(1).map((row, j) => P.multiply(row, [j + 1])))];
          expect(value < 0 ? Infinity : value - slope).toBeGreaterThanOrEqual(lift + valuation + terms);
          checked++;
        }
      }
    }
    expect(checked).toBeGreaterThan(0);
  });
});

describe('variables', () => {
  test.each([
    ['y^2 - t', undefined, 'y', 't'],
    ['f^2 - x', undefined, 'f', 'x'],
    ['Q = Y^2 - X', undefined, 'y', 'x'],
    ['x^2 - y', 'x', 'x', 'y'],
    ['XY + X^2 - Y - YX', 'X', 'X', 'Y'],
    ['w^2 - z # w of z', 'w', 'w', 'z'],
    ['T^2 - t', 'T', 'T', 't'],
    ['x1^2 - x12', 'x1', 'x1', 'x12'],
    ['y^2 - t + ty^2 - t y y', undefined, 'y', 't'],
    ['Q^2 - eps', 'Q', 'Q', 'eps'],
    ['# a parabola\nf(x, y) = y^2 - x', undefined, 'y', 'x'],
    ['P(z,w) := w^2 - z = 0', 'w', 'w', 'z'],
    ['y^2 - t0', undefined, 'y', 't0'],
    ['u2^2 - u3', 'u2', 'u2', 'u3'],
    ['α² = β', 'α', 'α', 'β'],
  ])('%s', (text, unknown, y, x) =>
    expect(parseCurve(GF(7), text, 'Q', unknown)).toEqual({ Q: [[0, 6], [], [1]], variables: { x, y } }),
  );

  test("the field's generator stays a constant, unless it is the unknown", () => {
    expect(parseCurve(GF(4), 'y + z + xa', 'Q').Q).toEqual([[2, 2], [1]]);
    expect(parseCurve(GF(4), 'w + a t', 'Q', 'w').Q).toEqual([[0, 2], [1]]);
    expect(parseCurve(GF(4), 'z + a x', 'Q', 'z').Q).toEqual([[0, 2], [1]]);
  });

  test.each([
    ['w^2 - z', '', /either of "w" and "z" could be the unknown; say which with --unknown/],
    ['x^2 - t', '', /--unknown/],
    ['y^2 - x - t', '', /two variables, but has "y", "x", "t"/],
    ['f = y^2 - x', '', /two variables/],
    ['f(x, y) = y^2 - )', '', /column 17/],
    ['y2 - x', '', /"y2" could be a name or a power; write y\^2/],
    ['x2y-y3+x', '', /"x2y" could be a name or a power; write x\^2\*y/],
    ['w^2 - z3', '--unknown w', /write z\^3/],
    ['x1^2 - x2', '', /either of "x1" and "x2"/],
    ['y^2 - ty', '', /"ty" could be a name or a product; write t\*y/],
    ['y^2 - ax', '', /"ax" could be a name or a product/],
    ['y - sqrt(2)', '', /"sqrt" looks like a function/],
    ['y^2 - e - 1e-3', '', /could be one number or hold the variable e/],
    ['w^2 + w + z', '-f 256', /"z" could be a variable or the generator/],
    ['y^2 - x', '--unknown w', /"w" is not in Q/],
    ['y^2 - x', '--unknown (', /--unknown takes a name/],
    ['[[1], [1]]', '--unknown x', /is JSON/],
    ['curve', '', /cannot read curve/],
    ['y^2 - x', '--centre x', /--centre is "x", but must be infinity or an element of QQ/],
    ['y^2 - x^9999', '--centre 1', /past the limit of 5000/],
    ['y^2 - x', '--puiseux -p 3', /--puiseux takes --terms/],
    ['y^2 - x', '--puiseux -f 2', /characteristic 2 of GF\(2\) divides the ramification index/],
  ])('refuses %s %s', (Q, flags, message) => {
    const { status, stdout, stderr } = roots(Q, flags);
    expect([status > 0, stdout]).toEqual([true, '']);
    expect(stderr).toMatch(message);
  });
});

test('Ctrl-C stops hours of work', async () => {
  const { child, ended } = startLab([
    'roots',
    '(y - 1)^9 - x - x y^8 - (y - 1) (3 + x)',
    '-t',
    '5000',
    '-a',
    'roth-ruckenstein',
  ]);
  await setTimeout(2000);
  child.kill('SIGINT');
  // A signal that comes before the work has begun ends the process too, with no message.
  const { status, stderr } = await ended;
  expect([status, stderr]).toEqual(status === null ? [null, ''] : [130, 'rs-lab: stopped; no roots were printed\n']);
});
