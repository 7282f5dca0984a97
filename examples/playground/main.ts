// The page: reads the controls, encodes and damages the message, and shows what the worker makes of it.
import {
  type DecodingAlgorithm,
  algorithmsFor,
  type Code,
  codeFromSpec,
  decodingParameters,
  johnsonRadius,
  largestRadius,
  uniqueRadius,
} from '@rs/decoders';
import { fieldFromSpec } from '@rs/field';
import { Damage } from './damage.js';
import type { Reply } from './jobs.js';
import { PRESETS } from './presets.js';
import { Runner } from './runner.js';
import { capacityInBytes, messageOf } from './text.js';
import { byId, counted, html, note } from './views/elements.js';
import { duration, stagesView } from './views/stages.js';
import { treeView } from './views/tree.js';
import { ALGORITHM_NAMES, showMessage, showVerdict } from './views/verdict.js';
import { showWord, showZones } from './views/word.js';

/** The radius slider ends where a word would need more bytes than this, which spares a phone. */
const MAX_MEMORY = 2 ** 29;
/** For `exhaustive`, whose memory goes to lists of any length. */
const MAX_LIST_MEMORY = 2 ** 24;

/** The worker watches every word, which can cost far more than decoding it unseen. */
const observer = { interpolant(): void {} };

const CLASSICAL = ['unique', 'guruswami-sudan', 'wu'];

const [codes, patterns, algorithms] = ['code', 'pattern', 'algorithm'].map(byId<HTMLSelectElement>);
const [text, errors, radius] = ['message', 'errors', 'radius'].map(byId<HTMLInputElement>);
const runner = new Runner(showReply);

let code: Code<number>;
let damage: Damage;
let sent: number[];
/** The radius last asked for. The slider shows less while erasures or the algorithm put it out of reach. */
let wantedRadius: number;

function chooseCode(): void {
  const preset = PRESETS[codes.selectedIndex];
  code = codeFromSpec(preset.spec) as Code<number>;
  wantedRadius = preset.radius;
  damage = new Damage(code);
  damage.shuffle(patterns.value === 'rival');
  damage.resize(preset.radius);
  const offered = ['auto' as const, ...algorithmsFor(code)].filter((name) => name in ALGORITHM_NAMES);
  algorithms.replaceChildren(...offered.map((value) => html('option', { value }, ALGORITHM_NAMES[value]!)));
  algorithms.value = preset.algorithm ?? 'auto';
  const facts = [code.name, `designed distance ${code.designedDistance}`, `Johnson radius ${johnsonRadius(code)}`];
  byId('facts').textContent = facts.join(', ');
}

function showSentWord(): number[] {
  const { message, bytes, cut } = messageOf(code, text.value);
  const room = capacityInBytes(code);
  byId('capacity').classList.toggle('warning', cut);
  byId('capacity').textContent = cut
    ? `This code holds ${room} bytes, so only the first ${bytes} are sent.`
    : `${bytes} of ${room} bytes`;
  sent = code.encode(message);
  const word = damage.apply(sent);
  showWord(word, code.field.degree, damage);

  const { size } = damage.errors;
  errors.max = String(Math.max(size, code.designedDistance));
  errors.value = String(size);
  const erased = damage.erasures.size;
  byId('error-count').textContent = erased === 0 ? String(size) : `${size}, and ${counted(erased, 'erasure')}`;
  return word;
}

/** The page shows roots, so its automatic choice is the cheapest of the classical algorithms, if one reaches the radius. */
function withRoots({ radius, erasures }: { radius: number; erasures: number }): DecodingAlgorithm {
  const work = (algorithm: DecodingAlgorithm): number =>
    decodingParameters(code, { algorithm, radius, erasures, observer }).work;
  const able = algorithmsFor(code).filter(
    (algorithm) => CLASSICAL.includes(algorithm) && largestRadius(code, { algorithm, erasures, observer }) >= radius,
  );
  return able.sort((a, b) => work(a) - work(b))[0] ?? 'auto';
}

function update(): void {
  const word = showSentWord();
  const algorithm = algorithms.value as DecodingAlgorithm;
  const erasures = [...damage.erasures];
  try {
    const unique = uniqueRadius(code, erasures.length);
    const maxMemory = algorithm === 'exhaustive' ? MAX_LIST_MEMORY : MAX_MEMORY;
    const largest = largestRadius(code, { algorithm, erasures: erasures.length, maxMemory, observer });
    radius.min = String(Math.min(unique, largest));
    radius.max = String(largest);
    radius.value = String(wantedRadius);
    byId('radius-value').textContent = radius.value;
    showZones(unique, radius.valueAsNumber, Number(errors.max));

    const chosen = { radius: radius.valueAsNumber, erasures: erasures.length };
    const options = { algorithm: algorithm === 'auto' ? withRoots(chosen) : algorithm, radius: chosen.radius };
    const { work } = decodingParameters(code, { ...options, erasures: erasures.length, observer });
    setState('busy', `Decoding, which should take about ${duration(work / 1e6)} …`);
    for (const id of ['unique', 'list', 'tree', 'stages']) byId(id).classList.add('stale');
    runner.run({ spec: code.spec, word, erasures, ...options });
  } catch (error) {
    runner.cancel();
    showZones(-1, -1, Number(errors.max));
    const outcome = { refusal: (error as Error).message };
    for (const decoder of ['unique', 'list'] as const) showReply({ decoder, outcome });
  }
}

function setState(state: 'busy' | 'done' | 'cancelled', status: string): void {
  byId('results').dataset.state = state;
  byId('status').textContent = status;
  byId<HTMLButtonElement>('cancel').disabled = state !== 'busy';
  byId('cancel').hidden = state === 'cancelled';
  byId('retry').hidden = state !== 'cancelled';
}

function showDetails(tree = [note('Nothing to show.')], stages = [note('Nothing to show.')]): void {
  for (const [id, children] of Object.entries({ tree, stages })) {
    byId(id).classList.remove('stale');
    byId(id).replaceChildren(...children);
  }
}

function showReply({ decoder, outcome }: Reply): void {
  if ('refusal' in outcome) showMessage(decoder, `Refused: ${outcome.refusal}`);
  else showVerdict(decoder, outcome, code, sent);
  if (decoder === 'unique') return;

  // A binary code is decoded in the field of its spec, not in its alphabet.
  const field = code.spec.field ? fieldFromSpec(code.spec.field) : code.field;
  if ('refusal' in outcome) showDetails();
  else showDetails(treeView(outcome, field.degree), stagesView(outcome));
  const kernels = field.backend === 'simd' ? 'WebAssembly SIMD' : 'portable JavaScript';
  setState('done', 'refusal' in outcome ? 'Not decoded.' : `Decoded in a worker, on ${kernels}.`);
}

function cancel(): void {
  runner.cancel();
  if (byId('unique').classList.contains('stale')) showMessage('unique', 'Cancelled');
  showMessage('list', 'Cancelled');
  showDetails();
  setState('cancelled', 'Cancelled. A smaller radius is quicker.');
}

/** Makes a change on each event, and decodes again. */
function on<Type extends 'input' | 'click'>(
  id: string,
  type: Type,
  change?: (event: HTMLElementEventMap[Type]) => void,
): void {
  byId(id).addEventListener(type, (event) => {
    change?.(event);
    update();
  });
}

on('code', 'input', chooseCode);
on('message', 'input');
on('algorithm', 'input');
on('retry', 'click');
on('errors', 'input', () => damage.resize(errors.valueAsNumber));
on('radius', 'input', () => (wantedRadius = radius.valueAsNumber));
on('pattern', 'input', () => damage.shuffle(patterns.value === 'rival'));
on('shuffle', 'click', () => damage.shuffle(patterns.value === 'rival'));
on('word', 'click', ({ target, shiftKey }) => {
  if (target instanceof HTMLButtonElement)
    damage.toggle(Number(target.value), shiftKey || byId<HTMLInputElement>('erases').checked);
});
byId('cancel').addEventListener('click', cancel);

codes.replaceChildren(...PRESETS.map(({ label }) => html('option', {}, label)));
chooseCode();
update();
