// A linear code in systematic form on several information sets, which share as few positions as a greedy choice allows.
import type { Integer } from '@rs/field';
import type { Address, Kernel, Saved } from '@rs/field/kernel';
import { makeSystematic } from '../../algebra/echelon.js';
import { unerased } from '../../decoding/positions.js';
import { packedRows } from './bits.js';

export interface InformationSet {
  /** Row i of the systematic generator is 1 at `positions[i]`, and 0 at the set's other positions. */
  readonly positions: readonly number[];
  /** The n - k positions outside the set, with the erased ones last. */
  readonly rest: readonly number[];
  /** The k rows at those positions. */
  readonly table: Saved;
  /** Over GF(2): the same rows without the erased positions, packed. */
  readonly bits?: Int32Array;
  /** How many of its positions lie in earlier sets. */
  readonly shared: number;
}

/** More sets, or sets that share more, would pay only in searches that are too long to run. */
const MOST_SETS = 16;
const MOST_SHARED = 8;

/** These columns of a matrix, in this order. */
export function columnsOf<E>(
  K: Kernel<E>,
  at: Address,
  rows: number,
  width: number,
  columns: readonly number[],
): Address {
  const out = K.allocate(rows * columns.length);
  columns.forEach((column, c) => K.copyRows(out + c, columns.length, at + column, width, rows, 1));
  return out;
}

/** Sets of positions that are not erased. There is none if a nonzero codeword lies within the erasures. */
export function informationSets<E extends Integer>(
  K: Kernel<E>,
  generator: Address,
  { n, k }: { readonly n: number; readonly k: number },
  erasures: readonly number[],
  most = MOST_SETS,
): InformationSet[] {
  const sets: InformationSet[] = [];
  const mark = K.mark();
  let [fresh, used] = [unerased(n, erasures), [] as number[]];
  while (sets.length < most && fresh.length >= Math.max(1, k - MOST_SHARED)) {
    const order = [...fresh, ...used, ...erasures];
    const rows = columnsOf(K, generator, k, n, order);
    const pivots = makeSystematic(K, rows, k, n);
    const shared = pivots.filter((pivot) => pivot >= fresh.length).length;
    if (shared === k || shared > MOST_SHARED || pivots.some((pivot) => pivot >= n - erasures.length)) break;
    const others = unerased(
      n,
      [...pivots].sort((a, b) => a - b),
    );
    const at = columnsOf(K, rows, k, n, others);
    const table = K.save(at, k * (n - k));
    const bits = K.scalars.order === 2n ? packedRows(K, at, k, n - k, n - k - erasures.length) : undefined;
    const [positions, rest] = [pivots, others].map((columns) => columns.map((c) => order[c]));
    sets.push({ positions, rest, table, bits, shared });
    used = [...new Set([...used, ...positions])];
    fresh = rest.slice(0, fresh.length - (k - shared));
    K.release(mark);
  }
  K.release(mark);
  return sets;
}
