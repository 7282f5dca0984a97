/** The schema of an experiment, and when two experiments are the same. */
import { z } from 'zod';
import { codeSchema } from '../input/code-schema.js';
import { type Document, documentOf, parseJson } from '../input/json.js';
import { LIMITS } from '../input/limits.js';
import { parseRanges } from '../input/numbers.js';
import { parseDecoder } from '../input/shorthand.js';
import { expecting, expectingType, integer, listOf, oneOf, orText, record, validate } from '../input/validation.js';
import type { Experiment, ExperimentInput } from './types.js';

const ALGORITHMS = ['auto', 'unique', 'guruswami-sudan', 'wu', 'koetter-vardy', 'exhaustive'] as const;

const textLine = expecting('one line of text, up to the limit of 200 characters');
export const caption = z.string(textLine).regex(/^[^\p{Cc}\p{Cs}\ufffe\uffff]{1,200}$/u, textLine);
const positive = z.number(expecting('a positive number')).positive(expecting('a positive number'));
const symbols = integer(0, LIMITS.codeLength);

const decoder = orText(
  parseDecoder,
  record({
    algorithm: oneOf(ALGORITHMS).optional(),
    radius: symbols.optional(),
    multiplicity: integer(1, LIMITS.codeLength).optional(),
    listSize: integer(1, LIMITS.codeLength).optional(),
    allowIncomplete: z.boolean(expecting('true or false')).optional(),
    maxWork: positive.optional(),
    maxMemory: positive.optional(),
    label: caption.optional(),
  }),
);

function between(least: number, most: number, what: string): z.ZodNumber {
  const error = expecting(`${what} from ${least} to ${most}`);
  return z.number(error).min(least, error).max(most, error);
}

/** A list, a single level, or ranges as text. */
function noise(level: z.ZodNumber): z.ZodType<number[]> {
  const levels = listOf(level, 1, LIMITS.noiseLevels).superRefine((values, context) => {
    const at = values.length > LIMITS.noiseLevels ? -1 : values.findIndex((value, i) => values.indexOf(value) < i);
    if (at >= 0) context.addIssue({ code: 'custom', path: [at], message: `repeats the level ${values[at]}` });
  });
  const ranges = orText((text) => parseRanges(text, LIMITS.noiseLevels), levels);
  return z.preprocess((input) => (typeof input === 'number' ? [input] : input), ranges);
}

const channels = [
  record({ type: z.literal('errors'), noise: noise(symbols), erasures: symbols.optional() }),
  record({ type: z.literal('symmetric'), noise: noise(between(0, 1, 'a probability')) }),
  record({
    type: z.literal('burst'),
    noise: noise(symbols),
    bursts: integer(1, LIMITS.codeLength).optional(),
    unit: oneOf(['symbol', 'bit']).optional(),
  }),
  record({ type: z.literal('awgn'), noise: noise(between(-100, 100, 'Eb/N0 in dB')) }),
  record({ type: z.literal('worst-case'), noise: noise(symbols), codewords: integer(2, 32).optional() }),
] as const;

export const experimentSchema: z.ZodType<Experiment> = record({
  format: z.literal(1, expecting('1, the only format that this version reads')).optional(),
  title: caption.optional(),
  code: codeSchema,
  decoders: listOf(decoder, 1, LIMITS.decoders).default([{ algorithm: 'auto' }]),
  channel: z.discriminatedUnion('type', channels, expectingType(channels.map(({ shape }) => shape.type.value))),
  seed: z.preprocess((seed) => (Number.isFinite(seed) ? String(seed) : seed), caption.default('1')),
  maxTrials: integer(1, LIMITS.trials).optional(),
  minFrameErrors: integer(1, LIMITS.frameErrors).optional(),
}).transform(({ title, code, decoders, channel, seed, maxTrials, minFrameErrors }) => ({
  ...(title !== undefined && { title }),
  code,
  decoders,
  channel,
  seed,
  maxTrials: maxTrials ?? (minFrameErrors ? 1e6 : 1e3),
  ...(minFrameErrors !== undefined && { minFrameErrors }),
}));

/** An experiment file, or the experiment inside results or a checkpoint. */
export function experimentIn(document: Document): Document {
  const { experiment, format } = Object(document.value);
  if (experiment === undefined || format === undefined) return document;
  return { value: experiment, locate: (path) => document.locate(['experiment', ...path]) };
}

export function checkExperiment(input: ExperimentInput): Experiment {
  return validate(experimentSchema, documentOf(input, 'experiment'), 'the value');
}

/** The experiment in the text of an experiment or results file, checked and with its defaults filled in. */
export function parseExperiment(input: string | Uint8Array, source = 'the experiment'): Experiment {
  return validate(experimentSchema, experimentIn(parseJson(input, source)), 'the experiment');
}

const sortKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The keys in which two experiments differ. Titles, labels and cost limits change no count, and so don't count. */
export function differences(a: Experiment, b: Experiment): string[] {
  const essence = (experiment: Experiment, key: keyof Experiment): string =>
    JSON.stringify(experiment[key], (name, value) =>
      ['label', 'maxWork', 'maxMemory'].includes(name) ? undefined : sortKeys(name, value),
    );
  const keys = ['code', 'decoders', 'channel', 'seed', 'maxTrials', 'minFrameErrors'] as const;
  return keys.filter((key) => essence(a, key) !== essence(b, key));
}
