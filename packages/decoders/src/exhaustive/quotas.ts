// The groups of positions in which `puncturing` looks for errors. Their quotas c are such that the c - 1 add up to one
// less than the errors, so some group holds its quota. Smaller groups cast fewer votes, but elect more false winners.
import { type Cost, totalCost } from '../costs/algebra.js';
import type { Costs } from '../costs/pricing.js';
import type { SearchPlan } from '../decoding/options.js';
import { binomial, type Groups, shares } from './covering.js';

export interface Group {
  readonly start: number;
  readonly end: number;
  readonly quota: number;
}

/** More parameters than this could never be searched, and larger quotas than g and this many never pay. */
const MOST_PARAMETERS = 40;
const MOST_VOTES_NEEDED = 12;

/** `count` groups alike. */
interface Kind extends Groups {
  readonly quota: number;
}

/** As many groups as have quotas of c or more, with sizes in proportion to one less than the quota. */
function kindsOf(size: number, errors: number, c: number): Kind[] {
  const spares = shares(errors - 1, Math.floor((errors - 1) / (c - 1)));
  const first = Math.round(size * ((spares[0].size * spares[0].count) / (errors - 1)));
  return spares.flatMap(({ size: spare, count }, i) =>
    shares(i === 0 ? first : size - first, count).map((groups) => ({ ...groups, quota: spare + 1 })),
  );
}

/** The groups that have room for their quota. */
export function* groupsIn({ kinds }: Pass): Generator<Group> {
  let end = 0;
  for (const { size, count, quota } of kinds) {
    for (let i = 0; i < count; i++) {
      end += size;
      if (size >= quota) yield { start: end - size, end, quota };
    }
  }
}

interface Pass extends Cost {
  readonly kinds: readonly Kind[];
  readonly steps: number;
}

/** The work of each part of a search among this many positions. */
function unitWork(
  { rates, product, pointwise }: Costs,
  size: number,
): Record<'node' | 'ballot' | 'vote' | 'winner' | 'entry', number> {
  const row = size * (pointwise + 2 * product);
  return {
    node: rates.puncturingNode + 2 * row,
    ballot: rates.puncturingBallot,
    vote: rates.puncturingVote + pointwise + product,
    winner: rates.puncturingWinner + size + row,
    entry: pointwise,
  };
}

/** The cheapest search for exactly this many errors, with g parameters. */
function passFor(costs: Costs, size: number, errors: number, g: number): Pass {
  const unit = unitWork(costs, size);
  let best: Pass = { kinds: [], steps: 1, work: g === 1 ? unit.node + size * 3 * unit.vote : Infinity, memory: 0 };
  for (let c = g; g > 1 && c <= Math.min(errors, g + MOST_VOTES_NEEDED); c++) {
    const kinds = kindsOf(size, errors, c);
    let [steps, work, memory] = [0, 0, 0];
    for (const { size: length, count, quota } of kinds) {
      const room = length - quota;
      if (room < 0) continue;
      // Assumed errors leave room for the rest of the quota, and all later positions of the group vote.
      const nodes = binomial(room + g - 1, g - 2);
      const ballots = binomial(room + g - 1, g - 1);
      const votes = binomial(room + g, g) + ballots * (quota - g);
      const winners = Math.min(votes, binomial(length, quota) / costs.order ** (quota - g));
      const table = length ** 2 / 2;
      steps += count * ballots;
      work +=
        count *
        (nodes * unit.node + ballots * unit.ballot + votes * unit.vote + winners * unit.winner + table * unit.entry);
      memory += count * 2 * table * costs.bytes;
    }
    if (work < best.work) best = { kinds, steps, work, memory };
  }
  return best;
}

/** The searches of one code, which are the same for most of its words. */
export class Quotas {
  private readonly passes = new Map<string, Pass>();

  /** A factor x in f1 or f2 adds `weight` to a locator's degree: 1, or 2 where x is the square of a position's element. */
  constructor(
    private readonly costs: Costs,
    readonly weight: number,
  ) {}

  /** The search for exactly this many errors among `size` positions, where the basis's degrees add up to `degreeSum`. */
  pass(size: number, errors: number, degreeSum: number): Pass {
    const key = `${size} ${errors} ${degreeSum}`;
    if (!this.passes.has(key)) {
      if (this.passes.size > 1024) this.passes.clear();
      this.passes.set(key, passFor(this.costs, size, errors, this.parameters(errors, degreeSum)));
    }
    return this.passes.get(key)!;
  }

  /** The searches for up to `radius` errors; undefined if they could never run. */
  plan(size: number, radius: number, degreeSum: number): (Cost & { readonly search: SearchPlan }) | undefined {
    const positions = this.parameters(radius, degreeSum) - 1;
    if (positions < 0 || positions >= Math.min(radius, MOST_PARAMETERS)) return undefined;
    let [steps, cost] = [0, { work: 0, memory: (2 * positions + 12) * size * this.costs.bytes }];
    for (let errors = radius; 2 * errors >= degreeSum; errors--) {
      const pass = this.pass(size, errors, degreeSum);
      [steps, cost] = [steps + pass.steps, totalCost(cost, pass)];
    }
    return { search: { method: 'puncturing', positions, steps }, ...cost };
  }

  /** g. With weight 2 the two degrees differ in parity. */
  private parameters(errors: number, degreeSum: number): number {
    return (2 * errors - degreeSum + 1) / this.weight;
  }
}
