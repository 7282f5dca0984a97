// Linear codes from a generator or a parity-check matrix.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { type Address, checkArray, checkInteger, checkKeys, type Kernel } from '@rs/field/kernel';
import { measuredCosts } from '../../costs/pricing.js';
import { type BlockCode, checkedMethods } from '../../decoding/code.js';
import { unerased } from '../../decoding/positions.js';
import type { Builders, Structure } from '../../decoding/structure.js';
import { checkFiniteField, elementsFrom, specElement } from '../../decoding/words.js';
import { linearMethods } from './decoding.js';
import { designedDistanceOf } from './distance.js';
import { makeSystematic } from './information-sets.js';
import type { LinearSpec } from './spec.js';
import { SystematicForms } from './systematic-forms.js';

/** The options of `linearCode`. Give one of the two matrices, with independent rows. */
export interface LinearOptions {
  /** k rows of n. A codeword is the message times this matrix. */
  readonly generator?: Vector<Vector<Integer | string>>;
  /** n - k rows of n. A codeword shows its message at the first k positions that can hold one. */
  readonly parityCheck?: Vector<Vector<Integer | string>>;
  /** A lower bound on the minimum distance. Needed only where the distance is not quick to find. */
  readonly designedDistance?: number;
}

/** A code of `linearCode`. */
export type LinearCode<E extends Integer = Integer> = BlockCode<E, 'linear', LinearSpec>;

/** Bounds the rows times the columns of either matrix, and the work of reducing them. */
const MAX_ENTRIES = 4_194_304;
const MAX_REDUCTION = 1e10;

/**
 * The linear code of a matrix. Its `designedDistance` is the true minimum distance if that takes at most about two seconds
 * to find; otherwise it must be given.
 *
 * @example
 * const parityCheck = [[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]];
 * linearCode(GF(2), { parityCheck }).designedDistance; // 3: the Hamming code
 */
export function linearCode<E extends Integer>(field: FiniteField<E>, options: LinearOptions): LinearCode<E> {
  checkFiniteField(field);
  checkKeys(options, 'a linear code', ['generator', 'parityCheck', 'designedDistance']);
  if ((options.generator === undefined) === (options.parityCheck === undefined)) {
    throw new TypeError('a linear code needs either a generator or a parityCheck matrix, and not both');
  }
  const label = options.generator === undefined ? 'parityCheck' : 'generator';
  const rows = checkedMatrix(field, options[label], label);
  const n = rows[0].length;
  const k = label === 'generator' ? rows.length : n - rows.length;
  const stated = options.designedDistance;
  if (stated !== undefined) checkInteger(stated, 'designedDistance', 1, n);

  const forms = field.withKernel((K) => {
    const matrix = K.allocate(rows.length * n);
    rows.forEach((row, i) => K.write(matrix + i * n, row));
    const reduced = reducedFromRight(K, matrix, rows.length, n, label);
    if (k === 0) throw new RangeError(`parityCheck has as many rows as columns, ${n}, which leaves no message symbol`);
    return new SystematicForms(K, field, n, k, label === 'generator' ? matrix : nullSpace(K, reduced, n));
  });
  const designedDistance = designedDistanceOf(forms, forms.sets, stated);
  const messageOf = (word: E[]): E[] | undefined =>
    field.withKernel((K) => {
      const message = forms.messageOf(K, word);
      return forms.encode(K, message).every((symbol, i) => symbol === word[i]) ? message : undefined;
    });
  const spec: LinearSpec = {
    type: 'linear',
    field: field.spec,
    [label]: rows.map((row) => row.map((entry) => specElement(field, entry))),
    ...(stated !== undefined && { designedDistance: stated }),
  };
  const structure: Structure<E> = {
    family: 'linear',
    methods: (costsOf) => linearMethods(forms, designedDistance, costsOf),
  };
  return Object.freeze({
    type: spec.type,
    name: `Linear [${n}, ${k}] over ${field.name}`,
    field,
    n,
    k,
    designedDistance,
    spec,
    structure,
    ...checkedMethods(forms, (message) => field.withKernel((K) => forms.encode(K, message)), messageOf),
  });
}

function checkedMatrix<E extends Integer>(field: FiniteField<E>, matrix: unknown, label: string): E[][] {
  checkArray(matrix, label);
  if (matrix.length === 0) throw new RangeError(`${label} has no rows`);
  const first = matrix[0];
  checkArray(first, `${label}[0]`);
  const n = checkInteger(first.length, `the length of ${label}[0]`, 1);
  const height = label === 'generator' ? matrix.length : Math.max(matrix.length, n - matrix.length);
  const subject = `a code whose matrix has ${height} rows of ${n}`;
  if (height * n > MAX_ENTRIES) throw new RangeError(`${subject} is past the limit of ${MAX_ENTRIES} entries`);
  const work = 4 * height * height * n * measuredCosts(field).product;
  if (work > MAX_REDUCTION) {
    const limit = MAX_REDUCTION.toExponential(1);
    throw new RangeError(
      `${subject} over ${field.name} needs an estimated work ${work.toExponential(1)}, past the limit of ${limit}`,
    );
  }
  return Array.from(matrix, (given, i) => {
    const row = elementsFrom(field, given, `${label}[${i}]`);
    if (row.length === n) return row;
    throw new RangeError(
      `the rows must be equally long, but ${label}[0] has ${n} entries and ${label}[${i}] has ${row.length}`,
    );
  });
}

interface Reduced {
  /** The rows in systematic form, with their columns reversed. */
  readonly at: Address;
  readonly pivots: readonly number[];
}

/** Pivots stand as far right as they can, as check symbols do. Throws if the rows are dependent. */
function reducedFromRight<E>(K: Kernel<E>, matrix: Address, rows: number, n: number, label: string): Reduced {
  const at = K.allocate(rows * n);
  for (let i = 0; i < rows * n; i += n) K.reverse(at + i, matrix + i, n);
  const pivots = makeSystematic(K, at, rows, n);
  const dependent = pivots.indexOf(-1);
  if (dependent < 0) return { at, pivots };
  const fault = K.trimmed(matrix + dependent * n, n) === 0 ? 'is zero' : 'is a combination of the rows above it';
  throw new RangeError(
    `the rows must be linearly independent, but ${label}[${dependent}] ${fault}; ` +
      `the rank is ${pivots.filter((pivot) => pivot >= 0).length} of ${rows}`,
  );
}

/** The generator that is the identity at the positions without a pivot. */
function nullSpace<E>(K: Kernel<E>, { at, pivots }: Reduced, n: number): Address {
  const checks = pivots.map((pivot) => n - 1 - pivot);
  const free = unerased(
    n,
    [...checks].sort((a, b) => a - b),
  );
  const generator = K.zeros(free.length * n);
  free.forEach((position, i) => {
    K.set(generator + i * n + position, K.scalars.one);
    checks.forEach((check, j) => K.set(generator + i * n + check, K.scalars.neg(K.get(at + j * n + n - 1 - position))));
  });
  return generator;
}

export const linearBuilders: Builders<LinearSpec, LinearCode> = {
  linear: ({ field, ...options }) => linearCode(fieldFromSpec(field), options),
};
