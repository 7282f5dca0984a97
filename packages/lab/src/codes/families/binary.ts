/** BCH and Goppa codes. */
import { type BchSpec, type CodeSpec, randomGoppaSpec } from '@rs/decoders';
import { fieldFromSpec } from '@rs/field';
import { listed } from '../../input/messages.js';
import {
  alphabetSetting,
  FIELD_KEYS,
  fieldSetting,
  readSettings,
  type Settings,
  sizeSetting,
} from '../../input/settings.js';
import { type CodeFamily, spread } from '../family.js';
import { ZERO_KEYS, zeroSettings } from './zeros.js';

/** Past this degree, finding each member's irreducible polynomial takes seconds. */
const GOPPA_DEGREE = 96;

const BCH_KEYS = [...FIELD_KEYS, ...ZERO_KEYS, 'alphabet'];
const GOPPA_KEYS = ['seed', ...FIELD_KEYS, 'alphabet'];

type BchSeries = Omit<BchSpec, 'designedDistance'>;

function bchSeriesOf(settings: Settings): BchSeries {
  const n = sizeSetting(settings, 'n');
  const alphabet = alphabetSetting(settings);
  const field = fieldSetting(settings, n + 1, alphabet);
  return { type: 'bch', field, n, ...zeroSettings(settings, field), ...(alphabet && { alphabet }) };
}

/** The dimensions of these BCH codes, falling, each with its largest designed distance. */
function bchDimensions({ n, field, alpha, firstRoot = 1, alphabet: q = 2 }: BchSeries): Map<number, number> {
  const units = Number(field.order) - 1;
  let size = q;
  while (size <= units) size *= q;
  if (!(units >= n && units < 2 ** 32 && size === units + 1)) {
    throw new RangeError(`a BCH code of length ${n} needs a field GF(${q}^m) with ${n} < ${q}^m <= 2^32`);
  }
  const locators = alpha === undefined ? undefined : fieldFromSpec(field);
  const period = BigInt(locators?.multiplicativeOrder(locators.element(alpha!)) ?? (units % n === 0 ? n : units));
  const zeros = new Set<number>();
  const distances = new Map<number, number>();
  for (let distance = 2; distance <= n; distance++) {
    let zero = ((BigInt(firstRoot + distance - 2) % period) + period) % period;
    for (; !zeros.has(Number(zero)); zero = (BigInt(q) * zero) % period) zeros.add(Number(zero));
    if (zeros.size >= n) break;
    distances.set(n - zeros.size, distance);
  }
  return distances;
}

/** With its keys in the order that stored files have them. */
const withDistance = ({ type, field, n, ...rest }: BchSeries, designedDistance: number): CodeSpec => ({
  type,
  field,
  n,
  designedDistance,
  ...rest,
});

function bchSpec(settings: Settings): CodeSpec {
  const series = bchSeriesOf(settings);
  const { n, field } = series;
  if (settings.d !== undefined) {
    if (settings.k !== undefined) throw new SyntaxError('give the dimension k or the designed distance d, not both');
    return withDistance(series, sizeSetting(settings, 'd'));
  }
  const k = sizeSetting(settings, 'k');
  const distances = bchDimensions(series);
  const designedDistance = distances.get(k);
  if (designedDistance) return withDistance(series, designedDistance);
  const dimensions = [...distances.keys()];
  const nearest = [dimensions.find((other) => other < k), dimensions.findLast((other) => other > k)];
  throw new RangeError(
    `no BCH code of length ${n} over GF(${field.order}) has dimension ${k}; ` +
      `try ${listed([...nearest.filter((other) => other !== undefined), `d=${k} for a designed distance`])}`,
  );
}

function goppaSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  const degree = sizeSetting(settings, 't');
  const alphabet = alphabetSetting(settings);
  const field = fieldSetting(settings, n, alphabet);
  return randomGoppaSpec({ field, n, degree, seed: settings.seed ?? '1', ...(alphabet && { alphabet }) });
}

function bchSeries(rest: string): CodeSpec[] {
  const series = bchSeriesOf(readSettings(rest, ['n'], BCH_KEYS));
  const distances = [...bchDimensions(series).values()];
  return spread(0, distances.length - 1).map((i) => withDistance(series, distances[i]));
}

function goppaSeries(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], GOPPA_KEYS);
  const n = sizeSetting(settings, 'n');
  const alphabet = alphabetSetting(settings) ?? 2;
  const m = Math.round(Math.log2(Number(fieldSetting(settings, n, alphabet).order)) / Math.log2(alphabet));
  return spread(2, Math.min(GOPPA_DEGREE, Math.floor((n - 1) / m))).map((t) =>
    goppaSpec({ ...settings, t: String(t) }),
  );
}

export const binary: CodeFamily = {
  specs: ({ field, element, size, signed, boolean, alphabet, list }) => ({
    bch: {
      field,
      n: size,
      designedDistance: size,
      alpha: element.optional(),
      firstRoot: signed.optional(),
      alphabet: alphabet.optional(),
      systematic: boolean.optional(),
    },
    goppa: { field, support: list(element), polynomial: list(element), alphabet: alphabet.optional() },
  }),
  shorthands: {
    bch: { example: 'bch:127,64', expand: (rest) => bchSpec(readSettings(rest, ['n', 'k'], ['d', ...BCH_KEYS])) },
    goppa: {
      example: 'goppa:256,12',
      expand: (rest) => goppaSpec(readSettings(rest, ['n', 't'], GOPPA_KEYS)),
    },
  },
  series: {
    bch: { example: 'bch:255', expand: bchSeries },
    goppa: { example: 'goppa:256', expand: goppaSeries },
  },
};
