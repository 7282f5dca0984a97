// Ben-Or's test: f is irreducible if it has no factor in common with x^(q^i) - x, for any i up to half its degree.
import type { Kernel, Span } from '../bulk/kernel.js';
import { keep, load } from '../bulk/spans.js';
import { addMultiple } from '../polynomials/basics.js';
import { powerModulo } from '../polynomials/division.js';
import { gcd } from './euclid.js';

/** Whether a trimmed f of positive degree is irreducible over the subfield of this order, which holds its coefficients. */
export function isIrreducible<E>(K: Kernel<E>, f: Span, order: bigint): boolean {
  const F = K.scalars;
  const x = load(K, [F.zero, F.one]);
  const mark = K.mark();
  let degree = 1;
  for (let power = x; 2 * degree < f.length; degree++) {
    power = keep(K, mark, powerModulo(K, power, order, f));
    if (gcd(K, f, addMultiple(K, power, x, F.neg(F.one))).length > 1) break;
  }
  K.release(x.at);
  return 2 * degree >= f.length;
}
