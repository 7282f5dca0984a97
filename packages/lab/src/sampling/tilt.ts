/**
 * Importance sampling on the bins of a channel. Where bin b has the true mass p_b, each position draws its bin with the mass
 * q_b instead, and its noise from the true law within that bin. A word weighs the product of p_b / q_b over its positions, and
 * the mean weight of the words that a decoder fails on is an unbiased estimate of its error rate.
 */
import type { Integer } from '@rs/field';
import type { Random } from '../channels/random.js';
import type { Bins, Received } from '../channels/types.js';

/** ln(q_b / p_b) for each bin, up to a common term. It never rises from one bin to the next. */
export type Tilt = readonly number[];

/** What a fit needs to know of a word. */
export interface Drawn {
  /** The number of its positions in each bin. */
  readonly counts: readonly number[];
  readonly logWeight: number;
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const mean = (masses: readonly number[], values: readonly number[]): number =>
  sum(masses.map((mass, b) => mass * values[b]));

/** The masses q, and the logarithms of q_b / p_b. */
function tilted(p: readonly number[], tilt: Tilt): { q: number[]; logRatios: number[] } {
  if (tilt.length !== p.length)
    throw new RangeError(`a stored tilt has ${tilt.length} bins, but the channel has ${p.length}`);
  const logs = p.map((mass, b) => Math.log(mass) + tilt[b]);
  const largest = Math.max(...logs);
  const logTotal = largest + Math.log(sum(logs.map((log) => Math.exp(log - largest))));
  return { q: logs.map((log) => Math.exp(log - logTotal)), logRatios: tilt.map((value) => value - logTotal) };
}

/** The words of n positions from a tilted channel. */
export function tiltedChannel(
  { masses, transmit }: Bins,
  tilt: Tilt,
  n: number,
): (codeword: readonly Integer[], random: Random) => { received: Received; drawn: Drawn } {
  const { q, logRatios } = tilted(masses, tilt);
  // The likeliest bins are tried first, and the likeliest of all takes what rounding leaves over.
  const order = [...q.keys()].sort((a, b) => q[b] - q[a]);
  return (codeword, random) => {
    const counts = q.map(() => 0);
    const bins = new Uint8Array(n);
    for (let i = 0; i < n; i++) {
      let rank = 0;
      for (let left = random.fraction(); rank < order.length && (left -= q[order[rank]]) >= 0;) rank++;
      counts[(bins[i] = order[rank % order.length])]++;
    }
    return { received: transmit(codeword, bins, random), drawn: { counts, logWeight: -mean(counts, logRatios) } };
  };
}

/** The divergence of a tilted word from a true one. For a fitted tilt it is near minus the logarithm of the error rate. */
export function depthOf(p: readonly number[], tilt: Tilt, n: number): number {
  const { q, logRatios } = tilted(p, tilt);
  return n * mean(q, logRatios);
}

const LARGEST_POWER = 1024;

/**
 * A tilt for the masses `from`, carried over to those of another noise level. It is scaled so that its own mean over the drawn
 * bins stays the same. For a hard decoder, that keeps the expected number of wrong positions.
 */
export function carried(tilt: Tilt, from: readonly number[], to: readonly number[]): Tilt {
  const scaled = (power: number): Tilt => tilt.map((value) => power * value);
  const wanted = mean(tilted(from, tilt).q, tilt);
  let [low, high] = [0, LARGEST_POWER];
  for (let step = 0; step < 36; step++) {
    const middle = (low + high) / 2;
    if (mean(tilted(to, scaled(middle)).q, tilt) < wanted) low = middle;
    else high = middle;
  }
  return scaled(low);
}

/** The nearest tilt that never rises. Neighbours that break the order are pooled, and so are bins of no mass. */
function monotone(p: readonly number[], q: readonly number[]): Tilt {
  const pools: { p: number; q: number; size: number }[] = [];
  p.forEach((mass, b) => {
    let pool = { p: mass, q: q[b], size: 1 };
    for (let last = pools.at(-1); last && last.q * pool.p <= pool.q * last.p; last = pools.at(-1)) {
      pool = { p: pool.p + last.p, q: pool.q + last.q, size: pool.size + last.size };
      pools.pop();
    }
    pools.push(pool);
  });
  return pools.flatMap((pool) => new Array<number>(pool.size).fill(Math.log(Math.max(pool.q, 1e-300) / pool.p)));
}

/** The weights of some words, relative to the heaviest. They are capped, so that no single word decides a fit. */
function cappedWeights(words: readonly Drawn[]): number[] {
  const heaviest = Math.max(...words.map(({ logWeight }) => logWeight));
  const weights = words.map(({ logWeight }) => Math.exp(logWeight - heaviest));
  const cap = (2 * sum(weights)) / Math.sqrt(words.length);
  return weights.map((weight) => Math.min(weight, cap));
}

/** The number of unweighted words that these are worth in a fit. */
export function worthOf(words: readonly Drawn[]): number {
  const weights = cappedWeights(words);
  return words.length && sum(weights) ** 2 / mean(weights, weights);
}

/** The old tilt counts as much as this many failures, and as this many positions in each bin. */
const INERTIA = 10;

/**
 * One step of Rubinstein's cross-entropy method: each q_b moves towards the weighted share of bin b in some failed words. A bin
 * that few of them could have had stays as it is. It may matter at a deeper level, and once dropped it would never be seen again.
 */
export function refitted(p: readonly number[], tilt: Tilt, failures: readonly Drawn[]): Tilt {
  const [weights, effective] = [cappedWeights(failures), worthOf(failures)];
  const n = sum(failures[0].counts);
  const q = tilted(p, tilt).q.map((old, b) => {
    const share = sum(failures.map(({ counts }, i) => weights[i] * counts[b])) / (n * sum(weights));
    return old + (share - old) / (1 + INERTIA / effective + INERTIA / (effective * n * old));
  });
  const total = sum(q);
  return monotone(
    p,
    q.map((mass) => mass / total),
  );
}
