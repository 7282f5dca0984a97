/** Reed-Solomon codes, and those of the standards. */
import { ccsdsSpec, type CodeSpec, dataMatrixFrame, dataMatrixSpec, dvbSpec, qrBlockSpec, qrFrame } from '@rs/decoders';
import { quoted } from '../../input/messages.js';
import { FIELD_KEYS, fieldSetting, readSettings, type Settings, sizeSetting } from '../../input/settings.js';
import { type CodeFamily, spread } from '../family.js';
import { ZERO_KEYS, zeroSettings } from './zeros.js';

function rsSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, n + 1);
  return { type: 'rs', field, n, k: sizeSetting(settings, 'k'), ...zeroSettings(settings, field) };
}

function grsSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  return { type: 'grs', field: fieldSetting(settings, n), n, k: sizeSetting(settings, 'k') };
}

function qrSymbol(symbol = ''): [version: number, level: 'L' | 'M' | 'Q' | 'H'] {
  const [, version, level] = /^(\d+)-?([LMQH])$/.exec(symbol.toUpperCase()) ?? [];
  if (!level) throw new SyntaxError('give the version and the level (L, M, Q or H), as in qr:1-H');
  return [Number(version), level as 'L'];
}

/** The settings of one block of a barcode, whose symbol is the setting `key`. */
function blockSettings(rest: string, key: string): { symbol: string; long: boolean } {
  const { [key]: symbol = '', long, whole } = readSettings(rest, [key], [], ['long', 'whole']);
  if (whole)
    throw new RangeError(
      'a whole symbol is several codewords, which only encode and decode take; leave out whole for one block',
    );
  return { symbol, long: Boolean(long) };
}

function qrSpec(rest: string): CodeSpec {
  const { symbol, long } = blockSettings(rest, 'symbol');
  return qrBlockSpec(...qrSymbol(symbol), { long });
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
  specs: ({ field, element, size, signed, boolean, oneOf, list }) => ({
    rs: {
      field,
      n: size,
      k: size,
      firstRoot: signed.optional(),
      alpha: element.optional(),
      basis: oneOf(['conventional', 'dual']).optional(),
      systematic: boolean.optional(),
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
      expand: (rest) => rsSpec(readSettings(rest, ['n', 'k'], [...FIELD_KEYS, ...ZERO_KEYS])),
    },
    grs: { example: 'grs:64,16', expand: (rest) => grsSpec(readSettings(rest, ['n', 'k'], FIELD_KEYS)) },
    qr: { example: 'qr:1-H', expand: qrSpec },
    datamatrix: {
      example: 'datamatrix:16x16',
      expand(rest) {
        const { symbol, long } = blockSettings(rest, 'size');
        return dataMatrixSpec(symbol, { long });
      },
    },
    dvb: { example: 'dvb', expand: (rest) => readSettings(rest, [], []) && dvbSpec() },
    ccsds: { example: 'ccsds', expand: (rest) => ccsdsPreset(readSettings(rest, ['k'], [], ['dual'])) },
  },
  frames: {
    qr: (rest) => qrFrame(...qrSymbol(readSettings(rest, ['symbol'], [], ['whole']).symbol)),
    datamatrix(rest) {
      const { size = '', iso } = readSettings(rest, ['size'], [], ['whole', 'iso']);
      return dataMatrixFrame(size, { iso: Boolean(iso) });
    },
  },
  series: {
    rs: { example: 'rs:255', expand: (rest) => series('rs', rest) },
    grs: { example: 'grs:256', expand: (rest) => series('grs', rest) },
  },
};
