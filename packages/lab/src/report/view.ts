/** One run or several, as the curves of one report. */
import { describeChannel } from '../experiment/channel.js';
import { decodesSoftly, isModule } from '../experiment/decoder.js';
import { LIMITS, pastLimit } from '../input/limits.js';
import { listed, quoted } from '../input/messages.js';
import type { ReferenceCurve } from '../input/references/curves.js';
import { caption } from '../input/validation.js';
import type { Point, Results } from '../records/results.js';
import type { Seconds } from '../records/tally.js';
import { effectiveCount, TRUSTED } from '../statistics/weights.js';
import { counted } from './quantities.js';

/** The options of `writeReport`. */
export interface ReportOptions {
  /** Default: that of the experiment or, for several runs, their channel. */
  readonly title?: string;
  /** Names for the curves, in order: each run's decoders, then the references. An empty one keeps the usual name. */
  readonly labels?: readonly string[];
  /** Curves from elsewhere, such as those of `parseCurves`. */
  readonly references?: readonly ReferenceCurve[];
  /** The foot of the logarithmic figures of error rates. Default: as deep as any curve goes, the exact ones included. */
  readonly lowestRate?: number;
}

/** One decoder of one run. */
export interface Curve {
  readonly run: Results;
  readonly decoder: number;
  /** What tells its run from the others; undefined if there is one run. */
  readonly origin?: string;
  readonly name: string;
  /** What tables call it, and what figures do. Both end in an asterisk if it is incomplete. */
  readonly label: string;
  readonly legend: string;
  /** A module's radius and a soft decoder's play no part. */
  readonly kind: 'hard' | 'soft' | 'module';
  readonly rows: readonly { readonly point: Point; readonly seconds: Seconds }[];
}

export interface View {
  readonly runs: readonly Results[];
  readonly curves: readonly Curve[];
  readonly references: readonly ReferenceCurve[];
  readonly title: string;
  /** What the noise levels measure. */
  readonly axis: string;
  /** Whether the runs have no trials, and so only exact rates. */
  readonly isExact: boolean;
  readonly lowestRate?: number;
  /** What a reader of any table or figure must know. */
  readonly notes: readonly string[];
}

const channelOf = ({ experiment }: Results): string => describeChannel(experiment.channel).name;
const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

const isWeighted = ({ experiment }: Results): boolean => !!experiment.sampling && experiment.maxTrials > 0;

/** Whether a weighted estimate rests on too few words for its interval to be trusted. */
export const isDoubtful = ({ weights }: Point, events: 'frameErrors' | 'misses' = 'frameErrors'): boolean =>
  weights !== undefined && effectiveCount(weights[events]) < TRUSTED;

export const headingOf = (run: Results): string => `${run.code.name}, ${channelOf(run)}`;

/** Only its author knows what a module's noise measures, so it goes with any other. */
function axisOf(runs: readonly Results[]): string {
  const known = runs.filter(({ experiment }) => experiment.channel.type !== 'module');
  const width = Math.max(...runs.map(({ code }) => code.width ?? 1));
  const axes = distinct(
    (known.length > 0 ? known : runs).map(({ experiment }) => describeChannel(experiment.channel, width).noise),
  );
  if (axes.length === 1) return axes[0];
  throw new RangeError(
    `these runs share no axis, as their noise is ${listed(axes.map(quoted), 'and')}; report them apart`,
  );
}

const areGaussian = (runs: readonly Results[]): boolean =>
  runs.every(({ experiment }) => experiment.channel.type === 'awgn');

function titleOf(runs: readonly Results[]): string {
  if (runs.length === 1) return runs[0].experiment.title ?? headingOf(runs[0]);
  const [channel, other] = distinct(runs.map(channelOf));
  return `${runs.length} runs${other === undefined ? `, ${channel}` : areGaussian(runs) ? ' over AWGN' : ''}`;
}

/** The code; the channel too if they differ; and the seed or the place of runs that would still name a curve alike. */
function originsOf(runs: readonly Results[]): string[] {
  const isMixed = distinct(runs.map(channelOf)).length > 1;
  const isGaussian = areGaussian(runs);
  const names = runs.map((run) =>
    isMixed ? headingOf(run).replace(isGaussian ? ' over AWGN' : '', '') : run.code.name,
  );
  return runs.map((run, r) => {
    const shares = ({ decoders }: Results): boolean =>
      decoders.some(({ label }) => run.decoders.some((own) => own.label === label));
    const twins = runs.filter(
      (other, i) => i !== r && names[i] === names[r] && isWeighted(other) === isWeighted(run) && shares(other),
    );
    if (twins.length === 0) return names[r];
    const { seed } = run.experiment;
    return `${names[r]}, ${twins.some(({ experiment }) => experiment.seed === seed) ? `run ${r + 1}` : `seed ${seed}`}`;
  });
}

/** `mark` follows its label. */
function curveOf(run: Results, decoder: number, mark: string, origin?: string, given?: string): Curve {
  const { experiment, points, timings } = run;
  const parameters = run.decoders[decoder];
  const kind = isModule(experiment.decoders[decoder])
    ? 'module'
    : decodesSoftly(parameters, experiment.channel)
      ? 'soft'
      : 'hard';
  const name = given || parameters.label;
  const label = `${name}${mark}${kind === 'hard' && !parameters.complete ? ' *' : ''}`;
  const rows = points.flatMap((point, i) => (point.decoder === decoder ? [{ point, seconds: timings[i] }] : []));
  return { run, decoder, origin, name, label, legend: origin && !given ? `${origin}: ${label}` : label, kind, rows };
}

/** Such as `3 of 10 points have ended`. */
export function standingOf(runs: readonly Results[]): string {
  const total = runs.reduce(
    (sum, { experiment, decoders }) => sum + decoders.length * experiment.channel.noise.length,
    0,
  );
  const ended = runs.flatMap(({ points }) => points).filter(({ unfinished }) => !unfinished).length;
  return `${ended} of ${counted(total, 'point')} ${ended === 1 ? 'has' : 'have'} ended`;
}

function notesOn(runs: readonly Results[], curves: readonly Curve[]): string[] {
  const undecided = runs.flatMap(({ points }) => points).reduce((sum, point) => sum + (point.undecided ?? 0), 0);
  const blank = curves.filter(({ rows }) =>
    rows.some(({ point }) => point.trials === 0 && point.exactMissRate === null),
  );
  return [
    runs.some(isWeighted) &&
      `${runs.every(isWeighted) ? 'All points are weighted' : 'Weighted'}: importance sampling estimates their rates for the true channel.`,
    blank.length > 0 && `No trials, and no exact rate: ${blank.map(({ legend }) => legend).join('; ')}.`,
    runs.some(({ unfinished }) => unfinished) && `Unfinished: ${standingOf(runs)}.`,
    curves.some(({ kind, run, decoder }) => kind === 'hard' && !run.decoders[decoder].complete) &&
      '* possibly incomplete: run past the radius that its (s, l) guarantees',
    undecided > 0 && `Misses and frame errors include ${counted(undecided, 'undecided word')}.`,
  ].filter((note) => note !== false);
}

export function viewOf(results: Results | readonly Results[], options: ReportOptions = {}): View {
  const runs = [results].flat();
  const { title, labels = [], references = [], lowestRate } = options;
  if (runs.length === 0) throw new RangeError('a report needs at least one run');
  const count = runs.reduce((sum, { decoders }) => sum + decoders.length, references.length);
  if (count > LIMITS.curves) throw pastLimit(`the number of curves, ${count},`, LIMITS.curves);
  if (labels.length > count) throw new RangeError(`there are ${labels.length} labels for ${counted(count, 'curve')}`);
  const wrong = [title, ...labels].find((text) => text && !caption.safeParse(text).success);
  if (wrong) throw new RangeError(`${quoted(String(wrong))} must be one line of up to 200 characters`);
  if (lowestRate !== undefined && !(lowestRate >= 1e-300 && lowestRate < 1))
    throw new RangeError(`the lowest rate must be from 1e-300 to below 1, but is ${lowestRate}`);

  const markOf = (run: Results): string => (isWeighted(run) && !runs.every(isWeighted) ? ' (weighted)' : '');
  const origins = runs.length > 1 ? originsOf(runs) : [];
  const left = [...labels];
  const curves = runs.flatMap((run, r) =>
    run.decoders.map((_, d) => curveOf(run, d, markOf(run), origins[r], left.shift())),
  );
  return {
    runs,
    curves,
    references: references.map((curve) => ({ ...curve, label: left.shift() || curve.label })),
    title: `${runs.some(({ unfinished }) => unfinished) ? 'Unfinished: ' : ''}${title || titleOf(runs)}`,
    axis: axisOf(runs),
    isExact: runs.every(({ experiment }) => experiment.maxTrials === 0),
    lowestRate,
    notes: notesOn(runs, curves),
  };
}
