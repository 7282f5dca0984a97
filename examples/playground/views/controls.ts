// Sets every menu, field and slider from a scene.
import { johnsonRadius } from '@rs/decoders';
import { ALGORITHM_NAMES, algorithmsOffered } from '../algorithms.js';
import { PRESETS } from '../presets.js';
import { counted } from '../quantities.js';
import { Reach } from '../reach.js';
import type { Scene } from '../scene.js';
import { capacityInBytes, messageOf } from '../text.js';
import { byId, html } from './elements.js';

/** Keeps the options while they stay the same, so that an open menu stays open. */
function showMenu(id: string, options: readonly (readonly [value: string, label: string])[], chosen: string): void {
  const menu = byId<HTMLSelectElement>(id);
  if (Array.from(menu.options, ({ value }) => value).join() !== options.map(([value]) => value).join())
    menu.replaceChildren(...options.map(([value, label]) => html('option', { value }, label)));
  menu.value = chosen;
}

/** The range widens to hold the value, which a browser would otherwise move in silence. */
function showSlider(id: string, value: number, least: number, most: number): void {
  Object.assign(byId(id), { min: Math.min(least, value), max: Math.max(most, value), value });
}

function showMessage({ code, message }: Scene): void {
  const field = byId<HTMLInputElement>('message');
  if (field.value !== message) field.value = message;
  const { bytes, cut } = messageOf(code, message);
  const room = capacityInBytes(code);
  byId('capacity').classList.toggle('warning', cut);
  byId('capacity').textContent = cut
    ? `This code holds ${room} bytes, so only the first ${bytes} are sent.`
    : `${bytes} of ${room} bytes`;
}

/** `unique` is the radius of unique decoding, where the slider of the radius starts. `used` is the radius that runs. */
export function showControls(scene: Scene, unique: number, used = scene.radius): void {
  const { preset, code, damage, algorithm, radius } = scene;
  showMenu(
    'code',
    PRESETS.map(({ id, label }) => [id, label]),
    preset.id,
  );
  const facts = [code.name, `designed distance ${code.designedDistance}`, `Johnson radius ${johnsonRadius(code)}`];
  byId('facts').textContent = facts.join(', ');
  showMessage(scene);

  const [errors, erased] = [damage.errors.size, damage.erasures.size];
  showSlider('errors', errors, 0, code.designedDistance);
  byId('error-count').textContent = erased === 0 ? String(errors) : `${errors}, and ${counted(erased, 'erasure')}`;
  byId<HTMLSelectElement>('pattern').value = damage.pattern;

  showMenu(
    'algorithm',
    algorithmsOffered(code).map((name) => [name, ALGORITHM_NAMES[name]!]),
    algorithm,
  );
  showSlider('radius', radius, Math.max(0, unique), new Reach(code, 0).furthest());
  byId('radius-value').textContent = used === radius ? String(radius) : `${radius}, lowered to ${used}`;
}
