// The results of a scene: awaited, found, refused or cancelled.
import type { Code } from '@rs/decoders';
import { fieldFromSpec } from '@rs/field';
import type { Reply } from '../jobs.js';
import { byId, note } from './elements.js';
import { stagesView } from './stages.js';
import { showStatus } from './status.js';
import { treeView } from './tree.js';
import { awaitVerdict, isAwaited, showMessage, showVerdict } from './verdict.js';

function showDetails(tree = [note('Nothing to show.')], stages = [note('Nothing to show.')]): void {
  for (const [id, children] of Object.entries({ tree, stages })) {
    byId(id).classList.remove('stale');
    byId(id).replaceChildren(...children);
  }
}

/** Marks all that is on show as out of date. */
export function awaitResults(status: string): void {
  for (const decoder of ['unique', 'list'] as const) awaitVerdict(decoder);
  for (const id of ['tree', 'stages']) byId(id).classList.add('stale');
  showStatus('busy', status);
}

export function showReply({ decoder, outcome }: Reply, code: Code<number>): void {
  // A binary code is decoded in the field of its spec, not in its alphabet.
  const field = code.spec.field ? fieldFromSpec(code.spec.field) : code.field;
  if ('refusal' in outcome) {
    showMessage(decoder, `Refused: ${outcome.refusal}`);
    if (decoder === 'list') showDetails();
  } else {
    showVerdict(decoder, outcome, code);
    if (decoder === 'list') showDetails(treeView(outcome, field.degree), stagesView(outcome));
  }
  if (isAwaited('unique') || isAwaited('list')) return;
  const kernels = field.backend === 'simd' ? 'WebAssembly SIMD' : 'portable JavaScript';
  const isListed = decoder === 'list' && !('refusal' in outcome);
  showStatus('done', isListed ? `Decoded in a worker, on ${kernels}.` : 'Not list-decoded.');
}

/** For a job that was ended before its last reply. */
export function showStopped(verdict: string, status: string): void {
  if (isAwaited('list')) showDetails();
  for (const decoder of ['unique', 'list'] as const) if (isAwaited(decoder)) showMessage(decoder, verdict);
  showStatus('cancelled', status);
}
