// Generalised and conventional Reed-Solomon codes.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkChoice, checkDistinct, checkInteger, checkKeys, fromRoots, type Kernel, powers } from '@rs/field/kernel';
import { checkedMethods } from '../../decoding/code.js';
import type { Builders } from '../../decoding/structure.js';
import {
  checkBoolean,
  checkFiniteField,
  elementFrom,
  elementsFrom,
  MAX_LENGTH,
  specElement,
} from '../../decoding/words.js';
import { Multiples, withGenerator } from '../multiples.js';
import { dualBasisTables } from './dual-basis.js';
import type { GrsSpec, ReedSolomonSpec } from './spec.js';
import { type Convention, type GrsCode, GrsStructure } from './structure.js';

/** The options of `grsCode`. */
export interface GrsOptions {
  readonly k: number;
  /** Needed only without `points`. */
  readonly n?: number;
  /** Distinct elements. Default: the first n powers of the primitive element, and 0 last if n is the field's order. */
  readonly points?: Vector<Integer | string>;
  /** Nonzero elements. Default: all 1. */
  readonly multipliers?: Vector<Integer | string>;
}

/** The points that the options give, and the same as keys of a spec. `who` is the code, for messages. */
export function checkedPoints<E extends Integer>(
  field: FiniteField<E>,
  options: Pick<GrsOptions, 'n' | 'points'>,
  who: string,
): { points: E[]; keys: Pick<GrsSpec, 'n' | 'points'> } {
  if (options.points === undefined) {
    if (options.n === undefined) throw new TypeError(`${who} needs either points or n`);
    return { points: defaultPoints(field, options.n), keys: { n: options.n } };
  }
  const points = elementsFrom(field, options.points, 'points');
  const n = checkInteger(points.length, 'the number of points', 1);
  if (options.n !== undefined && options.n !== n) throw new RangeError(`n is ${options.n}, but there are ${n} points`);
  checkDistinct(field, points, 'points');
  return { points, keys: { points: points.map((point) => specElement(field, point)) } };
}

export function buildGrs<E extends Integer>(field: FiniteField<E>, options: GrsOptions): GrsCode<E> {
  checkFiniteField(field);
  checkKeys(options, 'a grs code', ['k', 'n', 'points', 'multipliers']);
  const { points, keys } = checkedPoints(field, options, 'a grs code');
  const n = points.length;
  const k = checkInteger(options.k, 'k', 1, n);
  const multipliers =
    options.multipliers === undefined
      ? new Array<E>(n).fill(field.one)
      : elementsFrom(field, options.multipliers, 'multipliers');
  if (multipliers.length !== n) throw new RangeError(`there are ${n} points, but ${multipliers.length} multipliers`);
  if (multipliers.includes(field.zero))
    throw new RangeError(`multipliers[${multipliers.indexOf(field.zero)}] is 0, but must be nonzero`);

  const spec: GrsSpec = {
    type: 'grs',
    field: field.spec,
    k,
    ...keys,
    ...(options.multipliers === undefined
      ? {}
      : { multipliers: multipliers.map((value) => specElement(field, value)) }),
  };
  const structure = new GrsStructure(field, points, k, { multipliers, given: 'evaluation' });
  return assemble('grs', spec, structure, (K, message) => structure.fromPolynomial(K, message).codeword);
}

/** A systematic code with the symbols of another, and these points and multipliers. It has no spec. */
export function siblingOf<E extends Integer>(
  code: GrsCode<E, unknown>,
  points: readonly E[],
  k: number,
  multipliers: readonly E[],
): GrsCode<E, undefined> {
  const structure = code.structure.sibling(points, k, multipliers);
  return assemble('grs', undefined, structure, (K, message) => structure.completed(K, message));
}

function checkLength<E extends Integer>(field: FiniteField<E>, n: number, spare: number): number {
  const most = Number(field.order) - spare;
  if (checkInteger(n, 'n', 1) > most) throw new RangeError(`n is ${n}, but ${field.name} allows at most ${most}`);
  if (n > MAX_LENGTH) throw new RangeError(`n is ${n}, past the limit of ${MAX_LENGTH}`);
  return n;
}

function powersOf<E extends Integer>(field: FiniteField<E>, base: E, count: number): E[] {
  return field.withKernel((K) => K.read(powers(K, base, count), count));
}

function defaultPoints<E extends Integer>(field: FiniteField<E>, n: number): E[] {
  const points = powersOf(field, field.primitiveElement, checkLength(field, n, 0));
  if (n === Number(field.order)) points[n - 1] = field.zero;
  return points;
}

/** The options of `reedSolomonCode`. */
export interface ReedSolomonOptions {
  readonly n: number;
  readonly k: number;
  /** The zeros are alpha^firstRoot and the n - k - 1 powers after it. Default: 1. */
  readonly firstRoot?: number;
  /** An element of order at least n. Default: the primitive element. */
  readonly alpha?: Integer | string;
  /** `dual` writes symbols in the CCSDS dual basis; the field must then be GF(256) with modulus 0x187. */
  readonly basis?: 'conventional' | 'dual';
  /** If false, a codeword is its message times the generator polynomial. Default: true. */
  readonly systematic?: boolean;
}

export function buildReedSolomon<E extends Integer>(field: FiniteField<E>, options: ReedSolomonOptions): GrsCode<E> {
  checkFiniteField(field);
  checkKeys(options, 'an rs code', ['n', 'k', 'firstRoot', 'alpha', 'basis', 'systematic']);
  const n = checkLength(field, options.n, 1);
  const k = checkInteger(options.k, 'k', 1, n);
  const firstRoot = checkInteger(
    options.firstRoot ?? 1,
    'firstRoot',
    -Number.MAX_SAFE_INTEGER,
    Number.MAX_SAFE_INTEGER,
  );
  const alpha = options.alpha === undefined ? field.primitiveElement : elementFrom(field, options.alpha, 'alpha');
  const dual = checkChoice(options.basis ?? 'conventional', 'basis', ['conventional', 'dual']) === 'dual';
  if (alpha === field.zero) throw new RangeError('alpha is 0, but must be nonzero');
  const systematic = checkBoolean(options.systematic ?? true, 'systematic');
  const spec: ReedSolomonSpec = {
    type: 'rs',
    field: field.spec,
    n,
    k,
    firstRoot,
    alpha: specElement(field, alpha),
    ...(dual ? { basis: 'dual' } : {}),
    ...(systematic ? {} : { systematic }),
  };
  const zeros = { first: field.pow(alpha, firstRoot), ratio: alpha, count: n - k };
  return codeWithZeros(spec, field, n, zeros, systematic, dual ? dualBasisTables(field) : undefined);
}

/** The elements first ratio^i, for i < count. */
export interface Run<E> {
  readonly first: E;
  readonly ratio: E;
  readonly count: number;
}

/** The polynomials of degree below n that vanish on a run. */
export function codeWithZeros<E extends Integer, Spec>(
  spec: Spec,
  field: FiniteField<E>,
  n: number,
  { first, ratio, count }: Run<E>,
  systematic = true,
  symbols?: Convention<E>['symbols'],
): GrsCode<E, Spec> {
  const locators = powersOf(field, ratio, n);
  const order = locators.indexOf(field.one, 1);
  if (order > 0) throw new RangeError(`alpha is ${ratio}, whose order ${order} is less than n = ${n}`);
  const multiples = new Multiples(n, n - count, systematic, () =>
    field.withKernel((K) => {
      const zeros = locators.slice(0, count).map((a) => field.mul(a, first));
      return K.read(fromRoots(K, zeros).at, count + 1);
    }),
  );
  const structure = new GrsStructure(field, [...locators].reverse(), n - count, {
    multipliers: powersOf(field, first, n).reverse(),
    given: 'check',
    multiples,
    symbols,
  });
  const encode = (K: Kernel<E>, message: E[]): E[] =>
    structure.read(K, multiples.encode(K, structure.load(K, message)));
  return withGenerator(assemble('rs', spec, structure, encode), multiples);
}

function assemble<E extends Integer, Spec>(
  type: 'grs' | 'rs',
  spec: Spec,
  structure: GrsStructure<E>,
  encode: (K: Kernel<E>, message: E[]) => E[],
): GrsCode<E, Spec> {
  const { field, n, k } = structure;
  const messageOf = (word: E[]): E[] | undefined =>
    field.withKernel((K) => {
      const at = structure.load(K, word);
      return K.trimmed(structure.syndromes(K, at).at, n - k) === 0 ? structure.fromCodeword(K, at).message : undefined;
    });
  return Object.freeze({
    type,
    name: `${type.toUpperCase()} [${n}, ${k}] over ${field.name}`,
    field,
    n,
    k,
    designedDistance: n - k + 1,
    spec,
    structure,
    ...checkedMethods(structure, (message) => field.withKernel((K) => encode(K, message)), messageOf),
  });
}

export const reedSolomonBuilders: Builders<GrsSpec | ReedSolomonSpec, GrsCode<Integer>> = {
  grs: ({ field, ...options }) => buildGrs(fieldFromSpec(field), options),
  rs: ({ field, ...options }) => buildReedSolomon(fieldFromSpec(field), options),
};
