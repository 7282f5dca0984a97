/**
 * The tilts of one decoder, fitted at ever quieter levels. The first rung is where failures are common, and each further one
 * starts from the last. The rungs follow from the decoder and the seed alone: asking for a quieter level only adds more.
 */
import { carried, depthOf, type Drawn, refitted, type Tilt, worthOf } from './tilt.js';

export interface Rung {
  readonly noise: number;
  readonly tilt: Tilt;
}

export type Ladder = readonly Rung[];

/** A channel at all its levels, for words of n positions. Its quietness is in decibels, and rises as the noise falls. */
export interface Slope {
  readonly n: number;
  massesAt(noise: number): readonly number[];
  quietnessOf(noise: number): number;
  noiseAt(quietness: number): number;
}

/** Words that are decoded only to fit a tilt. No two pilots of a ladder have the same name. */
export interface Pilot extends Rung {
  readonly name: string;
  readonly words: number;
}

/** It asks for pilots, and is given the failed words of each in their order. */
export type Fitting<T> = Generator<Pilot, T, Drawn[]>;

const SEARCH = { low: -20, high: 80, steps: 16, words: 40, fewest: 6, most: 24 };
/** A rung gets pilots until their failures are worth this many unweighted ones. */
const FIT = { words: 500, effective: 100, rounds: 5 };
/** Weights underflow past this depth, which is an error rate near 1e-280. */
const DEEPEST = 650;
const MOST_RUNGS = 24;

const untilted = (slope: Slope, noise: number): Tilt => slope.massesAt(noise).map(() => 0);
/** Few digits keep a stored ladder short. */
const rounded = (value: number): number => Number(value.toPrecision(6)) + 0;

function tiltFrom({ noise: from, tilt }: Rung, slope: Slope, noise: number): Tilt {
  return carried(tilt, slope.massesAt(from), slope.massesAt(noise));
}

const depthAt = ({ noise, tilt }: Rung, slope: Slope): number => depthOf(slope.massesAt(noise), tilt, slope.n);

/** A level at which about a third of the words fail, by bisection. */
function* start(slope: Slope): Fitting<Rung> {
  let { low, high } = SEARCH;
  for (let step = 1; ; step++) {
    const middle = (low + high) / 2;
    const noise = rounded(slope.noiseAt(middle));
    const rung = { noise, tilt: untilted(slope, noise) };
    const { length } = yield { ...rung, name: `search ${step}`, words: SEARCH.words };
    if (step === SEARCH.steps || (length >= SEARCH.fewest && length <= SEARCH.most)) return rung;
    if (length < SEARCH.fewest) high = middle;
    else low = middle;
  }
}

/** The level that is half as deep again. A longer step would magnify the errors of the last fit too much. */
function stepFrom(last: Rung, slope: Slope): Rung {
  const wanted = 1.5 * depthAt(last, slope) + 2;
  const at = (step: number): Rung => {
    const noise = rounded(slope.noiseAt(slope.quietnessOf(last.noise) + step));
    return { noise, tilt: tiltFrom(last, slope, noise) };
  };
  let step = 1e-3;
  while (step < 100 && depthAt(at(step), slope) < wanted) step *= 1.1;
  return at(step);
}

/** The rung that follows those of the ladder. */
export function* nextRung(ladder: Ladder, slope: Slope): Fitting<Rung> {
  const guess = ladder.length === 0 ? yield* start(slope) : stepFrom(ladder.at(-1)!, slope);
  const { noise } = guess;
  let { tilt } = guess;
  const failures: Drawn[] = [];
  for (let round = 0; round < FIT.rounds && worthOf(failures) < FIT.effective; round++) {
    failures.push(...(yield { noise, tilt, name: `rung ${ladder.length} round ${round}`, words: FIT.words }));
    tilt = failures.length > 0 ? refitted(slope.massesAt(noise), tilt, failures) : tilt.map((value) => 1.25 * value);
  }
  return { noise, tilt: tilt.map(rounded) };
}

/** Whether the ladder has all the rungs that it will ever use for this level. */
export function reaches(ladder: Ladder, slope: Slope, noise: number): boolean {
  const [last, quietness] = [ladder.at(-1), slope.quietnessOf(noise)];
  if (!last || quietness === Infinity) return quietness === Infinity;
  return slope.quietnessOf(last.noise) >= quietness || ladder.length >= MOST_RUNGS || depthAt(last, slope) > DEEPEST;
}

/** The tilt at a level that the ladder reaches, between those of the rungs on either side. Before the first there is none. */
export function tiltAt(ladder: Ladder, slope: Slope, noise: number): Tilt {
  const { quietnessOf } = slope;
  const next = ladder.findIndex((rung) => quietnessOf(rung.noise) >= quietnessOf(noise));
  if (next === 0 || quietnessOf(noise) === Infinity) return untilted(slope, noise);
  if (next < 0) return tiltFrom(ladder.at(-1)!, slope, noise);
  const rungs = ladder.slice(next - 1, next + 1);
  const [low, high] = rungs.map((rung) => quietnessOf(rung.noise));
  const share = (quietnessOf(noise) - low) / (high - low);
  const [noisier, quieter] = rungs.map((rung) => tiltFrom(rung, slope, noise));
  return noisier.map((value, b) => (1 - share) * value + share * quieter[b]);
}
