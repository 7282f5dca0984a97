/** `rs-lab decode` with `--input llr` or `--input reliabilities` */
import {
  algorithmsFor,
  type Code,
  createDecoder,
  createFrameDecoder,
  type Frame,
  type FrameDecoder,
  type RankedCandidate,
  type RankingDecoder,
  type SoftCandidate,
  type SoftList,
  type SoftWord,
} from '@rs/decoders';
import type { FiniteField, Integer } from '@rs/field';
import { ownOptions, softLabel, traitsOf } from '../algorithms.js';
import { flipBit } from '../bits.js';
import { listed, within } from '../input/messages.js';
import { parseSoftWords, type SoftWordOptions } from '../input/soft/soft-words.js';
import { type DecodeFlags, decoderOptions } from './decoder-flags.js';
import { codewordCount, describeCandidate } from './describe.js';
import { Losses } from './losses.js';
import { Output } from './output.js';
import { readFlagOrFile } from './streams.js';

/** Where an algorithm scores its codewords, the scores are shown. */
type Scored = RankedCandidate & Partial<SoftCandidate>;

/** Sums of the same logarithms in another order differ in their last digits. */
const equallyLikely = (a: Scored, b: Scored): boolean =>
  a.logLikelihood === -Infinity ? (a.score ?? 0) <= (b.score ?? 0) : a.logLikelihood - b.logLikelihood < 1e-9;

/** The likeliest symbol at each position; undefined where none has a weight. */
function hardDecisions(field: FiniteField, word: SoftWord): (Integer | undefined)[] {
  if ('logLikelihoodRatios' in word) {
    const symbols = new Array<Integer>(word.logLikelihoodRatios.length / field.degree).fill(field.zero);
    Array.from(word.logLikelihoodRatios).forEach((ratio, at) => {
      const i = Math.floor(at / field.degree);
      if (ratio < 0) symbols[i] = flipBit(symbols[i], at % field.degree);
    });
    return symbols;
  }
  return Array.from(word.reliabilities as (number[] | Map<Integer, number>)[], (row) => {
    const [likeliest] = [...row.entries()].sort((a, b) => b[1] - a[1]);
    return likeliest && field.element(likeliest[0]);
  });
}

/** Throws unless the algorithm takes soft words of this code, and names those that do. */
function checkAlgorithm(code: Code, algorithm: string, format: string): void {
  const [first, ...others]: string[] = algorithmsFor(code, { input: 'soft' });
  if (!first) throw new Error(`no algorithm takes soft words of ${code.name}`);
  if (algorithm === first || others.includes(algorithm)) return;
  throw new Error(
    `on ${code.name}, --input ${format} needs ${first}, not ${algorithm}; --algorithm also takes ${listed(others)}`,
  );
}

export async function decodeSoft(
  frame: Frame,
  format: SoftWordOptions['format'],
  file: string | undefined,
  flags: DecodeFlags,
): Promise<void> {
  const { algorithm = 'koetter-vardy', highBitFirst, header, index, json, print: part } = flags;
  const [{ code }, second] = frame.blocks();
  checkAlgorithm(code, algorithm, format);
  if (flags.radius !== undefined && traitsOf(algorithm).degrees)
    throw new Error('soft decoding has no radius; --list-size sets its strength');
  if (flags.erased !== undefined) throw new Error('--erased is for hard words; give those positions equal weights');
  if (second || frame.stream)
    throw new Error(`--input ${format} takes one codeword at a time, so no --stream, --interleave or whole`);
  const { name, field, n, k } = code;
  const decoder = createDecoder(code, { ...decoderOptions(flags), algorithm }) as RankingDecoder;
  const { bytes, source } = await readFlagOrFile(file, ['--word', flags.word]);
  const words = parseSoftWords(bytes, { code, format, highBitFirst, header, index, source });

  const { listSize } = decoder.parameters;
  const head = json
    ? { code: { name, n, k }, decoder: { algorithm, listSize, ...ownOptions(algorithm, flags) } }
    : undefined;
  const output = new Output(frame, flags.output, part === 'message' ? part : 'word', head);
  const losses = new Losses(flags.keepGoing);
  let [unchanged, isBlank]: [FrameDecoder | undefined, boolean] = [undefined, false];
  if (!json && !part) output.line(`${name}: ${softLabel(decoder.parameters, flags)}`);
  try {
    for (const { word, place } of words) {
      const list = within(place, () => decoder.decodeSoft(word));
      const { candidates } = list;
      const { scoreBound } = list as Partial<SoftList>;
      const verdict = `${place}: ${codewordCount(candidates)}${scoreBound === undefined ? '' : ` with a score above ${scoreBound}`}`;
      const isTie = candidates.length > 1 && equallyLikely(candidates[0], candidates[1]);
      if (json) output.item({ place, scoreBound, candidates });
      else if (!part) {
        output.line(verdict);
        for (const candidate of candidates) output.line(describeCandidate(field, candidate, flags.output as 'hex'));
      } else if (candidates.length > 0 && !isTie) output.word(candidates[0][part], []);
      else {
        losses.add(isTie ? `${verdict}, and none is the likeliest; leave out --print to see them` : verdict);
        // At radius 0 a hard decoder changes no symbol, and finds where the message shows.
        const hard = hardDecisions(field, word);
        const erasures = hard.flatMap((symbol, i) => (symbol === undefined ? [i] : []));
        const passed = (unchanged ??= createFrameDecoder(frame, { radius: 0 })).decode(hard as Integer[], { erasures });
        output.word(passed[part], passed.unknown[part]);
        isBlank ||= part === 'message' && passed.unknown.message.length > erasures.length;
      }
      await output.drain();
    }
  } finally {
    output.end(false);
  }
  losses.end(words.length, isBlank);
}
