// Codes from codes, each against the same code built directly, or against its parent.
import { runJob } from '../processes.mjs';
import { atMost, time } from '../report.mjs';
import { MANY } from './words.mjs';

const rs = (n, k) => ({ type: 'rs', field: { order: 256 }, n, k });
const hermitian = (m) => ({ type: 'hermitian', q: 8, m });
const bch = { type: 'bch', field: { order: 1024 }, n: 1023, designedDistance: 33 };
const first = (count) => Array.from({ length: count }, (_, i) => i);

const against = (name, work, spec, peer, radius, count, algorithm) => ({
  name: `derived/${name}`,
  work: `${work}, ${radius} errors`,
  run() {
    const { seconds, ratio } = runJob('sideBySide', { specs: [spec, peer], options: { algorithm, radius }, count });
    return { figures: [time('per word', seconds)], targets: [atMost(ratio, 2, 'times the time of the other')] };
  },
});

// prettier-ignore
export default [
  against('dual', 'the dual of RS(255,191), against RS(255,64)', { type: 'dual', code: rs(255, 191) }, rs(255, 64), 117, 16),
  against('punctured', 'RS(255,191) less 16 positions, against RS(239,191)', { type: 'punctured', code: rs(255, 191), positions: first(16) }, rs(239, 191), 24, MANY, 'unique'),
  against('punctured-list', 'RS(255,128) less 16 positions, against RS(239,128)', { type: 'punctured', code: rs(255, 128), positions: first(16) }, rs(239, 128), 60, 16),
  against('shortened', 'RS(255,223) shortened by 100, against RS(155,123)', { type: 'shortened', code: rs(255, 223), positions: first(100) }, rs(155, 123), 16, MANY, 'unique'),
  against('extended', 'extended BCH(1023,863), against its parent', { type: 'extended', code: bch }, bch, 16, MANY, 'unique'),
  against('dual-hermitian', 'the dual of Hermitian [512,411], against [512,101]', { type: 'dual', code: hermitian(438) }, hermitian(128), 216, 16),
];
