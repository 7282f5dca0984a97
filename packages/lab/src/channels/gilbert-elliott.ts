/**
 * The channel of Gilbert (1960) and Elliott (1963): a chain of a good and a bad state runs along the word, and each state has
 * its own error probability. Every word starts from the chain's stationary law, so words are independent.
 */
import type { Code } from '@rs/decoders';
import type { BuiltInChannel, Channel } from './types.js';
import { unitOf } from './units.js';

type Settings = Omit<Extract<BuiltInChannel, { type: 'gilbert-elliott' }>, 'type'>;

export const chainSettings = ({
  burstLength = 10,
  good = 0,
  bad = 0.5,
  unit = 'symbol',
}: Settings): Required<Settings> => ({
  burstLength,
  good,
  bad,
  unit,
});

/** Entry 0 is of the good state, and entry 1 of the bad one. */
type ByState = readonly [number, number];

interface Chain {
  readonly start: ByState;
  readonly error: ByState;
  /** The probability that the next unit is in the other state. */
  readonly leave: ByState;
}

/** The most positions times errors for which the exact miss rate is summed. */
const LARGEST_TABLE = 2 ** 28;

function chainOf(mean: number, { burstLength, good, bad }: Required<Settings>): Chain {
  if (good >= bad) throw new RangeError(`good, ${good}, must be less than bad, ${bad}: both are error probabilities`);
  // A stay in the good state lasts at least one unit.
  const most = good + ((bad - good) * burstLength) / (burstLength + 1);
  if (mean < good || mean > most) {
    throw new RangeError(
      `with good ${good}, bad ${bad} and burstLength ${burstLength}, the mean error probability must be from ${good} to ` +
        `${Number(most.toPrecision(6))}, but is ${mean}`,
    );
  }
  const share = (mean - good) / (bad - good);
  const enter = Math.min(1, share / (1 - share) / burstLength);
  return { start: [1 - share, share], error: [good, bad], leave: [enter, 1 / burstLength] };
}

/** From one state, the probabilities that a position of these units is right or wrong and that each state follows it. */
function acrossPosition({ error, leave }: Chain, state: number, units: number): { right: ByState; wrong: ByState } {
  const moved = ([a, b]: readonly number[]): ByState => [
    a * (1 - leave[0]) + b * leave[1],
    a * leave[0] + b * (1 - leave[1]),
  ];
  let [right, wrong]: ByState[] = [
    [1 - state, state],
    [0, 0],
  ];
  for (let unit = 0; unit < units; unit++) {
    wrong = moved(wrong.map((mass, s) => mass + right[s] * error[s]));
    right = moved(right.map((mass, s) => mass * (1 - error[s])));
  }
  return { right, wrong };
}

/** It only adds probabilities, so it is as accurate for the smallest tails as for any. */
function chainTail(chain: Chain, n: number, units: number, radius: number): number {
  const [fromGood, fromBad] = [0, 1].map((state) => acrossPosition(chain, state, units));
  // The probability of each number of errors so far, with each state next.
  const [good, bad] = chain.start.map((mass) => new Float64Array(radius + 1).fill(mass, 0, 1));
  let tail = 0;
  for (let i = 0; i < n; i++) {
    tail +=
      good[radius] * (fromGood.wrong[0] + fromGood.wrong[1]) + bad[radius] * (fromBad.wrong[0] + fromBad.wrong[1]);
    for (let e = Math.min(radius, i + 1); e >= 0; e--) {
      const [g, b, gLess, bLess] = [good[e], bad[e], e ? good[e - 1] : 0, e ? bad[e - 1] : 0];
      good[e] = g * fromGood.right[0] + b * fromBad.right[0] + gLess * fromGood.wrong[0] + bLess * fromBad.wrong[0];
      bad[e] = g * fromGood.right[1] + b * fromBad.right[1] + gLess * fromGood.wrong[1] + bLess * fromBad.wrong[1];
    }
  }
  return Math.min(1, tail);
}

/** `mean` is the probability that a unit is wrong. */
export function gilbertElliottChannel(code: Code, mean: number, given: Settings): Channel {
  const settings = chainSettings(given);
  const chain = chainOf(mean, settings);
  const { perPosition, damage } = unitOf(code, settings.unit);
  return {
    transmit(codeword, random) {
      const word = codeword.slice();
      for (let at = 0, state = +random.chance(chain.start[1]); at < code.n * perPosition; at++) {
        if (random.chance(chain.error[state])) damage(word, at, random);
        if (random.chance(chain.leave[state])) state = 1 - state;
      }
      return { word, erasures: [] };
    },
    tail: (radius) => (code.n * radius > LARGEST_TABLE ? undefined : chainTail(chain, code.n, perPosition, radius)),
  };
}
