/** Decoders and codewords as the commands print them. */
import type { Candidate, DecoderParameters, SoftCandidate } from '@rs/decoders';
import type { FiniteField } from '@rs/field';
import { formatWord } from '../input/symbols.js';

export function describeDecoder({ algorithm, radius, multiplicity, listSize, complete }: DecoderParameters): string {
  const parameters = multiplicity === undefined ? '' : `, (s, l) = (${multiplicity}, ${listSize})`;
  return `${algorithm}, radius ${radius}${parameters}${complete ? '' : ', possibly incomplete'}`;
}

export function describeCandidate(
  field: FiniteField,
  candidate: Candidate | SoftCandidate,
  format: 'decimal' | 'hex',
): string {
  const { distance, errorPositions } = candidate;
  const soft =
    'score' in candidate ? `score ${candidate.score}, log-likelihood ${candidate.logLikelihood.toFixed(2)}, ` : '';
  const errors = distance > 0 ? `, errors at ${errorPositions.join(' ')}` : '';
  return describeCodeword(field, `${soft}distance ${distance}${errors}`, candidate, format);
}

export function describeCodeword(
  field: FiniteField,
  heading: string,
  { message, codeword }: Pick<Candidate, 'message' | 'codeword'>,
  format: 'decimal' | 'hex',
): string {
  return [
    `  ${heading}`,
    `    message   ${formatWord(field, { word: message }, format)}`,
    `    codeword  ${formatWord(field, { word: codeword }, format)}`,
  ].join('\n');
}
