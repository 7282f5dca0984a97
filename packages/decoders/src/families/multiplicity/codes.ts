// Univariate multiplicity codes (Rosenbloom and Tsfasman; Kopparty, Saraf and Yekhanin).
import { fieldFromSpec, type FiniteField, type Integer, type Vector } from '@rs/field';
import { checkInteger, checkKeys, load, PointSet } from '@rs/field/kernel';
import { checkedMethods } from '../../decoding/code.js';
import type { Builders, StructuredCode } from '../../decoding/structure.js';
import { checkedSize, checkFiniteField } from '../../decoding/words.js';
import { searchWindows, windowMethods } from '../../linear-algebraic/method.js';
import { checkedPoints } from '../reed-solomon/codes.js';
import { derivativeWindows } from './linear-algebraic.js';
import type { MultiplicitySpec } from './spec.js';

/** The options of `multiplicityCode`. */
export interface MultiplicityOptions {
  /** The number of coefficients of a message, at most n order. */
  readonly k: number;
  /** The number of symbols in a position. */
  readonly order: number;
  /** Needed only without `points`. */
  readonly n?: number;
  /** Distinct elements. Default: those of `grsCode`. */
  readonly points?: Vector<Integer | string>;
}

type Multiplicity<E extends Integer> = StructuredCode<E, 'multiplicity', MultiplicitySpec>;

export function buildMultiplicity<E extends Integer>(
  field: FiniteField<E>,
  options: MultiplicityOptions,
): Multiplicity<E> {
  checkFiniteField(field);
  checkKeys(options, 'a multiplicity code', ['k', 'order', 'n', 'points']);
  const order = checkInteger(options.order, 'order', 1);
  const { points, keys } = checkedPoints(field, options, 'a multiplicity code');
  const n = points.length;
  const length = checkedSize(n, order);
  const k = checkInteger(options.k, 'k', 1, length);
  const windows = derivativeWindows(field, new PointSet(points), k, order);
  const encode = (message: E[]): E[] => field.withKernel((K) => K.read(windows.encode(K, load(K, message)), length));
  // At radius 0 the engine does Hermite interpolation.
  const messageOf = (word: E[]): E[] | undefined =>
    field.withKernel((K) => searchWindows(K, windows, { word, erasures: [] }, 0, 1)[0]?.message);
  return Object.freeze({
    type: 'multiplicity',
    name: `Multiplicity [${n}, ${k}] over ${field.name}, order ${order}`,
    field,
    n,
    k,
    designedDistance: n - Math.floor((k - 1) / order),
    spec: { type: 'multiplicity', field: field.spec, ...keys, k, order },
    structure: {
      family: 'multiplicity',
      methods: (costsOf) => windowMethods(windows, costsOf),
      evaluation: () => ({ points, multipliers: points.map(() => field.one), order }),
    },
    ...checkedMethods(windows, encode, messageOf),
  } satisfies Multiplicity<E>);
}

export const multiplicityBuilders: Builders<MultiplicitySpec, Multiplicity<Integer>> = {
  multiplicity: ({ field, ...options }) => buildMultiplicity(fieldFromSpec(field), options),
};
