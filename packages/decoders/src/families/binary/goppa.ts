// Binary Goppa codes: the bit vectors c with sum c_i / (x - a_i) = 0 modulo a square-free g, and therefore modulo g^2.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkArray, checkDistinct, checkKeys, derivative, gcd, invertAll, load, PointSet } from '@rs/field/kernel';
import type { Builders } from '../../decoding/structure.js';
import { elementsFrom, type SpecElement, specElement } from '../../decoding/words.js';
import { checkMatrixSize, ParityChecks } from './parity-checks.js';
import type { GoppaSpec } from './spec.js';
import { assemble, BinaryStructure, checkLocatorField, type StructuredBinaryCode } from './structure.js';

/** The options of `goppaCode`. */
export interface GoppaOptions {
  /** Distinct elements, one for each position. None is a root of the polynomial. */
  readonly support: Vector<Integer | string>;
  /** Square-free and not constant, constant term first. */
  readonly polynomial: Vector<Integer | string>;
}

export function buildGoppa<E extends Integer>(field: FiniteField<E>, options: GoppaOptions): StructuredBinaryCode<E> {
  checkLocatorField(field);
  checkKeys(options, 'a goppa code', ['support', 'polynomial']);
  checkArray(options.support, 'support');
  const n = options.support.length;
  const g = elementsFrom(field, options.polynomial, 'polynomial');
  while (g.at(-1) === field.zero) g.pop();
  const t = g.length - 1;
  if (t < 1) throw new RangeError('the polynomial is constant, but must have degree 1 or more');
  const empty = `a polynomial of degree ${t} leaves no message bit at length ${n}; lower the degree or lengthen the support`;
  if (n <= 2 * t) throw new RangeError(empty);
  checkMatrixSize(field.degree * t, n);
  const support = elementsFrom(field, options.support, 'support');
  checkDistinct(field, support, 'support');

  const { informationSet, encode } = goppaChecks(field, support, g).systematic();
  if (informationSet.length === 0) throw new RangeError(empty);
  const stored = (values: E[]): SpecElement[] => values.map((value) => specElement(field, value));
  const spec: GoppaSpec = { type: 'goppa', field: field.spec, support: stored(support), polynomial: stored(g) };
  return assemble(spec, new BinaryStructure(field, support, g, informationSet), encode);
}

/** The checks sum c_i a_i^j / g(a_i) = 0, for j < deg g. */
function goppaChecks<E extends Integer>(field: FiniteField<E>, support: E[], polynomial: E[]): ParityChecks {
  const [n, t] = [support.length, polynomial.length - 1];
  return field.withKernel((K) => {
    const g = load(K, polynomial);
    const repeated = gcd(K, g, derivative(K, g)).length - 1;
    if (repeated > 0) {
      throw new RangeError(
        `the polynomial must be square-free, but shares a factor of degree ${repeated} with its derivative`,
      );
    }
    const row = new PointSet(support).evaluate(K, g);
    const [root] = K.zeroIndices(row, n);
    if (root !== undefined) {
      throw new RangeError(`support[${root}] is ${support[root]}, a root of the polynomial; leave it out`);
    }
    invertAll(K, row, n);
    const points = load(K, support).at;
    const checks = new ParityChecks(n, field.degree * t);
    for (let j = 0; j < t; j++) {
      checks.add(K.read(row, n), field.degree);
      K.pointwise(row, row, points, n);
    }
    return checks;
  });
}

export const goppaBuilders: Builders<GoppaSpec, StructuredBinaryCode<Integer>> = {
  goppa: ({ field, ...options }) => buildGoppa(fieldFromSpec(field), options),
};
