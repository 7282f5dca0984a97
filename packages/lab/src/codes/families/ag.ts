/** One-point algebraic-geometry codes. */
import type { CodeSpec } from '@rs/decoders';
import { LIMITS, pastLimit } from '../../input/limits.js';
import { readSettings, type Settings, sizeSetting } from '../../input/settings.js';
import { type CodeFamily, spread } from '../family.js';

function hermitianSpec(settings: Settings): CodeSpec {
  const q = sizeSetting(settings, 'q');
  if (q ** 3 > LIMITS.codeLength) throw pastLimit(`the length q^3 = ${q ** 3}`, LIMITS.codeLength);
  return { type: 'hermitian', q, m: sizeSetting(settings, 'm') };
}

function hermitianSeries(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['q'], []);
  const q = sizeSetting(settings, 'q');
  return spread(q, q ** 3 - 1).map((m) => hermitianSpec({ ...settings, m: String(m) }));
}

export const ag: CodeFamily = {
  specs({ field, element, size, integer, list, tuple }) {
    const points = list(tuple([element, element], 'a point [x, y]')).optional();
    const q = integer(2, Math.floor(Math.cbrt(LIMITS.codeLength)));
    return {
      ag: { field, curve: list(tuple([element, size, size], 'a term [c, i, j]')), m: size, points },
      hermitian: { field: field.optional(), q, m: size, points },
    };
  },
  shorthands: {
    hermitian: { example: 'hermitian:4,15', expand: (rest) => hermitianSpec(readSettings(rest, ['q', 'm'], [])) },
  },
  series: { hermitian: { example: 'hermitian:4', expand: hermitianSeries } },
};
