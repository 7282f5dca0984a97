// Small codes of every family, for the laws. A new family is one row of `FAMILIES`.
import {
  agCode,
  bchCode,
  cabCurve,
  ccsdsSpec,
  codeFromSpec,
  curveCode,
  cyclicCode,
  dualCode,
  ellipticCurve,
  extendedCode,
  foldedCode,
  goppaCode,
  grsCode,
  hermitianCode,
  hermitianCurve,
  hyperellipticCurve,
  interleavedCode,
  kleinCurve,
  linearCode,
  multiplicityCode,
  normTraceCurve,
  planeCurve,
  puncturedCode,
  reedSolomonCode,
  shortenedCode,
  subfieldSubcode,
  suzukiCurve,
  systematicCode,
} from '@rs/decoders';
import { GF, polynomials } from '@rs/field';
import { randomSource } from '../../../test/random.js';
import { range } from './oracles.js';
import { NO_CODE, randomCode, randomCurve, randomOptions, randomPlaneCurve } from './random-curves.js';
import { pick } from './random-words.js';

const MOST_CODEWORDS = 2500;
const RUNS = Number(process.env.RS_RUNS ?? 2);

export const seeded = (name) => randomSource(`${process.env.RS_SEED ?? ''} ${name}`);
export const bits = (integer) => [...integer.toString(2)].reverse().map(Number);

const largestDimension = (q) => Math.floor(Math.log(MOST_CODEWORDS) / Math.log(q));
const dimension = (q, most, random) => 1 + random.below(Math.min(most, largestDimension(q)));
/** Mostly at or just below the longest. */
const length = (longest, random) => longest - random.below(random.below(3) ? Math.min(3, longest) : longest);
const coin = (random) => random.below(2) === 0;

function grs(q, random) {
  const [F, n] = [GF(q), length(q, random)];
  const multipliers = range(n).map(() => random.nonzero(F));
  return grsCode(F, { k: dimension(q, n, random), points: random.points(F, n), multipliers });
}

function rs(q, random) {
  const n = length(q - 1, random);
  const [k, firstRoot] = [dimension(q, n, random), random.below(9) - 3];
  return reedSolomonCode(GF(q), { n, k, firstRoot, systematic: random.below(3) > 0 });
}

const dualBasis = (n, k, systematic) => codeFromSpec({ ...ccsdsSpec({ basis: 'dual' }), n, k, systematic });

function bch(order, random, options = {}) {
  const [F, n] = [GF(order), length(order - 1, random)];
  const alpha = coin(random) ? random.nonzero(F) : undefined;
  return bchCode(F, { n, designedDistance: 1 + random.below(n), alpha, ...options });
}

function goppa(order, random) {
  const F = GF(order);
  const polynomial = [...random.vector(F, 1 + random.below(order / 4)), random.nonzero(F)];
  const usable = random.points(F, order).filter((a) => polynomials(F).evaluate(polynomial, a) !== 0);
  return goppaCode(F, { polynomial, support: usable.slice(random.below(order / 4)) });
}

/** With a repeated factor in the polynomial. */
export function anyGoppa([order, alphabet], random) {
  const [F, P] = [GF(order), polynomials(GF(order))];
  const factor = (degree) => [...random.vector(F, degree), F.one];
  const repeated = factor(1 + random.below(2));
  const polynomial = range(1 + random.below(Math.max(3, alphabet))).reduce(
    (g) => P.multiply(g, repeated),
    factor(random.below(2)),
  );
  const support = random.points(F, order).filter((a) => P.evaluate(polynomial, a) !== 0);
  return goppaCode(F, { polynomial, support, alphabet });
}

const somePositions = ({ n, designedDistance: d }, random) =>
  random.positions(n, Math.min(n - 1, random.below(4) ? random.below(Math.min(4, d + 1)) : d + random.below(2)));

/** Each construction, and how to draw its argument. */
const CONSTRUCTIONS = {
  dual: [dualCode],
  extended: [extendedCode],
  systematic: [systematicCode],
  punctured: [puncturedCode, somePositions],
  shortened: [shortenedCode, somePositions],
  subfield: [subfieldSubcode, ({ field }, random) => (field.order === 16 && coin(random) ? 4 : field.characteristic)],
};
// prettier-ignore
export const PARENTS = [
  'grs', 'rs', 'narrow-sense binary bch', 'other bch', 'goppa', 'cyclic', 'ag on random curves', 'any divisor on special curves',
  'linear', 'folded', 'multiplicity', 'interleaved',
];
export const NO_CONSTRUCTION = /is empty|needs positions of one symbol|in the dual basis/;

/** A code of a family, and then the results of some constructions in turn, each with its `type` and `argument`. */
export function chainFrom(name, random, length) {
  const row = FAMILIES[name];
  const chain = [{ code: drawn(row, pick(random, row.choices), random) }];
  while (chain.length <= length) {
    const type = pick(random, Object.keys(CONSTRUCTIONS));
    const [[construct, draw], { code: parent }] = [CONSTRUCTIONS[type], chain.at(-1)];
    const argument = draw?.(parent, random);
    chain.push({ type, argument, code: construct(parent, argument) });
  }
  return chain;
}

export const cyclic = (q, n, generator, systematic?) => cyclicCode(GF(q), { n, generator, systematic });

/** The codes of dimension up to 3 on the points of a curve at which the tangent is vertical. */
function onVerticalTangents(curve) {
  const points = curve.points().filter((point) => curve.localExpansion(point, 1).parameter === 'y');
  if (points.length < 7) throw new Error(`${curve.name} has only ${points.length} vertical tangents`);
  return range(points.length).flatMap((m) => (curve.dimension(m) <= 3 ? [agCode(curve, { m, points })] : []));
}

const onCurve = (curve, random) =>
  curveCode(curve, randomOptions(curve, random, dimension(curve.field.order, 99, random)));

/** Independent rows, mixed from an echelon form, with zero and repeated columns among the others. */
function randomMatrix(F, random, rows, n) {
  const columns = range(rows).map((i) => range(rows).map((j) => Number(i === j)));
  while (columns.length < n) {
    const kind = random.below(10);
    columns.push(kind === 0 ? new Array(rows).fill(0) : kind === 1 ? columns.at(-1) : random.vector(F, rows));
  }
  const order = random.positions(n, n);
  const matrix = range(rows).map((i) => order.map((c) => columns[c][i]));
  for (let step = 0; rows > 1 && step < 3 * rows; step++) {
    const [[a, b], factor] = [random.positions(rows, 2), random.nonzero(F)];
    matrix[a] = matrix[a].map((value, c) => F.add(value, F.mul(factor, matrix[b][c])));
  }
  return matrix;
}

function linear([q, longest], random) {
  const k = dimension(q, 10, random);
  const n = k + random.below(longest - k + 1);
  if (n > k && coin(random)) return linearCode(GF(q), { parityCheck: randomMatrix(GF(q), random, n - k, n) });
  return linearCode(GF(q), { generator: randomMatrix(GF(q), random, k, n) });
}

const folded = (q, n, k, folding) => foldedCode(GF(q), { n, k, folding });
const multiplicity = (q, n, k, order) => multiplicityCode(GF(q), { n, k, order });
const interleaved = (depth, code) => interleavedCode(code, { depth });

/**
 * `draw(choice, random)` gives a random code for one of `choices`. It is drawn again if it is large, or if its error
 * matches `refusal`. `examples` are fixed codes, which may be larger. Encoding is linear over the field's first `scalars`
 * elements: by default, all.
 */
export const FAMILIES = {
  grs: { choices: [2, 3, 4, 5, 7, 8, 9, 13, 16], draw: grs },
  rs: {
    choices: [2, 3, 4, 5, 7, 8, 9, 13, 16],
    draw: rs,
    examples: () => [reedSolomonCode(GF(9), { n: 8, k: 3, systematic: false })],
  },
  'rs in the dual basis': {
    choices: [true, false],
    draw: (systematic, random) => dualBasis(1 + random.below(12), 1, systematic),
    examples: () => [dualBasis(7, 2, false)],
    scalars: 2,
  },
  'narrow-sense binary bch': { choices: [8, 16, 32, 64], draw: bch, refusal: /no message bit|less than n/ },
  'other bch': {
    // prettier-ignore
    choices: [[16, 2], [32, 2], [9, 3], [27, 3], [16, 4], [25, 5], [8, 8]],
    draw: ([order, alphabet], random) =>
      bch(order, random, { alphabet, firstRoot: random.below(7) - 3, systematic: coin(random) }),
    refusal: /no message|less than n/,
    examples: () => [
      bchCode(GF(16), { n: 15, designedDistance: 6, firstRoot: 0 }),
      bchCode(GF(32), { n: 31, designedDistance: 12, firstRoot: -11 }),
      bchCode(GF(32), { n: 27, designedDistance: 7, firstRoot: 3 }),
      bchCode(GF(16), { n: 15, designedDistance: 4, systematic: false }),
      bchCode(GF(16n), { n: 15, designedDistance: 4, firstRoot: 0 }),
      bchCode(GF(8), { n: 7, designedDistance: 1, firstRoot: 0 }),
      bchCode(GF(27), { n: 13, designedDistance: 5, alphabet: 3, systematic: false }),
      bchCode(GF(16, { modulus: 0x1f }), { n: 15, designedDistance: 8, alphabet: 4 }),
      bchCode(GF(16), { n: 15, designedDistance: 10, alphabet: 4 }),
      bchCode(GF(64), { n: 9, designedDistance: 6, alphabet: 8, firstRoot: -2 }),
      bchCode(GF(8, { modulus: 13 }), { n: 7, designedDistance: 5, alphabet: 8 }),
    ],
  },
  goppa: { choices: [8, 16, 32, 64], draw: goppa, refusal: /no message bit/ },
  cyclic: {
    choices: [2, 3, 4, 5],
    draw(q, random) {
      const generator = [random.nonzero(GF(q)), ...random.vector(GF(q), random.below(6))];
      return cyclic(q, generator.length - 1 + dimension(q, 8, random), generator, coin(random));
    },
    examples: () => [
      cyclic(2, 23, bits(0xc75)),
      cyclic(2, 19, bits(0xc75), false),
      cyclic(2, 17, bits(0x139)),
      cyclic(2, 15, bits(0x3e9)),
      cyclic(2, 14, bits(0x45)),
      cyclic(2, 10, [1, 1]),
      cyclic(2, 12, bits(0xb)),
      cyclic(3, 4, [2]),
      cyclic(3, 11, [2, 0, 1, 2, 1, 1]),
      cyclic(3, 10, [1, 2, 0, 1, 1], false),
      cyclic(4, 5, [1, 2, 1]),
      cyclic(5, 6, [4, 2, 2], false),
      cyclic(7, 6, polynomials(GF(7)).fromRoots([1, 3, 2, 5])),
    ],
  },
  'ag on random curves': {
    choices: [2, 3, 4, 5, 7, 8, 9, 13, 16],
    draw: (q, random) => randomCode(randomCurve(GF(q), random), random, largestDimension(q)),
  },
  'ag on special curves': {
    choices: [hermitianCurve(3), normTraceCurve(2, 3), ellipticCurve(GF(13), [3, 0]), ellipticCurve(GF(17), [3, 0])],
    draw: (curve, random) => randomCode(curve, random, largestDimension(curve.field.order)),
    // prettier-ignore
    examples: () => [
      hyperellipticCurve(GF(7), [0, 6, 0, 0, 0, 0, 0, 1]),
      cabCurve(GF(7), [[1, 0, 3], [2, 0, 2], [6, 0, 1], [6, 0, 0], [1, 7, 0], [6, 1, 0]]),
      cabCurve(GF(8), [[1, 0, 4], [1, 0, 2], [1, 1, 0], [3, 0, 0]]),
    ].flatMap(onVerticalTangents),
  },
  hermitian: { choices: [2, 3], draw: (q, random) => hermitianCode(q, { m: random.below(6) }) },
  'any divisor on random curves': {
    choices: [2, 3, 4, 5, 7, 8, 9, 13],
    draw: (q, random) => onCurve(randomPlaneCurve(GF(q), random), random),
    refusal: NO_CODE,
  },
  'any divisor on special curves': {
    choices: [kleinCurve(), kleinCurve(GF(4)), planeCurve(GF(9), 'x^4 + y^4 + 1'), planeCurve(GF(4), 'x^3 + y^3 + 1')],
    draw: onCurve,
    refusal: NO_CODE,
    examples: () => [
      curveCode(suzukiCurve(8), { divisor: [['infinity', 13], [[0, 0], -1]] }), // prettier-ignore
      // Every rational place is a position.
      curveCode(kleinCurve(), { divisor: [[kleinCurve().places(2)[0], 3]] }),
      curveCode(kleinCurve(), { divisor: [[kleinCurve().places(2)[1], 12]], differential: true }),
      curveCode(planeCurve(GF(5), 'y - x^2'), { divisor: [[{ zeroOf: ['x^2 + 2'] }, 1]] }),
      // There is only one.
      curveCode(planeCurve(GF(2), 'y^2 + y + x^3 + x + 1'), { divisor: [[{ zeroOf: ['x'] }, 1]] }),
    ],
  },
  // prettier-ignore
  linear: { choices: [[2, 26], [3, 18], [4, 16], [9, 14], [16, 12], [53, 12]], draw: linear },
  folded: {
    choices: [9, 16, 25, 37],
    draw(q, random) {
      const folding = 1 + random.below(6);
      const n = length(Math.min(10, Math.floor((q - 1) / folding)), random);
      return folded(q, n, dimension(q, n * folding, random), folding);
    },
    examples: () => [
      folded(37, 6, 3, 6),
      folded(32, 7, 3, 4),
      folded(49, 8, 2, 6),
      folded(16, 7, 4, 2),
      folded(13, 4, 4, 3),
      folded(9, 4, 5, 2),
      folded(5, 2, 4, 2),
    ],
  },
  multiplicity: {
    choices: [2, 5, 8, 11],
    draw(q, random) {
      const [n, order] = [length(q, random), 1 + random.below(8)];
      return multiplicityCode(GF(q), { points: random.points(GF(q), n), k: dimension(q, n * order, random), order });
    },
    examples: () => [
      multiplicity(7, 7, 5, 8),
      multiplicity(5, 5, 5, 12),
      multiplicity(11, 11, 4, 3),
      multiplicity(9, 9, 3, 7),
      multiplicity(4, 4, 6, 3),
      multiplicity(13, 9, 2, 1),
    ],
  },
  'goppa, of any alphabet and polynomial': {
    // prettier-ignore
    choices: [[16, 2], [32, 2], [9, 3], [27, 3], [16, 4], [25, 5], [7, 7]],
    draw: anyGoppa,
    refusal: /no message|is empty/,
  },
  derived: {
    choices: PARENTS,
    draw: (name, random) => chainFrom(name, random, 1 + random.below(3)).at(-1).code,
    refusal: NO_CONSTRUCTION,
    examples: () => [
      dualCode(hermitianCode(3, { m: 26 })),
      dualCode(bchCode(GF(32), { n: 27, designedDistance: 5 })),
      extendedCode(bchCode(GF(16), { n: 15, designedDistance: 5 })),
      extendedCode(bchCode(GF(9), { n: 8, designedDistance: 4, alphabet: 3 })),
      extendedCode(reedSolomonCode(GF(8), { n: 7, k: 3 })),
      extendedCode(hermitianCode(2, { m: 4 })),
      puncturedCode(reedSolomonCode(GF(13), { n: 12, k: 3 }), [0, 11]),
      puncturedCode(folded(37, 6, 2, 6), [2]),
      shortenedCode(hermitianCode(3, { m: 9 }), [0, 1, 5, 9]),
      subfieldSubcode(dualCode(grsCode(GF(9), { n: 9, k: 2 })), 3),
      systematicCode(multiplicity(5, 5, 4, 6)),
    ],
  },
  interleaved: {
    choices: [
      'grs',
      'rs',
      'other bch',
      'goppa',
      'cyclic',
      'ag on random curves',
      'any divisor on special curves',
      'linear',
      'folded',
      'multiplicity',
      'derived',
    ],
    draw(name, random) {
      const row = FAMILIES[name];
      return interleaved(1 + random.below(3), drawn(row, pick(random, row.choices), random));
    },
    examples: () => [
      interleaved(2, reedSolomonCode(GF(8), { n: 7, k: 2 })),
      interleaved(3, grsCode(GF(5), { n: 5, k: 2 })),
      interleaved(2, grsCode(GF(7), { n: 7, k: 3 })),
      interleaved(3, bchCode(GF(16), { n: 15, designedDistance: 7 })),
      interleaved(2, bchCode(GF(9), { n: 8, designedDistance: 5, alphabet: 3 })),
      interleaved(2, hermitianCode(2, { m: 3 })),
      interleaved(3, linearCode(GF(2), { parityCheck: [0b1011001, 0b1101010, 0b1110100].map(bits) })),
      interleaved(2, multiplicity(5, 5, 3, 6)),
      interleaved(2, folded(11, 5, 2, 2)),
      interleaved(2, interleaved(2, grsCode(GF(4), { n: 4, k: 2 }))),
    ],
  },
};

function drawn({ draw, refusal }, choice, random) {
  for (;;) {
    try {
      const code = draw(choice, random);
      if (code.k <= largestDimension(code.field.order)) return code;
    } catch (error) {
      if (!refusal?.test(error.message)) throw error;
    }
  }
}

/** The examples of a row, and `RS_RUNS` random codes for each of its choices. */
export function codesOf(name) {
  const [row, random] = [FAMILIES[name], seeded(name)];
  const draws = row.choices.flatMap((choice) => range(RUNS).map(() => drawn(row, choice, random)));
  return [...(row.examples?.() ?? []), ...draws];
}
