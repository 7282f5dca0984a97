// The interpolation engine: the divide and conquer of Beckermann and Labahn above Koetter's iteration. A basis for half
// the nodes turns the other half into a problem of the same kind, and the two bases multiply.
import { keepMatrix, type Kernel, multiplyMatrices } from '@rs/field/kernel';
import type { Bivariate } from '@rs/series-roots/kernel';
import { leafConditions } from '../thresholds.js';
import { type Basis, iterate } from './iteration.js';
import type { InterpolationProblem } from './problem.js';
import { applyBasis, initialResidual, type Residual, withoutPoles } from './residuals.js';
import { type Segment, segmentTree } from './segments.js';

/** A solution of least shifted degree, with Q_j as row j. Undefined if that degree is not below the bound. */
export function interpolate<E>(K: Kernel<E>, problem: InterpolationProblem<E>, leaf?: number): Bivariate | undefined {
  const { at, rows, columns, length } = basisOf(K, problem, true, leaf).matrix;
  return rows === 0 ? undefined : { at, rows: columns, step: length, precision: length };
}

/** The rows of a reduced basis that are below the bound; with `leastOnly`, just one of least degree. */
export function basisOf<E>(
  K: Kernel<E>,
  problem: InterpolationProblem<E>,
  leastOnly: boolean,
  leaf = leafConditions(K.costs, problem.shifts.length),
): Basis {
  // Where only the least row is wanted, the products along the right edge of the tree are of a vector by a matrix.
  const solve = (
    segment: Segment<E>,
    residuals: readonly Residual[],
    shifts: readonly number[],
    leastOnly: boolean,
  ): Basis => {
    const mark = K.mark();
    const finish = ({ matrix, degrees }: Basis): Basis => ({ matrix: keepMatrix(K, mark, matrix), degrees });
    if (!segment.children) {
      const basis = finish(iterate(K, problem, segment.nodes!, residuals, shifts, leastOnly));
      problem.progress?.step(residuals.reduce((sum, R) => sum + R.columns * R.length, 0));
      return basis;
    }

    const [left, right] = segment.children;
    const first = finish(
      solve(
        left,
        residuals.map((R, f) => withoutPoles(K, R, right.annihilators[f])),
        shifts,
        false,
      ),
    );
    if (first.degrees.length === 0) return first;
    const remaining = applyBasis(K, first.matrix, residuals, segment.annihilators, right.lengths);
    const second = solve(right, remaining, first.degrees, leastOnly);
    if (second.degrees.length === 0) return finish(second);
    return finish({ matrix: multiplyMatrices(K, second.matrix, first.matrix), degrees: second.degrees });
  };

  const mark = K.mark();
  const rows = problem.shifts.length;
  const residuals = problem.conditions.map((conditions) => initialResidual(K, problem.nodes, conditions, rows));
  const { matrix, degrees } = solve(segmentTree(K, problem, leaf), residuals, problem.shifts, leastOnly);
  return { matrix: keepMatrix(K, mark, matrix), degrees };
}
