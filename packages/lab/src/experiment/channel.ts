/** The channel of an experiment: one of the lab's own, or a user's module. */
import { z } from 'zod';
import { describeBuiltIn } from '../channels/channel.js';
import type { BuiltInChannel } from '../channels/types.js';
import { LIMITS } from '../input/limits.js';
import { parseRanges } from '../input/numbers.js';
import { expecting, expectingType, integer, listOf, oneOf, orText, record } from '../input/validation.js';
import { type ModuleReference, nameOf, referenceKeys } from '../modules/reference.js';

/** A channel and the noise levels to try. What `noise` measures depends on the type. */
export type ChannelSpec<Noise = readonly number[]> = { readonly noise: Noise } & (
  BuiltInChannel | ({ readonly type: 'module' } & ModuleReference)
);

const symbols = integer(0, LIMITS.codeLength);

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

const probability = between(0, 1, 'a probability');
const unit = oneOf(['symbol', 'bit', 'position']).optional();

const channels = [
  record({ type: z.literal('errors'), noise: noise(symbols), erasures: symbols.optional() }),
  record({ type: z.literal('symmetric'), noise: noise(probability) }),
  record({
    type: z.literal('burst'),
    noise: noise(symbols),
    bursts: integer(1, LIMITS.codeLength).optional(),
    unit,
  }),
  record({
    type: z.literal('gilbert-elliott'),
    noise: noise(probability),
    burstLength: between(1, 1e12, 'a mean length').optional(),
    good: probability.optional(),
    bad: probability.optional(),
    unit,
  }),
  record({
    type: z.literal('awgn'),
    noise: noise(between(-100, 100, 'Eb/N0 in dB')),
    modulation: oneOf(['bpsk', 'qam16', 'qam64', 'qam256']).optional(),
  }),
  record({ type: z.literal('worst-case'), noise: noise(symbols), codewords: integer(2, 32).optional() }),
  record({ type: z.literal('module'), ...referenceKeys, noise: noise(z.number(expecting('a number'))) }),
] as const;

export const channelSchema: z.ZodType<ChannelSpec> = z.discriminatedUnion(
  'type',
  channels,
  expectingType(channels.map(({ shape }) => shape.type.value)),
);

/** The channel in words, and what its noise levels measure. */
export function describeChannel(spec: ChannelSpec, width?: number): { name: string; noise: string } {
  return spec.type === 'module' ? { name: `channel ${nameOf(spec)}`, noise: 'noise' } : describeBuiltIn(spec, width);
}

/** The erasures that every word of a channel has. */
export const erasuresOf = (channel: ChannelSpec): number => (channel.type === 'errors' ? (channel.erasures ?? 0) : 0);
