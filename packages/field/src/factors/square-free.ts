// Square-free decomposition, by Musser's algorithm.
import type { Kernel, Span } from '../bulk/kernel.js';
import { load } from '../bulk/spans.js';
import { derivative } from '../polynomials/basics.js';
import { divide } from '../polynomials/division.js';
import { multiply } from '../polynomials/product.js';
import { gcd } from './euclid.js';

/** A monic polynomial of positive degree, constant term first, and its exponent in a product. */
export interface Factor<E> {
  readonly factor: E[];
  readonly multiplicity: number;
}

/**
 * Up to a constant, a nonzero f with no leading zeros is the product of the parts, which are separable and coprime, and
 * of `rest`. That is monic and has derivative zero, so it is 1 except in a small characteristic.
 */
export function separableParts<E>(K: Kernel<E>, f: readonly E[]): { parts: Factor<E>[]; rest: E[] } {
  const read = ({ at, length }: Span): E[] => K.read(at, length);
  const parts: Factor<E>[] = [];
  const mark = K.mark();
  const whole = load(K, f);
  let rest = gcd(K, whole, derivative(K, whole));
  // The product of the factors whose multiplicity is at least the current one, and no multiple of the characteristic.
  let radical = gcd(K, divide(K, whole, rest).quotient, { at: mark, length: 0 });
  for (let multiplicity = 1; radical.length > 1; multiplicity++) {
    // Multiplicities that no factor has are passed in steps that double.
    for (let power = radical, step = 1; power.length <= rest.length; power = multiply(K, power, power), step *= 2) {
      const { quotient, remainder } = divide(K, rest, power);
      if (remainder.length > 0) break;
      rest = quotient;
      multiplicity += step;
    }
    const higher = gcd(K, rest, radical);
    if (higher.length < radical.length) parts.push({ factor: read(divide(K, radical, higher).quotient), multiplicity });
    const kept = [higher, divide(K, rest, higher).quotient].map(read);
    K.release(mark);
    [radical, rest] = kept.map((g) => load(K, g));
  }
  const result = { parts, rest: read(rest) };
  K.release(mark);
  return result;
}
