// One decoder's answer, judged against the codeword that was sent.
import type { DecodingAlgorithm, Candidate, Code } from '@rs/decoders';
import type { Decoded, Reply } from '../jobs.js';
import { textOf } from '../text.js';
import { byId, counted, html, note } from './elements.js';

export const ALGORITHM_NAMES: Partial<Record<DecodingAlgorithm, string>> = {
  auto: 'Automatic',
  'guruswami-sudan': 'Guruswami-Sudan',
  wu: 'Wu',
  exhaustive: 'Exhaustive',
  'hidden-derivative': 'Hidden derivative',
};

const TITLES = { unique: 'Unique decoding', list: 'List decoding' };

/** Of a longer list, only the sent codeword is shown past these. */
const SHOWN = 12;

function summary({ parameters }: Decoded): string {
  const { algorithm, radius, multiplicity, listSize, derivativeDegree, plan } = parameters;
  if (plan) return `radius ${radius}, ${ALGORITHM_NAMES[algorithm]}, plan: ${plan.method}`;
  if (multiplicity === undefined) return `radius ${radius}, within half the distance`;
  const degrees =
    derivativeDegree === undefined
      ? `(s, l) = (${multiplicity}, ${listSize})`
      : `(m, M, μ) = (${multiplicity}, ${derivativeDegree}, ${listSize})`;
  return `radius ${radius}, ${ALGORITHM_NAMES[algorithm]}, ${degrees.replaceAll(' ', '\u00a0')}`;
}

export function showMessage(decoder: Reply['decoder'], message: string): void {
  byId(decoder).className = '';
  byId(decoder).replaceChildren(html('h3', {}, TITLES[decoder]), html('p', { class: 'verdict' }, message));
}

export function showVerdict(decoder: Reply['decoder'], decoded: Decoded, code: Code<number>, sent: number[]): void {
  const { candidates } = decoded;
  const isSent = ({ codeword }: Candidate<number>): boolean => codeword.every((symbol, i) => symbol === sent[i]);
  const found = candidates.some(isSent);
  const success = decoder === 'unique' ? 'Recovered' : `Recovered, in a list of ${candidates.length}`;
  const failure = candidates.length === 0 ? 'no codeword in reach' : counted(candidates.length, 'wrong codeword');
  const shown = candidates.filter((candidate, i) => i < SHOWN || isSent(candidate));
  const items = shown.map((candidate) =>
    html(
      'li',
      {},
      html('samp', {}, textOf(code, candidate.message)),
      note(`${isSent(candidate) ? 'sent' : 'not sent'}, distance ${candidate.distance}`),
    ),
  );
  byId(decoder).className = !found ? 'bad' : decoder === 'unique' ? 'good' : 'listed';
  byId(decoder).replaceChildren(
    html('h3', {}, TITLES[decoder]),
    note(summary(decoded)),
    html('p', { class: 'verdict' }, found ? success : `Failed: ${failure}`),
    html('ol', {}, ...items),
    ...(shown.length < candidates.length ? [note(`and ${candidates.length - shown.length} more`)] : []),
  );
}
