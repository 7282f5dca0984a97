// A code that lacks some positions of its base. They go back in erased, or as zeros.
import type { Integer } from '@rs/field';
import { symbolsAt, unerased } from '../decoding/positions.js';
import type { Word } from '../decoding/received.js';
import type { Reduction, StructuredCode } from '../decoding/structure.js';

export class Insertion<E extends Integer> {
  /** The positions of the base that stay, and their symbols. */
  readonly kept: readonly number[];
  private readonly symbols: readonly number[];

  /** `gone` ascends. */
  constructor(
    private readonly base: StructuredCode<E>,
    private readonly gone: readonly number[],
  ) {
    this.kept = unerased(base.n, gone);
    this.symbols = symbolsAt(this.kept, base.width);
  }

  cut(word: readonly E[]): E[] {
    return this.symbols.map((i) => word[i]);
  }

  /** The word of the base with zeros at the other positions. */
  spread(word: readonly E[]): E[] {
    const { field, n, width } = this.base;
    const whole = new Array<E>(n * width).fill(field.zero);
    this.symbols.forEach((at, i) => (whole[at] = word[i]));
    return whole;
  }

  lifted({ word, erasures }: Word<E>, isErased: boolean): Word<E> {
    const own = erasures.map((i) => this.kept[i]);
    return { word: this.spread(word), erasures: isErased ? [...own, ...this.gone].sort((a, b) => a - b) : own };
  }

  /** Those of these positions that stay, as they are numbered afterwards. */
  renumbered(positions: readonly number[]): number[] {
    const wanted = new Set(positions);
    return [...this.kept.keys()].filter((i) => wanted.has(this.kept[i]));
  }

  /** How words go in. */
  reduction(isErased: boolean): Reduction<E> {
    return {
      base: this.base,
      erased: isErased ? this.gone.length : 0,
      words: (word) => [this.lifted(word, isErased)],
      point: (point) => ({ ...point, position: this.kept[point.position] }),
      positionOf: (position) => this.renumbered([position]),
    };
  }
}
