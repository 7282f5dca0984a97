/** When two experiments are the same. */
import { isModule } from './decoder.js';
import type { Experiment } from './experiment.js';
import { modulesIn } from './modules.js';

const sortKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

export const areEqual = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a, sortKeys) === JSON.stringify(b, sortKeys);

/** A decoder or channel without what changes no count: its label, its cost limits and the place and hash of its module. */
export const bare = (setting: object): object => ({
  ...setting,
  ...{ label: undefined, maxWork: undefined, maxMemory: undefined, sha256: undefined },
  ...(isModule(setting) && { module: true, options: setting.options ?? {} }),
  ...('modulation' in setting && setting.modulation === 'bpsk' && { modulation: undefined }),
});

function essence({
  code,
  decoders,
  channel,
  seed,
  sampling,
  maxTrials,
  minFrameErrors,
}: Experiment): Record<string, unknown> {
  return { code, decoders: decoders.map(bare), channel: bare(channel), seed, sampling, maxTrials, minFrameErrors };
}

/** What two experiments differ in: keys, or else the contents of modules, by their paths in the second. */
export function differences(a: Experiment, b: Experiment): string[] {
  const [first, second] = [a, b].map(essence);
  const keys = Object.keys(first).filter((key) => !areEqual(first[key], second[key]));
  if (keys.length > 0) return keys;
  const before = modulesIn(a);
  const changed = modulesIn(b).filter(({ sha256 }, i) => sha256 !== before[i].sha256);
  return [...new Set(changed.map(({ module }) => `the contents of the module ${module}, which has changed`))];
}

export const areSame = (a: Experiment, b: Experiment): boolean => differences(a, b).length === 0;
