/** The sum and the polynomial of an element's conjugates over the prime field: a, a^p, a^(p^2), ... */
import type { Integer } from '../arguments.js';
import { fromRoots } from '../polynomials/linear-factors.js';
import { checkFiniteField } from './arguments.js';
import type { FiniteField } from './field.js';

/** Each conjugate once. Their number divides the field's degree. */
function conjugates<E extends Integer>(field: FiniteField<E>, a: E): E[] {
  const next = (b: E): E => field.pow(b, field.characteristic);
  const found = [field.check(a, 'the element')];
  for (let b = next(a); b !== a; b = next(b)) found.push(b);
  return found;
}

/**
 * The trace of an element of GF(p^m) over GF(p): a + a^p + ... + a^(p^(m - 1)), which is below p.
 *
 * @example
 * trace(GF(16), 8); // 1
 */
export function trace<E extends Integer>(field: FiniteField<E>, a: NoInfer<E>): E {
  checkFiniteField(field, 'trace');
  const terms = conjugates(field, a);
  return field.mul(terms.reduce(field.add), field.fromInteger(field.degree / terms.length));
}

/**
 * The monic polynomial of least degree over the prime field that has this root, constant term first.
 *
 * @example
 * minimalPolynomial(GF(16), 2); // [1, 1, 0, 0, 1]: x^4 + x + 1
 */
export function minimalPolynomial<E extends Integer>(field: FiniteField<E>, a: NoInfer<E>): E[] {
  checkFiniteField(field, 'minimalPolynomial');
  const roots = conjugates(field, a);
  return field.withKernel((K) => K.read(fromRoots(K, roots).at, roots.length + 1));
}
