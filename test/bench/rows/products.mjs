// Polynomial products against NTL.
import assert from 'node:assert/strict';
import { BABY_BEAR } from '../inputs.mjs';
import { ntlProducts } from '../peers/index.mjs';
import { runJob } from '../processes.mjs';
import { atLeast, time } from '../report.mjs';

const FIELDS = [
  ['babybear', `modulo ${BABY_BEAR}`, BABY_BEAR, [1024, 65536]],
  ['mersenne31', 'modulo 2^31 - 1', 2 ** 31 - 1, [1024, 65536]],
  ['gf256', 'over GF(2^8)', 256, [256, 4096]],
  ['gf65536', 'over GF(2^16)', 65536, [256, 4096]],
];

export default FIELDS.flatMap(([name, where, order, lengths]) =>
  lengths.map((length) => ({
    name: `products/${name}-${length}`,
    work: `product of two polynomials of length ${length} ${where}`,
    peers: ['ntl'],
    run() {
      const ours = runJob('products', { order, length });
      const ntl = ntlProducts(order, length);
      assert.deepEqual(ours.digests, ntl.digests, "the products differ from NTL's");
      return {
        figures: [
          time('into a reused array', ours.seconds),
          time('into a new array', ours.allocating),
          time('in the workspace', ours.inWorkspace),
          time('NTL', ntl.seconds),
        ],
        targets: [atLeast(ntl.seconds / ours.seconds, 1.5, 'times as fast as NTL, both reusing their output')],
      };
    },
  })),
);
