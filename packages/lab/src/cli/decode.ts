/** `rs-lab decode` */
import { codeFromSpec, createDecoder, decodingParameters, UndecidedError } from '@rs/decoders';
import { within } from '../input/messages.js';
import { parseRanges } from '../input/numbers.js';
import { counted } from '../report/quantities.js';
import { type DecodeFlags, decoderOptions } from './decoder-flags.js';
import { describeCandidate, describeDecoder } from './describe.js';
import type { Report } from './interruptible.js';
import { print, printJson, printWord, readCode, readWords } from './streams.js';

function erasedPositions(text: string, n: number): number[] {
  const positions = within('--erased', () => parseRanges(text, n));
  const stray = positions.find((position) => !Number.isInteger(position) || position < 0 || position >= n);
  if (stray !== undefined) throw new RangeError(`--erased: positions run from 0 to ${n - 1}, so not ${stray}`);
  return positions;
}

export async function decode(file: string | undefined, flags: DecodeFlags): Promise<void> {
  const { input: format, output, json, print: part } = flags;
  if (output === 'bytes' && !part) throw new Error('--output bytes needs --print message or --print codeword');
  if (flags.highBitFirst && format !== 'llr') throw new Error('--high-bit-first needs --input llr');
  const code = codeFromSpec(await readCode(flags.code));
  if (format === 'llr' || format === 'reliabilities') {
    return (await import('./decode-soft.js')).decodeSoft(code, format, file, flags);
  }
  const { name, field, n, k } = code;
  const options = decoderOptions(flags);
  const decoder = createDecoder(code, options);
  const erased = erasedPositions(flags.erased ?? '', n);
  const received = await readWords(file, ['--word', flags.word], { field, length: n, format });

  // Every word's erasures are checked against the radius before any word is decoded.
  const byErasures = new Map([[0, decoder.parameters]]);
  const words = received.map(({ word, place, erasures: marked }) => {
    const erasures = [...new Set([...marked, ...erased])].sort((a, b) => a - b);
    const { length } = erasures;
    if (!byErasures.has(length)) {
      byErasures.set(
        length,
        within(place, () => decodingParameters(code, { ...options, erasures: length })),
      );
    }
    return { word, place, erasures, parameters: byErasures.get(length)! };
  });

  if (!json && !part) print(`${name}: ${describeDecoder(decoder.parameters)}`);
  const outcomes: object[] = [];
  const undecided: UndecidedError[] = [];
  const decodeWord = ({ word, place, erasures, parameters }: (typeof words)[0], report?: Report): void => {
    const { radius, complete } = parameters;
    const observer = report && { progress: (done: number, total: number) => report(place, done, total) };
    const candidates = within(place, () => {
      try {
        return decoder.decode(word, { erasures, radius, observer });
      } catch (error) {
        if (part || !(error instanceof UndecidedError)) throw error;
        undecided.push(error);
        return undefined;
      }
    });
    if (!candidates) {
      if (json) outcomes.push({ place, erasures, radius, complete: false, undecided: true, candidates: [] });
      else print(`${place}: undecided`);
      return;
    }
    const reach = `within ${counted(radius, 'error')}${erasures.length ? ` and ${counted(erasures.length, 'erasure')}` : ''}`;
    const found = `${place}: ${candidates.length ? counted(candidates.length, 'codeword') : 'no codeword'}`;
    const verdict = `${found}${complete ? '' : ' found'} ${reach}`;
    if (json) {
      outcomes.push({ place, erasures, radius, complete, candidates });
    } else if (part) {
      // Skipping a word, or picking one of two equally close, would corrupt the output unseen.
      if (candidates.length === 0) throw new Error(verdict);
      if (candidates[1]?.distance === candidates[0].distance) {
        throw new Error(`${verdict}, and none is the closest; leave out --print to see them`);
      }
      printWord(field, { word: candidates[0][part] }, output);
    } else {
      print(
        [verdict, ...candidates.map((candidate) => describeCandidate(field, candidate, output as 'hex'))].join('\n'),
      );
    }
  };
  try {
    const isLong = words.some(({ parameters }) => parameters.plan || parameters.algorithm === 'hidden-derivative');
    if (!isLong) return words.forEach((word) => decodeWord(word));
    const { interruptible } = await import('./interruptible.js');
    let next = 0;
    interruptible(
      () => `the output has ${next} of ${counted(words.length, 'word')}`,
      (report) => {
        for (; next < words.length; next++) decodeWord(words[next], report);
      },
    );
    if (undecided[0])
      throw new Error(`${undecided.length} of ${counted(words.length, 'word')} undecided: ${undecided[0].message}`);
  } finally {
    // After Ctrl-C, the lists that were finished are worth keeping.
    if (json && outcomes.length > 0) printJson({ code: { name, n, k }, decoder: decoder.parameters, words: outcomes });
  }
}
