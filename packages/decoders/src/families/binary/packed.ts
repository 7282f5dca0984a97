// Unique decoding of a narrow-sense BCH code on packed bits, as storage controllers do it: remainders by the generator's factors,
// the syndromes from those, Berlekamp's algorithm, and the roots of the locator. Only the first step reads the word.
import type { FiniteField, Integer } from '@rs/field';
import { fromRoots, load, type PointSet } from '@rs/field/kernel';
import { prefersTraces } from '../../costs/algebra.js';
import { PACKED_ERRORS } from '../../thresholds.js';
import { divisorTable, packBits, packBytes, pushRemainders } from './remainders.js';
import { SmallField } from './small-roots.js';
import type { BinaryStructure, StructuredBinaryCode } from './structure.js';

export class PackedDecoder {
  private readonly tables: SmallField;
  /** The zeros that fill a word's last byte. */
  private readonly pad: number;
  /** Each divisor vanishes at this many of the odd powers of alpha. */
  private readonly each: number;
  private readonly divisors: Int32Array[] = [];
  /** For each odd power, the share that each bit of its remainder has in its syndrome. */
  private readonly shares: Uint16Array;
  /** The position whose point is each element, or -1. */
  private readonly positions: Int32Array;
  private readonly words: Int32Array;

  constructor(
    private readonly field: FiniteField<number>,
    private readonly nodes: PointSet<number>,
    private readonly t: number,
  ) {
    const { points, size: n } = nodes;
    const { log, exp, period } = (this.tables = new SmallField(field));
    const pad = (this.pad = -n & 7);
    const each = (this.each = Math.floor(32 / field.degree));
    // The last point but one is 1 / alpha.
    const zeros = Array.from({ length: t }, (_, j) => ((period - log[points[n - 2]]) * (2 * j + 1)) % period);
    for (let j = 0; j < t; j += each) {
      const conjugates = zeros
        .slice(j, j + each)
        .flatMap((zero) => Array.from({ length: field.degree }, (_, i) => exp[(zero * 2 ** i) % period]));
      const divisor = field.withKernel((K) => K.read(fromRoots(K, conjugates).at, conjugates.length + 1));
      this.divisors.push(
        divisorTable(divisor.slice(0, -1).reduce((tail, bit, i) => tail | (bit << (32 - conjugates.length + i)), 0)),
      );
    }
    // Bit i of a remainder stands for x^i, in the word times x^(32 + pad).
    this.shares = Uint16Array.from(
      { length: 32 * t },
      (_, k) => exp[period - ((zeros[k >> 5] * (32 + pad - (k & 31))) % period)],
    );
    this.positions = new Int32Array(period + 1).fill(-1);
    points.forEach((point, i) => (this.positions[point] = i));
    this.words = new Int32Array((n + 31) >> 5);
  }

  /** The positions of the errors in a word, in no order; undefined if there are more than t. */
  errorsInBits(bits: readonly number[]): number[] | undefined {
    packBits(this.words, bits, this.pad);
    return this.errors();
  }

  /** The same for a word of n bits, highest first, whose padding is ignored. */
  errorsInBytes(bytes: Uint8Array): number[] | undefined {
    packBytes(this.words, bytes, this.pad);
    return this.errors();
  }

  private errors(): number[] | undefined {
    const locator = this.locator(this.syndromes());
    if (locator === undefined) return undefined;
    const { field, nodes } = this;
    const count = locator.length - 1;
    const found = prefersTraces(field.degree, nodes.size, count)
      ? this.tables.roots(locator)?.map((root) => this.positions[root])
      : field.withKernel((K) => K.zeroIndices(nodes.evaluate(K, load(K, locator)), nodes.size));
    return found?.length === count && !found.includes(-1) ? found : undefined;
  }

  /** The values of the word at alpha^j, at index j from 1 to 2t. */
  private syndromes(): number[] {
    const { t, shares, each, divisors } = this;
    const { log, exp } = this.tables;
    const found: number[] = [];
    for (let k = 0; k < divisors.length; k += 2)
      pushRemainders(found, this.words, divisors[k], divisors[Math.min(k + 1, divisors.length - 1)]);
    const S = new Array<number>(2 * t + 1).fill(0);
    for (let j = 0; j < t; j++) {
      let sum = 0;
      for (let rest = found[Math.floor(j / each)] | 0; rest !== 0; rest &= (rest - 1) | 0)
        sum ^= shares[32 * j + 31 - Math.clz32(rest & (-rest | 0))];
      S[2 * j + 1] = sum;
    }
    for (let j = 1; j <= t; j++) S[2 * j] = exp[2 * log[S[j]]];
    return S;
  }

  /** The shortest recurrence, if it is the locator of at most t errors. Over GF(2) every second discrepancy is 0. */
  private locator(S: readonly number[]): number[] | undefined {
    const { tables, t } = this;
    const { log, exp } = tables;
    let [current, earlier] = [[1], [1]];
    for (let r = 1, gap = 1, earlierDiscrepancy = 1; r < 2 * t; r += 2, gap += 2) {
      let discrepancy = 0;
      for (let j = 0; j < current.length; j++) discrepancy ^= exp[log[current[j]] + log[S[r - j]]];
      if (discrepancy === 0) continue;
      const factor = tables.logRatio(discrepancy, earlierDiscrepancy);
      const grows = 2 * (current.length - 1) < r;
      const next = grows ? current.slice() : current;
      while (next.length < earlier.length + gap) next.push(0);
      for (let j = 0; j < earlier.length; j++) next[j + gap] ^= exp[factor + log[earlier[j]]];
      if (next.length > t + 1) return undefined;
      if (grows) [earlier, earlierDiscrepancy, gap] = [current, discrepancy, 0];
      current = next;
    }
    return current[current.length - 1] === 0 ? undefined : current;
  }
}

const decoders = /* @__PURE__ */ new WeakMap<object, PackedDecoder>();

/** Whether the code is a BCH code whose tables are small enough. */
export function isPackable<E extends Integer>({ type, structure: { field, t } }: StructuredBinaryCode<E>): boolean {
  return type === 'bch' && typeof field.zero === 'number' && field.degree <= 16 && t >= 1 && t <= PACKED_ERRORS;
}

/** The tables are built on first use. */
export function packedDecoderOf<E extends Integer>(code: StructuredBinaryCode<E>): PackedDecoder | undefined {
  if (!isPackable(code)) return undefined;
  const { field, nodes, t } = code.structure as BinaryStructure<Integer> as BinaryStructure<number>;
  if (!decoders.has(nodes)) decoders.set(nodes, new PackedDecoder(field, nodes, t));
  return decoders.get(nodes);
}
