// The key equation of a received word, and the way back from an error locator to a codeword.
//
// Let S hold the r syndromes, last one first. The product L of x - a_i over the errors has L S = R modulo x^r with
// deg R < deg L. Multiplying S by the erasures' own locator first leaves the same equation for the errors alone.
import type { Integer } from '@rs/field';
import {
  type Address,
  derivative,
  entryOf,
  fromRoots,
  halfGcd,
  type Kernel,
  multiply,
  productWindow,
  resized,
  type Span,
  trim,
} from '@rs/field/kernel';
import type { Found, Received } from '../../decoding/received.js';
import type { GrsStructure } from './structure.js';

/** A solution (L, R), with its degree max(deg L, deg R + 1). */
export interface Solution {
  readonly locator: Span;
  readonly degree: number;
}

export class KeyEquation<E extends Integer> {
  private readonly word: Address;
  private readonly syndromes: Span;
  private readonly erasureLocator: Span;
  /** The syndromes of the punctured code. */
  private readonly remaining: Span;

  constructor(
    private readonly K: Kernel<E>,
    private readonly code: GrsStructure<E>,
    { word, erasures }: Received<E>,
  ) {
    this.word = code.load(K, word);
    this.syndromes = code.syndromes(K, this.word);
    this.erasureLocator = fromRoots(
      K,
      erasures.map((i) => code.nodes.points[i]),
    );
    this.remaining = productWindow(K, this.erasureLocator, this.syndromes, erasures.length, this.syndromes.length);
  }

  /** The two rows that Euclid's algorithm on x^r and S reaches when a remainder falls below degree `stop`. */
  private rowsAt(stop: number): [Span, Span] {
    const { K, remaining } = this;
    const modulus = { at: K.zeros(remaining.length + 1), length: remaining.length + 1 };
    K.set(modulus.at + remaining.length, K.scalars.one);
    const M = halfGcd(K, modulus, trim(K, remaining), stop);
    return [entryOf(K, M, 0, 1), entryOf(K, M, 1, 1)];
  }

  /** The only possible locator of degree at most r / 2 (Sugiyama, Kasahara, Hirasawa and Namekawa). */
  shortestLocator(): Span {
    return this.rowsAt(Math.ceil(this.remaining.length / 2))[1];
  }

  /** A reduced basis of all solutions, the lesser degree first. The degrees add up to r + 1. */
  basis(): [Solution, Solution] {
    const { K, remaining } = this;
    const r = remaining.length;
    let [earlier, later] = this.rowsAt(Math.ceil(r / 2));
    // The basis is reduced once the later row has deg R < deg L, which is at most one step away.
    const remainder = trim(K, productWindow(K, later, remaining, 0, r));
    if (remainder.length >= later.length) [earlier, later] = this.rowsAt(remainder.length - 1);
    const first = { locator: later, degree: later.length - 1 };
    const second = { locator: earlier, degree: r + 1 - first.degree };
    return first.degree <= second.degree ? [first, second] : [second, first];
  }

  /** The codeword whose errors are the roots of `errorLocator`, by Forney's formula; none if there is no such codeword. */
  corrected(errorLocator: Span): Found<E>[] {
    const { K, code, syndromes } = this;
    const F = K.scalars;
    const r = syndromes.length;
    const locator = multiply(K, errorLocator, this.erasureLocator);
    const degree = locator.length - 1;
    if (degree < 0 || degree > r) return [];
    // Below x^r stands what must vanish, and from there on the error evaluator.
    const product = productWindow(K, locator, syndromes, degree, r + degree);
    if (K.trimmed(product.at, r - degree) > 0) return [];
    const positions = K.zeroIndices(code.nodes.evaluate(K, locator), code.n);
    if (positions.length !== degree) return [];

    const numerators = code.nodes.evaluate(K, { at: product.at + r - degree, length: degree });
    const slopes = code.nodes.evaluate(K, derivative(K, locator));
    const checks = code.multipliers(K, 'check');
    const { at } = resized(K, { at: this.word, length: code.n }, code.n);
    for (const i of positions) {
      K.set(at + i, F.sub(K.get(at + i), F.div(K.get(numerators + i), F.mul(K.get(slopes + i), K.get(checks + i)))));
    }
    return [code.fromCodeword(K, at)];
  }
}
