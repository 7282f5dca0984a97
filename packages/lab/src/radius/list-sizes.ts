/** How lists grow with the radius: complete lists from half the distance, through the Johnson bound, towards capacity. */
import { type CancelSignal, type Code, type CodeSpec, johnsonRadius, largestRadius } from '@rs/decoders';
import type { Integer, Vector } from '@rs/field';
import { codeOf } from '../codes/catalogue.js';
import { LIMITS, pastLimit } from '../input/limits.js';
import { within } from '../input/messages.js';
import { expectedSizes } from '../statistics/balls.js';
import { CompleteLists, goalOf, radiiOf, sizeAt, type Study, USUAL_WORK } from './complete-lists.js';
import { capacityRadius } from './family.js';
import { reach, summaryOf } from './table.js';
import { type ListSizes, typicalSizes, typicalWork } from './typical-words.js';
import { upperBound, type WorstWord } from './witnesses.js';
import { WorstWords } from './worst-words.js';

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
  /** The effort of this search, in words for each radius. Cheap radii get several times as many. Default: 200. */
  readonly budget?: number;
  /** Words whose list sizes to give: their symbols, or what `parseWords` returns. */
  readonly words?: readonly (Vector<Integer> | OwnWord)[];
  /** A number stands for its text. Default: `1`. */
  readonly seed?: string;
  /** The limits for one word. Default: those of a decoder, but a work of 1e8 if there is no `radius`. */
  readonly maxWork?: number;
  readonly maxMemory?: number;
  /** Read between and during words, as a decoder reads it. */
  readonly signal?: CancelSignal;
  /** `done` runs from 0 to `total`, in units of estimated work. */
  onProgress?(done: number, total: number): void;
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
  const { trials = 100, maxWork, maxMemory, signal, onProgress } = options;
  const seed = String(options.seed ?? 1);
  if (n > LIMITS.listSizeLength) throw pastLimit(`the length ${n} of a list-size experiment`, LIMITS.listSizeLength);
  checkCounts(options);
  const budget = options.worst ? (options.budget ?? USUAL_BUDGET) : 0;
  const q = Math.min(Number(field.order), Number.MAX_VALUE);
  const study: Study = {
    limits: { maxWork, maxMemory },
    signal,
    done: 0,
    // The total is an estimate, and the end is reported once, below.
    report: (done) => void (done < total && onProgress?.(done, total)),
  };
  const lists = new CompleteLists(code, study);
  const [first, goal] = [lists.first, goalOf(code)];
  const usualLimits = { maxWork: maxWork ?? (options.radius === undefined ? USUAL_WORK : undefined), maxMemory };
  const affordable = (): number => largestRadius(code, { ...usualLimits, algorithm: 'exhaustive' });
  const last = options.radius ?? Math.max(first, Math.min(goal, affordable()));
  // This refuses a radius that is past the limits, or is no radius.
  lists.work(last);
  if (last < first) throw new RangeError(`radius is ${last}, but the table starts at half the distance, ${first}`);

  const search = budget > 0 ? new WorstWords(lists, last, { budget, trials, seed }) : undefined;
  const top = search?.top ?? last;
  const ownWork = (options.words?.length ?? 0) * lists.work(top);
  const total = ownWork + typicalWork(lists, top, trials) + (search?.work() ?? 0);

  // The user's words come first, so that a wrong one is refused at once.
  const own = options.words?.map(ownWord).map(({ word, erasures, place }) => {
    const { length } = erasures;
    // Erasures lengthen a list, so the limits may end it at a smaller radius.
    const end = length > 0 ? Math.min(last, reach(code, 'exhaustive', { ...usualLimits, erasures: length })) : top;
    const list = end < 0 ? [] : within(place, () => lists.decode(word, end, erasures));
    if (length === 0) search?.give(word, list);
    return radiiOf(first, last).map((radius) => (radius <= end || end === n - length ? sizeAt(list, radius) : null));
  });
  const typical = typicalSizes(lists, top, { trials, seed }, search?.watcher).slice(0, last - first + 1);
  const worst = search?.run();
  onProgress?.(total, total);

  const rows = expectedSizes(q, n, k, n, width)
    .slice(first, Math.max(goal, last) + 1)
    .map((expected, r) => ({
      radius: first + r,
      expected,
      random: typical[r]?.random ?? null,
      sent: typical[r]?.sent ?? null,
      ...(worst && first + r <= last && { worst: worst.at(first + r) }),
      ...(worst && { johnsonListSize: upperBound(code, first + r) }),
      ...(own && { words: own.map((counts) => counts[r] ?? null) }),
    }));
  const landmarks = { uniqueRadius: first, johnsonRadius: johnsonRadius(code), capacityRadius: capacityRadius(code) };
  return { format: 1, code: summaryOf(code), seed, trials, ...(worst && { budget }), ...landmarks, rows };
}
