// The codes on offer. Each is over a field of characteristic 2, so a symbol holds a whole number of bits.
import {
  ccsdsSpec,
  type Code,
  codeFromSpec,
  type CodeSpec,
  type DecodingAlgorithm,
  dvbSpec,
  qrBlockSpec,
  randomGoppaSpec,
} from '@rs/decoders';

export interface Preset {
  /** Its name in a link. Links are shared, so it never changes, and nor does the code that it names. */
  readonly id: string;
  readonly label: string;
  readonly spec: CodeSpec;
  /** The list radius, and the number of errors, to start with. */
  readonly radius: number;
  /** Default: `auto`. */
  readonly algorithm?: DecodingAlgorithm;
}

const field = { order: 256 };

export const PRESETS: readonly Preset[] = [
  { id: 'rs-64-16', label: 'Reed-Solomon [64, 16]', spec: { type: 'rs', field, n: 64, k: 16 }, radius: 31 },
  { id: 'rs-255-64', label: 'Reed-Solomon [255, 64]', spec: { type: 'rs', field, n: 255, k: 64 }, radius: 120 },
  { id: 'rs-255-191', label: 'Reed-Solomon [255, 191]', spec: { type: 'rs', field, n: 255, k: 191 }, radius: 34 },
  { id: 'qr', label: 'Reed-Solomon [26, 9], a QR code', spec: qrBlockSpec(1, 'H'), radius: 11 },
  { id: 'ccsds', label: 'Reed-Solomon [255, 223], CCSDS', spec: ccsdsSpec(), radius: 17 },
  {
    id: 'dvb',
    label: 'Reed-Solomon [204, 188], DVB, past Johnson',
    spec: dvbSpec(),
    radius: 9,
    algorithm: 'exhaustive',
  },
  {
    id: 'rs-200-25',
    label: 'Reed-Solomon [200, 25], past Johnson',
    spec: { type: 'rs', field, n: 200, k: 25 },
    radius: 131,
    algorithm: 'hidden-derivative',
  },
  { id: 'hermitian-64', label: 'Hermitian [64, 15]', spec: { type: 'hermitian', q: 4, m: 20 }, radius: 25 },
  { id: 'hermitian-512', label: 'Hermitian [512, 73]', spec: { type: 'hermitian', q: 8, m: 100 }, radius: 240 },
  {
    id: 'suzuki',
    label: 'Suzuki [64, 16]',
    spec: { type: 'curve', field: { order: 8 }, equation: 'y^8 + y = x^2 (x^8 + x)', divisor: [['infinity', 29]] },
    radius: 19,
  },
  { id: 'bch', label: 'Binary BCH [255, 63]', spec: { type: 'bch', field, n: 255, designedDistance: 61 }, radius: 34 },
  {
    id: 'goppa',
    label: 'Binary Goppa [256, 80]',
    spec: randomGoppaSpec({ field, n: 256, degree: 22, seed: 'playground' }),
    radius: 24,
  },
];

const codes = new Map<Preset, Code<number>>();

export function codeOf(preset: Preset): Code<number> {
  if (!codes.has(preset)) codes.set(preset, codeFromSpec(preset.spec) as Code<number>);
  return codes.get(preset)!;
}
