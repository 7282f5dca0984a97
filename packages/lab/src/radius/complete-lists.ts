/** The complete lists of one code, at any radius within the limits. */
import {
  type CancelSignal,
  type Candidate,
  type Code,
  createDecoder,
  type Decoder,
  decodingParameters,
  type InterleavedCode,
  johnsonRadius,
  uniqueRadius,
} from '@rs/decoders';
import { DEFAULT_LIMITS } from '@rs/decoders/internal';
import type { Integer, Vector } from '@rs/field';
import { isMds } from '../channels/light-codewords.js';
import { capacityRadius } from './family.js';
import { hasEqualRows, inEveryRow, rowOf } from './interleavings.js';
import { reach } from './table.js';

/** The work for one word up to which a study goes unasked. */
export const USUAL_WORK = 1e8;

export type Listed = Pick<Candidate, 'codeword' | 'distance'>;

/** A word that has been decoded, and the size of its list at each radius from 0 on. */
export interface Measured {
  readonly word: Integer[];
  readonly sizes: readonly number[];
}

/** What all the lists of one study share. */
export interface Study {
  readonly limits: { readonly maxWork?: number; readonly maxMemory?: number };
  readonly signal?: CancelSignal;
  /** The estimated work of the words so far. */
  done: number;
  report(done: number): void;
}

export const sizeAt = (list: readonly Listed[], radius: number): number =>
  list.reduce((size, { distance }) => size + Number(distance <= radius), 0);

/** A complete list holds those of the same word at all smaller radii. */
export function measured(word: Integer[], list: readonly Listed[], radius: number): Measured {
  const sizes = new Array<number>(radius + 1).fill(0);
  for (const { distance } of list) sizes[distance]++;
  for (let r = 1; r <= radius; r++) sizes[r] += sizes[r - 1];
  return { word, sizes };
}

/** The radii from `first` to `last`. */
export const radiiOf = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => first + i);

/** Where a table ends. Capacity tends to n - k as the field grows, and there every k positions of an MDS code give a codeword. */
export function goalOf(code: Code): number {
  const { n, k } = code;
  return Math.min(n, Math.max(Math.ceil(capacityRadius(code)), johnsonRadius(code) + 1, isMds(code) ? n - k : 0));
}

export class CompleteLists {
  /** Half the distance. */
  readonly first: number;
  /** The lists of an interleaved code's row, and the last radius at which they serve it. */
  private readonly row?: { lists: CompleteLists; depth: number; last: number };
  private readonly works = new Map<number, number>();
  private decoder?: Decoder;

  constructor(
    readonly code: Code,
    readonly study: Study,
  ) {
    this.first = uniqueRadius(code);
    if (code.type !== 'interleaved') return;
    const { row, depth, designedDistance } = code as InterleavedCode;
    const lists = new CompleteLists(row, study);
    // Two rows of a codeword that are wrong at the same positions differ only there, so below the distance they are equal.
    this.row = { lists, depth, last: Math.min(designedDistance - 1, lists.reach()) };
  }

  /** The largest radius within the limits and within this work; -1 if there is none. */
  reach(work = Infinity, erasures = 0): number {
    const { maxWork = DEFAULT_LIMITS.work, maxMemory } = this.study.limits;
    return reach(this.code, 'exhaustive', { maxWork: Math.min(work, maxWork), maxMemory, erasures });
  }

  /** The estimate for one word. */
  work(radius: number): number {
    const options = { ...this.study.limits, algorithm: 'exhaustive', radius } as const;
    if (!this.works.has(radius)) this.works.set(radius, decodingParameters(this.code, options).work);
    return this.works.get(radius)!;
  }

  /** Checks the word. */
  decode(word: Vector<Integer>, radius: number, erasures?: readonly number[]): Listed[] {
    const { study } = this;
    const share = this.work(Math.max(this.first, radius));
    const progress = (step: number, steps: number): void => study.report(study.done + (share * step) / steps);
    this.decoder ??= createDecoder(this.code, { ...study.limits, algorithm: 'exhaustive', radius: this.first });
    const list = this.decoder.decode(word, { radius, erasures, signal: study.signal, observer: { progress } });
    study.done += share;
    return list;
  }

  /** As `decode`, but a word with equal rows costs only one row. */
  around(word: readonly Integer[], radius: number): Listed[] {
    const { row } = this;
    if (!row || radius > row.last || !hasEqualRows(word, row.depth)) return this.decode(word, radius);
    const list = row.lists.around(rowOf(word, row.depth, 0), radius);
    return list.map(({ codeword, distance }) => ({ codeword: inEveryRow(codeword, row.depth), distance }));
  }

  measure(word: Integer[], radius: number): Measured {
    return measured(word, this.around(word, radius), radius);
  }
}
