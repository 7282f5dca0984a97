/** Radius against rate: the codes of one length in a family, beside the Johnson bound and capacity. */
import { codeFromSpec, johnsonRadius, uniqueRadius } from '@rs/decoders';
import { parseSeries } from '../codes/catalogue.js';
import { quoted, within } from '../input/messages.js';
import { type HardAlgorithm, hardAlgorithms, type RadiusOptions, reach } from './table.js';

/** The radii of one code of a family. */
export interface FamilyRow {
  readonly k: number;
  readonly rate: number;
  readonly designedDistance: number;
  readonly uniqueRadius: number;
  /** The largest radius of each list decoder within the limits on work and memory. */
  readonly reach: Partial<Record<HardAlgorithm, number>>;
  readonly johnsonRadius: number;
  /** n H_q^-1(1 - rate): past this many errors, lists grow exponentially with n. */
  readonly capacityRadius: number;
}

/** The result of `familyTable`. */
export interface FamilyTable {
  readonly format: 1;
  readonly family: string;
  readonly n: number;
  readonly field: string;
  /** By rising rate. */
  readonly rows: readonly FamilyRow[];
}

/** The fraction of errors p at which the q-ary entropy H_q(p) is 1 - rate. */
export function capacityFraction(q: number, rate: number): number {
  const entropy = (p: number): number =>
    (p * Math.log(q - 1) - p * Math.log(p) - (1 - p) * Math.log1p(-p)) / Math.log(q);
  let [low, high] = [0, 1 - 1 / q];
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (entropy(middle) < 1 - rate) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The radii of up to 32 codes of one length: `rs:255`, `grs:256`, `bch:255`, `goppa:256` or `hermitian:4`.
 *
 * @example
 * familyTable('rs:255').rows.map(({ rate, johnsonRadius }) => [rate, johnsonRadius]);
 */
export function familyTable(family: string, limits: Pick<RadiusOptions, 'maxWork' | 'maxMemory'> = {}): FamilyTable {
  const specs = parseSeries(family);
  const codes = within(`family ${quoted(family)}`, () => specs.map((spec) => codeFromSpec(spec)));
  if (codes.length === 0) throw new RangeError(`family ${quoted(family)} is too short to hold a code`);

  const rows = codes.map((code): FamilyRow => {
    const { n, k, designedDistance, field } = code;
    const reaches = hardAlgorithms(code)
      .filter((algorithm) => algorithm !== 'unique')
      .map((algorithm) => [algorithm, reach(code, algorithm, limits)] as const);
    return {
      k,
      rate: k / n,
      designedDistance,
      uniqueRadius: uniqueRadius(code),
      reach: Object.fromEntries(reaches.filter(([, radius]) => radius >= 0)),
      johnsonRadius: johnsonRadius(code),
      capacityRadius: n * capacityFraction(Math.min(Number(field.order), Number.MAX_VALUE), k / n),
    };
  });
  return { format: 1, family, n: codes[0].n, field: codes[0].field.name, rows: rows.sort((a, b) => a.k - b.k) };
}
