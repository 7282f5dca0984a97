// Power-series roots: against SageMath and PARI/GP, against our own quadratic algorithm, and as the problem grows.
import { GF, QQ } from '@rs/field';
import { parsePolynomial } from '@rs/lab';
import { BABY_BEAR, rootProblem } from '../inputs.mjs';
import { pariRoot, sageRoots } from '../peers/index.mjs';
import { remembered, runJob, shared } from '../processes.mjs';
import { atLeast, atMost, judged, size, time } from '../report.mjs';

export const rootProblems = remembered((order, shape, n, d) =>
  [0, 1, 2].map((seed) => rootProblem(GF(order), shape, n, d, seed)),
);

const rootTime = shared(
  (order, shape, n, d, algorithm = 'fast') =>
    runJob('roots', { order, d, problems: rootProblems(order, shape, n, d), algorithm }).seconds,
);

const paired = (n, d) => `${n} roots modulo ${BABY_BEAR} in pairs that share ${d / 4} terms, precision ${d}`;

const againstSage = (d, factors) => ({
  name: `roots/sage-${d}`,
  work: paired(64, d),
  peers: ['sage'],
  run() {
    const ours = rootTime(BABY_BEAR, 'paired', 64, d);
    const sage = sageRoots(BABY_BEAR, 'paired', 64, d);
    return {
      figures: [time('ours', ours), time("SageMath's _alekhnovich", sage)],
      targets: factors.map((factor) => atLeast(sage / ours, factor, 'times as fast as SageMath')),
    };
  },
});

const againstAlekhnovich = {
  name: 'roots/alekhnovich',
  work: paired(256, 1024),
  run() {
    const [fast, quadratic] = ['fast', 'alekhnovich'].map((name) => rootTime(BABY_BEAR, 'paired', 256, 1024, name));
    return {
      figures: [time('fast', fast), time('alekhnovich', quadratic)],
      targets: [atLeast(quadratic / fast, 5, 'times as fast as our Alekhnovich')],
    };
  },
};

const productTime = shared((order, length) => runJob('reusedProducts', { field: { order }, length }).seconds);

/** The rows without a limit are neighbours of those with one. */
const inProducts = (field, order, shape, n, d, limit) => ({
  name: `roots/${field}-${shape}-${n}-${d}`,
  work: `${n} ${shape} roots over GF(${order}) to precision ${d}, against multiplyInto at length ${n * d}`,
  run() {
    const [ours, product] = [rootTime(order, shape, n, d), productTime(order, n * d)];
    return judged([time('roots', ours), time('product', product)], ours / product, limit, 'products');
  },
});

const growth = (field, order, shape, factor) => ({
  name: `growth/${field}-${shape}`,
  work: `${shape} roots over GF(${order}), from (n, d) = (64, 1024) to (256, 4096)`,
  run() {
    const measure = (n, d) => ({
      seconds: rootTime(order, shape, n, d),
      bytes: runJob('rootMemory', { order, d, problem: rootProblems(order, shape, n, d)[0] }),
    });
    const [small, large] = [measure(64, 1024), measure(256, 4096)];
    return {
      figures: [
        time('small', small.seconds),
        time('large', large.seconds),
        size('small adds', small.bytes),
        size('large adds', large.bytes),
      ],
      targets: [
        atMost(large.seconds / small.seconds, factor, 'times the time'),
        atMost(large.bytes / small.bytes, 20, 'times the added memory'),
      ],
    };
  },
});

const againstPari = (name, text, terms = 5000) => ({
  name: `roots/pari-${name}`,
  work: `${terms} terms of the series roots of ${text} over the rationals`,
  peers: ['pari'],
  run() {
    const pari = pariRoot(text, terms);
    const ours = runJob('rationalSeries', { Q: parsePolynomial(QQ, text), terms, last: pari.last }).seconds;
    return {
      figures: [time('ours, all roots', ours), time("PARI's Newton iteration, one root", pari.seconds)],
      targets: [atLeast(pari.seconds / ours, 1, 'times as fast as PARI/GP')],
    };
  },
});

const branchGrowth = (name, text) => ({
  name: `growth/branch-${name}`,
  work: `the branch of ${text} modulo ${BABY_BEAR}, from 4096 terms to 65536`,
  run() {
    const Q = parsePolynomial(GF(BABY_BEAR), text);
    const [small, large] = [4096, 65536].map((terms) => runJob('branch', { order: BABY_BEAR, Q, terms }).seconds);
    return {
      figures: [time('small', small), time('large', large)],
      targets: [atMost(large / small, 30, 'times the time')],
    };
  },
});

export default [
  againstSage(256, [20, 100]),
  againstSage(1024, [100]),
  againstAlekhnovich,
  inProducts('babybear', BABY_BEAR, 'simple', 256, 4096, 28),
  inProducts('babybear', BABY_BEAR, 'paired', 256, 4096, 28),
  inProducts('babybear', BABY_BEAR, 'simple', 4096, 64, 60),
  inProducts('gf65536', 65536, 'simple', 256, 4096, 42),
  inProducts('gf65536', 65536, 'paired', 256, 4096, 42),
  inProducts('babybear', BABY_BEAR, 'simple', 260, 4200),
  inProducts('babybear', BABY_BEAR, 'simple', 4200, 66),
  inProducts('gf65536', 65536, 'simple', 260, 2100),
  inProducts('mersenne31', 2 ** 31 - 1, 'simple', 250, 1000),
  againstPari('catalan', 'x*y^2 - y + 1'),
  againstPari('square-root', 'y^2 - 1 - x'),
  againstPari('cubic', '(3 + x)*y^3 + (x^2 - 2)*y - 1 - 5*x', 2000),
  branchGrowth('cusp', 'y^2 - x^3 - x^2*y'),
  branchGrowth('two-pairs', '(y^2 - 11*x^3)^2 - x^5*y - x^7'),
  ...['simple', 'paired', 'multiple'].flatMap((shape) => [
    growth('babybear', BABY_BEAR, shape, 40),
    growth('gf65536', 65536, shape, 40),
  ]),
  ...['paired', 'multiple'].flatMap((shape) => [growth('gf2', 2, shape, 30), growth('gf256', 256, shape, 30)]),
];
