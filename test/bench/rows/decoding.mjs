// Decoding of words with as many errors as the radius.
import { writeFileSync } from 'node:fs';
import { ccsdsSpec, codeFromSpec, createDecoder, dvbSpec, qrBlockSpec, randomGoppaSpec } from '@rs/decoders';
import { babyBear } from '@rs/field';
import { checkList } from '../checks.mjs';
import { damagedWords } from '../inputs.mjs';
import { libfecDecoding, sageDecoding, unit } from '../peers/index.mjs';
import { benchPath, output, runJob, scratchPath } from '../processes.mjs';
import { atLeast, atMost, note, time } from '../report.mjs';
import { median, timed } from '../timing.mjs';
import { decoding, FEW, grs, inUnits, MANY, subgroupCode } from './words.mjs';

const rs = (k) => ({ type: 'rs', field: { order: 256 }, n: 255, k });
const hermitian = (q, m) => ({ type: 'hermitian', q, m });

const peerFigures = (peer, { seconds, build }) => [time(peer, seconds), time('its build', build)];

const againstSage = (name, work, spec, radius, count, factor) => ({
  name: `decoding/${name}`,
  work,
  peers: ['sage'],
  run() {
    const ours = decoding(spec, radius, count);
    const sage = sageDecoding(spec, radius);
    return {
      figures: [...ours.figures, ...peerFigures('SageMath', sage)],
      targets: [atLeast(sage.seconds / ours.seconds, factor, 'times as fast as SageMath'), ours.estimate],
    };
  },
});

const uniqueAgainstLibfec = {
  name: 'decoding/rs-255-223',
  work: 'unique decoding of RS(255,223), 16 errors',
  peers: ['libfec'],
  run() {
    const ours = decoding(rs(223), 16, MANY, 'unique');
    const libfec = libfecDecoding(rs(223), MANY);
    const special = libfecDecoding(ccsdsSpec(), MANY, 'decode_rs_8');
    return {
      figures: [
        ...ours.figures,
        ...peerFigures('libfec', libfec),
        time('its routine for CCSDS alone', special.seconds),
      ],
      targets: [atMost(ours.seconds / libfec.seconds, 1, "times libfec's time"), ours.estimate],
    };
  },
};

const againstLibfec = (name, work, spec, radius, factor, routine) => ({
  name: `decoding/${name}`,
  work,
  peers: ['libfec'],
  run() {
    const ours = decoding(spec, radius, MANY);
    const libfec = libfecDecoding(spec, MANY, routine);
    return {
      figures: [...ours.figures, ...peerFigures('libfec', libfec)],
      targets: [atMost(ours.seconds / libfec.seconds, factor, "times libfec's time"), ours.estimate],
    };
  },
});

const hiddenDerivative = (spec, radius, units) => {
  const { n, k, field } = spec;
  const work = `hidden-derivative on [${n},${k}] over GF(${field.order}), ${radius} errors`;
  return inUnits(`derivative-${n}-${k}-${radius}`, work, () => spec, radius, { algorithm: 'hidden-derivative', units });
};

function bchRows(name, order, n, errors, units, packedUnits) {
  const spec = { type: 'bch', field: { order }, n, designedDistance: 2 * errors + 1 };
  const work = `unique decoding of BCH of length ${n} over GF(${order}), ${errors} errors`;
  const fromBytes = {
    name: `decoding/${name}-packed`,
    work: `${work}, from packed bytes`,
    peers: ['ntl'],
    run() {
      const seconds = runJob('packed', { spec, errors, count: MANY });
      return {
        figures: [time('per word', seconds), time('U', unit())],
        targets: [atMost(seconds / unit(), packedUnits, 'U')],
      };
    },
  };
  return [inUnits(name, work, () => spec, errors, { count: 64, algorithm: 'unique', units }), fromBytes];
}

const pastJohnson = {
  name: 'decoding/qr-exhaustive',
  work: 'the complete list of a QR version 1-H block with 12 errors, one past the Johnson bound',
  run() {
    const { seconds, figures, estimate } = decoding(qrBlockSpec(1, 'H'), 12, FEW, 'exhaustive');
    return { figures, targets: [atMost(seconds, 2, 's'), estimate] };
  },
};

const startUp = {
  name: 'startup/first-word',
  work: 'a process that imports @rs/decoders, builds RS(255,191) and decodes a word with 34 errors',
  run() {
    const code = codeFromSpec(rs(191));
    const emptyScript = scratchPath('empty.cjs');
    writeFileSync(emptyScript, '');
    const runs = damagedWords(code, 34, 32).map((word) => {
      const list = createDecoder(code, { radius: 34 }).decode(word.received);
      checkList(code, 34, list, word);
      const task = JSON.stringify({ received: word.received, expected: JSON.stringify(list) });
      const full = timed(() => output(process.execPath, [benchPath('jobs/first-word.mjs'), task]));
      return [full.seconds, timed(() => output(process.execPath, [emptyScript])).seconds];
    });
    // The first run only warms the file cache.
    const [full, empty] = [0, 1].map((column) => median(runs.slice(1).map((run) => run[column])));
    return {
      figures: [
        time('in all', full),
        time('an empty process', empty),
        note('the rest is', 'the module loader, parsing, building the code, and a word in unoptimised code'),
      ],
      targets: [atMost(1000 * (full - empty), 60, 'ms more')],
    };
  },
};

const goppa = (order, n, degree) => () => randomGoppaSpec({ field: { order }, n, degree, seed: 'benchmark' });
const ethernet = () => ({ type: 'rs', field: { order: 1024 }, n: 544, k: 514, firstRoot: 0 });

// prettier-ignore
export default [
  uniqueAgainstLibfec,
  againstLibfec('rs-255-128', "list decoding of RS(255,128), 68 errors, against libfec's 63", rs(128), 68, 2),
  inUnits('rs-255-128-74', 'RS(255,128), 74 errors', () => rs(128), 74, { units: 15 }),
  inUnits('rs-255-191', 'RS(255,191), 34 errors', () => rs(191), 34, { count: 64, units: 0.4 }),
  againstLibfec('ccsds', "CCSDS (255,223), 17 errors, against 16 with libfec's routine for that code", ccsdsSpec(), 17, 3, 'decode_rs_8'),
  inUnits('wu-ccsds', 'CCSDS (255,223), 17 errors, by wu', ccsdsSpec, 17, { algorithm: 'wu', units: 100 }),
  inUnits('grs-1024', 'GRS [1024,256] over BabyBear, 480 errors', () => grs(babyBear.spec, 1024, 256), 480, { units: 15 }),
  inUnits('grs-65536', 'GRS [65536,16384] on a subgroup of BabyBear, 29,000 errors', () => subgroupCode(65536, 16384), 29000, { units: 400, megabytes: 1000 }),
  inUnits('hermitian-512', 'Hermitian [512,101], 216 errors', () => hermitian(8, 128), 216, { count: 16, units: 3 }),
  inUnits('hermitian-729', 'Hermitian [729,145] over GF(81), 300 errors', () => hermitian(9, 180), 300, { units: 15 }),
  inUnits('hermitian-4096', 'Hermitian [4096,905], 1,750 errors', () => hermitian(16, 1024), 1750, { units: 200, megabytes: 1000 }),
  inUnits('goppa', 'Goppa [3488,2720], 65 errors', goppa(4096, 3488, 64), 65, { units: 60 }),
  inUnits('goppa-6688', 'Goppa [6688,5024], 130 errors', goppa(8192, 6688, 128), 130, { count: 16, units: 5 }),
  ...bchRows('bch-nand', 2 ** 13, 4200, 8, 0.01, 0.003),
  ...bchRows('bch-dvb-s2', 2 ** 16, 32400, 12, 0.5, 0.01),
  inUnits('puncturing-dvb', 'DVB (204,188), 9 errors', dvbSpec, 9, { count: MANY, algorithm: 'exhaustive', units: 0.03 }),
  inUnits('puncturing-ethernet', 'RS(544,514) over GF(1024), 16 errors', ethernet, 16, { count: MANY, algorithm: 'exhaustive', units: 0.05 }),
  inUnits('puncturing-255-223', 'RS(255,223), 18 errors', () => rs(223), 18, { count: 16, algorithm: 'exhaustive', units: 10 }),
  hiddenDerivative(grs(babyBear.spec, 256, 32), 167, 160),
  hiddenDerivative(grs(babyBear.spec, 256, 64), 130, 150),
  hiddenDerivative(grs(babyBear.spec, 256, 128), 76, 800),
  hiddenDerivative(grs(babyBear.spec, 1024, 256), 514, 450),
  hiddenDerivative(grs(babyBear.spec, 1024, 256), 524, 10000),
  hiddenDerivative(grs(babyBear.spec, 1024, 64), 772),
  hiddenDerivative(grs({ order: 65537 }, 128, 32), 66),
  hiddenDerivative(rs(64), 129, 200),
  pastJohnson,
  againstSage('sage-255', 'GRS [255,128] over GF(256), 68 errors', grs({ order: 256 }, 255, 128), 68, MANY, 2000),
  againstSage('sage-1024', 'GRS [1024,256] over BabyBear, 480 errors', grs(babyBear.spec, 1024, 256), 480, FEW, 100),
  startUp,
];
