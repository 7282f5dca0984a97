/** Codes and decoders in a few characters: a name, then after a colon some values and `key=value` settings. */
import {
  ccsdsSpec,
  type CodeSpec,
  dataMatrixSpec,
  type DecoderOptions,
  dvbSpec,
  qrBlockSpec,
  randomGoppaSpec,
} from '@rs/decoders';
import type { FieldSpec } from '@rs/field';
import { LIMITS, pastLimit } from './limits.js';
import { listed, quoted, within } from './messages.js';
import { parseFieldSpec, parseInteger, parseNumber, specInteger } from './numbers.js';

export type Settings = Partial<Record<string, string>>;

/** The name, and the text after it. `RS(255,223)` is read as `rs:255,223`. */
export function splitShorthand(text: string): [name: string, rest: string] {
  const [, name, rest] = /^([\w-]*)(.*)$/s.exec(text.trim())!;
  return [name.toLowerCase(), /^\(.*\)$/s.test(rest) ? rest.slice(1, -1) : rest.replace(/^[:,]/, '')];
}

/** Settings by key. Bare values fill `positional` in order; a bare word among `switches` is set to itself. */
export function readSettings(rest: string, positional: string[], named: string[], switches: string[] = []): Settings {
  const settings: Settings = {};
  const keys = [...positional, ...named];
  const places = [...positional];
  for (const item of rest.trim() === '' ? [] : rest.split(',', 64).map((part) => part.trim())) {
    const [, written, value = item] = /^([\w-]+)\s*=\s*(.*)$/s.exec(item) ?? [];
    const plain = written?.replaceAll('-', '').toLowerCase();
    let key = switches.includes(item) ? item : keys.find((known) => known.toLowerCase() === plain);
    if (!written) key ??= places.shift();
    if (!key) {
      const known = [...keys.map((name) => `${name}=`), ...switches];
      throw new SyntaxError(`${quoted(item)} is not expected; it takes ${listed(known, 'and') || 'no settings'}`);
    }
    if (key in settings) throw new SyntaxError(`${key} is given twice`);
    settings[key] = value;
  }
  return settings;
}

/** The setting `key`, which counts symbols and so cannot pass the longest code. */
export function sizeSetting(settings: Settings, key: string): number {
  const text = settings[key];
  if (text === undefined) throw new SyntaxError(`${key} is missing`);
  if (!/^[\d^+-]+$/.test(text)) throw new SyntaxError(`${key} must be a whole number, but is ${quoted(text)}`);
  const value = parseInteger(text, key);
  if (value < 0n) throw new RangeError(`${key} must not be negative, but is ${quoted(text)}`);
  if (value > LIMITS.codeLength) throw pastLimit(`${key} = ${quoted(text)}`, LIMITS.codeLength);
  return Number(value);
}

/** The field that was asked for, or else the least GF(2^m) with `size` elements. */
export function fieldSetting({ field, modulus }: Settings, size: number): FieldSpec {
  return parseFieldSpec(field ?? `2^${Math.max(1, Math.ceil(Math.log2(size)))}`, modulus);
}

/** The dimensions of the narrow-sense BCH codes of length n, falling, each with its largest designed distance. */
export function bchDimensions(n: number, field: FieldSpec): Map<number, number> {
  const units = Number(field.order) - 1;
  if (!(units >= n && units < 2 ** 32 && Number.isInteger(Math.log2(units + 1)))) {
    throw new RangeError(`a BCH code of length ${n} needs a field GF(2^m) with ${n} < 2^m <= 2^32`);
  }
  const period = units % n === 0 ? n : units;
  const zeros = new Set<number>();
  const distances = new Map<number, number>();
  for (let next = 1; next < n; next += 2) {
    for (let zero = next; !zeros.has(zero); zero = (2 * zero) % period) zeros.add(zero);
    if (zeros.size >= n) break;
    distances.set(n - zeros.size, Math.min(n, next + 2));
  }
  return distances;
}

function bchSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, n + 1);
  if (settings.d !== undefined) {
    if (settings.k !== undefined) throw new SyntaxError('give the dimension k or the designed distance d, not both');
    return { type: 'bch', field, n, designedDistance: sizeSetting(settings, 'd') };
  }
  const k = sizeSetting(settings, 'k');
  const distances = bchDimensions(n, field);
  const designedDistance = distances.get(k);
  if (designedDistance) return { type: 'bch', field, n, designedDistance };
  const dimensions = [...distances.keys()];
  const nearest = [dimensions.find((other) => other < k), dimensions.findLast((other) => other > k)];
  throw new RangeError(
    `no BCH code of length ${n} over GF(${field.order}) has dimension ${k}; ` +
      `try ${listed([...nearest.filter((other) => other !== undefined), `d=${k} for a designed distance`])}`,
  );
}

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

export function goppaSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  const degree = sizeSetting(settings, 't');
  return randomGoppaSpec({ field: fieldSetting(settings, n), n, degree, seed: settings.seed ?? '1' });
}

export function hermitianSpec(settings: Settings): CodeSpec {
  const q = sizeSetting(settings, 'q');
  if (q ** 3 > LIMITS.codeLength) throw pastLimit(`the length q^3 = ${q ** 3}`, LIMITS.codeLength);
  return { type: 'hermitian', q, m: sizeSetting(settings, 'm') };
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

export const FIELD_KEYS = ['field', 'modulus'];

const CODES = new Map<string, [example: string, build: (rest: string) => CodeSpec]>([
  ['rs', ['rs:255,223', (rest) => rsSpec(readSettings(rest, ['n', 'k'], [...FIELD_KEYS, 'firstRoot', 'alpha']))]],
  ['grs', ['grs:64,16', (rest) => grsSpec(readSettings(rest, ['n', 'k'], FIELD_KEYS))]],
  ['bch', ['bch:127,64', (rest) => bchSpec(readSettings(rest, ['n', 'k'], ['d', ...FIELD_KEYS]))]],
  ['goppa', ['goppa:256,12', (rest) => goppaSpec(readSettings(rest, ['n', 't'], ['seed', ...FIELD_KEYS]))]],
  ['hermitian', ['hermitian:4,15', (rest) => hermitianSpec(readSettings(rest, ['q', 'm'], []))]],
  ['qr', ['qr:1-H', (rest) => qrSpec(readSettings(rest, ['symbol'], [], ['long']))]],
  ['datamatrix', ['datamatrix:16x16', (rest) => dataMatrixSpec(readSettings(rest, ['size'], []).size ?? '')]],
  ['dvb', ['dvb', (rest) => readSettings(rest, [], []) && dvbSpec()]],
  ['ccsds', ['ccsds', (rest) => ccsdsPreset(readSettings(rest, ['k'], [], ['dual']))]],
]);

export const CODE_EXAMPLES = [...CODES.values()].map(([example]) => example);

/** Whether the text starts like a shorthand, and not like the name of a file such as `rs.json`. */
export function isShorthand(text: string): boolean {
  return CODES.has(splitShorthand(text)[0]) && /^[\w-]+($|[:(])/.test(text.trim());
}

/**
 * The spec of a code given by shorthand.
 *
 * @example
 * parseCode('rs:255,223'); // { type: 'rs', field: { order: 256 }, n: 255, k: 223 }
 */
export function parseCode(shorthand: string): CodeSpec {
  if (typeof shorthand !== 'string') throw new TypeError(`a shorthand must be a string, but is ${typeof shorthand}`);
  const [name, rest] = splitShorthand(shorthand);
  const [example, build] = CODES.get(name) ?? [];
  if (!build) throw new SyntaxError(`${quoted(shorthand)} is not a code; write one like ${listed(CODE_EXAMPLES)}`);
  try {
    return within(`code ${quoted(shorthand)}`, () => build(rest));
  } catch (error) {
    if (error instanceof SyntaxError && !error.message.includes(', as in ')) error.message += ` (example: ${example})`;
    throw error;
  }
}

/** Options from `wu:34` or `guruswami-sudan:30,s=1,l=2,allow-incomplete`, not yet checked against a schema. */
export function parseDecoder(shorthand: string): DecoderOptions {
  return within(`decoder ${quoted(shorthand)}`, () => {
    const [algorithm, rest] = splitShorthand(shorthand);
    const { radius, s, l, ...switches } = readSettings(rest, ['radius'], ['s', 'l'], ['allow-incomplete']);
    const given = Object.entries({ radius, multiplicity: s, listSize: l }).filter(([, text]) => text !== undefined);
    return {
      algorithm: algorithm as DecoderOptions['algorithm'],
      ...Object.fromEntries(given.map(([key, text]) => [key, parseNumber(text!)])),
      ...(switches['allow-incomplete'] && { allowIncomplete: true }),
    };
  });
}
