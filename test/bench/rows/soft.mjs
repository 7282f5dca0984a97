// Koetter-Vardy on words whose list needs no interpolation, against the same words with an observer that asks for it.
import { unit } from '../peers/index.mjs';
import { runJob } from '../processes.mjs';
import { atMost, note, time } from '../report.mjs';

const rs = (n, k, order) => ({ type: 'rs', field: { order }, n, k });

const clean = (name, code, spec, modulation, decibels) => ({
  name: `soft/${name}`,
  work: `koetter-vardy, list size 4, on ${code}, ${modulation.toUpperCase()} at ${decibels} dB`,
  run(absence) {
    const options = { algorithm: 'koetter-vardy', listSize: 4 };
    const { seconds, ratio } = runJob('softDecoding', { spec, options, modulation, decibels });
    const inUnits = absence('ntl') ? [] : [time('U', unit()), note('in U', (seconds / unit()).toPrecision(3))];
    return {
      figures: [time('per word', seconds), ...inUnits],
      targets: [atMost(ratio, 0.1, 'times the time with the interpolation')],
    };
  },
});

export default [
  clean('clean-qam', 'RS(255,144)', rs(255, 144, 256), 'qam', 25),
  clean('clean-bpsk', 'RS(544,514)', rs(544, 514, 1024), 'bpsk', 8),
  clean('clean-hermitian', 'Hermitian [512,289]', { type: 'hermitian', q: 8, m: 316 }, 'qam', 20),
];
