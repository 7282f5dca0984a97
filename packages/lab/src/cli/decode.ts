/** `rs-lab decode` */
import {
  type Candidate,
  codeFromSpec,
  createDecoder,
  type DecoderOptions,
  type DecoderParameters,
  decodingParameters,
} from '@rs/decoders';
import type { FiniteField } from '@rs/field';
import { within } from '../input/messages.js';
import { parseRanges } from '../input/numbers.js';
import { formatWord } from '../input/symbols.js';
import { counted } from '../report/quantities.js';
import { print, printJson, printWord, readCode, readWords, type WordFlags } from './streams.js';

interface DecodeFlags extends WordFlags, DecoderOptions {
  readonly word?: string;
  readonly erased?: string;
  readonly print?: 'message' | 'codeword';
}

/** The decoder's options among the flags. */
export function decoderOptions(flags: DecoderOptions): DecoderOptions {
  const keys = ['algorithm', 'radius', 'multiplicity', 'listSize', 'allowIncomplete', 'maxWork', 'maxMemory'] as const;
  return Object.fromEntries(keys.filter((key) => flags[key] !== undefined).map((key) => [key, flags[key]]));
}

export function describeDecoder({ algorithm, radius, multiplicity, listSize, complete }: DecoderParameters): string {
  const parameters = multiplicity === undefined ? '' : `, (s, l) = (${multiplicity}, ${listSize})`;
  return `${algorithm}, radius ${radius}${parameters}${complete ? '' : ', possibly incomplete'}`;
}

export function describeCandidate(field: FiniteField, candidate: Candidate, format: 'decimal' | 'hex'): string {
  const { distance, errorPositions, message, codeword } = candidate;
  return [
    `  distance ${distance}${distance > 0 ? `, errors at ${errorPositions.join(' ')}` : ''}`,
    `    message   ${formatWord(field, { word: message }, format)}`,
    `    codeword  ${formatWord(field, { word: codeword }, format)}`,
  ].join('\n');
}

function erasedPositions(text: string, n: number): number[] {
  const positions = within('--erased', () => parseRanges(text, n));
  const stray = positions.find((position) => !Number.isInteger(position) || position < 0 || position >= n);
  if (stray !== undefined) throw new RangeError(`--erased: positions run from 0 to ${n - 1}, so not ${stray}`);
  return positions;
}

export async function decode(file: string | undefined, flags: DecodeFlags): Promise<void> {
  const { output, json, print: part } = flags;
  if (output === 'bytes' && !part) throw new Error('--output bytes needs --print message or --print codeword');
  const code = codeFromSpec(await readCode(flags.code));
  const { name, field, n, k } = code;
  const options = decoderOptions(flags);
  const decoder = createDecoder(code, options);
  const erased = erasedPositions(flags.erased ?? '', n);
  const received = await readWords(file, ['--word', flags.word], { field, length: n, format: flags.input });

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
  const outcomes = [];
  for (const { word, place, erasures, parameters } of words) {
    const { radius, complete } = parameters;
    const candidates = within(place, () => decoder.decode(word, { erasures, radius }));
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
  }
  if (json) printJson({ code: { name, n, k }, decoder: decoder.parameters, words: outcomes });
}
