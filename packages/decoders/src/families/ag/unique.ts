// Decoding below half the order bound by the majority voting of Lee, Bras-Amoros and O'Sullivan (2014).
//
// The pairs (A, B) in R and M with A v + B = 0 at every position, v the received word, form a K[x]-module. Its Groebner
// basis, where A weighs s more than its order, is carried from a large s downwards. At each order s of the message, the
// basis votes on that coefficient, and the winner is taken off the word. As soon as one A v + B has too small an order to
// vanish at all correct positions, -B / A is the message: so only about genus many votes are held.
import type { Integer } from '@rs/field';
import { addMultiple, type Kernel, resized, scaled, type Span, trim } from '@rs/field/kernel';
import type { Pricing } from '../../costs/pricing.js';
import { rowsOf } from '../../curves/matrices.js';
import { functionsOf, monomial } from '../../curves/presentation/functions.js';
import { reduce } from '../../curves/presentation/ideals.js';
import type { Method } from '../../decoding/method.js';
import type { Found, Received } from '../../decoding/received.js';
import { basisOf } from '../../interpolation/engine.js';
import { prefersEngine } from '../../thresholds.js';
import { votingCost } from './costs.js';
import { problemOf } from './problem.js';
import { positionsLeft } from './re-encoding.js';
import type { AgStructure } from './structure.js';
import { VotingBasis } from './voting.js';

type Pairs = (readonly [A: Span, B: Span])[];

/** The basis at the order of the word's function h: the pairs y_j (1, -h), and (0, g) for g in the ideal of the positions. */
function firstBasis<E extends Integer>(
  K: Kernel<E>,
  { presentation }: AgStructure<E>,
  h: Span,
  ideal: readonly Span[],
): Pairs {
  const { ring, module } = presentation;
  const multiples = module.multiples(K, scaled(K, h, K.scalars.neg(K.scalars.one)));
  return [
    ...multiples.map((B, j) => [monomial(K, ring.orders.least[j]), B] as const),
    ...ideal.map((g) => [{ at: g.at, length: 0 }, g] as const),
  ];
}

/** The basis at the weight m, from the interpolation engine, for the word less an offset. Half a unit more for A settles ties. */
function basisAt<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  { word, erasures }: Received<E>,
  m: number,
): [Pairs, offset?: Span] {
  const { presentation, orders, fibres } = structure;
  const erased = new Set(erasures);
  const symbols = fibres.positions
    .filter((position) => !erased.has(position))
    .map((position) => ({ position, symbol: word[position], multiplicity: 1 }));
  const { problem, shortcut } = problemOf(K, structure, symbols, [0, m + 0.5], true);
  const { matrix, degrees } = basisOf(K, problem, false);
  const pairs = [...degrees.keys()]
    .sort((i, j) => (degrees[j] % 1) - (degrees[i] % 1))
    .map((i) => {
      const row = { at: rowsOf(matrix, i).at, rows: matrix.columns, step: matrix.length, precision: matrix.length };
      const { at, precision: length } = shortcut?.restore(row) ?? row;
      const Q = { at, rows: 2, columns: orders.rank, length };
      return [
        functionsOf(K, presentation.ring.orders, rowsOf(Q, 1))[0],
        functionsOf(K, orders, rowsOf(Q, 0))[0],
      ] as const;
    });
  return [pairs, shortcut?.offset];
}

/** The conditions that the engine would take, if it beats going down to the weight m step by step. */
function engineConditions<E extends Integer>(structure: AgStructure<E>, erasures: number): number | undefined {
  const { orders, n, m } = structure;
  const left = positionsLeft(structure, erasures);
  return prefersEngine(n - erasures + 2 * orders.genus - m, n, left) ? left : undefined;
}

/** A function, which is the one of order up to m within the radius if there is any. P plays no part. */
function votedFunction<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  received: Received<E>,
  m: number,
  radius: number,
): Span {
  const { word, erasures } = received;
  const { presentation, orders, fibres } = structure;
  const ideal = fibres.ideal(K, erasures);
  const h = fibres.leastFunction(K, word, erasures.length + fibres.stragglers > 0 ? ideal : undefined);
  if (h.length <= m + 1 || radius === 0) return h;

  const agreements = fibres.positions.length - erasures.length - radius;
  // By Riemann-Roch some A of order up to radius + genus vanishes at the errors.
  const last = Math.max(-1, agreements - radius - orders.genus - 1);
  const isLong = engineConditions(structure, erasures.length) !== undefined;
  const [pairs, offset] = isLong ? basisAt(K, structure, received, m) : [firstBasis(K, structure, h, ideal)];
  let s = isLong ? m : h.length - 1;
  const basis = new VotingBasis(K, presentation, pairs, m, [s, last]);
  while (s > last && basis.least().lengthA + s > agreements) basis.lower(s--);

  const [A, B] = basis.leastPair();
  const f = resized(K, offset ?? { at: h.at, length: 0 }, m + 1);
  reduce(K, B, presentation.module.multiplesBy(K, A), (c, i, j) => {
    const at = f.at + orders.rank * i + orders.least[j];
    K.set(at, K.scalars.sub(K.get(at), c));
  });
  return trim(K, f);
}

function decodeByVoting<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  received: Received<E>,
  radius: number,
): Found<E>[] {
  const { m, orders, presentation } = structure;
  const position = presentation.pole?.position;
  const erasures = received.erasures.filter((other) => other !== position);
  const run = (word: readonly E[], order: number, errors: number): Span =>
    votedFunction(K, structure, { word, erasures }, order, errors);
  const functions: Span[] = [];
  if (position === undefined || erasures.length < received.erasures.length || !orders.has(m)) {
    functions.push(run(received.word, m, radius));
  } else {
    // P is right, and then what is left has a smaller order; or else it is one of the errors.
    const offset = structure.through(K, received.word[position])!;
    functions.push(addMultiple(K, run(structure.less(K, received.word, offset), m - 1, radius), offset, K.scalars.one));
    if (radius > 0) functions.push(run(received.word, m, radius - 1));
  }
  received.observer?.stage?.('interpolation');
  return functions.flatMap((f) => structure.found(K, f));
}

export function agUniqueMethod<E extends Integer>(structure: AgStructure<E>, costsOf: Pricing): Method<E> {
  const { field, footprint, n, m, usesDesignedDistance } = structure;
  const costs = costsOf(field);
  const half = (distance: number, erasures: number): number => Math.floor((distance - erasures - 1) / 2);
  const designed = (erasures: number): number => half(n - m, erasures);
  const isDesigned = (usesDesignedDistance && costs.isNominal) || footprint.distanceBound() === n - m;
  return {
    algorithm: 'unique',
    boundName: isDesigned ? 'half the designed distance' : 'half the order bound',
    bound: isDesigned ? designed : (erasures) => half(footprint.distanceBound(), erasures),
    plan: ({ radius, erasures }) => ({
      ...votingCost(
        structure,
        costs,
        radius,
        erasures,
        costs.isNominal ? undefined : engineConditions(structure, erasures),
      ),
      run: (received) => field.withKernel((K) => decodeByVoting(K, structure, received, radius)),
    }),
  };
}
