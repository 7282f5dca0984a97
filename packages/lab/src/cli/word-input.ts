/** The frame of `encode` and `decode`, and their words: text all at once, and binary input as it arrives. */
import { createReadStream, statSync } from 'node:fs';
import { codeFromSpec, type CodeSpec, createFrame, createPacker, type Frame, type Packer } from '@rs/decoders';
import { isShorthand, parseFrame } from '../codes/catalogue.js';
import { systemReason } from '../input/files.js';
import { splitShorthand } from '../input/settings.js';
import { warn } from '../input/warnings.js';
import type { ParsedWord, WordOptions } from '../input/words/words.js';
import { namesFile, readCode, readFlagOrFile } from './streams.js';

export type BinaryFormat = 'bytes' | 'packed';

export interface WordFlags extends Pick<WordOptions, 'header' | 'index' | 'stream'> {
  readonly code: string;
  readonly input: WordOptions['format'];
  readonly output: 'decimal' | 'hex' | BinaryFormat;
  readonly interleave?: number;
  readonly json?: boolean;
}

export const isBinary = (format: string | undefined): format is BinaryFormat =>
  format === 'bytes' || format === 'packed';

/** A Reed-Solomon shorthand takes the least field that fits, where someone with bytes expects GF(256). */
function doubtField({ field, name }: Frame, code: string, formats: readonly unknown[]): void {
  const isDefault = isShorthand(code) && /^g?rs$/.test(splitShorthand(code)[0]) && !/(?:field|modulus)\s*=/i.test(code);
  if (!isDefault || field.order === 256 || !formats.includes('bytes')) return;
  const advice =
    field.order < 256
      ? `whose symbols fill only part of a byte; for whole bytes, write ${code.replace(/\)?$/, ',field=256$&')}`
      : 'whose symbols take more than a byte each; field=256 needs a shorter code';
  warn(`${code} is ${name}, ${advice}`);
}

export async function readFrame({
  code,
  interleave,
  stream,
  input,
  output,
}: Omit<WordFlags, 'input'> & { input?: string }): Promise<Frame> {
  const whole = isShorthand(code) ? parseFrame(code) : undefined;
  if (whole && (stream || interleave !== undefined)) {
    throw new Error(`a whole symbol has a fixed layout, so it takes no --${stream ? 'stream' : 'interleave'}`);
  }
  const frame = whole ?? createFrame(codeFromSpec(await readCode(code)), { interleave, stream });
  doubtField(frame, code, [input, output]);
  return frame;
}

interface Chunks {
  readonly source: string;
  readonly chunks: AsyncIterable<Uint8Array> | Uint8Array[];
  /** Of a regular file. */
  readonly size?: number;
}

async function* guarded(source: string, open: () => AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  try {
    yield* open();
  } catch (error) {
    throw new Error(`cannot read ${source}: ${systemReason(error)}`, { cause: error });
  }
}

async function openChunks(file: string | undefined, flag: [string, string | undefined]): Promise<Chunks> {
  if (flag[1] !== undefined) {
    const { bytes, source } = await readFlagOrFile(file, flag);
    return { source, chunks: [bytes], size: bytes.length };
  }
  if (!namesFile(file, `a file or ${flag[0]}`)) {
    return { source: 'standard input', chunks: guarded('standard input', () => process.stdin) };
  }
  const stats = statSync(file, { throwIfNoEntry: false });
  return {
    source: file,
    chunks: guarded(file, () => createReadStream(file)),
    size: stats?.isFile() ? stats.size || undefined : undefined,
  };
}

/** A whole word of packed bits, which is unpacked only if `word` is read. */
export class PackedBits implements ParsedWord {
  readonly erasures: number[] = [];

  constructor(
    readonly bytes: Uint8Array,
    readonly place: string,
    private readonly packer: Packer,
  ) {}

  get word(): ParsedWord['word'] {
    return this.packer.push(this.bytes)[0];
  }
}

export interface Words {
  /** All of them, if the input is text. */
  readonly all?: readonly ParsedWord[];
  readonly batches: AsyncIterable<readonly ParsedWord[]> | Iterable<readonly ParsedWord[]>;
}

/** The rows of an interleaved code, which a construction on it keeps. */
const depthOf = (spec: CodeSpec): number => ('depth' in spec ? spec.depth : 'code' in spec ? depthOf(spec.code) : 1);

/** `flag` is the name and text of the flag that may stand in for the file. */
export async function openWords(
  frame: Frame,
  part: 'word' | 'message',
  file: string | undefined,
  flag: [string, string | undefined],
  { input: format, header, index }: WordFlags,
): Promise<Words> {
  const { field, n, k, stream } = frame;
  const { code } = frame.blocks()[0];
  const width = part === 'word' ? frame.width : depthOf(code.spec);
  if (!isBinary(format)) {
    const [{ readWords }, { bytes, source }] = await Promise.all([
      import('../input/words/words.js'),
      readFlagOrFile(file, flag),
    ]);
    const all = readWords(
      bytes,
      { field, length: part === 'word' ? n : k, width, format, source, header, index, stream },
      part,
    );
    const last = all.at(-1);
    if (part === 'word' && last && last.word.length <= n - k) {
      throw new RangeError(
        `${last.place}: the last word has ${last.word.length} symbols, but needs more than its ${n - k} check symbols`,
      );
    }
    return { all, batches: [all] };
  }
  if (header || index) throw new Error(`--${header ? 'header' : 'index'} is for text, and not for --input ${format}`);
  const { source, chunks, size } = await openChunks(file, flag);
  const packer = createPacker(frame, { part, format, source });
  if (size !== undefined) packer.checkSize(size);
  let count = 0;
  const nextPlace = (): string => `${source}, byte ${packer.size * count++}`;
  const placed = (word: ParsedWord['word']): ParsedWord => ({ word, erasures: [], place: nextPlace() });
  // Any bits are a word, so these need no check.
  async function* packedBatches(): AsyncIterable<ParsedWord[]> {
    let rest: Uint8Array = new Uint8Array(0);
    for await (const chunk of chunks) {
      const batch: ParsedWord[] = [];
      for (rest = Buffer.concat([rest, chunk]); rest.length >= packer.size; rest = rest.subarray(packer.size))
        batch.push(new PackedBits(rest.subarray(0, packer.size), nextPlace(), packer));
      yield batch;
    }
    packer.checkSize(count * packer.size + rest.length);
    if (rest.length > 0) yield [...packer.push(rest), ...packer.end()].map(placed);
  }
  if (format === 'packed' && part === 'word' && field.order === 2) return { batches: packedBatches() };
  // A batch of this many symbols dies young, which keeps the heap small.
  const step = format === 'packed' ? 2 ** 11 : 2 ** 14;
  async function* batches(): AsyncIterable<ParsedWord[]> {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += step) yield packer.push(chunk.subarray(at, at + step)).map(placed);
    }
    yield packer.end().map(placed);
  }
  return { batches: batches() };
}
