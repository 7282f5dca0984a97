// The map g -> g^(q^k) on the residues modulo f, over a field of order q. It is also g -> g(x^(q^k)), and the modular
// composition of Brent and Kung computes that at a cost that does not grow with q or k.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, resized } from '../bulk/spans.js';
import { bitLength } from '../integers/arithmetic.js';
import { addMultiple } from '../polynomials/basics.js';
import { modularProduct, powerModulo } from '../polynomials/division.js';
import { productCost } from '../polynomials/product.js';
import { COMPOSITION_TABLE } from '../thresholds.js';

/** Takes a residue, and leaves only its image on the stack. */
export type ResidueMap = (g: Span) => Span;

/** The cheaper way to apply the map about `uses` times. `image` is x^(q^k) modulo f. Tables stay on the stack. */
export function frobenius<E>(K: Kernel<E>, f: Span, k: number, image: Span, uses: number): ResidueMap {
  const q = K.scalars.order!;
  const n = f.length - 1;
  const room = Math.min(COMPOSITION_TABLE.elements, COMPOSITION_TABLE.bytes / K.costs.bytes);
  const rows = Math.ceil(Math.min(n, Math.sqrt(n * uses), room / n));
  // Both costs count products modulo f, each of which is three plain products.
  const composing = rows / uses + n / rows + (n * n * K.costs.product) / (3 * productCost(K, n, n));
  const powering = k * bitLength(q - 1n) * (K.scalars.characteristic === 2n ? 1 : 1.5);
  if (composing < powering) return composition(K, f, image, rows);
  const exponent = q ** BigInt(k);
  return (g) => powerModulo(K, g, exponent, f);
}

/** g -> g(h) modulo f. One matrix product evaluates every block of `rows` coefficients; Horner's rule joins the blocks. */
function composition<E>(K: Kernel<E>, f: Span, h: Span, rows: number): ResidueMap {
  const { one } = K.scalars;
  const n = f.length - 1;
  const times = modularProduct(K, f);
  const table = K.zeros((rows + 1) * n);
  const power = (i: number): Span => ({ at: table + i * n, length: n });
  K.set(table, one);
  for (let i = 1, mark = K.mark(); i <= rows; i++) {
    const { at, length } = times(power(i - 1), h);
    K.copy(power(i).at, at, length);
    K.release(mark);
  }
  return (g) => {
    const start = K.mark();
    const blocks = Math.ceil(g.length / rows);
    if (blocks === 0) return { at: start, length: 0 };
    const values = K.zeros(blocks * n);
    K.addProduct(values, n, resized(K, g, blocks * rows).at, rows, table, n, blocks, rows, n);
    const mark = K.mark();
    let result: Span = { at: mark, length: 0 };
    for (let i = blocks - 1; i >= 0; i--) {
      const shifted = result.length > 0 ? times(result, power(rows)) : result;
      result = keep(K, mark, addMultiple(K, shifted, { at: values + i * n, length: n }, one));
    }
    return keep(K, start, result);
  };
}
