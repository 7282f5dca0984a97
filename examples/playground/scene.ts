// All that a user chooses. The controls, the link and the results are each drawn from it, so they agree.
import type { Code, DecodingAlgorithm } from '@rs/decoders';
import { Damage, type Pattern } from './damage.js';
import { codeOf, type Preset, PRESETS } from './presets.js';

export interface Scene {
  readonly preset: Preset;
  readonly code: Code<number>;
  readonly damage: Damage;
  message: string;
  algorithm: DecodingAlgorithm;
  radius: number;
}

/** A code at its starting radius, with that many errors drawn at random. */
export function startingScene(preset = PRESETS[0], message = 'Hello!', pattern: Pattern = 'random'): Scene {
  const code = codeOf(preset);
  const damage = new Damage(code, pattern);
  damage.resize(preset.radius);
  return { preset, code, damage, message, algorithm: preset.algorithm ?? 'auto', radius: preset.radius };
}
