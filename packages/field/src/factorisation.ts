// Irreducible factors of a polynomial that is an ordinary array: the checked face of `factors/`.
import type { Integer, Vector } from './arguments.js';
import { factorsOf } from './factors/factors.js';
import type { Factor } from './factors/square-free.js';
import { checkFiniteField, loadChecked } from './fields/arguments.js';
import type { FiniteField } from './fields/field.js';
import { trim } from './polynomials/basics.js';

const MAX_DEGREE = 2 ** 16;

/**
 * The monic irreducible factors of a nonzero polynomial, constant term first. They are listed by degree, and then by
 * their coefficients from the top. The leading coefficient of f is left out, so a constant has no factors.
 *
 * @example
 * factor(GF(2), [0, 0, 1, 1, 1]); // [{ factor: [0, 1], multiplicity: 2 }, { factor: [1, 1, 1], multiplicity: 1 }]
 */
export function factor<E extends Integer>(field: FiniteField<E>, f: Vector<NoInfer<E>>): Factor<E>[] {
  checkFiniteField(field, 'factor');
  const factors = field.withKernel((K) => {
    const polynomial = trim(K, loadChecked(K, field, f, 'f'));
    const degree = polynomial.length - 1;
    if (degree < 0) throw new RangeError('the zero polynomial has no factorisation');
    if (degree > MAX_DEGREE) throw new RangeError(`f has degree ${degree}, past the limit of ${MAX_DEGREE} for factor`);
    return factorsOf(K, polynomial);
  });
  return factors.sort((a, b) => compare(a.factor, b.factor));
}

function compare(a: Integer[], b: Integer[]): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let i = a.length - 1; i >= 0; i--) if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  return 0;
}
