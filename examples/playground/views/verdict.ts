// One decoder's answer, judged against the codeword that was sent.
import type { Code } from '@rs/decoders';
import { ALGORITHM_NAMES } from '../algorithms.js';
import type { Decoded, Reply } from '../jobs.js';
import { counted } from '../quantities.js';
import { textOf } from '../text.js';
import { byId, html, note } from './elements.js';
import { showGlance } from './glance.js';

const TITLES = { unique: 'Unique decoding', list: 'List decoding' };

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

export function awaitVerdict(decoder: Reply['decoder']): void {
  for (const id of [decoder, `glance-${decoder}`]) byId(id).classList.add('stale');
}

export function isAwaited(decoder: Reply['decoder']): boolean {
  return byId(decoder).classList.contains('stale');
}

export function showMessage(decoder: Reply['decoder'], message: string): void {
  const verdict = html('p', { class: 'verdict' }, message);
  byId(decoder).className = '';
  byId(decoder).replaceChildren(html('h3', {}, TITLES[decoder]), verdict);
  showGlance(decoder, verdict, '');
}

export function showVerdict(decoder: Reply['decoder'], decoded: Decoded, code: Code<number>): void {
  const { length, head } = decoded;
  const found = head.some(({ isSent }) => isSent);
  const success = decoder === 'unique' ? 'Recovered' : `Recovered, in a list of ${length}`;
  const failure = `Failed: ${length === 0 ? 'no codeword in reach' : counted(length, 'wrong codeword')}`;
  const verdict = html('p', { class: 'verdict' }, found ? success : failure);
  const tone = !found ? 'bad' : decoder === 'unique' ? 'good' : 'listed';
  const items = head.map(({ message, distance, isSent }) =>
    html(
      'li',
      { class: isSent ? 'sent' : '' },
      html('samp', {}, textOf(code, message)),
      note(`${isSent ? 'sent' : 'not sent'}, distance ${distance}`),
    ),
  );
  byId(decoder).className = tone;
  byId(decoder).replaceChildren(
    html('h3', {}, TITLES[decoder]),
    note(summary(decoded)),
    verdict,
    html('ol', {}, ...items),
    ...(head.length < length ? [note(`and ${length - head.length} more`)] : []),
    ...(found && length > 1
      ? [note('The page puts the sent message first. The decoder cannot tell which it is.')]
      : []),
  );
  showGlance(decoder, verdict, tone);
}
