/** When two experiments are the same. */
import type { Experiment } from './experiment.js';

const sortKeys = (_: string, value: unknown): unknown =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The keys in which two experiments differ. Titles, labels and cost limits change no count, and so don't count. */
export function differences(a: Experiment, b: Experiment): string[] {
  const essence = (experiment: Experiment, key: keyof Experiment): string =>
    JSON.stringify(experiment[key], (name, value) =>
      ['label', 'maxWork', 'maxMemory'].includes(name) ? undefined : sortKeys(name, value),
    );
  const keys = ['code', 'decoders', 'channel', 'seed', 'maxTrials', 'minFrameErrors'] as const;
  return keys.filter((key) => essence(a, key) !== essence(b, key));
}
