/** When two experiments are the same. */
import { isModule } from './decoder.js';
import type { Experiment } from './experiment.js';
import { modulesIn } from './modules.js';

const sortKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Titles, labels, cost limits and the place of a module change no count. A module's hash is compared apart. */
function essence(experiment: Experiment): Record<string, unknown> {
  const { code, decoders, channel, seed, maxTrials, minFrameErrors } = experiment;
  const bare = (setting: object): object => ({
    ...setting,
    ...{ label: undefined, maxWork: undefined, maxMemory: undefined, sha256: undefined },
    ...(isModule(setting) && { module: true, options: setting.options ?? {} }),
  });
  return { code, decoders: decoders.map(bare), channel: bare(channel), seed, maxTrials, minFrameErrors };
}

/** What two experiments differ in: keys, or else the contents of modules, by their paths in the second. */
export function differences(a: Experiment, b: Experiment): string[] {
  const [first, second] = [a, b].map(essence);
  const keys = Object.keys(first).filter(
    (key) => JSON.stringify(first[key], sortKeys) !== JSON.stringify(second[key], sortKeys),
  );
  if (keys.length > 0) return keys;
  const before = modulesIn(a);
  const changed = modulesIn(b).filter(({ sha256 }, i) => sha256 !== before[i].sha256);
  return [...new Set(changed.map(({ module }) => `the contents of the module ${module}, which has changed`))];
}
