/** An experiment made ready to run. Trial t at a noise level is a pure function of the seed, the level and t. */
import {
  type Candidate,
  type Code,
  codeFromSpec,
  createDecoder,
  type DecodeObserver,
  type Decoder,
  type DecoderParameters,
  decodingParameters,
  type SoftDecoder,
} from '@rs/decoders';
import type { Integer } from '@rs/field';
import { createChannel, erasuresOf } from '../channels/channel.js';
import { Random } from '../channels/random.js';
import type { Channel, ChannelSpec, Received } from '../channels/types.js';
import type { Experiment } from '../experiment/experiment.js';
import { within } from '../input/messages.js';

export interface Transmission {
  readonly message: Integer[];
  readonly codeword: Integer[];
  readonly received: Received;
}

export interface Receiver {
  readonly label: string;
  /** For a word with as many erasures as the channel makes. */
  readonly parameters: DecoderParameters;
  /** Whether it decodes the channel's log-likelihood ratios, so that its radius plays no part. */
  readonly soft: boolean;
  decode(received: Received, observer?: DecodeObserver): Candidate[];
}

function defaultLabel({ algorithm, radius, complete, multiplicity, listSize }: DecoderParameters): string {
  return complete ? `${algorithm}, radius ${radius}` : `${algorithm} (${multiplicity}, ${listSize}), radius ${radius}`;
}

export const softLabel = ({ algorithm, listSize }: DecoderParameters): string => `${algorithm}, list size ${listSize}`;

/** The one place where a channel's output meets a decoder. */
function createReceiver(code: Code, setting: Experiment['decoders'][number], channel: ChannelSpec): Receiver {
  const erased = erasuresOf(channel);
  const { label, ...options } = setting;
  const parameters = decodingParameters(code, { ...options, erasures: erased });
  const soft = parameters.algorithm === 'koetter-vardy' && channel.type === 'awgn';
  let decoder: Decoder | undefined;
  return {
    label: label ?? (soft ? softLabel : defaultLabel)(parameters),
    parameters,
    soft,
    decode({ word, erasures, logLikelihoodRatios }, observer) {
      decoder ??= createDecoder(code, options);
      if (soft)
        return (decoder as SoftDecoder).decodeSoft({ logLikelihoodRatios: logLikelihoodRatios! }, { observer })
          .candidates;
      return decoder.decode(word, { erasures, observer, radius: erased ? parameters.radius : undefined });
    },
  };
}

export class Setup {
  readonly code: Code;
  readonly receivers: Receiver[];
  /** One for each noise level. */
  readonly channels: Channel[];

  /** Throws if the code, the channel or a decoder cannot work, so that no run fails later for such a reason. */
  constructor(readonly experiment: Experiment) {
    const { code, channel, decoders } = experiment;
    this.code = within('code', () => codeFromSpec(code));
    if (this.code.k === 0) throw new RangeError(`code: ${this.code.name} has no messages to send`);
    this.channels = within('channel', () => channel.noise.map((noise) => createChannel(this.code, channel, noise)));
    this.receivers = decoders.map((setting, i) =>
      within(`decoders[${i}]`, () => createReceiver(this.code, setting, channel)),
    );
  }

  /** A random message, its codeword, and what the channel makes of it. `level` indexes the noise levels. */
  transmit(level: number, trial: number): Transmission {
    const { seed, channel } = this.experiment;
    const random = new Random(seed, channel.type, channel.noise[level], trial);
    const message: Integer[] = [];
    for (let i = 0; i < this.code.k; i++) message.push(random.element(this.code.field));
    const codeword = this.code.encode(message);
    return { message, codeword, received: this.channels[level].transmit(codeword, random) };
  }
}
