// A scene as the part of a link after its #, and back. Numbers are decimal, positions count from 0, and an error is a
// position and the value added there:
//   code=qr&message=Hi&errors=3:161,7:255&erasures=0,1&pattern=random&algorithm=wu&radius=10
import { algorithmsOffered } from './algorithms.js';
import { PATTERNS } from './damage.js';
import { PRESETS } from './presets.js';
import { listed } from './quantities.js';
import { type Scene, startingScene } from './scene.js';

/** Short values come last, so that a link which is cut off among its errors lacks them, and the page says so. */
export const KEYS = ['code', 'message', 'errors', 'erasures', 'pattern', 'algorithm', 'radius'] as const;

type Key = (typeof KEYS)[number];

export function linkOf({ preset, message, damage, algorithm, radius }: Scene): string {
  const values: Record<Key, string | number> = {
    code: preset.id,
    // Half a surrogate pair has no encoding. It is sent as U+FFFD too.
    message: encodeURIComponent(message.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
      /[!'()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
    errors: [...damage.errors].map(([position, value]) => `${position}:${value}`).join(),
    erasures: [...damage.erasures].join(),
    pattern: damage.pattern,
    algorithm,
    radius,
  };
  return KEYS.map((key) => `${key}=${values[key]}`).join('&');
}

const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

function oneOf<T extends string>(text: string, what: string, choices: readonly T[]): T {
  if (choices.includes(text as T)) return text as T;
  throw new RangeError(`${what} is ${quoted(text)}, but must be ${listed(choices, 'or')}`);
}

function integer(text: string, what: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new RangeError(`${what} is ${quoted(text)}, but must be a whole number from ${least} to ${most}`);
}

function settingsOf(link: string): Partial<Record<Key, string>> {
  const settings: Partial<Record<Key, string>> = {};
  for (const part of link.split('&').filter(Boolean)) {
    const [name, ...rest] = part.split('=');
    if (rest.length === 0) throw new RangeError(`${quoted(part)} is not of the form name=value`);
    const key = oneOf(name, 'the name of a setting', KEYS);
    if (key in settings) throw new RangeError(`${key} is given twice`);
    try {
      settings[key] = decodeURIComponent(rest.join('='));
    } catch {
      throw new RangeError(`${key} has a % that starts no character; a percent sign is written %25`);
    }
  }
  return settings;
}

/** Without `errors`, the starting number is drawn at positions that are not erased. */
function readDamage({ code, damage, preset }: Scene, errors: string | undefined, erasures = ''): void {
  const items = (list: string): string[] => (list === '' ? [] : list.split(','));
  const freePosition = (text: string, what: string): number => {
    const position = integer(text, `the position of ${what}`, 0, code.n - 1);
    if (!damage.errors.has(position) && !damage.erasures.has(position)) return position;
    throw new RangeError(`position ${position} is given twice among the errors and erasures`);
  };
  damage.resize(0);
  for (const item of items(erasures)) damage.erasures.add(freePosition(item, 'an erasure'));
  if (errors === undefined) return damage.resize(preset.radius);
  for (const item of items(errors)) {
    const parts = item.split(':');
    if (parts.length !== 2) throw new RangeError(`the error ${quoted(item)} is not of the form position:value`);
    const position = freePosition(parts[0], 'an error');
    damage.addError(position, integer(parts[1], `the error at position ${position}`, 1, code.field.order - 1));
  }
}

/** The scene, and the settings that the link leaves at their starting values. Throws a RangeError that names a fault. */
export function sceneOf(link: string): { scene: Scene; missing: Key[] } {
  const settings = settingsOf(link);
  const { code, message, errors, erasures, pattern, algorithm, radius } = settings;
  if (code === undefined) throw new RangeError('it names no code');
  const ids = PRESETS.map(({ id }) => id);
  const preset = PRESETS[ids.indexOf(oneOf(code, 'code', ids))];
  if (/[\r\n]/.test(message ?? '')) throw new RangeError('message has a line break, but must be one line');

  const scene = startingScene(preset, message, oneOf(pattern ?? 'random', 'pattern', PATTERNS));
  readDamage(scene, errors, erasures);
  if (algorithm !== undefined)
    scene.algorithm = oneOf(algorithm, `algorithm for ${code}`, algorithmsOffered(scene.code));
  if (radius !== undefined) scene.radius = integer(radius, 'radius', 0, scene.code.n);
  return { scene, missing: KEYS.filter((key) => !(key in settings)) };
}
