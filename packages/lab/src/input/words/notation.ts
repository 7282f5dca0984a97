/** The notation of a table of symbols, from all of its cells, and whether its writer meant this field. */
import type { FiniteField } from '@rs/field';
import { doubtDefaultModulus, hasOtherModulus } from '../algebra/generators.js';
import { quoted } from '../messages.js';
import { parseInteger } from '../numbers.js';
import {
  ERASURE,
  HEXADECIMAL,
  hexWidth,
  isAlgebraic,
  looksLikeSymbol,
  type Notation,
  symbolReader,
} from '../symbols.js';
import type { Claim } from '../tables/printouts.js';
import type { Contents, Reporting, Row } from '../tables/types.js';

export interface Reading extends Reporting {
  readonly field: FiniteField;
  readonly format: 'auto' | 'decimal' | 'hex';
  readonly claims: readonly Claim[];
}

/** Whether bare symbols are hexadecimal: all as wide as the field's largest, and some with a letter. */
function isHex(cells: readonly string[], rows: readonly Row[], { field, source }: Reading): boolean {
  if (cells.some(isAlgebraic)) return false;
  const ambiguous = (cell: string, readings: string): SyntaxError => {
    const { line } = rows.find((row) => row.cells.includes(cell))!;
    return new SyntaxError(`${source}, line ${line}: ${quoted(cell)} could be ${readings}; set the input format`);
  };
  const width = hexWidth(field);
  const padded = cells.every((cell) => cell.length === width && HEXADECIMAL.test(cell));
  const lettered = cells.filter((cell) => /\D/.test(cell));
  if (lettered.length === 1 && lettered[0] === 'a' && field.degree > 1 && (rows[0].list || !padded)) {
    throw ambiguous('a', "hexadecimal (hex) or the field's generator (decimal)");
  }
  if (!padded || lettered.length > 0) return padded;
  const twoValued = cells.find((cell) => Number(cell) > 9);
  if (twoValued && cells.some((cell) => cell[0] === '0')) throw ambiguous(twoValued, 'decimal or hex');
  return false;
}

function checkClaims({ field, claims, source, onWarning }: Reading): void {
  for (const { by, order, modulus } of claims) {
    const size = parseInteger(order, 'the order');
    // The prime field has the same integers in every field above it.
    if (size === BigInt(field.characteristic)) continue;
    if (size !== BigInt(field.order)) {
      const problem = `${source} holds elements of GF(${order}), but the code is over ${field.name}; set its field`;
      if (by !== 'galois') throw new RangeError(problem);
      onWarning(problem);
    } else if (modulus !== undefined && BigInt(modulus) !== BigInt(field.modulus!)) {
      throw new RangeError(
        `${source} has the modulus ${modulus}, but the code has ${field.modulus}; add modulus=${modulus} to it`,
      );
    } else if (by === 'galois') doubtDefaultModulus(field, `${source}: galois defaults to`, onWarning);
  }
}

/** GUAVA writes `[ 0 a a^2 1 ]`, where `a` generates the least field that holds the entries of that one word. */
function checkGuava(rows: readonly Row[], { field, source, onWarning }: Reading): void {
  const degrees = Array.from({ length: field.degree }, (_, d) => d).filter((d) => d > 1 && field.degree % d === 0);
  for (const { line, cells, list } of rows) {
    const exponents = cells.flatMap((cell) => (cell === 'a' ? 1 : /^a\^\d+$/.test(cell) ? Number(cell.slice(2)) : []));
    if (!list?.spaced || exponents.length === 0 || !cells.every((cell) => /^(?:[01]|a|a\^\d+)$/.test(cell))) continue;
    const orders = degrees.map((degree) => Number(field.characteristic) ** degree);
    const order = orders.find((size) => exponents.every((exponent) => exponent < size - 1));
    if (order) {
      throw new RangeError(
        `${source}, line ${line}: GUAVA's a could generate the subfield GF(${order}) or ${field.name}; ` +
          'print VectorCodeword(c), or part the symbols by commas if a is the root of the modulus',
      );
    }
    if (hasOtherModulus(field))
      onWarning(`${source}: GUAVA's a means the Conway polynomial, but is read as the root of this code's modulus`);
  }
}

/** galois prints powers of the primitive element α, or sums in the root of the modulus, which it calls α only if that is the same. */
function isAlphaPrimitive(algebraic: readonly string[], { field, source, claims, onWarning }: Reading): boolean {
  const alphas = algebraic.filter((cell) => cell.includes('α'));
  const isPrimitive = alphas.length > 0 && alphas.every((cell) => /^α(?:\^\d+)?$/.test(cell));
  const fromGalois = claims.some(({ by }) => by === 'galois');
  const isLogarithm = (cell: string): boolean => Number(/^a(?:lpha)?\^(\d+)$/.exec(cell)?.[1]) >= field.degree;
  const doubt = (message: string): void => {
    if (field.degree > 1 && field.order <= 2 ** 128 && field.primitiveElement !== field.characteristic)
      onWarning(`${source}: ${message}`);
  };
  if (isPrimitive && !fromGalois)
    doubt('α is read as the primitive element, as galois writes it; write a for the root of the modulus');
  if (alphas.length > 0 && !isPrimitive)
    doubt('α in a sum is read as the root of the modulus, which here is not the primitive element');
  if (alphas.length === 0 && algebraic.some(isLogarithm))
    doubt('a is the root of the modulus, which is not primitive; write α for the primitive element');
  return isPrimitive;
}

/** Whether -1 is the only negative residue, beside some that a writer of signed residues would have made negative. */
function mayEraseWithMinusOne(cells: readonly string[], { degree, order }: FiniteField): boolean {
  const negatives = cells.filter((cell) => cell[0] === '-' && Number(cell) < 0);
  if (degree > 1 || order <= 2 || negatives.length === 0) return false;
  return negatives.every((cell) => Number(cell) === -1) && cells.some((cell) => 2 * Number(cell) > order);
}

export function notationOf(rows: readonly Row[], reading: Reading): Notation {
  const { field, format, source, onWarning } = reading;
  const distinct = new Set<string>();
  for (const { cells } of rows) for (const cell of cells) distinct.add(cell);
  const cells = [...distinct].filter((cell) => cell !== '' && !ERASURE.test(cell));
  checkClaims(reading);
  if (format === 'hex' || (format === 'auto' && isHex(cells, rows, reading))) return { hex: true, onWarning };

  const algebraic = cells.filter((cell) => cell === 'a' || isAlgebraic(cell));
  if (algebraic.length > 0) checkGuava(rows, reading);
  if (algebraic.some((cell) => /a/.test(cell)))
    doubtDefaultModulus(field, `${source}: SageMath's a defaults to`, onWarning);
  if (mayEraseWithMinusOne(cells, field))
    onWarning(`${source}: -1 is read as the residue ${BigInt(field.order) - 1n}; if it marks an erasure, write ?`);
  const couldBeThousands = (cell: string): boolean =>
    /^-?[1-9]\d{0,2}\.000$/.test(cell) && 1000 * Math.abs(Number(cell)) < field.order;
  return {
    hasThreeDecimals: cells.every((cell) => cell.endsWith('.000')) && !cells.every(couldBeThousands),
    usesX: algebraic.some((cell) => cell.includes('x')),
    alphaIsPrimitive: isAlphaPrimitive(algebraic, reading),
    onWarning: (message) => onWarning(`${source}: ${message}`),
  };
}

/** What all tables of symbols have in common. `isRow` says whether a row may have this many. */
export function symbolContents(reading: Reading, isRow: (width: number) => boolean): Omit<Contents, 'fits'> {
  return {
    isEntry: looksLikeSymbol,
    isHex: reading.format === 'hex',
    reads(rows) {
      try {
        const read = symbolReader(reading.field, notationOf(rows, { ...reading, claims: [], onWarning: () => {} }));
        for (const { cells } of rows)
          for (const cell of cells) if (cell !== '' && cell !== '|' && !ERASURE.test(cell)) read(cell, 0);
        return true;
      } catch {
        return false;
      }
    },
    // A symbol has no fraction. `1,0` alone is two symbols, and so is `1,0 2,0` if a row may have four.
    hasDecimalCommas: (lines) =>
      lines.some((numbers) => numbers.length > 1) &&
      lines.every((numbers) => numbers.every((number) => /^[^,]*(?:,0+)?$|e\+/i.test(number))) &&
      !lines.every((numbers) => numbers.length === 0 || isRow(numbers.join().split(',').length)),
  };
}
