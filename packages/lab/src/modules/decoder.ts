/** A user's decoder in an experiment. It gets copies, so it cannot change what the other decoders see. */
import type { Candidate, Code } from '@rs/decoders';
import { differences } from '@rs/decoders/internal';
import type { Integer, Vector } from '@rs/field';
import { checkArray } from '@rs/field/kernel';
import type { Received } from '../channels/types.js';
import { within } from '../input/messages.js';
import { checkedWord, methodOf } from './calls.js';
import type { Loaded } from './loading.js';
import type { ModuleReference } from './reference.js';

/** What a decoder knows of a word besides its symbols. */
export interface SideInformation {
  /** The erased positions, ascending. The word holds 0 there. */
  readonly erasures: number[];
  /** From `awgn`, or a channel module that gives them: ln(P(0) / P(1)) for bit 2^j of symbol i, at index i m + j. */
  readonly logLikelihoodRatios?: Float64Array;
  /** From QAM or a channel module: a row for each symbol of the word, in which entry c is proportional to the probability that c was sent. */
  readonly reliabilities?: Float64Array[];
}

/** A user's decoder for one code. */
export interface ModuleDecoder<E extends Integer = number> {
  /** Codewords, best first; none if it gives up. The list must depend on the arguments alone. */
  decode(word: E[], side: SideInformation): readonly (Vector<E> | { readonly codeword: Vector<E> })[];
}

/**
 * The default export of a decoder module. Each thread calls it once.
 *
 * @example
 * export default ((code) => ({ decode: (word) => (code.isCodeword(word) ? [word] : []) })) satisfies DecoderModule;
 */
export type DecoderModule<Options = Record<string, unknown>, E extends Integer = number> = (
  code: Code<E>,
  options: Options,
) => ModuleDecoder<E>;

/** The list in the module's order, with each codeword once. */
function checkedList(code: Code, { word, erasures }: Received, list: unknown): Candidate[] {
  checkArray(list, 'the list');
  const candidates = new Map<string, Candidate>();
  for (let i = 0; i < list.length; i++) {
    const label = `list[${i}]`;
    const codeword = checkedWord(code, Object(list[i]).codeword ?? list[i], label);
    let message: Integer[];
    try {
      message = code.unencode(codeword);
    } catch (error) {
      throw code.isCodeword(codeword) ? error : new RangeError(`${label} is not a codeword of ${code.name}`);
    }
    const errorPositions = differences(codeword, word, code.width, erasures);
    candidates.set(message.join(), { codeword, message, distance: errorPositions.length, errorPositions });
  }
  return [...candidates.values()];
}

export function moduleDecoder(
  code: Code,
  reference: ModuleReference,
  { create }: Loaded,
): (received: Received) => Candidate[] {
  const decode = methodOf(reference, (options) => create(code, options), 'decode');
  return (received) => {
    const { word, erasures, logLikelihoodRatios, reliabilities } = received;
    const list = decode([...word], {
      erasures: [...erasures],
      logLikelihoodRatios: logLikelihoodRatios?.slice(),
      ...(reliabilities && { reliabilities: reliabilities.map((row) => row.slice()) }),
    });
    return within(`the module ${reference.module} returned no list of codewords`, () =>
      checkedList(code, received, list),
    );
  };
}
