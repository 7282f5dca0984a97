// The presentation of the dual code, by the residue theorem on the line.
//
// Let the g_j be a Groebner basis of J, the functions of M that vanish at the positions. The coefficient of g_j in a function f
// is a fraction in x, whose residues are linear in the values of f. So each K[x]-linear form on J is a word, and that word is
// orthogonal to every f on which the form has degree below -1. These forms are the module of the dual: it holds the differentials.
import type { Integer } from '@rs/field';
import { entryOf, type Kernel, type PolynomialMatrix, resized, type Span } from '@rs/field/kernel';
import { unerased } from '../../decoding/positions.js';
import { taylorTables } from '../../interpolation/hasse.js';
import { checkCurveWork } from '../limits.js';
import { reshaped, solved, transposed } from '../matrices.js';
import { Fibres } from '../presentation/fibres.js';
import { coordinatesOf } from '../presentation/functions.js';
import { cofactors } from '../presentation/ideals.js';
import { PoleOrders } from '../presentation/pole-orders.js';
import type { Presentation } from '../presentation/presentation.js';
import { TableModule } from './module.js';
import { withModule } from './powers.js';

/**
 * A row for each position, with the residues c_j there. With J0 + J1 X the first terms of the basis at its node, c J0 is 0, and
 * c J1 has the value 1 at the position and 0 in the rest of the fibre.
 */
function residues<E>(
  K: Kernel<E>,
  { module, nodes, members }: Fibres<E>,
  ideal: readonly Span[],
  n: number,
): PolynomialMatrix {
  const { rank } = module.orders;
  const out = K.zeros(n * rank);
  const J = coordinatesOf(K, module.orders, ideal);
  const entries = Array.from({ length: rank * rank }, (_, e) => entryOf(K, J, 0, e));
  const [J0, J1] = taylorTables(K, nodes, entries, 2).map((at) =>
    transposed(K, { at, rows: rank * rank, columns: nodes.size, length: 1 }),
  );
  const positions = members.flat();
  let values = module.values(K, positions);
  const mark = K.mark();
  members.forEach((fibre, node) => {
    const [size, columns] = [fibre.length, rank + fibre.length];
    const system = { at: K.zeros(rank * columns), rows: rank, columns, length: 1 };
    K.copyRows(system.at, columns, J0.at + node * rank * rank, rank, rank, rank);
    K.addProduct(
      system.at + rank,
      columns,
      J1.at + node * rank * rank,
      rank,
      values,
      positions.length,
      rank,
      rank,
      size,
    );
    const targets = { ...system, at: K.zeros(size * columns), rows: size };
    fibre.forEach((_, i) => K.set(targets.at + i * columns + rank + i, K.scalars.one));
    const { at } = solved(K, system, targets);
    fibre.forEach((position, i) => K.copy(out + position * rank, at + i * rank, rank));
    values += size;
    K.release(mark);
  });
  return { at: out, rows: n, columns: rank, length: 1 };
}

/** The code of order m has as its dual the code of order n + 2 genus - 2 - m in this presentation. */
export function dualPresentation<E extends Integer>(presentation: Presentation<E>, m: number): Presentation<E> {
  const { field, ring, module, abscissas, pole } = presentation;
  const { rank, genus } = module.orders;
  const fibres = new Fibres(module, abscissas, unerased(abscissas.length, pole ? [pole.position] : []));
  return field.withKernel((K) => {
    const steps = rank * rank * (4 * genus + 2 * rank) + (rank + 4) * fibres.stragglers;
    checkCurveWork(
      (steps * (30 + abscissas.length * K.costs.product)) / 4,
      `the dual of a code of length ${abscissas.length} on this curve`,
      'use fewer places',
    );
    const ideal = fibres.ideal(K).sort((f, g) => g.length - f.length);
    const orders = new PoleOrders(ideal.map(({ length }) => fibres.positions.length + 2 * genus + rank - length));
    // Row (j, i) holds y_i g_j in the g_k. The dual basis is multiplied by the transpose.
    const products = cofactors(
      K,
      ideal.flatMap((g) => module.multiples(K, resized(K, g, g.length))),
      ideal,
    );
    const table = reshaped(transposed(K, reshaped(products, rank)), rank);
    const dual = new TableModule(K, ring.orders, orders, table, residues(K, fibres, ideal, abscissas.length));
    if (!pole) return withModule(presentation, dual, undefined);
    // The residue at infinity comes from the leading terms alone.
    const { at, length } = ideal.find((g) => (g.length - 1 - m) % rank === 0)!;
    const factor = field.neg(field.inv(field.mul(pole.factor, K.get(at + length - 1))));
    return withModule(presentation, dual, { ...pole, factor });
  });
}
