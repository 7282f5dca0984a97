/** Codes, decoders and codewords as the commands print them. */
import {
  type Candidate,
  type Code,
  type DecodedBlock,
  type DecoderParameters,
  johnsonRadius,
  type SoftCandidate,
  uniqueRadius,
} from '@rs/decoders';
import type { FiniteField } from '@rs/field';
import { formatWord } from '../input/symbols.js';
import { counted, degreeNames, degreesOf, degreesOwner } from '../report/quantities.js';

export interface CodeParameters extends Pick<Code, 'name' | 'n' | 'k' | 'designedDistance'> {
  /** The order bound of an AG code. */
  readonly distanceBound?: number;
  readonly uniqueRadius: number;
  readonly johnsonRadius: number;
}

export function parametersOf(code: Code): CodeParameters {
  const { name, n, k, designedDistance } = code;
  const bound = 'distanceBound' in code && { distanceBound: code.distanceBound as number };
  const radii = { uniqueRadius: uniqueRadius(code), johnsonRadius: johnsonRadius(code) };
  return { name, n, k, designedDistance, ...bound, ...radii };
}

export function describeCode(code: CodeParameters): string {
  const bound = code.distanceBound === undefined ? '' : `order bound ${code.distanceBound}, `;
  const radii = `unique radius ${code.uniqueRadius}, Johnson radius ${code.johnsonRadius}`;
  return `${code.name}: designed distance ${code.designedDistance}, ${bound}${radii}`;
}

export function describeDecoder(parameters: DecoderParameters): string {
  const { algorithm, radius, complete } = parameters;
  const degrees = degreesOf(parameters);
  const names = degreeNames(degreesOwner(parameters));
  return `${algorithm}, radius ${radius}${degrees ? `, ${names} = ${degrees}` : ''}${complete ? '' : ', possibly incomplete'}`;
}

export const codewordCount = ({ length }: readonly unknown[]): string =>
  length > 0 ? counted(length, 'codeword') : 'no codeword';

/** `2 codewords within 8 errors and 1 erasure` */
export function describeList({ candidates, erasures, parameters }: DecodedBlock): string {
  const erased = erasures.length > 0 ? ` and ${counted(erasures.length, 'erasure')}` : '';
  return `${codewordCount(candidates)}${parameters!.complete ? '' : ' found'} within ${counted(parameters!.radius, 'error')}${erased}`;
}

export function describeCandidate(
  field: FiniteField,
  candidate: Candidate & Partial<SoftCandidate>,
  format: 'decimal' | 'hex',
): string {
  const { distance, errorPositions, score, logLikelihood } = candidate;
  const scored = score === undefined ? '' : `score ${score}, `;
  const soft = logLikelihood === undefined ? '' : `${scored}log-likelihood ${logLikelihood.toFixed(2)}, `;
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
