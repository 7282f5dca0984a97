// What a row finds, and how it is printed.
//
// A row is { name, work, peers?, run }. `run` returns { figures, targets, details? }: the figures are printed and saved,
// the details only saved.
import { cpus, loadavg, release, totalmem, type } from 'node:os';

export const time = (label, seconds) => ({ label, seconds });
export const size = (label, bytes) => ({ label, bytes });
export const note = (label, text) => ({ label, text });

export const atMost = (value, limit, unit) => ({ value, unit, target: `at most ${limit}`, met: value <= limit });
export const atLeast = (value, limit, unit) => ({ value, unit, target: `at least ${limit}`, met: value >= limit });

/** A result whose ratio is a target if it has a limit, and otherwise one more figure. */
export const judged = (figures, ratio, limit, unit, others = []) => ({
  figures: limit ? figures : [...figures, note(`${unit}:`, Number(ratio.toPrecision(3)))],
  targets: limit ? [atMost(ratio, limit, unit), ...others] : others,
});

const rounded = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

function figureText({ label, seconds, bytes, text }) {
  if (text !== undefined) return `${label} ${text}`;
  if (bytes !== undefined) return `${label} ${rounded(bytes / 1e6)} MB`;
  const [scale, unit] = seconds >= 1 ? [1, 's'] : seconds >= 1e-3 ? [1e3, 'ms'] : [1e6, 'µs'];
  return `${label} ${rounded(seconds * scale)} ${unit}`;
}

const magnitude = ({ seconds, bytes, value, text, met }) => seconds ?? bytes ?? value ?? (Number(text ?? met) || 0);

/** Each figure and target of a row, from the run in which it was the median. Of two in the middle, that is the larger. */
export function medianResult(results) {
  const middle = (key) =>
    results[0][key]?.map((first, i) => {
      const alike = results.map((result) => result[key][i]).filter((entry) => entry && entry.label === first.label);
      return alike.sort((a, b) => magnitude(a) - magnitude(b))[alike.length >> 1];
    });
  return { ...results[0], figures: middle('figures'), targets: middle('targets') };
}

export function machine() {
  return {
    processor: cpus()[0]?.model.trim() ?? process.arch,
    cores: cpus().length,
    gibibytes: Math.round(totalmem() / 2 ** 30),
    system: `${type()} ${release()}`,
    node: process.versions.node,
    load: loadavg()[0],
  };
}

export function machineText({ processor, cores, gibibytes, system, node, load }) {
  return `${processor}, ${cores} cores, ${gibibytes} GiB, ${system}, Node.js ${node}; load average ${load.toFixed(2)} at the start`;
}

/** The lines under a row's heading. */
export function resultText({ status, reason, figures = [], targets = [] }) {
  const verdict = ({ value, unit, target, met }) =>
    `${met ? 'met   ' : 'MISSED'}  ${value === undefined ? '' : `${rounded(value)} `}${unit} (target: ${target})`;
  return [
    ...(figures.length > 0 ? [figures.map(figureText).join('; ')] : []),
    ...targets.map(verdict),
    ...(reason ? [`${status}: ${reason}`] : []),
  ]
    .map((line) => `    ${line}`)
    .join('\n');
}

export function summaryText(results) {
  return ['met', 'done', 'MISSED', 'skipped', 'FAILED']
    .map((status) => [status, results.filter((result) => result.status === status).map(({ name }) => name)])
    .filter(([, names]) => names.length > 0)
    .map(
      ([status, names]) =>
        `${names.length} ${status}${['met', 'done'].includes(status) ? '' : `: ${names.join(', ')}`}`,
    )
    .join('\n');
}
