/** One symbol of a word, in each notation that it is read or written in. */
import type { FiniteField, Integer } from '@rs/field';
import { gapGenerator, GENERATOR, modulusRoot } from './algebra/generators.js';
import { parseConstant } from './algebra/polynomial.js';
import { LIMITS } from './limits.js';
import { quoted, within } from './messages.js';
import { MARK } from './tables/names.js';
import { type Warn, warn } from './warnings.js';

export const ERASURE = /^(?:\?+|None|null|NULL|NaN|nan|NA|<NA>|--)$/;
export const HEXADECIMAL = /^[\da-f]+$/i;
const BOOLEAN = /^(?:true|false)$/i;
const GAP = /Z<[\d^]+>/g;

/** How the cells of one text are written. */
export interface Notation {
  readonly hex?: boolean;
  /** `12.000` is twelve, and not twelve thousand. */
  readonly hasThreeDecimals?: boolean;
  /** `x` is the root of the modulus, and no mark for an erasure. */
  readonly usesX?: boolean;
  /** `α` is the primitive element, and not the root of the modulus. */
  readonly alphaIsPrimitive?: boolean;
  readonly onWarning?: Warn;
}

const largest = (field: FiniteField): bigint => BigInt(field.order) - 1n;
export const hexWidth = (field: FiniteField): number => largest(field).toString(16).length;

/** Whether a cell is written with a generator, as in `a^2+1`, `z8` or `Z<4>`. A lone `a` could be hexadecimal, and `x` a mark. */
export function isAlgebraic(cell: string): boolean {
  if (HEXADECIMAL.test(cell) || cell === 'x' || /^0x/i.test(cell)) return false;
  const names = cell.replace(GAP, 'z').match(/\p{L}+\d*/gu);
  return names !== null && names.every((name) => GENERATOR.test(name) || name === 'x');
}

/** Whether a cell could be a symbol in some notation and field. */
export function looksLikeSymbol(cell: string): boolean {
  return /^[+-]?\d/.test(cell) || [ERASURE, HEXADECIMAL, BOOLEAN].some((form) => form.test(cell)) || isAlgebraic(cell);
}

/** The element of `field` with this integer form. In a prime field it may be a negative residue, though -1 is no bit. */
function checkedElement(field: FiniteField, value: bigint, label: string, written: string): Integer {
  if (value >= 0n && value < field.order) return field.element(value);
  if (field.degree === 1 && field.order > 2 && value < 0n && -value < field.order) return field.fromInteger(value);
  const shown = written.length > 40 ? quoted(written) : written;
  throw new RangeError(`${label} is ${shown}, but ${field.name} holds 0 to ${largest(field)}`);
}

/** The integer in `12`, `12.`, `12.000000` or `1.200e+01`. Not in `1.2e+05`, which may have been rounded. */
function decimalDigits(cell: string, hasThreeDecimals = false): string | undefined {
  const [, first, rest = '', exponent] = /^(-?\d)(?:\.(\d*))?e\+(\d{2,3})$/i.exec(cell) ?? [];
  if (first === undefined) {
    const [, whole, zeros] = /^([+-]?\d+)(?:\.(0*))?$/.exec(cell) ?? [];
    const mayBeRounded = zeros !== undefined && Math.abs(Number(whole)) > Number.MAX_SAFE_INTEGER;
    return mayBeRounded || (zeros === '000' && !hasThreeDecimals) ? undefined : whole;
  }
  const places = Number(exponent);
  const exact = places < 15 && rest.length >= places && /^0*$/.test(rest.slice(places));
  return exact ? first + rest.slice(0, places) : undefined;
}

function readExpression(field: FiniteField, cell: string, { alphaIsPrimitive, onWarning = warn }: Notation): Integer {
  return parseConstant(field, cell, (name) => {
    if (name.startsWith('Z<')) return gapGenerator(field, name.slice(2, -1), onWarning);
    if (name === 'α' && alphaIsPrimitive) return field.primitiveElement;
    return field.degree > 1 && (GENERATOR.test(name) || name === 'x') ? modulusRoot(field, name, onWarning) : undefined;
  });
}

/** `label` is such as `symbol 12`. */
export function readSymbol(field: FiniteField, cell: string, notation: Notation, label: string): Integer {
  const { hex } = notation;
  if (cell === '') throw new SyntaxError(`${label} is empty; write ? for an erasure`);
  if (cell.length > 16 * LIMITS.fieldBits) throw new RangeError(`${label} is too long for ${field.name}`);
  if (hex && HEXADECIMAL.test(cell)) return checkedElement(field, BigInt(`0x${cell}`), label, `0x${cell}`);
  if (/^0x[\da-f]+$|^0b[01]+$/i.test(cell)) return checkedElement(field, BigInt(cell), label, cell);
  const decimal = decimalDigits(cell, notation.hasThreeDecimals);
  if (decimal && !hex) return checkedElement(field, BigInt(decimal), label, cell);
  if (BOOLEAN.test(cell) && field.order <= 2) return field.element(Number(/^t/i.test(cell)));
  const isExpression = cell === 'a' || (cell === 'x' && notation.usesX) || isAlgebraic(cell);
  if (isExpression && (field.degree > 1 || /Z<|α/.test(cell))) {
    return within(label, () => readExpression(field, cell, notation));
  }
  const advice = HEXADECIMAL.test(cell)
    ? '; if the symbols are hexadecimal, set the input format to hex'
    : MARK.test(cell)
      ? '; write ? for an erasure'
      : '';
  throw new SyntaxError(`${label} is ${quoted(cell)}, which is not a ${hex ? 'hexadecimal' : 'whole'} number${advice}`);
}

/** `readSymbol` for the cells of one text, which mostly repeat. `noun` and `index`, from 0, name the cell in errors. */
export function symbolReader(
  field: FiniteField,
  notation: Notation,
  noun = 'symbol',
): (cell: string, index: number) => Integer {
  const known = new Map<string, Integer>();
  return (cell, index) => {
    let symbol = known.get(cell);
    if (symbol !== undefined) return symbol;
    symbol = readSymbol(field, cell, notation, `${noun} ${index + 1}`);
    if (known.size < 2 ** 17) known.set(cell, symbol);
    return symbol;
  };
}

/** A word as one line that `parseWords` reads back. */
export function formatWord(
  field: FiniteField,
  { word, erasures = [] }: { word: readonly Integer[]; erasures?: readonly number[] },
  format: 'decimal' | 'hex' = 'decimal',
): string {
  const width = hexWidth(field);
  let cells = word.map((symbol) => (format === 'hex' ? symbol.toString(16).padStart(width, '0') : String(symbol)));
  const erased = new Set(erasures);
  const kept = (): string[] => cells.filter((_, i) => !erased.has(i));
  // Without a letter, hexadecimal digits would be read back as decimal.
  if (format === 'hex' && width > 1 && !/[a-f]/.test(kept().join(''))) cells = cells.map((cell) => `0x${cell}`);
  for (const i of erasures) cells[i] = '?';
  return cells.join(' ');
}
