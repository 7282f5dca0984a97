// What all decoders share: checking the word, choosing parameters for its erasures, and checking the list.
import type { Integer, Vector } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import { choose } from './choice.js';
import type { Choice, Task } from './chooser.js';
import { type CancelSignal, checkSignal, type DecodeObserver, wantsInterpolant } from './observer.js';
import type { DecoderParameters } from './options.js';
import { differences } from './positions.js';
import type { Found, Received } from './received.js';
import { checkedSymbols } from './words.js';

/** A codeword near a received word. */
export interface Candidate<E extends Integer = Integer> {
  readonly codeword: E[];
  readonly message: E[];
  /** The number of positions, erasures aside, at which the word differs from the codeword. */
  readonly distance: number;
  /** Those positions, ascending. */
  readonly errorPositions: number[];
}

/** The options for one word. */
export interface DecodeOptions {
  /** Positions whose symbols are unknown. The word's values there are ignored. */
  readonly erasures?: ArrayLike<number>;
  /** Replaces the decoder's radius for this word. */
  readonly radius?: number;
  readonly observer?: DecodeObserver;
  /**
   * Read before decoding starts, and between the steps of the algorithms that report progress. Once it is aborted,
   * `decode` throws its reason. Decoding is synchronous, so abort from `observer.progress`, or make `aborted` a getter.
   */
  readonly signal?: CancelSignal;
}

/** A decoder for one code, which may be used for any number of words. */
export interface DecoderOf<E extends Integer, C> {
  readonly code: C;
  /** The algorithm in use: never `auto`. */
  readonly algorithm: DecoderParameters['algorithm'];
  readonly radius: number;
  /** The parameters for a word without erasures. */
  readonly parameters: DecoderParameters;
  /**
   * Every codeword within the radius, closest first. If the erasures leave too little for a radius that was
   * asked for, throws a RangeError that names the largest radius left. So it does if an observer of the interpolant makes
   * the word cost more than the limits. Where `hidden-derivative` runs, it may throw an
   * `UndecidedError`; `auto` never does. With as many erasures as the distance, `auto` throws a RangeError unless they fix the codeword.
   */
  decode(word: Vector<E>, options?: DecodeOptions): Candidate<E>[];
}

const DECODE_OPTIONS = ['erasures', 'radius', 'observer', 'signal'];
/** Choices remembered for other numbers of erasures and other radii. */
const REMEMBERED = 1024;

/** `usual` is the choice for a word without erasures. */
export function decoderWith<E extends Integer>(task: Task<E>, usual: Choice<E>): DecoderOf<E, Task<E>['code']> {
  const { code } = task;
  const { width } = code;
  const others = new Map<string, Choice<E>>();
  const choiceFor = (erasures: number, radius: number | undefined, observer?: DecodeObserver): Choice<E> => {
    const watched = wantsInterpolant(observer);
    if (erasures === 0 && radius === undefined && !watched) return usual;
    const key = `${erasures} ${radius === undefined ? '' : checkInteger(radius, 'radius', 0)} ${watched}`;
    if (others.size > REMEMBERED) others.clear();
    if (!others.has(key)) others.set(key, choose(task, erasures, radius, observer));
    return others.get(key)!;
  };

  // The copy of the last word, unless it is in use or in a list. A long array takes longer to allocate than to fill.
  let spare: E[] | undefined;

  return Object.freeze({
    code,
    algorithm: usual.parameters.algorithm,
    radius: usual.parameters.radius,
    parameters: usual.parameters,
    decode(word: unknown, decodeOptions: DecodeOptions = {}): Candidate<E>[] {
      checkKeys(decodeOptions, 'the options', DECODE_OPTIONS);
      const { observer, signal } = decodeOptions;
      checkSignal(signal);
      const erasures = checkedErasures(decodeOptions.erasures, code.n);
      const room = spare;
      spare = undefined;
      const symbols = checkedSymbols(code.field, word, code.n * width, 'word', erasures, width, room);
      const received = { word: symbols, erasures, observer, signal };
      const { plan, parameters } = choiceFor(erasures.length, decodeOptions.radius, observer);
      const list = withinRadius(received, plan.run(received), parameters.radius, width);
      if (list.every(({ codeword, message }) => codeword !== symbols && message !== symbols)) spare = symbols;
      observer?.stage?.('candidates');
      return list;
    },
  });
}

export function checkedErasures(erasures: unknown, n: number, label = 'erasures'): number[] {
  if (erasures === undefined) return [];
  checkArray(erasures, label);
  if (erasures.length === 0) return [];
  const positions = Array.from(erasures, (position, i) => checkInteger(position, `${label}[${i}]`, 0, n - 1));
  positions.sort((a, b) => a - b);
  const repeated = positions.find((position, i) => i > 0 && position === positions[i - 1]);
  if (repeated !== undefined) throw new RangeError(`${label} lists position ${repeated} twice`);
  return positions;
}

/** The order of codewords by their first differing symbol. */
export function compareWords<E extends Integer>(a: readonly E[], b: readonly E[]): number {
  const i = a.findIndex((symbol, i) => symbol !== b[i]);
  return i < 0 ? 0 : a[i] < b[i] ? -1 : 1;
}

/** The codewords within the radius, each once, by distance and then by their symbols. */
export function withinRadius<E extends Integer>(
  { word, erasures }: Received<E>,
  found: readonly Found<E>[],
  radius: number,
  width = 1,
): Candidate<E>[] {
  const list: Candidate<E>[] = [];
  for (const { codeword, message } of found) {
    const errorPositions = differences(codeword, word, width, erasures, radius);
    if (errorPositions.length <= radius)
      list.push({ codeword, message, distance: errorPositions.length, errorPositions });
  }
  if (list.length < 2) return list;
  list.sort((a, b) => a.distance - b.distance || compareWords(a.codeword, b.codeword));
  return list.filter((candidate, i) => i === 0 || compareWords(candidate.codeword, list[i - 1].codeword) !== 0);
}
