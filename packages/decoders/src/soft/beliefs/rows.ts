// A soft word with a row of weights for each position.
import type { FiniteField, Integer } from '@rs/field';
import { checkArray } from '@rs/field/kernel';
import type { BlockCode } from '../../decoding/code.js';
import { BeliefTable, checkNumber } from './table.js';
import { isWeight, RowScanner } from './weights.js';

const isMap = (row: unknown): row is ReadonlyMap<unknown, number> =>
  !ArrayBuffer.isView(row) && !Array.isArray(row) && Object.prototype.toString.call(row) === '[object Map]';

const labelOf = (position: number): string => `reliabilities[${position}]`;

export class RowBeliefs<E extends Integer> extends BeliefTable<E> {
  private readonly rows: ArrayLike<unknown>;
  /** At each position, the largest weight, and the sum of all relative to it. They are 0 at an erasure. */
  private readonly largest: Float64Array;
  private readonly sums: Float64Array;

  constructor(code: BlockCode<E>, rows: unknown, count: number) {
    const { field, n } = code;
    checkArray(rows, 'reliabilities');
    if (rows.length !== n)
      throw new RangeError(`reliabilities has ${rows.length} rows, but needs one for each of the ${n} positions`);
    super(code, count);
    this.rows = rows;
    this.largest = new Float64Array(n);
    this.sums = new Float64Array(n);
    const scanner = new RowScanner(Math.max(2, this.likeliest.depth));
    for (let position = 0; position < n; position++) {
      const row = rows[position];
      if (!isMap(row)) this.read(field, position, scanner, checkedRow(field, position, row));
      else if (row.size === 0) this.erasures.push(position);
      else {
        const keys = Array.from(row.keys(), (key) =>
          field.isElement(key) ? key : field.check(key, `a key of ${labelOf(position)}`),
        );
        this.read(field, position, scanner, [...row.values()], keys);
      }
    }
  }

  logProbability(position: number, symbol: E): number {
    if (this.largest[position] === 0) return 0;
    const logSum = Math.log(this.sums[position]);
    if (symbol === this.word[position]) return 0 - logSum;
    const row = this.rows[position];
    const weight = isMap(row) ? (row.get(symbol) ?? 0) : (row as ArrayLike<number>)[Number(symbol)];
    return Math.log(weight) - Math.log(this.largest[position]) - logSum;
  }

  /** Without `keys`, the index of a weight is its symbol. */
  private read(field: FiniteField<E>, position: number, scanner: RowScanner, row: ArrayLike<number>, keys?: E[]): void {
    if (!scanner.scan(row)) {
      const bad = Array.from(row).findIndex((entry) => !isWeight(entry));
      const entry = `${labelOf(position)}[${keys?.[bad] ?? bad}]`;
      checkNumber(row[bad], entry);
      throw new RangeError(`${entry} is ${row[bad]}, but must be finite and not negative`);
    }
    const { weights, indices, size } = scanner;
    if (size === 0) throw new RangeError(`${labelOf(position)} is all zero; give equal weights where nothing is known`);

    const largest = (this.largest[position] = weights[0]);
    const sum = (this.sums[position] = scanner.relativeSum(row));
    const ratio = largest / weights[1];
    this.word[position] = symbolOf(field, indices[0], keys);
    this.seconds[position] = symbolOf(field, indices[size > 1 ? 1 : 0], keys);
    this.reliabilities[position] = ratio < Infinity ? Math.log(ratio) : Math.log(largest) - Math.log(weights[1]);
    const { depth, symbols, probabilities } = this.likeliest;
    for (let rank = 0; rank < size && rank < depth; rank++) {
      symbols[position * depth + rank] = symbolOf(field, indices[rank], keys);
      probabilities[position * depth + rank] = weights[rank] / largest / sum;
    }
  }
}

function symbolOf<E extends Integer>({ zero }: FiniteField<E>, index: number, keys: E[] | undefined): E {
  return keys ? keys[index] : ((typeof zero === 'number' ? index : BigInt(index)) as E);
}

function checkedRow(field: FiniteField, position: number, row: unknown): ArrayLike<number> {
  if (!(row instanceof Float64Array || Array.isArray(row))) checkArray(row, labelOf(position));
  if (row.length === Number(field.order)) return row as ArrayLike<number>;
  throw new RangeError(
    `${labelOf(position)} has ${row.length} entries, but needs one for each symbol of ${field.name}`,
  );
}
