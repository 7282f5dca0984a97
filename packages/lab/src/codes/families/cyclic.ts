/** Cyclic codes by their generator polynomial. */
import type { CodeSpec } from '@rs/decoders';
import { fieldFromSpec } from '@rs/field';
import { parseUnivariate } from '../../input/algebra/fields.js';
import { specInteger } from '../../input/numbers.js';
import { booleanSetting, FIELD_KEYS, fieldSetting, readSettings, sizeSetting } from '../../input/settings.js';
import type { CodeFamily } from '../family.js';

function cyclicSpec(rest: string): CodeSpec {
  const settings = readSettings(rest, ['n', 'generator'], [...FIELD_KEYS, 'systematic']);
  const n = sizeSetting(settings, 'n');
  if (settings.generator === undefined) throw new SyntaxError('the generator polynomial is missing');
  const field = fieldSetting(settings, 2);
  const coefficients = parseUnivariate(fieldFromSpec(field), settings.generator, 'the generator');
  // `cyclic:23,12` reads like [n, k].
  if (/^\s*\d+\s*,\s*\d+\s*(?:,|$)/.test(rest) && Number(settings.generator) < n) {
    throw new SyntaxError(
      `the second value is the generator, not the dimension; if it is meant so, write generator=${settings.generator}`,
    );
  }
  const generator = coefficients.map((coefficient) => specInteger(BigInt(coefficient), BigInt(field.order)));
  return { type: 'cyclic', field, n, generator, ...booleanSetting(settings, 'systematic') };
}

export const cyclic: CodeFamily = {
  specs: ({ field, element, size, boolean, list }) => ({
    cyclic: { field, n: size, generator: list(element), systematic: boolean.optional() },
  }),
  shorthands: { cyclic: { example: 'cyclic:7,x^3+x+1', expand: cyclicSpec } },
};
