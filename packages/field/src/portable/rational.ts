/**
 * The portable kernel of the rationals. A long product clears denominators and packs each factor into one bigint,
 * so that it takes one gcd for each coefficient of the result, not one for each pair of coefficients.
 */
import type { Address, Kernel, KernelCosts, ProductShape, Span, Transform } from '../bulk/kernel.js';
import { load } from '../bulk/spans.js';
import { bitLength } from '../integers/arithmetic.js';
import { lcm } from '../integers/euclid.js';
import { pack, unpack } from '../integers/packing.js';
import { coefficientBits, primitiveGcd } from '../integers/polynomials.js';
import { clearDenominators, type Rational, reduced } from '../scalars/rational.js';
import { integerProductCost, packingCost, uniformCosts } from './costs.js';
import { PortableKernel } from './kernel.js';

/** Costs cannot see the elements, and assume numerators and denominators of this size. */
const TYPICAL_BITS = 128;
const FRACTION_COST = 1500;

/**
 * The polynomial numerators / denominator. How wide it must be packed depends on the other factor, so `multiply`
 * packs. An image takes the place of one element, and reads as zero if it is used as one.
 */
interface Image extends Rational {
  readonly numerators?: readonly bigint[];
  /** No numerator is longer. */
  readonly bits?: number;
}

export class RationalKernel extends PortableKernel<Rational> {
  override readonly costs: KernelCosts = uniformCosts(FRACTION_COST, 128);
  /** For `isRationalKernel`. The ES module and CommonJS copies of this class differ, so `instanceof` would not do. */
  readonly holdsRationals: boolean = true;

  gcd(a: Span, b: Span): Span {
    const [f, g] = [a, b].map(({ at, length }) => clearDenominators(this.read(at, length)).numerators);
    const common = primitiveGcd(f, g);
    const lead = common[common.length - 1];
    return load(
      this,
      common.map((c) => (lead < 0n ? reduced(-c, -lead) : reduced(c, lead))),
    );
  }

  override transform({ left, right, from, to }: ProductShape): Transform {
    const data: Image[] = this.data;
    const slot = 2 * TYPICAL_BITS;
    return {
      size: 1,
      transformCost: ((left + right + to - from) / 3) * (FRACTION_COST / 2),
      termCost: integerProductCost(left * slot, right * slot) + (left + right) * packingCost(slot),
      forward: (image: Address, source: Address, length: number): void => {
        const { numerators, denominator } = clearDenominators(this.read(source, this.trimmed(source, length)));
        data[image] = { numerator: 0n, denominator, numerators, bits: coefficientBits(numerators) };
      },
      multiply(out: Address, a: Address, aStep: number, b: Address, bStep: number, terms: number): void {
        const pairs = Array.from({ length: terms }, (_, i) => [data[a + i * aStep], data[b + i * bStep]]).filter(
          ([f, g]) => f.bits && g.bits,
        );
        const denominator = pairs.reduce((common, [f, g]) => lcm(common, f.denominator * g.denominator), 1n);
        const scales = pairs.map(([f, g]) => denominator / (f.denominator * g.denominator));
        const widest = pairs.reduce((most, [f, g], i) => Math.max(most, f.bits! + g.bits! + bitLength(scales[i])), 0);
        const bits = widest + bitLength(BigInt(Math.min(left, right) * terms)) + 1;
        let sum = 0n;
        pairs.forEach(([f, g], i) => (sum += pack(f.numerators!, bits) * scales[i] * pack(g.numerators!, bits)));
        data[out] = { numerator: 0n, denominator, numerators: unpack(sum, bits, from, to, true) };
      },
      inverse: (out: Address, image: Address): void => {
        const { numerators = [], denominator } = data[image];
        data[image] = this.scalars.zero;
        for (let i = 0; i < to - from; i++) data[out + i] = reduced(numerators[i] ?? 0n, denominator);
      },
    };
  }
}

/** Whether K is the kernel of `QQ`, whose elements are `Rational`s. */
export function isRationalKernel(K: Kernel<unknown>): K is Kernel<Rational> {
  return 'holdsRationals' in K;
}
