/** An experiment, and its schema. */
import type { CodeSpec } from '@rs/decoders';
import { z } from 'zod';
import { codeSchema } from '../codes/schema.js';
import { LIMITS } from '../input/limits.js';
import { listed } from '../input/messages.js';
import { caption, expecting, integer, listOf, oneOf, record } from '../input/validation.js';
import { TILTABLE } from '../sampling/slope.js';
import { channelSchema, type ChannelSpec } from './channel.js';
import { decoderSchema, type DecoderSetting } from './decoder.js';

/** A simulation, which alone fixes every count in its results. */
export interface Experiment {
  /** A heading for the report. */
  readonly title?: string;
  readonly code: CodeSpec;
  /** All of them see the same noisy words, unless the sampling is by importance. */
  readonly decoders: readonly DecoderSetting[];
  readonly channel: ChannelSpec;
  readonly seed: string;
  /** Draws noise on which each decoder often fails, and weighs the words to match the true channel. For `awgn` and `symmetric`. */
  readonly sampling?: 'importance';
  /** A point stops after this many trials, of which 0 gives the exact rates alone... */
  readonly maxTrials: number;
  /** ...or at the trial that brings this many frame errors, or `effectiveFailures`. */
  readonly minFrameErrors?: number;
}

/** An experiment as it may be written: with shorthands, ranges of noise levels such as `31:35`, and defaults. */
export interface ExperimentInput extends Partial<Omit<Experiment, 'code' | 'decoders' | 'channel' | 'sampling'>> {
  readonly code: CodeSpec | string;
  readonly decoders?: readonly (DecoderSetting | string)[];
  readonly channel: ChannelSpec<readonly number[] | string>;
  /** Default: `plain`. */
  readonly sampling?: 'plain' | 'importance';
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
    sampling: oneOf(['plain', 'importance']).optional(),
    maxTrials: integer(0, LIMITS.trials).optional(),
    minFrameErrors: integer(1, LIMITS.frameErrors).optional(),
  })
    .superRefine(({ sampling, channel: { type } }, context) => {
      if (sampling !== 'importance' || TILTABLE.includes(type)) return;
      const message = `"importance" needs the channel ${listed(TILTABLE)}, whose noise it can tilt, but the channel is ${type}`;
      context.addIssue({ code: 'custom', path: ['sampling'], message });
    })
    .transform(({ title, code, decoders, channel, seed, sampling, maxTrials, minFrameErrors }) => ({
      ...(title !== undefined && { title }),
      code,
      decoders,
      channel,
      seed,
      ...(sampling === 'importance' && { sampling }),
      maxTrials: maxTrials ?? (minFrameErrors ? 1e6 : 1e3),
      ...(minFrameErrors !== undefined && { minFrameErrors }),
    }));
