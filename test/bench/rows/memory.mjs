// Memory over long runs, as medians of snapshots from 10% to 30% of a run and from 80% to its end. Flat means that at
// most a tenth is added to the live bytes, and a quarter to the resident ones, which move with the allocator's own sizing.
import { runJob } from '../processes.mjs';
import { atMost, size } from '../report.mjs';
import { median } from '../timing.mjs';

const KINDS = ['live', 'resident'];
const medians = (snapshots) =>
  Object.fromEntries(KINDS.map((kind) => [kind, median(snapshots.map((each) => each[kind]))]));

const flat = (name, work, measure) => ({
  name: `memory/${name}`,
  work,
  run() {
    const snapshots = measure();
    const [early, late] = [snapshots.slice(1, 6), snapshots.slice(-5)].map(medians);
    return {
      figures: KINDS.flatMap((kind) => [size(`${kind} early`, early[kind]), size(`${kind} late`, late[kind])]),
      details: snapshots,
      targets: [
        atMost(late.live / early.live, 1.1, 'times the live memory'),
        atMost(late.resident / early.resident, 1.25, 'times the resident memory'),
      ],
    };
  },
});

export default [
  flat('decodes', '100,000 decodes by four decoders', () => runJob('manyDecodes', { count: 1e5 })),
  flat('fields', '10,000 different fields, each with a decoder that is used and dropped', () =>
    runJob('manyFields', { fields: runJob('differentFields', { count: 1e4 }) }),
  ),
  {
    name: 'memory/refusal',
    work: 'a decoding job too large for WebAssembly memory, and then an ordinary one',
    run() {
      const message = runJob('oversizedJob');
      return {
        targets: [
          { unit: `"${message}"`, target: 'a refusal that names the cause', met: /memory|workspace/.test(message) },
        ],
      };
    },
  },
];
