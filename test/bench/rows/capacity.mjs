// Folded, multiplicity and interleaved codes, past the Johnson bound.
import { ccsdsSpec } from '@rs/decoders';
import { babyBear } from '@rs/field';
import { libfecDecoding, unit } from '../peers/index.mjs';
import { runJob } from '../processes.mjs';
import { atLeast, atMost, note, time } from '../report.mjs';
import { decoding, inUnits, MANY } from './words.mjs';

const field = babyBear.spec;

/** Length 256 and rate 1/4, where the Johnson radius is 129. */
function linearAlgebraic(type, key, width, radius, units) {
  const spec = { type, field, n: 256, k: 64 * width, [key]: width };
  const work = `${type} [256,${spec.k}] over BabyBear, ${key} ${width}, ${radius} errors`;
  return inUnits(`${type}-${width}`, work, () => spec, radius, { units });
}

const degrees = (multiplicity, listSize) => ({ multiplicity, listSize, allowIncomplete: true });

/** Adds the failure rates at the radius and one past it. */
const withFailures = (row, spec, radius, options, trials) => ({
  ...row,
  run(absence) {
    const result = row.run(absence);
    const [at, past] = [radius, radius + 1].map((errors) =>
      runJob('failures', { spec, options: { algorithm: 'power', radius: errors, ...options }, trials }),
    );
    return {
      ...result,
      figures: [...result.figures, note('failures', `${at} of ${trials}, and ${past} with one error more`)],
      targets: [...result.targets, atLeast(100 * (1 - at / trials), 98, '% of words decoded')],
    };
  },
});

function twoRows(s, l, radius, trials) {
  const spec = { type: 'interleaved', depth: 2, code: { type: 'grs', field: { order: 257 }, n: 257, k: 86 } };
  const work = `power with (${s},${l}) on two rows of [257,86] over GF(257), ${radius} errors`;
  const row = inUnits(`power-${s}-${l}`, work, () => spec, radius, { algorithm: 'power', options: degrees(s, l) });
  return withFailures(row, spec, radius, degrees(s, l), trials);
}

const ccsds = { type: 'interleaved', depth: 5, code: ccsdsSpec() };
const againstLibfec = {
  name: 'decoding/power-ccsds',
  work: "power with (1,1) on CCSDS at depth 5, 26 errors, against five words of 16 with libfec's routine for that code",
  peers: ['libfec'],
  run() {
    const ours = decoding(ccsds, 26, MANY, 'power', degrees(1, 1));
    const five = 5 * libfecDecoding(ccsdsSpec(), MANY, 'decode_rs_8').seconds;
    return {
      figures: [...ours.figures, time('libfec', five)],
      targets: [atMost(ours.seconds / five, 10, "times libfec's time"), ours.estimate],
    };
  },
};

const deep = (order, n, k, depth, units) => ({
  name: `interleaved/rs-${n}-${k}-${depth}`,
  work: `RS(${n},${k}) over GF(${order}) at depth ${depth}: encoding, and decoding with ${n - k} erasures`,
  peers: ['ntl'],
  run() {
    const spec = { type: 'interleaved', depth, code: { type: 'rs', field: { order }, n, k } };
    const times = Object.entries(runJob('erasures', { spec, count: n - k }));
    return {
      figures: [...times.map(([work, seconds]) => time(work, seconds)), time('U', unit())],
      targets: units && times.map(([work, seconds]) => atMost(seconds / unit(), units, `U for ${work}`)),
    };
  },
});

export default [
  linearAlgebraic('folded', 'folding', 16, 142, 10),
  linearAlgebraic('folded', 'folding', 64, 165),
  linearAlgebraic('folded', 'folding', 256, 178, 600),
  linearAlgebraic('multiplicity', 'order', 16, 142),
  linearAlgebraic('multiplicity', 'order', 64, 165, 200),
  linearAlgebraic('multiplicity', 'order', 256, 178),
  inUnits('interleaved-ccsds', 'the complete list of CCSDS at depth 5, 17 errors', () => ccsds, 17, { count: MANY }),
  deep(256, 14, 10, 4096, 0.25),
  deep(256, 20, 17, 1000),
  deep(65536, 14, 10, 4100),
  deep(256, 255, 223, 512),
  twoRows(1, 1, 114, 2000),
  twoRows(2, 3, 120, 300),
  twoRows(3, 4, 124, 100),
  withFailures(againstLibfec, ccsds, 26, degrees(1, 1), 2000),
];
