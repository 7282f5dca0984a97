// `puncturing` for Reed-Solomon codes, on the basis of Wu's key equation. The radius may reach the number of checks.
import type { Integer } from '@rs/field';
import { fromRoots, load, TableCache } from '@rs/field/kernel';
import { syndromeCost, totalCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import type { Method } from '../../decoding/method.js';
import { unerased } from '../../decoding/positions.js';
import type { Found, Received } from '../../decoding/received.js';
import { errorSets } from '../../exhaustive/puncturing.js';
import { Quotas } from '../../exhaustive/quotas.js';
import { searchMethod } from '../../exhaustive/search.js';
import { KeyEquation } from './key-equation.js';
import type { GrsCode } from './structure.js';

export function puncturingMethod<E extends Integer>(code: GrsCode<E>, costsOf: Pricing): Method<E> {
  const { field, n, k, structure } = code;
  const costs = costsOf(field);
  const quotas = new Quotas(costs, 1);
  const tables = new TableCache<E>();
  const search = (received: Received<E>, radius: number): Found<E>[] =>
    field.withKernel((K) => {
      const { nodes } = structure;
      const { erasures, observer, progress } = received;
      const equation = new KeyEquation(K, structure, received);
      const [first, second] = equation.basis();
      observer?.stage?.('syndromes');
      const found = equation.corrected(first.locator);
      if (second.degree > radius) return found;

      const known = unerased(n, erasures);
      const xs = tables.get(K, 'points', () => load(K, nodes.points)).at;
      const rows = [nodes.evaluate(K, first.locator), nodes.evaluate(K, second.locator)] as const;
      if (erasures.length > 0) for (const at of [xs, ...rows]) known.forEach((i, to) => K.set(at + to, K.get(at + i)));
      const degrees = [first.degree, second.degree] as const;
      const basis = { size: known.length, xs, rows, degrees, tables: erasures.length === 0 ? tables : undefined };
      for (const set of errorSets(K, basis, radius, quotas, progress)) {
        const mark = K.mark();
        const errors = set.map((i) => nodes.points[known[i]]);
        found.push(...equation.corrected(fromRoots(K, errors)));
        K.release(mark);
      }
      return found;
    });

  return searchMethod(code, ({ radius, erasures }) => {
    const checks = n - k - erasures;
    const plan = radius <= checks ? quotas.plan(n - erasures, radius, checks + 1) : undefined;
    return plan && { ...plan, ...totalCost(plan, syndromeCost(costs, n, n - k)), run: (word) => search(word, radius) };
  });
}
