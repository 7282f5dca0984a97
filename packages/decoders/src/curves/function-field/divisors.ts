// The lattice of a divisor G: the functions f with div f + G >= 0, as a module over K[x] and one at infinity. Its reduced basis
// shows the Riemann-Roch space L(G). It is reached from the maximal order, one place and one unit at a time.
import type { Integer } from '@rs/field';
import { type Kernel, load, matrixOf, multiply, type PolynomialMatrix, type Span } from '@rs/field/kernel';
import { checkCurveWork } from '../limits.js';
import { asResidues, flattened } from './algebra.js';
import type { FunctionField } from './field.js';
import {
  baseLattice,
  conjugated,
  dimensionOf,
  flippedBack,
  keptWith,
  type Lattice,
  rebased,
  scaledBy,
  stepped,
  stepTo,
} from './lattices.js';
import { divided, type Fractions, lowestTerms, relations } from '../matrices.js';
import type { Prime } from './prime.js';

export type PrimeDivisor<E extends Integer> = ReadonlyMap<Prime<E>, number>;

/** The lattices with one more pole at a place each time, or with one more zero. Each is freed when the next is made. */
function* walk<E extends Integer>(
  K: Kernel<E>,
  lattice: Lattice,
  prime: Prime<E>,
  isUp: boolean,
): Generator<Lattice, never> {
  const p = load(K, prime.p);
  const n = lattice.degrees.length;
  const mark = K.mark();
  for (let M = rebased(K, prime.multiplier(K), lattice); ;) {
    // With b the multiplier, the larger lattice is L + (b / p) L, and the smaller one holds the f with (b / p) f in L.
    const rows: PolynomialMatrix = isUp ? divided(K, M, p).remainders : asResidues(relations(K, flattened(K, M, p)), n);
    const step = stepTo(K, lattice.degrees, rows, p, isUp);
    [lattice, M] = keptWith(K, mark, stepped(K, lattice, step), conjugated(K, M, step));
    yield lattice;
  }
}

function power<E>(K: Kernel<E>, p: Span, exponent: number): Span {
  if (exponent <= 0) return load(K, [K.scalars.one]);
  const half = power(K, p, exponent >> 1);
  return exponent & 1 ? multiply(K, multiply(K, half, half), p) : multiply(K, half, half);
}

/** Where a place is the only one above p, powers of p do most of the way. */
function route<E extends Integer>(
  K: Kernel<E>,
  rank: number,
  prime: Prime<E>,
  coefficient: number,
): [powers: number, steps: number] {
  const e = prime.ramification(K);
  const powers = e * prime.degree === rank * (prime.p.length - 1) ? Math.round(coefficient / e) : 0;
  return [powers, coefficient - e * powers];
}

function latticeOf<E extends Integer>(K: Kernel<E>, F: FunctionField<E>, divisor: PrimeDivisor<E>): Lattice {
  const { rank, degrees, genus } = F;
  const parts = [...divisor].map(([prime, coefficient]) => ({ prime, way: route(K, rank, prime, coefficient) }));
  const steps = parts.reduce((sum, { way }) => sum + Math.abs(way[1]), 0);
  const height = parts.reduce(
    (sum, { prime, way }) => sum + (Math.abs(way[0]) + Math.abs(way[1])) * (prime.p.length - 1),
    0,
  );
  const size = rank * rank * (height + (4 * genus) / rank + 1);
  checkCurveWork(
    (steps + 50 * parts.length) * (1e5 + 4 * size * (0.25 + K.costs.product)),
    'this divisor',
    'use smaller coefficients',
  );

  const through = (start: Lattice, isInfinite: boolean): Lattice =>
    parts.reduce((lattice, { prime, way: [powers, count] }) => {
      if (prime.isInfinite !== isInfinite) return lattice;
      const lattices = walk(K, lattice, prime, count > 0);
      for (let i = 0; i < Math.abs(count); i++) lattice = lattices.next().value;
      const p = load(K, prime.p);
      const { degrees: own, basis, inverse } = scaledBy(K, lattice, power(K, p, -powers), power(K, p, powers));
      return { degrees: own, basis: lowestTerms(K, basis), inverse: lowestTerms(K, inverse) };
    }, start);
  return through(flippedBack(K, through(baseLattice(K, degrees), true), degrees), false);
}

/** L(G) has the basis x^a f for a < count, over these functions f. */
export interface Space extends Fractions {
  readonly counts: readonly number[];
}

export function riemannRochSpace<E extends Integer>(
  K: Kernel<E>,
  F: FunctionField<E>,
  divisor: PrimeDivisor<E>,
): Space {
  const { degrees, basis } = latticeOf(K, F, divisor);
  const { at, columns, length } = basis.numerators;
  const used = [...degrees.keys()].filter((i) => degrees[i] <= 0).sort((i, j) => degrees[i] - degrees[j]);
  const rows = used.map((i) => ({ at: at + i * columns * length, length: columns * length }));
  const numerators = { at: matrixOf(K, used.length, 1, rows).at, rows: used.length, columns, length };
  return { numerators, denominator: basis.denominator, counts: used.map((i) => 1 - degrees[i]) };
}

/** The dimensions of L(P), L(2 P) and so on. */
export function* dimensionsAt<E extends Integer>(
  K: Kernel<E>,
  F: FunctionField<E>,
  prime: Prime<E>,
): Generator<number, void> {
  for (const lattice of walk(K, baseLattice(K, F.degrees), prime, true)) yield dimensionOf(lattice);
}
