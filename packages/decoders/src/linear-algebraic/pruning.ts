// The codewords of an affine space that are within the radius of a word.
//
// Agreeing at a position is a linear system on the coordinates. Two codewords share fewer positions than one in the list
// shares with the word, so such a codeword meets a system that cuts the space. The search branches on the first of them.
import type { Integer } from '@rs/field';
import { type Address, type Kernel, load, reduceRows } from '@rs/field/kernel';
import { type CancelSignal, checkSignal } from '../decoding/observer.js';
import type { Found } from '../decoding/received.js';
import type { Space } from './solutions.js';
import type { Windows } from './windows.js';

export interface Ball {
  readonly word: Address;
  /** Those that are not erased. */
  readonly positions: readonly number[];
  readonly radius: number;
  readonly signal?: CancelSignal;
}

/** Equations in reduced row echelon form, which names a subspace. Each ends in its constant. */
type System<E> = readonly E[][];

/** Undefined if the equations have no solution. They are overwritten. */
function reduced<E>(K: Kernel<E>, at: Address, count: number, width: number): System<E> | undefined {
  const pivots = reduceRows(K, at, count, width);
  if (pivots.includes(width - 1)) return undefined;
  const rows = [...pivots.keys()].filter((i) => pivots[i] >= 0).sort((i, j) => pivots[i] - pivots[j]);
  return rows.map((i) => {
    const row = at + i * width;
    K.scale(row, row, K.scalars.inv(K.get(row + pivots[i])), width);
    return K.read(row, width);
  });
}

export function pruned<E extends Integer>(K: Kernel<E>, code: Windows<E>, space: Space, ball: Ball): Found<E>[] {
  const { n, k, width } = code;
  const { dimension } = space;
  const { word, positions, radius } = ball;
  const [length, rows] = [n * width, dimension + 1];
  // The codewords of the directions, and that of the point less the word.
  const errors = K.allocate(rows * length);
  for (let j = 0; j < rows; j++) {
    const codeword = code.encode(K, { at: space.at + j * k, length: k });
    K.copy(errors + j * length, codeword, length);
    K.release(codeword);
  }
  K.subtract(errors + dimension * length, errors + dimension * length, word, length);

  const found: Found<E>[] = [];
  const test = (point: System<E>): void => {
    const weights = load(K, [...point.map((row) => K.scalars.neg(row[dimension])), K.scalars.one]).at;
    const [error, message] = [K.zeros(length), K.zeros(k)];
    K.addProduct(error, 0, weights, 0, errors, length, 1, rows, length);
    if (positions.filter((i) => K.valuation(error + i * width, width) < width).length <= radius) {
      K.add(error, error, word, length);
      K.addProduct(message, 0, weights, 0, space.at, k, 1, rows, k);
      found.push({ codeword: K.read(error, length), message: K.read(message, k) });
    }
    K.release(weights);
  };

  const scratch = K.allocate(Math.max(width, 2 * dimension) * rows);
  const seen = new Set<string>();
  /** Finds the codewords of a subspace that meet `needed` of the systems. Earlier branches found any others in it. */
  const visit = (subspace: System<E>, systems: readonly System<E>[], needed: number): void => {
    if (seen.size === seen.add(String(subspace)).size) return;
    if (subspace.length === dimension) return test(subspace);
    checkSignal(ball.signal);
    const cuts: System<E>[] = [];
    for (const system of systems) {
      K.write(scratch, [...subspace, ...system].flat());
      const both = reduced(K, scratch, subspace.length + system.length, rows);
      if (both?.length === subspace.length) needed--;
      else if (both) cuts.push(both);
    }
    for (let i = 0; i + needed <= cuts.length; i++) visit(cuts[i], cuts.slice(i + 1), needed - 1);
  };
  const systems = (dimension === 0 ? [] : positions).flatMap((i) => {
    K.transpose(scratch, rows, errors + i * width, length, rows, width);
    const system = reduced(K, scratch, width, rows);
    return system ? [system] : [];
  });
  visit([], systems, positions.length - radius);
  return found;
}
