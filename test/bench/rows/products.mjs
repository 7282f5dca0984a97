// Polynomial products against NTL.
import assert from 'node:assert/strict';
import { BABY_BEAR, WIDE_FIELDS } from '../inputs.mjs';
import { ntlProducts, unit } from '../peers/index.mjs';
import { runJob } from '../processes.mjs';
import { atLeast, atMost, time } from '../report.mjs';

const FIELDS = [
  ['babybear', `modulo ${BABY_BEAR}`, BABY_BEAR, [1024, 65536]],
  ['mersenne31', 'modulo 2^31 - 1', 2 ** 31 - 1, [1024, 65536]],
  ['gf256', 'over GF(2^8)', 256, [256, 4096]],
  ['gf65536', 'over GF(2^16)', 65536, [256, 4096]],
];

/** `target` judges NTL's seconds and ours. */
const row = (name, where, field, length, target) => ({
  name: `products/${name}-${length}`,
  work: `product of two polynomials of length ${length} ${where}`,
  peers: ['ntl'],
  run() {
    const ours = runJob('products', { field, length });
    const ntl = ntlProducts(field, length);
    assert.deepEqual(ours.digests, ntl.digests, "the products differ from NTL's");
    return {
      figures: [
        time('into a reused array', ours.seconds),
        time('into a new array', ours.allocating),
        time('in the workspace', ours.inWorkspace),
        time('NTL', ntl.seconds),
      ],
      targets: target && [target(ntl.seconds, ours)],
    };
  },
});

const reusing = (ntl, ours) => atLeast(ntl / ours.seconds, 1.5, 'times as fast as NTL, both reusing their output');
const allocating = (ntl, ours) => atLeast(ntl / ours.allocating, 1, 'times as fast as NTL, into a new array');
const inUnits = (_ntl, ours) => atMost(ours.allocating / unit(), 2, 'U, into a new array');

const AHEAD_OF_NTL = ['babybear4', 'koalabear5', 'mersenne3', 'mersenne61', 'binary32', 'binary64', 'binary128'];
const WIDE_TARGETS = { ...Object.fromEntries(AHEAD_OF_NTL.map((name) => [name, allocating])), bn254: inUnits };

export default [
  ...FIELDS.flatMap(([name, where, order, lengths]) =>
    lengths.map((length) => row(name, where, { order }, length, reusing)),
  ),
  ...Object.entries(WIDE_FIELDS).map(([name, [where, field]]) => row(name, where, field, 4096, WIDE_TARGETS[name])),
  row('bn254', ...WIDE_FIELDS.bn254, 4200),
];
