/** Algebraic-geometry codes: one-point codes on C_ab curves, and the codes of any divisor on any curve. */
import { type CodeSpec, planeCurve } from '@rs/decoders';
import { fieldFromSpec } from '@rs/field';
import { parseDivisor, parseTerms } from '../../input/algebra/curves.js';
import { parseFieldSpec } from '../../input/algebra/fields.js';
import { splitAtCommas } from '../../input/brackets.js';
import { LIMITS, pastLimit } from '../../input/limits.js';
import { FIELD_KEYS, readSettings, type Settings, sizeSetting } from '../../input/settings.js';
import { warn } from '../../input/warnings.js';
import { type CodeFamily, spread } from '../family.js';
import { CURVE_TEXTS } from './curve-texts.js';
import { NAMED_CURVES, type NamedCurve, namedEquation } from './named-curves.js';

/** A bare first value that is a cube may have been meant as the length, unless the pole order is too large for that. */
function doubtLength(rest: string, q: number, m?: number): void {
  const root = Math.round(Math.cbrt(q));
  if (!/^\s*\d/.test(rest) || root < 2 || root ** 3 !== q || (m === undefined ? q === 8 : m >= q)) return;
  const tail = m === undefined ? '' : `,${m}`;
  warn(`hermitian:${q}${tail} has q = ${q}, and so length ${q ** 3}; for length ${q}, write hermitian:${root}${tail}`);
}

/** `readSettings` for a code of a divisor. It names a bracket without a partner, which would split a place in two. */
function codeSettings(rest: string, positional: string[], named: string[]): Settings {
  splitAtCommas(rest);
  return readSettings(rest, positional, ['divisor', ...named], ['differential']);
}

const differentialKey = ({ differential }: Settings): { differential?: true } =>
  differential ? { differential: true } : {};

function curveSpec(rest: string): CodeSpec {
  // An equation such as xy = 1 would pass for a setting.
  const isKeyed = /^\s*(?:$|(?:equation|field|modulus|divisor)\s*=)/i.test(rest);
  const settings = codeSettings(isKeyed ? rest : `equation=${rest}`, ['equation'], FIELD_KEYS);
  const { equation, divisor, modulus } = settings;
  if (equation === undefined) throw new SyntaxError('the equation is missing');
  if ((settings.field ?? modulus) === undefined) throw new SyntaxError('field is missing');
  if (divisor === undefined) throw new SyntaxError('divisor is missing');
  const spec = parseFieldSpec(settings.field, modulus);
  const field = fieldFromSpec(spec);
  return {
    type: 'curve',
    field: spec,
    equation: parseTerms(field, equation, 'the equation'),
    divisor: parseDivisor(field, divisor),
    ...differentialKey(settings),
  };
}

/** The code of m times the curve's own place, or of another divisor. */
function namedSpec(curve: NamedCurve, settings: Settings): CodeSpec {
  const { m, divisor: text } = settings;
  if (m !== undefined && text !== undefined) throw new SyntaxError('give m or divisor, not both');
  if (m !== undefined && /[(*]|inf/i.test(m))
    throw new SyntaxError('m must be a whole number; write divisor= before a divisor');
  const { field, equation } = namedEquation(curve, settings);
  const divisor =
    text === undefined
      ? [[curve.place, sizeSetting(settings, 'm')] as const]
      : parseDivisor(fieldFromSpec(field), text);
  return { type: 'curve', field, equation, divisor, ...differentialKey(settings) };
}

const namedCode =
  (curve: NamedCurve) =>
  (rest: string): CodeSpec =>
    namedSpec(curve, codeSettings(rest, [...curve.keys, 'm'], FIELD_KEYS));

/** One-point codes, at pole orders below the length. */
const namedSeries =
  (named: NamedCurve) =>
  (rest: string): CodeSpec[] => {
    const { field, equation } = namedEquation(named, readSettings(rest, [...named.keys], FIELD_KEYS));
    const curve = planeCurve(fieldFromSpec(field), equation);
    const gaps = new Set(curve.gaps(named.place));
    const orders = Array.from({ length: curve.places().length - 1 }, (_, m) => m).filter((m) => !gaps.has(m));
    return spread(1, orders.length - 1).map((i) => ({
      type: 'curve',
      field,
      equation,
      divisor: [[named.place, orders[i]]],
    }));
  };

function hermitianCode(rest: string): CodeSpec {
  const settings = codeSettings(rest, ['q', 'm'], []);
  if (settings.divisor !== undefined || settings.differential) return namedSpec(NAMED_CURVES.hermitian, settings);
  doubtLength(rest, sizeSetting(settings, 'q'), sizeSetting(settings, 'm'));
  return hermitianSpec(settings);
}

function hermitianSpec(settings: Settings): CodeSpec {
  const q = sizeSetting(settings, 'q');
  if (q ** 3 > LIMITS.codeLength) throw pastLimit(`the length q^3 = ${q ** 3}`, LIMITS.codeLength);
  return { type: 'hermitian', q, m: sizeSetting(settings, 'm') };
}

function hermitianSeries(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['q'], []);
  const q = sizeSetting(settings, 'q');
  doubtLength(rest, q);
  return spread(q, q ** 3 - 1).map((m) => hermitianSpec({ ...settings, m: String(m) }));
}

const { klein, suzuki, gk } = NAMED_CURVES;

export const ag: CodeFamily = {
  specs({ field, element, size, boolean, integer, list, oneOf, record, tuple, union }) {
    const point = tuple([element, element], 'a point [x, y]');
    const points = list(point).optional();
    const terms = list(tuple([element, size, size], 'a term [c, i, j]'));
    const q = integer(2, Math.floor(Math.cbrt(LIMITS.codeLength)));
    const zeroOf = list(record({ numerator: terms, denominator: terms }));
    const place = union(
      [point, oneOf(['infinity']), record({ zeroOf })],
      'a place: [x, y], "infinity" or { "zeroOf": [functions] }',
    );
    const divisor = list(
      tuple([place, integer(-LIMITS.codeLength, LIMITS.codeLength)], 'a pair [place, coefficient]'),
      0,
    );
    return {
      ag: { field, curve: terms, m: size, points },
      hermitian: { field: field.optional(), q, m: size, points },
      curve: { field, equation: terms, divisor, places: list(place).optional(), differential: boolean.optional() },
    };
  },
  texts: { curve: CURVE_TEXTS },
  shorthands: {
    hermitian: { example: 'hermitian:4,15', expand: hermitianCode },
    klein: { example: 'klein:7', expand: namedCode(klein) },
    suzuki: { example: 'suzuki:8,20', expand: namedCode(suzuki) },
    gk: { example: 'gk:2,40', expand: namedCode(gk) },
    curve: { example: 'curve:y^2=x^5+1,field=11,divisor=4*infinity', expand: curveSpec },
  },
  series: {
    hermitian: { example: 'hermitian:4', expand: hermitianSeries },
    klein: { example: 'klein', expand: namedSeries(klein) },
    suzuki: { example: 'suzuki:8', expand: namedSeries(suzuki) },
    gk: { example: 'gk:2', expand: namedSeries(gk) },
  },
};
