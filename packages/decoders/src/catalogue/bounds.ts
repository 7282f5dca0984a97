// The row `auto` with bounds but no plans, so that a bundle which only asks for the Johnson radius holds no decoder.
import type { Integer } from '@rs/field';
import type { Algorithm } from '../decoding/algorithm.js';
import type { Method, Reach } from '../decoding/method.js';
import { agJohnsonReach } from '../families/ag/guruswami-sudan.js';
import { binaryUniqueReach } from '../families/binary/unique.js';
import { binaryJohnsonReach } from '../families/binary/wu.js';
import { johnsonReach, uniqueReach } from '../families/reed-solomon/bounds.js';
import { familyMethods, type ListedMethods } from './families.js';

type Name = Method<Integer>['algorithm'];
type Reaches = { readonly [F in keyof ListedMethods]: (code: Parameters<Required<ListedMethods>[F]>[0]) => Reach };

/** The listed methods of the algorithms that `auto` chooses among, in its order. */
const REACHES: readonly [Name, Reaches][] = [
  ['unique', { grs: uniqueReach, binary: binaryUniqueReach }],
  ['guruswami-sudan', { grs: johnsonReach, ag: agJohnsonReach }],
  ['wu', { grs: johnsonReach, binary: binaryJohnsonReach }],
  ['linear-algebraic', {}],
];

function withoutPlans(algorithm: Name, reaches: Reaches): ListedMethods {
  return Object.fromEntries(
    Object.entries(reaches).map(([family, reach]) => {
      return [family, (code: never) => ({ algorithm, ...reach(code), plan: () => undefined })];
    }),
  );
}

export const AUTO_BOUNDS: Algorithm = {
  name: 'auto',
  input: 'hard',
  methods: (code, context) =>
    REACHES.flatMap(([name, reaches]) => familyMethods(name, withoutPlans(name, reaches))(code, context)),
};
