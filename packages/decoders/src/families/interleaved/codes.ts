// Interleaved codes: several codewords of one code, the rows, whose errors strike the same positions.
import type { Integer } from '@rs/field';
import { checkInteger, checkKeys } from '@rs/field/kernel';
import { measuredCosts } from '../../costs/pricing.js';
import { checkedMethods } from '../../decoding/code.js';
import type { StructuredCode } from '../../decoding/structure.js';
import { checkedSize } from '../../decoding/words.js';
import { rowsIn, unwoven, type Weaving, woven } from '../weaving.js';
import { atOnceCost, rowWork } from './costs.js';
import { WovenRows } from './matrices.js';
import { rowByRow } from './row-by-row.js';
import type { InterleavedSpecOf } from './spec.js';

/** The options of `interleavedCode`. */
export interface InterleavedOptions {
  /** The number of rows. */
  readonly depth: number;
}

interface Interleaved<E extends Integer, Row extends StructuredCode<E>> extends StructuredCode<
  E,
  'interleaved',
  InterleavedSpecOf<Row['spec']>
> {
  readonly row: Row;
  readonly depth: number;
  readonly structure: Weaving<E>;
}

export function buildInterleaved<E extends Integer, Row extends StructuredCode<E>>(
  row: Row & StructuredCode<E>,
  options: InterleavedOptions,
): Interleaved<E, Row> {
  checkKeys(options, 'an interleaved code', ['depth']);
  const depth = checkInteger(options.depth, 'depth', 1);
  const { field, n, designedDistance } = row;
  const sizes = { field, n, k: depth * row.k, width: depth * row.width };
  checkedSize(n, sizes.width);
  // Rows that are themselves interleaved weave in the same order as their own rows would.
  const inner = rowsIn(row);
  const [base, rows] = [inner.row, depth * inner.rows];
  const structure = {
    family: 'interleaved',
    hasOwnBasis: row.structure.hasOwnBasis,
    row: base,
    rows,
    reductions: () => [rowByRow(base, rows)],
  } satisfies Weaving<E>;
  const isAtOnce = (passes: number): boolean => {
    const costs = measuredCosts(field);
    return atOnceCost(costs, base, rows, passes * rowWork(costs, base)) !== undefined;
  };
  const all = new WovenRows(base, rows);
  const encode = (message: E[]): E[] =>
    isAtOnce(1)
      ? field.withKernel((K) => all.encode(K, message))
      : woven(unwoven(message, depth).map((own) => row.encode(own)));
  const messageOf = (word: E[]): E[] | undefined => {
    // Row by row, one pass checks and another reads.
    if (isAtOnce(2)) return field.withKernel((K) => all.word(K, word).message());
    const words = unwoven(word, depth);
    return words.every((own) => row.isCodeword(own)) ? woven(words.map((own) => row.unencode(own))) : undefined;
  };
  return Object.freeze({
    type: 'interleaved',
    name: `${row.name}, interleaved to depth ${depth}`,
    ...sizes,
    designedDistance,
    spec: { type: 'interleaved', code: row.spec, depth },
    row,
    depth,
    structure,
    ...checkedMethods(sizes, encode, messageOf),
  } satisfies Interleaved<E, Row>);
}
