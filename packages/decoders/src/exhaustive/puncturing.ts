// Complete lists at high rate, by assuming a few positions wrong and letting the others vote.
//
// By Wu's key equation, a locator of e errors is f1(x) B1 + f2(x) B2 with coprime f1, f2 of bounded degrees, which leave g
// parameters up to scale. Assuming a position wrong is one step of Koetter's iteration on the values of B1 and B2, and
// removes a parameter. With two left, -f1 / f2 is a line through the points (x, B2 / B1) of all the errors: one more is
// assumed, and each later position votes for the slope that reaches it.
//
// Some group of positions holds its quota of errors (quotas.ts). Its first g - 1 are assumed, and its others vote. Each e
// has a search of its own, as the locator of a nearer codeword would fill whole pencils in that of the radius; those
// searches are far shorter.
import type { Integer } from '@rs/field';
import { type Address, invertAll, type Kernel, resized, type Span, type TableCache } from '@rs/field/kernel';
import type { Steps } from '../decoding/received.js';
import { divideInto } from '../interpolation/curve-fitting.js';
import { type Group, groupsIn, type Quotas } from './quotas.js';
import { elect } from './votes.js';

/** Two locators that generate all the others, by their values at `size` positions. They never vanish together. */
export interface LocatorBasis<E> {
  readonly size: number;
  /** The variable of f1 and f2 at each position; all distinct. */
  readonly xs: Address;
  readonly rows: readonly [Address, Address];
  /** Ascending. */
  readonly degrees: readonly [number, number];
  /** For tables that depend on `xs` alone, if those are the same for every word. */
  readonly tables?: TableCache<E>;
}

/** The sets of up to `radius` positions that are the roots of a locator in which B2 takes part. Each is listed once. */
export function errorSets<E extends Integer>(
  K: Kernel<E>,
  basis: LocatorBasis<E>,
  radius: number,
  quotas: Quotas,
  progress?: Steps,
): number[][] {
  const { size, xs, degrees } = basis;
  const F = K.scalars;
  const sets = new Map<string, number[]>();
  const [member, ratios, slopes] = [K.allocate(size), K.allocate(size), K.allocate(size)];
  let errors = degrees[1];

  /** Keeps the roots of `member` if there are as many as errors. */
  function confirm(): void {
    const positions = K.zeroIndices(member, size);
    if (positions.length === errors) sets.set(positions.join(), positions);
  }

  /** B2 / B1. No error is a pole, unless B2 takes no part; what stands there can only cast a stray vote. */
  function divide(B1: Address, B2: Address, from: number, to: number): void {
    K.copy(ratios + from, B1 + from, to - from);
    divideInto(K, ratios + from, B2 + from, to - from);
  }

  function timesX(B: Address): Address {
    const out = K.allocate(size);
    K.pointwise(out, xs, B, size);
    return out;
  }

  /** (x - x_p) B, from B and x B. */
  function vanishingAt(p: number, B: Address, xB: Address): Address {
    const { at: out } = resized(K, { at: xB, length: size }, size);
    K.axpy(out, B, F.neg(K.get(xs + p)), size);
    return out;
  }

  /** deg f1 <= s1 and deg f2 <= s2, and `needed` more errors lie from `from` to the end of the group. */
  function assume(
    B1: Address,
    B2: Address,
    s1: number,
    s2: number,
    from: number,
    needed: number,
    group: Reciprocals,
  ): void {
    if (s1 < s2) return assume(B2, B1, s2, s1, from, needed, group);
    // Multiples of B1 alone locate fewer errors.
    if (s2 < 0) return;
    if (s1 + s2 === 1) return findLines(B1, B2, from, needed, group);
    const xB1 = timesX(B1);
    const mark = K.mark();
    for (let p = from; p <= group.end - needed; p++) {
      if (K.isZero(B1 + p)) {
        assume(B1, vanishingAt(p, B2, timesX(B2)), s1, s2 - 1, p + 1, needed - 1, group);
      } else {
        const { at } = resized(K, { at: B2, length: size }, size);
        K.axpy(at, B1, F.neg(F.div(K.get(B2 + p), K.get(B1 + p))), size);
        assume(vanishingAt(p, B1, xB1), at, s1 - 1, s2, p + 1, needed - 1, group);
      }
      K.release(mark);
    }
  }

  function findLines(B1: Address, B2: Address, from: number, needed: number, { end, after }: Reciprocals): void {
    let xB1: Address | undefined;
    let p = from;
    divide(B1, B2, from, end);
    for (; p <= end - needed; p++) {
      const length = end - p - 1;
      const ratio = K.get(ratios + p);
      K.pointwise(slopes, ratios + p + 1, after(p), length);
      K.axpy(slopes, after(p), F.neg(ratio), length);
      for (let i = elect(K, slopes, length, needed - 1); i-- > 0;) {
        // The member B2 - (ratio + slope (x - x_p)) B1.
        const slope = K.get(slopes + i);
        K.copy(member, B2, size);
        K.axpy(member, (xB1 ??= timesX(B1)), F.neg(slope), size);
        K.axpy(member, B1, F.sub(F.mul(slope, K.get(xs + p)), ratio), size);
        confirm();
      }
    }
    progress?.step(p - from);
  }

  const [B1, B2] = basis.rows;
  const mark = K.mark();
  for (; errors <= Math.min(radius, size); errors++) {
    const [s1, s2] = degrees.map((degree) => Math.floor((errors - degree) / quotas.weight));
    if (s1 + s2 === 0) {
      divide(B1, B2, 0, size);
      for (let i = elect(K, ratios, size, errors); i-- > 0;) {
        K.copy(member, B2, size);
        K.axpy(member, B1, F.neg(K.get(ratios + i)), size);
        confirm();
      }
      continue;
    }
    // With more parameters, the tables are nothing beside the votes.
    const tables = s1 + s2 === 1 ? basis.tables : undefined;
    for (const group of groupsIn(quotas.pass(size, errors, degrees[0] + degrees[1]))) {
      assume(B1, B2, s1, s2, group.start, group.quota, reciprocalsOf(K, xs, group, tables));
      K.release(mark);
    }
  }
  return [...sets.values()];
}

/** The 1 / (x_i - x_p) for p < i within a group. */
interface Reciprocals {
  readonly end: number;
  /** The row of one p. */
  after(p: number): Address;
}

function reciprocalsOf<E>(
  K: Kernel<E>,
  xs: Address,
  { start, end }: Group,
  tables: TableCache<E> | undefined,
): Reciprocals {
  const before = (p: number): number => ((end - p - 1) * (end - p - 2)) / 2;
  const build = (): Span => {
    const length = before(start - 1);
    const at = K.allocate(length);
    for (let p = start; p < end - 1; p++) {
      K.copyRows(at + before(p), 1, xs + p, 0, end - p - 1, 1);
      K.subtract(at + before(p), xs + p + 1, at + before(p), end - p - 1);
    }
    invertAll(K, at, length);
    return { at, length };
  };
  const { at } = tables ? tables.get(K, `${start} ${end}`, build) : build();
  return { end, after: (p) => at + before(p) };
}
