// `puncturing` for binary BCH and Goppa codes. Every locator is f1(x^2) h1 + f2(x^2) h2, so each error past half the
// distance adds one parameter, where a Reed-Solomon code adds two.
import type { Integer } from '@rs/field';
import { load, TableCache } from '@rs/field/kernel';
import { type Search, searchBy, type Strategy } from '../../decoding/search.js';
import { errorSets } from '../../exhaustive/puncturing.js';
import { Quotas } from '../../exhaustive/quotas.js';
import { costsOf, syndromeCost, totalCost } from '../../thresholds.js';
import { BinaryKeyEquation, filledRadius, fillings } from './key-equation.js';
import type { StructuredBinaryCode } from './structure.js';

export function binaryPuncturingSearch<E extends Integer>({
  n,
  designedDistance: d,
  structure,
}: StructuredBinaryCode<E>): Search<number> {
  const { field, nodes } = structure;
  const costs = costsOf(field);
  const quotas = new Quotas(costs, 2);
  const tables = new TableCache<E>();

  const strategy: Strategy = (radius, erasures) => {
    const plan = quotas.plan(n, filledRadius(radius, erasures), d);
    if (!plan) return undefined;
    const { work, memory } = totalCost(plan, syndromeCost(costs, n, d - 1));
    const words = erasures > 0 ? 2 : 1;
    return { ...plan, steps: words * plan.steps, work: words * work, memory };
  };
  return searchBy(
    strategy,
    () => (received, radius, progress) =>
      fillings(received).flatMap((word) =>
        field.withKernel((K) => {
          const equation = new BinaryKeyEquation(K, structure, word);
          const h1 = equation.shortest;
          const degrees = [h1.length - 1, d - (h1.length - 1)] as const;
          const filled = filledRadius(radius, received.erasures.length);
          received.observer?.stage?.('syndromes');
          const found = equation.corrected(h1);
          if (degrees[1] > filled) return found;

          const xs = tables.get(K, 'squares', () => load(K, structure.squaredNodes().points)).at;
          const rows = [nodes.evaluate(K, h1), nodes.evaluate(K, equation.second())] as const;
          const sets = errorSets(K, { size: n, xs, rows, degrees, tables }, filled, quotas, progress);
          return found.concat(sets.map((positions) => equation.flipped(positions)));
        }),
      ),
  );
}
