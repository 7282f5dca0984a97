// A user's soft word, and the way to what decoders read of it.
import type { Integer, Vector } from '@rs/field';
import { checkKeys } from '@rs/field/kernel';
import type { BlockCode } from '../../decoding/code.js';
import type { Beliefs } from '../../decoding/soft.js';
import { BitBeliefs } from './bits.js';
import { RowBeliefs } from './rows.js';

/** What a demodulator knows of one word. */
export type SoftWord<E extends Integer = Integer> =
  | {
      /**
       * A row for each position, in which entry c is proportional to the probability that symbol c was sent. A row is
       * an array as long as the field's order, or a Map whose missing symbols have probability 0. An empty Map is an
       * erasure.
       */
      readonly reliabilities: readonly (Vector<number> | ReadonlyMap<E, number>)[];
    }
  | {
      /** Over GF(2^m): ln(P(0) / P(1)) for the bit of value 2^j in symbol i, at index i m + j. May be infinite. */
      readonly logLikelihoodRatios: Vector<number>;
    };

/** Checks a soft word, and keeps up to `count` symbols at each position. */
export function beliefsOf<E extends Integer>(code: BlockCode<E>, word: unknown, count: number): Beliefs<E> {
  const usage = 'a soft word is either { reliabilities } or { logLikelihoodRatios }';
  if (typeof word !== 'object' || word === null || 'length' in word) throw new TypeError(usage);
  checkKeys(word, 'the soft word', ['reliabilities', 'logLikelihoodRatios']);
  const { reliabilities: rows, logLikelihoodRatios: ratios } = word as Record<string, unknown>;
  if ((rows === undefined) === (ratios === undefined)) throw new TypeError(usage);
  return rows === undefined ? new BitBeliefs(code, ratios, count) : new RowBeliefs(code, rows, count);
}
