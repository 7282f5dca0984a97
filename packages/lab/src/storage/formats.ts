/** Reading the files that the lab writes. Keys that it does not know are ignored, so that later versions can add some. */
import { z } from 'zod';
import { type Experiment, experimentSchema } from '../experiment/experiment.js';
import { readFrom } from '../experiment/modules.js';
import { readBytes } from '../input/files.js';
import { type Document, parseJson } from '../input/json.js';
import { LIMITS } from '../input/limits.js';
import { caption, expecting, integer, validate } from '../input/validation.js';
import type { Checkpoint } from '../records/checkpoint.js';
import { checkpointOf } from '../records/extension.js';
import { remembering, type Results } from '../records/results.js';
import { WEIGHED } from '../records/tally.js';
import { DECIMAL } from '../statistics/weights.js';

const format = z.literal(1, expecting('1, the only format that this version reads'));
/** Longer than a caption, since it spells out the field's order. */
const name = z.string(expecting('text')).regex(/^\P{Cc}+$/u, expecting('one line of text'));
const count = integer(0, Number.MAX_SAFE_INTEGER);
const amount = z.number(expecting('a number')).nonnegative(expecting('0 or more'));
const object = <T extends z.ZodRawShape>(shape: T): z.ZodObject<T> => z.object(shape, expecting('an object'));
const list = <T extends z.ZodType>(item: T): z.ZodArray<T> => z.array(item, expecting('a list'));
const seconds = z.record(z.string().regex(/^[a-z][\w-]*$/), amount, expecting('seconds by stage'));
const interval = z.tuple([amount, amount], expecting('an interval [low, high]'));
/** JSON has null for the NaN of a point without trials. */
const rate = amount.nullable().transform((value) => value ?? NaN);
const decimal = z.string(expecting('a sum as text')).regex(DECIMAL, expecting('a sum such as "125e-17"'));
const moments = z.tuple([decimal, decimal], expecting('two sums'));
const anyNumber = z.number(expecting('a number'));
const tilts = list(list(object({ noise: anyNumber, tilt: list(anyNumber) }))).optional();

/** Every weighted run has a ladder for each decoder, and no other run has any. */
const hasItsTilts = ({ experiment, tilts: own }: Pick<Checkpoint, 'experiment' | 'tilts'>): boolean =>
  own?.length === (experiment.sampling && experiment.decoders.length);

const counts = {
  trials: count,
  misses: count,
  frameErrors: count,
  miscorrections: count,
  undecided: count.optional(),
  mlErrors: count.optional(),
  symbolErrors: count,
  bitErrors: count,
  listSizes: z.record(z.string().regex(/^\d+$/), count, expecting('counts by list size')),
  failingTrials: list(count),
  weights: object(Object.fromEntries(WEIGHED.map((key) => [key, moments.optional()]))).optional(),
};

const segment = object({ end: count, tally: object({ ...counts, seconds }) });
const point = object({ stop: count, base: segment.optional(), segments: list(segment) });

const checkpointSchema = object({
  format,
  experiment: experimentSchema(),
  shard: object({ index: integer(1, LIMITS.shards), count: integer(1, LIMITS.shards) }),
  radii: list(count.nullable()).optional(),
  tilts,
  levels: list(object({ next: count, points: list(point) })),
}).refine(
  ({ experiment, shard, radii, tilts, levels }) =>
    hasItsTilts({ experiment, tilts }) &&
    (radii ?? experiment.decoders).length === experiment.decoders.length &&
    shard.index <= shard.count &&
    levels.length === experiment.channel.noise.length &&
    levels.every(({ points }) => points.length === experiment.decoders.length),
  'does not match its own experiment',
);

const resultsSchema = object({
  format,
  version: caption,
  experiment: experimentSchema(),
  code: object({ name, n: count, k: count, width: count.optional(), designedDistance: count }),
  decoders: list(
    object({
      label: caption,
      algorithm: caption,
      radius: count,
      multiplicity: count.optional(),
      listSize: count.optional(),
      derivativeDegree: count.optional(),
      complete: z.boolean(expecting('true or false')),
      work: amount,
      memory: amount,
      plan: object({ method: caption, positions: count, steps: amount }).optional(),
    }),
  ),
  tilts,
  points: list(
    object({
      decoder: count,
      noise: anyNumber,
      ...counts,
      missRate: rate,
      missInterval: interval,
      exactMissRate: amount.nullable(),
      frameErrorRate: rate,
      frameErrorInterval: interval,
      symbolErrorRate: rate,
      bitErrorRate: amount.nullable(),
      meanListSize: rate,
      mlErrorRate: amount.optional(),
      effectiveFailures: amount.optional(),
    }),
  ),
  timings: list(seconds),
  unfinished: z.undefined({ error: "marks a view of a run that had not ended; give that run's folder" }).optional(),
}).refine(
  ({ experiment, decoders, tilts, points, timings }) =>
    hasItsTilts({ experiment, tilts }) &&
    decoders.length === experiment.decoders.length &&
    points.length === decoders.length * experiment.channel.noise.length &&
    points.length === timings.length &&
    points.every(({ decoder, trials }) => decoder < decoders.length && trials > 0 === experiment.maxTrials > 0),
  'does not match its own experiment',
);

function stored<T extends { experiment: Experiment }>(schema: z.ZodType<T>, document: Document, subject: string): T {
  const value = validate(schema, document, subject);
  return { ...value, experiment: readFrom(document.folder, value.experiment) };
}

export const resultsIn = (document: Document): Results =>
  remembering(stored(resultsSchema, document, 'the file') as Results);

export const isCheckpoint = ({ value }: Document): boolean => 'levels' in Object(value);

/** The counts in a checkpoint or in results. */
export function checkpointIn(document: Document): Checkpoint {
  return isCheckpoint(document)
    ? stored(checkpointSchema, document, 'the checkpoint')
    : checkpointOf(resultsIn(document));
}

export function readCheckpoint(path: string): Checkpoint {
  return stored(checkpointSchema, parseJson(readBytes(path), path), 'the checkpoint');
}

/** The checked contents of a `results.json`. */
export function readResults(path: string): Results {
  return resultsIn(parseJson(readBytes(path), path));
}
