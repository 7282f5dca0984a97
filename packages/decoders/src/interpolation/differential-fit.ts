// The equations Q(x, f, f') = 0 through given points, with re-encoding.
//
// Subtracting the polynomial through k of the points, the anchors, moves them to y = 0 and keeps every bound on Q. There
// terms of different total degree do not mix, so the basis for the anchors has small blocks, each a problem of its own.
// The engine then combines the rows of that basis to meet the other points.
import { type Address, entryOf, type Kernel, load, multiplyMatrices, PointSet, type Span } from '@rs/field/kernel';
import type { Steps } from '../decoding/received.js';
import { differentialConditions, type DifferentialShape, exponentsOf } from './differential.js';
import { type Basis, basisOf } from './engine.js';
import { taylorTables } from './hasse.js';
import type { Conditions } from './problem.js';

export interface DifferentialFit<E> {
  readonly nodes: PointSet<E>;
  readonly support: readonly number[];
  readonly values: Address;
  readonly shape: DifferentialShape;
  /** y weighs terms - 1, and z one less. */
  readonly terms: number;
  readonly progress?: Steps;
  /** Q is sought with a weighted degree below this. */
  readonly bound: number;
}

/** The basis for one total degree at the anchors, and the rows of Q that its columns stand for. */
interface Block extends Basis {
  readonly columns: readonly number[];
}

/** The equations for the points less `offset`, which is to be added to their solutions. `anchors` is 0 or `terms`. */
export function fitEquations<E>(
  K: Kernel<E>,
  fit: DifferentialFit<E>,
  anchors: number,
): { basis: Basis; offset: Span } {
  const { nodes, support, values, shape, terms, bound, progress } = fit;
  const exponents = exponentsOf(shape);
  const weights = exponents.map(([a, b]) => a * (terms - 1) + b * (terms - 2));
  const solve = (nodes: PointSet<E>, conditions: Conditions[], shifts: number[]): Basis =>
    basisOf(K, { nodes, conditions, shifts, xWeight: 1, bound, progress }, false);
  if (anchors === 0) {
    const basis = solve(nodes, differentialConditions(K, nodes.size, support, values, shape), weights);
    return { basis, offset: load(K, []) };
  }

  const [head, tail] = [support.slice(0, anchors), support.slice(anchors)].map((part) => ({
    nodes: new PointSet(part.map((i) => nodes.points[i])),
    values: load(
      K,
      part.map((i) => K.get(values + i)),
    ).at,
    all: [...part.keys()],
  }));
  const offset = head.nodes.interpolate(K, head.values);
  K.clear(head.values, anchors);
  K.subtract(tail.values, tail.values, tail.nodes.evaluate(K, offset), tail.nodes.size);
  const blocks = Array.from({ length: shape.listSize + 1 }, (_, t): Block => {
    const columns = [...exponents.keys()].filter((j) => exponents[j][0] + exponents[j][1] === t);
    const conditions = differentialConditions(K, anchors, head.all, head.values, shape, t);
    return {
      columns,
      ...solve(
        head.nodes,
        conditions,
        columns.map((j) => weights[j]),
      ),
    };
  }).filter(({ degrees }) => degrees.length > 0);

  const plain = differentialConditions(K, tail.nodes.size, tail.all, tail.values, shape);
  const rest = solve(
    tail.nodes,
    onBlocks(K, tail.nodes, plain, blocks),
    blocks.flatMap(({ degrees }) => degrees),
  );
  return { basis: timesBlocks(K, rest, blocks, exponents.length), offset };
}

/** The same conditions on combinations of the blocks' rows: at each node, every series is multiplied by an entry's. */
function onBlocks<E>(
  K: Kernel<E>,
  nodes: PointSet<E>,
  plain: readonly Conditions[],
  blocks: readonly Block[],
): Conditions[] {
  const { size } = nodes;
  const entries = blocks.flatMap(({ matrix, columns }, b) => {
    const first = blocks.slice(0, b).reduce((sum, block) => sum + block.matrix.rows, 0);
    return Array.from({ length: matrix.rows * matrix.columns }, (_, e) => {
      const [i, j] = [Math.floor(e / matrix.columns), e % matrix.columns];
      return { row: first + i, column: columns[j], polynomial: entryOf(K, matrix, i, j) };
    });
  });
  const rows = entries[entries.length - 1].row + 1;
  const conditions = plain.map((entry) => ({
    ...entry,
    taylor: Array.from({ length: entry.order }, () => K.zeros(rows * entry.width * size)),
  }));
  const term = K.allocate(size);
  const depth = Math.max(...plain.map(({ order }) => order));
  const expansions = taylorTables(
    K,
    nodes,
    entries.map(({ polynomial }) => polynomial),
    depth,
  );
  plain.forEach(({ order, width, taylor }, f) =>
    entries.forEach(({ row, column, polynomial }, e) => {
      for (let c = 0; c < width; c++) {
        for (let s = 0; s < taylor.length; s++) {
          const series = taylor[s] + (column * width + c) * size;
          if (K.valuation(series, size) === size) continue;
          for (let r = 0; r < Math.min(order - s, polynomial.length); r++) {
            const out = conditions[f].taylor[r + s] + (row * width + c) * size;
            K.pointwise(term, series, expansions[r] + e * size, size);
            K.add(out, out, term, size);
          }
        }
      }
    }),
  );
  K.release(term);
  return conditions;
}

/** The combinations of the blocks' rows, written out in all `columns`. */
function timesBlocks<E>(K: Kernel<E>, { matrix: P, degrees }: Basis, blocks: readonly Block[], columns: number): Basis {
  const { rows } = P;
  const length = P.length + Math.max(...blocks.map(({ matrix }) => matrix.length)) - 1;
  const at = K.zeros(rows * columns * length);
  let source = P.at;
  for (const { matrix: B, columns: places } of blocks) {
    const part = { at: K.allocate(rows * B.rows * P.length), rows, columns: B.rows, length: P.length };
    K.copyRows(part.at, B.rows * P.length, source, P.columns * P.length, rows, B.rows * P.length);
    source += B.rows * P.length;
    const C = multiplyMatrices(K, part, B);
    places.forEach((place, j) =>
      K.copyRows(at + place * length, columns * length, C.at + j * C.length, C.columns * C.length, rows, C.length),
    );
    K.release(part.at);
  }
  return { matrix: { at, rows, columns, length }, degrees };
}
