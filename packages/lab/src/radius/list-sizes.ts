/** How lists grow with the radius: complete lists from half the distance, through the Johnson bound, towards capacity. */
import {
  type CancelSignal,
  type Candidate,
  type Code,
  type CodeSpec,
  createDecoder,
  decodingParameters,
  johnsonRadius,
  largestRadius,
  uniqueRadius,
} from '@rs/decoders';
import type { Integer, Vector } from '@rs/field';
import { errorsChannel } from '../channels/discrete.js';
import { isMds } from '../channels/light-codewords.js';
import { Random } from '../channels/random.js';
import { codeOf } from '../codes/catalogue.js';
import { LIMITS, pastLimit } from '../input/limits.js';
import { within } from '../input/messages.js';
import { expectedSizes } from '../statistics/balls.js';
import { capacityRadius } from './family.js';
import { reach, summaryOf } from './table.js';
import { sizeAt, upperBound, type WorstWord, WorstWords } from './worst-words.js';

interface OwnWord {
  readonly word: Vector<Integer>;
  readonly erasures?: readonly number[];
  readonly place?: string;
}

/** The options of `listSizeTable`. */
export interface ListSizeOptions {
  /** The last radius to decode. Default: just past capacity (n - k for Reed-Solomon), or as far as `maxWork` allows. */
  readonly radius?: number;
  /** The words of each kind at each radius. Default: 100. It may be 0 with `worst` or `words`. */
  readonly trials?: number;
  /** Also searches for the word with the longest list at each radius. */
  readonly worst?: boolean;
  /** The most words that this search decodes for each radius. Default: 200. */
  readonly budget?: number;
  /** Words whose list sizes to give: their symbols, or what `parseWords` returns. */
  readonly words?: readonly (Vector<Integer> | OwnWord)[];
  /** Default: `1`. */
  readonly seed?: string;
  /** The limits for one word. Default: those of a decoder, but a work of 1e8 if there is no `radius`. */
  readonly maxWork?: number;
  readonly maxMemory?: number;
  /** Read between and during words, as a decoder reads it. */
  readonly signal?: CancelSignal;
  /** `done` runs from 0 to `total`, in units of estimated work. */
  onProgress?(done: number, total: number): void;
}

/** Statistics of the list sizes of many words. */
export interface ListSizes {
  readonly mean: number;
  readonly largest: number;
}

/** The list sizes at one radius. */
export interface ListSizeRow {
  readonly radius: number;
  /** The exact mean for a uniformly random word: q^(k - n width) times the size of the ball. */
  readonly expected: number;
  /** Around uniformly random words; null past the last radius decoded. */
  readonly random: ListSizes | null;
  /** Around codewords with exactly `radius` errors, the sent one included. */
  readonly sent: ListSizes | null;
  /** With `worst`, in each row that is decoded: the longest list that was found, which is a lower bound. */
  readonly worst?: WorstWord;
  /** With `worst`: Johnson's upper bound on any list; null past the radius where it holds. */
  readonly johnsonListSize?: number | null;
  /** The list size of each of `words`; null where it was not decoded. */
  readonly words?: readonly (number | null)[];
}

/** The result of `listSizeTable`. */
export interface ListSizeTable {
  readonly format: 1;
  readonly code: Pick<Code, 'name' | 'n' | 'k' | 'width' | 'designedDistance' | 'spec'>;
  readonly seed: string;
  readonly trials: number;
  /** That of the search, with `worst`. */
  readonly budget?: number;
  readonly uniqueRadius: number;
  readonly johnsonRadius: number;
  readonly capacityRadius: number;
  readonly rows: readonly ListSizeRow[];
}

const USUAL_WORK = 1e8;
const USUAL_BUDGET = 200;

function ownWord(given: Vector<Integer> | OwnWord, w: number): Required<OwnWord> {
  const own = 'word' in Object(given) ? (given as OwnWord) : { word: given as Vector<Integer> };
  return { word: own.word, erasures: own.erasures ?? [], place: own.place ?? `words[${w}]` };
}

function checkCounts({ trials = 1, worst, budget, words }: ListSizeOptions): void {
  const least = worst || words ? 0 : 1;
  if (!Number.isInteger(trials) || trials < least)
    throw new RangeError(`trials must be ${least} or more, but is ${trials}`);
  if (words !== undefined && !Array.isArray(words)) throw new TypeError('words must be a list of words');
  if (budget === undefined) return;
  if (!worst) throw new TypeError('a budget is for the search for the worst word, which was not asked for');
  if (!Number.isInteger(budget) || budget < 1 || budget > LIMITS.searchedWords)
    throw new RangeError(`budget must be an integer from 1 to the limit of ${LIMITS.searchedWords}, but is ${budget}`);
}

/**
 * The sizes of complete lists at each radius, measured with `exhaustive`, beside the expected size for a random word.
 *
 * @example
 * listSizeTable('rs:15,5', { trials: 20 }).rows.at(-1); // radius 10: about 1,800 codewords
 * listSizeTable('rs:15,5', { trials: 0, radius: 8, worst: true }).rows[3].worst;
 */
export function listSizeTable(spec: Code | CodeSpec | string, options: ListSizeOptions = {}): ListSizeTable {
  const code = codeOf(spec);
  const { field, n, k, width } = code;
  const { trials = 100, seed = '1', maxWork, maxMemory, signal, onProgress } = options;
  if (n > LIMITS.listSizeLength) throw pastLimit(`the length ${n} of a list-size experiment`, LIMITS.listSizeLength);
  checkCounts(options);
  const budget = options.worst ? (options.budget ?? USUAL_BUDGET) : 0;
  const q = Math.min(Number(field.order), Number.MAX_VALUE);
  const [first, johnson, capacity] = [uniqueRadius(code), johnsonRadius(code), capacityRadius(code)];
  // Capacity tends to n - k as the field grows, and there every k positions of an MDS code give a codeword.
  const goal = Math.min(n, Math.max(Math.ceil(capacity), johnson + 1, isMds(code) ? n - k : 0));

  const limits = { algorithm: 'exhaustive', maxWork, maxMemory } as const;
  const affordable = (): number => largestRadius(code, { ...limits, maxWork: maxWork ?? USUAL_WORK });
  const last = options.radius ?? Math.max(first, Math.min(goal, affordable()));
  const decoder = createDecoder(code, { ...limits, radius: last });
  if (last < first) throw new RangeError(`radius is ${last}, but the table starts at half the distance, ${first}`);
  const radii = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const work = radii.map((radius) => decodingParameters(code, { ...limits, radius }).work);

  const searchWork = budget * work.slice(1).reduce((sum, part) => sum + part, work.at(-1)!);
  const ownWork = (options.words?.length ?? 0) * work.at(-1)!;
  const total = trials * work.reduce((sum, part) => sum + part, work.at(-1)!) + searchWork + ownWork;
  let done = 0;
  const decode = (word: Vector<Integer>, radius: number, erasures?: readonly number[]): Candidate[] => {
    const share = work[Math.max(0, radius - first)];
    // The end is reported once, below.
    const progress = (step: number, steps: number): unknown =>
      step < steps && onProgress?.(done + (share * step) / steps, total);
    const list = decoder.decode(word, { radius, erasures, signal, observer: { progress } });
    done += share;
    return list;
  };

  // The user's words come first, so that a wrong one is refused at once.
  const worst = budget > 0 ? new WorstWords(code, first, last) : undefined;
  const limitsForOwn = { maxWork: maxWork ?? (options.radius === undefined ? USUAL_WORK : undefined), maxMemory };
  const own = options.words?.map(ownWord).map(({ word, erasures, place }) => {
    const { length } = erasures;
    // Erasures lengthen a list, so the limits may end it at a smaller radius.
    const end = length > 0 ? Math.min(last, reach(code, 'exhaustive', { ...limitsForOwn, erasures: length })) : last;
    const list = end < 0 ? [] : within(place, () => decode(word, end, erasures));
    if (length === 0)
      worst?.offer(
        Array.from(word, (symbol) => field.element(symbol)),
        last,
        list,
      );
    return radii.map((radius) => (radius <= end || end === n - length ? sizeAt(list, radius) : null));
  });
  const listOf = (word: Integer[], radius: number): Candidate[] => {
    const list = decode(word, radius);
    worst?.offer(word, radius, list);
    return list;
  };
  const tallies = radii.map(() => ({ random: { sum: 0, largest: 0 }, sent: { sum: 0, largest: 0 } }));
  const count = (tally: { sum: number; largest: number }, size: number): void => {
    tally.sum += size;
    tally.largest = Math.max(tally.largest, size);
  };
  for (let trial = 0; trial < trials; trial++) {
    // One list at the last radius holds those of the same word at all others.
    const source = new Random(seed, 'random word', trial);
    const word = Array.from({ length: n * width }, () => source.element(field));
    const near = listOf(word, last);
    radii.forEach((radius, r) => {
      count(tallies[r].random, sizeAt(near, radius));
      const random = new Random(seed, 'sent word', radius, trial);
      const codeword = code.encode(Array.from({ length: k }, () => random.element(field)));
      count(tallies[r].sent, listOf(errorsChannel(code, radius, 0).transmit(codeword, random).word, radius).length);
    });
  }
  worst?.search(budget, seed, decode);
  onProgress?.(total, total);

  const sizes = (r: number, kind: 'random' | 'sent'): ListSizes | null =>
    trials > 0 && r < tallies.length
      ? { mean: tallies[r][kind].sum / trials, largest: tallies[r][kind].largest }
      : null;
  const rows = expectedSizes(q, n, k, n, width)
    .slice(first, Math.max(goal, last) + 1)
    .map((expected, r) => ({
      radius: first + r,
      expected,
      random: sizes(r, 'random'),
      sent: sizes(r, 'sent'),
      ...(worst && r < radii.length && { worst: worst.at(first + r) }),
      ...(worst && { johnsonListSize: upperBound(code, first + r) }),
      ...(own && { words: own.map((counts) => counts[r] ?? null) }),
    }));
  const landmarks = { uniqueRadius: first, johnsonRadius: johnson, capacityRadius: capacity };
  return { format: 1, code: summaryOf(code), seed, trials, ...(worst && { budget }), ...landmarks, rows };
}
