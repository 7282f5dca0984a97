// How far the choice of `auto` is from the fastest algorithm. It runs the algorithm it names, so that is timed once.
import { babyBear, goldilocks } from '@rs/field';
import { runJob } from '../processes.mjs';
import { atMost, note, time } from '../report.mjs';

const CODES = [
  ['gf256', { order: 256 }, 255],
  ['gf65536', { order: 65536 }, 512],
  ['gf729', { order: 729 }, 256],
  ['babybear', babyBear.spec, 512],
  ['goldilocks', goldilocks.spec, 128],
];

const loss = ({ auto, seconds }) => seconds[auto] / Math.min(...Object.values(seconds));

export default CODES.map(([name, field, n]) => ({
  name: `auto/${name}`,
  work: `GRS codes of length ${n} over GF(${field.order}), at rates 1/8 to 7/8 and up to three radii each`,
  run() {
    const cases = runJob('choices', { field, n });
    const worst = cases.reduce((a, b) => (loss(b) > loss(a) ? b : a));
    return {
      figures: [
        note('fastest in', `${cases.filter((each) => loss(each) === 1).length} of ${cases.length} cases`),
        note('worst at', `k = ${worst.k}, radius ${worst.radius}, taking ${worst.auto}`),
        ...Object.entries(worst.seconds).map(([algorithm, seconds]) => time(algorithm, seconds)),
      ],
      targets: [atMost(loss(worst), 1.5, 'times the time of the best choice')],
      details: cases,
    };
  },
}));
