// Rows woven into one flat array, in which symbol i of row r stands at i depth + r.
import type { Integer } from '@rs/field';
import type { Found } from '../decoding/received.js';
import type { Structure, StructuredCode } from '../decoding/structure.js';

/** An interleaved code as its decoders see it: rows of a code that is not itself interleaved. */
export interface Weaving<E extends Integer> extends Structure<E> {
  readonly row: StructuredCode<E>;
  readonly rows: number;
}

/** Any other code is its own single row. */
export function rowsIn<E extends Integer>(code: StructuredCode<E>): Pick<Weaving<E>, 'row' | 'rows'> {
  return code.structure.family === 'interleaved' ? (code.structure as Weaving<E>) : { row: code, rows: 1 };
}

export function rowAt<E>(symbols: readonly E[], depth: number, r: number): E[] {
  const row = new Array<E>(symbols.length / depth);
  for (let i = 0; i < row.length; i++) row[i] = symbols[i * depth + r];
  return row;
}

export function unwoven<E>(symbols: readonly E[], depth: number): E[][] {
  return Array.from({ length: depth }, (_, r) => rowAt(symbols, depth, r));
}

export function woven<E>(rows: readonly (readonly E[])[]): E[] {
  const depth = rows.length;
  const symbols = new Array<E>(depth * rows[0].length);
  rows.forEach((row, r) => {
    for (let i = 0; i < row.length; i++) symbols[i * depth + r] = row[i];
  });
  return symbols;
}

export function wovenFound<E>(rows: readonly Found<E>[]): Found<E> {
  return { codeword: woven(rows.map(({ codeword }) => codeword)), message: woven(rows.map(({ message }) => message)) };
}
