/** The word with the longest list so far, at each radius. Every size is that of a decoded list, and so a lower bound. */
import type { Code } from '@rs/decoders';
import type { Integer } from '@rs/field';
import { johnsonListSize } from '../statistics/balls.js';
import type { CompleteLists, Measured } from './complete-lists.js';

/** A word, and the number of codewords within the radius of it. */
export interface WorstWord {
  readonly size: number;
  readonly word: Integer[];
}

export const upperBound = ({ field, n, width, designedDistance }: Code, radius: number): number | null =>
  johnsonListSize(BigInt(field.order) ** BigInt(width), n, designedDistance, radius);

/** No word has more codewords within the radius. */
export const ceilingOf = (code: Code, radius: number): number =>
  Math.min(upperBound(code, radius) ?? Infinity, Number(code.field.order) ** code.k);

/** A tighter ceiling. Any n - d + 1 positions fix a codeword, so no two of a list agree with the word on the same such set. */
export function packingOf(code: Code, radius: number): number {
  const { n, designedDistance } = code;
  if (radius >= designedDistance) return ceilingOf(code, radius);
  let most = 1;
  for (let i = 0; i <= n - designedDistance; i++) most *= (n - i) / (n - radius - i);
  return Math.min(ceilingOf(code, radius), Math.floor(most * (1 + 1e-9)));
}

export class Witnesses {
  private readonly first: number;
  private readonly found: WorstWord[];

  /** At half the distance a codeword is as bad as any word. */
  constructor(
    { code, first }: CompleteLists,
    readonly last: number,
  ) {
    const word = new Array<Integer>(code.n * code.width).fill(code.field.zero);
    this.first = first;
    this.found = Array.from({ length: last - first + 1 }, (_, r) => ({ size: Number(r === 0), word }));
  }

  at(radius: number): WorstWord {
    return this.found[radius - this.first];
  }

  /** To the radii from `from` on. Of words with equal sizes, the first is kept. */
  offer({ word, sizes }: Measured, from = this.first): void {
    for (let radius = from; radius <= Math.min(this.last, sizes.length - 1); radius++)
      if (sizes[radius] > this.at(radius).size) this.found[radius - this.first] = { size: sizes[radius], word };
  }
}
