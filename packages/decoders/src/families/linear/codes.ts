// Linear codes from a generator or a parity-check matrix.
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys, type Kernel, reduceRows, resized } from '@rs/field/kernel';
import { checkEchelonSize, loadRows, nullSpace, type Rows } from '../../algebra/echelon.js';
import { type BlockCode, checkedMethods } from '../../decoding/code.js';
import type { Builders, Structure, StructuredCode } from '../../decoding/structure.js';
import { checkFiniteField, elementsFrom, specElement } from '../../decoding/words.js';
import { linearMethods } from './decoding.js';
import { designedDistanceOf } from './distance.js';
import type { LinearSpec } from './spec.js';
import { SystematicForms } from './systematic-forms.js';

/** The options of `linearCode`. Give one of the two matrices. */
export interface LinearOptions {
  /** k independent rows of n. A codeword is the message times this matrix. */
  readonly generator?: Vector<Vector<Integer | string>>;
  /** Rows of n, of rank n - k. A codeword shows its message at the first k positions that can hold one. */
  readonly parityCheck?: Vector<Vector<Integer | string>>;
  /** A lower bound on the minimum distance. Needed only where the distance is not quick to find. */
  readonly designedDistance?: number;
}

/** A code of `linearCode`. */
export type LinearCode<E extends Integer = Integer> = BlockCode<E, 'linear', LinearSpec>;

/** Bounds the rows times the columns of either matrix. */
const MAX_ENTRIES = 4_194_304;

/**
 * The linear code of a matrix. Its `designedDistance` is the true minimum distance if that takes at most about two seconds
 * to find; otherwise it must be given.
 *
 * @example
 * const parityCheck = [[1, 1, 0, 1, 1, 0, 0], [1, 0, 1, 1, 0, 1, 0], [0, 1, 1, 1, 0, 0, 1]];
 * linearCode(GF(2), { parityCheck }).designedDistance; // 3: the Hamming code
 */
export function linearCode<E extends Integer>(field: FiniteField<E>, options: LinearOptions): LinearCode<E> {
  return buildLinear(field, options);
}

/** With `mayBeLower`, a distance that is not quick to find is replaced by a lower bound. */
export function buildLinear<E extends Integer>(
  field: FiniteField<E>,
  options: LinearOptions,
  mayBeLower = false,
): StructuredCode<E, 'linear', LinearSpec> {
  checkFiniteField(field);
  checkKeys(options, 'a linear code', ['generator', 'parityCheck', 'designedDistance']);
  if ((options.generator === undefined) === (options.parityCheck === undefined)) {
    throw new TypeError('a linear code needs either a generator or a parityCheck matrix, and not both');
  }
  const label = options.generator === undefined ? 'parityCheck' : 'generator';
  const rows = checkedMatrix(field, options[label], label);
  const n = rows[0].length;
  const stated = options.designedDistance;
  if (stated !== undefined) checkInteger(stated, 'designedDistance', 1, n);

  const forms = field.withKernel((K) => {
    const matrix = loadRows(K, rows, n);
    const generator = label === 'generator' ? independent(K, matrix, n) : nullSpace(K, matrix, n);
    if (generator.rows === 0)
      throw new RangeError(`parityCheck has as many independent rows as columns, ${n}, which leaves no message symbol`);
    checkMatrixSize(field, generator.rows, n);
    return new SystematicForms(K, field, n, generator.rows, generator.at);
  });
  const { k } = forms;
  const designedDistance = designedDistanceOf(forms, forms.sets, stated, mayBeLower);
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

/** Throws if a linear code with a matrix of this size is past the limits. */
export function checkMatrixSize(field: FiniteField, height: number, n: number): void {
  checkEchelonSize(field, height, n, MAX_ENTRIES, 4);
}

function checkedMatrix<E extends Integer>(field: FiniteField<E>, matrix: unknown, label: string): E[][] {
  checkArray(matrix, label);
  if (matrix.length === 0) throw new RangeError(`${label} has no rows`);
  const first = matrix[0];
  checkArray(first, `${label}[0]`);
  const n = checkInteger(first.length, `the length of ${label}[0]`, 1);
  checkMatrixSize(field, label === 'generator' ? matrix.length : Math.max(matrix.length, n - matrix.length), n);
  return Array.from(matrix, (given, i) => {
    const row = elementsFrom(field, given, `${label}[${i}]`);
    if (row.length === n) return row;
    throw new RangeError(
      `the rows must be equally long, but ${label}[0] has ${n} entries and ${label}[${i}] has ${row.length}`,
    );
  });
}

/** Throws if the rows of a generator are dependent. */
function independent<E>(K: Kernel<E>, matrix: Rows, n: number): Rows {
  const pivots = reduceRows(
    K,
    resized(K, { at: matrix.at, length: matrix.rows * n }, matrix.rows * n).at,
    matrix.rows,
    n,
  );
  const dependent = pivots.indexOf(-1);
  if (dependent < 0) return matrix;
  const fault = K.trimmed(matrix.at + dependent * n, n) === 0 ? 'is zero' : 'is a combination of the rows above it';
  throw new RangeError(
    `the rows must be linearly independent, but generator[${dependent}] ${fault}; ` +
      `the rank is ${pivots.filter((pivot) => pivot >= 0).length} of ${matrix.rows}`,
  );
}

export const linearBuilders: Builders<LinearSpec, LinearCode> = {
  linear: ({ field, ...options }) => linearCode(fieldFromSpec(field), options),
};
