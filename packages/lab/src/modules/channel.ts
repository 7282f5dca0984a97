/** A user's channel in an experiment. */
import type { Code } from '@rs/decoders';
import { isWeight } from '@rs/decoders/internal';
import type { Integer, Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import { bitsPerSymbol } from '../bits.js';
import type { Channel, Received } from '../channels/types.js';
import { LIMITS, pastLimit } from '../input/limits.js';
import { within } from '../input/messages.js';
import { checkedWord, methodOf } from './calls.js';
import type { Loaded } from './loading.js';
import type { ModuleReference } from './reference.js';

/** What a user's channel makes of a codeword. */
export interface ChannelOutput<E extends Integer = number> {
  /** Hard decisions. What stands at an erased position is ignored. */
  readonly word: Vector<E>;
  /** Distinct positions, from 0, in any order. */
  readonly erasures?: Vector<number>;
  /** Over GF(2^m): ln(P(0) / P(1)) for the bit of value 2^j in symbol i, at index i m + j. */
  readonly logLikelihoodRatios?: Vector<number>;
  /**
   * A row for each symbol of the word, in which entry c is proportional to the probability that c was sent. Symbols that a Map
   * lacks have probability 0, and an empty Map makes all equally likely.
   */
  readonly reliabilities?: readonly (Vector<number> | ReadonlyMap<number, number>)[];
}

/** A user's channel for one code. */
export interface ModuleChannel<E extends Integer = number> {
  /**
   * `random()` is uniform on [0, 1), and its values depend only on the seed, the level and the trial. The output must
   * depend on the arguments alone.
   */
  transmit(codeword: E[], noise: number, random: () => number): ChannelOutput<E>;
}

/** The default export of a channel module. Each thread calls it once. */
export type ChannelModule<Options = Record<string, unknown>, E extends Integer = number> = (
  code: Code<E>,
  options: Options,
) => ModuleChannel<E>;

function checkedRatios({ field, n: positions, width }: Code, ratios: unknown): Float64Array {
  const n = positions * width;
  checkArray(ratios, 'logLikelihoodRatios');
  const m = bitsPerSymbol(field);
  if (!m)
    throw new RangeError(`the symbols of ${field.name} are not made of bits, so they have no logLikelihoodRatios`);
  if (ratios.length !== n * m)
    throw new RangeError(`logLikelihoodRatios has ${ratios.length} entries, but the word has ${n * m} bits`);
  for (let i = 0; i < n * m; i++) {
    if (typeof ratios[i] !== 'number' || Number.isNaN(ratios[i]))
      throw new TypeError(`logLikelihoodRatios[${i}] is not a number`);
  }
  return new Float64Array(ratios as ArrayLike<number>);
}

function checkedRow(order: number, given: unknown, label: string): Float64Array {
  const isSparse = given instanceof Map;
  if (!isSparse) checkArray(given, label);
  if (!isSparse && given.length !== order)
    throw new RangeError(`${label} has ${given.length} entries, but needs one for each of the ${order} symbols`);
  const row = new Float64Array(order).fill(isSparse && given.size === 0 ? 1 : 0);
  const take = (weight: unknown, symbol: number): void => {
    if (isWeight(weight)) row[symbol] = weight;
    else
      throw new RangeError(
        `${label}[${symbol}] is ${String(weight)}, but must be a finite number that is not negative`,
      );
  };
  if (isSparse) given.forEach((weight, key) => take(weight, checkInteger(key, `a key of ${label}`, 0, order - 1)));
  else for (let symbol = 0; symbol < order; symbol++) take(given[symbol], symbol);
  if (row.some((weight) => weight > 0)) return row;
  throw new RangeError(`${label} is all zero; give equal weights where nothing is known`);
}

function checkedRows({ field, n, width }: Code, rows: unknown): Float64Array[] {
  checkArray(rows, 'reliabilities');
  if (rows.length !== n * width)
    throw new RangeError(`reliabilities has ${rows.length} rows, but the word has ${n * width} symbols`);
  const order = Number(field.order);
  if (order * rows.length > LIMITS.reliabilities)
    throw pastLimit(`the size of reliabilities, ${rows.length} rows of ${field.order},`, LIMITS.reliabilities);
  return Array.from(rows, (row, i) => checkedRow(order, row, `reliabilities[${i}]`));
}

function checkedOutput(code: Code, output: unknown): Received {
  checkKeys(output, 'the output', ['word', 'erasures', 'logLikelihoodRatios', 'reliabilities']);
  const { word, erasures = [], logLikelihoodRatios: ratios, reliabilities: rows } = output as Record<string, unknown>;
  checkArray(erasures, 'erasures');
  const erased = new Set<number>();
  for (let i = 0; i < erasures.length; i++) {
    const position = checkInteger(erasures[i], `erasures[${i}]`, 0, code.n - 1);
    if (erased.has(position)) throw new RangeError(`erasures lists position ${position} twice`);
    erased.add(position);
  }
  return {
    word: checkedWord(code, word, 'the word', erased),
    erasures: [...erased].sort((a, b) => a - b),
    ...(ratios !== undefined && { logLikelihoodRatios: checkedRatios(code, ratios) }),
    ...(rows !== undefined && { reliabilities: checkedRows(code, rows) }),
  };
}

/** The channel at each noise level. Its draws have a stream of their own, which the message does not advance. */
export function moduleChannel(code: Code, reference: ModuleReference, { create }: Loaded): (noise: number) => Channel {
  const transmit = methodOf(reference, (options) => create(code, options), 'transmit');
  return (noise) => ({
    transmit(codeword, random) {
      const own = random.branch('channel');
      const output = transmit([...codeword], noise, () => own.fraction());
      return within(`the module ${reference.module} returned no word`, () => checkedOutput(code, output));
    },
  });
}
