// The codes on offer. Each is over a field of characteristic 2, so a symbol holds a whole number of bits.
import { ccsdsSpec, type CodeSpec, type DecodingAlgorithm, dvbSpec, qrBlockSpec, randomGoppaSpec } from '@rs/decoders';

export interface Preset {
  readonly label: string;
  readonly spec: CodeSpec;
  /** The list radius, and the number of errors, to start with. */
  readonly radius: number;
  /** Default: `auto`. */
  readonly algorithm?: DecodingAlgorithm;
}

const field = { order: 256 };

export const PRESETS: readonly Preset[] = [
  { label: 'Reed-Solomon [64, 16]', spec: { type: 'rs', field, n: 64, k: 16 }, radius: 31 },
  { label: 'Reed-Solomon [255, 64]', spec: { type: 'rs', field, n: 255, k: 64 }, radius: 120 },
  { label: 'Reed-Solomon [255, 191]', spec: { type: 'rs', field, n: 255, k: 191 }, radius: 34 },
  { label: 'Reed-Solomon [26, 9], a QR code', spec: qrBlockSpec(1, 'H'), radius: 11 },
  { label: 'Reed-Solomon [255, 223], CCSDS', spec: ccsdsSpec(), radius: 17 },
  { label: 'Reed-Solomon [204, 188], DVB, past Johnson', spec: dvbSpec(), radius: 9, algorithm: 'exhaustive' },
  {
    label: 'Reed-Solomon [200, 25], past Johnson',
    spec: { type: 'rs', field, n: 200, k: 25 },
    radius: 131,
    algorithm: 'hidden-derivative',
  },
  { label: 'Hermitian [64, 15]', spec: { type: 'hermitian', q: 4, m: 20 }, radius: 25 },
  { label: 'Hermitian [512, 73]', spec: { type: 'hermitian', q: 8, m: 100 }, radius: 240 },
  {
    label: 'Suzuki [64, 16]',
    spec: { type: 'curve', field: { order: 8 }, equation: 'y^8 + y = x^2 (x^8 + x)', divisor: [['infinity', 29]] },
    radius: 19,
  },
  { label: 'Binary BCH [255, 63]', spec: { type: 'bch', field, n: 255, designedDistance: 61 }, radius: 34 },
  {
    label: 'Binary Goppa [256, 80]',
    spec: randomGoppaSpec({ field, n: 256, degree: 22, seed: 'playground' }),
    radius: 24,
  },
];
