// The page: each event changes the scene, and then the controls, the link and the results are drawn from it anew.
import { type DecodingAlgorithm, uniqueRadius } from '@rs/decoders';
import { Address } from './address.js';
import type { Pattern } from './damage.js';
import { DEADLINE_MILLISECONDS, LIMITS } from './limits.js';
import { KEYS, linkOf, sceneOf } from './link.js';
import { type Offer, type Plan, planFor } from './plan.js';
import { PRESETS } from './presets.js';
import { duration, listed, size, timeOf } from './quantities.js';
import { Runner } from './runner.js';
import { type Scene, startingScene } from './scene.js';
import { messageOf } from './text.js';
import { showAdvice, showLinkNotice } from './views/advice.js';
import { showControls } from './views/controls.js';
import { byId } from './views/elements.js';
import { awaitResults, showReply, showStopped } from './views/results.js';
import { showWord, showZones } from './views/word.js';

let scene: Scene;

const address = new Address(visit);
const runner = new Runner(
  (reply) => showReply(reply, scene.code),
  (reason) => showStopped('Stopped', `Stopped: ${reason}.`),
);

/** `unique` is -1 if the erasures are too many for any decoder. */
function radiusAndPlan(): { unique: number; plan: Plan } {
  let unique = -1;
  try {
    unique = uniqueRadius(scene.code, scene.damage.erasures.size);
    return { unique, plan: planFor(scene) };
  } catch (error) {
    return { unique, plan: { refusal: (error as Error).message } };
  }
}

function show(): void {
  const { code, damage, algorithm } = scene;
  const sent = code.encode(messageOf(code, scene.message).message);
  const word = damage.apply(sent);
  const { unique, plan } = radiusAndPlan();
  const list = 'refusal' in plan ? undefined : { algorithm, radius: plan.radius };

  showControls(scene, unique, list?.radius);
  showWord(word, code.field.degree, damage);
  showZones(unique, list?.radius ?? -1, Math.max(damage.errors.size, code.designedDistance));
  showAdvice(plan.advice, take);
  awaitResults('refusal' in plan ? 'Decoding uniquely …' : `Decoding, which should take about ${timeOf(plan.work)} …`);
  if ('refusal' in plan) showReply({ decoder: 'list', outcome: plan }, code);
  runner.run({ spec: code.spec, sent, word, erasures: [...damage.erasures], list });
}

/** Shows the scene that the address holds. A faulty link stays in the address bar, where it can be mended. */
function visit(): void {
  const link = location.hash.slice(1);
  try {
    if (link === '' && KEYS.some((key) => new URLSearchParams(location.search).has(key)))
      throw new RangeError('its settings follow a ?, but must follow a #');
    const { scene: linked, missing } = link === '' ? { scene: startingScene(), missing: [] } : sceneOf(link);
    scene = linked;
    showLinkNotice(
      missing.length ? `The link gives no ${listed(missing, 'or')}, so the code’s starting values are used.` : '',
    );
    address.replace(linkOf(scene));
  } catch (error) {
    scene = startingScene();
    showLinkNotice(`This link cannot be opened: ${(error as Error).message}. The first example is shown instead.`);
  }
  show();
}

/** A new code replaces the errors, so it is a step in the history, which Back undoes. */
function change(edit: () => void): void {
  const { preset } = scene;
  edit();
  showLinkNotice();
  address[scene.preset === preset ? 'replace' : 'push'](linkOf(scene));
  show();
}

function take({ algorithm, radius }: Offer): void {
  change(() => Object.assign(scene, { algorithm, radius }));
}

function onInput(id: string, edit: (value: string) => void): void {
  byId(id).addEventListener('input', () => change(() => edit(byId<HTMLInputElement>(id).value)));
}

onInput('code', (value) => {
  const preset = PRESETS.find(({ id }) => id === value);
  scene = startingScene(preset, scene.message, scene.damage.pattern);
});
onInput('message', (value) => (scene.message = value));
onInput('errors', (value) => scene.damage.resize(Number(value)));
onInput('pattern', (value) => scene.damage.shuffle(value as Pattern));
onInput('algorithm', (value) => (scene.algorithm = value as DecodingAlgorithm));
onInput('radius', (value) => (scene.radius = Number(value)));
byId('shuffle').addEventListener('click', () => change(() => scene.damage.shuffle()));
byId('word').addEventListener('click', ({ target, shiftKey }) => {
  if (target instanceof HTMLButtonElement)
    change(() => scene.damage.toggle(Number(target.value), shiftKey || byId<HTMLInputElement>('erases').checked));
});
byId('glance').addEventListener('click', () => byId('results').scrollIntoView());
byId('retry').addEventListener('click', show);
byId('cancel').addEventListener('click', () => {
  runner.cancel();
  showStopped('Cancelled', 'Cancelled. A smaller radius is quicker.');
});
// A page that the browser kept whole may come back with its fields reset, and its clock has run on.
addEventListener('pageshow', ({ persisted }) => persisted && show());

byId('limits').textContent =
  `The page refuses a word estimated at more than ${timeOf(LIMITS.maxWork)} or ${size(LIMITS.maxMemory)}, ` +
  `and stops any after ${duration(DEADLINE_MILLISECONDS)}.`;
visit();
