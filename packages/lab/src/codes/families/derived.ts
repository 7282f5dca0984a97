/** Codes from codes: dual, extended, systematic, punctured, shortened and subfield subcodes. */
import type { CodeSpec } from '@rs/decoders';
import { parsePositions } from '../../input/numbers.js';
import { alphabetSetting, FIELD_KEYS, fieldSetting, readSettings, sizeSetting } from '../../input/settings.js';
import { type CodeFamily, splitAtCode, type Wrapper } from '../family.js';

function plain(type: 'dual' | 'extended' | 'systematic', example: string, seriesExample?: string): Wrapper {
  return {
    example,
    seriesExample,
    open(rest) {
      const [own, inner] = splitAtCode(rest);
      if (own || !inner) throw new SyntaxError('give the shorthand of a code, and nothing before it');
      return { inner, wrap: (code) => ({ type, code }) };
    },
  };
}

function withoutPositions(type: 'punctured' | 'shortened', example: string): Wrapper {
  return {
    example,
    open(rest) {
      const [own, inner] = splitAtCode(rest);
      const positions = parsePositions(own.replace(/^positions\s*=/i, ''));
      if (positions.length === 0 || !inner)
        throw new SyntaxError('give the positions and then the shorthand of a code');
      if (/^\d+$/.test(own) && positions[0] > 0) {
        throw new RangeError(
          `${own} could be a position or a count; write positions=${own} for that position, counting from 0, ` +
            `or a range such as 0:${positions[0] - 1} for that many`,
        );
      }
      return { inner, wrap: (code) => ({ type, code, positions }) };
    },
  };
}

const subfield: Wrapper = {
  example: 'subfield:2,rs:15,11',
  open(rest) {
    const [own, inner] = splitAtCode(rest);
    if (!own || !inner) throw new SyntaxError('give the order of the subfield and then the shorthand of a code');
    const alphabet = alphabetSetting(readSettings(own, ['alphabet'], []))!;
    return { inner, wrap: (code) => ({ type: 'subfield', code, alphabet }) };
  },
};

/** The number of checks needs its name, since `alternant:63,8` would read like [n, k]. */
function alternantSpec(rest: string): CodeSpec {
  const settings = readSettings(rest, ['n'], ['r', 'alphabet', ...FIELD_KEYS]);
  const [n, k, alphabet = 2] = [sizeSetting(settings, 'n'), sizeSetting(settings, 'r'), alphabetSetting(settings)];
  if (k < 1 || k >= n) throw new RangeError(`r must be from 1 to n - 1, but is ${k}`);
  const checks: CodeSpec = { type: 'grs', field: fieldSetting(settings, n, alphabet), n, k };
  return { type: 'subfield', code: { type: 'dual', code: checks }, alphabet };
}

export const derived: CodeFamily = {
  specs({ field, code, positions, alphabet }) {
    const parent = { field: field.optional(), code };
    return {
      dual: parent,
      extended: parent,
      systematic: parent,
      punctured: { ...parent, positions },
      shortened: { ...parent, positions },
      subfield: { ...parent, alphabet },
    };
  },
  shorthands: { alternant: { example: 'alternant:64,r=7', expand: alternantSpec } },
  wrappers: {
    dual: plain('dual', 'dual:bch:15,7', 'dual:bch:255'),
    extended: plain('extended', 'extended:bch:127,64', 'extended:bch:255'),
    systematic: plain('systematic', 'systematic:grs:64,16'),
    punctured: withoutPositions('punctured', 'punctured:247:254,rs:255,223'),
    shortened: withoutPositions('shortened', 'shortened:0,5:7,hermitian:4,37'),
    subfield,
  },
};
