// The key equations of power decoding on a curve (Puchinger, Rosenkilde and Solomatov 2021), for h rows at once.
//
// Let L in R vanish to order s at the wrong positions; by Riemann-Roch its order need not pass s radius + genus. The unknowns
// are the P_j = L f^j, in the power |j| of M. Once L is known, the rows are decoded with its zeros erased.
import type { Integer } from '@rs/field';
import type { Kernel } from '@rs/field/kernel';
import type { Pricing } from '../../costs/pricing.js';
import { rowsOf } from '../../curves/matrices.js';
import { Fibres } from '../../curves/presentation/fibres.js';
import { functionsOf } from '../../curves/presentation/functions.js';
import type { Found } from '../../decoding/received.js';
import { basisOf } from '../../interpolation/engine.js';
import { binomialTable, monomials } from '../../interpolation/powers.js';
import type { KeyEquations, PowerProblem } from '../power.js';
import { curveConditions, curveShifts, type Zero } from './conditions.js';
import { curvePowerCost } from './costs.js';
import type { AgStructure, StructuredAgCode } from './structure.js';

/** L (f - r)^i vanishes to order min(|i|, s) at each position, for the word r. */
function zerosOf<E extends Integer>(
  K: Kernel<E>,
  rows: readonly (readonly E[])[],
  positions: readonly number[],
  powers: readonly number[][],
  s: number,
): Zero<E>[] {
  const [size, count] = [positions.length, powers.length];
  const mark = K.mark();
  const negated = K.allocate(rows.length * size);
  K.write(
    negated,
    rows.flatMap((row) => positions.map((position) => K.scalars.neg(row[position]))),
  );
  const table = binomialTable(K, powers, negated, size);
  const column = K.allocate(size * count);
  const zeros = powers.flatMap(({ length }, i) => {
    if (length === 0) return [];
    K.transpose(column, count, table + i * size, count * size, count, size);
    return positions.map((position, p) => ({
      position,
      order: Math.min(length, s),
      factors: K.read(column + p * count, count),
    }));
  });
  K.release(mark);
  return zeros;
}

function fitPowers<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  onRing: Fibres<E>,
  problem: PowerProblem<E>,
): Found<E>[] {
  const { radius, multiplicity: s, listSize: l, progress } = problem;
  const { presentation, fibres, orders, m } = structure;
  const { rank, genus } = orders;
  const erased = new Set(problem.erasures);
  const pole = presentation.pole?.position;
  // Once the symbols at P are subtracted, to vanish there is to have a smaller order.
  const offsets =
    pole === undefined || erased.has(pole) ? [] : problem.rows.map((row) => structure.through(K, row[pole]));
  const isPinned = offsets.length > 0 && !offsets.includes(undefined);
  const rows = isPinned ? problem.rows.map((row, r) => structure.less(K, row, offsets[r]!)) : problem.rows;

  const powers = monomials(rows.length, l);
  const positions = fibres.positions.filter((position) => !erased.has(position));
  const exponents = powers.map(({ length }) => structure.exponentOf(length));
  const conditions = curveConditions(K, structure, exponents, zerosOf(K, rows, positions, powers, s));
  const weights = powers.map(({ length }) => (l - length) * m + (isPinned ? Math.min(length, s) : 0));
  const shifts = curveShifts(K, structure, exponents, weights);
  const bound = weights[0] + s * radius + genus + 1;
  const { matrix, degrees } = basisOf(
    K,
    { nodes: fibres.nodes, conditions, shifts, xWeight: rank, bound, progress },
    false,
  );

  // Where the highest powers are nearly free, some solutions have L = 0.
  const locators = degrees.map((degree, i) => {
    const row = { ...rowsOf(matrix, i), columns: rank };
    return { degree, L: functionsOf(K, presentation.ring.orders, row)[0] };
  });
  const [least] = locators.filter(({ L }) => L.length > 0).sort((a, b) => a.degree - b.degree);
  if (!least) return [];
  const values = onRing.evaluate(K, least.L);
  const ideal = fibres.ideal(
    K,
    fibres.positions.filter((position) => erased.has(position) || values[position] === K.scalars.zero),
  );
  return problem.rows.flatMap((row) => structure.found(K, fibres.leastFunction(K, row, ideal)));
}

export function agKeyEquations<E extends Integer>(
  { structure }: StructuredAgCode<E>,
  costsOf: Pricing,
): KeyEquations<E> {
  const { field, presentation, fibres, m } = structure;
  let onRing = presentation.ring === presentation.module ? fibres : undefined;
  return {
    weight: m,
    anchors: 0,
    cost: (sizes) => curvePowerCost(structure, costsOf(field), sizes),
    solve(problem) {
      onRing ??= new Fibres(presentation.ring, presentation.abscissas, fibres.positions);
      return field.withKernel((K) => fitPowers(K, structure, onRing!, problem));
    },
  };
}
