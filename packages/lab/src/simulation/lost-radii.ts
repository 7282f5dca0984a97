/**
 * The radii of checkpoints that do not record them. They are from the first release, where a default radius that
 * the limits held down may not have been today's. The stored trials can be drawn again, and their counts tell which it was.
 */
import { decodingParameters } from '@rs/decoders';
import { defaultRadiusOf, differences } from '@rs/decoders/internal';
import { erasuresOf } from '../experiment/channel.js';
import { decodesSoftly } from '../experiment/decoder.js';
import { areEqual, areSame } from '../experiment/differences.js';
import { nextTrial, type Shard } from '../records/blocks.js';
import type { Radii } from '../records/checkpoint.js';
import { addTally, emptyTally, KEPT_FAILURES, type Tally } from '../records/tally.js';
import type { Work } from '../storage/folder-files.js';
import { firstRadii } from './first-radii.js';
import { optionsOf, withLimits } from './receivers.js';
import { Setup } from './setup.js';
import { runTask } from './task.js';

/** The least and the most symbols that are drawn again for one decoder. */
const [LEAST_DRAWN, MOST_DRAWN] = [1e5, 1e8];
/** The most estimated work that is spent on decoding them. */
const MOST_WORK = 3e10;

/** The stored counts of some trials at one noise level. */
interface Stretch {
  readonly level: number;
  readonly tally: Tally;
  trials(): Iterable<number>;
}

function* trialsBetween(shard: Shard, start: number, end: number): Generator<number> {
  for (let trial = nextTrial(shard, start); trial < end; trial = nextTrial(shard, trial + 1)) yield trial;
}

/** The shortest first. */
function stretchesOf(run: readonly Work[], d: number): Stretch[] {
  const stretches = run.flatMap(({ shard, levels }) =>
    levels.flatMap(({ points }, level) =>
      points[d].segments.map(({ end, tally }, i, segments) => ({
        level,
        tally,
        trials: () => trialsBetween(shard, segments[i - 1]?.end ?? 0, end),
      })),
    ),
  );
  return stretches.sort((a, b) => a.tally.trials - b.tally.trials);
}

/**
 * The radii that fit the stored misses, since a complete decoder misses exactly when the errors outnumber its radius. It
 * stops early once at most one of the `likely` ones is left.
 */
function fittingMisses(setup: Setup, stretches: readonly Stretch[], likely: readonly number[]): number[] {
  const { n, width } = setup.code;
  let radii = Array.from({ length: n + 1 }, (_, radius) => radius);
  let drawn = 0;
  const errorsIn = (level: number, trial: number): number => {
    const { codeword, received } = setup.transmit(level, trial);
    drawn += n;
    return differences(codeword, received.word, width, received.erasures).length;
  };
  const isDone = (): boolean =>
    drawn > MOST_DRAWN ||
    (drawn > LEAST_DRAWN && likely.filter((radius) => radius >= radii[0] && radius <= radii.at(-1)!).length < 2);

  for (const { level, tally, trials } of stretches) {
    const { misses, frameErrors, failingTrials } = tally;
    for (const trial of misses === frameErrors ? failingTrials : []) {
      if (isDone()) return radii;
      const errors = errorsIn(level, trial);
      radii = radii.filter((radius) => radius < errors);
    }
    const listedUpTo = failingTrials[KEPT_FAILURES - 1] ?? Infinity;
    const missed = new Uint32Array(n + 1);
    let seen = 0;
    for (const trial of trials()) {
      if (isDone()) return radii;
      const errors = errorsIn(level, trial);
      const wasDecoded = trial < listedUpTo && !failingTrials.includes(trial);
      seen++;
      radii = radii.filter((radius) => {
        if (errors > radius && (wasDecoded || ++missed[radius] > misses)) return false;
        return seen - missed[radius] <= tally.trials - misses;
      });
    }
  }
  return radii;
}

/** Decodes the trials again, since a radius shows in the sizes of the lists even where it misses no word. */
function fittingLists(setup: Setup, d: number, stretches: readonly Stretch[], radii: number[]): number[] {
  const { code, experiment } = setup;
  const quotas = experiment.decoders.map((_, i) => (i === d ? Infinity : 0));
  const options = {
    ...withLimits(optionsOf(experiment.decoders[d]), Infinity),
    erasures: erasuresOf(experiment.channel),
  };
  let left = MOST_WORK;
  for (const { level, tally, trials } of stretches) {
    if (radii.length < 2) break;
    for (const radius of radii) left -= tally.trials * decodingParameters(code, { ...options, radius }).work;
    if (left < 0) break;
    radii = radii.filter((radius) => {
      setup.keepRadii(quotas.map((quota) => (quota ? radius : null)));
      const again = emptyTally();
      for (const start of trials())
        addTally(again, runTask(setup, { level, start, end: start + 1, quotas }).segments[d][0].tally);
      return areEqual({ ...again, seconds: 0, mlErrors: 0 }, { ...tally, seconds: 0, mlErrors: 0 });
    });
  }
  return radii;
}

/** The radii that decoder d may have had in a run. There is one if it can be told, which is null where it plays no part. */
function radiiOf(setup: Setup, run: readonly Work[], d: number, stated: number | null = null): (number | null)[] {
  const { code, experiment } = setup;
  const [options, erasures] = [optionsOf(experiment.decoders[d]), erasuresOf(experiment.channel)];
  if (decodesSoftly(options, experiment.channel)) return [null];
  if (options.radius !== undefined) return [options.radius];
  const stretches = stretchesOf(run, d);
  const today = defaultRadiusOf(code, options, erasures);
  if (stretches.length === 0) return [stated ?? (today < 0 ? null : today)];

  const likely = firstRadii(code, options, erasures);
  const fitting = fittingMisses(setup, stretches, likely);
  const both = likely.filter((radius) => fitting.includes(radius));
  const told = both.length > 0 ? fittingLists(setup, d, stretches, both) : fitting;
  return told.length > 0 ? told : [0, code.n];
}

/** `run` has the files of one experiment that lack radii, and `stated` are those of any other of its files. */
function recovered(run: readonly Work[], stated: Radii | undefined, onDoubt: (problem: string) => void): Radii {
  const [{ experiment, path }] = run;
  const setup = new Setup(experiment);
  const candidates = experiment.decoders.map((_, d) => radiiOf(setup, run, d, stated?.[d]));
  const d = candidates.findIndex(({ length }) => length > 1);
  if (d >= 0) {
    const radii = candidates.map((own) => (own.length > 1 ? 'R' : String(own[0])));
    onDoubt(
      `${path} does not record the radius of decoders[${d}], and its counts cannot tell it among ${candidates[d][0]} to ` +
        `${candidates[d].at(-1)}; the release that wrote it prints the radius R. To state it, add "radii": [${radii.join(', ')}] ` +
        `beside "levels" in that file${run.length > 1 ? ' and in its other shards' : ''}`,
    );
  }
  return candidates.map((own) => (own.length > 1 ? null : own[0]));
}

function refuse(problem: string): never {
  throw new Error(problem);
}

/** The same works, each with its radii. Where one cannot be told this throws or, given `onDoubt`, leaves it to today's default. */
export function withRadii(works: readonly Work[], onDoubt: (problem: string) => void = refuse): Work[] {
  const found = new Map<Work, Radii>();
  for (const work of works) {
    if (work.radii || found.has(work)) continue;
    const same = works.filter(({ experiment }) => areSame(experiment, work.experiment));
    const run = same.filter(({ radii }) => !radii);
    const radii = recovered(run, same.find((other) => other.radii)?.radii, onDoubt);
    for (const one of run) found.set(one, radii);
  }
  return works.map((work) => (work.radii ? work : { ...work, radii: found.get(work) }));
}
