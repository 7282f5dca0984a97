/** Shorthands: a name, then after a colon some values and `key=value` settings. */
import { type FieldSpec, GF } from '@rs/field';
import { parseFieldSpec } from './algebra/fields.js';
import { isBalanced, splitAtCommas } from './brackets.js';
import { LIMITS, pastLimit } from './limits.js';
import { listed, quoted } from './messages.js';
import { parseInteger } from './numbers.js';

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
  // The name of a file may have a bracket without a partner.
  const items = isBalanced(rest) ? splitAtCommas(rest) : rest.split(',');
  for (const item of rest.trim() === '' ? [] : items.slice(0, 64).map((part) => part.trim())) {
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

/** The order of the subfield that holds the symbols, if it is given. */
export function alphabetSetting({ alphabet }: Settings): number | undefined {
  if (alphabet === undefined) return undefined;
  const order = parseInteger(alphabet, 'alphabet');
  if (order > LIMITS.alphabet) throw pastLimit(`alphabet = ${quoted(alphabet)}`, LIMITS.alphabet);
  return GF(Number(order)).order;
}

export const FIELD_KEYS = ['field', 'modulus'];

/** The field that was asked for or that the modulus names, or else the least extension of GF(`alphabet`) with `size` elements. */
export function fieldSetting({ field, modulus }: Settings, size: number, alphabet = 2): FieldSpec {
  if (field !== undefined) return parseFieldSpec(field, modulus);
  if (modulus !== undefined) return parseFieldSpec(undefined, modulus, BigInt(GF(alphabet).characteristic));
  let order = alphabet;
  while (order < size) order *= alphabet;
  return parseFieldSpec(String(order));
}

/** The setting `key`, as the keys of a spec: none unless it is given. */
export function booleanSetting<Key extends string>(settings: Settings, key: Key): { [K in Key]?: boolean } {
  const text = settings[key]?.toLowerCase();
  if (text === undefined) return {};
  if (text !== 'true' && text !== 'false')
    throw new SyntaxError(`${key} must be true or false, but is ${quoted(text)}`);
  return { [key]: text === 'true' } as { [K in Key]: boolean };
}
