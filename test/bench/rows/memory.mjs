// Memory over long runs. Flat means that the last four fifths of a run add at most a tenth to the live bytes, and a
// quarter to the resident ones, which move with the garbage collector's own sizing.
import { runJob } from '../processes.mjs';
import { atMost, size } from '../report.mjs';

const flat = (name, work, job, count) => ({
  name: `memory/${name}`,
  work,
  run() {
    const [early, late] = runJob(job, { count });
    return {
      figures: ['live', 'resident'].flatMap((kind) => [
        size(`${kind} after a fifth`, early[kind]),
        size(`${kind} at the end`, late[kind]),
      ]),
      targets: [
        atMost(late.live / early.live, 1.1, 'times the live memory'),
        atMost(late.resident / early.resident, 1.25, 'times the resident memory'),
      ],
    };
  },
});

export default [
  flat('decodes', '100,000 decodes by four decoders', 'manyDecodes', 1e5),
  flat('fields', '10,000 different fields, each with a decoder that is used and dropped', 'manyFields', 1e4),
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
