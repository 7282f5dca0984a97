/** `rs-lab decode` with `--input llr` or `--input reliabilities` */
import { type Code, createDecoder, type SoftCandidate } from '@rs/decoders';
import { within } from '../input/messages.js';
import { parseSoftWords, type SoftWordOptions } from '../input/soft-words.js';
import { counted } from '../report/quantities.js';
import { type DecodeFlags, decoderOptions } from './decoder-flags.js';
import { describeCandidate } from './describe.js';
import { print, printJson, printWord, readFlagOrFile } from './streams.js';

/** Sums of the same logarithms in another order differ in their last digits. */
const equallyLikely = (a: SoftCandidate, b: SoftCandidate): boolean =>
  a.logLikelihood === -Infinity ? a.score <= b.score : a.logLikelihood - b.logLikelihood < 1e-9;

export async function decodeSoft(
  code: Code,
  format: SoftWordOptions['format'],
  file: string | undefined,
  flags: DecodeFlags,
): Promise<void> {
  const { algorithm = 'koetter-vardy', output, json, print: part } = flags;
  if (algorithm !== 'koetter-vardy') throw new Error(`--input ${format} needs koetter-vardy, not ${algorithm}`);
  if (flags.radius !== undefined) throw new Error('soft decoding has no radius; --list-size sets its strength');
  if (flags.erased !== undefined) throw new Error('--erased is for hard words; give those positions equal weights');
  const { name, field, n, k } = code;
  const decoder = createDecoder(code, { ...decoderOptions(flags), algorithm });
  const { bytes, source } = await readFlagOrFile(file, ['--word', flags.word]);
  const words = parseSoftWords(bytes, { code, format, highBitFirst: flags.highBitFirst, source });

  const { listSize } = decoder.parameters;
  if (!json && !part) print(`${name}: ${algorithm}, list size ${listSize}`);
  const outcomes = [];
  for (const { word, place } of words) {
    const { candidates, scoreBound } = within(place, () => decoder.decodeSoft(word));
    const found = candidates.length ? counted(candidates.length, 'codeword') : 'no codeword';
    const verdict = `${place}: ${found} with a score above ${scoreBound}`;
    if (json) {
      outcomes.push({ place, scoreBound, candidates });
    } else if (part) {
      if (candidates.length === 0) throw new Error(verdict);
      if (candidates.length > 1 && equallyLikely(candidates[0], candidates[1])) {
        throw new Error(`${verdict}, and none is the likeliest; leave out --print to see them`);
      }
      printWord(field, { word: candidates[0][part] }, output);
    } else {
      print(
        [verdict, ...candidates.map((candidate) => describeCandidate(field, candidate, output as 'hex'))].join('\n'),
      );
    }
  }
  if (json) printJson({ code: { name, n, k }, decoder: { algorithm, listSize }, words: outcomes });
}
