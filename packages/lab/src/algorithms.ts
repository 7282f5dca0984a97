/** What the lab knows of algorithms, all of it from the decoders' table. */
import type { DecoderParameters } from '@rs/decoders';
import { type Algorithm, ALGORITHMS } from '@rs/decoders/internal';

export const ALGORITHM_NAMES = ALGORITHMS.map(({ name }) => name);

/** The options that only one algorithm takes, each with the name of that. */
export const OWN_OPTIONS = ALGORITHMS.flatMap(({ name, options = {} }) =>
  Object.entries(options).map(([key, option]) => ({ short: key, ...option, key, owner: name })),
);

/** The row of an algorithm. It is empty for a module, and for a name that only a later release knows. */
export const traitsOf = (name: string = 'auto'): Partial<Algorithm> =>
  ALGORITHMS.find((row) => row.name === name) ?? {};

export const takesSoftWords = (name?: string): boolean => (traitsOf(name).input ?? 'hard') !== 'hard';

/** An option of one algorithm alone is not for the others, and one for soft words alone has no radius or degrees. */
export function takesOption(algorithm: string | undefined, key: string): boolean {
  const own = OWN_OPTIONS.find((option) => option.key === key);
  if (own) return own.owner === algorithm;
  return traitsOf(algorithm).input !== 'soft' || ['algorithm', 'maxWork', 'maxMemory'].includes(key);
}

/** The values in force of the options that this algorithm alone takes. */
export function ownOptions(algorithm: string, given: object): Record<string, number | undefined> {
  const own = OWN_OPTIONS.filter(({ owner }) => owner === algorithm);
  return Object.fromEntries(own.map(({ key, usual }) => [key, Object(given)[key] ?? usual]));
}

/** The name of a soft decoder, with its list size and the options of its own. */
export function softLabel({ algorithm, listSize }: DecoderParameters, options: object): string {
  const settings = Object.entries({ 'list size': listSize, ...ownOptions(algorithm, options) });
  return [algorithm, ...settings.filter(([, value]) => value !== undefined).map((pair) => pair.join(' '))].join(', ');
}
