/** An experiment, and its schema. */
import type { CodeSpec } from '@rs/decoders';
import { z } from 'zod';
import { codeSchema } from '../codes/schema.js';
import { LIMITS } from '../input/limits.js';
import { caption, expecting, integer, listOf, record } from '../input/validation.js';
import { channelSchema, type ChannelSpec } from './channel.js';
import { decoderSchema, type DecoderSetting } from './decoder.js';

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

/** Files that the code names are found from `folder`; without one, none is read. */
export const experimentSchema = (folder?: string): z.ZodType<Experiment> =>
  record({
    format: z.literal(1, expecting('1, the only format that this version reads')).optional(),
    title: caption.optional(),
    code: codeSchema(folder),
    decoders: listOf(decoderSchema, 1, LIMITS.decoders).default([{ algorithm: 'auto' }]),
    channel: channelSchema,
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
