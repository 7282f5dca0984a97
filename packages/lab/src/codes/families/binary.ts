/** Binary BCH and Goppa codes. */
import { type CodeSpec, randomGoppaSpec } from '@rs/decoders';
import type { FieldSpec } from '@rs/field';
import { listed } from '../../input/messages.js';
import { FIELD_KEYS, fieldSetting, readSettings, type Settings, sizeSetting } from '../../input/settings.js';
import { type CodeFamily, spread } from '../family.js';

/** Past this degree, finding each member's irreducible polynomial takes seconds. */
const GOPPA_DEGREE = 96;

/** The dimensions of the narrow-sense BCH codes of length n, falling, each with its largest designed distance. */
function bchDimensions(n: number, field: FieldSpec): Map<number, number> {
  const units = Number(field.order) - 1;
  if (!(units >= n && units < 2 ** 32 && Number.isInteger(Math.log2(units + 1)))) {
    throw new RangeError(`a BCH code of length ${n} needs a field GF(2^m) with ${n} < 2^m <= 2^32`);
  }
  const period = units % n === 0 ? n : units;
  const zeros = new Set<number>();
  const distances = new Map<number, number>();
  for (let next = 1; next < n; next += 2) {
    for (let zero = next; !zeros.has(zero); zero = (2 * zero) % period) zeros.add(zero);
    if (zeros.size >= n) break;
    distances.set(n - zeros.size, Math.min(n, next + 2));
  }
  return distances;
}

function bchSpec(settings: Settings): CodeSpec {
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, n + 1);
  if (settings.d !== undefined) {
    if (settings.k !== undefined) throw new SyntaxError('give the dimension k or the designed distance d, not both');
    return { type: 'bch', field, n, designedDistance: sizeSetting(settings, 'd') };
  }
  const k = sizeSetting(settings, 'k');
  const distances = bchDimensions(n, field);
  const designedDistance = distances.get(k);
  if (designedDistance) return { type: 'bch', field, n, designedDistance };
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
  return randomGoppaSpec({ field: fieldSetting(settings, n), n, degree, seed: settings.seed ?? '1' });
}

function bchSeries(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], FIELD_KEYS);
  const n = sizeSetting(settings, 'n');
  const field = fieldSetting(settings, n + 1);
  const distances = [...bchDimensions(n, field).values()];
  return spread(0, distances.length - 1).map((i) => ({ type: 'bch', field, n, designedDistance: distances[i] }));
}

function goppaSeries(rest: string): CodeSpec[] {
  const settings = readSettings(rest, ['n'], ['seed', ...FIELD_KEYS]);
  const n = sizeSetting(settings, 'n');
  const m = Math.log2(Number(fieldSetting(settings, n).order));
  return spread(2, Math.min(GOPPA_DEGREE, Math.floor((n - 1) / m))).map((t) =>
    goppaSpec({ ...settings, t: String(t) }),
  );
}

export const binary: CodeFamily = {
  specs: ({ field, element, size, list }) => ({
    bch: { field, n: size, designedDistance: size, alpha: element.optional() },
    goppa: { field, support: list(element), polynomial: list(element) },
  }),
  shorthands: {
    bch: { example: 'bch:127,64', expand: (rest) => bchSpec(readSettings(rest, ['n', 'k'], ['d', ...FIELD_KEYS])) },
    goppa: {
      example: 'goppa:256,12',
      expand: (rest) => goppaSpec(readSettings(rest, ['n', 't'], ['seed', ...FIELD_KEYS])),
    },
  },
  series: {
    bch: { example: 'bch:255', expand: bchSeries },
    goppa: { example: 'goppa:256', expand: goppaSeries },
  },
};
