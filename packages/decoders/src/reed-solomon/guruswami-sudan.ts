// The list decoder of Guruswami and Sudan (1999). Q vanishes with multiplicity s at every received point. If f agrees
// with n - radius of them, Q(x, f) has more zeros than its degree allows, so f is a root of Q.
import type { Integer } from '@rs/field';
import { type Method, unerased } from '../decoding/method.js';
import { fitPolynomials } from '../interpolation/curve-fitting.js';
import { pointsAbove } from '../interpolation/plane.js';
import { costsOf } from '../thresholds.js';
import { guruswamiSudanPlanner } from './planners.js';
import type { GrsCode } from './structure.js';

export function guruswamiSudanMethod<E extends Integer>({ field, n, k, structure }: GrsCode<E>): Method<E> {
  return {
    ...guruswamiSudanPlanner(n, k, costsOf(field)),
    search: ({ word, erasures, observer }, { radius, multiplicity = 1, listSize = 1, complete }) =>
      field.withKernel((K) => {
        const support = unerased(n, erasures);
        const points = pointsAbove(K, support, structure.values(K, structure.load(K, word)), multiplicity);
        const bound = complete ? multiplicity * (support.length - radius) : Infinity;
        const messages = fitPolynomials(K, { nodes: structure.nodes, listSize, bound, observer }, points, k);
        return messages.map((f) => structure.fromPolynomial(K, f));
      }),
  };
}
