// The key equations of power decoding, on Reed-Solomon codes.
import type { Integer } from '@rs/field';
import { powerCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import { unerased } from '../../decoding/positions.js';
import { type Anchors, anchorsAt, fitPowers } from '../../interpolation/powers.js';
import type { KeyEquations } from '../power.js';
import type { GrsCode } from './structure.js';

export function keyEquations<E extends Integer>(
  { field, n, k, structure }: GrsCode<E>,
  costsOf: Pricing,
): KeyEquations<E> {
  let usual: Anchors<E> | undefined;
  return {
    weight: k - 1,
    anchors: k,
    cost: (sizes) => powerCost(costsOf(field), { ...sizes, k }),
    solve({ erasures, ...problem }) {
      const cut = (): Anchors<E> => anchorsAt(structure.nodes, unerased(n, erasures), k);
      const anchors = erasures.length > 0 ? cut() : (usual ??= cut());
      return field.withKernel((K) => {
        const rows = problem.rows.map((row) => K.read(structure.values(K, structure.load(K, row)), n));
        return fitPowers(K, anchors, { ...problem, rows })?.map((f) => structure.fromPolynomial(K, f)) ?? [];
      });
    },
  };
}
