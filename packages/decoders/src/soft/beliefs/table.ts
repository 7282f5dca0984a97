// What both forms of a soft word are read into.
import type { Integer } from '@rs/field';
import type { BlockCode } from '../../decoding/code.js';
import type { Beliefs, LikelySymbols } from '../../decoding/soft.js';

export function checkNumber(value: unknown, label: string): asserts value is number {
  if (typeof value !== 'number') throw new TypeError(`${label} must be a number, but has the type ${typeof value}`);
  if (Number.isNaN(value)) throw new RangeError(`${label} is NaN, but must be a number`);
}

/** Blank at first, with room for `count` symbols at each position. */
export abstract class BeliefTable<E extends Integer> implements Beliefs<E> {
  readonly word: E[];
  readonly erasures: number[] = [];
  readonly seconds: E[];
  readonly reliabilities: Float64Array;
  readonly likeliest: LikelySymbols<E>;

  constructor({ field, n }: BlockCode<E>, count: number) {
    const zeros = (length: number): E[] => new Array<E>(length).fill(field.zero);
    const depth = Math.min(count, Number(field.order));
    this.word = zeros(n);
    this.seconds = zeros(n);
    this.reliabilities = new Float64Array(n).fill(-1);
    this.likeliest = { depth, symbols: zeros(n * depth), probabilities: new Float64Array(n * depth).fill(-1) };
  }

  abstract logProbability(position: number, symbol: E): number;
}
