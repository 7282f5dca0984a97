// Decoding a frame block by block. A shortened block is decoded with its zeros put back, and keeps the candidates that share them.
import type { Integer, Vector } from '@rs/field';
import { checkArray, checkKeys } from '@rs/field/kernel';
import type { Code } from '../catalogue/codes.js';
import { ALGORITHMS } from '../catalogue/algorithms.js';
import { createDecoder, type Decoder } from '../catalogue/decoders.js';
import { decodingParameters } from '../catalogue/parameters.js';
import { type Candidate, checkedErasures, type DecodeOptions } from '../decoding/decoder.js';
import type { DecoderOptions, DecoderParameters } from '../decoding/options.js';
import { symbolsAt } from '../decoding/positions.js';
import { AmbiguousError, UndecidedError } from '../decoding/undecided.js';
import { checkedSymbols } from '../decoding/words.js';
import { checkFrame, type Frame, type FrameBlock, gathered, scatter } from './frame.js';
import { packedDecoding, type PackedWord } from './packed.js';
import { shownPositions } from './shown.js';

/** How one block of a word is decoded. Positions count within the block. */
export interface BlockPlan {
  readonly erasures: readonly number[];
  /** Absent if the erasures leave no radius, or less than was asked for. */
  readonly parameters?: DecoderParameters;
  /** Why there is no list: a RangeError for the erasures, or an `UndecidedError`. */
  readonly error?: Error;
}

/** One block of a decoded word. */
export interface DecodedBlock<E extends Integer = Integer> extends BlockPlan {
  /** Closest first. */
  readonly candidates: Candidate<E>[];
  /** Whether it has no single answer: no candidate, or two that are equally close. */
  readonly lost: boolean;
}

/** The result of decoding a frame. A lost block stands in `codeword` and `message` as it was received. */
export interface DecodedFrame<E extends Integer = Integer> {
  readonly blocks: DecodedBlock<E>[];
  readonly codeword: E[];
  readonly message: E[];
  /** The places in each that hold 0 for want of a symbol: a lost block's erasures, and its message if the code is not systematic. */
  readonly unknown: { readonly codeword: number[]; readonly message: number[] };
}

/** A decoder for one frame, which may be used for any number of words. */
export interface FrameDecoder<E extends Integer = Integer> {
  readonly frame: Frame<E>;
  /** What `decode` would do with each block of a word of this length and these erasures. */
  plan(length?: number, erasures?: ArrayLike<number>): readonly BlockPlan[];
  decode(word: Vector<E>, options?: Omit<DecodeOptions, 'radius'>): DecodedFrame<E>;
  /**
   * Decodes one word in the `packed` format of `createPacker`, which for a binary BCH code is far faster than arrays of
   * bits. Undefined if a block is lost.
   */
  decodePacked(bytes: Uint8Array): PackedWord | undefined;
}

class BlockDecoder<E extends Integer> {
  private readonly decoder: Decoder<E>;
  private readonly plans = new Map<number, Omit<BlockPlan, 'erasures'>>();
  private shown?: { readonly positions: readonly number[] | undefined };

  constructor(
    private readonly code: Code<E>,
    private readonly options: DecoderOptions,
  ) {
    this.decoder = createDecoder(code, options);
    const { algorithm } = this.decoder;
    if (ALGORITHMS.some(({ name, input }) => name === algorithm && input === 'soft'))
      throw new RangeError(`${algorithm} takes soft words only, and a frame decoder takes hard ones`);
    this.plans.set(0, { parameters: this.decoder.parameters });
  }

  plan(erasures: readonly number[]): BlockPlan {
    const { length } = erasures;
    try {
      if (!this.plans.has(length))
        this.plans.set(length, { parameters: decodingParameters(this.code, { ...this.options, erasures: length }) });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.plans.set(length, { error });
    }
    const { parameters, error } = this.plans.get(length)!;
    return { erasures, parameters, error };
  }

  /** `word` starts with `fill` zeros that were not sent. */
  decode(word: Vector<E>, fill: number, plan: BlockPlan, { observer, signal }: DecodeOptions): DecodedBlock<E> {
    const { erasures, parameters } = plan;
    let { error } = plan;
    let candidates: Candidate<E>[] = [];
    try {
      if (parameters)
        candidates = this.decoder.decode(word, { erasures: erasures.map((i) => i + fill), observer, signal });
    } catch (thrown) {
      if (!(thrown instanceof UndecidedError || thrown instanceof AmbiguousError)) throw thrown;
      error = thrown;
    }
    if (fill > 0) {
      candidates = candidates
        .filter(({ errorPositions }) => errorPositions.every((i) => i >= fill))
        .map(({ codeword, message, distance, errorPositions }) => ({
          codeword: codeword.slice(fill),
          message: message.slice(fill),
          distance,
          errorPositions: errorPositions.map((i) => i - fill),
        }));
    }
    const lost = candidates.length === 0 || candidates[1]?.distance === candidates[0].distance;
    return { erasures, parameters, error, candidates, lost };
  }

  /** Writes the received symbols of a lost block to the codeword, and to the message where it shows. */
  passThrough(
    frame: DecodedFrame<E>,
    { positions, messagePositions }: FrameBlock<E>,
    received: readonly E[],
    erasures: readonly number[],
  ): void {
    const { code } = this;
    const shown = (this.shown ??= { positions: shownPositions(code) }).positions;
    const fill = code.n * code.width - positions.length;
    const erased = new Set(erasures);
    for (const position of positions) frame.codeword[position] = received[position];
    for (const i of erasures) frame.unknown.codeword.push(positions[i]);
    messagePositions.forEach((position, j) => {
      const i = shown && shown[j + fill] - fill;
      frame.message[position] = i === undefined ? code.field.zero : received[positions[i]];
      if (i === undefined || erased.has(i)) frame.unknown.message.push(position);
    });
  }
}

/**
 * A decoder that gives each block of a frame to `createDecoder` with these options.
 *
 * @example
 * const { message, blocks } = createFrameDecoder(qrFrame(5, 'Q')).decode(word);
 * const intact = blocks.every(({ lost }) => !lost);
 */
export function createFrameDecoder<E extends Integer>(frame: Frame<E>, options: DecoderOptions = {}): FrameDecoder<E> {
  checkFrame(frame);
  const { field, n, k, width = 1 } = frame;
  const codes = new Set(frame.blocks().map(({ code }) => code));
  const decoders = new Map(Array.from(codes, (code) => [code, new BlockDecoder(code, { ...options })]));

  const plansOf = (blocks: readonly FrameBlock<E>[], erasures: readonly number[]): BlockPlan[] => {
    const erased = erasures.length > 0 ? new Set(erasures) : undefined;
    return blocks.map(({ code, positions }) =>
      decoders.get(code)!.plan(erased ? positions.flatMap((position, i) => (erased.has(position) ? [i] : [])) : []),
    );
  };

  const decode: FrameDecoder<E>['decode'] = (word, decodeOptions = {}) => {
    checkArray(word, 'the word');
    checkKeys(decodeOptions, 'the options', ['erasures', 'observer', 'signal']);
    const layout = frame.blocks(word.length);
    const erasures = checkedErasures(decodeOptions.erasures, word.length / width);
    const plans = plansOf(layout, erasures);
    const isPlain = layout.length === 1 && word.length === n;
    const plain = isPlain ? decoders.get(layout[0].code)!.decode(word, 0, plans[0], decodeOptions) : undefined;
    const unknown: DecodedFrame['unknown'] = { codeword: [], message: [] };
    if (plain && !plain.lost) {
      const [{ codeword, message }] = plain.candidates;
      return { blocks: [plain], codeword, message, unknown };
    }

    // Each block's decoder checks its own symbols, so the whole word is checked only where it is needed.
    let checked: E[] | undefined;
    const received = (): E[] => (checked ??= checkedSymbols(field, word, word.length, 'word', erasures, width));
    const [codeword, message] = [new Array<E>(word.length), new Array<E>(word.length - (n - k))];
    const result: DecodedFrame<E> = { blocks: [], codeword, message, unknown };
    try {
      layout.forEach((block, b) => {
        const { code, positions, messagePositions } = block;
        const decoder = decoders.get(code)!;
        const own = gathered(word, positions, code.n, field.zero);
        const decoded = plain ?? decoder.decode(own, code.n - positions.length, plans[b], decodeOptions);
        result.blocks.push(decoded);
        if (decoded.lost) return decoder.passThrough(result, block, received(), symbolsAt(decoded.erasures, width));
        scatter(codeword, positions, decoded.candidates[0].codeword);
        scatter(message, messagePositions, decoded.candidates[0].message);
      });
    } catch (error) {
      // A bad symbol is named by its place in the frame.
      received();
      throw error;
    }
    for (const positions of Object.values(unknown)) positions.sort((a, b) => a - b);
    return result;
  };
  const unlessLost = (word: Vector<E>): DecodedFrame<E> | undefined => {
    const decoded = decode(word);
    return decoded.blocks.some(({ lost }) => lost) ? undefined : decoded;
  };
  let packed: FrameDecoder<E>['decodePacked'] | undefined;
  return Object.freeze({
    frame,
    decodePacked: (bytes: Uint8Array) =>
      (packed ??= packedDecoding(frame, plansOf(frame.blocks(), [])[0].parameters!, unlessLost))(bytes),
    plan: (length = n, erasures?: ArrayLike<number>) =>
      plansOf(frame.blocks(length), checkedErasures(erasures, length / width)),
    decode,
  });
}
