// What algorithms over the rationals need to work on integers instead.
import { gcd, lcm } from './integers/euclid.js';
import { pack, unpack } from './integers/packing.js';
import { coefficientBits, derivative, exactQuotient, primitiveGcd, sumOfProducts } from './integers/polynomials.js';
import { clearDenominators } from './scalars/rational.js';

/** Bigints, and polynomials over them as arrays with the constant term first and no leading zeros. */
export const integers = {
  gcd,
  lcm,
  clearDenominators,
  coefficientBits,
  derivative,
  sumOfProducts,
  exactQuotient,
  primitiveGcd,
  pack,
  unpack,
} as const;
