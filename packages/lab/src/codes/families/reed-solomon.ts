/** Reed-Solomon codes, and those of the standards. */
import { ccsdsSpec, type CodeSpec, dataMatrixSpec, dvbSpec, qrBlockSpec } from '@rs/decoders';
import { quoted } from '../../input/messages.js';
import { parseInteger, specInteger } from '../../input/numbers.js';
import { FIELD_KEYS, fieldSetting, readSettings, type Settings, sizeSetting } from '../../input/settings.js';
import { type CodeFamily, spread } from '../family.js';

function rsSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, n + 1);
  const { firstRoot, alpha } = settings;
  return {
    type: 'rs',
    field,
    n,
    k: sizeSetting(settings, 'k'),
    ...(firstRoot !== undefined && { firstRoot: Number(parseInteger(firstRoot, 'firstRoot')) }),
    ...(alpha !== undefined && { alpha: specInteger(parseInteger(alpha, 'alpha'), BigInt(field.order)) }),
  };
}

function grsSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  return { type: 'grs', field: fieldSetting(settings, n), n, k: sizeSetting(settings, 'k') };
}

function qrSpec({ symbol = '', long }: Settings): CodeSpec {
  const [, version, level] = /^(\d+)-?([LMQH])$/.exec(symbol.toUpperCase()) ?? [];
  if (!level) throw new SyntaxError('give the version and the level (L, M, Q or H), as in qr:1-H');
  return qrBlockSpec(Number(version), level as 'L', { long: Boolean(long) });
}

function ccsdsPreset({ k = '223', dual }: Settings): CodeSpec {
  if (k !== '223' && k !== '239') throw new RangeError(`k must be 223 or 239, but is ${quoted(k)}`);
  return ccsdsSpec({ k: k === '223' ? 223 : 239, basis: dual ? 'dual' : 'conventional' });
}

function series(type: 'rs' | 'grs', rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], FIELD_KEYS);
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, type === 'rs' ? n + 1 : n);
  return spread(1, n - 1).map((k) => ({ type, field, n, k }));
}

export const reedSolomon: CodeFamily = {
  specs: ({ field, element, size, signed, oneOf, list }) => ({
    rs: {
      field,
      n: size,
      k: size,
      firstRoot: signed.optional(),
      alpha: element.optional(),
      basis: oneOf(['conventional', 'dual']).optional(),
    },
    grs: {
      field,
      n: size.optional(),
      k: size,
      points: list(element).optional(),
      multipliers: list(element).optional(),
    },
  }),
  shorthands: {
    rs: {
      example: 'rs:255,223',
      expand: (rest) => rsSpec(readSettings(rest, ['n', 'k'], [...FIELD_KEYS, 'firstRoot', 'alpha'])),
    },
    grs: { example: 'grs:64,16', expand: (rest) => grsSpec(readSettings(rest, ['n', 'k'], FIELD_KEYS)) },
    qr: { example: 'qr:1-H', expand: (rest) => qrSpec(readSettings(rest, ['symbol'], [], ['long'])) },
    datamatrix: {
      example: 'datamatrix:16x16',
      expand: (rest) => dataMatrixSpec(readSettings(rest, ['size'], []).size ?? ''),
    },
    dvb: { example: 'dvb', expand: (rest) => readSettings(rest, [], []) && dvbSpec() },
    ccsds: { example: 'ccsds', expand: (rest) => ccsdsPreset(readSettings(rest, ['k'], [], ['dual'])) },
  },
  series: {
    rs: { example: 'rs:255', expand: (rest) => series('rs', rest) },
    grs: { example: 'grs:256', expand: (rest) => series('grs', rest) },
  },
  separable: ['rs', 'grs'],
};
