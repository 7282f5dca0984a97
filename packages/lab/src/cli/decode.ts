/** `rs-lab decode` */
import {
  type BlockPlan,
  createFrameDecoder,
  type DecodedBlock,
  type Frame,
  type FrameDecoder,
  UndecidedError,
} from '@rs/decoders';
import { AmbiguousError } from '@rs/decoders/internal';
import { traitsOf } from '../algorithms.js';
import { within } from '../input/messages.js';
import { parsePositions } from '../input/numbers.js';
import type { ParsedWord } from '../input/words/words.js';
import { counted } from '../report/quantities.js';
import { type DecodeFlags, decoderOptions } from './decoder-flags.js';
import { describeCandidate, describeDecoder, describeList } from './describe.js';
import type { Report } from './interruptible.js';
import { chanceWatcher, Losses } from './losses.js';
import { Output, summaryOf } from './output.js';
import { isBinary, openWords, PackedBits, readFrame, type WordFlags } from './word-input.js';

const placeOf = (place: string, block: number, blocks: number): string =>
  blocks === 1 ? place : `${place}, block ${block + 1} of ${blocks}`;

const isLong = ({ parameters }: BlockPlan): boolean => Boolean(traitsOf(parameters?.algorithm).reportsProgress);

/** Why a word has no list, where that is no reason to stop. */
const standingOf = (error: Error | undefined): 'undecided' | 'ambiguous' | undefined =>
  error instanceof UndecidedError ? 'undecided' : error instanceof AmbiguousError ? 'ambiguous' : undefined;

/** Decodes words one at a time, and writes what the flags ask for. */
class WordDecoder {
  readonly output: Output;
  /** The words that are done. */
  done = 0;
  private readonly decoder: FrameDecoder;
  private readonly heading: string;
  private readonly radius: number;
  private readonly erased: number[];
  private readonly losses: Losses;
  private readonly watchChance: ReturnType<typeof chanceWatcher>;
  /** The blocks of each standing, with the cause of the first. */
  private readonly unsettled = new Map<string, { count: number; cause: string }>();
  private isBlank = false;

  constructor(
    private readonly frame: Frame,
    private readonly flags: DecodeFlags,
  ) {
    const { name, field, n, width = 1 } = frame;
    this.decoder = createFrameDecoder(frame, decoderOptions(flags));
    this.erased = within('--erased', () => parsePositions(flags.erased ?? '', n / width));
    this.losses = new Losses(flags.keepGoing);
    this.watchChance = chanceWatcher(Number(field.order), width);
    const parameters = this.decoder.plan()[0].parameters!;
    const head = flags.json ? { code: summaryOf(frame), decoder: parameters } : undefined;
    this.output = new Output(frame, flags.output, flags.print === 'message' ? 'message' : 'word', head);
    this.radius = parameters.radius;
    this.heading = `${name}: ${describeDecoder(parameters)}`;
  }

  private erasuresOf(length: number, marked: readonly number[]): readonly number[] {
    return this.erased.length === 0 ? marked : [...new Set([...marked, ...this.erased.filter((i) => i < length)])];
  }

  /** Throws if the erasures leave too little, unless that only loses a block. True if the word may take long. */
  check(length: number, marked: readonly number[], place: string): boolean {
    const plans = this.decoder.plan(length, this.erasuresOf(length, marked));
    plans.forEach(({ error }, b) => {
      if (error && !this.flags.keepGoing) throw new RangeError(`${placeOf(place, b, plans.length)}: ${error.message}`);
    });
    return plans.some(isLong);
  }

  /** Writes the answer without unpacking the word, if the flags allow that and it has one. */
  private decodePacked({ bytes }: PackedBits): boolean {
    const { print: part, output: format } = this.flags;
    const decoded = part && format === 'packed' && this.erased.length === 0 && this.decoder.decodePacked(bytes);
    if (!decoded) return false;
    const [{ positions, messagePositions }] = this.frame.blocks();
    this.watchChance(positions.length, messagePositions.length, this.radius);
    this.output.packed(decoded[part]);
    this.done++;
    return true;
  }

  decode(parsed: ParsedWord, report?: Report): void {
    // A decoder that reports its progress is too slow for unpacking to matter.
    if (parsed instanceof PackedBits && !report && this.decodePacked(parsed)) return;
    const { word, erasures, place } = parsed;
    const observer = report && { progress: (done: number, total: number) => report(place, done, total) };
    const decoded = within(place, () =>
      this.decoder.decode(word, { erasures: this.erasuresOf(word.length, erasures), observer }),
    );
    const { print: part } = this.flags;
    const layout = this.frame.blocks(word.length);
    decoded.blocks.forEach((block, b) => {
      const { erasures: erased, parameters, error, lost } = block;
      const { positions, messagePositions } = layout[b];
      if (!part) return this.list(block, placeOf(place, b, layout.length), layout.length > 1 ? b : undefined);
      if (parameters && standingOf(error) !== 'ambiguous')
        this.watchChance(
          positions.length - erased.length * (this.frame.width ?? 1),
          messagePositions.length,
          parameters.radius,
        );
      if (lost) this.lose(block, placeOf(place, b, layout.length));
    });
    if (part) this.output.word(decoded[part], decoded.unknown[part]);
    this.isBlank ||= part === 'message' && decoded.unknown.message.length > decoded.unknown.codeword.length;
    this.done++;
  }

  private lose(block: DecodedBlock, place: string): void {
    const tie = block.candidates.length > 0 ? ', and none is the closest; leave out --print to see them' : '';
    this.losses.add(`${place}: ${block.error?.message ?? describeList(block) + tie}`);
  }

  private list(decoded: DecodedBlock, place: string, block: number | undefined): void {
    const { erasures, parameters, error, candidates } = decoded;
    const standing = standingOf(error);
    if (error) {
      if (!standing) throw new RangeError(`${place}: ${error.message}`);
      const { count = 0, cause = error.message } = this.unsettled.get(standing) ?? {};
      this.unsettled.set(standing, { count: count + 1, cause });
    }
    const { radius, complete } = parameters!;
    const { json, output: format } = this.flags;
    if (json) {
      const keys = standing ? { complete: false, [standing]: true } : { complete };
      return this.output.item({ place, block, erasures, radius, ...keys, candidates });
    }
    if (this.done === 0 && !block) this.output.line(this.heading);
    this.output.line(`${place}: ${standing ?? describeList(decoded)}`);
    for (const candidate of candidates)
      this.output.line(describeCandidate(this.frame.field, candidate, format as 'hex'));
  }

  /** Throws if a block was left without an answer. */
  end(): void {
    const { length } = this.frame.blocks();
    const all = counted(this.done * length, length > 1 ? 'block' : 'word');
    const verdicts = Array.from(
      this.unsettled,
      ([standing, { count, cause }]) => `${count} of ${all} ${standing}: ${cause}`,
    );
    if (verdicts.length > 0) throw new Error(verdicts.join('; '));
    this.losses.end(this.done * length, this.isBlank);
  }
}

export async function decode(file: string | undefined, flags: DecodeFlags): Promise<void> {
  const { input: format, print: part } = flags;
  const needsPart = isBinary(flags.output) ? `--output ${flags.output}` : flags.keepGoing && '--keep-going';
  if (needsPart && !part) throw new Error(`${needsPart} needs --print message or --print codeword`);
  if (flags.highBitFirst && format !== 'llr') throw new Error('--high-bit-first needs --input llr');
  const frame = await readFrame(flags);
  if (format === 'llr' || format === 'reliabilities') {
    return (await import('./decode-soft.js')).decodeSoft(frame, format, file, flags);
  }
  const decoder = new WordDecoder(frame, flags);
  const { output } = decoder;
  const { all, batches } = await openWords(frame, 'word', file, ['--word', flags.word], flags as WordFlags);
  // Every word's erasures are checked against the radius before any word is decoded.
  const checks = all?.map(({ word, erasures, place }) => decoder.check(word.length, erasures, place));
  const mayBeLong = checks?.includes(true) ?? decoder.check(frame.n, [], '--erased');
  const afterStop = (): string =>
    `the output has ${all ? `${decoder.done} of ` : ''}${counted(all?.length ?? decoder.done, 'word')}`;
  const stoppable = mayBeLong
    ? (await import('./interruptible.js')).interruptibleSteps(afterStop, () => output.end(false))
    : undefined;

  let isComplete = false;
  try {
    for await (const batch of batches) {
      let next = 0;
      const step = (report?: Report): void => {
        do {
          decoder.decode(batch[next++], report);
          // The next word may take minutes.
          if (report && all) output.send();
        } while (next < batch.length && !output.isOverdue);
      };
      while (next < batch.length) {
        if (stoppable) stoppable(step);
        else step();
        await output.drain();
      }
    }
    isComplete = true;
  } finally {
    // After Ctrl-C, the lists that were finished are worth keeping.
    output.end(isComplete);
  }
  decoder.end();
}
