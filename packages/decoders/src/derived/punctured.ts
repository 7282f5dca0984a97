// A code without some positions. It is decoded as its parent with erasures, until as many are gone as the distance.
import type { Integer } from '@rs/field';
import { checkEchelonSize, loadRows, rowSpace } from '../algebra/echelon.js';
import type { StructuredCode } from '../decoding/structure.js';
import {
  boundOf,
  checkNarrow,
  checkNotEmpty,
  type Derivation,
  distanceOf,
  onRows,
  originOf,
  plain,
  withTwin,
} from './derivation.js';
import { filled } from './filling.js';
import { generatorRows, systematic } from './forms.js';
import { Insertion } from './insertion.js';
import { linearTwin } from './twins.js';

/** `positions` ascend. */
export function punctured<E extends Integer>(code: StructuredCode<E>, positions: readonly number[]): Derivation<E> {
  const { field, k, width } = code;
  const n = code.n - positions.length;
  checkNotEmpty(n, `${code.name} without any position`);
  const rows = onRows(code, (row) => punctured(row, positions));
  if (rows) return rows;
  const origin = originOf(code, 'punctured');
  if (origin) {
    const { kept } = new Insertion(origin.parent, origin.positions);
    return punctured(
      origin.parent,
      [...origin.positions, ...positions.map((i) => kept[i])].sort((a, b) => a - b),
    );
  }

  const insertion = new Insertion(code, positions);
  const encode = (message: E[]): E[] => insertion.cut(code.encode(message));
  const messageOf = (word: E[]): E[] | undefined => {
    const codeword = filled(code, insertion.lifted({ word, erasures: [] }, true));
    return codeword && code.unencode(codeword);
  };
  if (positions.length >= code.designedDistance && positions.length >= distanceOf(code)) {
    checkNarrow(plain(code), 'puncturing as many positions as the distance');
    const twin = spanOf(code, insertion, n);
    return twin.k < k ? systematic(twin) : withTwin(twin, { encode, read: (codeword) => messageOf(codeword)! });
  }
  return {
    ...{ field, n, k, width, encode, messageOf },
    designedDistance: Math.max(1, code.designedDistance - positions.length),
    distanceBound: boundOf(code, positions.length),
    hasOwnBasis: code.structure.hasOwnBasis,
    origin: { type: 'punctured', parent: code, positions },
    reductions: () => [
      {
        ...insertion.reduction(true),
        passes: 'algorithms',
        restrict: (found) =>
          found.map(({ codeword, message }) => ({ codeword: insertion.cut(codeword as E[]), message: message as E[] })),
      },
    ],
  };
}

function spanOf<E extends Integer>(code: StructuredCode<E>, insertion: Insertion<E>, n: number): StructuredCode<E> {
  const { field, k } = code;
  checkEchelonSize(field, k, n);
  return linearTwin(field, 'generator', [Math.min(k, n), n], () => {
    const cut = generatorRows(code).map((row) => insertion.cut(row));
    const basis = field.withKernel((K) => {
      const { at, rows } = rowSpace(K, loadRows(K, cut, n), n);
      return Array.from({ length: rows }, (_, i) => K.read(at + i * n, n));
    });
    checkNotEmpty(basis.length, `${code.name} without these positions`);
    return basis;
  });
}
