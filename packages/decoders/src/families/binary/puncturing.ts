// `puncturing` for binary BCH and Goppa codes. Every locator is f1(x^2) h1 + f2(x^2) h2, so each error past half the
// distance adds one parameter, where a Reed-Solomon code adds two.
import type { Integer } from '@rs/field';
import { load, TableCache } from '@rs/field/kernel';
import { syndromeCost, totalCost } from '../../costs/algebra.js';
import type { Pricing } from '../../costs/pricing.js';
import type { Method } from '../../decoding/method.js';
import type { Found, Received } from '../../decoding/received.js';
import { errorSets } from '../../exhaustive/puncturing.js';
import { Quotas } from '../../exhaustive/quotas.js';
import { searchMethod } from '../../exhaustive/search.js';
import { BinaryKeyEquation, filledRadius, fillings } from './key-equation.js';
import type { StructuredBinaryCode } from './structure.js';

export function binaryPuncturingMethod<E extends Integer>(
  code: StructuredBinaryCode<E>,
  costsOf: Pricing,
): Method<number> {
  const { n, designedDistance: d, structure } = code;
  const { field, nodes } = structure;
  const costs = costsOf(field);
  const quotas = new Quotas(costs, 2);
  const tables = new TableCache<E>();
  const search = (received: Received<number>, filled: number): Found<number>[] =>
    fillings(received).flatMap((word) =>
      field.withKernel((K) => {
        const equation = new BinaryKeyEquation(K, structure, word);
        const h1 = equation.shortest;
        const degrees = [h1.length - 1, d - (h1.length - 1)] as const;
        received.observer?.stage?.('syndromes');
        const found = equation.corrected(h1);
        if (degrees[1] > filled) return found;

        const xs = tables.get(K, 'squares', () => load(K, structure.squaredNodes().points)).at;
        const rows = [nodes.evaluate(K, h1), nodes.evaluate(K, equation.second())] as const;
        const sets = errorSets(K, { size: n, xs, rows, degrees, tables }, filled, quotas, received.progress);
        return found.concat(sets.map((positions) => equation.flipped(positions)));
      }),
    );

  return searchMethod(code, ({ radius, erasures }) => {
    const filled = filledRadius(radius, erasures);
    const plan = quotas.plan(n, filled, d);
    if (!plan) return undefined;
    const { work, memory } = totalCost(plan, syndromeCost(costs, n, d - 1));
    const words = erasures > 0 ? 2 : 1;
    const steps = words * plan.search.steps;
    return { search: { ...plan.search, steps }, work: words * work, memory, run: (word) => search(word, filled) };
  });
}
