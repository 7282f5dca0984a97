// The key equation of a binary word with syndrome S: flipping the bits at the roots of L gives a codeword exactly when
// L S = L' modulo g^2. In characteristic 2 the solutions form a module over F[x^2], with a basis h1, h2 whose degrees add
// up to 2t + 1.
//
// Euclid's algorithm finds that basis with no square root, and whether or not S is invertible. The pairs (h_i, h_i') are
// also a reduced basis over F[x] of all (L, R) with L S = R. So Euclid's last row is (h1, h1'), and the row before it is
// (L, R) = (h2, h2') + q (h1, h1') for some q. Then R + L' = q' h1, and adding x q' h1 to L removes the odd part of q.
import type { Integer } from '@rs/field';
import {
  addMultiple,
  derivative,
  entryOf,
  halfGcd,
  type Kernel,
  load,
  multiply,
  type PolynomialMatrix,
  type Span,
} from '@rs/field/kernel';
import type { Found, Received } from '../../decoding/received.js';
import type { BinaryStructure } from './structure.js';

export class BinaryKeyEquation<E extends Integer> {
  /** h1: the only possible locator of degree at most t. */
  readonly shortest: Span;
  private readonly modulus: Span;
  private readonly syndrome: Span;
  private readonly cofactors: PolynomialMatrix;

  constructor(
    private readonly K: Kernel<E>,
    private readonly code: BinaryStructure<E>,
    private readonly word: readonly number[],
  ) {
    this.modulus = code.modulus(K);
    this.syndrome = code.syndrome(K, word);
    this.cofactors = halfGcd(K, this.modulus, this.syndrome, code.t);
    this.shortest = entryOf(K, this.cofactors, 1, 1);
  }

  /** h2. */
  second(): Span {
    const { K, cofactors } = this;
    const { zero, one } = K.scalars;
    const sum = (a: Span, b: Span): Span => addMultiple(K, a, b, one);
    const L = entryOf(K, cofactors, 0, 1);
    const R = sum(multiply(K, entryOf(K, cofactors, 0, 0), this.modulus), multiply(K, L, this.syndrome));
    return sum(L, multiply(K, load(K, [zero, one]), sum(R, derivative(K, L))));
  }

  /** The codeword that a trimmed solution locates; none unless it has as many roots in the support as its degree. */
  corrected(locator: Span): Found<number>[] {
    const { K, code } = this;
    const mark = K.mark();
    const positions = K.zeroIndices(code.nodes.evaluate(K, locator), code.nodes.size);
    K.release(mark);
    return positions.length === locator.length - 1 ? [this.flipped(positions)] : [];
  }

  /** The codeword at the roots of a solution. */
  flipped(positions: readonly number[]): Found<number> {
    return this.code.flipped(this.word, positions);
  }
}

/** The word with its erasures all 0, and all 1. One of the two is wrong at no more than half of them. */
export function fillings({ word, erasures }: Received<number>): (readonly number[])[] {
  if (erasures.length === 0) return [word];
  const ones = word.slice();
  for (const i of erasures) ones[i] = 1;
  return [word, ones];
}

/** The radius around the two fillings that covers this radius around the word. */
export function filledRadius(radius: number, erasures: number): number {
  return radius + Math.floor(erasures / 2);
}
