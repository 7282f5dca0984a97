// Folded Reed-Solomon codes (Krachkovsky; Guruswami and Rudra): a Reed-Solomon code on the powers of a primitive element,
// whose neighbouring symbols share a position.
import { fieldFromSpec, type FiniteField, type Integer } from '@rs/field';
import { checkInteger, checkKeys } from '@rs/field/kernel';
import type { Builders, StructuredCode } from '../../decoding/structure.js';
import { checkedSize, checkFiniteField } from '../../decoding/words.js';
import { buildGrs } from '../reed-solomon/codes.js';
import { foldedMethod } from './linear-algebraic.js';
import type { FoldedSpec } from './spec.js';

/** The options of `foldedCode`. */
export interface FoldedOptions {
  /** The number of positions. */
  readonly n: number;
  /** The number of coefficients of a message, at most n folding. */
  readonly k: number;
  /** The number of symbols in a position. */
  readonly folding: number;
}

type Folded<E extends Integer> = StructuredCode<E, 'folded', FoldedSpec>;

export function buildFolded<E extends Integer>(field: FiniteField<E>, options: FoldedOptions): Folded<E> {
  checkFiniteField(field);
  checkKeys(options, 'a folded code', ['n', 'k', 'folding']);
  const [n, folding] = [checkInteger(options.n, 'n', 1), checkInteger(options.folding, 'folding', 1)];
  const length = checkedSize(n, folding);
  if (length >= field.order) {
    throw new RangeError(
      `${n} positions with folding ${folding} take ${length} nonzero points, but ${field.name} has only ${Number(field.order) - 1}`,
    );
  }
  const base = buildGrs(field, { n: length, k: options.k });
  const { k, encode, unencode, isCodeword } = base;
  return Object.freeze({
    type: 'folded',
    name: `Folded RS [${n}, ${k}] over ${field.name}, folding ${folding}`,
    field,
    n,
    k,
    width: folding,
    designedDistance: n - Math.floor((k - 1) / folding),
    spec: { type: 'folded', field: field.spec, n, k, folding },
    structure: {
      family: 'folded',
      methods: (costsOf) => [foldedMethod(base, folding, costsOf)],
      // A wrong position is at most `folding` wrong symbols. This keeps half the distance and, but for rounding, the Johnson
      // bound, which a small folding does not pass by linear algebra.
      reductions: () => [{ base, scale: folding }],
      evaluation: () => base.structure.evaluation(),
    },
    encode,
    unencode,
    isCodeword,
  } satisfies Folded<E>);
}

export const foldedBuilders: Builders<FoldedSpec, Folded<Integer>> = {
  folded: ({ field, ...options }) => buildFolded(fieldFromSpec(field), options),
};
