// The time of a decoder on words with as many errors as its radius, for the rows that decode.
import { babyBear } from '@rs/field';
import { unit } from '../peers/index.mjs';
import { runJob, shared } from '../processes.mjs';
import { atMost, judged, note, size, time } from '../report.mjs';

/** Enough different words that a branch predictor cannot learn them, where one takes microseconds. */
export const MANY = 512;
export const FEW = 3;

export const grs = (field, n, k) => ({ type: 'grs', field, n, k });

/** Modulo BabyBear, on the first n powers of a root of unity whose order is a power of two. */
export function subgroupCode(n, k) {
  const root = babyBear.rootOfUnity(2 ** Math.ceil(Math.log2(n)));
  return { ...grs(babyBear.spec, n, k), points: Array.from({ length: n }, (_, i) => babyBear.pow(root, i)) };
}

const timeDecoding = shared((spec, radius, count, algorithm, others) => {
  const { seconds, build, first, peak, parameters } = runJob('decoding', {
    spec,
    options: { algorithm, radius, ...others },
    count,
  });
  const { multiplicity, derivativeDegree, listSize, plan } = parameters;
  const degrees = [multiplicity, derivativeDegree, listSize].filter((degree) => degree !== undefined);
  const figures = [
    time('per word', seconds),
    time('estimated', parameters.work / 1e9),
    time('build', build),
    time('first word', first),
    size('peak', peak),
    note('by', `${parameters.algorithm}${plan ? `, ${plan.method}` : listSize ? ` (${degrees.join(', ')})` : ''}`),
  ];
  const error = Math.max(seconds / (parameters.work / 1e9), parameters.work / 1e9 / seconds);
  return { seconds, peak, figures, estimate: atMost(error, 2, 'times between the time and its estimate') };
});

export const decoding = (spec, radius, count, algorithm = 'auto', others = {}) =>
  timeDecoding(spec, radius, count, algorithm, others);

/** A target in U, the time of NTL's product of length 65,536 modulo BabyBear. Without NTL, only the time is shown. */
export const inUnits = (name, work, spec, radius, { count = FEW, algorithm, options, units, megabytes }) => ({
  name: `decoding/${name}`,
  work,
  run(absence) {
    const ours = decoding(spec(), radius, count, algorithm, options);
    const others = [...(megabytes ? [atMost(ours.peak / 1e6, megabytes, 'MB')] : []), ours.estimate];
    if (absence('ntl')) return { figures: ours.figures, targets: others, reason: `no U, since ${absence('ntl')}` };
    const U = unit();
    return judged([...ours.figures, time('U', U)], ours.seconds / U, units, 'U', others);
  },
});
