/** Codes with several symbols in a position: folded, multiplicity and interleaved. */
import type { CodeSpec } from '@rs/decoders';
import { type FieldSpec, GF } from '@rs/field';
import { LIMITS, pastLimit } from '../../input/limits.js';
import { FIELD_KEYS, fieldSetting, readSettings, type Settings, sizeSetting } from '../../input/settings.js';
import { type CodeFamily, splitAtCode, spread, type Wrapper } from '../family.js';

/** The settings n and `key`, whose product is the number of symbols in a word. */
function sizesOf(settings: Settings, key: string): [n: number, width: number] {
  const [n, width] = [sizeSetting(settings, 'n'), sizeSetting(settings, key)];
  if (n * width > LIMITS.codeLength) throw pastLimit(`n times ${key} = ${n * width}`, LIMITS.codeLength);
  return [n, width];
}

/** The field that was asked for, or else the least prime field of this size, where derivatives see every term. */
function primeSetting(settings: Settings, size: number): FieldSpec {
  if (settings.field !== undefined || settings.modulus !== undefined) return fieldSetting(settings, size);
  const isPrime = (p: number): boolean =>
    Array.from({ length: Math.sqrt(p) - 1 }, (_, i) => p % (i + 2)).every(Boolean);
  let p = Math.max(2, size);
  while (!isPrime(p)) p++;
  return GF(p).spec;
}

function foldedSpecs(settings: Settings, dimensions: (n: number, folding: number) => number[]): CodeSpec[] {
  const [n, folding] = sizesOf(settings, 'folding');
  const field = fieldSetting(settings, n * folding + 1);
  return dimensions(n, folding).map((k) => ({ type: 'folded', field, n, k, folding }));
}

function multiplicitySpecs(settings: Settings, dimensions: (n: number, order: number) => number[]): CodeSpec[] {
  const [n, order] = sizesOf(settings, 'order');
  const ks = dimensions(n, order);
  const field = primeSetting(settings, Math.max(n, ...ks));
  return ks.map((k) => ({ type: 'multiplicity', field, n, k, order }));
}

/** Messages of whole positions. */
const allRates = (n: number, width: number): number[] => spread(1, n - 1).map((k) => k * width);

const single =
  (specs: typeof foldedSpecs, key: string) =>
  (rest: string): CodeSpec => {
    const settings = readSettings(rest, ['n', 'k', key], FIELD_KEYS);
    return specs(settings, () => [sizeSetting(settings, 'k')])[0];
  };

const interleaved: Wrapper = {
  example: 'interleaved:5,ccsds',
  seriesExample: 'interleaved:4,rs:255',
  open(rest) {
    const [own, inner] = splitAtCode(rest);
    if (!own || !inner) throw new SyntaxError('give the depth and then the code of a row');
    const depth = sizeSetting(readSettings(own, ['depth'], []), 'depth');
    return { inner, wrap: (code) => ({ type: 'interleaved', code, depth }) };
  },
};

export const wide: CodeFamily = {
  specs: ({ field, element, size, list, code }) => ({
    folded: { field, n: size, k: size, folding: size },
    multiplicity: { field, n: size.optional(), points: list(element).optional(), k: size, order: size },
    interleaved: { code, depth: size },
  }),
  shorthands: {
    folded: { example: 'folded:31,64,8', expand: single(foldedSpecs, 'folding') },
    multiplicity: { example: 'multiplicity:31,64,8', expand: single(multiplicitySpecs, 'order') },
  },
  wrappers: { interleaved },
  series: {
    folded: {
      example: 'folded:255,32',
      expand: (rest) => foldedSpecs(readSettings(rest, ['n', 'folding'], FIELD_KEYS), allRates),
    },
    multiplicity: {
      example: 'multiplicity:255,32',
      expand: (rest) => multiplicitySpecs(readSettings(rest, ['n', 'order'], FIELD_KEYS), allRates),
    },
  },
};
