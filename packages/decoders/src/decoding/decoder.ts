// What all decoders share: checking the word, choosing parameters for its erasures, and checking the list.
import type { Integer } from '@rs/field';
import { checkArray, checkInteger, checkKeys } from '@rs/field/kernel';
import type { Code } from '../codes/types.js';
import { checkedSymbols } from '../codes/words.js';
import { checkOptions, type Choice, Chooser } from '../parameters/choice.js';
import type { Found, Method, Received } from './method.js';
import type { CancelSignal, Candidate, DecodeOptions, Decoder, DecoderOptions } from './types.js';

const DECODE_OPTIONS = ['erasures', 'radius', 'observer', 'signal'];
/** Choices remembered for other numbers of erasures and other radii. */
const REMEMBERED = 1024;

export function decoderWith<E extends Integer>(
  code: Code<E>,
  methods: readonly Method<E>[],
  options: DecoderOptions,
): Decoder<E> {
  checkOptions(options);
  const chooser = new Chooser(code, methods, { ...options });
  const usual = chooser.choose(0);
  const others = new Map<string, Choice<Method<E>>>();
  const choiceFor = (erasures: number, radius: number | undefined): Choice<Method<E>> => {
    if (erasures === 0 && radius === undefined) return usual;
    const key = `${erasures} ${radius === undefined ? '' : checkInteger(radius, 'radius', 0)}`;
    if (others.size > REMEMBERED) others.clear();
    if (!others.has(key)) others.set(key, chooser.choose(erasures, radius));
    return others.get(key)!;
  };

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
      const received = { word: checkedSymbols(code.field, word, code.n, 'word', erasures), erasures, observer, signal };
      const { planner, parameters } = choiceFor(erasures.length, decodeOptions.radius);
      const list = withinRadius(received, planner.search(received, parameters), parameters.radius);
      observer?.stage?.('candidates');
      return list;
    },
  });
}

/** Throws the reason of an aborted signal. */
export function checkSignal(signal: CancelSignal | undefined): void {
  if (signal === undefined) return;
  const aborted = signal?.aborted;
  if (typeof aborted !== 'boolean') throw new TypeError('signal must be an AbortSignal, or have a boolean `aborted`');
  if (aborted) throw signal.reason ?? Object.assign(new Error('decoding was cancelled'), { name: 'AbortError' });
}

function checkedErasures(erasures: unknown, n: number): number[] {
  if (erasures === undefined) return [];
  checkArray(erasures, 'erasures');
  const positions = Array.from(erasures, (position, i) => checkInteger(position, `erasures[${i}]`, 0, n - 1));
  positions.sort((a, b) => a - b);
  const repeated = positions.find((position, i) => i > 0 && position === positions[i - 1]);
  if (repeated !== undefined) throw new RangeError(`erasures lists position ${repeated} twice`);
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
): Candidate<E>[] {
  const list: Candidate<E>[] = [];
  for (const { codeword, message } of found) {
    const errorPositions: number[] = [];
    for (let i = 0, next = 0; i < word.length && errorPositions.length <= radius; i++) {
      if (next < erasures.length && erasures[next] === i) next++;
      else if (codeword[i] !== word[i]) errorPositions.push(i);
    }
    if (errorPositions.length <= radius)
      list.push({ codeword, message, distance: errorPositions.length, errorPositions });
  }
  if (list.length < 2) return list;
  list.sort((a, b) => a.distance - b.distance || compareWords(a.codeword, b.codeword));
  return list.filter((candidate, i) => i === 0 || compareWords(candidate.codeword, list[i - 1].codeword) !== 0);
}
