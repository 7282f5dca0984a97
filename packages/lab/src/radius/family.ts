/** Radius against rate: the codes of one length in a family, beside the Johnson bound and capacity. */
import { type Code, codeFromSpec, johnsonRadius, uniqueRadius } from '@rs/decoders';
import { parseSeries } from '../codes/catalogue.js';
import { quoted, within } from '../input/messages.js';
import { widthKey } from '../width.js';
import { type HardAlgorithm, hardAlgorithms, type RadiusOptions, reach } from './table.js';

/** The radii of one code of a family. */
export interface FamilyRow {
  readonly k: number;
  /** k over the symbols in a word. */
  readonly rate: number;
  readonly designedDistance: number;
  readonly uniqueRadius: number;
  /** The largest radius of each list decoder within the limits on work and memory; for `power`, on random errors. */
  readonly reach: Partial<Record<HardAlgorithm, number>>;
  readonly johnsonRadius: number;
  /** n H_q^-1(1 - rate), for the q values of a position: past this many errors, lists grow exponentially with n. */
  readonly capacityRadius: number;
}

/** The result of `familyTable`. */
export interface FamilyTable {
  readonly format: 1;
  readonly family: string;
  readonly n: number;
  /** The symbols in a position, if more than one. */
  readonly width?: number;
  readonly field: string;
  /** By rising rate. */
  readonly rows: readonly FamilyRow[];
}

export const rateOf = ({ n, k, width }: Code): number => k / (n * width);

/** The fraction of errors p at which the entropy H_q(p) is 1 - rate, where a position has q = order^width values. */
export function capacityFraction(order: number, rate: number, width = 1): number {
  const q = order ** width;
  const [logErrors, logValues] = [q < Infinity ? Math.log(q - 1) : width * Math.log(order), width * Math.log(order)];
  const entropy = (p: number): number => (p * logErrors - p * Math.log(p) - (1 - p) * Math.log1p(-p)) / logValues;
  let [low, high] = [0, 1 - 1 / q];
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (entropy(middle) < 1 - rate) low = middle;
    else high = middle;
  }
  return low;
}

export function capacityRadius(code: Code): number {
  return code.n * capacityFraction(Math.min(Number(code.field.order), Number.MAX_VALUE), rateOf(code), code.width);
}

export function codesOf(family: string): Code[] {
  const specs = parseSeries(family);
  const codes = within(`family ${quoted(family)}`, () => specs.map((spec) => codeFromSpec(spec)));
  if (codes.length === 0) throw new RangeError(`family ${quoted(family)} is too short to hold a code`);
  return codes;
}

/**
 * The radii of up to 32 codes of one length, such as `rs:255`, `bch:255`, `hermitian:4` or `folded:255,32`.
 *
 * @example
 * familyTable('rs:255').rows.map(({ rate, johnsonRadius }) => [rate, johnsonRadius]);
 */
export function familyTable(family: string, limits: Pick<RadiusOptions, 'maxWork' | 'maxMemory'> = {}): FamilyTable {
  const codes = codesOf(family);
  const rows = codes.map((code): FamilyRow => {
    const { k, designedDistance } = code;
    const reaches = hardAlgorithms(code)
      .filter((algorithm) => algorithm !== 'unique')
      .map((algorithm) => [algorithm, reach(code, algorithm, limits)] as const);
    return {
      k,
      rate: rateOf(code),
      designedDistance,
      uniqueRadius: uniqueRadius(code),
      reach: Object.fromEntries(reaches.filter(([, radius]) => radius >= 0)),
      johnsonRadius: johnsonRadius(code),
      capacityRadius: capacityRadius(code),
    };
  });
  const [{ n, width, field }] = codes;
  return { format: 1, family, n, ...widthKey(width), field: field.name, rows: rows.sort((a, b) => a.k - b.k) };
}
