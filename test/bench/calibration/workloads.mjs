// The words on which the rates are measured: every method, over fields of each kind, at several lengths and rates.
import { codeFromSpec, johnsonRadius, largestRadius, uniqueRadius } from '@rs/decoders';
import { BABY_BEAR } from '../inputs.mjs';

export const ORDERS = [256, 65536, 257, BABY_BEAR, 2 ** 31 - 1, 3 ** 7, 2 ** 32, '18446744069414584321'];

const each = (items, make) => items.flatMap(make);
const grs = (order, n, k) => ({ type: 'grs', field: { order }, n, k });

/** At the largest radius whose estimate is within each of these amounts of work. */
function within(spec, options, ...works) {
  const code = codeFromSpec(spec);
  const radii = works.map((maxWork) => largestRadius(code, { ...options, maxWork }));
  return [...new Set(radii)]
    .filter((radius) => radius > uniqueRadius(code))
    .map((radius) => [spec, { ...options, radius }]);
}

const unique = (spec) => [[spec, { algorithm: 'unique' }]];

const reedSolomon = (order) =>
  each(
    [63, 255, 2048].filter((n) => n < Number(order)),
    (n) =>
      each(
        [n >> 2, n - (n >> 2)].map((k) => grs(order, n, k)),
        (spec) => [
          ...unique(spec),
          ...within(spec, { algorithm: 'guruswami-sudan' }, 2e6, 5e7),
          ...within(spec, { algorithm: 'wu' }, 1e7),
        ],
      ),
  );

const pastJohnson = (order) => [
  ...each([grs(order, 128, 16), grs(order, 250, 32)], (spec) =>
    within(spec, { algorithm: 'hidden-derivative' }, 2e7, 4e8),
  ),
  ...each([grs(order, 200, 184), grs(order, 30, 10), grs(order, 60, 3), grs(order, 16, 4)], (spec) =>
    within(spec, { algorithm: 'exhaustive' }, 1e6, 5e7),
  ),
];

const wide = (order) => [
  ...each([4, 16, 64], (width) =>
    each(
      [
        { type: 'folded', folding: width },
        { type: 'multiplicity', order: width },
      ],
      (keys) => within({ ...keys, field: { order }, n: 128, k: 32 * width }, { algorithm: 'linear-algebraic' }, 1e8),
    ),
  ),
  ...each([2, 16], (depth) => {
    const spec = { type: 'interleaved', depth, code: grs(order, 255, 85) };
    return [...unique(spec), ...within(spec, { algorithm: 'power', allowIncomplete: true }, 3e6, 5e7)];
  }),
];

const binary = each(
  [
    [6, 7],
    [8, 31],
    [10, 9],
    [13, 17],
    [13, 81],
    [15, 25],
    [15, 101],
  ],
  ([m, designedDistance]) => {
    const spec = { type: 'bch', field: { order: 2 ** m }, n: 2 ** m - 1, designedDistance };
    return [...unique(spec), ...within(spec, { algorithm: 'wu' }, 3e7)];
  },
);

const curves = each(
  [
    [2, 3],
    [4, 20],
    [5, 40],
    [8, 128],
    [8, 300],
    [16, 1024],
  ],
  ([q, m]) => {
    const spec = { type: 'hermitian', q, m };
    return [...unique(spec), ...within(spec, { algorithm: 'guruswami-sudan' }, 3e6, 1e8)];
  },
);

/** The same codes, known only by their generator matrices. */
const linear = each(
  [
    { type: 'bch', field: { order: 32 }, n: 31, designedDistance: 7 },
    { type: 'bch', field: { order: 64 }, n: 63, designedDistance: 15 },
    grs(16, 15, 5),
    grs(257, 20, 6),
  ],
  (known) => {
    const { field, k, encode, designedDistance } = codeFromSpec(known);
    const generator = Array.from({ length: k }, (_, i) => encode(Array.from({ length: k }, (_, j) => Number(i === j))));
    const spec = { type: 'linear', field: field.spec, generator, designedDistance };
    return [...unique(spec), [spec, { algorithm: 'exhaustive', radius: johnsonRadius(codeFromSpec(spec)) + 1 }]];
  },
);

const tiny = each(
  [
    grs(5, 5, 3),
    grs(8, 7, 4),
    { type: 'multiplicity', field: { order: 7 }, n: 6, k: 5, order: 2 },
    { type: 'hermitian', q: 3, m: 6 },
  ],
  (spec) => within(spec, { algorithm: 'exhaustive' }, 3e7),
);

/** Pairs of a spec and the options of a decoder. */
export const WORKLOADS = [
  ...each(ORDERS, reedSolomon),
  ...each([256, BABY_BEAR], pastJohnson),
  ...each([65537, 2 ** 31 - 1], wide),
  ...binary,
  ...curves,
  ...linear,
  ...tiny,
];
