/** Radius against rate: the codes of one length in a family, beside the Johnson bound and capacity. */
import { codeFromSpec, type CodeSpec, johnsonRadius, uniqueRadius } from '@rs/decoders';
import { listed, quoted, within } from '../input/messages.js';
import {
  bchDimensions,
  FIELD_KEYS,
  fieldSetting,
  goppaSpec,
  hermitianSpec,
  readSettings,
  sizeSetting,
  splitShorthand,
} from '../input/shorthand.js';
import { boundedAlgorithms, type HardAlgorithm, type RadiusOptions, reach } from './table.js';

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

const MEMBERS = 32;
/** Past this degree, finding each member's irreducible polynomial takes seconds. */
const GOPPA_DEGREE = 96;

/** Up to `MEMBERS` integers, evenly spread. They fall, so that a member past a limit is met before any work is done. */
function spread(first: number, last: number): number[] {
  const count = Math.min(MEMBERS, last - first + 1);
  return Array.from({ length: count }, (_, i) => last - Math.round((i * (last - first)) / Math.max(1, count - 1)));
}

function reedSolomon(type: 'rs' | 'grs', rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], FIELD_KEYS);
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, type === 'rs' ? n + 1 : n);
  return spread(1, n - 1).map((k) => ({ type, field, n, k }));
}

function bch(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], FIELD_KEYS);
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, n + 1);
  const distances = [...bchDimensions(n, field).values()];
  return spread(0, distances.length - 1).map((i) => ({ type: 'bch', field, n, designedDistance: distances[i] }));
}

function goppa(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], ['seed', ...FIELD_KEYS]);
  const n = sizeSetting(settings, 'n');
  const m = Math.log2(Number(fieldSetting(settings, n).order));
  return spread(2, Math.min(GOPPA_DEGREE, Math.floor((n - 1) / m))).map((t) =>
    goppaSpec({ ...settings, t: String(t) }),
  );
}

function hermitian(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['q'], []);
  const q = sizeSetting(settings, 'q');
  return spread(q, q ** 3 - 1).map((m) => hermitianSpec({ ...settings, m: String(m) }));
}

const FAMILIES = new Map<string, (rest: string) => CodeSpec[]>([
  ['rs', (rest) => reedSolomon('rs', rest)],
  ['grs', (rest) => reedSolomon('grs', rest)],
  ['bch', bch],
  ['goppa', goppa],
  ['hermitian', hermitian],
]);

export const FAMILY_EXAMPLES = ['rs:255', 'grs:256', 'bch:255', 'goppa:256', 'hermitian:4'];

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
  const [name, rest] = splitShorthand(family);
  const members = FAMILIES.get(name);
  if (!members) throw new SyntaxError(`${quoted(family)} is not a family; write one like ${listed(FAMILY_EXAMPLES)}`);
  const codes = within(`family ${quoted(family)}`, () => members(rest).map((spec) => codeFromSpec(spec)));
  if (codes.length === 0) throw new RangeError(`family ${quoted(family)} is too short to hold a code`);

  const rows = codes.map((code): FamilyRow => {
    const { n, k, designedDistance, field } = code;
    const reaches = boundedAlgorithms(code)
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
