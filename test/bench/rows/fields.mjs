// Decoding over other fields, against the same work modulo BabyBear.
import { babyBear, goldilocks } from '@rs/field';
import { WIDE_FIELDS } from '../inputs.mjs';
import { unit } from '../peers/index.mjs';
import { atMost, judged, time } from '../report.mjs';
import { decoding, FEW, grs, subgroupCode } from './words.mjs';

/** `times` limits the ratio to the time of `peer()`, and `units` the time in U. */
const row = (name, work, spec, radius, { times, units, peer = () => ({ ...spec, field: babyBear.spec }) } = {}) => ({
  name: `fields/${name}`,
  work: `${work}, ${radius} errors`,
  run(absence) {
    const [ours, narrow] = [spec, peer()].map((each) => decoding(each, radius, FEW));
    const inUnits = units && !absence('ntl') ? [atMost(ours.seconds / unit(), units, 'U')] : [];
    const figures = [...ours.figures, time('over BabyBear', narrow.seconds)];
    return judged(figures, ours.seconds / narrow.seconds, times, 'times the time over BabyBear', [
      ...inUnits,
      ours.estimate,
    ]);
  },
});

const quarterRate = (name, where, field, n, radius, limits) =>
  row(name, `GRS [${n},${n / 4}] ${where}`, grs(field, n, n / 4), radius, limits);

const long = (n, radius, times) =>
  quarterRate(`gf65536-${n}`, 'over GF(2^16)', { order: 65536 }, n, radius, {
    times,
    peer: () => subgroupCode(n, n / 4),
  });

const LIMITS = {
  babybear4: { units: 30 },
  mersenne61: { units: 15 },
  mersenne127: { times: 25 },
  bn254: { times: 60 },
  secp256k1: { times: 60 },
  binary19: { times: 30 },
  binary31: { times: 30 },
  binary32: { units: 20 },
  binary128: { units: 300 },
};
const folded = { type: 'folded', field: { order: 3 ** 10 }, n: 256, k: 1024, folding: 16 };

export default [
  ...Object.entries(WIDE_FIELDS).map(([name, field]) => quarterRate(name, ...field, 1024, 450, LIMITS[name])),
  ...['bn254', 'binary31'].map((name) => quarterRate(`${name}-1100`, ...WIDE_FIELDS[name], 1100, 483)),
  quarterRate('goldilocks-480', 'over Goldilocks', goldilocks.spec, 1024, 480, { times: 8 }),
  quarterRate('binary30-480', 'over GF(2^30)', { order: 2 ** 30 }, 1024, 480),
  quarterRate('ternary19-480', 'over GF(3^19)', { order: 3 ** 19 }, 1024, 480),
  row('ternary10-folded', 'folded [256,1024] over GF(3^10), folding 16', folded, 142),
  long(65536, 29000, 2),
  long(33000, 14600),
];
