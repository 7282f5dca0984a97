/** An experiment, and its schema. */
import type { CodeSpec, DecoderOptions } from '@rs/decoders';
import { z } from 'zod';
import type { ChannelSpec } from '../channels/types.js';
import { codeSchema } from '../codes/schema.js';
import { type Document, documentOf, parseJson, partOf } from '../input/json.js';
import { LIMITS } from '../input/limits.js';
import { parseRanges } from '../input/numbers.js';
import { expecting, expectingType, integer, listOf, oneOf, orText, record, validate } from '../input/validation.js';
import { parseDecoder } from './decoder-shorthand.js';

/** One decoder of an experiment. */
export interface DecoderSetting extends DecoderOptions {
  /** The decoder's name in tables and figures. Default: its algorithm and radius. */
  readonly label?: string;
}

/** A simulation, which alone fixes every count in its results. */
export interface Experiment {
  /** A heading for the report. */
  readonly title?: string;
  readonly code: CodeSpec;
  /** All of them see the same noisy words. */
  readonly decoders: readonly DecoderSetting[];
  readonly channel: ChannelSpec;
  readonly seed: string;
  /** A point stops after this many trials... */
  readonly maxTrials: number;
  /** ...or at the trial that brings this many frame errors. */
  readonly minFrameErrors?: number;
}

/** An experiment as it may be written: with shorthands, ranges of noise levels such as `31:35`, and defaults. */
export interface ExperimentInput extends Partial<Omit<Experiment, 'code' | 'decoders' | 'channel'>> {
  readonly code: CodeSpec | string;
  readonly decoders?: readonly (DecoderSetting | string)[];
  readonly channel: ChannelSpec<readonly number[] | string>;
}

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

/** Files that the code names are found from `folder`; without one, none is read. */
export const experimentSchema = (folder?: string): z.ZodType<Experiment> =>
  record({
    format: z.literal(1, expecting('1, the only format that this version reads')).optional(),
    title: caption.optional(),
    code: codeSchema(folder),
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
  return experiment === undefined || format === undefined ? document : partOf(document, 'experiment');
}

export function validExperiment(document: Document, subject = 'the experiment'): Experiment {
  return validate(experimentSchema(document.folder), document, subject);
}

export function checkExperiment(input: ExperimentInput): Experiment {
  return validExperiment(documentOf(input, 'experiment'), 'the value');
}

/** The experiment in the text of an experiment or results file, checked and with its defaults filled in. */
export function parseExperiment(input: string | Uint8Array, source = 'the experiment'): Experiment {
  return validExperiment(experimentIn(parseJson(input, source)));
}
