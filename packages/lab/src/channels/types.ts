import type { Integer } from '@rs/field';
import type { Random } from './random.js';

/** One of the lab's own channels. */
export type BuiltInChannel =
  | {
      /** Exactly `noise` wrong positions. */
      readonly type: 'errors';
      /** This many other positions are erased. Default: 0. */
      readonly erasures?: number;
    }
  | {
      /** Each position is wrong with probability `noise`. */
      readonly type: 'symmetric';
    }
  | {
      /** Bursts of length `noise`: the two ends are wrong, and what lies between is random. */
      readonly type: 'burst';
      /** The number of bursts, which never overlap. Default: 1. */
      readonly bursts?: number;
      /** What the length counts. Symbols and bits run along the flat word. Default: `symbol`. */
      readonly unit?: 'symbol' | 'bit' | 'position';
    }
  | {
      /** A good and a bad state take turns along the word. Over both, a unit is wrong with probability `noise`. */
      readonly type: 'gilbert-elliott';
      /** The mean length of a stay in the bad state. Default: 10. */
      readonly burstLength?: number;
      /** The probability that a unit is wrong in the good state. Default: 0. */
      readonly good?: number;
      /** The same in the bad state. Default: 0.5. */
      readonly bad?: number;
      /** What the states step through. Symbols and bits run along the flat word. Default: `symbol`. */
      readonly unit?: 'symbol' | 'bit' | 'position';
    }
  | {
      /** Additive white Gaussian noise, with Eb/N0 = `noise` dB. */
      readonly type: 'awgn';
      /** `bpsk` sends each bit by itself. Gray-coded QAM sends each symbol as one point. Default: `bpsk`. */
      readonly modulation?: 'bpsk' | 'qam16' | 'qam64' | 'qam256';
    }
  | {
      /** Exactly `noise` wrong positions, chosen to lead towards other codewords. */
      readonly type: 'worst-case';
      /** The number of codewords around the word, the sent one included. Default: 2. */
      readonly codewords?: number;
    };

export type UnitName = Required<Extract<BuiltInChannel, { type: 'burst' }>>['unit'];

/** What comes out of a channel. */
export interface Received {
  /** Hard decisions, with 0 at each erasure. */
  readonly word: Integer[];
  /** The erased positions, ascending. */
  readonly erasures: number[];
  /** From `awgn` or a module, over GF(2^m): log(P(0) / P(1)) for the bit of value 2^j in symbol i, at index i m + j. */
  readonly logLikelihoodRatios?: Float64Array;
  /** From QAM or a module: a row for each symbol of the word, in which entry c is proportional to the probability that c was sent. */
  readonly reliabilities?: readonly Float64Array[];
}

/** A channel for one code at one noise level. */
export interface Channel {
  transmit(codeword: readonly Integer[], random: Random): Received;
  /** The probability of more than `radius` wrong positions; absent or undefined where that is not known. */
  tail?(radius: number): number | undefined;
  /** Absent where importance sampling does not apply. */
  readonly bins?: Bins;
}

/** A channel whose positions fall independently into bins, from the worst noise to the least. */
export interface Bins {
  /** The probability of each. */
  readonly masses: readonly number[];
  /** The channel's output, given the bin of each position. */
  transmit(codeword: readonly Integer[], bins: ArrayLike<number>, random: Random): Received;
}
