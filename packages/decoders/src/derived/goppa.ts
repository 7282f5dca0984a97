// Goppa codes: the words c over a subfield with sum c_i / (x - a_i) = 0 modulo g. They are the subfield subcodes of the
// Reed-Solomon codes with the checks a_i^j / g(a_i), for j < deg g. The binary ones have decoders of their own.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import {
  checkArray,
  checkDistinct,
  checkInteger,
  checkKeys,
  derivative,
  divide,
  gcd,
  invertAll,
  irreducibleFactors,
  load,
  multiply,
  PointSet,
} from '@rs/field/kernel';
import type { Builders, StructuredCode } from '../decoding/structure.js';
import { checkFiniteField, elementsFrom, type SpecElement, specElement } from '../decoding/words.js';
import { binaryGoppa } from '../families/binary/goppa.js';
import { checkMatrixSize } from '../families/binary/parity-checks.js';
import type { BchSpec, GoppaSpec } from '../families/binary/spec.js';
import type { Located } from '../families/binary/structure.js';
import { alphabetIn } from '../families/cyclic/subfield.js';
import { buildGrs } from '../families/reed-solomon/codes.js';
import { assembled } from './derivation.js';
import { subfieldSubcode } from './subfield.js';
import { dualReedSolomon } from './twins.js';

/** The options of `goppaCode`. */
export interface GoppaOptions {
  /** Distinct elements, one for each position. None is a root of the polynomial. */
  readonly support: Vector<Integer | string>;
  /** Not constant, constant term first. It may have repeated factors. */
  readonly polynomial: Vector<Integer | string>;
  /** The order of the subfield that holds the symbols, up to 2^32. Default: 2. */
  readonly alphabet?: number;
}

type GoppaCode<E extends Integer> = StructuredCode<number, 'bch' | 'goppa', BchSpec | GoppaSpec> & Located<E>;

/** The product of the factors of g, with new exponents. A square-free g is not factored, so `exponent(1)` must be 1. */
function withExponents<E extends Integer>(
  field: FiniteField<E>,
  polynomial: E[],
  exponent: (old: number) => number,
): E[] {
  return field.withKernel((K) => {
    let [rest, product] = [load(K, polynomial), load(K, [field.one])];
    for (const factor of irreducibleFactors(K, gcd(K, rest, derivative(K, rest))).map((f) => load(K, f))) {
      let count = 0;
      for (let next; (next = divide(K, rest, factor)).remainder.length === 0; count++) rest = next.quotient;
      for (let i = 0; i < exponent(count); i++) product = multiply(K, product, factor);
    }
    const { at, length } = multiply(K, product, rest);
    return K.read(at, length);
  });
}

/** The 1 / g(a_i). */
function weightsOf<E extends Integer>(field: FiniteField<E>, support: E[], g: E[]): E[] {
  return field.withKernel((K) => {
    const row = new PointSet(support).evaluate(K, load(K, g));
    const [root] = K.zeroIndices(row, support.length);
    if (root !== undefined)
      throw new RangeError(`support[${root}] is ${support[root]}, a root of the polynomial; leave it out`);
    invertAll(K, row, support.length);
    return K.read(row, support.length);
  });
}

export function buildGoppa<E extends Integer>(field: FiniteField<E>, options: GoppaOptions): GoppaCode<E> {
  checkFiniteField(field);
  checkKeys(options, 'a goppa code', ['support', 'polynomial', 'alphabet']);
  const q = checkInteger(options.alphabet ?? 2, 'alphabet', 2, 2 ** 32);
  const symbols = alphabetIn(field, q);
  checkArray(options.support, 'support');
  const n = options.support.length;
  const g = elementsFrom(field, options.polynomial, 'polynomial');
  while (g.at(-1) === field.zero) g.pop();
  const t = g.length - 1;
  if (t < 1) throw new RangeError('the polynomial is constant, but must have degree 1 or more');
  const empty = new RangeError(
    `a polynomial of degree ${t} leaves no message ${q === 2 ? 'bit' : 'symbol'} at length ${n}; lower the degree or lengthen the support`,
  );
  if (n <= t) throw empty;
  checkMatrixSize(field.degree * t, n);
  // Over GF(q), a factor whose exponent is 1 below a multiple of q can have that multiple (Sugiyama and others, 1976).
  const best = withExponents(field, g, q === 2 ? (e) => Math.ceil(e / 2) : (e) => e + Number(e % q === q - 1));
  const checks = (q === 2 ? 2 : 1) * (best.length - 1);
  if (n <= checks) throw empty;
  const support = elementsFrom(field, options.support, 'support');
  checkDistinct(field, support, 'support');

  const stored = (values: E[]): SpecElement[] => values.map((value) => specElement(field, value));
  const spec: GoppaSpec = {
    type: 'goppa',
    field: field.spec,
    support: stored(support),
    polynomial: stored(g),
    ...(q !== 2 && { alphabet: q }),
  };
  if (q === 2) {
    const code = binaryGoppa(spec, field, { support, weights: weightsOf(field, support, g), count: t, root: best });
    if (!code) throw empty;
    return code;
  }
  const parent = dualReedSolomon(
    buildGrs(field, { k: checks, points: support, multipliers: weightsOf(field, support, best) }),
  );
  const derivation = subfieldSubcode(parent, q, `the Goppa code of this polynomial of degree ${t}, at length ${n},`);
  const informationSet = Object.freeze([...derivation.form!().positions]);
  const name = `Goppa [${n}, ${derivation.k}] over ${symbols.name}`;
  return assembled(derivation, name, { type: 'goppa', spec, locatorField: field, informationSet } as const);
}

export const goppaBuilders: Builders<GoppaSpec, GoppaCode<Integer>> = {
  goppa: ({ field, ...options }) => buildGoppa(fieldFromSpec(field), options),
};
