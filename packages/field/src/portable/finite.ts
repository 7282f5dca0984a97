/**
 * The portable kernels of finite fields. A long product lifts each coefficient to an integer polynomial in the
 * field's generator, and packs both variables into one bigint, which the engine multiplies in quasi-linear time.
 */
import type { Address, KernelCosts, ProductShape, Transform } from '../bulk/kernel.js';
import { bitLength, fromDigits, toDigits } from '../integers/arithmetic.js';
import { pack, unpack } from '../integers/packing.js';
import type { Scalars } from '../scalars/arithmetic.js';
import { finiteCosts, integerProductCost, packingCost } from './costs.js';
import { PortableKernel } from './kernel.js';

/** Engines limit a bigint to 2^30 bits; longer products are left to be split first. */
const MAX_PACKED_BITS = 2 ** 29;

/** Scalars whose elements are integer forms. */
type IntegerScalars<E> = Scalars<E> & { readonly order: bigint };

/** Moves the digits of an integer form to base 2^slot, and brings 2m - 1 such digits back, reduced, to base p. */
interface Lift {
  spread(form: bigint): bigint;
  gather(packed: bigint): bigint;
  /** Estimated nanoseconds for either. */
  readonly cost: number;
}

function digitLift(p: bigint, m: number, slot: number): Lift {
  if (m === 1) return { spread: (form) => form, gather: (packed) => packed % p, cost: 50 };
  const reduced = (packed: bigint): bigint[] => unpack(packed, slot, 0, 2 * m - 1, false).map((digit) => digit % p);
  return {
    spread: (form) => pack(toDigits(form, p, m), slot),
    gather: (packed) => fromDigits(reduced(packed), p),
    cost: 300 * m,
  };
}

/** In characteristic 2, with whole hexadecimal digits to a slot, text does the same much faster. */
function bitLift(m: number, slot: number): Lift {
  const width = slot / 4;
  const padding = '0'.repeat(width - 1);
  return {
    spread: (form) => BigInt(`0x${form.toString(2).split('').join(padding)}`),
    gather(packed: bigint): bigint {
      const hex = packed.toString(16);
      let bits = '0b0';
      // The letters a to f have the opposite parity to their character codes.
      for (let i = (hex.length - 1) % width; i < hex.length; i += width) {
        const code = hex.charCodeAt(i);
        bits += (code ^ (code >> 6)) & 1 ? '1' : '0';
      }
      return BigInt(bits);
    },
    cost: m * (20 + m / 2),
  };
}

export class FiniteKernel<E> extends PortableKernel<E> {
  private readonly degree = Math.round(log2(this.scalars.order!) / log2(this.scalars.characteristic));
  override readonly costs: KernelCosts = finiteCosts(
    Math.min(Number(this.scalars.characteristic), Number.MAX_VALUE),
    this.degree,
    typeof this.scalars.zero === 'number',
  );

  /** An image is one bigint, which takes the place of one element. */
  override transform({ left, right, from, to, terms }: ProductShape): Transform | undefined {
    const scalars = this.scalars as IntegerScalars<E>;
    const m = this.degree;
    const { characteristic: p, order } = scalars;
    const needed = bitLength(BigInt(Math.ceil(Math.max(1, Math.min(left, right) * terms * m))) * (p - 1n) ** 2n);
    const binary = p === 2n && m > 1;
    const slot = binary ? 4 * Math.ceil(needed / 4) : needed;
    const bits = slot * (2 * m - 1);
    if (bits * Math.max(left + right, to) > MAX_PACKED_BITS) return undefined;
    const lift = binary ? bitLift(m, slot) : digitLift(p, m, slot);
    const images = this.data as (bigint | number)[];
    const wrap = m > 1 ? scalars.pow(scalars.element(p), m) : scalars.zero;
    const reduce = (form: bigint): E =>
      form < order
        ? scalars.element(form)
        : scalars.add(scalars.element(form % order), scalars.mul(scalars.element(form / order), wrap));
    return {
      size: 1,
      transformCost: ((left + right + to - from) / 3) * (packingCost(bits) + lift.cost + this.costs.pointwise / 2),
      termCost: integerProductCost(left * bits, right * bits),
      forward(image: Address, source: Address, length: number): void {
        const lifted = images.slice(source, source + length).map((form) => lift.spread(BigInt(form)));
        images[image] = pack(lifted, bits);
      },
      multiply(out: Address, a: Address, aStep: number, b: Address, bStep: number, count: number): void {
        let sum = 0n;
        for (let i = 0; i < count; i++) sum += BigInt(images[a + i * aStep]) * BigInt(images[b + i * bStep]);
        images[out] = sum;
      },
      inverse: (out: Address, image: Address): void => {
        const coefficients = unpack(BigInt(images[image]), bits, from, to, false);
        this.data[image] = scalars.zero;
        for (let i = 0; i < coefficients.length; i++) this.data[out + i] = reduce(lift.gather(coefficients[i]));
      },
    };
  }
}

function log2(n: bigint): number {
  return Math.min(Math.log2(Number(n)), bitLength(n));
}

/** A prime field on bigints, where a division costs more than a product: a sum of products is reduced only once. */
export class BigPrimeKernel extends FiniteKernel<bigint> {
  override axpy(out: Address, source: Address, factor: bigint, length: number): void {
    if (factor === 0n) return;
    const { data } = this;
    const p = this.scalars.characteristic;
    for (let i = 0; i < length; i++) data[out + i] = (data[out + i] + data[source + i] * factor) % p;
  }
  override dot(a: Address, b: Address, length: number): bigint {
    return this.plusProducts(0n, a, b, 1, length);
  }
  protected override addCombination(
    out: Address,
    weights: Address,
    count: number,
    rows: Address,
    step: number,
    length: number,
  ): void {
    const { data } = this;
    for (let j = 0; j < length; j++) data[out + j] = this.plusProducts(data[out + j], weights, rows + j, step, count);
  }
  private plusProducts(sum: bigint, a: Address, b: Address, bStep: number, count: number): bigint {
    const { data } = this;
    for (let k = 0; k < count; k++, b += bStep) if (data[b] !== 0n) sum += data[a + k] * data[b];
    return sum % this.scalars.characteristic;
  }
}
