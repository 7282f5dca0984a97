// Curves, and codes on them.
import { unit } from '../peers/index.mjs';
import { runJob } from '../processes.mjs';
import { atMost, note, time } from '../report.mjs';
import { decoding, FEW, inUnits } from './words.mjs';

const KLEIN = [8, 'x^3 y + y^3 + x'];
const SUZUKI = [32, 'y^32 + y = x^4 (x^32 + x)'];
const hermitian = (q) => [q * q, `y^${q} + y = x^${q + 1}`];
const zeroOf = (...functions) => ({ zeroOf: functions });
const ORIGIN = [0, 0];

/** `divisor` alternates places and coefficients. */
function code([order, equation], divisor, differential = false) {
  const pairs = divisor.flatMap((place, i) => (i % 2 ? [] : [[place, divisor[i + 1]]]));
  return { type: 'curve', field: { order }, equation, divisor: pairs, differential };
}

/** Small codes of each kind, with their lengths and dimensions. */
// prettier-ignore
const SMALL = [
  [code(KLEIN, [ORIGIN, 2, zeroOf('1/y'), 2, zeroOf('1/x', 'y'), 2]), 21, 4],
  [code(KLEIN, [zeroOf('x^2 + x + 1', 'y + x + 1'), 3]), 24, 4],
  [code(KLEIN, [ORIGIN, 8, zeroOf('1/y'), 12], true), 22, 4],
  [code(hermitian(3), ['infinity', 9, ORIGIN, -2]), 26, 5],
  [code(hermitian(4), ['infinity', 30, ORIGIN, 9], true), 63, 29],
  [code([17, 'y^2 = x^6 + 3 x + 1'], [zeroOf('1/x', 'y/x^3 + 1'), 2, zeroOf('1/x', 'y/x^3 - 1'), 3]), 14, 4],
  [code([17, 'y^2 = 3 x^6 + x^2 + x + 2'], ['infinity', 2]), 20, 3],
  [code([13, 'x^4 + x^3 y + y^4 + y^2 = x^2'], [zeroOf('x', 'y/x + 1'), 5]), 15, 4],
  [code([25, 'x^6 + y^6 + 1'], [zeroOf('1/x', 'y/x + 2'), 9, zeroOf('1/x', 'y/x + 3'), 15]), 124, 15],
  [code([16, '(x^3 + 1) (y^4 + y) = x^4'], [zeroOf('1/x'), 20]), 55, 12],
  [code([8, 'y^8 + y = x^2 (x^8 + x)'], ['infinity', 16]), 64, 6],
  [code([8, 'y^8 + y = x^2 (x^8 + x)'], ['infinity', 40, ORIGIN, 11], true), 63, 25],
  [code([64, 'y^9 = (x^2 + x) (x^2 + x + 1)^3'], ['infinity', 60]), 224, 51],
];

const inUnitsOf = (seconds, units) => ({
  figures: [time('time', seconds), time('U', unit())],
  targets: [atMost(seconds / unit(), units, 'U')],
});

const building = {
  name: 'curves/building',
  work: `the slowest of ${SMALL.length} codes on curves of genus 2 to 14, from its equation to its first codeword`,
  peers: ['ntl'],
  run() {
    const times = SMALL.map(([spec, n, k]) => runJob('building', { spec, n, k }));
    const slowest = Math.max(...times);
    const { figures, targets } = inUnitsOf(slowest, 150);
    const others = [note('on', SMALL[times.indexOf(slowest)][0].equation), time('the fastest', Math.min(...times))];
    return { figures: [...figures, ...others], targets };
  },
};

const places = (name, [order, equation], genus, count) => ({
  name: `curves/${name}`,
  work: `genus ${genus} and ${count} rational places of ${equation} over GF(${order})`,
  peers: ['ntl'],
  run: () => inUnitsOf(runJob('places', { order, equation, genus, count }), 3000),
});

const twoPoints = {
  name: 'decoding/hermitian-two-point',
  work: 'Hermitian over GF(256), G = 1000 infinity + 24 (0, 0), 1,749 errors',
  run() {
    const ours = decoding(code(hermitian(16), ['infinity', 1000, ORIGIN, 24]), 1749, FEW);
    const { seconds } = decoding({ type: 'hermitian', q: 16, m: 1024 }, 1750, FEW);
    return {
      figures: [...ours.figures, time('hermitian-4096', seconds)],
      targets: [atMost(ours.seconds / seconds, 2, 'times hermitian-4096'), ours.estimate],
    };
  },
};

// prettier-ignore
export default [
  building,
  places('suzuki-32', SUZUKI, 124, 1025),
  places('gk-729', [729, 'y^28 = (x^3 + x) ((x^3 + x)^2 - 1)^4'], 99, 6076),
  inUnits('suzuki-1024', 'Suzuki [1024,177], G = 300 infinity, 400 errors', () => code(SUZUKI, ['infinity', 300]), 400, { units: 300 }),
  twoPoints,
  inUnits('hermitian-32768', 'unique decoding of Hermitian [32768,15889], 8,191 errors', () => ({ type: 'hermitian', q: 32, m: 16384 }), 8191, { algorithm: 'unique', units: 300 }),
];
