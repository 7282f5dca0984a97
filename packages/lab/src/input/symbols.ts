/** One symbol of a word, in each notation that it is read or written in. */
import { fieldFromSpec, type FiniteField, type Integer } from '@rs/field';
import { LIMITS } from './limits.js';
import { quoted } from './messages.js';
import { parseInteger } from './numbers.js';
import { GENERATOR, parseConstant } from './polynomial.js';

export const ERASURE = /^(?:\?+|None|null)$/;
export const HEXADECIMAL = /^[\da-f]+$/i;
const GAP = /^(0\*)?Z<([\d^]+)>(?:\^(\d{1,400}))?$/;

const largest = (field: FiniteField): bigint => BigInt(field.order) - 1n;
export const hexWidth = (field: FiniteField): number => largest(field).toString(16).length;
export const byteWidth = (field: FiniteField): number => Math.ceil(hexWidth(field) / 2);

/** Whether a cell is written with a generator, as in `a^2+1` or `z8`. A lone `a` could be hexadecimal. */
export function isAlgebraic(cell: string): boolean {
  const names = cell.match(/\p{L}+\d*/gu);
  return cell !== 'a' && names !== null && names.every((name) => GENERATOR.test(name)) && !HEXADECIMAL.test(cell);
}

/** Whether a cell could be a symbol in some notation and field. */
export function looksLikeSymbol(cell: string): boolean {
  return ERASURE.test(cell) || HEXADECIMAL.test(cell) || GAP.test(cell) || isAlgebraic(cell);
}

/** GAP's Z(r) is the root of the Conway polynomial of GF(r), and so a power of that of any larger field. */
function gapElement(field: FiniteField, [, isZero, orderText, exponent = '1']: string[]): Integer {
  const order = parseInteger(orderText, 'the order');
  let size = BigInt(field.order);
  while (order > 1n && size % order === 0n) size /= order;
  if (size !== 1n) throw new RangeError(`Z(${orderText}) is not in ${field.name}`);
  if (isZero) return field.zero;
  if (field.degree > 1 && field.modulus !== fieldFromSpec({ order: field.spec.order }).modulus) {
    throw new RangeError(`GAP's Z(q) assumes the Conway polynomial, which is not this field's modulus; use integers`);
  }
  return field.pow(field.rootOfUnity(order - 1n), BigInt(exponent));
}

/** The element of `field` with this integer form. `label` is such as `symbol 12`. */
export function checkedElement(field: FiniteField, value: bigint, label: string, written = String(value)): Integer {
  if (value >= 0n && value <= largest(field)) return typeof field.order === 'number' ? Number(value) : value;
  const shown = written.length > 40 ? quoted(written) : written;
  throw new RangeError(`${label} is ${shown}, but ${field.name} holds 0 to ${largest(field)}`);
}

/**
 * The integer in `12`, a spreadsheet's `12.00` or NumPy's `1.200e+01`. Not in `12.000`, which may be twelve
 * thousand, nor in `1.2e+05`, which may have been rounded.
 */
function decimalDigits(cell: string): string | undefined {
  const [, first, rest = '', exponent] = /^(\d)(?:\.(\d+))?e\+(\d\d)$/i.exec(cell) ?? [];
  if (first === undefined) return /^([+-]?\d+)(?:\.00?)?$/.exec(cell)?.[1];
  const places = Number(exponent);
  const exact = places < 15 && rest.length >= places && /^0*$/.test(rest.slice(places));
  return exact ? first + rest.slice(0, places) : undefined;
}

export function readSymbol(field: FiniteField, cell: string, hex: boolean, label: string): Integer {
  if (cell === '') throw new SyntaxError(`${label} is empty; write ? for an erasure`);
  if (cell.length > 16 * LIMITS.fieldBits) throw new RangeError(`${label} is too long for ${field.name}`);
  if (hex && HEXADECIMAL.test(cell)) return checkedElement(field, BigInt(`0x${cell}`), label, `0x${cell}`);
  if (/^0x[\da-f]+$/i.test(cell)) return checkedElement(field, BigInt(cell), label, cell);
  const decimal = decimalDigits(cell);
  if (decimal && !hex) return checkedElement(field, BigInt(decimal), label, cell);
  const gap = GAP.exec(cell);
  if (gap) return gapElement(field, gap);
  if (field.degree > 1 && (cell === 'a' || isAlgebraic(cell))) return parseConstant(field, cell);
  const advice = HEXADECIMAL.test(cell) ? '; if the symbols are hexadecimal, set the input format to hex' : '';
  throw new SyntaxError(`${label} is ${quoted(cell)}, which is not a ${hex ? 'hexadecimal' : 'whole'} number${advice}`);
}

/** A word as one line that `parseWords` reads back. */
export function formatWord(
  field: FiniteField,
  { word, erasures = [] }: { word: readonly Integer[]; erasures?: readonly number[] },
  format: 'decimal' | 'hex' = 'decimal',
): string {
  const width = hexWidth(field);
  let cells = word.map((symbol) => (format === 'hex' ? symbol.toString(16).padStart(width, '0') : String(symbol)));
  const kept = (): string[] => cells.filter((_, i) => !erasures.includes(i));
  // Without a letter, hexadecimal digits would be read back as decimal.
  if (format === 'hex' && width > 1 && !/[a-f]/.test(kept().join(''))) cells = cells.map((cell) => `0x${cell}`);
  for (const i of erasures) cells[i] = '?';
  return cells.join(' ');
}

/** A word as big-endian symbols of `byteWidth` bytes. */
export function wordToBytes(field: FiniteField, word: readonly Integer[]): Uint8Array {
  const digits = 2 * byteWidth(field);
  return Buffer.from(word.map((symbol) => symbol.toString(16).padStart(digits, '0')).join(''), 'hex');
}
