// Decoding below half the order bound by the majority voting of Lee, Bras-Amoros and O'Sullivan (2014).
//
// The pairs (A, B) in R and M with A v + B = 0 at every position, v the received word, form a K[x]-module. Its Groebner
// basis, where A weighs s more than its order, is carried from a large s downwards. At each order s of the message, the
// basis votes on that coefficient, and the winner is taken off the word. As soon as one A v + B has too small an order to
// vanish at all correct positions, A locates the errors and gives the rest: so only about genus many votes are held.
import type { Integer } from '@rs/field';
import { addMultiple, type Kernel, type Span, trim } from '@rs/field/kernel';
import type { Pricing } from '../../costs/pricing.js';
import { reduce } from '../../curves/presentation/ideals.js';
import type { Method } from '../../decoding/method.js';
import type { Found, Received } from '../../decoding/received.js';
import { votingCost } from './costs.js';
import type { AgStructure, StructuredAgCode } from './structure.js';
import { VotingBasis } from './voting.js';

/** A function, which is the one of order up to m within the radius if there is any. P plays no part. */
function votedFunction<E extends Integer>(
  K: Kernel<E>,
  structure: AgStructure<E>,
  { word, erasures }: Received<E>,
  m: number,
  radius: number,
): Span {
  const F = K.scalars;
  const { presentation, orders, fibres } = structure;
  const ideal = fibres.ideal(K, erasures);
  const h = fibres.leastFunction(K, word, ideal);
  if (h.length <= m + 1 || radius === 0) return h;

  const agreements = fibres.positions.length - erasures.length - radius;
  // By Riemann-Roch some A of order up to radius + genus vanishes at the errors.
  const last = Math.max(-1, agreements - radius - orders.genus - 1);
  const basis = new VotingBasis(K, presentation, ideal, h, last);
  const f = { at: K.zeros(m + 1), length: m + 1 };
  let s = h.length - 1;
  for (; s > last && basis.leastLocator().length + s > agreements; s--) {
    if (s <= m && orders.has(s)) K.set(f.at + s, basis.vote(s));
    basis.lower(s);
  }

  // A times the rest of the message has an order below the number of positions, so its values determine it.
  const A = basis.leastLocator();
  const factors = structure.ringFibres.evaluate(K, A);
  const values = structure.less(K, word, trim(K, f)).map((symbol, i) => F.mul(symbol, factors[i]));
  const product = fibres.leastFunction(K, values, ideal);
  if (product.length > A.length + Math.min(s, m)) return h;
  reduce(K, product, presentation.module.multiplesBy(K, A), (c, i, j) =>
    K.set(f.at + orders.rank * i + orders.least[j], c),
  );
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

export function agUniqueMethod<E extends Integer>({ structure }: StructuredAgCode<E>, costsOf: Pricing): Method<E> {
  const { field, footprint, n, m, usesDesignedDistance } = structure;
  const costs = costsOf(field);
  const half = (distance: number, erasures: number): number => Math.floor((distance - erasures - 1) / 2);
  const designed = (erasures: number): number => half(n - m, erasures);
  const isDesigned = (usesDesignedDistance && costs.isNominal) || footprint.distanceBound() === n - m;
  return {
    algorithm: 'unique',
    boundName: isDesigned ? 'half the designed distance' : 'half the order bound',
    bound: isDesigned ? designed : (erasures) => half(footprint.distanceBound(), erasures),
    johnson: usesDesignedDistance ? designed : undefined,
    plan: ({ radius, erasures }) => ({
      ...votingCost(structure, costs, radius, erasures),
      run: (received) => field.withKernel((K) => decodeByVoting(K, structure, received, radius)),
    }),
  };
}
