/** The one place where a channel's output meets a decoder. */
import {
  type Candidate,
  type Code,
  createDecoder,
  type DecodeObserver,
  type Decoder,
  type DecoderOptions,
  type DecoderParameters,
  decodingParameters,
  largestRadius,
  type SoftWord,
  UndecidedError,
} from '@rs/decoders';
import { AmbiguousError, DEFAULT_LIMITS, type RankingDecoder, steadyRadius } from '@rs/decoders/internal';
import { softLabel, traitsOf } from '../algorithms.js';
import type { Received } from '../channels/types.js';
import { type ChannelSpec, erasuresOf } from '../experiment/channel.js';
import { decodesSoftly, type DecoderSetting } from '../experiment/decoder.js';
import { moduleDecoder } from '../modules/decoder.js';
import { type Loaded, notLoaded } from '../modules/loading.js';
import { type ModuleReference, nameOf } from '../modules/reference.js';

export interface Receiver {
  readonly label: string;
  /** For a word with as many erasures as the channel makes. */
  readonly parameters: DecoderParameters;
  /** The options of a built-in decoder, as it runs. */
  readonly options?: DecoderOptions;
  /** Whether it decodes likelihoods where the channel gives them. Its radius then plays no part. */
  readonly soft: boolean;
  /** Whether the channel erases so much that a word may fit several codewords, and then gets no list. */
  readonly mayBeAmbiguous?: boolean;
  /** Undefined if the word is undecided or ambiguous. */
  decode(received: Received, observer?: DecodeObserver): Candidate[] | undefined;
}

/** The answer, or undefined in place of an error of this kind. A refusal is a `RangeError`. */
function unless<T>(kind: new (...given: never[]) => Error, question: () => T): T | undefined {
  try {
    return question();
  } catch (error) {
    if (error instanceof kind) return undefined;
    throw error;
  }
}

/** The fullest soft information that the channel gave. */
export function softWordOf(received: Received): SoftWord | undefined {
  const { reliabilities } = received;
  if (reliabilities) return { reliabilities };
  const { logLikelihoodRatios } = received;
  return logLikelihoodRatios && { logLikelihoodRatios };
}

function defaultLabel({ algorithm, radius, complete, multiplicity, listSize }: DecoderParameters): string {
  return complete ? `${algorithm}, radius ${radius}` : `${algorithm} (${multiplicity}, ${listSize}), radius ${radius}`;
}

/**
 * The radius for a word of a user's channel, which may erase any number of symbols. It is undefined if the decoder's own still
 * fits, or else the largest that does, and -1 if the erasures leave none. Stored experiments keep their counts, so it
 * stays within the bounds of default radii.
 */
function radiusLeft(code: Code, options: DecoderOptions, erasures: number): number | undefined {
  const bound = steadyRadius(code, options, erasures);
  const own = unless(RangeError, () => decodingParameters(code, { ...options, erasures }));
  if (own && own.radius <= bound) return undefined;
  const largest = unless(RangeError, () => largestRadius(code, { ...options, erasures })) ?? -1;
  return Math.min(options.radius ?? Infinity, bound, largest);
}

export function optionsOf(setting: DecoderSetting): DecoderOptions {
  return Object.fromEntries(Object.entries(setting).filter(([key, value]) => key !== 'label' && value !== undefined));
}

/** The options with each limit times a factor. They stay finite, so that flags can give them. */
export function withLimits(options: DecoderOptions, work: number, memory = work): DecoderOptions {
  const { maxWork = DEFAULT_LIMITS.work, maxMemory = DEFAULT_LIMITS.memory } = options;
  return { ...options, maxWork: Math.min(1e300, work * maxWork), maxMemory: Math.min(1e300, memory * maxMemory) };
}

/**
 * The options under which a decoder goes on with a stored run. It keeps the radius that it had, if one plays a part. The limits
 * allowed that run, so they do not refuse it now that estimates have changed.
 */
export function keptOptions(
  code: Code,
  options: DecoderOptions,
  channel: ChannelSpec,
  radius: number | null,
): DecoderOptions {
  const erasures = erasuresOf(channel);
  const isAny = radius === null || decodesSoftly(options, channel);
  const pinned = isAny ? options : { ...options, radius };
  const gives = (tried: DecoderOptions): boolean => {
    const parameters = unless(RangeError, () => decodingParameters(code, { ...tried, erasures }));
    const isBuilt = unless(RangeError, () => decodingParameters(code, tried)) !== undefined;
    return isBuilt && parameters !== undefined && (isAny || parameters.radius === radius);
  };
  return [options, pinned].find(gives) ?? withLimits(pinned, Infinity);
}

export function builtInReceiver(code: Code, options: DecoderOptions, channel: ChannelSpec, label?: string): Receiver {
  const erased = erasuresOf(channel);
  const parameters = decodingParameters(code, { ...options, erasures: erased });
  const soft = decodesSoftly(parameters, channel);
  const requireHardInput = (): void => {
    if (traitsOf(parameters.algorithm).input !== 'soft') return;
    throw new RangeError(`${parameters.algorithm} takes soft words only, and the channel ${channel.type} gives none`);
  };
  if (!soft) requireHardInput();
  const radii = new Map<number, number | undefined>([[erased, undefined]]);
  let decoder: Decoder | undefined;
  return {
    label: label ?? (soft ? softLabel(parameters, options) : defaultLabel(parameters)),
    parameters,
    options,
    soft,
    mayBeAmbiguous: parameters.algorithm === 'exhaustive' && erased > 0 && steadyRadius(code, options, erased) < 0,
    decode(received, observer) {
      const { word, erasures } = received;
      const softWord = soft && softWordOf(received);
      decoder ??= createDecoder(code, options);
      if (softWord) return (decoder as RankingDecoder).decodeSoft(softWord, { observer }).candidates;
      if (soft) requireHardInput();
      if (!radii.has(erasures.length)) radii.set(erasures.length, radiusLeft(code, options, erasures.length));
      const radius = radii.get(erasures.length);
      const list = (): Candidate[] => decoder!.decode(word, { erasures, observer, radius });
      return radius === -1 ? [] : unless(UndecidedError, () => unless(AmbiguousError, list));
    },
  };
}

/** Without `loaded` it can be described, but not run. */
export function moduleReceiver(
  code: Code,
  setting: DecoderSetting & ModuleReference,
  loaded: Loaded | undefined,
): Receiver {
  // Programs read results as DecoderParameters, so a module has the same keys, with a name outside their union.
  const algorithm = 'module' as DecoderParameters['algorithm'];
  return {
    label: setting.label ?? nameOf(setting),
    parameters: { algorithm, radius: code.n, complete: false, work: 0, memory: 0 },
    soft: false,
    decode: loaded ? moduleDecoder(code, setting, loaded) : () => notLoaded(setting),
  };
}
