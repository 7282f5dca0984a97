import type { Address, Kernel, Saved, Span } from '../bulk/kernel.js';

/**
 * One way to apply the Vandermonde matrix of n points, and its transpose. Both methods may leave scratch on the stack.
 */
export interface Evaluator<E> {
  /** Estimated nanoseconds for one polynomial of this length, or for this many sums. */
  cost(K: Kernel<E>, length: number): number;
  /** out[i] = f(points[i]), for f of positive length. */
  evaluate(K: Kernel<E>, out: Address, f: Span): void;
  /** out[r count + t] = sum over i of weights[r n + i] points[i]^t, for r < rows and t < count. */
  powerSums(K: Kernel<E>, out: Address, weights: Address, rows: number, count: number): void;
}

/** Tables that outlive a kernel scope. */
export class TableCache<E> {
  private readonly tables = new Map<string | number, Saved>();

  /** A copy of the table on the stack. `build` runs on first use only. */
  get(K: Kernel<E>, key: string | number, build: () => Span): Span {
    let saved = this.tables.get(key);
    if (saved === undefined) {
      const mark = K.mark();
      const { at, length } = build();
      this.tables.set(key, (saved = K.save(at, length)));
      K.release(mark);
    }
    return { at: K.restore(saved), length: saved.length };
  }
}

/** Rounds a table's length up, so that few different tables are ever built. */
export function tableLength(length: number): number {
  return length <= 8 ? 8 : (1 << (32 - Math.clz32(length - 1))) >>> 0;
}
